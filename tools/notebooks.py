"""Run chapters as notebooks, and refresh the committed copy of what they print."""

import argparse
import ast
import os
import re
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import jupytext
import nbformat
import papermill
import yaml
from nbformat import NotebookNode

from tools.contents import ROOT, notebooks, page_name, source

PRINTED = ROOT / "tests" / "book" / "printed"

# Text that may differ between two correct runs, and what stands in for it in a comparison.
NUMBER = r"[-+−]?\d[\d,]*(?:\.\d+)?(?:e[-+]?\d+)?%?"
MASKS = {
    rf" *{NUMBER} *± *{NUMBER} *": "<estimate>",
    r"\bat 0x[0-9a-fA-F]+": "<address>",
    r"\bT_[0-9a-f]{5}": "<table>",  # pandas gives a styled table a random id
}

EVAL = re.compile(r"(?<!`)\{eval\}(`+)(.+?)\1", re.DOTALL)
SUGGESTION = re.compile(r"^(\w+) *=.*#.*\btry (.+)$", re.MULTILINE)


def read_chapter(path: Path) -> NotebookNode:
    """A chapter as a notebook, with added cells that print the numbers in its prose."""
    notebook = jupytext.read(path, fmt="md:myst")
    cells = []
    for cell in notebook.cells:
        cells.append(cell)
        if cell.cell_type == "markdown" and (found := EVAL.findall(cell.source)):
            expressions = [expression.replace("\n", " ") for _, expression in found]
            code = "\n".join(f"print({expression})" for expression in expressions)
            cells.append(nbformat.v4.new_code_cell(code, metadata={"tags": ["prose"]}))
    notebook.cells = cells
    return notebook


def has_tag(cell: NotebookNode, *tags: str) -> bool:
    return any(tag in cell.metadata.get("tags", []) for tag in tags)


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    """The chapter's own code cells, without the one that papermill adds."""
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    return [cell for cell in cells if not has_tag(cell, "injected-parameters")]


def other_parameters(notebook: NotebookNode) -> dict[str, object]:
    """The values that the parameters cell suggests, in lines like `sigma = 1.2  # try 1.7`."""
    suggestions = SUGGESTION.findall(code_cells(notebook)[0].source)
    return {name: ast.literal_eval(value) for name, value in suggestions}


def run(notebook: NotebookNode, parameters: dict[str, object] | None = None) -> NotebookNode:
    """Execute a notebook with papermill, in an empty folder."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "chapter.ipynb")
        nbformat.write(notebook, path)
        return papermill.execute_notebook(path, None, parameters, cwd=folder, progress_bar=False)


def printed_text(executed: NotebookNode) -> list[list[dict[str, str]]]:
    """For each code cell, its outputs as {stream or media type: text}. Pictures are left out."""
    cells = []
    for cell in code_cells(executed):
        outputs: list[dict[str, str]] = []
        for output in [] if has_tag(cell, "nbval-ignore-output") else cell.outputs:
            if output.output_type != "stream":
                outputs.append({k: v for k, v in output.data.items() if k.startswith("text/")})
            elif output.name == "stderr":
                raise ValueError(f"A cell wrote to stderr:\n{output.text}")
            elif outputs and "stdout" in outputs[-1]:
                outputs[-1]["stdout"] += output.text
            else:
                outputs.append({"stdout": output.text})
        cells.append(outputs)
    return cells


def masked(printed: list[list[dict[str, str]]]) -> str:
    """All the printed text, less what may differ between two correct runs."""
    text = "\n".join(text for cell in printed for output in cell for text in output.values())
    for pattern, replacement in MASKS.items():
        text = re.sub(pattern, replacement, text)
    return text


def with_outputs(notebook: NotebookNode, printed: list[list[dict[str, str]]]) -> NotebookNode:
    """Graft printed text onto a notebook, so that nbval has something to compare with."""
    cells = code_cells(notebook)
    if len(cells) != len(printed):
        raise ValueError("The chapter's cells have changed: run `make refresh`, and read the diff")
    for count, (cell, outputs) in enumerate(zip(cells, printed, strict=True), start=1):
        cell.execution_count = count  # nbval compares nothing in a cell that seems never run
        cell.outputs = [
            nbformat.v4.new_output("stream", text=output["stdout"])
            if "stdout" in output
            else nbformat.v4.new_output("display_data", data=output)
            for output in outputs
        ]
    return notebook


def committed_text(page: str) -> list[list[dict[str, str]]]:
    path = PRINTED / f"{page}.yml"
    if not path.exists():
        raise FileNotFoundError(f"{page} has no committed text: run `make refresh PAGES={page}`")
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def committed_numbers(page: str) -> list[str]:
    """The numbers in a page's prose, in order, as they were last stored."""
    cells = code_cells(read_chapter(source(page)))
    if not cells:
        return []
    printed = committed_text(page)
    if len(cells) != len(printed):
        raise ValueError(f"The cells of {page} have changed: run `make refresh PAGES={page}`")
    prose = [out for cell, out in zip(cells, printed, strict=True) if has_tag(cell, "prose")]
    return [line for outputs in prose for line in outputs[0]["stdout"].splitlines()]


class _BlockDumper(yaml.SafeDumper):
    """Writes text line by line, so that a changed number is one line of a diff."""

    def represent_text(self, text: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", text, "|" if "\n" in text else None)


_BlockDumper.add_representer(str, _BlockDumper.represent_text)


def refresh(page: str) -> bool:
    """Run a chapter and store what it prints. Say whether it ran."""
    try:
        printed = printed_text(run(read_chapter(source(page))))
    except (papermill.PapermillExecutionError, ValueError) as error:
        print(f"{page} failed: {error}")
        return False
    path = PRINTED / f"{page}.yml"
    path.parent.mkdir(parents=True, exist_ok=True)
    text = yaml.dump(printed, Dumper=_BlockDumper, allow_unicode=True, width=100)
    partial = path.with_suffix(".partial")
    partial.write_text(text, encoding="utf-8")
    partial.replace(path)
    print("Wrote", path.relative_to(ROOT))
    return True


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.notebooks", description=__doc__)
    parser.add_argument("pages", nargs="*", type=page_name, help="default: every notebook")
    pages = parser.parse_args().pages or notebooks()
    if plain := set(pages) - set(notebooks()):
        raise SystemExit(f"No code to run in: {', '.join(sorted(plain))}")
    with ProcessPoolExecutor(min(len(pages), os.cpu_count() or 1, 4)) as pool:
        succeeded = list(pool.map(refresh, pages))
    raise SystemExit(0 if all(succeeded) else 1)


if __name__ == "__main__":
    main()
