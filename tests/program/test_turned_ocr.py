"""OCR whose page is turned by a quarter against its scan."""

import pytest
from PIL import Image, ImageOps

from support import iiif, make
from support.drawn_pdf import Pdf

WORD = make.word_box(0, 0)


def warnings_of_import(server, folder):
    result = server.recto.import_(folder, "--id", folder.name, "--set", "title=Tides")
    return result[folder.name]["warnings"]


def scan(path, orientation):
    """600 by 400 as it is stored, with ink where make.alto() puts its first word."""
    picture = Image.new("L", (600, 400), 255)
    picture.paste(0, (WORD[0], WORD[1], WORD[0] + WORD[2], WORD[1] + WORD[3]))
    exif = Image.Exif()
    exif[0x0112] = orientation
    path.parent.mkdir(exist_ok=True)
    picture.save(path, exif=exif)


@pytest.fixture(scope="module")
def server(module_recto):
    return module_recto.serve()


@pytest.mark.parametrize("extension, orientation",
                         [("jpg", 5), ("jpg", 6), ("jpg", 7), ("jpg", 8), ("tif", 6), ("jpg", 1)])
def test_boxes_turn_with_the_exif_orientation(server, tmp_path, extension, orientation):
    record = f"{extension}-{orientation}"
    scan(tmp_path / record / f"1.{extension}", orientation)
    make.write(tmp_path / record / "1.xml", make.alto("tide"))
    assert not warnings_of_import(server, tmp_path / record)
    picture = make.open_picture(server.get(f"/iiif/3/{record}-p1/full/max/0/gray.png"))
    left, top, right, bottom = ImageOps.invert(picture).point(lambda ink: ink > 128).getbbox()
    for granularity in ("word", "line"):
        assert iiif.page_text(server, record, 1, granularity) == [
            ("tide", [left, top, right - left, bottom - top])]


def test_ocr_of_the_upright_scan_is_not_turned_again(server, tmp_path):
    scan(tmp_path / "upright/1.jpg", 6)
    make.write(tmp_path / "upright/1.xml", make.alto("tide", size=(400, 600)))
    assert not warnings_of_import(server, tmp_path / "upright")
    assert iiif.page_text(server, "upright") == [("tide", WORD)]


FAR_RIGHT = f'<TextLine><String CONTENT="tide" {make.place((500, 20, 90, 30))}/></TextLine>'
UNEXPLAINED = {
    "turned": ("1.png", "1.xml", make.alto("tide")),
    "sizeless": ("1.png", "1.xml", make.alto_around(FAR_RIGHT, size=(0, 0))),
    "of-a-pdf": ("atlas.pdf", "atlas.xml", make.alto("tide")),
}


@pytest.mark.parametrize("name", UNEXPLAINED)
def test_a_turn_that_nothing_explains_is_warned_of(server, tmp_path, name):
    image, ocr, content = UNEXPLAINED[name]
    make.write(tmp_path / name / ocr, content)
    if image.endswith(".pdf"):
        make.write(tmp_path / name / image, Pdf().page("").to_bytes())
    else:
        make.picture(tmp_path / name / image, (400, 600))
    [warning] = warnings_of_import(server, tmp_path / name)
    assert image in warning and f"the scan that {ocr} was made from" in warning
