"""A sampler's efficiency against sigma: what the figures of both applications share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from pmlib.paper.claims.band import Estimate
from pmlib.paper.claims.measures import average_urif4, stored
from pmlib.paper.figures.theory import SIGMA_LABEL, log_ticks
from pmlib.paper.optimum import BestSigma, best_sigma
from pmlib.paper.runner import Arrays
from pmlib.plots.style import BLUE, GREEN, GREY, ORANGE
from pmlib.theory import bounds

MARKS = ((BLUE, "s"), (ORANGE, "o"), (GREEN, "x"))
SIGMAS = np.linspace(0.35, 2.45, 22)


@dataclass(frozen=True)
class Sweep:
    """One proposal run at several N, and the exact chain or its stand-in.

    `noisy` and `exact` hold the pooled estimates by name; those of `noisy` have a row for each N.
    Where a method takes a `parameter`, that is its index, or None for the average over all.
    """

    noisy: Arrays
    exact: Arrays

    @classmethod
    def of_ar1(cls, study: Arrays, rho: float) -> "Sweep":
        row = study["rhos"].tolist().index(rho)
        names = [name.removeprefix("exact_") for name in study if name.startswith("exact_")]
        shared = {name: study[name] for name in ("particles", "sigma", "sigma_error")}
        noisy = shared | {name: study[name][row] for name in names}
        return cls(noisy, {name: study[f"exact_{name}"][row] for name in names})

    @classmethod
    def of_volatility(cls, study: Arrays, prefix: str = "") -> "Sweep":
        """With the prefix "control_", the chains that hold the leverages fixed."""
        names = [name.removeprefix("reference_") for name in study if name.startswith("reference_")]
        noisy, exact = ({n: study[prefix + kind + n] for n in names} for kind in ("", "reference_"))
        return cls(noisy, exact)

    @property
    def sigma(self) -> np.ndarray:
        return np.asarray(self.noisy["sigma"])

    def rif(self, parameter: int | None = None) -> tuple[np.ndarray, np.ndarray]:
        """The relative inefficiency at each N, and its standard error."""
        value, share = inefficiency(self.noisy, parameter)
        exact, exact_share = inefficiency(self.exact, parameter)
        return value / exact, value / exact * np.hypot(share, exact_share)

    def rct(self, parameter: int | None = None) -> tuple[np.ndarray, np.ndarray]:
        """The relative computing time at each N, and its standard error."""
        value, error = self.rif(parameter)
        from_sigma = 2 * value * self.noisy["sigma_error"] / self.sigma
        return value / self.sigma**2, np.hypot(error, from_sigma) / self.sigma**2

    def best(self, parameter: int | None = None, count_particles: bool = False) -> BestSigma:
        """The sigma of least IF / σ², or of least IF × N.

        The exact chain's error is left out, since it scales every point alike.
        """
        value, share = inefficiency(self.noisy, parameter)
        price = self.noisy["particles"] if count_particles else None
        return best_sigma(stored(self.noisy, "sigma"), Estimate(value, value * share), price)

    def bound(self, bound: Callable[..., float], sigma: np.ndarray) -> np.ndarray:
        """A bound on RCT, with a row for each sigma and a column for each parameter."""
        given = "inefficiency" if bound in (bounds.urif1, bounds.urif2) else "jump_inefficiency"
        return np.transpose([bounds.computing_time(bound, sigma, x) for x in self.exact[given]])

    def ceiling(self, sigma: np.ndarray) -> np.ndarray:
        """The least of the four upper bounds on RCT, shaped as `bound` is."""
        four = (bounds.urif1, bounds.urif2, bounds.urif3, bounds.urif4)
        return np.asarray(np.min([self.bound(bound, sigma) for bound in four], axis=0))

    def average_urct4(self, sigma: np.ndarray) -> np.ndarray:
        """uRCT4 for the average inefficiency, in which slower parameters count for more."""
        jumps, exact = self.exact["jump_inefficiency"], self.exact["inefficiency"]
        return average_urif4(sigma, jumps, exact) / sigma**2

    def acceptance_floor(self, sigma: np.ndarray) -> np.ndarray:
        """The acceptance of Q*, which is 2Φ(-σ/√2) times the exact chain's."""
        rif = bounds.computing_time(bounds.lrif2, sigma, cost=lambda _: 1)
        return np.asarray(self.exact["acceptance"] / rif)


def inefficiency(pooled: Arrays, parameter: int | None = None) -> tuple[np.ndarray, np.ndarray]:
    """An inefficiency, and its standard error as a share of it."""
    if parameter is None:
        value, error = pooled["average_inefficiency"], pooled["average_inefficiency_error"]
    else:
        value, error = (pooled[n][..., parameter] for n in ("inefficiency", "inefficiency_error"))
    return value, error / value


def points(
    axes: Axes,
    x: ArrayLike,
    y: ArrayLike,
    error: ArrayLike,
    mark: int = 0,
    *,
    label: str | None = None,
    line: str = "none",
) -> None:
    colour, marker = MARKS[mark]
    axes.errorbar(
        x,
        y,
        error,
        fmt=marker,
        color=colour,
        markersize=4,
        linewidth=1,
        linestyle=line,
        label=label,
    )


def legend_above(figure: Figure, axes: Axes, columns: int = 3) -> None:
    figure.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=columns)


def valleys(sweeps: Mapping[str, Sweep], averaged: bool = False, top: float = 60) -> Figure:
    """The average RCT under its bound: the loosest parameter's, or uRCT4 for the average."""
    figure, panels = plt.subplots(1, len(sweeps), figsize=(6, 3.6), sharey=True)
    for axes, (title, sweep) in zip(panels, sweeps.items(), strict=True):
        upper = sweep.average_urct4(SIGMAS) if averaged else sweep.ceiling(SIGMAS).max(axis=1)
        axes.plot(SIGMAS, upper, color="black", linewidth=1, label="upper bound")
        points(axes, sweep.sigma, *sweep.rct(), label="measured")
        best = sweep.best()
        axes.axvspan(best.low, best.high, color=GREY, alpha=0.2, lw=0, label=r"best $\sigma$")
        axes.set(title=title, xlabel=SIGMA_LABEL)
        log_ticks(axes, [1, 2, 5, 10, 20, 50, 100, 200])
    panels[0].set(ylabel="relative computing time", ylim=(0.8, top))
    legend_above(figure, panels[0])
    return figure


def acceptance_panel(axes: Axes, sweep: Sweep, exact_name: str) -> None:
    axes.axhline(sweep.exact["acceptance"], color=GREY, linestyle="--", label=exact_name)
    axes.plot(SIGMAS, sweep.acceptance_floor(SIGMAS), color="black", lw=1, label="lower bound")
    measured = sweep.noisy["acceptance"], sweep.noisy["acceptance_error"]
    points(axes, sweep.sigma, *measured, label="PMMH")


def with_errors(values: ArrayLike, errors: ArrayLike, digits: int) -> list[str]:
    pairs = zip(np.ravel(values), np.ravel(errors), strict=True)
    return [f"{value:.{digits}f} ± {error:.{digits}f}" for value, error in pairs]


def column(sweep: Sweep, name: str) -> tuple[np.ndarray, np.ndarray]:
    """An estimate and its error, with the exact chain in the first row."""
    value, error = (
        np.concatenate([[sweep.exact.get(key, 0.0)], sweep.noisy[key]])
        for key in (name, f"{name}_error")
    )
    return value, error
