"""Write every page as a notebook, named so that the files list in order. Binder runs this."""

import argparse
import posixpath
import re
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote
from zipfile import ZIP_DEFLATED, ZipFile

import nbformat
from nbformat import NotebookNode

from tools.cells import readers_notebook
from tools.contents import ROOT, chapter_numbers
from tools.notebooks import committed_numbers
from tools.targets import Book, Target

FOLDER, ARCHIVE = "notebooks", "notebooks.zip"
HOW_TO_RUN = (
    "> **To run this notebook,** {install}choose *Run*, then *Run All Cells*. Its first cell of "
    "code holds parameters that you can change. Click a folded cell, or the arrow beside a "
    "solution, to open it.{links}\n"
)


def listed_names(root: Path = ROOT) -> dict[str, str]:
    """Each page's file, such as 07-theorem.ipynb. Pages with no number follow the chapters."""
    numbers = chapter_numbers(root)
    first, *rest = numbers
    order = [first, *sorted(rest, key=lambda page: numbers[page] is None)]
    return {page: f"{k:02}-{posixpath.basename(page)}.ipynb" for k, page in enumerate(order)}


def among_files(names: dict[str, str], here: str) -> Callable[[Target], str]:
    """Links for a notebook that lies beside the others."""

    def address(target: Target) -> str:
        anchor = "#" + quote(re.sub(r"[`*]", "", target.heading).replace(" ", "-"))
        if target.page == here and target.heading:
            return anchor
        return names[target.page] + anchor * bool(target.heading)

    return address


def on_website(repository: str, here: str) -> Callable[[Target], str]:
    """Links for a notebook that is alone. The workflow publishes the book on GitHub Pages."""
    owner, name = repository.split("/")[-2:]

    def address(target: Target) -> str:
        if target.page == here and target.heading:
            return among_files({}, here)(target)
        anchor = re.sub(r"[^a-z0-9]+", "-", target.heading.lower()).lstrip("-0123456789")
        page = f"https://{owner.lower()}.github.io/{name}/chapters/{target.page}.html"
        return page + f"#{anchor.rstrip('-')}" * bool(anchor)

    return address


def how_to_run(repository: str | None, alone: bool) -> str:
    install = '`pip install ".[arviz,dask]"`, in a copy of the book\'s repository'
    if repository:
        install = f'`pip install "pmlib[arviz,dask] @ git+{repository}"`'
    links = " Its links to other chapters need their notebooks in the same folder."
    return HOW_TO_RUN.format(
        install=f"install pmlib with {install}. Then ", links=links * (alone and not repository)
    )


def executed_by_build(site: Path, page: str) -> NotebookNode | None:
    """The page as the build ran it, with its record. A page with no code has none."""
    path = site.parent / "jupyter_execute" / "chapters" / f"{page}.ipynb"
    return nbformat.read(path, as_version=4) if path.exists() else None


def write_for_site(book: Book, site: Path, repository: str | None, only: list[str]) -> None:
    """Each page's download, with its outputs, and an archive of them all."""
    listed = listed_names(book.root)
    plain = {page: f"{posixpath.basename(page)}.ipynb" for page in book.numbers}
    with ZipFile(site / ARCHIVE, "w", ZIP_DEFLATED) as archive:
        for page in only or book.numbers:
            run = executed_by_build(site, page)
            numbers = run.metadata.record.numbers if run else []
            links = on_website(repository, page) if repository else among_files(plain, page)
            alone, together = (
                _made(book, page, numbers, address, how_to_run(repository, lone) * bool(run), run)
                for address, lone in [(links, True), (among_files(listed, page), False)]
            )
            (site / "_sources" / "chapters" / f"{page}.ipynb").write_text(alone, encoding="utf-8")
            archive.writestr(f"{FOLDER}/{listed[page]}", together)


def for_binder(book: Book, page: str) -> str:
    """A page with no outputs. The numbers in its prose are the committed ones."""
    has_code = any(cell.cell_type == "code" for cell in book.cells[page])
    preface = HOW_TO_RUN.format(install="", links="") * has_code
    links = among_files(listed_names(book.root), page)
    return _made(book, page, committed_numbers(page), links, preface, None)


def _made(
    book: Book,
    page: str,
    numbers: list[str],
    address: Callable[[Target], str],
    preface: str,
    run: NotebookNode | None,
) -> str:
    try:
        return nbformat.writes(readers_notebook(book, page, numbers, address, preface, run))
    except ValueError as error:
        raise ValueError(f"{page} cannot be made into a notebook: {error}") from None


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.downloads", description=__doc__)
    parser.add_argument("--out", type=Path, default=FOLDER, help=f"default: {FOLDER}")
    folder, book = parser.parse_args().out, Book()
    if any(folder.glob("*.ipynb")):
        raise SystemExit(f"{folder} has notebooks that may hold your work: choose another --out")
    texts = {name: for_binder(book, page) for page, name in listed_names().items()}
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    print(f"Wrote {len(texts)} notebooks to {folder}")


if __name__ == "__main__":
    main()
