#!/usr/bin/env python3
"""Holds the architecture: a room of core includes only rooms listed before it, and never Qt."""
import re
import sys
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
ROOMS = ["base", "section", "model", "strip", "frame", "loads", "concrete", "generate", "steel", "design", "optimise",
         "solid", "drawing", "memorial", "io", "include", "api"]


def faults(parts: tuple[str, ...], included: str) -> Iterator[str]:
    target = included.split("/")
    if parts[0] == "core":
        if re.match(r"Q[A-Zt]|gui/|app/|tests/", included):
            yield "core is free of Qt, the window and the programs"
        if parts[1] not in ROOMS:
            yield "this room is not in the list"
        elif target[0] == "core" and target[1] not in ROOMS[:ROOMS.index(parts[1]) + 1]:
            yield "a room includes only rooms before it"
    elif parts[:2] in (("gui", "paint"), ("app", "cli")):
        if (target[0] == "gui" and target[1] != "paint") or included in ("QWidget", "QApplication"):
            yield "painting and the command line use no widgets"
    if parts[:2] != ("gui", "charts") and re.match(r"QtCharts|QChart|Q\w+Series$|Q\w+Axis$", included):
        yield "Qt Charts stays inside gui/charts"
    if included in ("unistd.h", "fcntl.h", "spawn.h", "windows.h") or target[0] == "sys":
        if not parts[-1].startswith("platform"):
            yield "operating-system calls stay in files named platform*, with a branch for each system"


def twice_defined(paths: list[Path]) -> Iterator[str]:
    """Two types of one name in one namespace link without complaint, and then share a destructor."""
    seen: dict[tuple[str, str], Path] = {}
    for path in paths:
        code = re.sub(r"^namespace \{.*?^\} // namespace$", "", path.read_text("utf-8"), flags=re.M | re.S)
        space = ""
        for opened, name in re.findall(r"^namespace ([\w:]+) \{|^(?:struct|class|enum class) (\w+)(?: :.*)? \{", code, re.M):
            space = opened or space
            if name and seen.setdefault((space, name), path) != path:
                yield f"{path.relative_to(ROOT)}: {space}::{name} is also defined in {seen[space, name].relative_to(ROOT)}"


def main() -> int:
    paths = [path for top in ("core", "gui", "app") for path in sorted((ROOT / top).rglob("*"))
             if path.suffix in (".h", ".cpp")]
    found = [f"{path.relative_to(ROOT)}: {included}: {fault}" for path in paths
             for included in re.findall(r'^#include [<"](.+)[>"]', path.read_text("utf-8"), re.M)
             for fault in faults(path.relative_to(ROOT).parts, included)]
    found += twice_defined(paths)
    print("\n".join(found) or "The layers hold.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
