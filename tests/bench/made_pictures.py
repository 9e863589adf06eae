"""Made-up prints and inscriptions, and poor photographs of them. A number always gives the same."""

import io
import math

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont

SIZE = (800, 600)
FONT = "DejaVuSerif.ttf"
LETTERS = "AAEEIIOOVVSSTTMMNNRRCLDPBFGQX"
FORMULAS = ["DIS MANIBVS", "VIXIT ANNOS", "BENE MERENTI", "H S E"]  # Shared, as on real stones.


def texture(chance: numpy.random.Generator, grey: int, strength: float) -> Image.Image:
    pixels = numpy.full(SIZE[::-1], float(grey))
    for grain in (3, 9, 27, 81):
        noise = chance.normal(0, strength, (SIZE[1] // grain + 1, SIZE[0] // grain + 1))
        pixels += numpy.asarray(
            Image.fromarray(noise.astype("float32")).resize(SIZE, Image.BICUBIC)
        )
    return Image.fromarray(pixels.clip(0, 255).astype("uint8"))


def inscription(chance: numpy.random.Generator) -> Image.Image:
    grey = int(chance.integers(130, 200))
    stone = texture(chance, grey, 4)
    height = int(chance.integers(48, 80))
    font, draw = ImageFont.truetype(FONT, height), ImageDraw.Draw(stone)
    lines = [
        " ".join("".join(chance.choice(list(LETTERS), chance.integers(2, 8))) for _ in range(4))
        for _ in range(SIZE[1] // height)
    ]
    lines[chance.integers(4)] = str(chance.choice(FORMULAS))
    for row, line in enumerate(lines):
        left, top = int(chance.integers(10, 70)), 15 + row * height * 5 // 4
        draw.text((left + 2, top + 2), line, font=font, fill=grey + 45)
        draw.text((left, top), line, font=font, fill=grey - 80)
    return stone


def abstract_print(chance: numpy.random.Generator) -> Image.Image:
    picture = texture(chance, 128, 12)
    draw = ImageDraw.Draw(picture)
    for size in sorted(6 / numpy.sqrt(chance.uniform(0.002, 1, 500)), reverse=True):
        corners = chance.uniform(0, SIZE) + chance.normal(0, size, (int(chance.integers(3, 6)), 2))
        draw.polygon(corners.flatten().tolist(), fill=int(chance.integers(256)))
    return picture


def picture(number: int) -> Image.Image:
    maker = inscription if number % 2 else abstract_print
    return maker(numpy.random.default_rng(number)).filter(ImageFilter.GaussianBlur(0.7))


def photograph(original: Image.Image, seed: int) -> bytes:
    """Cropped to as little as a third, turned any way, skewed by up to 60 degrees, and relit."""
    chance = numpy.random.default_rng([seed, 1])
    width, height = (int(side * chance.uniform(0.58, 0.9)) for side in original.size)
    left, top = chance.integers([original.width - width, original.height - height]).tolist()
    piece = original.convert("L").crop((left, top, left + width, top + height))
    piece = piece.rotate(chance.uniform(0, 360), Image.BICUBIC, expand=True, fillcolor=60)

    narrow = int(piece.width * math.cos(math.radians(chance.uniform(20, 60))))
    lean = piece.height * chance.uniform(0, 0.15)
    corners = (0, 0, 0, piece.height, piece.width, piece.height + lean, piece.width, -lean)
    piece = piece.transform(piece.size, Image.QUAD, corners, Image.BICUBIC, fillcolor=60)
    piece = piece.resize((narrow, piece.height), Image.LANCZOS)
    piece = piece.rotate(chance.uniform(-20, 20), Image.BICUBIC, expand=True, fillcolor=60)

    lamp = numpy.linspace(chance.uniform(0.4, 0.8), chance.uniform(1, 1.3), piece.width)
    lit = 255 * (numpy.asarray(piece) / 255) ** chance.uniform(0.6, 1.6) * lamp
    grainy = (lit + chance.normal(0, 3, lit.shape)).clip(0, 255).astype("uint8")
    saved = io.BytesIO()
    Image.fromarray(grainy).save(saved, "JPEG", quality=75)
    return saved.getvalue()
