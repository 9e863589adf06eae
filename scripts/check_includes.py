"""Checks that includes run one way, and that each library is used only where it belongs."""

import re
import sys
from pathlib import Path

CORE = {"base", "imaging", "annotations", "search", "catalog"}
MAY_USE: dict[str, set[str]] = {
    "base": set(),
    "imaging": {"base"},
    "annotations": {"base"},
    "search": {"base", "annotations"},
    "catalog": CORE,
    "ingest": CORE,
    "iiif": CORE,
    "edm": CORE,
    "server": CORE | {"ingest", "iiif", "edm"},
}
ONLY_IN: dict[str, str] = {
    "sqlite3.h": "catalog",
    "catalog/db/db.h": "catalog",
    "catalog/catalog-private.h": "catalog",
    "microhttpd.h": "server",
}
INCLUDE = re.compile(r'\s*#\s*include\s+(["<])([^">]+)')


def find_fault(folder: str, quote: str, header: str) -> str | None:
    if ONLY_IN.get(header, folder) != folder:
        return f"only {ONLY_IN[header]}/ may include {header}"
    used = header.split("/")[0]
    if (quote == '"' or used in MAY_USE) and used not in MAY_USE[folder] | {folder}:
        return f"{folder}/ may not include {header}"
    return None


def check(path: Path) -> list[str]:
    folder = path.parts[0]
    if folder == "tests":
        return []
    if folder not in MAY_USE:
        return [f"{path}: {folder}/ is not in the table of folders"]
    faults = []
    for number, line in enumerate(path.read_text().splitlines(), 1):
        match = INCLUDE.match(line)
        fault = find_fault(folder, match[1], match[2]) if match else None
        if fault:
            faults.append(f"{path}:{number}: {fault}")
    return faults


def main() -> int:
    faults = [fault for name in sys.argv[1:] for fault in check(Path(name))]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
