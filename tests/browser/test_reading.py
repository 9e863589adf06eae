"""From a search to a correction and back, as a reader goes."""

import pytest
from selenium.webdriver.common.keys import Keys

from support import make, site
from support.correcting import Corrector, page_text
from support.program import PROJECT
from support.search import found

pytestmark = pytest.mark.unsanitized


def go_through(browser, recto, word):
    server = recto.serve()
    Corrector(recto, server)
    site.search(browser, server, word)
    assert browser.text(".hits mark").lower() == word
    browser.wait(lambda: browser.one(".hits .marked img").get_property("naturalWidth") > 0)
    site.follow(browser, browser.one(".hits h2 a"))

    assert word in browser.text(".is-current mark").lower()
    browser.wait(lambda: browser.driver.execute_script("""
        const scan = document.getElementById('scan').getBoundingClientRect();
        return [...document.querySelectorAll('.hit-box')].map(box => box.getBoundingClientRect())
            .some(box => box.width > 25 && box.top > scan.top && box.bottom < scan.bottom
                         && box.left > scan.left && box.right < scan.right)"""))
    site.follow(browser, browser.one("header a[href*=sign-in]"))
    site.sign_in(browser, "ann")
    browser.click("#lines li mark")
    site.press(browser, "Correct the text")

    field = browser.one(".is-current input")
    before = field.get_property("value")
    assert word in before.lower()
    site.retype(field, before + " zeppelin")
    site.wait_for_status(browser, "Saved.")
    assert browser.driver.switch_to.active_element != field
    editor = browser.driver.current_url
    site.search(browser, server, "zeppelin")
    assert browser.text(".hits mark") == "zeppelin"

    browser.open(editor)
    browser.one("#show-history").click()
    assert browser.text("#history ins") == "zeppelin"
    site.follow(browser, browser.one("#history button"))
    site.wait_for_status(browser, "Undone.")
    site.search(browser, server, "zeppelin")
    assert "Nothing was found" in browser.text("main")


def test_the_examples(browser, recto):
    recto.import_(PROJECT / "examples/saltmere-courier")
    go_through(browser, recto, "wheat")


def test_a_real_newspaper(browser, recto, shared):
    recto.import_(shared / "corpus/newspaper-beaver-county")
    go_through(browser, recto, "russian")


@pytest.fixture
def ann(browser, recto, tmp_path):
    """Signed in, with the editor open."""
    recto.import_(make.book(tmp_path / "book", "one\ntwo\nthree"))
    ann = Corrector(recto, recto.serve())
    browser.open(f"{ann.server.url}/sign-in?next=/records/book/pages/1/correct")
    site.sign_in(browser, "ann")
    yield ann
    browser.open("about:blank")


def test_adding_and_deleting(browser, ann):
    browser.all("#lines input")[2].click()
    browser.one("#add").click()
    site.retype(browser.driver.switch_to.active_element, "four")
    site.wait_for_status(browser, "Saved.")
    browser.one("#lines input").click()
    browser.one("#delete").click()
    site.wait_for_status(browser, "Deleted.")
    assert page_text(ann.server, "book") == "two\nthree\nfour\n"


def test_a_conflict_keeps_what_was_typed(browser, ann):
    ann.correct("book", 1, 1, "theirs")
    field = browser.one("#lines input")
    site.retype(field, "mine")
    site.wait_for_status(browser, "changed this line to “theirs”")
    assert field.get_property("value") == "mine" and found(ann.server, "mine") == []
    field.send_keys(Keys.ENTER)
    site.wait_for_status(browser, "Saved.")
    assert page_text(ann.server, "book").startswith("mine\n")


def test_so_do_a_lost_connection_and_a_lost_sign_in(browser, ann):
    browser.wait(lambda: browser.one(".zoom").is_displayed())
    browser.driver.set_network_conditions(offline=True, latency=0, throughput=-1)
    site.retype(browser.one("#lines input"), "mine")
    site.wait_for_status(browser, "cannot be reached")
    browser.driver.delete_network_conditions()
    browser.driver.delete_all_cookies()
    browser.one("#lines input").send_keys(Keys.ENTER)
    site.wait_for_status(browser, "no longer signed in")
    assert browser.one("#sign-in").is_displayed()
    assert [error for error in browser.errors() if "Failed to load resource" not in error] == []

    browser.open(f"{ann.server.url}/sign-in?next=/records/book/pages/1/correct")
    site.sign_in(browser, "ann")
    browser.one(".is-unsaved input").send_keys(Keys.ENTER)
    site.wait_for_status(browser, "Saved.")
    assert page_text(ann.server, "book").startswith("mine\n")
