"""The figures and tables of the AR(1) application."""

from collections.abc import Mapping, Sequence

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from pmlib.paper.claims import tables as paper
from pmlib.paper.figures.sweep import (
    SIGMAS,
    Sweep,
    acceptance_panel,
    column,
    legend_above,
    points,
    with_errors,
)
from pmlib.paper.figures.theory import SIGMA_LABEL, log_ticks
from pmlib.plots.style import GREY, ORANGE
from pmlib.theory import bounds

AR1_LABELS = (r"$\phi$", r"$\mu$", r"$\sigma_x$")
AR1_NAMES = ("φ", "μ", "σₓ")


def ar1_costs(sweeps: Mapping[float, Sweep]) -> Figure:
    """RIF and RCT for each proposal. Of the three parameters' bounds, the loosest is drawn."""
    figure, panels = plt.subplots(len(sweeps), 2, figsize=(6.6, 9), sharex=True, sharey="col")
    for (left, right), (rho, sweep) in zip(panels, sweeps.items(), strict=True):
        upper = sweep.ceiling(SIGMAS).max(axis=1)
        lower = sweep.bound(bounds.lrif1, SIGMAS).min(axis=1)
        for axes, measured, scale in [(left, sweep.rif, SIGMAS**2), (right, sweep.rct, 1)]:
            axes.plot(SIGMAS, upper * scale, color="black", linewidth=1, label="least upper bound")
            axes.plot(SIGMAS, lower * scale, ":", color=GREY, label="lower bound for $Q^*$")
            for k, label in enumerate(AR1_LABELS):
                points(axes, sweep.sigma, *measured(k), k, label=label)
            axes.set_title(rf"$\rho$ = {rho:g}")
        best = sweep.best()
        right.axvspan(best.low, best.high, color=GREY, alpha=0.2, lw=0, label=r"best $\sigma$")
        log_ticks(left, [1, 3, 10, 30, 100])
        log_ticks(right, [1, 3, 10, 30])
        left.set(ylabel="RIF", ylim=(0.8, 400))
        right.set(ylabel="RCT", ylim=(1, 80))
    legend_above(figure, panels[0, 1])
    figure.supxlabel(SIGMA_LABEL, fontsize="medium")
    return figure


def ar1_acceptance(sweeps: Mapping[float, Sweep]) -> Figure:
    """Acceptance against its lower bound, for four proposals."""
    figure, panels = plt.subplots(2, 2, figsize=(6.6, 5.2), sharex=True, sharey=True)
    for axes, (rho, sweep) in zip(panels.flat, sweeps.items(), strict=True):
        acceptance_panel(axes, sweep, "exact chain")
        axes.set(title=rf"$\rho$ = {rho:g}", ylim=(0, 1))
    legend_above(figure, panels[0, 0])
    figure.supxlabel(SIGMA_LABEL, fontsize="medium")
    figure.supylabel("share of proposals accepted", fontsize="medium")
    return figure


def against_paper(
    sweeps: Mapping[float, Sweep], papers: Mapping[float, tuple[ArrayLike, ArrayLike]]
) -> Figure:
    """Our average RCT beside the paper's, which comes as (sigmas, RCTs) for each rho."""
    figure, panels = plt.subplots(1, len(papers), figsize=(6.6, 3.6), sharey=True)
    for axes, (rho, printed) in zip(panels, papers.items(), strict=True):
        points(axes, sweeps[rho].sigma, *sweeps[rho].rct(), label="ours")
        axes.plot(*printed, "o", color=ORANGE, markerfacecolor="none", label="the paper's")
        axes.set(title=rf"$\rho$ = {rho:g}", xlabel=SIGMA_LABEL)
        log_ticks(axes, [1, 2, 5, 10, 20, 50, 100, 200])
    panels[0].set_ylabel("RCT, averaged over parameters")
    legend_above(figure, panels[0])
    return figure


def _ar1_frame(columns: dict[str, list[str]], particles: Sequence[int]) -> pd.DataFrame:
    frame = pd.DataFrame(columns, ["exact", *particles]).rename_axis(columns="N")
    frame.loc["exact", [name for name in columns if name == "σ" or name.startswith("CT")]] = ""
    return frame


def ar1_ours(sweep: Sweep) -> pd.DataFrame:
    """Our counterpart of a table in the supplement. CT is N × IF, with IF's relative error."""
    (values, errors), particles = column(sweep, "inefficiency"), sweep.noisy["particles"]
    columns = {"σ": [f"{sigma:.2f}" for sigma in column(sweep, "sigma")[0]]}
    for k, name in enumerate(AR1_NAMES):
        columns[f"IF({name})"] = with_errors(values[:, k], errors[:, k], 1)
    for k, name in enumerate(AR1_NAMES):
        columns[f"CT({name})"] = [f"{time:.0f}" for time in np.append(0, particles) * values[:, k]]
    columns["accepted"] = [f"{share:.3f}" for share in column(sweep, "acceptance")[0]]
    return _ar1_frame(columns, particles)


def ar1_papers(rho: float) -> pd.DataFrame:
    """A table of the supplement, rounded and laid out as ours is."""
    values = np.array([paper.AR1_EXACT_IF[rho], *paper.AR1_IF[rho]])
    times = np.array([(0, 0, 0), *paper.AR1_CT[rho]])
    columns = {"σ": [f"{sigma:.2f}" for sigma in (0, *paper.AR1_SIGMAS)]}
    columns |= {f"IF({n})": [f"{x:.1f}" for x in values[:, k]] for k, n in enumerate(AR1_NAMES)}
    columns |= {f"CT({n})": [f"{x:.0f}" for x in times[:, k]] for k, n in enumerate(AR1_NAMES)}
    accepted = (paper.AR1_EXACT_ACCEPTANCE[rho], *paper.AR1_ACCEPTANCE[rho])
    columns["accepted"] = [f"{share:.3f}" for share in accepted]
    return _ar1_frame(columns, paper.AR1_PARTICLES)


def ar1_paper_costs(rho: float) -> tuple[np.ndarray, np.ndarray]:
    """The paper's sigmas, and its RCT at each from the inefficiencies' average."""
    sigma = np.array(paper.AR1_SIGMAS)
    return sigma, np.mean(paper.AR1_IF[rho], axis=1) / np.mean(paper.AR1_EXACT_IF[rho]) / sigma**2
