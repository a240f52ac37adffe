"""The figures and tables of the AR(1) application, from the results of ar1-bank.

A table's cells are text, with standard errors after a ±.
"""

from collections.abc import Callable

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from pmlib.paper.claims import tables as paper
from pmlib.paper.claims.ar1_sampler import cheapest, true_average
from pmlib.paper.claims.band import Estimate
from pmlib.paper.claims.measures import floor, stored
from pmlib.paper.experiments.ar1_bank import CUT, UNCUT
from pmlib.paper.figures.style import AID, EXACT, LOWER, NOISY, PAPER, UPPER
from pmlib.paper.figures.theory import SIGMA_LABEL, log_ticks
from pmlib.paper.optimum import BestSigma
from pmlib.paper.runner import Arrays
from pmlib.theory import bounds

NAMES = ("φ", "μ", "σₓ")
SIGMAS = np.linspace(0.35, 2.4, 22)


def _row(study: Arrays, rho: float) -> int:
    return int(study["rhos"].tolist().index(rho))


def typical_average(study: Arrays, rho: float) -> Estimate:
    """What a chain typically reports at each N, for the average over the parameters."""
    return stored(study, "average_typical", (slice(None), _row(study, rho)))


def best(study: Arrays, rho: float, typical: bool = False) -> BestSigma:
    """The σ of least true cost, or of least cost by a typical report."""
    return cheapest(study, (typical_average if typical else true_average)(study, rho))


def bound(
    study: Arrays, rho: float, sigma: np.ndarray, *choices: Callable[..., float]
) -> np.ndarray:
    """The least of these bounds on each parameter's RCT, weighted as in the average IF."""
    exact, jumps = (study[f"exact_{x}inefficiency"][_row(study, rho), CUT] for x in ("", "jump_"))
    each = [
        [
            bounds.computing_time(choice, sigma, x)
            for x in (exact if choice in (bounds.urif1, bounds.urif2) else jumps)
        ]
        for choice in choices or (bounds.urif1, bounds.urif2, bounds.urif3, bounds.urif4)
    ]
    return np.asarray(np.average(np.min(each, axis=0), axis=0, weights=exact))


def ceiling(study: Arrays, rho: float, particles: int) -> float:
    """The most that the theory allows for the average inefficiency at this N."""
    sigma = study["sigma"][study["particles"] == particles]
    exact = study["exact_average_inefficiency"][_row(study, rho), CUT]
    return float((bound(study, rho, sigma) * sigma**2 * exact).item())


def computing_time(study: Arrays, rho: float, typical: bool = False) -> Estimate:
    """The RCT at each N: true, or from typical reports."""
    row = _row(study, rho)
    if typical:
        noisy, exact = typical_average(study, rho), study["exact_average_typical"][row]
    else:
        noisy, exact = true_average(study, rho), study["exact_average_inefficiency"][row, CUT]
    return Estimate(*np.divide(noisy, exact * study["sigma"] ** 2))


def _panels(rhos: list[float]) -> tuple[Figure, list[tuple[Axes, float]]]:
    rows = len(rhos) // 2
    size = 5.8, 1.7 + 2.2 * rows
    figure, panels = plt.subplots(rows, 2, figsize=size, sharex=True, sharey=True)
    for axes, rho in zip(panels.flat, rhos, strict=True):
        axes.set_title(rf"$\rho$ = {rho:g}")
    figure.supxlabel(SIGMA_LABEL, fontsize="medium")
    return figure, list(zip(panels.flat, rhos, strict=True))


def _legend(figure: Figure, columns: int) -> None:
    entries = figure.axes[0].get_legend_handles_labels()
    figure.legend(*entries, loc="outside upper center", ncols=columns)


def valleys(study: Arrays, rhos: list[float], full: bool = False) -> Figure:
    """The true and the reported RCT, and the upper bound. `full` adds the paper's, and lRCT₁."""
    figure, panels = _panels(rhos)
    for axes, rho in panels:
        sigma, found = study["sigma"], best(study, rho)
        reported, true = (computing_time(study, rho, typical) for typical in (True, False))
        axes.errorbar(sigma, *true, fmt="o", color=NOISY, ms=4.5, lw=1, label="true")
        axes.plot(sigma, reported.value, "--", color=AID, lw=1.2, label="typical report")
        axes.plot(SIGMAS, bound(study, rho, SIGMAS), color=UPPER, lw=1.2, label="theory's ceiling")
        axes.axvspan(found.low, found.high, color=NOISY, alpha=0.25, lw=0, label=r"best $\sigma$")
        if full:
            lower = bound(study, rho, SIGMAS, bounds.lrif1)
            axes.plot(SIGMAS, lower, ":", color=LOWER, label="floor, $Q^*$")
        if full and rho in paper.AR1_IF:
            rif = np.mean(paper.AR1_IF[rho], axis=1) / np.mean(paper.AR1_EXACT_IF[rho])
            at = np.array(paper.AR1_SIGMAS)
            axes.plot(at, rif / at**2, "x", color=PAPER, ms=5, label="the paper's")
        log_ticks(axes, [1, 2, 5, 10, 20, 50, 100, 200])
        axes.set(ylim=(1, 250), xticks=[0.5, 1, 1.5, 2])
    figure.supylabel("relative computing time", fontsize="medium")
    _legend(figure, 2)
    return figure


def acceptance(study: Arrays) -> Figure:
    """Acceptance against its lower bound, for each proposal."""
    figure, panels = _panels(study["rhos"].tolist())
    for row, (axes, _) in enumerate(panels):
        exact = study["exact_acceptance"][row, UNCUT]
        axes.axhline(exact, color=EXACT, linestyle="--", lw=1, label="exact chain")
        axes.plot(SIGMAS, exact * floor(SIGMAS), color=LOWER, lw=1.2, label="lower bound")
        rates = study["acceptance"][:, row, UNCUT]
        axes.plot(study["sigma"], rates, "o", color=NOISY, ms=4, label="PMMH")
        axes.set_ylim(0, 1)
    figure.supylabel("share of proposals accepted", fontsize="medium")
    _legend(figure, 3)
    return figure


def with_errors(values: ArrayLike, errors: ArrayLike, digits: int) -> list[str]:
    """Each value to so many decimals, or to one more where its error would show as zero."""
    cells = []
    for value, error in zip(np.ravel(values), np.ravel(errors), strict=True):
        places = digits + int(error < 0.5 * 10**-digits)
        cells.append(f"{value:.{places}f} ± {error:.{places}f}")
    return cells


def _with_exact(study: Arrays, name: str, *index: int) -> Estimate:
    """The exact chain's estimate, and then one for each N."""
    pairs = zip(
        stored(study, f"exact_{name}", index),
        stored(study, name, (slice(None), *index)),
        strict=True,
    )
    return Estimate(*(np.concatenate([[exact], noisy]) for exact, noisy in pairs))


def _frame(study: Arrays, sigma: np.ndarray, columns: dict[str, list[str]]) -> pd.DataFrame:
    columns = {"σ": ["", *(f"{x:.2f}" for x in sigma)]} | columns
    return pd.DataFrame(columns, ["exact", *study["particles"]]).rename_axis(columns="N")


def true_table(study: Arrays) -> pd.DataFrame:
    """The true average inefficiency for each N and ρ."""
    columns = {
        f"ρ = {rho:g}": with_errors(*_with_exact(study, "average_inefficiency", row, CUT), 1)
        for row, rho in enumerate(study["rhos"])
    }
    return _frame(study, study["sigma"], columns)


def _supplement(
    study: Arrays, sigma: np.ndarray, cells: list[list[str]], values: np.ndarray, rates: np.ndarray
) -> pd.DataFrame:
    columns = {f"IF({name})": column for name, column in zip(NAMES, cells, strict=True)}
    for name, column in zip(NAMES, values.T, strict=True):
        columns[f"CT({name})"] = ["", *(f"{x:.0f}" for x in study["particles"] * column[1:])]
    return _frame(study, sigma, columns | {"accepted": [f"{rate:.3f}" for rate in rates]})


def our_table(study: Arrays, rho: float) -> pd.DataFrame:
    """Our counterpart of a table in the supplement, from typical reports."""
    values, errors = _with_exact(study, "typical", _row(study, rho))
    cells = [with_errors(*pair, 1) for pair in zip(values.T, errors.T, strict=True)]
    rates = _with_exact(study, "acceptance", _row(study, rho), UNCUT).value
    return _supplement(study, study["sigma"], cells, values, rates)


def papers_table(study: Arrays, rho: float) -> pd.DataFrame:
    """A table of the supplement, rounded and laid out as ours is."""
    values = np.array([paper.AR1_EXACT_IF[rho], *paper.AR1_IF[rho]])
    cells = [[f"{x:.1f}" for x in column] for column in values.T]
    rates = np.array([paper.AR1_EXACT_ACCEPTANCE[rho], *paper.AR1_ACCEPTANCE[rho]])
    return _supplement(study, np.array(paper.AR1_SIGMAS), cells, values, rates)
