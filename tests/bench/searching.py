"""Searching 100,000 pages: recto over HTTP beside Lucene 8 in process. Needs 9 GB of disk.

    scripts/setup bench && /usr/bin/python3 tests/bench/searching.py [--pages N]
"""

import argparse
import json
import shutil
import socket
import sqlite3
import statistics
import subprocess
import tempfile
import time
import urllib.parse
from collections.abc import Callable
from pathlib import Path

from harness import RECTO, Server, print_machine, print_table, serve_recto
from lucene import Lucene
from made_pages import Press, word

PAGES_AN_IMPORT = 1000
BARE = "/api/search?snippets=0&"
QUERIES = {
    "Rare word": [word(48_000 + step) for step in range(100)],
    "Middling word": [word(2900 + step) for step in range(100)],
    "Common word": [word(80 + step) for step in range(40)],
    "Word on every page": [word(1 + step) for step in range(12)],
    "Two words": [f"{word(400 + step)} {word(1100 + step)}" for step in range(100)],
    "Phrase": [f'"{word(20 + step)} {word(60 + step)}"' for step in range(20)],
    "Phrase of the commonest words": [f'"{word(a)} {word(b)}"' for a,
                                      b in [(1, 2), (2, 1), (1, 3)]],
}


class Client:
    """One kept connection. Python's own client would cost more than a quick search does."""

    def __init__(self, server: Server) -> None:
        self.socket = socket.create_connection(("127.0.0.1", server.port))
        self.answers = self.socket.makefile("rb")

    def get(self, path: str, query: str) -> bytes:
        request = f"GET {path}q={urllib.parse.quote(query)} HTTP/1.1\r\nHost: bench\r\n\r\n"
        self.socket.sendall(request.encode())
        status, length = self.answers.readline(), 0
        while (header := self.answers.readline()) != b"\r\n":
            length = int(header[15:]) if header.startswith(b"Content-Length:") else length
        body = self.answers.read(length)
        if b" 200 " not in status:
            raise RuntimeError(body)
        return body

    def milliseconds(self, path: str, queries: list[str]) -> float:
        return milliseconds(timed(lambda query: self.get(path, query)), queries)

    def seconds_in_engine(self, query: str) -> float:
        """By the server's own clock: without HTTP, and without loading the hits' records."""
        return float(json.loads(self.get(BARE, query))["microseconds"]) / 1e6


def timed(search: Callable[[str], object]) -> Callable[[str], float]:
    def seconds(query: str) -> float:
        started = time.perf_counter()
        search(query)
        return time.perf_counter() - started
    return seconds


def milliseconds(seconds: Callable[[str], float], queries: list[str]) -> float:
    """A query's mean in the median round. Rounds fill two seconds; the first half only warms up."""
    rounds: list[float] = []
    end = time.monotonic() + 2
    while time.monotonic() < end or len(rounds) < 4:
        rounds.append(statistics.mean(map(seconds, queries)))
    return 1000 * statistics.median(rounds[len(rounds) // 2:])


def add_pages(press: Press, lucene: Lucene, count: int, work: Path) -> None:
    for _ in range(count // PAGES_AN_IMPORT):
        texts = list(press.print_pages(work / "in", PAGES_AN_IMPORT))
        with subprocess.Popen([RECTO, "import", "--data", work / "data", work / "in"],
                              stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            for text in texts:
                lucene.add(text)
        if process.returncode != 0:
            raise RuntimeError("the import failed")
        shutil.rmtree(work / "in")


def time_one_issue(data: Path) -> float:
    with serve_recto(data) as server:
        queries = QUERIES["Common word"] + QUERIES["Middling word"][:40]
        return Client(server).milliseconds("/search/1/post-c-19000108?", queries)


def compare(client: Client, lucene: Lucene) -> None:
    rows, ratios = [], []
    for kind, queries in QUERIES.items():
        totals = [json.loads(client.get(BARE, query))["total"] for query in queries]
        if totals != [lucene.search(query) for query in queries]:
            raise RuntimeError(f"{kind}: the two engines count differently")
        theirs = milliseconds(timed(lucene.search), queries)
        ours = [milliseconds(client.seconds_in_engine, queries)]
        ours += [client.milliseconds(path, queries) for path in (
            BARE, "/api/search?", BARE + "facet=year&facet=collection&facet=kind&")]
        ratios.append(ours[0] / theirs)
        rows.append([kind, f"{statistics.mean(totals):,.0f}",
                     *(f"{each:.3f}" for each in [theirs, *ours])])
    print_table(["Query", "Pages", "Lucene", "recto", "Over HTTP", "With snippets",
                 "With three facets"], rows)
    print(f"recto / Lucene, geometric mean: {statistics.geometric_mean(ratios):.2f}")


def print_sizes(data: Path, alto_bytes: int) -> None:
    database = sqlite3.connect(data / "catalog.sqlite")
    sizes = dict(database.execute("SELECT name, pgsize FROM dbstat WHERE aggregate = TRUE"))
    database.close()
    index = sum(size for name, size in sizes.items() if "segment" in name or "unit" in name)
    everything = sum(path.stat().st_size for path in data.rglob("*") if path.is_file())
    print(f"Of {alto_bytes / 1e9:.1f} GB of ALTO: "
          f"text and boxes {sizes['page_texts'] / alto_bytes:.1%}, "
          f"index {index / alto_bytes:.1%}, the whole data folder {everything / alto_bytes:.1%}")


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--pages", type=int, default=100_000)
    pages = parser.parse_args().pages
    print_machine()
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        press, lucene = Press(), Lucene(work / "lucene")
        add_pages(press, lucene, pages // 10, work)
        early = time_one_issue(work / "data")
        add_pages(press, lucene, pages - pages // 10, work)
        lucene.finish()
        with serve_recto(work / "data") as server:
            compare(Client(server), lucene)
            print(f"The server's memory: {server.anonymous_megabytes():.0f} MB")
        print(f"Content Search in one issue: {early:.2f} ms at {pages // 10:,} pages, "
              f"{time_one_issue(work / 'data'):.2f} ms at {pages:,}")
        print_sizes(work / "data", press.alto_bytes)


if __name__ == "__main__":
    main()
