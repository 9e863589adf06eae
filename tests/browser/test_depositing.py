"""The admin's form for deposits."""

import pytest

from support import deposits, make
from support.correcting import PASSWORD, Corrector

pytestmark = pytest.mark.unsanitized


def test_a_package_is_sent_and_its_record_appears(browser, recto, tmp_path):
    server = Corrector(recto, recto.serve(), "ann", "admin").server
    browser.open(f"{server.url}/sign-in?next=/admin/deposits")
    browser.one("[name=name]").send_keys("ann")
    browser.one("[name=password]").send_keys(PASSWORD + "\n")
    browser.one("[name=package]").send_keys(
        str(make.write(tmp_path / "sheet.tar", deposits.specimen())))
    browser.click("button", "Deposit")
    browser.with_text("#queue a", "ann-sheet")
    assert "REPLICA_OK" in browser.text("#queue") and browser.text("#status") == "Received."
