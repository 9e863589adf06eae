"""Sets text in columns, and makes the result look like an old scan."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont

FONTS = Path("/usr/share/fonts/truetype/fonts-oldstandard")
WIDTH, HEIGHT = 1800, 2300
MARGIN, GUTTER = 110, 50
BODY_SIZE, LEADING, INDENT = 33, 41, 36
SUFFIXES = ("tion", "ment", "ing", "ance", "ence", "ers", "ly", "able", "house", "boat")

Box = tuple[int, int, int, int]  # Left, top, right, bottom.


def font(size: int, style: str = "Regular") -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(str(FONTS / f"OldStandard-{style}.ttf"), size)


@dataclass
class Row:
    """A line of type."""

    article: int
    words: list[str]
    style: str = "body"  # Or "first", "last", "heading" or "note".
    height: int = LEADING


def break_word(word: str) -> tuple[str, str] | None:
    """Only before a common ending, where a compositor could not be wrong."""
    for suffix in SUFFIXES:
        if word.rstrip(".,;").endswith(suffix) and word.rfind(suffix) >= 4:
            return word[:word.rfind(suffix)] + "-", word[word.rfind(suffix):]
    return None


def break_paragraph(article: int, text: str, measure: int) -> list[Row]:
    body = font(BODY_SIZE)
    rows = [Row(article, [], "first")]
    for word in text.split():
        room = measure - (INDENT if len(rows) == 1 else 0)
        halves = break_word(word)
        if body.getlength(" ".join(rows[-1].words + [word])) <= room:
            rows[-1].words.append(word)
        elif halves and body.getlength(" ".join(rows[-1].words + [halves[0]])) <= room:
            rows[-1].words.append(halves[0])
            rows.append(Row(article, [halves[1]]))
        else:
            rows.append(Row(article, [word]))
    rows[-1].style = "last"
    return rows


@dataclass
class Sheet:
    """A page being set. `regions` says where each article went."""

    columns: int
    image: Image.Image = field(default_factory=lambda: Image.new("L", (WIDTH, HEIGHT), 255))
    top: int = MARGIN
    regions: list[tuple[int, Box]] = field(default_factory=list)

    @property
    def measure(self) -> int:
        return (WIDTH - 2 * MARGIN - (self.columns - 1) * GUTTER) // self.columns

    def banner(self, text: str, size: int, style: str = "Regular") -> None:
        """A line across the page, with a rule below."""
        pen = ImageDraw.Draw(self.image)
        pen.text((WIDTH / 2, self.top), text, font=font(size, style), anchor="ma", fill=0)
        self.top += int(size * 1.3) + 10
        pen.line((MARGIN, self.top, WIDTH - MARGIN, self.top), width=3, fill=0)
        self.top += 22

    def draw_row(self, row: Row, left: int, top: int) -> None:
        pen = ImageDraw.Draw(self.image)
        if row.style in ("heading", "note"):
            face = font(36, "Bold") if row.style == "heading" else font(BODY_SIZE, "Italic")
            pen.text((left + self.measure / 2, top + row.height - 14), " ".join(row.words),
                     font=face, anchor="ms", fill=0)
            return
        body = font(BODY_SIZE)
        x = float(left + (INDENT if row.style == "first" else 0))
        slack = left + self.measure - x - sum(body.getlength(word) for word in row.words)
        is_justified = row.style != "last" and len(row.words) > 1
        space = slack / (len(row.words) - 1) if is_justified else body.getlength(" ")
        for word in row.words:
            pen.text((x, top + row.height - 11), word, font=body, anchor="ls", fill=0)
            x += body.getlength(word) + space

    def fill_column(self, rows: list[Row], left: int, depth: int) -> int:
        """Takes rows from the front of the list, and returns where the column ends."""
        top = start = self.top
        while rows and top - self.top < depth - (3 * LEADING if rows[0].style == "heading" else 0):
            row = rows.pop(0)
            self.draw_row(row, left, top)
            box = (left - 12, start, left + self.measure + 12, top + row.height)
            if top > self.top and self.regions[-1][0] == row.article:
                self.regions.pop()
            else:
                start = top
            self.regions.append((row.article, (box[0], start, box[2], box[3])))
            top += row.height
        return top

    def pour(self, rows: list[Row]) -> None:
        """Fills the columns evenly, and cuts the sheet off below them."""
        depth = sum(row.height for row in rows) // self.columns + LEADING
        lefts = [MARGIN + column * (self.measure + GUTTER) for column in range(self.columns)]
        bottom = max(self.fill_column(rows, left, depth if left != lefts[-1] else HEIGHT)
                     for left in lefts)
        if bottom + MARGIN > HEIGHT:
            raise ValueError("the text does not fit on the page")
        pen = ImageDraw.Draw(self.image)
        for left in lefts[1:]:
            pen.line((left - GUTTER // 2, self.top, left - GUTTER // 2, bottom), width=2, fill=0)
        self.image = self.image.crop((0, 0, WIDTH, bottom + MARGIN))


def blotches(random: numpy.random.Generator, size: tuple[int, int], grain: int) -> Image.Image:
    coarse = random.integers(0, 256, (size[1] // grain + 2, size[0] // grain + 2), dtype="uint8")
    return Image.fromarray(coarse).resize(size, Image.BICUBIC)


def age(clean: Image.Image, seed: int) -> Image.Image:
    """Uneven ink on yellowed paper: bad enough for the OCR to make some mistakes."""
    random = numpy.random.default_rng(seed)
    stains, pressure, fibres = (numpy.asarray(blotches(random, clean.size, grain)) / 255
                                for grain in (400, 90, 3))
    ink = 1 - numpy.asarray(clean.filter(ImageFilter.GaussianBlur(1.3))) / 255
    ink = numpy.clip((ink * (0.7 + 0.8 * fibres) - 0.07 - 0.22 * pressure) * 3.2, 0, 1)
    paper = numpy.array([236, 224, 196]) - stains[..., None] * numpy.array([12, 17, 26])
    pixels = paper * (1 - ink[..., None]) + numpy.array([44, 36, 30]) * ink[..., None]
    return Image.fromarray(pixels.astype("uint8")).filter(ImageFilter.GaussianBlur(0.5))
