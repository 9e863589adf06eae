import pytest

from support.browser import chromium
from support.program import FOR_EUROPEANA, Recto


@pytest.fixture(scope="module")
def running_browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def browser(running_browser):
    """Fails the test if any page logged an error or made a request that failed."""
    yield running_browser
    errors = running_browser.errors()
    running_browser.driver.delete_all_cookies()
    running_browser.open("about:blank")
    running_browser.errors()
    assert errors == []


@pytest.fixture(scope="module")
def beaver_county(shared, tmp_path_factory):
    with Recto(tmp_path_factory.mktemp("beaver") / "data") as recto:
        recto.import_(shared / "corpus/newspaper-beaver-county", *FOR_EUROPEANA)
        yield recto.serve()
