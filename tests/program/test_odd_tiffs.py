"""TIFFs that libvips does not read, and libtiff does."""

import io
import struct

import numpy
import pytest
import tifffile
from PIL import Image

from support import make, pictures

SIZE = (301, 203)
TILE = 128
PICTURE = pictures.squares(SIZE, 64)
GREY = PICTURE.convert("L")
OPAQUE = Image.new("L", SIZE, 255)
FADING = Image.linear_gradient("L").resize(SIZE).point(lambda value: 64 + value * 3 // 4)

(SUBFILE, WIDTH, HEIGHT, BITS, COMPRESSION, PHOTOMETRIC, STRIP_OFFSETS, ORIENTATION, SAMPLES,
 STRIP_ROWS, STRIP_LENGTHS, TILE_WIDTH, TILE_HEIGHT, TILE_OFFSETS, TILE_LENGTHS, EXTRA, TABLES,
 SUBSAMPLING) = (254, 256, 257, 258, 259, 262, 273, 274, 277, 278, 279, 322, 323, 324, 325, 338,
                 347, 530)
ASSOCIATED, UNASSOCIATED = 1, 2


def tiff(*directories):
    """Each directory is (tags, pieces). A tag's value is a number, a list of them, or bytes."""
    file, link = bytearray(b"II*\0\0\0\0\0"), 4

    def append(data):
        start = len(file)
        file.extend(data + bytes(len(data) % 2))
        return start

    def entry(tag, value):
        values = [value] if isinstance(value, int) else value
        is_bytes = isinstance(value, bytes)
        data = value if is_bytes else struct.pack(f"<{len(values)}I", *values)
        field = data if len(data) == 4 else struct.pack("<I", append(data))
        return struct.pack("<HHI", tag, 7 if is_bytes else 4, len(values)) + field

    for tags, pieces in directories:
        offsets, lengths = ((TILE_OFFSETS, TILE_LENGTHS) if TILE_WIDTH in tags
                            else (STRIP_OFFSETS, STRIP_LENGTHS))
        tags = tags | {offsets: list(map(append, pieces)), lengths: list(map(len, pieces))}
        entries = b"".join(entry(*pair) for pair in sorted(tags.items()))
        start = append(struct.pack("<H", len(tags)) + entries + bytes(4))
        struct.pack_into("<I", file, link, start)
        link = len(file) - 4
    return bytes(file)


def as_jpeg(picture, quality):
    """The tables and the one strip that Pillow's libtiff makes of any number of bands."""
    file = io.BytesIO()
    picture.save(file, "TIFF", compression="jpeg", quality=quality, strip_size=1 << 20)
    tags = Image.open(io.BytesIO(file.getvalue())).tag_v2
    [start], [length] = tags[STRIP_OFFSETS], tags[STRIP_LENGTHS]
    return tags[TABLES], file.getvalue()[start:start + length]


def with_alpha(picture, alpha):
    return Image.merge(picture.mode + "A", [*picture.split(), alpha])


def jpeg(picture, alpha, kind=UNASSOCIATED, tiled=True, quality=95, more=None):
    if kind == ASSOCIATED:
        picture = Image.composite(picture, Image.new(picture.mode, picture.size), alpha)
    whole = with_alpha(picture, alpha)
    boxes = [(x, y, x + TILE, y + TILE) for y in range(0, whole.height, TILE)
             for x in range(0, whole.width, TILE)] if tiled else [(0, 0, *whole.size)]
    encoded = [as_jpeg(whole.crop(box), quality) for box in boxes]
    tags = {WIDTH: whole.width, HEIGHT: whole.height, BITS: 8, COMPRESSION: 7, EXTRA: kind,
            PHOTOMETRIC: 2 if picture.mode == "RGB" else 1, SAMPLES: len(whole.mode),
            TABLES: encoded[0][0]}
    tags |= {TILE_WIDTH: TILE, TILE_HEIGHT: TILE} if tiled else {STRIP_ROWS: whole.height}
    return tags | (more or {}), [piece for _, piece in encoded]


def packed(picture, bits, photometric):
    samples = numpy.asarray(picture, int).reshape(SIZE[1], -1) * (2 ** bits - 1) // 255
    digits = samples[:, :, None] >> numpy.arange(bits)[::-1] & 1
    rows = numpy.packbits(digits.reshape(SIZE[1], -1).astype("uint8"), axis=1)
    return tiff(({WIDTH: SIZE[0], HEIGHT: SIZE[1], BITS: bits, PHOTOMETRIC: photometric,
                  SAMPLES: len(picture.mode)}, [rows.tobytes()]))


def ycbcr():
    data, strip = PICTURE.convert("YCbCr").tobytes(), 3 * SIZE[0] * 50
    return tiff(({WIDTH: SIZE[0], HEIGHT: SIZE[1], BITS: 8, PHOTOMETRIC: 6, SAMPLES: 3,
                  SUBSAMPLING: [1, 1], STRIP_ROWS: 50},
                 [data[start:start + strip] for start in range(0, len(data), strip)]))


def tiled_planes(pixels, **options):
    file = io.BytesIO()
    tifffile.imwrite(file, pixels.transpose(2, 0, 1), photometric="rgb", planarconfig="separate",
                     tile=(64, 48), compression="zlib", **options)
    return file.getvalue()


def halved(picture):
    return picture.resize((picture.width // 2, picture.height // 2))


KINDS = {
    f"{name}-{layout}-{kind}": (tiff(jpeg(picture, FADING, kind, layout == "tiles")),
                                with_alpha(picture, FADING))
    for name, picture in [("rgb", PICTURE), ("grey", GREY)]
    for layout in ("tiles", "strips") for kind in (ASSOCIATED, UNASSOCIATED)
} | {
    "opaque": (tiff(jpeg(PICTURE, OPAQUE, quality=75)), PICTURE),
    "opaque-grey": (tiff(jpeg(GREY, OPAQUE, quality=50)), GREY),
    "pyramid": (tiff(jpeg(PICTURE, OPAQUE),
                     jpeg(halved(PICTURE), halved(OPAQUE), more={SUBFILE: 1})), PICTURE),
    "turned": (tiff(jpeg(PICTURE, OPAQUE, more={ORIENTATION: 6})),
               PICTURE.rotate(-90, expand=True)),
    "planes": (tiled_planes(numpy.asarray(PICTURE)), PICTURE),
    "planes-16": (tiled_planes(numpy.asarray(PICTURE, "uint16") * 256, byteorder=">"), PICTURE),
    "grey-12": (packed(GREY, 12, 1), GREY),
    "white-is-zero-14": (packed(GREY.point(lambda value: 255 - value), 14, 0), GREY),
    "rgb-10": (packed(PICTURE, 10, 2), PICTURE),
    "ycbcr": (ycbcr(), PICTURE),
}


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tiffs")
    for name, (content, _) in KINDS.items():
        make.write(folder / f"{name}.tif", content)
    module_recto.import_(*[make.write(tmp_path_factory.mktemp("in") / f"{name}.tif", content)
                           for name, (content, _) in KINDS.items()])
    return module_recto.serve("--images", folder)


def fetch(server, image):
    return make.open_picture(server.get(f"/iiif/3/{image}/full/max/0/default.png"))


def on(colour, picture):
    return Image.alpha_composite(Image.new("RGBA", picture.size, colour), picture.convert("RGBA"))


@pytest.mark.parametrize("name", KINDS)
def test_a_tiff_is_imported_and_served(server, name):
    wanted = KINDS[name][1]
    assert len(server.json(f"/presentation/3/{name}/manifest")["items"]) == 1
    for image in (f"{name}-p1", f"{name}.tif"):
        picture = fetch(server, image)
        assert ("A" in picture.mode) == ("A" in wanted.mode)
        for colour in ("white", "black"):
            assert pictures.difference(on(colour, picture), on(colour, wanted)) < 3


def test_each_page_of_a_tiff_is_read_in_its_own_way(server, tmp_path):
    other = pictures.squares(SIZE, 64, seed=2)
    pages = tiff(jpeg(GREY, OPAQUE, tiled=False), jpeg(other, OPAQUE))
    server.recto.import_(make.write(tmp_path / "leaves.tif", pages))
    assert pictures.difference(fetch(server, "leaves-p1"), GREY) < 3
    assert pictures.difference(fetch(server, "leaves-p2"), other) < 3


@pytest.mark.parametrize("spoil", [lambda tile: tile[:len(tile) // 2], lambda tile: bytes(99)],
                         ids=["cut", "zeros"])
def test_a_damaged_tile_is_refused(server, tmp_path, spoil):
    tags, tiles = jpeg(PICTURE, FADING)
    tiles[4] = spoil(tiles[4])
    path = make.write(tmp_path / "spoilt.tif", tiff((tags, tiles)))
    assert "spoilt.tif: the image cannot be decoded" in server.recto.import_error(path)


def test_tiles_that_would_fill_the_memory_are_refused(server, tmp_path):
    tags, tiles = jpeg(PICTURE, FADING, more={TILE_WIDTH: 65536, TILE_HEIGHT: 65536})
    path = make.write(tmp_path / "vast.tif", tiff((tags, tiles[:1])))
    assert "tiles or strips are too large" in server.recto.import_error(path)
