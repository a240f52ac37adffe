"""The measured noise of a filter against the Gaussian assumption, from a stored noise study."""

from collections.abc import Sequence

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy import special, stats

from pmlib.inference.tuning.noise import sample_sd, sd_error
from pmlib.paper.claims.measures import at_centre, moments
from pmlib.paper.figures.style import AID, EXACT, FRESH, HELD, POSTERIOR
from pmlib.paper.runner import Arrays

PLACES = {
    "mean": "at the centre",
    "posterior": "over the posterior",
    "proposal": "over the proposal",
}
ERROR_LABEL = "log-likelihood error $z$"
EDGES = np.linspace(-5, 4, 37)


def errors(study: Arrays, place: str, length: int) -> np.ndarray:
    """The errors z, with a row for each θ and a column for each filter run."""
    if place == "mean":
        return at_centre(study, length)
    return np.asarray(study[f"{place}_z_{length}"], dtype=float)


def _histogram(
    axes: Axes, z: np.ndarray, sigma: float, held: bool, weights: np.ndarray | None = None
) -> None:
    """Errors outside the picture still count in the total, so a heavy tail lowers the bars."""
    shares = np.ones(z.size) if weights is None else weights.ravel()
    heights = np.histogram(z.ravel(), EDGES, weights=shares / shares.sum())[0] / np.diff(EDGES)
    colour, name, sign = (HELD, r"held, $\pi_z$", 1) if held else (FRESH, "proposed, $g$", -1)
    axes.stairs(heights, EDGES, fill=True, color=colour, alpha=0.5, label=name)
    line = np.linspace(EDGES[0], EDGES[-1], 200)
    gaussian = stats.norm.pdf(line, sign * sigma**2 / 2, sigma)
    axes.plot(line, gaussian, color=EXACT, linewidth=1, label=None if held else "Gaussian")


def _finish(figure: Figure) -> Figure:
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    figure.supxlabel(ERROR_LABEL, fontsize="medium")
    return figure


def histograms(study: Arrays, held: bool = False) -> Figure:
    """A row for each T. Every curve in a row has the sigma measured at the posterior mean."""
    places = [place for place in PLACES if f"{place}_z_{study['lengths'][-1]}" in study]
    rows = len(study["lengths"])
    figure, panels = plt.subplots(
        rows, len(places), figsize=(6.8, 1 + 1.8 * rows), sharex=True, sharey="row", squeeze=False
    )
    for row, length, particles in zip(panels, study["lengths"], study["particles"], strict=True):
        sigma = sample_sd(errors(study, "mean", length)[0])
        for axes, place in zip(row, places, strict=True):
            z = errors(study, place, length)
            _histogram(axes, z, sigma, held=False)
            if held:
                _histogram(axes, z, sigma, held=True, weights=special.softmax(z, axis=1))
        row[0].set_ylabel(f"$T$ = {length}, $N$ = {particles}\ndensity")
    for axes, place in zip(panels[0], places, strict=True):
        axes.set_title(PLACES[place])
    return _finish(figure)


def chain_histograms(study: Arrays, sigma: float) -> Figure:
    """The errors proposed to a running chain and held by it, for the two extreme proposals."""
    figure, panels = plt.subplots(1, 2, figsize=(6.6, 3.2), sharey=True)
    for k, (axes, rho) in enumerate(zip(panels, study["rhos"][[0, -1]], strict=True)):
        _histogram(axes, study["z_proposed"][k], sigma, held=False)
        _histogram(axes, study["z_accepted"][k], sigma, held=True)
        axes.set_title(rf"$\rho$ = {rho:g}")
    panels[0].set_ylabel("density")
    return _finish(figure)


def conditional_moments(
    study: Arrays, lengths: Sequence[int] = (300, 2700), logarithmic: bool = False
) -> Figure:
    """The moments at each posterior draw, over the band that sampling error alone would fill."""
    figure, panels = plt.subplots(4, len(lengths), figsize=(6.6, 7), sharex="col", sharey="row")
    rng = np.random.default_rng(0)
    for column, length in zip(panels.T, lengths, strict=True):
        z, sigma = errors(study, "posterior", length), sample_sd(errors(study, "mean", length)[0])
        ideal = rng.normal(-(sigma**2) / 2, sigma, (2000, z.shape[1]))
        if f"posterior_log_likelihood_{length}" in study:  # the truth was itself estimated
            ideal -= np.log(np.exp(ideal).mean(axis=1, keepdims=True))
        bands = np.quantile(moments(ideal), [0.025, 0.975], axis=1).T
        for axes, values, band in zip(column, moments(z), bands, strict=True):
            axes.axhspan(*band, color=AID, alpha=0.25, linewidth=0, label="95% band, if Gaussian")
            axes.plot(values, ".", color=POSTERIOR, markersize=4, label=r"one draw of $\theta$")
        column[0].set_title(f"$T$ = {length}")
    names = ("mean", "variance", "third moment", "fourth moment")
    for axes, name in zip(panels[:, 0], names, strict=True):
        axes.set_ylabel(name)
    if logarithmic:
        panels[0, 0].set_yscale("symlog", linthresh=1)
        panels[1, 0].set_yscale("log")
        panels[2, 0].set_yscale("symlog", linthresh=1)
        panels[2, 0].set_yticks([-1e4, -100, -1, 1, 100])
        panels[3, 0].set_yscale("log")
    _finish(figure).supxlabel("posterior draw", fontsize="medium")
    return figure


def summary(study: Arrays) -> pd.DataFrame:
    """The noise at the posterior mean, and the middle 90% of sigma as θ varies."""
    columns = {}
    for length, particles in zip(study["lengths"], study["particles"], strict=True):
        z = errors(study, "mean", length)[0]
        skews = stats.skew(z.reshape(20, -1), axis=1)  # batches, for a standard error
        column = {
            "N": f"{particles}",
            "σ at the centre": f"{sample_sd(z):.2f} ± {sd_error(z):.2f}",
            "skewness there": f"{stats.skew(z):.2f} ± {stats.sem(skews):.2f}",
        }
        for place in ("posterior", "proposal"):
            if f"{place}_z_{length}" in study:
                sigmas = errors(study, place, length).std(axis=1, ddof=1)
                low, high = np.quantile(sigmas, [0.05, 0.95])
                column[f"σ {PLACES[place]}"] = f"{low:.2f} to {high:.2f}"
        columns[f"T = {length}"] = column
    return pd.DataFrame(columns)
