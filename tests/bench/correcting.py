"""The server's CPU for a correction on a 5,000-word page, with a search that finds it.

    scripts/setup bench && /usr/bin/python3 tests/bench/correcting.py
"""

import http.client
import json
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

import made_pages
from harness import RECTO, print_machine, print_table, serve_recto

CORRECTIONS = 300


def run(data: Path, *arguments: str | Path) -> str:
    return subprocess.run([RECTO, *arguments, "--data", data], check=True, capture_output=True,
                          text=True, stdin=subprocess.DEVNULL).stdout


def measure_corrections(data: Path, token: str, round_name: str) -> list[str]:
    costs = []
    with serve_recto(data) as server:
        connection = http.client.HTTPConnection("127.0.0.1", server.port)
        headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        for number in range(CORRECTIONS):
            word = f"{round_name}{number}"
            before = server.cpu_seconds()
            connection.request("PUT", f"/annotations/large-{number % 10}/1/{number + 1}",
                               json.dumps({"body": {"value": f"now it reads {word}"}}), headers)
            connection.getresponse().read()
            if json.loads(server.fetch(f"/api/search?q={word}&snippets=0"))["total"] != 1:
                raise RuntimeError(f"{word} was not found")
            costs.append(1000 * (server.cpu_seconds() - before))
    # The first searches of a server read the table of units, whatever has been corrected.
    costs = costs[10:]
    return [f"{each:.1f}"
            for each in (statistics.median(costs), statistics.mean(costs), max(costs))]


def main() -> None:
    print_machine()
    with tempfile.TemporaryDirectory() as folder:
        work, data = Path(folder), Path(folder) / "data"
        list(made_pages.Press(words_a_page=5000).print_pages(work / "large", 10))
        for number, page in enumerate((work / "large").rglob("*.xml")):
            run(data, "import", page, "--id", f"large-{number}")
        run(data, "user", "add", "bench", "--role", "editor")
        token = run(data, "user", "token", "bench").strip()
        rows = [["10", *measure_corrections(data, token, "small")]]
        press = made_pages.Press()
        for _ in range(10):
            list(press.print_pages(work / "in", 1000))
            run(data, "import", work / "in")
            shutil.rmtree(work / "in")
        rows.append(["10,010", *measure_corrections(data, token, "large")])
        print_table(["Pages in the catalogue", "Median, ms", "Mean", "Worst"], rows)


if __name__ == "__main__":
    main()
