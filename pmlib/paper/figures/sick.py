"""A gallery of chains that go wrong, each for one reason."""

import math
from collections.abc import Callable

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pmlib.inference.results.diagnostics import holding_times
from pmlib.mcmc.metropolis import Point, metropolis_hastings
from pmlib.plots.style import PALETTE

LENGTH, LONG_STAY = 3000, 80
Estimate = Callable[[float, np.random.Generator], float]  # of the log target, at a point


def _bell(x: float, sigma: float, rng: np.random.Generator) -> float:
    return -x * x / 2 + rng.normal(-(sigma**2) / 2, sigma)


# The estimate, the random walk's step, and how far apart the two chains start.
CASES: dict[str, tuple[Estimate, float, float]] = {
    "A": (lambda x, rng: _bell(x, 1.0, rng), 2.0, 1.0),
    "B": (lambda x, rng: _bell(x, 3.5, rng), 2.0, 1.0),
    "C": (lambda x, rng: _bell(x, 3.0 if x > 0.5 else 0.5, rng), 2.0, 1.0),
    "D": (lambda x, rng: -x * x / 2 + rng.exponential(0.95) + math.log(0.05), 2.0, 1.0),
    "E": (lambda x, rng: _bell(x, 1.0, rng), 0.06, 1.0),
    "F": (lambda x, rng: _bell((abs(x) - 2) / 0.3, 1.0, rng), 0.5, 2.0),
}


def _trace(estimate: Estimate, step: float, start: float, rng: np.random.Generator) -> np.ndarray:
    _, trace = metropolis_hastings(
        Point(np.array([start]), 0.0, estimate(start, rng)),
        lambda theta: (theta, 0.0),
        lambda theta, key: estimate(theta[0], rng),
        lambda i, theta: (theta + rng.normal(0, step), 0.0),
        LENGTH,
        rng,
    )
    return trace.positions


def mark_stays(axes: Axes, trace: np.ndarray, shortest: int, colour: str) -> None:
    starts, lengths = holding_times(trace)
    left, right = (ends[lengths >= shortest] for ends in (starts, starts + lengths))
    axes.hlines(trace[left, 0], left, right, colour, lw=4, zorder=3)


def sick_chains(seed: int) -> Figure:
    """Two chains for each of `CASES`."""
    rng = np.random.default_rng(seed)
    figure, panels = plt.subplots(3, 2, figsize=(5.8, 5.4), sharex=True, sharey=True)
    for axes, (name, (estimate, step, far)) in zip(panels.flat, CASES.items(), strict=True):
        for start, colour in zip((-far, far), PALETTE, strict=False):  # as in plots.traces
            trace = _trace(estimate, step, start, rng)
            axes.plot(trace, color=colour, linewidth=0.5, alpha=0.55)
            mark_stays(axes, trace, LONG_STAY, colour)
        axes.set_title(name, loc="left", fontweight="bold")
    figure.supxlabel("iteration", fontsize="medium")
    figure.supylabel(r"parameter $\theta$", fontsize="medium")
    return figure
