"""Tiles, searches and imports on PostgreSQL and S3, beside SQLite and a folder.

    scripts/setup bench scale-out
    /usr/bin/python3 tests/support/services.py /usr/bin/python3 tests/bench/scale_out.py
"""

import http.client
import json
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from harness import CORPUS, RECTO, Server, load, measure, print_machine, print_table, serve_recto
from made_pages import Press, word

PAGES = 5000
SCANS = CORPUS / "newspaper-beaver-county"
POSTGRES_PORT = json.loads(os.environ["RECTO_TEST_SERVICES"])[1]
URL = f"postgresql://recto@127.0.0.1:{POSTGRES_PORT}"


def ask_postgres(database: str, sql: str) -> str:
    return subprocess.run(
        ["psql", "-XAtq", "-d", f"{URL}/{database}", "-c", sql],
        check=True,
        capture_output=True,
        text=True,
    ).stdout.strip()


def machine_cpu_seconds() -> float:
    """Of everything, so that the database and the store count too."""
    ticks = list(map(int, Path("/proc/stat").read_text().split()[1:8]))
    return (sum(ticks) - ticks[3] - ticks[4]) / os.sysconf("SC_CLK_TCK")


def time_import(data: Path, flags: list[str], source: Path, pages: int) -> str:
    before = machine_cpu_seconds()
    cost = measure([RECTO, "import", "--data", data, *flags, source], data.parent)
    return (
        f"{pages / cost.wall_seconds:,.1f} a second, "
        f"{1000 * (machine_cpu_seconds() - before) / pages:,.1f} ms of CPU each"
    )


def median_milliseconds(server: Server, paths: list[str]) -> str:
    connection, times = http.client.HTTPConnection("127.0.0.1", server.port), []
    for path in paths:
        started = time.perf_counter()
        connection.request("GET", path)
        response = connection.getresponse()
        if not response.read() or response.status != 200:
            raise RuntimeError(f"{path}: {response.status}")
        times.append(1000 * (time.perf_counter() - started))
    return f"{statistics.median(times):.2f} ms"


def list_scans(data: Path, flags: list[str]) -> list[str]:
    listing = subprocess.run(
        [RECTO, "list", "--json", "--data", data, *flags],
        check=True,
        capture_output=True,
        text=True,
    ).stdout.splitlines()
    return [
        f"{record['id']}-p{page + 1}"
        for record in map(json.loads, listing)
        if record["kind"] == "issue"
        for page in range(record["page_count"])
    ]


def list_tiles(server: Server, images: list[str]) -> list[str]:
    """Every third, so that none comes along with its neighbour."""
    sizes = {image: json.loads(server.fetch(f"/iiif/3/{image}/info.json")) for image in images}
    return [
        f"/iiif/3/{image}/{x},{y},512,512/512,512/0/default.jpg"
        for image, size in sizes.items()
        for y in range(0, size["height"] - 511, 512)
        for x in range(0, size["width"] - 511, 512)
    ][::3]


def try_set_up(work: Path, data: Path, flags: list[str], scans: int) -> list[str]:
    figures = [time_import(data, flags, SCANS, scans)]
    images = list_scans(data, flags)
    figures.append(time_import(data, flags, work / "text", PAGES))
    with serve_recto(data, *flags) as server:
        tiles = list_tiles(server, images)
        figures.append(median_milliseconds(server, tiles))
        figures.append(median_milliseconds(server, tiles * 20))
        figures.append(f"{load(server, tiles, work, 3).per_second:,.0f} a second")
        for snippets, first_rank in ((0, 20000), (0, 10), (3, 10)):
            figures.append(
                median_milliseconds(
                    server,
                    [
                        f"/api/search?snippets={snippets}&q={word(first_rank + n % 50)}"
                        for n in range(300)
                    ],
                )
            )
    return figures


def main() -> None:
    print_machine()
    name = f"bench{os.getpid()}"
    ask_postgres("postgres", f"CREATE DATABASE {name}")
    set_ups: dict[str, list[str]] = {
        "SQLite, folder": [],
        "SQLite, S3": ["--files", f"s3://recto/{name}-a"],
        "PostgreSQL, S3": ["--catalog", f"{URL}/{name}", "--files", f"s3://recto/{name}-b"],
    }
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        list(Press().print_pages(work / "text", PAGES))
        measure([RECTO, "import", "--data", work / "scans", SCANS], work)
        scans = len(list_scans(work / "scans", []))
        pyramid_bytes = sum(path.stat().st_size for path in work.glob("scans/images/*/*"))
        columns = [
            try_set_up(work, work / f"data{number}", flags, scans)
            for number, flags in enumerate(set_ups.values())
        ]
        kept_bytes = sum(path.stat().st_size for path in work.glob("data0/files/*/*"))
        shutil.rmtree(work / "text")
    labels = [
        "Importing scans",
        "Importing text",
        "A cold tile",
        "A warm tile",
        "Warm tiles, 8 clients",
        "A rare word",
        "A common word",
        "The same with snippets",
    ]
    print_table(["", *set_ups], [list(row) for row in zip(labels, *columns)])
    ask_postgres(name, "VACUUM")
    database_bytes = int(ask_postgres(name, "SELECT pg_database_size(current_database())"))
    print(
        f"A page: {pyramid_bytes / scans / 1e6:.2f} MB of pyramid, "
        f"{kept_bytes / PAGES / 1e3:.0f} kB of kept OCR, "
        f"{database_bytes / PAGES / 1e3:.0f} kB in PostgreSQL"
    )


if __name__ == "__main__":
    main()
