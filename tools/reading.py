"""How long a chapter takes to read, from its source. As a command, lists every chapter's time."""

import re
from pathlib import Path

import jupytext

from tools.contents import chapter_numbers, source
from tools.notebooks import has_tag

# A convention, and no measurement: an attentive first reading, without the exercises.
SECONDS = {"word": 60 / 150, "formula": 40, "figure": 30, "line of code": 4}
FOLDED = ("hide-input", "hide-cell", "remove-input", "remove-cell")
EXERCISE = re.compile(r"^([`:]{3,})\{exercise\}.*?^\1$", re.DOTALL | re.MULTILINE)
DISPLAYED = re.compile(r"\$\$.+?\$\$", re.DOTALL)
AS_A_WORD = re.compile(r"\$.+?\$|\{\S+\}`.+?`", re.DOTALL)


def minutes(path: Path) -> int:
    counts = dict.fromkeys(SECONDS, 0)
    in_solution = False
    for cell in jupytext.read(path, fmt="md:myst").cells:
        if cell.cell_type == "code" and not in_solution:
            counts["figure"] += "figure" in cell.metadata.get("mystnb", {})
            if not has_tag(cell, *FOLDED):
                lines = [line.strip() for line in cell.source.splitlines()]
                counts["line of code"] += sum(bool(x) and x[:7] != "assert " for x in lines)
        elif cell.cell_type == "markdown":
            for part in re.split(r"(\{solution-\w+\})", EXERCISE.sub("", cell.source)):
                if part.startswith("{solution-"):
                    in_solution = part == "{solution-start}"
                elif not in_solution:
                    prose, formulas = DISPLAYED.subn("", part)
                    counts["formula"] += formulas
                    counts["word"] += len(re.findall(r"\w\S*", AS_A_WORD.sub("x", prose)))
    return max(1, round(sum(SECONDS[kind] * count for kind, count in counts.items()) / 60))


def statement(path: Path) -> str:
    """What a chapter says of its length, under its title."""
    count = len(EXERCISE.findall(path.read_text(encoding="utf-8")))
    exercises = f", and then {count} exercise{'s' * (count > 1)}" if count else ""
    return f"About {minutes(path)} minutes to read{exercises}."


if __name__ == "__main__":
    for page, number in chapter_numbers().items():
        if number:
            print(f"{number:2} {page:20} {statement(source(page))}")
