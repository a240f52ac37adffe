"""A reader's notebooks in a real JupyterLab, which has no MyST extension."""

import os
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import nbformat
import pytest
from packaging.requirements import Requirement
from playwright.sync_api import expect

from tools import contents, downloads, notebooks
from tools.lab import jupyterlab, run_all, wait_until_open
from tools.meter import BINDER_MEGABYTES

BINDER = contents.ROOT / ".binder"
expect.set_options(timeout=180_000)


def set_up_as_binder_does(folder):
    """Run postBuild, less its pip: the tests' environment has those pins already."""
    lines = (BINDER / "postBuild").read_text().splitlines()
    script = "\n".join(line for line in lines if " pip install " not in line)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "PYTHONPATH": str(contents.ROOT)}
    subprocess.run(["bash", "-c", script], cwd=folder, env=environment, check=True)


def test_the_tests_have_what_binder_asks_for():
    for line in (BINDER / "requirements.txt").read_text().splitlines():
        # Binder has an older Notebook, which would hold JupyterLab back. We do not open it.
        if not line.startswith(("#", "notebook")):
            assert version(Requirement(line).name) in Requirement(line).specifier


# One test, because a server and a first page take longer than all that is done with them.
@pytest.mark.skipif(not shutil.which("bash"), reason="bash is missing")
def test_a_reader_runs_a_chapter_in_binder_and_opens_a_download(site, browser, tmp_path):
    set_up_as_binder_does(tmp_path)
    shutil.copy(site / "_sources" / "chapters" / "index.ipynb", tmp_path)
    names = downloads.listed_names()
    with jupyterlab(tmp_path) as lab:
        page = lab.open(browser, f"notebooks/{names['why-this-noise']}")
        page.set_default_timeout(0)  # pytest's own limit applies
        run_and_read_a_chapter(page, tmp_path / "notebooks" / names["why-this-noise"])
        following = contents.pages()[contents.pages().index("why-this-noise") + 1]
        page.locator(".jp-Notebook h2", has_text="Next:").get_by_role("link").first.click()
        wait_until_open(page, f"notebooks/{names[following]}")
        try_the_explorer(page)
        server = lab.process.memory_info().rss / 1e6
    # The build has recorded each chapter's peak, so none has to run again.
    for name in contents.notebooks():
        kernel = downloads.executed_by_build(site, name).metadata.record.megabytes
        assert 20 < kernel < BINDER_MEGABYTES - server, name


def run_and_read_a_chapter(page, path):
    run_all(page)
    cells = [cell for cell in notebooks.code_cells(nbformat.read(path, 4)) if cell.source]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    assert not [out for cell in cells for out in cell.outputs if out.output_type == "error"]
    notebook = page.locator(".jp-Notebook")
    expect(notebook.locator(".jp-RenderedImage img").first).to_be_visible()
    expect(notebook.locator("mjx-container").first).to_be_visible()
    expect(notebook.locator("mjx-merror")).to_have_count(0)
    expect(notebook.locator(".jp-InputPlaceholder", has_text="# Set-up").first).to_be_visible()

    # The solutions have run, and are still folded.
    solution = notebook.locator(".jp-Cell", has_text="Solution to Exercise").first
    answer = solution.locator("+ .jp-Cell")
    expect(answer).to_be_hidden()
    solution.locator(".jp-showHiddenCellsButton").click()
    expect(answer).to_be_visible()


def try_the_explorer(page):
    """Jupyter does not trust a download, so it shows a still until the notebook is run."""
    page.evaluate("void jupyterapp.commands.execute('docmanager:open', {path: 'index.ipynb'})")
    wait_until_open(page, "index.ipynb")
    still, slider = page.locator(".still img"), page.locator("input[type=range]").first
    expect(still).to_be_visible()
    assert still.evaluate("picture => picture.naturalWidth") > 100
    expect(slider).to_be_hidden()
    run_all(page)
    slider.fill("0")
    expect(page.locator("[data-show=sigma]")).to_have_text("0.30")
    expect(still).to_have_count(0)
