"""Draws the pictures in examples/saltmere-views, toned like old prints.

    scripts/setup examples && /usr/bin/python3 scripts/examples/make_pictures.py
"""

from collections.abc import Callable
from pathlib import Path

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageOps

from typeset import blotches

FOLDER = Path(__file__).resolve().parents[2] / "examples/saltmere-views"
WIDTH, HEIGHT, HORIZON = 1400, 1000, 640


def lighthouse(pen: ImageDraw.ImageDraw) -> None:
    pen.polygon([(0, 760), (960, 690), (1000, 745), (0, 930)], fill=60)
    for band in range(6):
        top, half = 280 + band * 70, 42 + band * 5
        pen.polygon([(860 - half, top), (860 + half, top), (865 + half, top + 70),
                     (855 - half, top + 70)], fill=240 if band % 2 else 85)
    pen.rectangle((805, 268, 915, 282), fill=35)
    pen.rectangle((830, 210, 890, 268), fill=250, outline=35, width=5)
    pen.polygon([(820, 210), (860, 168), (900, 210)], fill=35)


def boats(pen: ImageDraw.ImageDraw) -> None:
    for x, y, size in [(1120, 680, 50), (790, 730, 90), (380, 850, 160)]:
        pen.polygon([(x - size, y - size // 4), (x + size, y - size // 3),
                     (x + size * 3 // 4, y), (x - size * 4 // 5, y)], fill=30)
        pen.line((x, y, x, y - 3 * size), fill=30, width=size // 20)
        pen.polygon([(x - 6, y - size * 14 // 5), (x - 6, y - size // 2),
                     (x - size, y - size // 2), (x - size * 2 // 3, y - 2 * size)], fill=85)
        pen.polygon([(x + 8, y - size * 5 // 2), (x + 8, y - size // 2),
                     (x + size * 6 // 5, y - size // 2)], fill=235)


def viaduct(pen: ImageDraw.ImageDraw) -> None:
    pen.rectangle((0, 430, WIDTH, 475), fill=65)
    for left in range(25, WIDTH - 100, 150):
        pen.arc((left - 30, 445, left + 180, 680), 180, 360, fill=65, width=48)
        for edge in (left, left + 150):
            pen.rectangle((edge - 18, 470, edge + 18, 720), fill=65)
    for left in range(420, 900, 105):
        pen.rectangle((left, 382, left + 95, 428), fill=25)
    pen.rectangle((915, 345, 930, 385), fill=25)


def make(name: str, draw: Callable[[ImageDraw.ImageDraw], None], seed: int) -> None:
    random = numpy.random.default_rng(seed)
    scene = blotches(random, (WIDTH, HEIGHT), 170).point(lambda value: 185 + value // 5)
    waves = blotches(random, (WIDTH // 9, HEIGHT - HORIZON), 5).resize((WIDTH, HEIGHT - HORIZON))
    scene.paste(waves.point(lambda value: 105 + value // 4), (0, HORIZON))
    draw(ImageDraw.Draw(scene))
    grainy = Image.blend(scene.filter(ImageFilter.GaussianBlur(1.6)),
                         blotches(random, (WIDTH, HEIGHT), 2), 0.07)
    toned = ImageOps.colorize(grainy, "#261a12", "#f8eed8", "#967858")
    toned.save(FOLDER / f"{name}.jpg", quality=70)


if __name__ == "__main__":
    for number, subject in enumerate([lighthouse, boats, viaduct]):
        make(subject.__name__, subject, number)
