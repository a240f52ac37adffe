"""Log priors on the real line, as piecewise polynomials. This is for speed alone.

SciPy takes some 50 µs to evaluate one density, which is as long as a small filter run. A piece is
used only if it matches SciPy to 1e-10 at its nodes. Pieces that miss are cut smaller, since a vague
prior is wide but steep at one end; at a kink, or far out in the tails, SciPy itself is asked.

No nodes can rule out a spike between them. So only SciPy's own named families, which hide none,
are tabulated. A mixture, a histogram or a user's own law is always asked.
"""

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np
from numba import njit
from scipy import stats

from pmlib.models.inputs import Distribution
from pmlib.support.arrays import Floats

DEGREE, TOLERANCE = 7, 1e-10
FIRST_EDGES = np.sinh(np.linspace(-10, 10, 257))  # in units of the prior's scale, ever wider apart
ROUNDS, CUT_EACH_ROUND, NEGLIGIBLE = 6, 48, -1e5
NODES = np.cos(np.linspace(0, math.pi, 2 * DEGREE))  # more than needed, to test the fit
POWERS = np.vander(NODES, DEGREE + 1)


class OnTheLine(Protocol):
    """One parameter's prior, mapped from (`low`, `high`) to the real line."""

    distribution: Distribution
    low: float
    high: float
    centre: float
    scale: float

    def log_density(self, position: Floats | float) -> Floats: ...


class PriorTable:
    """`places` says where each marginal's parameter stands among all the values."""

    def __init__(self, marginals: Sequence[OnTheLine], places: Sequence[int]) -> None:
        self._marginals = marginals
        self._asked = [k for k, m in enumerate(marginals) if not _is_named(m.distribution)]
        tables = [
            np.empty((0, DEGREE + 3)) if k in self._asked else _tabulate(marginal)
            for k, marginal in enumerate(marginals)
        ]
        ends = np.cumsum([0, *map(len, tables)])
        layout = [(m.low, m.high, places[k], *ends[k : k + 2]) for k, m in enumerate(marginals)]
        self._layout, self._pieces = np.array(layout), np.concatenate(tables)

    def look_up(self, position: Floats, out: Floats) -> float:
        """Put the parameter values in `out`, and return the sum of the log densities."""
        density = _look_up(position, self._layout, self._pieces, out)
        asked: Sequence[int] = self._asked
        if math.isnan(density):
            density, asked = 0.0, range(len(position))
        for k in asked:
            try:
                density += float(self._marginals[k].log_density(position[k]))
            except OverflowError:
                return -math.inf
        return density if math.isfinite(density) else -math.inf


def _is_named(law: Distribution) -> bool:
    if family := getattr(law, "dist", None):
        return type(family) is type(getattr(stats, str(family.name), None))
    return type(law) in (type(stats.Normal()), stats.Normal, stats.Uniform)


def _tabulate(marginal: OnTheLine) -> Floats:
    """A row for each piece that fits, in order: its start, its width, and its coefficients."""
    edges = marginal.centre + marginal.scale * FIRST_EDGES
    starts, widths = edges[:-1], np.diff(edges)
    rows = [np.full((1, DEGREE + 3), math.nan)]  # so that the table is never empty
    for _ in range(ROUNDS):
        try:
            exact = marginal.log_density(starts[:, None] + widths[:, None] * (NODES + 1) / 2)
        except OverflowError:  # a few families raise far out in their tails
            break
        with np.errstate(all="ignore"):
            coefficients = exact @ np.linalg.pinv(POWERS).T
            fits = np.abs(coefficients @ POWERS.T - exact).max(axis=1) < TOLERANCE
        rows.append(np.column_stack([starts, widths, coefficients])[fits])
        rough = np.flatnonzero(~fits & (exact > NEGLIGIBLE).any(axis=1))
        if not len(rough):
            break
        # Under a vague prior, the data are likeliest to ask for values of an ordinary size.
        rough = rough[np.argsort(np.abs(starts[rough]))[:CUT_EACH_ROUND]]
        starts = (starts[rough, None] + widths[rough, None] * np.arange(4) / 4).ravel()
        widths = np.repeat(widths[rough] / 4, 4)
    table = np.concatenate(rows)
    return table[np.argsort(np.nan_to_num(table[:, 0], nan=-math.inf))]


@njit(error_model="numpy")
def _constrain(position: float, low: float, high: float) -> float:
    if low == -math.inf:
        return position if high == math.inf else high - math.exp(-position)
    if high == math.inf:
        return low + math.exp(position)
    return low + (high - low) / (1 + math.exp(-position))


@njit(error_model="numpy")
def _look_up(position: Floats, layout: Floats, table: Floats, out: Floats) -> float:
    """The sum over the tabulated marginals, or NaN if the table lacks a piece."""
    total = 0.0
    for k in range(len(position)):
        x, low, high = position[k], layout[k, 0], layout[k, 1]
        value = out[int(layout[k, 2])] = _constrain(x, low, high)
        if not low < value < high:  # rounded onto the edge
            return -math.inf
        piece, end = int(layout[k, 3]), int(layout[k, 4])
        if piece == end:
            continue
        while end - piece > 1:
            middle = (piece + end) // 2
            piece, end = (middle, end) if table[middle, 0] <= x else (piece, middle)
        place = 2 * (x - table[piece, 0]) / table[piece, 1] - 1
        density = 0.0 if -1 <= place <= 1 else math.nan
        for power in range(DEGREE + 1):
            density = density * place + table[piece, 2 + power]
        total += density
    return total
