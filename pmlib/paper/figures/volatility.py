"""The figures and tables of the volatility application."""

from collections.abc import Mapping, Sequence

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from pmlib.paper.figures.sweep import (
    MARKS,
    SIGMAS,
    Sweep,
    acceptance_panel,
    column,
    inefficiency,
    legend_above,
    points,
    with_errors,
)
from pmlib.paper.figures.theory import SIGMA_LABEL, log_ticks
from pmlib.paper.runner import Arrays
from pmlib.plots.draws import Density
from pmlib.plots.style import GREY


def costs(sweep: Sweep) -> Figure:
    """IF and RCT averaged over the parameters, with uRCT4."""
    figure, (left, right) = plt.subplots(1, 2, figsize=(6.6, 3.9), sharex=True)
    value, share = inefficiency(sweep.noisy)
    points(left, sweep.sigma, value, value * share, label="bootstrap PMMH")
    value, share = inefficiency(sweep.exact)
    points(left, sweep.exact["sigma"], value, value * share, 1, label="reference chain")
    log_ticks(left, [20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000])
    highest = inefficiency(sweep.noisy)[0].max()
    left.set(xlabel=SIGMA_LABEL, ylabel="average IF", ylim=(value / 2, 2 * highest))

    upper = sweep.average_urct4(SIGMAS)
    points(right, sweep.sigma, *sweep.rct())
    right.plot(SIGMAS, upper, color="black", linewidth=1, label=r"$\mathrm{uRCT}_4$")
    best = sweep.best()
    right.axvspan(best.low, best.high, color=GREY, alpha=0.2, lw=0, label=r"best $\sigma$")
    log_ticks(right, [0.5, 1, 2, 5, 10, 20, 50])
    rct = sweep.rct()[0]
    right.set(xlabel=SIGMA_LABEL, ylabel="RCT", ylim=(min(1, rct.min() / 2), 2 * rct.max()))
    figure.legend(loc="outside upper center", ncols=4)
    return figure


def acceptance(sweep: Sweep) -> Figure:
    """Acceptance against its lower bound."""
    figure, axes = plt.subplots(figsize=(5.6, 3.4))
    acceptance_panel(axes, sweep, "reference chain")
    axes.set(xlabel=SIGMA_LABEL, ylabel="share of proposals accepted", ylim=(0, None))
    legend_above(figure, axes)
    return figure


def posteriors(draws: Mapping[str, np.ndarray], priors: Mapping[str, Density]) -> Figure:
    """The nine marginal posteriors of two data sets, over their priors."""
    figure, panels = plt.subplots(3, 3, figsize=(6.8, 6))
    for k, (axes, (name, prior)) in enumerate(zip(panels.flat, priors.items(), strict=True)):
        pooled = np.concatenate([values[:, k] for values in draws.values()])
        low, high = np.quantile(pooled, [0.002, 0.998])
        edges = np.linspace(low, high, 26)
        for (label, values), (colour, _) in zip(draws.items(), MARKS, strict=False):
            axes.hist(values[:, k], edges, density=True, color=colour, alpha=0.55, label=label)
        line = np.linspace(edges[0], edges[-1], 100)
        axes.plot(line, prior.pdf(line), color="black", linewidth=1, label="prior")
        axes.set_xlabel(name)
    legend_above(figure, panels[0, 0])
    figure.supylabel("density", fontsize="medium")
    return figure


def windows(study: Arrays, titles: Mapping[str, str], methods: Sequence[str]) -> Figure:
    """Sigma against N, with a panel for each window of returns."""
    figure, panels = plt.subplots(1, len(titles), figsize=(6.6, 3.8), sharey=True)
    for axes, (name, title) in zip(panels, titles.items(), strict=True):
        for k, method in enumerate(methods):
            sigma = study[f"{name}_{method}_sigma"], study[f"{name}_{method}_sigma_error"]
            points(axes, study["particles"], *sigma, k, line="-", label=method)
        axes.axhline(1.2, color=GREY, linestyle="--", label=r"$\sigma$ = 1.2")
        axes.set(title=title, xlabel="particles $N$")
        log_ticks(axes, [16, 64, 256, 1024], "x")
    log_ticks(panels[0], [0.2, 0.5, 1, 2, 5, 10, 20])
    panels[0].set_ylabel(SIGMA_LABEL)
    legend_above(figure, panels[0])
    return figure


def table(sweep: Sweep) -> pd.DataFrame:
    """The volatility model's chains, averaged over the parameters, with the reference first."""
    value, error = column(sweep, "average_inefficiency")
    columns = {
        "σ": with_errors(*column(sweep, "sigma"), 3),
        "IF": with_errors(value, error, 0),
        "error": [f"{share:.0%}" for share in error / value],
        "RCT": ["", *with_errors(*sweep.rct(), 2)],
        "accepted": with_errors(*column(sweep, "acceptance"), 3),
    }
    rows = ["reference", *(f"{count:.0f}" for count in sweep.noisy["particles"])]
    return pd.DataFrame(columns, rows).rename_axis(columns="N")
