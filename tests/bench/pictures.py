"""Search by picture among 200 and among 2,000 made-up prints and inscriptions.

    scripts/setup bench && /usr/bin/python3 tests/bench/pictures.py
"""

import argparse
import json
import multiprocessing
import random
import statistics
import tempfile
import time
import urllib.request
from pathlib import Path
from typing import Any

from harness import RECTO, Server, measure, print_machine, print_table, serve_recto
from made_pictures import photograph, picture

STRANGERS_FROM = 1_000_000


def save(folder: Path, number: int) -> None:
    (folder / f"p{number}").mkdir(parents=True)
    picture(number).save(folder / f"p{number}/1.jpg", quality=90)


def ask(server: Server, photo: bytes) -> tuple[list[dict[str, Any]], float]:
    request = urllib.request.Request(f"http://127.0.0.1:{server.port}/api/similar", photo,
                                     {"Content-Type": "image/jpeg"})
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    started = time.monotonic()
    with opener.open(request, timeout=60) as response:
        return json.load(response)["hits"], time.monotonic() - started


def try_queries(server: Server, size: int, count: int) -> list[str]:
    numbers = random.Random(size).sample(range(size), count)
    known = {f"p{number}": ask(server, photograph(picture(number), number)) for number in numbers}
    strangers = [ask(server, photograph(picture(number), number))
                 for number in range(STRANGERS_FROM, STRANGERS_FROM + count // 4)]
    firsts = [hits[0] for name, (hits, _) in known.items() if hits[0]["record"] == name]
    times = [seconds for _, seconds in known.values()]
    return [f"{len(firsts)} of {count}", str(sum(hit["recognised"] for hit in firsts)),
            f"{sum(hits[0]['recognised'] for hits, _ in strangers)} of {len(strangers)}",
            f"{statistics.mean(times):.2f}",
            f"{statistics.mean(seconds for _, seconds in strangers):.2f}",
            f"{max(times + [seconds for _, seconds in strangers]):.2f}",
            f"{server.anonymous_megabytes():.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--pictures", type=int, default=2000)
    parser.add_argument("--queries", type=int, default=100)
    options = parser.parse_args()
    print_machine()
    rows, made = [], 0
    with tempfile.TemporaryDirectory() as folder, multiprocessing.Pool() as pool:
        work = Path(folder)
        for size, queries in ((options.pictures // 10, options.queries // 5),
                              (options.pictures, options.queries)):
            pool.starmap(save, [(work / f"to{size}", number) for number in range(made, size)])
            measure([RECTO, "import", "--data", work / "data", work / f"to{size}"], work)
            cost = measure([RECTO, "index", "--visual", "--data", work / "data"], work)
            with serve_recto(work / "data") as server:
                rows.append([f"{size:,}", f"{cost.cpu_seconds / (size - made):.2f}",
                             *try_queries(server, size, queries)])
            made = size
    print_table(["Pictures", "Indexing, CPU s each", "First", "Recognised", "Strangers recognised",
                 "A copy, s", "A stranger, s", "Slowest, s", "Server, MB"], rows)


if __name__ == "__main__":
    main()
