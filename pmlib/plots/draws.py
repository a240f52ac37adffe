"""Plots of a run's draws: their traces, their marginals and their pairs."""

import math
from collections.abc import Iterable, Mapping
from typing import Protocol, cast

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from pmlib.inference.results.run import Run
from pmlib.plots import panels
from pmlib.plots.style import BLUE, GREEN, GREY, ORANGE, PALETTE, PURPLE, styled
from pmlib.support.checks import one_of

POINTS = 1000  # more in one trace or scatter would only fill it with ink
ROUND_STEPS = (1, 2, 5, 10)  # between ticks; 2.5 would add a digit to each
RUN_COLOURS = BLUE, GREY, GREEN, PURPLE  # orange is the prior's
MAX_PAIRED = 30  # the panels grow as the square of this


class Density(Protocol):
    """What a plot needs of a prior. SciPy's frozen and new-style distributions both have it."""

    def pdf(self, x: np.ndarray, /) -> np.ndarray: ...


def traces(run: Run, *, names: Iterable[str] | None = None) -> Figure:
    """Each chain's path through each parameter, thinned to at most a thousand points.

    `names` chooses the parameters and their order. The default is all that are free, and then the
    run's derived quantities.
    """
    draws = _chosen(run, names)
    count, iterations = next(iter(draws.values())).shape
    steps = np.arange(0, iterations, math.ceil(iterations / POINTS))
    with styled():
        figure, axes = panels.time_panels(len(draws), "iteration")
        for panel, (name, chains) in zip(axes, draws.items(), strict=True):
            marker = "." if iterations == 1 else ""  # a line through one point is invisible
            lines = panel.plot(steps, chains[:, steps].T, marker=marker, linewidth=0.6, alpha=0.8)
            panel.xaxis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
            panels.label(panel.yaxis, name, 14)
        if 1 < count <= len(PALETTE):  # beyond that the colours repeat
            labels = [f"chain {k}" for k in range(count)]
            legend = figure.legend(lines, labels, loc="outside upper center", ncols=4)
            for line in legend.get_lines():
                line.set_linewidth(2)
    return figure


def marginals(
    run: Run | Mapping[str, Run],
    priors: Mapping[str, Density] | None = None,
    *,
    names: Iterable[str] | None = None,
) -> Figure:
    """A histogram of each parameter's draws, with its prior if `priors` is given.

    To overlay up to four runs, give them by label, as in `{"SIR": first, "SEIR": second}`. Their
    parameters may differ. `priors` maps names to SciPy distributions, as `model.priors` does. Each
    histogram leaves out the outer 0.2% of the draws on either side. `names` is as in `traces`.
    """
    runs = _labelled(run)
    known = {name: None for one in runs.values() for name in _quantities(one)}
    chosen = _names(names, known)
    draws = {label: _finite(_quantities(one), chosen) for label, one in runs.items()}
    parameters = [name for name in chosen if any(name in one.draws for one in runs.values())]
    if priors is not None:
        _check_priors(priors, parameters)
    columns = 2 if len(chosen) == 4 else min(3, len(chosen))
    letters = 54 // max(2, columns)
    height = 1.8 + 0.2 * max(len(panels.wrap(name, letters)[1:]) for name in chosen)
    colours = dict(zip(runs, RUN_COLOURS, strict=False))
    with styled():
        figure, axes = panels.grid(len(chosen), columns, 7 if columns > 1 else 4.5, height)
        for panel, name in zip(axes, chosen, strict=True):
            shown = {label: one[name] for label, one in draws.items() if name in one}
            limits = {label: _limits(chains) for label, chains in shown.items()}
            peak = max(_histogram(panel, shown[k], limits[k], k, colours[k]) for k in shown)
            if priors is not None and name in parameters:
                x = np.linspace(np.min([*limits.values()]), np.max([*limits.values()]), 200)
                panel.plot(x, priors[name].pdf(x), color=ORANGE, label="prior")
                panel.set_ylim(0, min(panel.get_ylim()[1], 2 * peak))  # a prior may have a pole
            panel.locator_params(nbins=4, steps=ROUND_STEPS)
            panel.tick_params(labelsize="small")
            panel.ticklabel_format(scilimits=(-3, 4))  # so that no tick is too wide for its room
            panels.label(panel.xaxis, name, letters)
        for panel in axes[::columns]:
            panel.set_ylabel("density")
        if priors is not None or isinstance(run, Mapping):
            _legend(figure, axes)
    return figure


def pairs(run: Run, *, names: Iterable[str] | None = None) -> Figure:
    """A scatter of a thousand draws for each pair of parameters, with histograms on the diagonal.

    The figure grows with the number of parameters, which is at most 30. `names` is as in `traces`.
    """
    draws = _chosen(run, names)
    count, labels = len(draws), list(draws)
    if count > MAX_PAIRED:
        raise ValueError(f"pairs shows at most {MAX_PAIRED} parameters, not {count}: pass names")
    values = [chains.ravel() for chains in draws.values()]
    limits = [_limits(x) for x in values]
    shown = np.linspace(0, len(values[0]) - 1, min(POINTS, len(values[0]))).astype(int)
    side = 2.5 + max(0.8 * count, min(1.5 * count, 4.5))
    with styled():
        figure = panels.Figure(figsize=(side, side))
        cells = figure.add_gridspec(count, count)
        for row, column in np.transpose(np.tril_indices(count)).tolist():
            panel = figure.add_subplot(
                cells[row, column], xticks=[], yticks=[], xlim=limits[column]
            )
            if row == column:
                _histogram(panel, values[row], limits[row])
            else:
                x, y = values[column][shown], values[row][shown]
                panel.plot(x, y, ".", color=BLUE, markersize=3, markeredgewidth=0, alpha=0.4)
                panel.set_ylim(limits[row])
            if row == count - 1:
                _name_column(panel, labels[column], count)
            if column == 0 and row > 0:
                _name_row(panel, labels[row], count)
            panel.grid(False)  # only the outer panels have ticks
        figure.axes[0].set_ylabel("density")
        figure.align_labels()
    return figure


def _name_column(panel: Axes, name: str, count: int) -> None:
    panel.xaxis.set_major_locator(MaxNLocator(4, steps=ROUND_STEPS))
    panels.label(panel.xaxis, name, 16)
    if count > 3:  # the panels are too narrow for level text
        panel.tick_params(axis="x", labelrotation=90, labelsize="small")
        panel.xaxis.label.set(rotation=90, fontsize=_name_size(count))


def _name_row(panel: Axes, name: str, count: int) -> None:
    panel.yaxis.set_major_locator(MaxNLocator(4, steps=ROUND_STEPS))
    panels.label(panel.yaxis, name, 16)
    if count > 3:
        panel.tick_params(axis="y", labelsize="small")
        panel.yaxis.label.set(rotation=0, ha="right", va="center", fontsize=_name_size(count))


def _name_size(count: int) -> float:
    """In points. A large figure is shrunk to fit the screen, so its names start larger."""
    return float(np.clip(count, 11, 18))


def _histogram(
    panel: Axes,
    draws: np.ndarray,
    limits: tuple[float, float],
    label: str = "posterior",
    colour: str = BLUE,
) -> float:
    """Draw a histogram, and return its greatest height. Only the first is filled."""
    heights, edges = np.histogram(draws, bins=40, range=limits, density=True)
    if colour == BLUE:
        panel.stairs(heights, edges, fill=True, color=colour, alpha=0.7, label=label)
    else:
        panel.stairs(heights, edges, color=colour, linewidth=1.5, label=label)
    return float(heights.max())


def _legend(figure: Figure, axes: list[Axes]) -> None:
    """Of all that any panel has. A user's label stays as it was written."""
    marks = {mark.get_label(): mark for panel in axes for mark in (*panel.patches, *panel.lines)}
    columns = 3 if len(axes) > 1 else 2
    blank = [" "] * len(marks)
    legend = figure.legend([*marks.values()], blank, loc="outside upper center", ncols=columns)
    for text, label in zip(legend.get_texts(), marks, strict=True):
        text.set(text=label, parse_math=False)


def _limits(draws: np.ndarray) -> tuple[float, float]:
    """A range that a few far draws do not stretch, and that has a width even for a stuck chain."""
    low, high = np.quantile(draws, [0.002, 0.998], method="nearest")
    if high - low > 1e-12 * abs(high):
        return low, high
    margin = 0.07 * abs(high) or 0.5
    return low - margin, high + margin


def _labelled(run: Run | Mapping[str, Run]) -> dict[str, Run]:
    if not isinstance(run, Mapping) or not any(isinstance(one, Run) for one in run.values()):
        return {"posterior": cast(Run, run)}
    if len(run) > len(RUN_COLOURS):
        raise ValueError(f"at most {len(RUN_COLOURS)} runs can be overlaid, not {len(run)}")
    return {str(label): one for label, one in run.items()}


def _quantities(run: Run) -> dict[str, np.ndarray]:
    if not isinstance(run, Run):
        raise TypeError(f"run must be a Run, as pmmh returns, not {type(run).__name__}")
    return run.draws | run.derived


def _names(names: Iterable[str] | None, known: Iterable[str]) -> list[str]:
    if names is None:
        return list(known)
    if isinstance(names, str) or not isinstance(names, Iterable):
        raise TypeError(f"names must be a list of parameter names, not {names!r}")
    names = list(names)
    for name in names:
        one_of("each of names", name, known)
    if not names:
        raise ValueError("names must hold at least one parameter")
    return list(dict.fromkeys(names))


def _chosen(run: Run, names: Iterable[str] | None) -> dict[str, np.ndarray]:
    quantities = _quantities(run)
    return _finite(quantities, _names(names, quantities))


def _finite(quantities: Mapping[str, np.ndarray], names: list[str]) -> dict[str, np.ndarray]:
    """Those of the names that are among the quantities."""
    draws = {name: quantities[name] for name in names if name in quantities}
    for name, chains in draws.items():
        if not np.isfinite(chains).all():
            raise ValueError(f"the draws of {name} are not all finite")
    return {name: np.asarray(chains, float) for name, chains in draws.items()}


def _check_priors(priors: Mapping[str, Density], names: Iterable[str]) -> None:
    if not isinstance(priors, Mapping):
        raise TypeError(
            f"priors must be a mapping by name, such as model.priors, not {type(priors).__name__}"
        )
    for name in names:
        if name not in priors:
            raise ValueError(f"priors has no entry for {name}")
        prior = priors[name]
        # A family such as scipy.stats.norm has a pdf too, but has not been given its arguments.
        if not hasattr(prior, "pdf") or hasattr(prior, "freeze") or isinstance(prior, type):
            raise TypeError(
                f"the prior of {name} must be a continuous distribution, such as "
                f"scipy.stats.norm(0, 1), not {type(prior).__name__}"
            )
