"""Keep what the build's run of a chapter shows: the numbers in its prose, and its memory.

So the downloads and the tests need not run the chapter again.
"""

import ast
from contextlib import suppress
from copy import deepcopy
from typing import Any

from myst_nb.core.execute.inline import NotebookClientInline
from nbformat import NotebookNode

from tools.meter import Meter


class RecordingClient(NotebookClientInline):
    """Leaves its record in the executed notebook's metadata."""

    def start_client(self) -> None:
        self.numbers: list[str] = []
        self.meter = Meter()
        super().start_client()

    def code_cell_outputs(self, cell_index: int) -> tuple[int | None, list[NotebookNode]]:
        # The page merges a cell's printed pieces in place, which would leave them here twice.
        return deepcopy(super().code_cell_outputs(cell_index))

    def eval_variable(self, name: str) -> list[NotebookNode]:
        outputs = super().eval_variable(name)
        text = "".join(output.get("data", {}).get("text/plain", "") for output in outputs)
        with suppress(SyntaxError, ValueError):
            text = str(ast.literal_eval(text))  # a string comes in quotes
        self.numbers.append(text)
        return outputs

    def close_client(self, *exception: Any) -> None:
        self.meter.stop()
        record = {"numbers": self.numbers, "megabytes": self.meter.megabytes}
        self.notebook.metadata["record"] = record | {"cpu_seconds": self.meter.cpu_seconds}
        super().close_client(*exception)
