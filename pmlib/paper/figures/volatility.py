"""The figures and tables of the volatility application."""

from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy import special

from pmlib.paper.claims.band import Estimate
from pmlib.paper.claims.measures import average_urif4, floor, stored
from pmlib.paper.claims.sv_sampler import best_for, best_for_budget
from pmlib.paper.experiments.level import width
from pmlib.paper.figures.style import (
    AID,
    AT_MEAN,
    BOOTSTRAP,
    CALM,
    CONSTANT,
    EXACT,
    GUIDED,
    HARD,
    HELD,
    LEVEL,
    LOWER,
    NOISY,
    POSTERIOR,
    UPPER,
)
from pmlib.paper.figures.theory import SIGMA_LABEL, log_ticks
from pmlib.paper.optimum import BestSigma
from pmlib.paper.runner import Arrays
from pmlib.plots.draws import Density

SIGMAS = np.linspace(0.45, 2.5, 20)


def _points(axes: Axes, x: np.ndarray, y: Estimate, colour: str, **style: Any) -> None:
    style.setdefault("fmt", "o")
    axes.errorbar(x, y.value, y.error, color=colour, markersize=4, linewidth=1, **style)


def _legend(figure: Figure, axes: Axes, columns: int = 2) -> None:
    figure.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=columns)


def work(study: Arrays) -> Estimate:
    """Thousands of particles for one effective draw."""
    return Estimate(*np.multiply(stored(study, "average_inefficiency"), study["particles"] / 1000))


def weighted_errors(held: Arrays) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Every conditional run, tilted or not: its width, its errors by N, and its posterior mass."""
    plain, corner = (
        width(*held[f"{kind}leverages"].reshape(-1, 2).T.astype(float)) for kind in ("", "corner_")
    )
    widths, z = np.append(plain, corner), np.vstack([*held["z"], *held["corner_z"]]).astype(float)
    tilted = (
        np.mean(corner ** held["tilt"]) / widths ** held["tilt"]
    )  # over the posterior's density
    masses = 1 / (len(plain) + len(corner) * tilted)
    return widths, z, masses / masses.sum()


def log_stays(held: Arrays, narrowest: float = 0.0) -> np.ndarray:
    """The log of the mean of exp(z) at each N, where the width is above `narrowest`."""
    widths, z, masses = weighted_errors(held)
    masses = np.where(widths > narrowest, masses, 0)
    return np.asarray(special.logsumexp(z, axis=0, b=masses[:, None] / masses.sum()))


def stays_by_region(held: Arrays, particles: int, cuts: Sequence[float]) -> pd.DataFrame:
    """For each cut on the width: what it leaves out, and the mean wait."""
    widths, _, masses = weighted_errors(held)
    column, rows = held["particles"].tolist().index(particles), {}
    for cut in cuts:
        percent = np.format_float_positional(
            100 * masses[widths <= cut].sum(), 1, fractional=False, trim="-"
        )
        rows[f"b > {cut:g}"] = f"{percent}%", _rough(log_stays(held, cut)[column])
    return pd.DataFrame(rows, ["posterior left out", "mean wait"]).T.rename_axis(columns="region")


def _rough(log: float) -> str:
    """The number with this logarithm, to one digit, or as a power of ten if it is huge."""
    if (power := log / np.log(10)) < 5:
        return f"{float(f'{10**power:.1g}'):,.0f}"
    return "10" + "".join("⁰¹²³⁴⁵⁶⁷⁸⁹"[int(digit)] for digit in str(round(power)))


def noise_over_posterior(study: Arrays) -> Figure:
    """The σ of one N at many posterior draws, against the width of their weights."""
    figure, axes = plt.subplots()
    for place, style, colour, size, label in [
        ("posterior", ".", POSTERIOR, 6, "posterior draws"),
        ("mean", "D", AT_MEAN, 8, "posterior mean"),
    ]:
        widths = width(*study[f"{place}_theta_300"][:, -2:].T)
        sigmas = study[f"{place}_z_300"].std(axis=1, ddof=1)
        axes.plot(widths, sigmas, style, color=colour, markersize=size, label=label)
    log_ticks(axes, [0.5, 1, 2, 5, 10, 20])
    axes.set(xlabel="width $b$ of the weights", ylabel=SIGMA_LABEL)
    _legend(figure, axes)
    return figure


def _valley(axes: Axes, best: BestSigma, colour: str) -> None:
    sigmas = np.linspace(*best.searched)
    axes.plot(sigmas, best.cost(sigmas), color=colour, linewidth=1.2, label="fitted curve")
    axes.axvspan(best.low, best.high, color=colour, alpha=0.2, lw=0, label=r"best $\sigma$")


def reported_and_real(study: Arrays) -> Figure:
    """With a constant N: the work that chains report, over the error that they really make."""
    figure, (top, bottom) = plt.subplots(2, 1, figsize=(5.8, 5.8), sharex=True)
    particles = study["each_particles"]
    sigmas = study["sigma"][(particles[:, None] == study["particles"]).argmax(axis=1)]
    each = particles / 1000 * study["each_average_inefficiency"]
    (dots,) = top.plot(sigmas, each, ".", color=AID, alpha=0.4, label="one chain")
    _points(top, study["sigma"], work(study), CONSTANT)
    log_ticks(top, [10, 20, 50, 100, 200])
    top.set(title="What the chains report", ylabel="$N$ × IF, in thousands")

    _points(bottom, study["sigma"], stored(study, "loss"), CONSTANT, label="typical chain")
    _valley(bottom, best_for_budget(study), CONSTANT)
    log_ticks(bottom, [0.01, 0.02, 0.05])
    bottom.set(title="How wrong they are, for equal computing", ylabel="squared error")
    bottom.set_xlabel(r"$\sigma$ at the posterior mean")
    handles = [dots, *bottom.get_legend_handles_labels()[0][::-1]]
    figure.legend(handles=handles, loc="outside upper center", ncols=2)
    return figure


def choices(
    study: Arrays, held: Arrays, median_over_mean: float, at_mean: int, safe: int
) -> pd.DataFrame:
    """Three values of N, with their noise, their real error and their waits, by interpolation."""
    best = best_for_budget(study)
    constant = np.median(study["particles"] * study["sigma"] ** 2)  # N σ² at the posterior mean
    counts = np.array([at_mean, constant / best.sigma**2, safe])
    sigmas = np.sqrt(constant / counts)
    costs = best.cost(np.clip(sigmas, *best.searched))  # beyond the runs, only a lower bound
    signs = np.where(sigmas < best.searched[0], "over ×", "×")
    waits = np.interp(np.log(counts), np.log(held["particles"]), log_stays(held, 0.03))
    rows = {
        "N": [f"{count:,.0f}" for count in counts],
        "σ at the mean": np.round(sigmas, 1),
        "σ, median draw": np.round(sigmas * median_over_mean, 1),
        "squared error": [
            f"{sign} {x:.1f}" for sign, x in zip(signs, costs / costs[1], strict=True)
        ],
        "mean wait": [*map(_rough, waits)],
    }
    return pd.DataFrame(rows, ["naive", "best", "safe"]).T.rename_axis(columns="choice")


def level_valley(study: Arrays) -> Figure:
    """The true work when every θ has the same σ."""
    figure, axes = plt.subplots()
    _points(axes, study["sigma"], work(study), LEVEL, label="measured")
    _valley(axes, best_for(study, price=study["particles"] / 1000), LEVEL)
    axes.set(xlabel=r"$\sigma$, the same at every $\theta$", ylim=(0, None))
    axes.set_ylabel("$N$ × IF, in thousands")
    _legend(figure, axes, 3)
    return figure


def held_errors(held: Arrays, particles: int) -> Figure:
    """Each conditional run's error against the width of its weights."""
    figure, axes = plt.subplots()
    row = held["particles"].tolist().index(particles)
    sigma, (widths, z, _) = held["sigma"][row], weighted_errors(held)
    axes.plot(widths, z[:, row], ".", color=HELD, markersize=3, alpha=0.6, label="held error")
    band = sigma**2 / 2 + np.array([-3, 3]) * sigma
    axes.axhspan(*band, color=AT_MEAN, alpha=0.2, lw=0, label="range if σ were level")
    log_ticks(axes, [0.001, 0.01, 0.1, 1], "x")
    axes.set(xlabel="width $b$ of the weights", ylabel="error $z$")
    _legend(figure, axes)
    return figure


def relative_costs(study: Arrays) -> Estimate:
    """RCT: the average inefficiency, over the reference chain's and over σ²."""
    parts = [stored(study, f"{kind}average_inefficiency") for kind in ("", "reference_")]
    rct = parts[0].value / parts[1].value / study["sigma"] ** 2
    variance = sum((part.error / part.value) ** 2 for part in parts)
    return Estimate(rct, rct * np.sqrt(variance + (2 * study["sigma_error"] / study["sigma"]) ** 2))


def against_bounds(studies: Mapping[str, Arrays]) -> Figure:
    """A row for each study: RCT with uRCT₄, and acceptance with its lower bound."""
    figure, panels = plt.subplots(len(studies), 2, figsize=(5.8, 7.5), sharex=True, sharey="col")
    for (left, right), (title, study) in zip(panels, studies.items(), strict=True):
        exact = study["reference_jump_inefficiency"], study["reference_inefficiency"]
        left.plot(SIGMAS, average_urif4(SIGMAS, *exact) / SIGMAS**2, color=UPPER, label="uRCT₄")
        _points(left, study["sigma"], relative_costs(study), NOISY)
        lowest = floor(SIGMAS) * study["reference_acceptance"]
        right.plot(SIGMAS, lowest, color=LOWER, label="lower bound")
        _points(right, study["sigma"], stored(study, "acceptance"), NOISY, label="measured")
        log_ticks(left, [1, 2, 5, 10])
        left.set(title=title, ylabel="RCT", ylim=(0.6, 12))
        right.set(ylabel="share accepted", ylim=(0, 0.36))
    handles = [*panels[0, 0].get_lines()[:1], *panels[0, 1].get_legend_handles_labels()[0]]
    figure.legend(handles=handles, loc="outside upper center", ncols=3)
    figure.supxlabel(SIGMA_LABEL, fontsize="medium")
    return figure


def real_errors(study: Arrays) -> Figure:
    """The squared error of the posterior means, when every N has the same computing."""
    figure, axes = plt.subplots()
    _points(axes, study["sigma"], stored(study, "loss"), CONSTANT, fmt="o-", label="typical")
    _points(axes, study["sigma"], stored(study, "mean_loss"), AID, fmt="s", label="mean")
    log_ticks(axes, [0.01, 0.02, 0.05, 0.1])
    axes.set(xlabel="σ at the posterior mean", ylabel="squared error / variance")
    _legend(figure, axes)
    return figure


def posteriors(draws: Mapping[str, np.ndarray], priors: Mapping[str, Density]) -> Figure:
    """The nine marginal posteriors of two data sets, over their priors."""
    figure, panels = plt.subplots(3, 3, figsize=(5.8, 5.6))
    for k, (axes, (name, prior)) in enumerate(zip(panels.flat, priors.items(), strict=True)):
        pooled = np.concatenate([values[:, k] for values in draws.values()])
        low, high = np.quantile(pooled, [0.002, 0.998])
        edges = np.linspace(low, high, 26)
        for (label, values), colour in zip(draws.items(), (CALM, HARD), strict=True):
            axes.hist(values[:, k], edges, density=True, color=colour, alpha=0.55, label=label)
        line = np.linspace(edges[0], edges[-1], 100)
        axes.plot(line, prior.pdf(line), color=EXACT, linewidth=1, label="prior")
        axes.set_xlabel(name)
    _legend(figure, panels[0, 0], 3)
    figure.supylabel("density", fontsize="medium")
    return figure


def windows(study: Arrays) -> Figure:
    """Sigma against N, with a panel for each window of returns."""
    figure, panels = plt.subplots(1, 2, figsize=(5.8, 3.6), sharey=True)
    for axes, (name, title) in zip(panels, [("300", "2003"), ("hard", "2008")], strict=True):
        for method, colour in ("bootstrap", BOOTSTRAP), ("guided", GUIDED):
            sigma = stored(study, f"{name}_{method}_sigma")
            _points(axes, study["particles"], sigma, colour, fmt="o-", label=method)
        axes.set(title=title, xlabel="particles $N$")
        log_ticks(axes, [16, 128, 1024], "x")
    log_ticks(panels[0], [0.2, 0.5, 1, 2, 5, 10, 20])
    panels[0].set_ylabel(SIGMA_LABEL)
    _legend(figure, panels[0])
    return figure


def cells(found: Estimate, digits: int) -> list[str]:
    pairs = zip(np.ravel(found.value), np.ravel(found.error), strict=True)
    return [f"{value:.{digits}f} ± {error:.{digits}f}" for value, error in pairs]


def table(study: Arrays) -> pd.DataFrame:
    """A study's chains, averaged over the parameters, with the reference first."""

    def column(name: str, digits: int) -> list[str]:
        return [x for kind in ("reference_", "") for x in cells(stored(study, kind + name), digits)]

    columns = {
        "σ": ["", *(f"{sigma:.2f}" for sigma in study["sigma"])],
        "chains": np.append(study["reference_chains"], study["chains"]),
        "IF": column("average_inefficiency", 0),
        "RCT": ["", *cells(relative_costs(study), 2)],
        "accepted": column("acceptance", 3),
    }
    rows = ["reference", *(f"{count:.0f}" for count in study["particles"])]
    return pd.DataFrame(columns, rows).rename_axis(columns="N")
