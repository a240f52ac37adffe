"""The built website, served on loopback and opened in headless Chromium."""

import os

import pytest
from playwright.sync_api import sync_playwright

from tools import contents
from tools.browser import DESKTOP, find_chromium, open_page, serve
from tools.targets import Book


def missing(reason):
    if os.environ.get("PMLIB_REQUIRE_BROWSER"):
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def book():
    return Book()


@pytest.fixture(scope="session")
def site():
    if not (contents.SITE / "chapters" / "index.html").exists():
        missing("The website is not built, so it was not tested: run `make book`.")
    return contents.SITE


@pytest.fixture(scope="module")
def address(site):
    with serve(site) as address:
        yield address


# Playwright holds an event loop while it is open, so it must not outlast these tests.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        chromium = find_chromium(playwright)
        if not chromium:
            missing("Chromium is missing, so the browser tests did not run: install it.")
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def faults():
    """What has gone wrong in the browser. A test that leaves anything here fails."""
    faults = []
    yield faults
    assert not faults


@pytest.fixture
def visit(browser, address, faults):
    """Open a page of the book, noting outside requests, missing files and script errors."""
    context = browser.new_context(viewport=DESKTOP, reduced_motion="reduce")
    context.set_default_timeout(180_000)

    def refuse(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    context.route(lambda url: not url.startswith(f"{address}/"), refuse)
    context.on("response", lambda r: r.status >= 400 and faults.append(f"missing: {r.url}"))
    context.on("weberror", lambda event: faults.append(f"script error: {event.error}"))

    def visit(name, viewport=DESKTOP, theme="light"):
        page = context.new_page()
        page.emulate_media(color_scheme=theme)
        page.set_viewport_size(viewport)
        open_page(page, f"{address}/chapters/{name}.html")
        return page

    yield visit
    context.close()
