#!/usr/bin/env python3
"""Runs clang-format and clang-tidy on the C++ code, or on the files and folders named.

Nearly all of clang-tidy's time goes into library headers, so the files of a folder are checked as one unit.
A file that passed is not checked again until it, a project header that it includes,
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
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "tesoura-lint"
GCC_ONLY = ("-Wno-restrict", "-Wno-maybe-uninitialized", "-Wno-stringop", "-fpch", "-Winvalid-pch", "-mno-direct")
# clang 19 blames every use of std::stable_sort for a deprecated call inside libstdc++ 12. GCC still reports ours.
CLANG_ONLY = ("-ferror-limit=0", "-Wno-deprecated-declarations")

Flags = tuple[str, ...]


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


def clang_flags(command: str) -> Flags:
    """The compiler's flags without its outputs, its precompiled header and what only GCC knows."""
    flags: list[str] = []
    words = iter(shlex.split(command)[1:])
    for word in words:
        if word in ("-o", "-c", "-include"):
            next(words)
        elif not word.startswith(GCC_ONLY):
            flags.append(word)
    return tuple(flags)


def stamp_of(path: Path, flags: Flags, salt: bytes) -> Path:
    digest = hashlib.sha256(salt + " ".join([str(path), *flags]).replace(str(ROOT), "").encode())
    for part in with_includes(path):
        digest.update(part.read_bytes())
    return CACHE / digest.hexdigest()


def tidy(stamps: dict[Path, Path], flags: Flags) -> list[str]:
    """Checks files as one unit, stamps those that pass, and returns the complaints about each of the others."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.write("".join(f'#include "{path}"\n' for path in stamps))
        unit.flush()
        done = subprocess.run(["clang-tidy-19", "--quiet", f"--config-file={ROOT}/.clang-tidy", unit.name, "--",
                               *flags, *CLANG_ONLY], capture_output=True, text=True, check=False)
    if done.returncode == 0:
        for stamp in stamps.values():
            stamp.touch()
        return []
    if len(stamps) == 1 or ("error:" in done.stdout and "[clang-diagnostic-" not in done.stdout):
        return [done.stdout or done.stderr or f"clang-tidy stopped with status {done.returncode}\n"]
    # The private names of two files may clash. Part the files that were blamed from the rest, and try again.
    blamed = set(re.findall(r"^(.+?):\d+:\d+: error:", done.stdout, re.M))
    first = [path for path in stamps if str(path) in blamed]
    if len(first) in (0, len(stamps)):
        first = list(stamps)[::2]
    return (tidy({path: stamps[path] for path in first}, flags) +
            tidy({path: stamp for path, stamp in stamps.items() if path not in first}, flags))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", default=["app", "core", "gui", "installer", "tests"])
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    files = code_files(arguments.paths)
    formatted = subprocess.run(["clang-format-19", "--dry-run", "--Werror", *map(str, files)], check=False,
                               stdin=subprocess.DEVNULL).returncode == 0

    database = json.loads((ROOT / "build/compile_commands.json").read_text("utf-8"))
    commands = {Path(entry["file"]).resolve(): clang_flags(entry["command"]) for entry in database}
    plain = ("-std=c++20", f"-I{ROOT}", f"-I{ROOT}/core/include")
    version = subprocess.run(["clang-tidy-19", "--version"], capture_output=True, check=True).stdout
    salt = version + (ROOT / ".clang-tidy").read_bytes()
    CACHE.mkdir(parents=True, exist_ok=True)
    sources = [path for path in files if path.suffix == ".cpp"]
    units: dict[tuple[Path, Flags], dict[Path, Path]] = {}
    for path in sources:
        flags = commands.get(path, plain)
        stamp = stamp_of(path, flags, salt)
        if not stamp.exists():
            units.setdefault((path.parent, flags), {})[path] = stamp
    failed = False
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for complaints in pool.map(lambda key: tidy(units[key], key[1]), units):
            print(*complaints, sep="", end="", flush=True)
            failed = failed or bool(complaints)
    print(f"clang-format {'accepts' if formatted else 'REJECTS some of'} {len(files)} files; "
          f"clang-tidy {'REJECTS some of' if failed else 'accepts'} {len(sources)} sources")
    return 0 if formatted and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
