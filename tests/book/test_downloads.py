"""The notebooks that readers get, as they are before a run."""

import re
from urllib.parse import unquote

import nbformat
import pytest

from tools import contents, downloads, notebooks
from tools.cells import readers_notebook
from tools.targets import LISTING, Book

every_page = pytest.mark.parametrize("page", contents.pages())
NAMES = downloads.listed_names()


@pytest.fixture(scope="module")
def made(book):
    return {p: nbformat.reads(downloads.for_binder(book, p), as_version=4) for p in book.numbers}


def prose(notebook):
    text = "\n\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    return LISTING.sub("", text)


def test_the_files_list_in_the_order_of_the_chapters(book):
    assert list(NAMES.values()) == sorted(NAMES.values())
    assert all(NAMES[page].startswith(f"{n:02}-") for page, n in book.numbers.items() if n)


@every_page
def test_no_myst_is_left(made, page):
    nbformat.validate(made[page])
    assert not re.findall(r"(?<!`)\{[\w:]+\}`.*|[`:]{3}\{.*|^:.*|\0.*", prose(made[page]), re.M)


@every_page
def test_links_lead_to_a_heading_in_a_notebook_and_on_to_the_next(made, page):
    by_name = {NAMES[name]: notebook for name, notebook in made.items()} | {"": made[page]}
    text = re.sub(r"`.+?`|\$.+?\$(?!\$)", "", prose(made[page]).replace("$$", "$"))
    for name, anchor in re.findall(r"\]\((?!https?://)([^)#]*)#?([^)]*)\)", text):
        headings = re.findall(r"^#+ (.*)", re.sub("[`*]", "", prose(by_name[name])), re.M)
        assert not anchor or unquote(anchor) in [each.replace(" ", "-") for each in headings]
    for following in contents.pages()[contents.pages().index(page) + 1 :][:1]:
        assert re.match(rf"## Next: \[.+\]\({NAMES[following]}\)", made[page].cells[-1].source)


@every_page
def test_each_exercise_has_an_empty_cell_and_a_folded_solution(made, page):
    cells = made[page].cells
    empty = [k for k, cell in enumerate(cells) if not cell.source]
    assert len(empty) == contents.source(page).read_text("utf-8").count("\n```{exercise}")
    for k in empty:
        assert cells[k].cell_type == "code"
        assert cells[k + 1].source.startswith("#### Solution to Exercise")
        assert cells[k + 1].metadata["jp-MarkdownHeadingCollapsed"]


@every_page
def test_what_the_website_hides_starts_folded(made, page):
    for cell in made[page].cells:
        if notebooks.has_tag(cell, "hide-input", "remove-input", "remove-cell", "prose"):
            assert cell.metadata.jupyter.source_hidden


def test_notebooks_that_may_hold_work_are_not_replaced(tmp_path, monkeypatch):
    (tmp_path / "00-index.ipynb").write_text("mine")
    monkeypatch.setattr("sys.argv", ["downloads", "--out", str(tmp_path)])
    with pytest.raises(SystemExit, match="may hold your work"):
        downloads.main()
    assert (tmp_path / "00-index.ipynb").read_text() == "mine"


SAMPLE = r"""# Sample

```{code-cell} ipython3
:tags: [parameters]

sigma = 1.2
```

```{prf:lemma} a title
:nonumber:
:label: first

By {cite:t}`doucet2015`, and `{eq}` stays,

$$
a
= b
$$ (same)
```

So {eq}`same` and {prf:ref}`Lemma 1 <first>` give $\sigma^{2}$ = {eval}`f"{sigma**2:.2f}"`.
"""


def sample(root, text=SAMPLE):
    (root / "chapters" / "reference").mkdir(parents=True)
    bibliography = "chapters/reference/references.bib"
    (root / bibliography).write_bytes((contents.ROOT / bibliography).read_bytes())
    (root / "_toc.yml").write_text("root: chapters/index")
    (root / "chapters" / "index.md").write_text(text, encoding="utf-8")
    return readers_notebook(Book(root), "index", ["1.44"], downloads.among_files({}, "index"))


def test_a_sample_reads_as_it_should(tmp_path):
    text = prose(sample(tmp_path))
    assert "> **Lemma** (a title)\n" in text
    assert "> By [Doucet et al. (2015)](https://doi.org/10.1093/biomet/asu075), and `{eq}`" in text
    assert r"> $$a = b \tag{1}$$" in text
    assert r"So [(1)](#Sample) and [Lemma 1](#Sample) give $\sigma^{2}$ = 1.44." in text
    assert "- Doucet, Pitt, Deligiannidis, Kohn (2015). [Efficient implementation of Markov" in text


def test_a_parameter_that_only_the_prose_uses_shows_when_it_changes(tmp_path):
    notebook = sample(tmp_path)
    assert notebooks.printed_text(notebooks.run(notebook)) == [[], []]
    _, (shown,) = notebooks.printed_text(notebooks.run(notebook, {"sigma": 2}))
    assert shown["text/markdown"].endswith(r"give $\sigma^{2}$ = 4.00.")


@pytest.mark.parametrize(("old", "new"), [("{prf:ref}", "{term}"), ("{prf:lemma}", "{margin}")])
def test_myst_that_a_notebook_cannot_show_is_refused(tmp_path, old, new):
    with pytest.raises(ValueError, match=f"cannot show.*{new}"):
        sample(tmp_path, SAMPLE.replace(old, new))
