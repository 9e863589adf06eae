"""Finding the items among 10,000 and 100,000 files, beside merely reading each file.

    scripts/setup bench && /usr/bin/python3 tests/bench/grouping.py
"""

import io
import shutil
import statistics
import tempfile
from pathlib import Path
from typing import Callable

from PIL import Image

from harness import RECTO, measure, print_machine, print_table

ROUNDS = 3
PAGES_A_WORK = 10
ALTO = ("<alto><Description><sourceImageInformation><fileName>{}</fileName>"
        "</sourceImageInformation></Description><Layout><Page/></Layout></alto>")

# The paths of a page's image and OCR, by the number of its work and its own.
Layout = Callable[[int, int], tuple[str, str]]
LAYOUTS: dict[str, Layout] = {
    "A folder for each work": lambda w, p: (f"w{w}/{p}.png", f"w{w}/{p}.xml"),
    "One folder": lambda w, p: (f"w{w}-{p}.png", f"w{w}-{p}.xml"),
    "`NAME_png/` and `NAME_alto/`": lambda w, p: (f"w{w}_png/{p}.png", f"w{w}_alto/{p}.xml"),
    "OCR apart, linked only from inside": lambda w, p: (
        f"camera/w{w}/leaf-{w}-{p}.png", f"typed/job{w}/{p}.xml"),
}


def make_delivery(folder: Path, layout: Layout, files: int) -> None:
    picture = io.BytesIO()
    Image.new("L", (8, 8)).save(picture, "PNG")
    for number in range(files // 2):
        image, ocr = (folder / name for name in layout(*divmod(number, PAGES_A_WORK)))
        for path, content in (image, picture.getvalue()), (ocr, ALTO.format(image.name).encode()):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def time_both(layout: Layout, files: int, work: Path) -> tuple[float, float]:
    delivery = work / "in"
    make_delivery(delivery, layout, files)
    ours, theirs = [], []
    for _ in range(ROUNDS):
        ours.append(
            measure([RECTO, "import", "--dry-run", "--data", work / "data", delivery], work))
        theirs.append(measure(["grep", "-rc", "", delivery], work))
    shutil.rmtree(delivery)
    return (statistics.median(cost.cpu_seconds for cost in ours),
            statistics.median(cost.cpu_seconds for cost in theirs))


def compare(name: str, work: Path) -> list[str]:
    few, _ = time_both(LAYOUTS[name], 10_000, work)
    many, reading = time_both(LAYOUTS[name], 100_000, work)
    return [name, f"{few:.2f}", f"{many:.2f}", f"{many / few:.1f}", f"{reading:.2f}"]


def main() -> None:
    print_machine()
    with tempfile.TemporaryDirectory() as folder:
        print_table(["Layout", "10,000 files", "100,000 files", "Ratio", "grep, 100,000"],
                    [compare(name, Path(folder)) for name in LAYOUTS])


if __name__ == "__main__":
    main()
