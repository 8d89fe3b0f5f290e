#!/usr/bin/env python3
"""Runs clang-format and clang-tidy on the C++ code, or on the files and folders named.

A file that passed clang-tidy is not checked again until it, a project header that it includes,
its flags, the configuration or the tool changes.
"""
import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "tesoura-lint"
GCC_ONLY = ("-Wno-restrict", "-Wno-maybe-uninitialized", "-Wno-stringop", "-fpch", "-Winvalid-pch", "-mno-direct")


def code_files(names: list[str]) -> list[Path]:
    found: list[Path] = []
    for name in names:
        path = (ROOT / name).resolve()
        found += [path] if path.is_file() else sorted(path.rglob("*"))
    return [path for path in found if path.suffix in (".h", ".cpp")]


@functools.cache
def direct_includes(path: Path) -> tuple[Path, ...]:
    names = re.findall(r'^#include [<"]([^>"]+\.h)[>"]', path.read_text("utf-8"), re.M)
    candidates = (folder / name for name in names for folder in (ROOT, ROOT / "core/include"))
    return tuple(candidate for candidate in candidates if candidate.is_file())


def with_includes(path: Path) -> list[Path]:
    seen = {path}
    pending = [path]
    while pending:
        fresh = set(direct_includes(pending.pop())) - seen
        seen |= fresh
        pending += fresh
    return sorted(seen)


def clang_flags(command: str) -> list[str]:
    """The compiler's flags without its outputs, its precompiled header and what only GCC knows."""
    flags: list[str] = []
    words = iter(shlex.split(command)[1:])
    for word in words:
        if word in ("-o", "-c", "-include"):
            next(words)
        elif not word.startswith(GCC_ONLY):
            flags.append(word)
    return flags


def tidy(path: Path, flags: list[str], salt: bytes) -> str:
    """Returns the complaints about one file; none if it passes."""
    digest = hashlib.sha256(salt + " ".join([str(path), *flags]).replace(str(ROOT), "").encode())
    for part in with_includes(path):
        digest.update(part.read_bytes())
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return ""
    done = subprocess.run(["clang-tidy-19", "--quiet", str(path), "--", *flags], capture_output=True, text=True,
                          check=False)
    if done.returncode != 0:
        return done.stdout or done.stderr or f"{path}: clang-tidy stopped with status {done.returncode}\n"
    stamp.touch()
    return ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", default=["app", "core", "gui", "tests"])
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    files = code_files(arguments.paths)
    formatted = subprocess.run(["clang-format-19", "--dry-run", "--Werror", *map(str, files)], check=False,
                               stdin=subprocess.DEVNULL).returncode == 0

    database = json.loads((ROOT / "build/compile_commands.json").read_text("utf-8"))
    commands = {Path(entry["file"]).resolve(): clang_flags(entry["command"]) for entry in database}
    plain = ["-std=c++20", f"-I{ROOT}", f"-I{ROOT}/core/include"]
    version = subprocess.run(["clang-tidy-19", "--version"], capture_output=True, check=True).stdout
    salt = version + (ROOT / ".clang-tidy").read_bytes()
    CACHE.mkdir(parents=True, exist_ok=True)
    sources = [path for path in files if path.suffix == ".cpp"]
    failed = 0
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for complaints in pool.map(lambda path: tidy(path, commands.get(path, plain), salt), sources):
            print(complaints, end="", flush=True)
            failed += bool(complaints)
    print(f"clang-format {'is' if formatted else 'is NOT'} content with {len(files)} files; "
          f"clang-tidy objects to {failed} of {len(sources)}")
    return 0 if formatted and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
