"""`recto serve --images`: a plain folder, with no import."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import pytest

from support import make, pictures

WHOLE = "full/max/0/default.jpg"


def colour_of(server, identifier, session=None):
    response = server.get(f"/iiif/3/{identifier}/{WHOLE}", session=session)
    return make.open_picture(response).getpixel((5, 5))


def cached(recto):
    return sorted(recto.data.glob("image-cache/*"))


@pytest.mark.parametrize("name", ["a/b.png", "a%2Fb.png", "a b+c.png", "Müller #1?.png"])
def test_the_relative_path_is_the_identifier(recto, tmp_path, name):
    make.picture(tmp_path / "in" / name, colour="red")
    server = recto.serve("--images", tmp_path / "in")
    for version in (2, 3):
        redirect = server.get(f"/iiif/{version}/{quote(name, safe='')}", 303)
        info = server.json(redirect.headers["Location"])
        picture = make.open_picture(server.get(f"{info.get('id') or info['@id']}/{WHOLE}"))
        assert pictures.is_near(picture.getpixel((5, 5)), (255, 0, 0))


def test_a_pyramid_is_served_in_place(recto, tmp_path):
    picture = pictures.clouds((1001, 777))
    picture.save(tmp_path / "plain.png")
    (tmp_path / "in").mkdir()
    subprocess.run(["vips", "tiffsave", tmp_path / "plain.png", tmp_path / "in/a.tif", "--tile",
                    "--pyramid", "--compression=jpeg", "--Q=85", "--tile-width=256",
                    "--tile-height=256"], check=True)
    server = recto.serve("--images", tmp_path / "in")

    info = server.json("/iiif/3/a.tif/info.json")
    for (x, y, w, h), width, height in pictures.viewer_tiles(info):
        tile = server.get(f"/iiif/3/a.tif/{x},{y},{w},{h}/{width},{height}/0/default.jpg")
        wanted = picture.resize((width, height), box=(x, y, x + w, y + h))
        assert pictures.difference(make.open_picture(tile), wanted) < 10
    inner = server.get("/iiif/3/a.tif/256,256,256,256/256,256/0/default.jpg").content
    assert inner[-1000:] in (tmp_path / "in/a.tif").read_bytes()
    assert cached(recto) == []


def test_a_file_is_converted_once_however_many_ask(recto, tmp_path):
    make.picture(tmp_path / "in/a.jpg", (3000, 3000), "red")
    server = recto.serve("--images", tmp_path / "in")
    seen = set()

    def ask(_):
        server.get("/iiif/3/a.jpg/full/99,/0/default.jpg", session=server.new_session())
        [conversion] = recto.data.glob("image-cache/*.tif")
        seen.add(conversion.stat().st_ino)

    with ThreadPoolExecutor(24) as pool:
        list(pool.map(ask, range(24)))
    server.stop()
    colour_of(recto.serve("--images", tmp_path / "in"), "a.jpg")
    assert {path.stat().st_ino for path in cached(recto)} == seen and len(seen) == 1
    assert os.listdir(tmp_path / "in") == ["a.jpg"]


def test_a_replaced_file_is_noticed_even_with_the_same_size_and_date(recto, tmp_path):
    path = make.picture(tmp_path / "in/a.bmp", colour="red")
    server = recto.serve("--images", tmp_path / "in")
    colour_of(server, "a.bmp")
    etag = server.get("/iiif/3/a.bmp/info.json").headers["ETag"]
    before = path.stat()
    os.utime(make.picture(path, colour="blue"), ns=(before.st_atime_ns, before.st_mtime_ns))

    assert pictures.is_near(colour_of(server, "a.bmp"), (0, 0, 255))
    server.get("/iiif/3/a.bmp/info.json", headers={"If-None-Match": etag})
    path.unlink()
    server.get("/iiif/3/a.bmp/info.json", 404)


def test_the_cache_is_bounded(recto, tmp_path):
    (tmp_path / "in").mkdir()
    for number in range(8):
        pictures.clouds((600, 600), number).save(tmp_path / f"in/{number}.png")
    server = recto.serve("--images", tmp_path / "in", "--image-cache-size", "300K")
    for number in [*range(8), 0]:
        colour_of(server, f"{number}.png")
    assert 0 < sum(path.stat().st_size for path in cached(recto)) <= 300 * 1024
    assert len(cached(recto)) < 8


def test_nothing_leads_out_of_the_folder(recto, tmp_path):
    outside = make.picture(tmp_path / "outside/secret.png")
    inside = make.picture(tmp_path / "in/a.png")
    make.write(tmp_path / "in/notes.txt", "not a picture")
    (tmp_path / "in/link.png").symlink_to(outside)
    (tmp_path / "in/door").symlink_to(outside.parent)
    (tmp_path / "in/alias.png").symlink_to(inside)
    os.mkfifo(tmp_path / "in/pipe.png")
    server = recto.serve("--images", tmp_path / "in")

    colour_of(server, "alias.png")
    for name in ["../outside/secret.png", str(outside), "link.png", "door/secret.png", "door",
                 "pipe.png", "notes.txt"]:
        server.get(f"/iiif/3/{quote(name, safe='')}/info.json", 404)


def test_the_data_folder_may_not_be_inside(recto, tmp_path):
    assert "--data" in recto.run("serve", "--images", tmp_path, status=2).stderr
    assert os.listdir(tmp_path) == []
