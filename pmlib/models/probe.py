"""What a model's Python functions compute at fixed inputs, for a checkpoint to compare.

A digest of the code can miss a change, since Python code can read anything. Checkpoints store
these numbers, so a change to how they are made would refuse every such file.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from itertools import count, islice
from typing import Any

import numpy as np
from scipy import special

from pmlib.compiler.translation import in_python
from pmlib.models import draw
from pmlib.models.functions import as_numbers, shaped, taking_now
from pmlib.models.model import Blueprint
from pmlib.support.arrays import Floats

MOST_TIMES, MOST_SUBSTEPS, STARTS = 300, 4, 8
GOLDEN = (math.sqrt(5) - 1) / 2


def probe(model: Blueprint, y: Floats, values: Floats) -> Floats:
    """The results along one particle's path, with NaN for a call that fails."""
    theta = model.theta(values)
    results: list[float] = []
    normals = (float(special.ndtri(0.05 + 0.9 * (k * GOLDEN % 1))) for k in count(1))
    roles = "initial", "step", "log_density"
    python = {role: taking_now(in_python(model.function(role), _exact), role) for role in roles}

    def call(role: str, *arguments: object) -> Any:
        """The result, if it is finite."""
        if role != "log_density":
            arguments = *arguments[:-1], tuple(islice(normals, model.normals)), arguments[-1]
        result = np.array(math.nan)
        with suppress(Exception), np.errstate(all="ignore"):
            result = np.array(python[role](theta, *arguments), float)
        results.extend(result.ravel())
        # Rounded, or a chaotic model would magnify the last digit, which differs between systems.
        rounded = np.clip(result, -1e38, 1e38).astype(np.float32).astype(float)
        return as_numbers(rounded) if np.isfinite(result).all() else None

    starts = [call("initial", model.now(y, 0, "initial")) for _ in range(STARTS)]
    if (x := next((start for start in starts if start is not None), None)) is None:
        return np.array(results)
    entries, zeros = np.size(x), (0.0,) * model.method.accumulators
    for t in _spread(len(y), MOST_TIMES):
        if zeros:
            x = (*np.atleast_1d(x)[:entries].tolist(), *zeros)
        for substep in _spread(model.substeps, MOST_SUBSTEPS):
            moved = call("step", x, model.now(y, t, "step", substep))
            x = x if moved is None else moved
        now = model.now(y, t, "log_density")
        # The path ignores the data, which may be impossible for it. A count of zero seldom is.
        for seen in (now.y, shaped(np.zeros(y[t].size), now.y)):
            call("log_density", x, seen, now)
    return np.array(results)


def _spread(length: int, most: int) -> list[int]:
    return sorted({k * (length - 1) // (most - 1) for k in range(most)})


def _exact(function: Callable) -> Callable | None:
    """SciPy's gamma quantile in place of ours, whose last digits may change between releases."""

    def gamma(u: float, shape: float, scale: float) -> float:
        return float(scale * special.gammaincinv(shape, special.ndtr(u)))

    return gamma if function is draw.gamma else None
