"""Serving images: recto beside IIPImage and beside nginx with ready-made files.

    scripts/setup bench && /usr/bin/python3 tests/bench/images.py [--iipimage PROGRAM]...
"""

import argparse
import contextlib
import io
import json
import random
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy
from PIL import Image

from harness import (CORPUS, RECTO, Server, load, print_machine, print_table, serve_recto,
                     start_load)
from peers import serve_iipimage, serve_nginx

COPIES = 20
TILE = 512
RENDERINGS = 60000  # Far more than any cache holds.


class Ask(NamedTuple):
    copy: int
    region: tuple[int, int, int, int]
    size: tuple[int, int]
    spelling: str

    def path(self, server: Server, version: int = 3) -> str:
        name = f"{self.copy}.tif" if server.name.startswith("IIP") else f"pages-p{self.copy + 1}"
        region = ",".join(map(str, self.region))
        return f"/iiif/{version}/{name}/{region}/{self.spelling}/0/default.jpg"


def prepare(page: Path, work: Path) -> Image.Image:
    """The page as sRGB: imported into recto, and as pyramid TIFFs for IIPImage."""
    for folder in ("pages", "pyramids"):
        (work / folder).mkdir()
    plain = work / "page.tif"
    subprocess.run(["vips", "colourspace", page, plain, "srgb"], check=True)
    subprocess.run(["vips", "tiffsave", plain, work / "pyramid.tif", "--tile", "--pyramid",
                    "--compression=jpeg", "--Q=85", f"--tile-width={TILE}",
                    f"--tile-height={TILE}", "--strip"], check=True)
    for copy in range(COPIES):
        shutil.copy(work / "pyramid.tif", work / f"pyramids/{copy}.tif")
        # Equal files would share one pyramid.
        (work / f"pages/{copy:02}.tif").write_bytes(plain.read_bytes() + bytes(copy))
    subprocess.run([RECTO, "import", "--data", work / "data", "--id", "pages", work / "pages"],
                   check=True, capture_output=True)
    shutil.rmtree(work / "pages")
    return Image.open(plain)


def viewer_walk(width: int, height: int) -> list[Ask]:
    asks = []
    for scale in (1, 2, 4, 8):
        span = TILE * scale
        for y in range(0, height, span):
            for x in range(0, width, span):
                region = (x, y, min(span, width - x), min(span, height - y))
                w, h = -(-region[2] // scale), -(-region[3] // scale)
                asks += [Ask(copy, region, (w, h), spelling) for copy in range(COPIES)
                         for spelling in (f"{w},{h}", f"{w},")]
    random.shuffle(asks)
    return asks


def renderings(width: int, height: int) -> dict[str, list[Ask]]:
    def crop(w: int, h: int, wide: int) -> Ask:
        region = (random.randrange(width - w), random.randrange(height - h), w, h)
        return Ask(random.randrange(COPIES), region, (wide, round(h * wide / w)), f"{wide},")

    def thumbnail() -> Ask:
        # A region a few pixels short of the page does the same work under a new address.
        region = (0, 0, width - random.randrange(16), height - random.randrange(16))
        wide = random.randint(120, 360)
        return Ask(random.randrange(COPIES), region,
                   (wide, round(region[3] * wide / region[2])), f"{wide},")

    kinds: dict[str, Callable[[], Ask]] = {
        "Line, 1054 x 57": lambda: crop(1054, 57, 1054),
        "Snippet, 1054 x 300 to 400 wide": lambda: crop(1054, 300, 400),
        "Thumbnail, 120 to 360 wide": thumbnail,
    }
    return {name: [make() for _ in range(RENDERINGS)] for name, make in kinds.items()}


def picture_error(server: Server, asks: list[Ask], page: Image.Image) -> float:
    """The mean difference, of 255, from a Lanczos reduction of the page. Fails on a wrong one."""
    errors = []
    for ask in [ask for ask in asks if min(ask.size) > 20][-12:]:
        x, y, w, h = ask.region
        answer = Image.open(io.BytesIO(server.fetch(ask.path(server)))).convert("L")
        wanted = page.resize(answer.size, Image.LANCZOS, (x, y, x + w, y + h)).convert("L")
        errors.append(numpy.abs(numpy.asarray(answer, int) - numpy.asarray(wanted)).mean())
        rough = [numpy.asarray(each.reduce(8), int) for each in (answer, wanted)]
        if (max(abs(a - b) for a, b in zip(answer.size, ask.size)) > 4
                or numpy.abs(rough[0] - rough[1]).mean() > 12):
            raise RuntimeError(f"{server.name} gave a wrong picture for {ask}")
    return float(numpy.mean(errors))


def save_for_nginx(recto: Server, paths: list[str], root: Path) -> None:
    for path in set(paths):
        file = root / path.lstrip("/")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(recto.fetch(path))


def compare(work: Path, seconds: int, name: str, server: Server, paths: list[str],
            error: float | None = None) -> list[str]:
    result = load(server, paths, work, seconds)
    return [name, server.name, f"{result.cpu_microseconds:,.0f}", f"{result.per_second:,.0f}",
            f"{result.p99_milliseconds:.1f}", "" if error is None else f"{error:.1f}"]


def compare_pictures(work: Path, seconds: int, page: Image.Image, recto: Server, nginx: Server,
                     iipimages: list[Server]) -> list[list[str]]:
    walk = viewer_walk(*page.size)
    save_for_nginx(recto, [ask.path(recto) for ask in walk], work / "static")
    kinds = {"Viewer walk": walk, **renderings(*page.size)}
    kinds["The same thumbnail again (cached)"] = kinds["Thumbnail, 120 to 360 wide"][:1]
    return [compare(work, seconds, name, server, [ask.path(server) for ask in asks],
                    picture_error(server, asks, page))
            for name, asks in kinds.items()
            for server in [recto] + [nginx] * (asks is walk) + iipimages]


def compare_documents(work: Path, seconds: int, recto: Server, nginx: Server) -> list[list[str]]:
    done = subprocess.run([RECTO, "import", "--json", "--data", work / "data",
                           CORPUS / "newspaper-beaver-county"], check=True, capture_output=True)
    issue = json.loads(done.stdout.splitlines()[1])["id"]
    kinds = {
        "info.json": [f"/iiif/3/pages-p{n + 1}/info.json" for n in range(COPIES)],
        "Manifest": [f"/presentation/3/{issue}/manifest"],
        "Annotation page": [f"/presentation/3/{issue}/pages/{n + 1}/text" for n in range(10)],
    }
    rows = []
    for name, paths in kinds.items():
        save_for_nginx(recto, paths, work / "static")
        rows += [compare(work, seconds, name, server, paths) for server in (recto, nginx)]
    return rows


def tiles_beside_renderings(work: Path, seconds: int, page: Image.Image, recto: Server) -> None:
    whole = [f"/iiif/3/pages-p{n + 1}/full/max/0/default.{extension}"
             for n in range(COPIES) for extension in ("jpg", "png")]
    with start_load(recto, whole, work, seconds + 1, 8) as heavy:
        tiles = load(recto, [ask.path(recto) for ask in viewer_walk(*page.size)], work, seconds)
        heavy.communicate()
    print(f"A tile's p99 while 8 clients ask for full-size JPEG and PNG: "
          f"{tiles.p99_milliseconds:.1f} ms\n")


def many_images(work: Path, seconds: int, page: Image.Image) -> None:
    (work / "many").mkdir()
    part = page.crop((0, 0, 1500, 1500))
    part.save(work / "part.jpg")
    for number in range(1000):
        (work / f"many/{number}.jpg").write_bytes((work / "part.jpg").read_bytes() + bytes(number))
    subprocess.run([RECTO, "import", "--data", work / "many-data", work / "many"], check=True,
                   capture_output=True)
    asks = [ask for ask in viewer_walk(*part.size) if ask.copy == 0]
    with serve_recto(work / "many-data") as recto:
        paths = [ask.path(recto).replace("pages-p1", f"many-p{n + 1}")
                 for n in range(1000) for ask in asks]
        paths += [f"/iiif/3/many-p{n + 1}/full/,{height}/0/default.jpg"
                  for n in range(1000) for height in (120, 200, 300)]
        random.shuffle(paths)
        load(recto, paths, work, 2 * seconds, clients=64)
        print(f"64 clients walking 1,000 images: {recto.anonymous_megabytes():.0f} MB anonymous "
              f"memory, {recto.open_files()} open files\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--page", type=Path, default=CORPUS / "newspaper-beaver-county/0001.jp2")
    parser.add_argument("--iipimage", type=Path, action="append", default=[],
                        help="another iipsrv.fcgi to run beside Debian's")
    parser.add_argument("--seconds", type=int, default=4)
    arguments = parser.parse_args()
    programs = {"IIPImage (Debian)": Path("/usr/lib/iipimage-server/iipsrv.fcgi")}
    programs |= {f"IIPImage (given, {n})": path for n, path in enumerate(arguments.iipimage, 1)}
    random.seed(1)
    print_machine()

    with tempfile.TemporaryDirectory() as folder, contextlib.ExitStack() as stack:
        work, seconds = Path(folder), arguments.seconds
        page = prepare(arguments.page, work)
        recto = stack.enter_context(serve_recto(work / "data"))
        nginx = stack.enter_context(serve_nginx("nginx", work, f"root {work}/static;"))
        iipimages = [stack.enter_context(serve_iipimage(name, program, work / "pyramids", work))
                     for name, program in programs.items()]
        print_table(["Work", "Server", "CPU µs", "Requests/s", "p99 ms", "Error"],
                    compare_pictures(work, seconds, page, recto, nginx, iipimages)
                    + compare_documents(work, seconds, recto, nginx))
        tiles_beside_renderings(work, seconds, page, recto)
        many_images(work, seconds, page)


if __name__ == "__main__":
    main()
