"""The two-factor model's posterior volatility, for `pmlib fit` and the book. It is not public."""

from types import SimpleNamespace
from typing import cast

import numpy as np
from matplotlib.figure import Figure

from pmlib.filters.states import sample_paths
from pmlib.inference.results.run import Run
from pmlib.models.functions import Theta
from pmlib.models.volatility import TwoFactorSV
from pmlib.models.volatility import volatility as spot_volatility
from pmlib.plots import panels
from pmlib.plots.paths import band
from pmlib.plots.style import GREY, styled


def volatility_paths(
    model: TwoFactorSV, run: Run, y: np.ndarray, workers: int | None = None, paths: int = 200
) -> np.ndarray:
    """Posterior draws of the volatility at each day's close, in percent: (paths, T)."""
    states, draws = sample_paths(
        model,
        run,
        y,
        particles=max(500, 4 * run.particles),
        paths=paths,
        return_theta=True,
        workers=workers,
        seed=run.seed,
    )
    result = np.empty(states.shape[:2])
    for k, path in enumerate(states.tolist()):
        theta = SimpleNamespace(**{name: x[k] for name, x in draws.items()})
        result[k] = [spot_volatility(cast(Theta, theta), x) for x in path]
    return result


def volatility(paths: np.ndarray, y: np.ndarray, dates: np.ndarray | None = None) -> Figure:
    """The posterior volatility over the size of the returns."""
    days = np.arange(1, len(y) + 1) if dates is None else np.asarray(dates, "datetime64[us]")
    with styled():
        figure = panels.Figure(figsize=(5.8, 3.6))
        axes = figure.add_subplot()
        axes.plot(days, np.abs(y), ".", color=GREY, markersize=3, label="size of return")
        band(axes, days, paths, "volatility: median")
        axes.set(xlabel="day", ylabel="percent a day", ylim=(0, None))
        figure.legend(loc="outside upper center", ncols=2)
    return figure
