"""Every kind of scan that a library has comes out as the picture that it is."""

import subprocess

import numpy
import pytest
import tifffile
from PIL import Image

from support import make, pictures

PICTURE = pictures.squares((700, 600))
GREY = PICTURE.convert("L")
BILEVEL = GREY.point(lambda value: 255 * (value > 128)).convert("1")


def run(*command):
    subprocess.run(list(map(str, command)), check=True, capture_output=True)


def pillow(picture, **options):
    return lambda path: picture.save(path, **options)


def tiff(pixels, **options):
    return lambda path: tifffile.imwrite(path, pixels, **options)


def through(picture, *command):
    """Converts a TIFF of the picture with a program; IN and OUT stand for the files."""
    def write(path):
        source = path.with_name(".source.tif")
        tifffile.imwrite(source, numpy.asarray(picture))
        run(*[{"IN": source, "OUT": path}.get(word, word) for word in command])
    return write


def vips_pyramid(picture, *options):
    return through(picture, "vips", "tiffsave", "IN", "OUT", "--tile", "--pyramid",
                   "--compression=jpeg", *options)


def jpeg2000(picture, *options):
    return through(picture, "opj_compress", "-i", "IN", "-o", "OUT", *options)


SIXTEEN_BITS = numpy.asarray(GREY, "uint16") * 257
KINDS = {
    "progressive.jpg": (pillow(PICTURE, progressive=True, quality=95), PICTURE),
    "grey.JPG": (pillow(GREY, format="JPEG"), GREY),
    "palette.png": (pillow(PICTURE.quantize()), PICTURE),
    "opaque-alpha.png": (pillow(PICTURE.convert("RGBA")), PICTURE),
    "grey-16.png": (pillow(Image.fromarray(SIXTEEN_BITS)), GREY),
    "bilevel.png": (pillow(BILEVEL), BILEVEL),
    "lossless.webp": (pillow(PICTURE, lossless=True), PICTURE),
    "palette.gif": (pillow(PICTURE.quantize()), PICTURE),
    "windows.bmp": (pillow(PICTURE), PICTURE),
    "palette.bmp": (pillow(PICTURE.quantize()), PICTURE),
    "really-a-png.jpg": (pillow(PICTURE, format="PNG"), PICTURE),
    "name[page=2].tif": (pillow(PICTURE, compression="tiff_lzw"), PICTURE),
    "palette.tif": (pillow(PICTURE.quantize()), PICTURE),
    "fax.tif": (pillow(BILEVEL, compression="group4"), BILEVEL),
    "little-16.tif": (tiff(SIXTEEN_BITS, byteorder="<"), GREY),
    "big-16.tif": (tiff(SIXTEEN_BITS, byteorder=">"), GREY),
    "colour-16.tif": (tiff(numpy.asarray(PICTURE, "uint16") * 257), PICTURE),
    "float.tif": (tiff(numpy.asarray(GREY, "float32") / 255), GREY),
    "planes.tif": (tiff(numpy.asarray(PICTURE).transpose(2, 0, 1), photometric="rgb",
                        planarconfig="separate"), PICTURE),
    "white-is-zero.tif": (tiff(255 - numpy.asarray(GREY), photometric="miniswhite"), GREY),
    "tiled-bilevel.tif": (tiff(numpy.asarray(BILEVEL), tile=(128, 128),
                               photometric="minisblack"), BILEVEL),
    "tiled-bilevel-white.tif": (tiff(~numpy.asarray(BILEVEL), tile=(128, 128),
                                     photometric="miniswhite"), BILEVEL),
    "pyramid-89.tif": (vips_pyramid(PICTURE, "--Q=89"), PICTURE),
    "pyramid-90.tif": (vips_pyramid(PICTURE, "--Q=90"), PICTURE),
    "pyramid-grey.tif": (vips_pyramid(GREY, "--bigtiff"), GREY),
    "pyramid-subifd.tif": (vips_pyramid(PICTURE, "--subifd"), PICTURE),
    "one-tile.jp2": (jpeg2000(PICTURE), PICTURE),
    "tiles.jp2": (jpeg2000(GREY, "-t", "200,200", "-TP", "R", "-d", "30,50", "-n", "3"), GREY),
    "sixteen.jp2": (jpeg2000(Image.fromarray(SIXTEEN_BITS)), GREY),
    "codestream.j2k": (jpeg2000(PICTURE, "-I", "-r", "10"), PICTURE),
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("scans")


@pytest.fixture(scope="module")
def server(module_recto, folder):
    return module_recto.serve("--images", folder)


def fetch(server, image, parameters="full/max/0/default.jpg"):
    return make.open_picture(server.get(f"/iiif/3/{image}/{parameters}"))


@pytest.mark.parametrize("name", KINDS)
def test_a_kind_of_scan(server, folder, name):
    write, wanted = KINDS[name]
    write(folder / name)
    [record] = server.recto.import_(folder / name, "--id", f"scan-{list(KINDS).index(name)}")
    assert server.recto.results[0]["pages"] == 1
    for image in (f"{record}-p1", name):
        tile = fetch(server, image, "0,0,512,512/max/0/default.jpg")
        assert tile.mode == ("RGB" if wanted.mode == "RGB" else "L")
        assert pictures.difference(tile, wanted.crop((0, 0, 512, 512))) < 3
        assert pictures.difference(fetch(server, image), wanted) < 3
        small = fetch(server, image, "full/140,/0/default.png")
        assert pictures.difference(small, wanted.convert("RGB").resize((140, 120))) < 8


def test_exif_orientation_is_applied_once(server, folder):
    exif = Image.Exif()
    exif[0x0112] = 6
    lying = pictures.squares((400, 300))
    lying.save(folder / "turned.jpg", exif=exif, quality=95)
    upright = lying.rotate(-90, expand=True)
    info = server.json("/iiif/3/turned.jpg/info.json")
    assert (info["width"], info["height"]) == (300, 400)
    for parameters, wanted in [("full/max", upright), ("full/150,", upright.resize((150, 200))),
                               ("0,0,100,200/max", upright.crop((0, 0, 100, 200)))]:
        picture = fetch(server, "turned.jpg", parameters + "/0/default.jpg")
        assert pictures.difference(picture, wanted) < 5 and not picture.getexif()


@pytest.mark.parametrize("name", ["cmyk.jpg", "cmyk.tif"])
def test_cmyk_becomes_srgb(server, folder, name):
    printed = Image.new("CMYK", (600, 600), (0, 0, 0, 0))
    printed.paste((255, 0, 0, 0), (0, 300, 600, 600))
    printed.save(folder / name)
    for size in ("max", "60,"):
        picture = fetch(server, name, f"full/{size}/0/default.jpg")
        red, green, blue = picture.getpixel((5, picture.height - 5))
        assert min(picture.getpixel((5, 5))) > 245 and red < 90 < 140 < min(green, blue)


@pytest.mark.parametrize("mode, colour", [("RGBA", (200, 0, 0)), ("LA", (60,))])
def test_transparency_is_white_in_jpeg_and_kept_in_png(server, folder, mode, colour):
    cut_out = Image.new(mode, (600, 600), 0)
    cut_out.paste((*colour, 255), (0, 0, 200, 600))
    cut_out.paste((*colour, 128), (200, 0, 400, 600))
    cut_out.save(folder / f"{mode}.png")
    solid = (colour * 3)[:3]

    flat = fetch(server, f"{mode}.png", "full/300,/0/default.jpg")
    assert pictures.is_near(flat.getpixel((50, 9)), solid)
    assert pictures.is_near(flat.getpixel((150, 9)), [(value + 255) / 2 for value in solid])
    assert pictures.is_near(flat.getpixel((250, 9)), (255, 255, 255))
    kept = fetch(server, f"{mode}.png", "full/300,/0/default.png").convert("RGBA")
    assert pictures.is_near(kept.getpixel((150, 9)), (*solid, 128), 2)
    assert kept.getpixel((250, 9))[3] == 0


@pytest.mark.parametrize("name, options", [
    ("wide.png", ""), ("wide.tif", "[tile,pyramid,compression=jpeg]")])
def test_colours_go_through_the_profile(server, folder, name, options):
    red = (220, 30, 40)
    plain = make.picture(folder / ".plain.png", (600, 600), red)
    run("vips", "icc_transform", plain, f"{folder / name}{options}", "p3", "--input-profile=srgb")
    assert not pictures.is_near(Image.open(folder / name).convert("RGB").getpixel((5, 5)), red, 12)
    for parameters in ("0,0,512,512/max", "full/50,"):
        picture = fetch(server, name, parameters + "/0/default.jpg")
        assert pictures.is_near(picture.getpixel((5, 5)), red)


def test_each_page_of_a_tiff_is_a_page(server, folder):
    leaves = [Image.new("L", (300 + shade, 200), shade) for shade in (0, 100, 200)]
    leaves[0].save(folder / "leaves.tif", save_all=True, append_images=leaves[1:])
    assert server.recto.import_(folder / "leaves.tif")["leaves"]["pages"] == 3
    for number, leaf in enumerate(leaves, 1):
        assert pictures.difference(fetch(server, f"leaves-p{number}"), leaf) < 1


def test_interleaved_tile_parts(server, shared):
    server.recto.import_(shared / "samples/interleaved-tile-parts.jp2", "--id", "interleaved")
    picture = fetch(server, "interleaved-p1")
    assert picture.size == (700, 900) and abs(numpy.asarray(picture).mean() - 205.6) < 0.5
    assert pictures.difference(
        picture, Image.open(shared / "samples/interleaved-tile-parts.jp2")) < 4


@pytest.mark.parametrize("name", [
    "progressive.jpg", "grey.JPG", "palette.png", "lossless.webp", "palette.gif", "windows.bmp",
    "fax.tif", "little-16.tif", "pyramid-89.tif", "one-tile.jp2", "tiles.jp2", "codestream.j2k"])
def test_a_truncated_file_is_an_error_that_names_it(server, folder, name):
    path = folder / f"cut-{name}"
    KINDS[name][0](path)
    path.write_bytes(path.read_bytes()[:path.stat().st_size * 2 // 3])
    assert path.name in server.recto.import_error(path)
    error = server.get(f"/iiif/3/{path.name}/full/max/0/default.jpg", 500).json()["error"]
    assert error.startswith(path.name) and str(folder) not in error


@pytest.mark.parametrize("name", ["grey.JPG", "palette.png", "fax.tif"])
def test_a_file_with_a_hole_in_it_is_an_error(server, folder, name):
    path = folder / f"holed-{name}"
    KINDS[name][0](path)
    content = bytearray(path.read_bytes())
    third = len(content) // 3
    content[third:2 * third] = bytes(third)
    path.write_bytes(content)
    assert path.name in server.recto.import_error(path)


@pytest.mark.parametrize("content", [
    b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', b"P5 1 1 255 x"])
def test_no_other_loader_is_enabled(server, folder, content):
    assert "not a JPEG" in server.recto.import_error(make.write(folder / "other.png", content))


@pytest.mark.unsanitized
def test_a_tiff_larger_than_the_memory_allowed(recto, tmp_path):
    run("vips", "black", f"{tmp_path}/wall.tif[compression=deflate]", 14000, 14000, "--bands=3")
    done = subprocess.run(["prlimit", f"--data={300 * 2**20}", "--stack=1048576",
                           *recto.command("import", tmp_path / "wall.tif")], capture_output=True)
    assert done.returncode == 0, done.stderr
    assert fetch(recto.serve(), "wall-p1", "full/100,/0/default.jpg").size == (100, 100)
