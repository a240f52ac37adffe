"""Serve a built site on loopback, and find a Chromium to open it with."""

import os
import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import Browser, Page, Playwright, ViewportSize, sync_playwright

DESKTOP: ViewportSize = {"width": 1280, "height": 900}
PHONE: ViewportSize = {"width": 375, "height": 740}


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def serve(folder: Path) -> Iterator[str]:
    """Serve `folder` on a free port, and give its address."""
    handler = partial(_QuietHandler, directory=str(folder))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def find_chromium(playwright: Playwright) -> str | None:
    """The program that CHROMIUM names, or else one on the path, or else Playwright's own."""
    usual = ["chromium", "chromium-browser", "google-chrome", playwright.chromium.executable_path]
    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else usual
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright: Playwright) -> Browser:
    chromium = find_chromium(playwright)
    if not chromium:
        raise SystemExit("Chromium was not found: install it, or set CHROMIUM to its path")
    return playwright.chromium.launch(executable_path=chromium)


def open_page(page: Page, url: str) -> None:
    """Load a page, and wait until its maths is typeset."""
    page.goto(url)
    page.evaluate(
        "async () => { await window.MathJax?.startup?.promise; await document.fonts.ready }"
    )


def unfold(page: Page, selector: str = "article details") -> None:
    """Open the solutions, and the folded cells that match `selector`."""
    page.evaluate(
        """selector => {
            document.querySelectorAll(selector).forEach(fold => fold.open = true);
            document.querySelectorAll(".toggle-hidden > .admonition-title").forEach(t => t.click());
        }""",
        selector,
    )


if __name__ == "__main__":
    with sync_playwright() as playwright:
        print(find_chromium(playwright) or sys.exit("Chromium was not found."))
