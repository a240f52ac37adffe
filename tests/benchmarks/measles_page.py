"""The measles model, taken from the cells of its page that are tagged `model`."""

from functools import cache
from pathlib import Path
from types import ModuleType

import jupytext

PAGE = Path(__file__).resolve().parents[2] / "chapters" / "reference" / "measles.md"


@cache
def page():
    module = ModuleType("measles_cells")
    for cell in jupytext.read(PAGE).cells:
        if "model" in cell.metadata.get("tags", ()):
            exec(compile(cell.source, str(PAGE), "exec"), vars(module))
    return module
