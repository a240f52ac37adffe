"""The website's files: links, pictures and downloads."""

import re
from functools import cache
from urllib.parse import unquote, urlsplit
from zipfile import ZipFile

import nbformat
import pytest
from bs4 import BeautifulSoup

from tools import contents, downloads, notebooks

every_page = pytest.mark.parametrize("name", contents.pages())


@cache
def parse(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def test_every_chapter_is_in_the_table_of_contents():
    files = set(contents.CHAPTERS.rglob("*.md"))
    files -= set(contents.CHAPTERS.rglob(".ipynb_checkpoints/*"))
    assert files == set(map(contents.source, contents.pages()))


@every_page
def test_links_inside_the_book_lead_somewhere(site, name):
    """Sphinx checks the links in prose, but not those that a cell prints."""
    path = site / "chapters" / f"{name}.html"
    for link in parse(path).select("a[href]"):
        url = urlsplit(link["href"])
        if url.scheme:
            continue
        target = (path.parent / unquote(url.path)).resolve() if url.path else path
        assert target.is_file(), link
        assert not url.fragment or parse(target).find(id=unquote(url.fragment)), link


@every_page
def test_every_picture_has_alt_text(site, name):
    for picture in parse(site / "chapters" / f"{name}.html").select("article img"):
        # Without alt text, Sphinx puts the file's name there.
        assert len(picture.get("alt", "").split()) >= 3, picture


@pytest.mark.parametrize("name", contents.notebooks())
def test_every_chapter_can_be_downloaded_with_its_outputs(site, book, name):
    """The download has the very code that the other tests run, and a standard kernel."""
    path = site / "chapters" / f"{name}.html"
    link = parse(path).select_one("a[href$='.ipynb']")
    assert link["href"].endswith(f"/chapters/{name}.ipynb")
    download = nbformat.read(path.parent / link["href"], as_version=4)
    nbformat.validate(download)
    assert download.metadata.kernelspec.name == "python3"
    assert "pip install" in download.cells[0].source
    cells = [c for c in notebooks.code_cells(download) if c.execution_count]
    sources = [cell.source.strip() for cell in book.cells[name] if cell.cell_type == "code"]
    assert all(c.source.strip().endswith(code) for c, code in zip(cells, sources, strict=True))
    assert any(cell.outputs for cell in cells) or any(
        notebooks.has_tag(cell, "prose") for cell in download.cells
    )


def test_the_archive_has_every_page_in_order(site):
    path = site / "chapters" / "index.html"
    with ZipFile(path.parent / parse(path).select_one("a[href$='.zip']")["href"]) as archive:
        names = sorted(archive.namelist())
    assert names == [f"notebooks/{name}" for name in downloads.listed_names().values()]


@every_page
def test_a_notebook_numbers_and_links_things_as_the_website_does(site, book, name):
    page = parse(site / "chapters" / f"{name}.html")
    assert [n.text.strip() for n in page.select("figure .caption-number")] == book.figures[name]
    for label, target in book.labels.items():
        if target.page == name and target.name.startswith("("):
            assert page.find(id=f"equation-{label}").select_one(".eqno").text[:-1] == target.name
        elif target.page == name and target.name.startswith("Exercise"):
            assert page.find(id=label).select_one(".caption-number").text.strip() == target.name
    address = downloads.on_website("https://github.com/OWNER/NAME", here="")
    for target in book.headings.values():
        if target.page == name:
            assert page.find(id=urlsplit(address(target)).fragment), target


@every_page
def test_a_chapter_states_its_reading_time_as_its_notebook_does(site, book, name):
    stated = [p.text for p in parse(site / "chapters" / f"{name}.html").select(".reading-time")]
    notebook = (site / "_sources" / "chapters" / f"{name}.ipynb").read_text(encoding="utf-8")
    assert stated == re.findall(r"About \d+ minutes to read[^*]*", notebook)
    assert len(stated) == bool(book.numbers[name])
