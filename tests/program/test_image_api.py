"""Image API 2.1 and 3.0, by the pixels that come back."""

import io

import numpy
import pytest
from PIL import Image, ImageOps

from support import make, pictures
from support.program import PUBLIC_DOMAIN

versions = pytest.mark.parametrize("version", [2, 3])
SIZE = (1553, 1101)
PICTURE = pictures.clouds(SIZE)
FLAT = (40, 90, 200)


@pytest.fixture(scope="module")
def server(module_recto, tmp_path_factory):
    folder = tmp_path_factory.mktemp("in")
    PICTURE.save(folder / "a-map.png")
    make.picture(folder / "small.png", (200, 200))
    make.picture(folder / "flat.jpg", (12868, 9400), FLAT, quality=95)
    module_recto.import_(*folder.iterdir(), "--set", f"rights={PUBLIC_DOMAIN}")
    return module_recto.serve()


def fetch(server, version, parameters, image="a-map"):
    return make.open_picture(server.get(f"/iiif/{version}/{image}-p1/{parameters}"))


def expected(region, size):
    x, y, w, h = region
    return PICTURE.resize(size, Image.BICUBIC, box=(x, y, x + w, y + h))


def test_info_json(server):
    new = server.json("/iiif/3/a%2Dmap-p1/info.json")
    assert (new["id"], new["type"], new["profile"], new["rights"]) == (
        f"{server.url}/iiif/3/a-map-p1", "ImageService3", "level2", PUBLIC_DOMAIN)
    assert [(size["width"], size["height"]) for size in new["sizes"]] == [
        (98, 69), (195, 138), (389, 276), (777, 551), SIZE]
    assert new["tiles"][0]["scaleFactors"] == [1, 2, 4, 8, 16]

    old = server.json("/iiif/2/a-map-p1/info.json")
    assert old["profile"][0] == "http://iiif.io/api/image/2/level2.json"
    assert (old["profile"][1]["maxArea"], old["license"]) == (new["maxArea"], PUBLIC_DOMAIN)


@versions
@pytest.mark.parametrize("region, size, box, pixels", [
    ("full", "max", (0, 0, *SIZE), SIZE),
    ("square", "300,", (226, 0, 1101, 1101), (300, 300)),
    ("500,490,100,60", "max", (500, 490, 100, 60), (100, 60)),
    ("1500,1000,900,900", "max", (1500, 1000, 53, 101), (53, 101)),
    ("pct:10,20.5,30,40", "pct:50", (155, 226, 466, 440), (233, 220)),
    ("101,203,999,333", ",100", (101, 203, 999, 333), (300, 100)),
    ("full", "700,90", (0, 0, *SIZE), (700, 90)),
    ("full", "!400,400", (0, 0, *SIZE), (400, 284)),
    ("full", "20,", (0, 0, *SIZE), (20, 14)),
    ("0,0,1553,1", "10,", (0, 0, 1553, 1), (10, 1)),
])
def test_regions_and_sizes(server, version, region, size, box, pixels):
    picture = fetch(server, version, f"{region}/{size}/0/default.png")
    assert picture.size == pixels
    if min(pixels) > 1:
        assert pictures.difference(picture, expected(box, pixels)) < 4
        jpeg = fetch(server, version, f"{region}/{size}/0/default.jpg")
        assert pictures.difference(jpeg, picture) < 6


@pytest.mark.parametrize("size, pixels", [
    ("300,", (300, 150)), (",100", (200, 100)), ("150,160", (150, 160)), ("pct:250", (250, 125))])
def test_enlarging_needs_a_caret_only_in_version_3(server, size, pixels):
    refusal = server.get(f"/iiif/3/a-map-p1/500,500,100,50/{size}/0/default.jpg", 400)
    assert f"^{size}" in refusal.json()["error"]
    for version, caret in ((2, ""), (3, "^")):
        picture = fetch(server, version, f"500,500,100,50/{caret}{size}/0/default.png")
        assert pictures.difference(picture, expected((500, 500, 100, 50), pixels)) < 4


def test_a_box_larger_than_the_picture(server):
    assert fetch(server, 2, "full/!300,300/0/default.jpg", "small").size == (200, 200)
    assert "^!300,300" in server.get("/iiif/3/small-p1/full/!300,300/0/default.jpg", 400).text
    assert fetch(server, 3, "full/^!300,300/0/default.jpg", "small").size == (300, 300)


def test_what_is_smaller_than_a_thumbnail_is_sent_as_it_is(server):
    assert fetch(server, 3, "0,0,60,40/!120,120/0/default.jpg", "small").size == (60, 40)
    assert fetch(server, 3, "0,0,60,40/^!120,120/0/default.jpg", "small").size == (120, 80)


@pytest.mark.parametrize("rotation", ["90", "180", "270", "360", "!0", "!90"])
def test_quarter_turns_and_mirroring(server, rotation):
    wanted = PICTURE.crop((100, 100, 400, 300))
    if rotation.startswith("!"):
        wanted = ImageOps.mirror(wanted)
    wanted = wanted.rotate(-int(rotation.lstrip("!")), expand=True)
    picture = fetch(server, 3, f"100,100,300,200/max/{rotation}/default.jpg")
    assert pictures.difference(picture, wanted) < 5


def test_a_slanted_picture_has_clear_or_white_corners(server):
    clear = fetch(server, 3, "100,100,300,200/max/22.5/default.png")
    wanted = PICTURE.crop((100, 100, 400, 300)).rotate(-22.5, Image.BICUBIC, expand=True)
    assert abs(clear.width - 354) <= 1 and abs(clear.height - 300) <= 1
    middle = (110, 100, 240, 200)
    assert pictures.difference(clear.crop(middle), wanted.crop(middle)) < 7
    assert clear.getpixel((2, 2))[3] == 0
    white = fetch(server, 3, "100,100,300,200/max/22.5/default.jpg")
    assert pictures.is_near(white.getpixel((2, 2)), (255, 255, 255))


def test_qualities(server):
    colour = fetch(server, 3, "full/300,/0/color.png")
    grey = fetch(server, 3, "full/300,/0/gray.png")
    assert grey.mode == "L" and pictures.difference(grey, colour.convert("L")) < 12
    bitonal = fetch(server, 3, "full/300,/0/bitonal.png")
    assert bitonal.tobytes() == grey.point(lambda value: 255 * (value >= 128)).tobytes()


@pytest.mark.parametrize("extension, media_type, name", [
    ("jpg", "image/jpeg", "JPEG"), ("png", "image/png", "PNG"), ("webp", "image/webp", "WEBP"),
    ("gif", "image/gif", "GIF"), ("tif", "image/tiff", "TIFF"), ("jp2", "image/jp2", "JPEG2000")])
def test_formats(server, extension, media_type, name):
    response = server.get(f"/iiif/3/a-map-p1/10,10,200,150/max/0/default.{extension}")
    picture = make.open_picture(response)
    assert (response.headers["Content-Type"], picture.format) == (media_type, name)
    assert pictures.difference(picture, PICTURE.crop((10, 10, 210, 160))) < 8
    assert fetch(server, 3, f"0,0,9,9/1,1/45/gray.{extension}").width <= 2


@pytest.mark.parametrize("parameters, fault", [
    ("1,2,3/max/0/default.jpg", "region"), ("-1,0,9,9/max/0/default.jpg", "region"),
    ("0,0,0,9/max/0/default.jpg", "region"), ("1553,0,9,9/max/0/default.jpg", "region"),
    ("0.5,0,9,9/max/0/default.jpg", "region"), ("pct:1e1,0,9,9/max/0/default.jpg", "region"),
    ("9" * 30 + ",0,9,9/max/0/default.jpg", "region"),
    ("full/full/0/default.jpg", "size"), ("full/0,/0/default.jpg", "size"),
    ("full/,/0/default.jpg", "size"), ("full/pct:0/0/default.jpg", "size"),
    ("full/!0,9/0/default.jpg", "size"), ("full/^20000,/0/default.jpg", "size"),
    ("full/^17000,1/0/default.webp", "size"),
    ("full/max/361/default.jpg", "rotation"), ("full/max/-90/default.jpg", "rotation"),
    ("full/max/nan/default.jpg", "rotation"), ("full/max/0/grey.jpg", "quality"),
    ("full/max/0/default.bmp", "format"), ("full/max/0/default", "format"),
])
def test_a_bad_request_names_its_parameter(server, parameters, fault):
    assert server.get(f"/iiif/3/a-map-p1/{parameters}", 400).json()["error"].startswith(fault)


@pytest.mark.parametrize("image", ["absent", "a-map-p2", "a-map-p01", "a/b", "%5Bfrob%5D"])
def test_an_unknown_image(server, image):
    server.get(f"/iiif/3/{image}/full/max/0/default.jpg", 404)


@pytest.mark.parametrize("version, asked, canonical", [
    (3, "0,0,1553,1101/pct:100/360/color.jpg", "full/max/0/default.jpg"),
    (3, "pct:0,0,10,10/^310,/!22.50/gray.png", "0,0,155,110/^310,220/!22.5/gray.png"),
    (2, "full/max/90.0/default.jpg", "full/full/90/default.jpg"),
    (2, "square/!100,200/0/default.jpg", "226,0,1101,1101/100,/0/default.jpg"),
])
def test_link_headers(server, version, asked, canonical):
    links = server.get(f"/iiif/{version}/a-map-p1/{asked}").links
    assert links["canonical"]["url"] == f"{server.url}/iiif/{version}/a-map-p1/{canonical}"
    assert links["profile"]["url"] == f"http://iiif.io/api/image/{version}/level2.json"


def test_viewer_tiles_leave_as_stored_in_every_spelling(server):
    stored = server.recto.stored_images()
    for region, width, height in pictures.viewer_tiles(server.json("/iiif/3/a-map-p1/info.json")):
        place = ",".join(map(str, region))
        tile = server.get(f"/iiif/3/a-map-p1/{place}/{width},{height}/0/default.jpg")
        assert tile.content in stored
        assert pictures.difference(make.open_picture(tile), expected(region, (width, height))) < 16
        assert server.get(f"/iiif/2/a-map-p1/{place}/{width},/0/default.jpg").content in stored


def test_a_size_rounded_down_is_exact_and_not_encoded_again(server):
    up = server.get("/iiif/3/a-map-p1/full/389,276/0/default.jpg")
    down = server.get("/iiif/3/a-map-p1/full/388,275/0/default.jpg")
    assert make.open_picture(down).size == (388, 275)
    assert down.content[-2000:] == up.content[-2000:]


def test_edges_keep_their_colour_to_the_last_pixel(server):
    tiles = [((4096, 8192, 4096, 1208), 128, 38)] + [
        tile for tile in pictures.viewer_tiles(server.json("/iiif/3/flat-p1/info.json"))
        if tile[0][0] + tile[0][2] == 12868 and tile[0][1] + tile[0][3] == 9400]
    for region, width, height in tiles:
        place = ",".join(map(str, region))
        for extension in ("jpg", "png"):
            tile = fetch(server, 3, f"{place}/{width},{height}/0/default.{extension}", "flat")
            assert tile.size == (width, height)
            assert all(pictures.is_near(colour, FLAT) for _, colour in tile.getcolors())
    assert fetch(server, 2, "4096,8192,4096,1208/128,/0/default.jpg", "flat").size == (128, 38)


@pytest.mark.unsanitized
@pytest.mark.filterwarnings("ignore::PIL.Image.DecompressionBombWarning")
def test_max_scales_to_fit_max_area(server):
    info = server.json("/iiif/3/flat-p1/info.json")
    width, height = fetch(server, 3, "full/max/0/default.jpg", "flat").size
    assert 0.999 * info["maxArea"] < width * height <= info["maxArea"]
    assert "maxArea" in server.get("/iiif/2/flat-p1/full/full/0/default.jpg", 400).text


def test_another_picture_under_the_same_identifier(server, tmp_path):
    paths = ["/iiif/3/plate-p1/info.json", "/iiif/3/plate-p1/full/max/0/default.jpg",
             "/iiif/3/plate-p1/full/33,/0/default.jpg"]
    server.recto.import_(make.picture(tmp_path / "a.png", (99, 99), "red"), "--id", "plate")
    etags = [server.get(path).headers["ETag"] for path in paths]
    server.recto.import_(make.picture(tmp_path / "b.png", (99, 99), "blue"), "--id", "plate")
    answers = [server.get(path, headers={"If-None-Match": etag})
               for path, etag in zip(paths, etags)]
    for answer in answers[1:]:
        assert pictures.is_near(make.open_picture(answer).getpixel((5, 5)), (0, 0, 255))


def test_large_tiles_sent_from_their_file_are_the_right_ones(recto, tmp_path):
    page = pictures.noise((275, 225)).resize((1100, 900), Image.BILINEAR)
    page.save(make.write(tmp_path / "map/1.png", b""))
    recto.import_(tmp_path / "map")
    server = recto.serve()
    for x, y, w, h, scale in [
        (512, 0, 512, 512, 1),
        (0, 512, 512, 388, 1),
        (0, 0, 1024, 900, 2),
    ]:
        address = f"/iiif/3/map-p1/{x},{y},{w},{h}/512,/0/default.jpg"
        answer = server.get(address)
        assert len(answer.content) > 24 << 10 and answer.content in recto.stored_images()
        found = numpy.asarray(Image.open(io.BytesIO(answer.content)), int)
        assert abs(found - numpy.asarray(page.reduce(scale, (x, y, x + w, y + h)))).mean() < 6
        assert server.request("HEAD", address).headers["Content-Length"] == str(len(answer.content))
        server.get(address, 304, headers={"If-None-Match": answer.headers["ETag"]})

    for level, status in [("private", 404), ("public", 200)] * 2:
        recto.run("set", "map", "--access", level)
        server.get(address, status)
