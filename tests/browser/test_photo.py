"""Searching by photo, and keeping the picture."""

import pytest

from bench.made_pictures import photograph, picture
from support import make
from support.correcting import PASSWORD, Corrector

pytestmark = pytest.mark.unsanitized


def test_a_photo_finds_its_record_and_is_saved(browser, recto, tmp_path):
    (tmp_path / "altar").mkdir()
    picture(1).save(tmp_path / "altar/1.png")
    recto.import_(tmp_path / "altar")
    recto.run("index", "--visual")
    server = Corrector(recto, recto.serve(), "ann", "reader").server
    browser.open(f"{server.url}/sign-in")
    browser.one("[name=name]").send_keys("ann")
    browser.one("[name=password]").send_keys(PASSWORD + "\n")
    browser.click("a", "Search by photo")
    browser.one("[name=img]").send_keys(
        str(make.write(tmp_path / "a.jpg", photograph(picture(1), 2)))
    )
    browser.click("#photo button", "Search")
    browser.with_text(".hits li", "Recognised")
    assert "altar" in browser.text(".hits h2").lower()
    browser.click("summary", "Save this picture")
    browser.click("button", "Save")
    browser.click(".saved a", "Search by photo")
    browser.wait(lambda: browser.one("img.sent").get_property("naturalWidth") > 100)
