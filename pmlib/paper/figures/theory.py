"""The paper's two figures of computing time against sigma, and the true cost beside them."""

from collections.abc import Sequence

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from pmlib.paper.figures.style import AID, BOUNDING, DIFFUSION, NOISY, PERFECT, SLOW, UPPER
from pmlib.paper.grid import RandomWalkGrid
from pmlib.theory import bounds

SIGMA_LABEL = r"noise level $\sigma$"
TIME_LABEL = "relative computing time"
MARKERS = "sxo^"  # as in the paper's Figure 1


def log_ticks(axes: Axes, ticks: Sequence[float], axis: str = "y") -> None:
    """A logarithmic axis, labelled with plain numbers."""
    axes.set(**{f"{axis}scale": "log"})
    which = axes.yaxis if axis == "y" else axes.xaxis
    which.set_ticks(ticks, [f"{tick:g}" for tick in ticks])
    which.set_minor_formatter(NullFormatter())


def upper_bounds(inefficiencies: Sequence[float] = (1, 4, 20, 80)) -> Figure:
    """Figure 1 of the paper, for up to four inefficiencies. A marker is each curve's minimum."""
    sigmas = np.linspace(0.3, 2.5, 111)
    figure, panels = plt.subplots(2, 2, figsize=(5.8, 6.4), sharex=True, sharey=True)
    four = (bounds.urif1, bounds.urif2, bounds.urif3, bounds.urif4)
    for number, (axes, bound) in enumerate(zip(panels.flat, four, strict=True), start=1):
        for value, marker in zip(inefficiencies, MARKERS, strict=False):
            axes.plot(sigmas, bounds.computing_time(bound, sigmas, value), color=UPPER)
            axes.plot(*bounds.minimise(bound, value), marker, color=AID, label=f"{value:g}")
        if number <= 2:
            given, name, colour = r"\mathrm{IF}_\mathrm{ex}", "perfect proposal", PERFECT
            reference = bounds.computing_time(bounds.urif2, sigmas, 1)
        else:
            given, name, colour = r"\mathrm{IF}_\mathrm{jump}", "very slow proposal", SLOW
            reference = bounds.computing_time(bounds.lrif2, sigmas)
        (line,) = axes.plot(sigmas, reference, "--", color=colour)
        axes.legend([line], [name], loc="lower left")
        axes.set(title=rf"$\mathrm{{uRCT}}_{number}$, given ${given}$", ylim=(0.8, 30))
        log_ticks(axes, [1, 2, 5, 10, 20])
    figure.legend(
        *panels[0, 0].get_legend_handles_labels(),
        title="given inefficiency",
        loc="outside upper center",
        ncols=4,
    )
    figure.supxlabel(SIGMA_LABEL, fontsize="medium")
    figure.supylabel(TIME_LABEL, fontsize="medium")
    return figure


def diffusion_limit(scales: Sequence[float] = (0.5, 1, 2.5, 10)) -> Figure:
    """The supplement's comparison of lRCT2 with aRCT, for up to four step scales."""
    sigmas = np.linspace(0.5, 4, 141)
    figure, axes = plt.subplots()
    slow = bounds.computing_time(bounds.lrif2, sigmas)
    axes.plot(sigmas, slow, "--", color=SLOW)
    axes.plot(*bounds.minimise(bounds.lrif2), "D", color=SLOW, label=r"$\mathrm{lRCT}_2$")
    for scale, marker in zip(scales, MARKERS, strict=False):
        axes.plot(sigmas, bounds.computing_time(bounds.arif, sigmas, scale), color=DIFFUSION)
        best = bounds.minimise(bounds.arif, scale)
        axes.plot(*best, marker, color=DIFFUSION, label=f"aRCT, $l$ = {scale:g}")
    axes.set(xlabel=SIGMA_LABEL, ylabel=TIME_LABEL, ylim=(0, 4))
    figure.legend(loc="outside upper center", ncols=3)
    return figure


def true_cost(steps: Sequence[float]) -> Figure:
    """The computing times of Q and Q* against the bounds, with one panel for each step size."""
    sigmas = np.linspace(0.4, 2.4, 26)
    figure, panels = plt.subplots(1, len(steps), figsize=(5.8, 3.8), sharey=True, squeeze=False)
    for axes, step in zip(panels[0], steps, strict=True):
        grid = RandomWalkGrid(step)
        exact, jump = grid.exact_inefficiency, grid.jump_inefficiency
        uppers = ((bounds.urif2, exact), (bounds.urif3, jump), (bounds.urif4, jump))
        upper = np.min([bounds.computing_time(bound, sigmas, x) for bound, x in uppers], axis=0)
        lower = bounds.computing_time(bounds.lrif1, sigmas, jump)
        bounding = np.array([grid.bounding_inefficiency(s) for s in sigmas]) / exact / sigmas**2
        axes.fill_between(sigmas, lower, upper, color=UPPER, alpha=0.3, label=r"bounds on $Q^*$")
        axes.plot(sigmas, bounding, "--", color=BOUNDING, label=r"$Q^*$")
        axes.plot(sigmas, [grid.computing_time(s) for s in sigmas], color=NOISY, label="$Q$")
        axes.plot(*grid.optimum, "o", color=NOISY)
        axes.set(title=f"step {step:g}", xlabel=SIGMA_LABEL, ylim=(1, 20))
        log_ticks(axes, [1, 2, 5, 10, 20])
    panels[0, 0].set_ylabel(TIME_LABEL)
    figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    return figure
