"""A newspaper in Mirador, on its record page."""

import re

import pytest

pytestmark = pytest.mark.unsanitized


def wait_for_tiles(browser, image):
    tile = re.compile(rf"/iiif/3/{image}/\d+,\d+,\d+,\d+/")
    browser.wait(lambda: any(tile.search(url) for url, _ in browser.requests()))


def read_issue(browser, server, issue, first_line, article, its_page):
    browser.open(f"{server.url}/records/{issue}")
    wait_for_tiles(browser, f"{issue}-p1")

    browser.click("[role=treeitem] div", article)
    wait_for_tiles(browser, f"{issue}-p{its_page}")
    assert f"{its_page} of " in browser.text(".mirador-canvas-count")

    browser.click("button[aria-label=Annotations]")
    browser.with_text("[role=menuitem]", first_line)
    assert len(browser.all("[role=menuitem]")) == len(
        server.json(f"/presentation/3/{issue}/pages/{its_page}/text")["items"])

    for url, status in browser.requests():
        assert url.startswith(server.url) and status == 200, url


def test_a_real_issue(browser, beaver_county):
    issue = "sn85058040-19160512"
    ranges = beaver_county.json(f"/presentation/3/{issue}/manifest")["structures"][0]["items"]
    assert ranges[-1]["label"] == {"none": ["Local News"]}
    read_issue(browser, beaver_county, issue, "Reports from various", "Local News", 10)


def test_the_example(browser, examples):
    read_issue(browser, examples, "saltmere-courier-18710512", "wheat", "Markets", 2)


def test_searching(browser, examples):
    browser.open(f"{examples.url}/records/saltmere-courier-18710512")
    wait_for_tiles(browser, "saltmere-courier-18710512-p1")
    browser.click("button[aria-label=Search]")
    browser.one("input[id^=search-]").send_keys("whea")
    browser.click("[role=option]", "wheat")
    browser.click("li strong", "wheat")
    wait_for_tiles(browser, "saltmere-courier-18710512-p2")
