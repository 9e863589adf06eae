"""Importing ALTO: `recto import` beside `xmllint --stream`, and how it grows with the pages.

    scripts/setup bench && /usr/bin/python3 tests/bench/importing.py
"""

import datetime
import shutil
import tempfile
from pathlib import Path

from harness import CORPUS, RECTO, Cost, measure, print_machine, print_table

ROUNDS = 3


def make_issues(folder: Path, count: int) -> None:
    """Ten real pages an issue; a comment makes each file differ, so that each is stored."""
    for number in range(count):
        issue = folder / "Post" / str(datetime.date(1900, 1, 1) + datetime.timedelta(number))
        issue.mkdir(parents=True)
        for page in (CORPUS / "newspaper-beaver-county").glob("00*.xml"):
            (issue / page.name).write_bytes(page.read_bytes() + f"<!-- {number} -->".encode())


def median(costs: list[Cost]) -> Cost:
    return sorted(costs, key=lambda cost: cost.cpu_seconds)[len(costs) // 2]


def compare(issues: int, work: Path) -> list[str]:
    make_issues(work / "in", issues)
    imports, parses = [], []
    for _ in range(ROUNDS):
        imports.append(measure([RECTO, "import", "--data", work / "data", work / "in"], work))
        parses.append(
            measure(["xmllint", "--stream", "--noout", *(work / "in").rglob("*.xml")], work))
        shutil.rmtree(work / "data")
    shutil.rmtree(work / "in")
    ours, theirs = median(imports), median(parses)
    return [f"{10 * issues:,}", f"{ours.cpu_seconds:.2f}", f"{theirs.cpu_seconds:.2f}",
            f"{ours.cpu_seconds / theirs.cpu_seconds:.2f}", f"{ours.wall_seconds:.1f}",
            f"{ours.peak_megabytes:.0f}"]


def main() -> None:
    print_machine()
    with tempfile.TemporaryDirectory() as folder:
        print_table(["Pages", "recto, CPU s", "xmllint, CPU s", "Ratio", "Elapsed s", "Peak MB"],
                    [compare(issues, Path(folder)) for issues in (20, 200)])


if __name__ == "__main__":
    main()
