"""What a reader does on the site."""

from selenium.webdriver.common.keys import Keys

from support.correcting import PASSWORD
from support.program import PROJECT


def follow(browser, element):
    """Clicks, and waits for the next page."""
    browser.driver.execute_script("window.isOld = true")
    element.click()
    wait_for_next_page(browser)


def wait_for_next_page(browser):
    browser.wait(lambda: browser.driver.execute_script(
        "return !window.isOld && document.readyState == 'complete'"))


def press(browser, text):
    follow(browser, browser.with_text("main a, main button", text))


def fill(browser, **values):
    for name, value in values.items():
        field = browser.one(f"main [name={name}]")
        field.clear()
        field.send_keys(value)


def sign_in(browser, name):
    fill(browser, name=name, password=PASSWORD)
    press(browser, "Sign in")


def search(browser, server, query):
    browser.open(server.url)
    fill(browser, q=query)
    press(browser, "Search")


def retype(field, text):
    field.send_keys(Keys.CONTROL, "a")
    field.send_keys(text, Keys.ENTER)


def wait_for_status(browser, text):
    browser.wait(lambda: text in browser.text("#status"))


def serious_faults(browser):
    """What axe-core finds. Mirador's own markup is not ours to mend."""
    browser.driver.execute_script((PROJECT / "node_modules/axe-core/axe.min.js").read_text())
    found = browser.driver.execute_async_script(
        "axe.run({exclude: ['#viewer']}, {preload: false, resultTypes: ['violations']})"
        ".then(result => arguments[0](result.violations))")
    return [(fault["id"], fault["nodes"][0]["html"]) for fault in found
            if fault["impact"] in ("serious", "critical")]


def is_too_wide(browser):
    return browser.driver.execute_script(
        "return document.documentElement.scrollWidth > document.documentElement.clientWidth")
