"""Error bars and figures for the chapters that introduce the method."""

import math
from collections.abc import Iterable, Sequence

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from pmlib import bounds
from pmlib.paper.claims.measures import batch_mean
from pmlib.paper.figures.style import AID, DATA, NOISY, PARTICLES, PERFECT, SLOW, TARGET
from pmlib.paper.figures.theory import log_ticks

BATCHES = 20
Estimate = tuple[float, float]  # a value and its standard error


def mean_and_error(series: ArrayLike) -> Estimate:
    """`batch_mean` for a chapter's short runs, as a plain pair."""
    mean, error = batch_mean(series, BATCHES)
    return mean, error


def agree(first: Estimate, second: Estimate) -> bool:
    """Whether two independent estimates are within four standard errors of each other."""
    return abs(first[0] - second[0]) < 4 * math.hypot(first[1], second[1])


def densities(values: np.ndarray, edges: np.ndarray, weights: ArrayLike = 1.0) -> np.ndarray:
    """A histogram's heights and their errors, as two rows. Values beyond the edges count too."""
    bins = zip(edges[:-1], edges[1:], strict=True)
    inside = (((low <= values) & (values < high)) / (high - low) for low, high in bins)
    return np.transpose([mean_and_error(np.multiply(weights, share)) for share in inside])


def histogram(
    axes: Axes, values: np.ndarray, edges: np.ndarray, colour: str, label: str | None = None
) -> None:
    """Draw a histogram with error bars."""
    heights, errors = densities(values, edges)
    axes.stairs(heights, edges, fill=True, color=colour, alpha=0.45, label=label)
    axes.errorbar((edges[1:] + edges[:-1]) / 2, heights, errors, fmt="none", ecolor=AID, capsize=0)


def noise_and_work(counts: Sequence[int], measured: Sequence[Estimate], target: float) -> Figure:
    """The measured noise against N, over the work that Gaussian noise of that size implies."""
    sigmas, errors = np.transpose(measured)
    constant = math.exp(np.mean(np.log(sigmas**2 * counts)))  # N sigma^2
    grid = np.geomspace(counts[0], counts[-1], 60)
    fitted = np.sqrt(constant / grid)
    figure, (top, bottom) = plt.subplots(2, 1, figsize=(5.8, 5.2), sharex=True)
    top.plot(grid, fitted, color=AID, linewidth=1, label=r"$\sigma^2$ proportional to $1/N$")
    top.errorbar(counts, sigmas, errors, fmt="o", color=NOISY, markersize=4, label="measured")
    top.axhline(target, color=TARGET, linestyle=":", label=rf"$\sigma$ = {target:g}")
    top.set_ylabel(r"noise $\sigma$")
    log_ticks(top, [0.3, 0.6, 1.2, 2.4, 4.8])

    perfect = bounds.computing_time(bounds.urif2, fitted, 1)
    slow = bounds.computing_time(bounds.lrif2, fitted)
    bottom.plot(grid, perfect / np.min(perfect), color=PERFECT, label="perfect proposal")
    bottom.plot(grid, slow / np.min(slow), "--", color=SLOW, label="very slow proposal")
    bottom.set(xlabel="particles $N$", ylabel="work ÷ least work", ylim=(-0.4, 6))
    bottom.set_yticks(range(1, 7))  # the legend lies below them
    log_ticks(bottom, counts, "x")
    for axes in (top, bottom):
        axes.axvline(constant / target**2, color=TARGET, linestyle=":")
    top.legend(loc="upper right")
    bottom.legend(loc="lower center", ncols=2, frameon=True, edgecolor="none", framealpha=1)
    return figure


def clouds(steps: Iterable[tuple[np.ndarray, np.ndarray]], y: np.ndarray) -> Figure:
    """Each time's states, with areas that show their shares of the weight, and the data."""
    states, weights = map(np.array, zip(*steps, strict=True))
    times = np.arange(1, len(y) + 1)
    across = np.broadcast_to(times[:, None], states.shape)
    areas = 400 * weights / weights.sum(axis=1, keepdims=True)
    figure, axes = plt.subplots(figsize=(5.8, 3.4))
    axes.scatter(across, states, 1.5, color=PARTICLES, alpha=0.5, linewidths=0)
    axes.scatter(across, states, areas, color=PARTICLES, alpha=0.5, linewidths=0)
    axes.plot([], [], "o", color=PARTICLES, alpha=0.5, label="state; area shows weight")
    axes.plot(times, y, "x", color=DATA, markeredgewidth=2, label="observation")
    axes.set(xlabel="time $t$", ylabel="state $x$", ylim=(y.min() - 2, y.max() + 2))
    figure.legend(loc="outside upper center", ncols=2)
    return figure
