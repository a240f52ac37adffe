"""Open a built page's download in JupyterLab, and photograph it."""

import argparse
import io
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil
from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

from tools.browser import DESKTOP, launch
from tools.contents import SITE, page_name
from tools.screenshots import save_slices

PATIENCE = 300  # seconds, for a server to start or a notebook to run on a busy machine
OPTIONS = [
    "--no-browser",
    "--ip=127.0.0.1",
    "--port=0",
    "--allow-root",  # CI's containers have no other user
    "--expose-app-in-browser",
    # These three would ask the internet for news and for extensions.
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.news_url=None",
    "--LabApp.extension_manager=readonly",
]
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false"},
    "docmanager-extension/plugin": {"autosave": False},  # it could race with our own save
    "notebook-extension/tracker": {"windowingMode": "none"},  # draw the cells out of view too
}
PANEL = "window.jupyterapp?.shell.currentWidget"


@dataclass(frozen=True)
class Lab:
    address: str
    token: str
    process: psutil.Process

    def open(self, browser: Browser, path: str) -> Page:
        """Open a notebook, and wait for its kernel."""
        page = browser.new_page(viewport=DESKTOP)
        page.set_default_timeout(PATIENCE * 1000)
        page.goto(f"{self.address}lab/tree/{path}?token={self.token}")
        wait_until_open(page, path)
        return page


def wait_until_open(page: Page, path: str) -> None:
    ready = f"{PANEL}.sessionContext.session?.kernel?.status === 'idle'"
    page.wait_for_function(f"path => {PANEL}?.context?.path === path && {ready}", arg=path)
    page.locator(".jp-Notebook h1:visible").wait_for()


@contextmanager
def jupyterlab(folder: Path) -> Iterator[Lab]:
    """Serve `folder` on loopback, with none of the user's settings and no notebook trusted."""
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        for name, values in SETTINGS.items():
            path = home / "lab" / "user-settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(json.dumps(values))
        places = {f"JUPYTER_{kind}_DIR": scratch for kind in ("CONFIG", "DATA", "RUNTIME")}
        command = [sys.executable, "-m", "jupyterlab", *OPTIONS]
        with open(home / "log", "w") as log:
            server = subprocess.Popen(command, cwd=folder, env=os.environ | places, stderr=log)
        try:
            info = _wait_for(server, home)
            yield Lab(info["url"], info["token"], psutil.Process(server.pid))
        finally:
            server.terminate()  # it stops its kernels first
            with suppress(subprocess.TimeoutExpired):
                server.wait(30)
            server.kill()
            server.wait()


def _wait_for(server: subprocess.Popen, home: Path) -> dict[str, str]:
    deadline = time.monotonic() + PATIENCE
    while server.poll() is None and time.monotonic() < deadline:
        with suppress(FileNotFoundError, json.JSONDecodeError):
            return json.loads((home / f"jpserver-{server.pid}.json").read_text())
        time.sleep(0.2)
    raise RuntimeError(f"JupyterLab did not start:\n{(home / 'log').read_text()}")


def run_all(page: Page) -> None:
    """Run every cell, as the menu does, and save the notebook."""
    run = "jupyterapp.commands.execute('notebook:run-all-cells')"
    for action in run, f"{PANEL}.context.save()":
        # To await it in `evaluate` would have no time limit.
        page.evaluate(f"window.done = false; void {action}.finally(() => window.done = true)")
        page.wait_for_function("window.done")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.lab", description=__doc__)
    parser.add_argument("page", type=page_name)
    parser.add_argument("--out", type=Path, default=SITE.parent / "preview", help="as for build")
    parser.add_argument("--run", action="store_true", help="run every cell first")
    parser.add_argument("--solutions", action="store_true", help="open the solutions")
    arguments = parser.parse_args()
    download = arguments.out / "html" / "_sources" / "chapters" / f"{arguments.page}.ipynb"
    if not download.exists():
        raise SystemExit(f"{arguments.page} is not in {arguments.out}: build it first")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        shutil.copy(download, folder)
        with jupyterlab(Path(folder)) as lab:
            page = lab.open(launch(playwright), download.name)
            if arguments.run:
                run_all(page)
            if arguments.solutions:
                page.evaluate("jupyterapp.commands.execute('notebook:expand-all-headings')")
            page.wait_for_timeout(3000)  # maths is typeset in idle moments
            cells = page.locator(".jp-Notebook .jp-WindowedPanel-viewport")
            height = cells.evaluate("cells => cells.scrollHeight")
            page.set_viewport_size({"width": DESKTOP["width"], "height": height + 400})
            page.locator(".jp-Notebook h1:visible").scroll_into_view_if_needed()  # a run ends below
            page.wait_for_timeout(3000)
            picture = Image.open(io.BytesIO(page.locator(".jp-NotebookPanel").screenshot()))
    (arguments.out / "screenshots").mkdir(exist_ok=True)
    save_slices(picture, 2, arguments.out / "screenshots" / f"{download.stem}-lab")


if __name__ == "__main__":
    main()
