"""A model's loops as machine code, made once for each distinct code and shape of data."""

import json
import threading
from collections.abc import Callable, Hashable
from functools import cached_property, partial

import numpy as np

from pmlib.compiler import cache
from pmlib.compiler.jit import compiling
from pmlib.compiler.kernel import Argument, Bound, Code
from pmlib.filters.loops import Loops, make_loops
from pmlib.models.functions import Numbers, covariates_at
from pmlib.models.model import Blueprint
from pmlib.models.program import Shapes, make_program
from pmlib.support.arrays import Floats

_made: dict[Hashable, "CompiledModel"] = {}
_making = threading.Lock()


class CompiledModel:
    """A built-in model's code comes from the disk if it can, and is then not translated at all."""

    def __init__(self, model: Blueprint, y: Numbers, covariates: Numbers) -> None:
        self._model, self._rows = model, (y, covariates)
        self.checked_lengths: set[int] = set()  # of data for which it was compared with Python
        name = None
        if model.is_built_in():
            name = f"{model.fingerprint()} {self._rows} {cache.loaded_code(*model.functions())}"
        self._codes = {
            loop: Code(partial(self._loop, loop), name and f"{name} {loop}")
            for loop in ("start", "move", "weigh", "score")
        }
        if name and (stored := cache.load(cache.entry_name(name))):
            x, start = (tuple(s) if isinstance(s, list) else s for s in json.loads(stored))
            theta = model.theta(np.zeros(len(model.priors)))
            self.like = Shapes(theta, x, (0.0,) * model.normals, y, covariates, start)
        else:
            self.like = self._loops.like
            if name:
                shapes = json.dumps([self.like.x, self.like.start])
                cache.store(cache.entry_name(name), shapes.encode())

    def bind(self, loop: str, *arguments: Argument) -> Bound:
        """One of the `Loops`, by name, with all but its last two arguments filled in."""
        return self._codes[loop].bind(*arguments)

    def _loop(self, name: str) -> Callable[..., None]:
        return getattr(self._loops, name)

    @cached_property
    def _loops(self) -> Loops:
        return compiling(lambda: make_loops(make_program(self._model, *self._rows)))


def compiled_model(model: Blueprint, y: Floats) -> CompiledModel:
    covariates = covariates_at(model.covariates_for(len(y)), 0, "step")
    rows = _sample_row(y[0]), _sample_row(covariates)
    key = model.code_key(), rows
    with _making:
        if key not in _made:
            _made[key] = CompiledModel(model, *rows)
        return _made[key]


def _sample_row(row: Floats) -> Numbers:
    return (0.0,) * len(row) if row.ndim else 0.0
