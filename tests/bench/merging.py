"""The CPU for importing new OCR over a page on which every line has been corrected.

    scripts/setup bench && /usr/bin/python3 tests/bench/merging.py [ANOTHER_BUILD_OF_RECTO...]
"""

import json
import statistics
import subprocess
import sys
import tempfile
import urllib.request
from contextlib import AbstractContextManager
from pathlib import Path

import made_pages
from harness import RECTO, Server, free_port, measure, print_machine, print_table, running

SIZES = (5_000, 50_000)
ROUNDS = 5
LINES_A_REQUEST = 500


def run(program: Path, data: Path, *arguments: str | Path) -> str:
    return subprocess.run([program, *arguments, "--data", data], check=True, capture_output=True,
                          text=True, stdin=subprocess.DEVNULL).stdout


def serve(program: Path, data: Path) -> AbstractContextManager[Server]:
    port = free_port()
    return running("recto", port, [program, "serve", "--data", data, "--access-log", "off",
                                   "--listen", f"127.0.0.1:{port}"])


def correct_every_line(program: Path, data: Path, words: list[str]) -> None:
    run(program, data, "user", "add", "bench", "--role", "editor")
    token = run(program, data, "user", "token", "bench").strip()
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    length = made_pages.WORDS_A_LINE
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with serve(program, data) as server:
        container = f"http://127.0.0.1:{server.port}/annotations/page/1/"
        items = [{"id": f"{container}{start // length + 1}",
                  "body": {"value": " ".join([*words[start:start + length], "mended"])}}
                 for start in range(0, len(words), length)]
        for start in range(0, len(items), LINES_A_REQUEST):
            body = json.dumps({"items": items[start:start + LINES_A_REQUEST]}).encode()
            opener.open(urllib.request.Request(container, body, headers, method="PATCH")).close()


def count_mended(program: Path, data: Path) -> int:
    with serve(program, data) as server:
        return server.fetch("/records/page/text.txt").count(b"mended")


def measure_import(program: Path, work: Path, layout: str, words: list[str]) -> float:
    data, page = work / "data", work / "page/1.xml"
    page.parent.mkdir()
    page.write_text(layout % tuple(words))
    run(program, data, "import", page.parent)
    correct_every_line(program, data, words)
    costs = []
    for letter in "abcdefghij"[:ROUNDS]:
        misread = [word + letter * (index % 10 == 0) for index, word in enumerate(words)]
        page.write_text(layout % tuple(misread))
        cost = measure([program, "import", page.parent, "--data", data], work)
        costs.append(cost.cpu_seconds)
    if count_mended(program, data) != len(words) // made_pages.WORDS_A_LINE:
        raise RuntimeError(f"{program} lost corrections")
    return statistics.median(costs)


def main() -> None:
    print_machine()
    programs = [RECTO, *map(Path, sys.argv[1:])]
    rows = []
    for size in SIZES:
        press = made_pages.Press(words_a_page=size)
        words = press.choose_words()
        row = [f"{size:,}", f"{size // made_pages.WORDS_A_LINE:,}"]
        for program in programs:
            with tempfile.TemporaryDirectory() as work:
                row.append(f"{measure_import(program, Path(work), press.layouts[0], words):.2f}")
        rows.append(row)
    print_table(["Words", "Corrections", *map(str, programs)], rows)


if __name__ == "__main__":
    main()
