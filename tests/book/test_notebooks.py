"""Every chapter as a notebook: its conventions, its printed numbers and its parameters."""

import ast
import re
import subprocess
import sys

import nbformat
import pytest

from tools import contents, downloads, notebooks

every_chapter = pytest.mark.parametrize("page", contents.notebooks())
ALWAYS_BY_NBVAL = ("index", "theorem", "why-this-noise")  # a few seconds each


def nbval(notebook, printed, folder):
    """Run nbval on a notebook, against the given printed text."""
    nbformat.write(notebooks.with_outputs(notebook, printed), folder / "chapter.ipynb")
    masks = [f"regex: {pattern}\nreplace: {text}\n" for pattern, text in notebooks.MASKS.items()]
    # nbval reads this file in the locale's encoding, so it is kept to ASCII.
    (folder / "masks.cfg").write_bytes("".join(masks).encode("ascii", "backslashreplace"))
    options = ["--nbval", "--nbval-current-env", "--nbval-sanitize-with=masks.cfg"]
    command = [sys.executable, "-m", "pytest", "-q", *options, "chapter.ipynb"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@every_chapter
def test_the_first_cell_holds_parameters_that_the_chapter_uses(page):
    first, *rest = notebooks.code_cells(notebooks.read_chapter(contents.source(page)))
    assert "parameters" in first.metadata.get("tags", [])
    statements = ast.parse(first.source).body
    assert all(isinstance(statement, ast.Assign) for statement in statements)
    nodes = [node for cell in rest for node in ast.walk(ast.parse(cell.source))]
    read = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Load)}
    assert {ast.unparse(statement.targets[0]) for statement in statements} <= read


@every_chapter
def test_every_check_says_what_its_failure_means(book, page):
    cells = [ast.parse(cell.source) for cell in book.cells[page] if cell.cell_type == "code"]
    checks = [node for cell in cells for node in ast.walk(cell) if isinstance(node, ast.Assert)]
    for check in checks:
        texts = ast.walk(check.msg) if check.msg else []
        words = " ".join(str(text.value) for text in texts if isinstance(text, ast.Constant))
        assert len(words.split()) >= 4, f"give this a message in words: {ast.unparse(check)}"


def test_figures_take_their_colours_by_quantity():
    by_hue = re.compile(r"\b(BLUE|ORANGE|GREEN|RED|PURPLE|SKY|GREY)\b|\bcolor=[\"']")
    figures = set((contents.ROOT / "pmlib" / "paper" / "figures").glob("*.py"))
    sources = [*map(contents.source, contents.notebooks()), *figures]
    assert [path.name for path in sources if by_hue.search(path.read_text("utf-8"))] == ["style.py"]


def printed_by_a_current_build(page):
    """What the build's run of a chapter printed, unless anything has changed since."""
    path = contents.SITE.parent / "jupyter_execute" / "chapters" / f"{page}.ipynb"
    inputs = [contents.source(page), contents.ROOT / "requirements.txt"]
    inputs += [*(contents.ROOT / "pmlib").rglob("*.py"), *(contents.ROOT / "data").rglob("*.*")]
    if not path.exists() or path.stat().st_mtime < max(each.stat().st_mtime for each in inputs):
        return None
    executed = downloads.executed_by_build(contents.SITE, page)
    by_cell, numbers = (
        iter(notebooks.printed_text(executed)),
        iter(executed.metadata.record.numbers),
    )
    return [
        [{"stdout": "".join(f"{next(numbers)}\n" for _ in cell.source.splitlines())}]
        if notebooks.has_tag(cell, "prose")
        else next(by_cell)
        for cell in notebooks.code_cells(notebooks.read_chapter(contents.source(page)))
    ]


@every_chapter
def test_printed_numbers_match_the_committed_copy(page, tmp_path):
    committed = notebooks.committed_text(page)
    if built := printed_by_a_current_build(page):
        assert notebooks.masked(built) == notebooks.masked(committed)
    if not built or page in ALWAYS_BY_NBVAL:
        result = nbval(notebooks.read_chapter(contents.source(page)), committed, tmp_path)
        assert result.returncode == 0, result.stdout


@every_chapter
def test_other_parameters_show_in_the_readers_notebook(book, page):
    notebook = nbformat.reads(downloads.for_binder(book, page), as_version=4)
    parameters = notebooks.other_parameters(notebook)
    assert parameters, "suggest another value in the parameters cell: `sigma = 1.2  # try 1.7`"
    changed = notebooks.printed_text(notebooks.run(notebook, parameters))
    # With the usual values, the cells that watch the prose show nothing.
    cells = notebooks.code_cells(notebooks.read_chapter(contents.source(page)))
    usual = zip(cells, notebooks.committed_text(page), strict=True)
    usual = [outputs for cell, outputs in usual if not notebooks.has_tag(cell, "prose")]
    assert notebooks.masked(changed) != notebooks.masked(usual)


def test_no_committed_text_outlives_its_chapter():
    paths = notebooks.PRINTED.rglob("*.yml")
    stored = {path.relative_to(notebooks.PRINTED).with_suffix("").as_posix() for path in paths}
    assert stored <= set(contents.notebooks())


SAMPLE = """\
---
kernelspec: {display_name: Python 3, language: python, name: python3}
---

```{code-cell} ipython3
print("cost", 1.51)
print("mean", f"{0.25:6.2f} ± 0.02")
```

```{code-cell} ipython3
4.54
```

The best value is {eval}`f"{0.92:.2f}"`.
"""


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    path = tmp_path_factory.mktemp("sample") / "sample.md"
    path.write_text(SAMPLE, encoding="utf-8")
    return path, notebooks.printed_text(notebooks.run(notebooks.read_chapter(path)))


@pytest.mark.parametrize(
    ("old", "new", "summary"),
    [
        pytest.param("1.51", "1.52", "1 failed, 2 passed", id="printed"),
        pytest.param("4.54", "4.55", "1 failed, 2 passed", id="displayed"),
        pytest.param("0.92", "0.93", "1 failed, 2 passed", id="in prose"),
        pytest.param("0.25", "-10.26", "3 passed", id="estimate"),
    ],
)
def test_nbval_fails_a_changed_number_unless_it_is_an_estimate(sample, tmp_path, old, new, summary):
    path, printed = sample
    changed = tmp_path / path.name
    changed.write_text(SAMPLE.replace(old, new), encoding="utf-8")
    assert summary in nbval(notebooks.read_chapter(changed), printed, tmp_path).stdout
