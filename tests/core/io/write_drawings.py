"""Writes one drawing in every DXF version and form with ezdxf, and prints what ezdxf itself finds in it."""
import sys
from pathlib import Path

import ezdxf


def drawing(version):
    document = ezdxf.new(version)
    document.layers.add("Terças")
    panel = document.blocks.new("panel", base_point=(1, 1))
    panel.add_line((1, 1), (4, 5))
    panel.add_polyline2d([(0, 0, 0), (2, 0, 0.5), (2, 2, 0)], format="xyb", close=True)
    truss = document.blocks.new("truss")
    truss.add_blockref("panel", (3, 0), dxfattribs={"rotation": 30, "xscale": -2, "yscale": 2, "zscale": 2})
    truss.add_polyline3d([(0, 0, 0), (1, 2, 3), (4, 4, 4)])
    space = document.modelspace()
    space.add_blockref("truss", (10, 20, 5), dxfattribs={"layer": "Terças", "extrusion": (0.3, -0.5, 0.8), "rotation": 70})
    space.add_blockref("panel", (-5, 0), dxfattribs={"rotation": 15, "xscale": 3, "yscale": 3, "zscale": 3}).grid((2, 3), (7, 9))
    space.add_arc((1, 2, 3), 4, 300, 20, dxfattribs={"extrusion": (0, 0, -1)})
    space.add_circle((0, 0), 1)
    if version != "R12":
        space.add_lwpolyline([(0, 0, -1), (4, 0, 0), (4, 3, 0)], format="xyb", dxfattribs={"elevation": 2, "extrusion": (1, 0, 0)})
    document.layout().add_line((0, 0), (99, 99))
    return document


def pieces(entities):
    for entity in entities:
        if entity.dxftype() == "INSERT" and entity.mcount > 1:
            yield from pieces(entity.multi_insert())
        elif entity.dxftype() in ("INSERT", "POLYLINE", "LWPOLYLINE"):
            yield from pieces(entity.virtual_entities())
        elif entity.dxftype() == "LINE":
            yield (entity.dxf.start + entity.dxf.end) / 2
        elif entity.dxftype() == "ARC":
            yield list(entity.vertices(entity.angles(3)))[1]


for version in ("R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"):
    for form in ("asc", "bin"):
        path = Path(sys.argv[1]) / f"{version}-{form}.dxf"
        document = drawing(version)
        document.saveas(path, fmt=form)
        path.with_suffix(".csv").write_text("".join("%.9f;%.9f;%.9f\n" % tuple(p) for p in pieces(document.modelspace())))
