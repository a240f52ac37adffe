"""A page as the notebook that a reader gets: plain Markdown, folded set-up, room to work."""

import ast
import re
from collections.abc import Callable, Iterator

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tools import reading
from tools.contents import source
from tools.notebooks import code_cells, has_tag
from tools.plain import END, NUMBER, SOLUTION, WORK, Converter
from tools.targets import LISTING, Book, Target

KERNEL = {"display_name": "Python 3", "language": "python", "name": "python3"}
RECOMPUTE = """\
_now = [str(value) for value in [{expressions}]]
if _now != {numbers!r}:
    _text = {passage!r}
    display({{"text/markdown": _text.format(*_now)}}, raw=True)"""


def readers_notebook(
    book: Book,
    page: str,
    numbers: list[str],
    address: Callable[[Target], str],
    preface: str = "",
    executed: NotebookNode | None = None,
) -> NotebookNode:
    """`numbers` go into the prose, `address` makes its links, and `executed` has the outputs."""
    converter = Converter(book, page, address)
    runs = iter(code_cells(executed) if executed else [])
    figures = iter(book.figures[page])
    parts: list[str | NotebookNode] = []
    for cell in book.cells[page]:
        if cell.cell_type == "markdown":
            parts.append(converter.convert(cell.source))
        elif figure := cell.metadata.get("mystnb", {}).get("figure"):
            name, caption = next(figures), converter.convert(figure.get("caption", ""))
            parts += [_code(cell, next(runs, None), f"Draw {name}"), f"**{name}** {caption}"]
        else:
            parts.append(_code(cell, next(runs, None), "Set-up"))
    if len(numbers) != len(converter.expressions):
        raise ValueError(f"its prose has {len(converter.expressions)} numbers, not {len(numbers)}")
    title, _, opening = str(parts[0]).strip().partition("\n")
    if chapter := book.numbers[page]:
        title = f"# {chapter}. {title[2:]}\n\n*{reading.statement(source(page, book.root))}*"
    parts[0] = f"{title}\n\n{preface}\n{opening}"
    parts.append(_ending(converter))
    cells = list(_with_numbers(_as_cells(parts), converter.expressions, numbers))
    for position, cell in enumerate(cells):
        cell.id = f"cell-{position}"
    return new_notebook(cells=cells, metadata={"kernelspec": KERNEL})


def _ending(converter: Converter) -> str:
    book, pages = converter.book, list(converter.book.numbers)
    here = pages.index(converter.page)
    text = f"## References\n\n{converter.references(converter.cited)}\n\n" * bool(converter.cited)
    for word, position in [("Next", here + 1), ("Previous", here - 1)]:
        if 0 <= position < len(pages):
            link = converter.link(book.find(pages[position], ""))
            text += f"## Next: {link}\n\n" if word == "Next" else f"Previous: {link}"
    return text


def _code(cell: NotebookNode, run: NotebookNode | None, purpose: str) -> NotebookNode:
    made = new_code_cell(cell.source, metadata={"tags": list(cell.metadata.get("tags", []))})
    if run:
        made.execution_count = run.execution_count
        made.outputs = run.outputs
    if has_tag(cell, *reading.FOLDED) or _only_imports(cell.source):
        if has_tag(cell, "parameters"):
            purpose = "Parameters"
        elif purpose == "Set-up" and has_tag(cell, "hide-input", "remove-input"):
            purpose = "A check" if "assert " in cell.source else "A folded cell"
        _fold(made, purpose)
    return made


def _fold(cell: NotebookNode, purpose: str) -> NotebookNode:
    """Jupyter shows the first line of a folded cell, so that says what the cell is for."""
    if not cell.source.startswith("#"):
        cell.source = f"# {purpose}\n{cell.source}"
    cell.metadata["jupyter"] = {"source_hidden": True}
    return cell


def _only_imports(code: str) -> bool:
    return all(
        isinstance(line, ast.Import | ast.ImportFrom) or ast.unparse(line) == "use_style()"
        for line in ast.parse(code).body
    )


def _as_cells(parts: list[str | NotebookNode]) -> Iterator[NotebookNode]:
    """A solution is a collapsed heading, which hides every cell up to the next heading."""
    solution_has_ended = False
    for part in parts:
        for piece in _split(part) if isinstance(part, str) else [part]:
            if piece == END:
                solution_has_ended = True
                continue
            if solution_has_ended and not (isinstance(piece, str) and piece.startswith("#")):
                yield new_markdown_cell("#### After the solution")
            solution_has_ended = False
            if not isinstance(piece, str):
                yield piece
            elif piece == WORK:
                yield new_code_cell()
            elif piece.startswith(SOLUTION):
                heading, _, text = piece.removeprefix(SOLUTION).partition("\n")
                yield new_markdown_cell(heading, metadata={"jp-MarkdownHeadingCollapsed": True})
                yield from [new_markdown_cell(text.strip())] if text.strip() else []
            else:
                yield new_markdown_cell(piece)


def _split(text: str) -> list[str]:
    """Cut before each heading, and around each mark."""
    cuts, marks = [0], rf"{LISTING.pattern}|(?P<heading>^#+ |{SOLUTION})|(?P<mark>{WORK}|{END})"
    for match in re.finditer(marks, text, LISTING.flags):
        cuts += match.span() if match["mark"] else [match.start()] if match["heading"] else []
    pieces = [text[start:stop].strip() for start, stop in zip(cuts, [*cuts[1:], None], strict=True)]
    return [piece for piece in pieces if piece]


def _with_numbers(
    cells: Iterator[NotebookNode], expressions: list[str], numbers: list[str]
) -> Iterator[NotebookNode]:
    """Write the numbers into the prose, and add cells that notice when a run changes them."""
    for cell in cells:
        code = []
        for passage in cell.source.split("\n\n"):
            if used := [int(k) for k in NUMBER.findall(passage)]:
                template = NUMBER.sub("{}", passage.replace("{", "{{").replace("}", "}}"))
                code.append(
                    RECOMPUTE.format(
                        expressions=", ".join(expressions[k] for k in used),
                        numbers=[numbers[k] for k in used],
                        passage=f"**In this run, the text above becomes:**\n\n{template}",
                    )
                )
        cell.source = NUMBER.sub(lambda match: numbers[int(match[1])], cell.source)
        yield cell
        if code:
            check = new_code_cell("\n".join(code), metadata={"tags": ["prose"]})
            yield _fold(check, "Show the text above again, if this run changes its numbers")
