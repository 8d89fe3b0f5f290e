#!/usr/bin/env python3
"""Reads an exported file with another program and prints what it found, as JSON, for the tests of the command line."""
import csv
import json
import re
import subprocess
import sys
import xml.etree.ElementTree as xml
import zipfile
from collections import Counter
from pathlib import Path


def local(element):
    return element.tag.rpartition("}")[2]


def tree_facts(root, text_tag=None):
    texts = root.itertext() if text_tag is None else (e.text or "" for e in root.iter() if local(e) == text_tag)
    return {"elements": Counter(map(local, root.iter())), "text": "\n".join(texts)}


def read_dxf(path):
    import ezdxf
    from ezdxf import recover
    ezdxf.readfile(path)
    document, audit = recover.readfile(path)
    model = document.modelspace()
    return {"faults": [entry.message for entry in audit.errors + audit.fixes],
            "units": document.units,
            "layers": [layer.dxf.name for layer in document.layers],
            "layouts": [{"width": layout.dxf.paper_width, "entities": len(layout)}
                        for layout in document.layouts if layout.name != "Model"],
            "entities": Counter(entity.dxftype() for entity in model),
            "measurements": [round(entity.get_measurement()) for entity in model.query("DIMENSION")],
            "texts": [{"layer": entity.dxf.layer, "text": entity.dxf.text} for entity in model.query("TEXT")],
            "text": "\n".join(entity.dxf.text for layout in document.layouts for entity in layout.query("TEXT"))}


def read_pdf(path):
    def run(*words):
        return subprocess.run(words, check=True, capture_output=True, encoding="utf-8").stdout
    size = re.search(r"Page size:\s+([\d.]+) x ([\d.]+)", run("pdfinfo", path))
    return {"pages": run("pdftotext", "-layout", path, "-").split("\f")[:-1],
            "millimetres": [float(points) * 25.4 / 72 for points in size.groups()],
            "bitmaps": len(run("pdfimages", "-list", path).splitlines()) - 2}


def read_docx(path):
    with zipfile.ZipFile(path) as package:
        parts = {name: xml.fromstring(package.read(name)) for name in package.namelist()
                 if name.endswith((".xml", ".rels", ".svg"))}
        targets = {link.get("Id"): "word/" + link.get("Target") for link in parts["word/_rels/document.xml.rels"]}
        body = parts["word/document.xml"]
        used = {value for e in body.iter() for key, value in e.attrib.items() if "relationships}" in key}
        return tree_facts(body, "t") | {"broken": [link for link in used if targets.get(link) not in package.namelist()]}


def read_xlsx(path):
    with zipfile.ZipFile(path) as package:
        strings = ["".join(item.itertext()) for item in xml.fromstring(package.read("xl/sharedStrings.xml"))]
        names = [e.get("name") for e in xml.fromstring(package.read("xl/workbook.xml")).iter() if local(e) == "sheet"]
        facts = {"formulas": 0, "sheets": {}}
        for number, name in enumerate(names, 1):
            sheet = xml.fromstring(package.read(f"xl/worksheets/sheet{number}.xml"))
            facts["formulas"] += sum(local(e) == "f" for e in sheet.iter())
            facts["sheets"][name] = [
                [None if len(cell) == 0 else strings[int(cell[0].text)] if cell.get("t") == "s" else float(cell[0].text)
                 for cell in row] for row in sheet.iter() if local(row) == "row"]
        return facts


def read_csv(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        lines = file.readlines()
    return {"rows": list(csv.reader(lines, delimiter=";" if ";" in lines[0] else ","))}


def read_markup(path):
    root = xml.parse(path).getroot()
    return tree_facts(root) | {"width": root.get("width")}


if __name__ == "__main__":
    readers = {".dxf": read_dxf, ".pdf": read_pdf, ".docx": read_docx, ".xlsx": read_xlsx, ".csv": read_csv,
               ".svg": read_markup, ".html": read_markup}
    json.dump(readers[Path(sys.argv[1]).suffix](sys.argv[1]), sys.stdout)
