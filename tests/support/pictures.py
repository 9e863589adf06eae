"""Pictures whose pixels tell where they came from, and ways to compare them."""

import random

import numpy
from PIL import Image


def squares(size=(1000, 1000), side=100, seed=1):
    """Flat squares of random colours."""
    shape = (-(-size[1] // side), -(-size[0] // side), 3)
    colours = numpy.random.default_rng(seed).integers(20, 236, shape, dtype="uint8")
    return Image.fromarray(colours.repeat(side, 0).repeat(side, 1)).crop((0, 0, *size))


def clouds(size, seed=1):
    """Fine in brightness, to show a shift of a pixel; broad in colour, which JPEG halves."""
    def layer(grain):
        coarse = squares((size[0] // grain + 1, size[1] // grain + 1), 1, seed)
        return coarse.resize(size, Image.BICUBIC)

    return Image.blend(layer(24).getchannel(0).convert("RGB"), layer(400), 0.3)


def noise(size):
    """Grey, and as good as incompressible."""
    return Image.frombytes("L", size, random.Random(1).randbytes(size[0] * size[1]))


def difference(a, b):
    """The mean difference of a channel, from 0 to 255."""
    assert a.size == b.size
    return numpy.abs(numpy.asarray(a.convert("RGB"), int) - numpy.asarray(b.convert("RGB"))).mean()


def is_near(colour, expected, tolerance=6):
    return all(abs(a - b) <= tolerance for a, b in zip(colour, expected, strict=True))


def viewer_tiles(info):
    """(region, width, height) of every tile, as OpenSeadragon works them out."""
    [tiles] = info["tiles"]
    for scale in tiles["scaleFactors"]:
        span = tiles["width"] * scale
        for y in range(0, info["height"], span):
            for x in range(0, info["width"], span):
                w, h = min(span, info["width"] - x), min(span, info["height"] - y)
                yield (x, y, w, h), -(-w // scale), -(-h // scale)
