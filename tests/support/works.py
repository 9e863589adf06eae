"""Made-up works whose every page has its own words and picture, and deliveries of parts of them."""

import random
import shutil

from PIL import Image

from support import make

SYLLABLES = "ba co di fu ga he ki lo mu na pe ri so tu va we".split()


def words(seed, lines=4):
    chance = random.Random(f"words {seed}")

    def word():
        return "".join(chance.choices(SYLLABLES, k=3))

    return "\n".join(" ".join(word() for _ in range(5)) for _ in range(lines))


def misread(text, seed):
    """As another OCR engine would: one word of each line is a little different."""
    chance = random.Random(f"misread {seed}")
    lines = [line.split() for line in text.split("\n")]
    for line in lines:
        index = chance.randrange(len(line))
        line[index] = line[index][:-1] + "x"
    return "\n".join(" ".join(line) for line in lines)


def scan(path, seed, size=(600, 400)):
    shades = Image.frombytes("L", (12, 8), random.Random(f"scan {seed}").randbytes(96))
    path.parent.mkdir(parents=True, exist_ok=True)
    shades.resize(size, Image.BICUBIC).save(path, compress_level=1)


def page(folder, name, seed, text=None, picture=None):
    scan(folder / f"{name}.png", seed if picture is None else picture)
    make.write(folder / f"{name}.xml", make.alto(words(seed) if text is None else text))


def work(folder, title=None, count=3):
    """Its pages are 0001 and so on. Their seeds are the title, or the folder, and their number."""
    for number in range(1, count + 1):
        page(folder, f"{number:04}", (title or folder.name, number))
    if title:
        make.write(folder / "mods.xml", make.mods(title))
    return folder


def copy_of(folder, elsewhere, *patterns, depth=1):
    """Some of its files, in a folder whose last `depth` names are the same."""
    copy = elsewhere.joinpath(*folder.parts[-depth:])
    copy.mkdir(parents=True)
    for pattern in patterns:
        for path in folder.glob(pattern):
            shutil.copy(path, copy)
    return copy


def delete(folder, pattern):
    for path in folder.glob(pattern):
        path.unlink()
