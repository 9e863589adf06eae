"""Making pyramids: `recto import` beside `vips tiffsave`, and how it grows with the picture.

    scripts/setup bench && /usr/bin/python3 tests/bench/pyramids.py
"""

import shutil
import subprocess
import tempfile
from pathlib import Path

from harness import CORPUS, RECTO, Cost, measure, print_machine, print_table

LARGE = CORPUS / "alto3-halle-newspaper/1667522809_J_0025_0001.jpg"
SCANS = {
    "Grey JPEG, 77 megapixels": LARGE,
    "Colour JPEG, 14 megapixels": CORPUS / "alto4-lines-only/8_5eeab_default.jpg",
    "Grey JPEG 2000, 22 megapixels": CORPUS / "newspaper-beaver-county/0001.jp2",
    "Colour JPEG 2000, 8 megapixels":
        CORPUS / "newspaper-landbote/BLB/18451228_01/MASTER/00001.jp2",
    "Bilevel TIFF, 69 megapixels": CORPUS / "scans-chicopee/sn93059126/1853060401/page1.tiff",
}


def import_cost(path: Path, work: Path) -> Cost:
    shutil.rmtree(work / "data", ignore_errors=True)
    return measure([RECTO, "import", "--data", work / "data", path], work)


def compare(name: str, scan: Path, work: Path, runs: int) -> list[str]:
    alone = Path(shutil.copy(scan, work / f"scan{scan.suffix}"))
    ours = min((import_cost(alone, work) for _ in range(runs)), key=lambda cost: cost.cpu_seconds)
    theirs = min(measure(["vips", "tiffsave", alone, work / "out.tif", "--tile", "--pyramid",
                          "--compression=jpeg", "--Q=85", "--tile-width=512",
                          "--tile-height=512"], work).cpu_seconds for _ in range(runs))
    return [name, f"{ours.cpu_seconds:.2f}", f"{theirs:.2f}", f"{ours.cpu_seconds / theirs:.2f}",
            f"{ours.peak_megabytes:.0f}"]


def main() -> None:
    print_machine()
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        rows = [compare(name, scan, work, 3) for name, scan in SCANS.items()]
        subprocess.run(["vips", "replicate", LARGE, f"{work}/tenfold.jpg[Q=50]", "5", "2"],
                       check=True)
        rows.append(compare("Grey JPEG, 774 megapixels", work / "tenfold.jpg", work, 1))
        print_table(["Scan", "recto, CPU s", "vips, CPU s", "Ratio", "recto, peak MB"], rows)

        batch = import_cost(CORPUS / "newspaper-beaver-county", work)
        print(f"A batch of ten pages keeps {batch.cpu_seconds / batch.wall_seconds:.1f} cores busy")


if __name__ == "__main__":
    main()
