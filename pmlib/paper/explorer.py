"""The landing page's explorer: its numbers are computed here, and explorer.js draws them.

Its chain has a standard normal target and proposes from N(phi theta, 1 - phi**2). The exact
chain accepts every such proposal, so it is its own jump chain, and its inefficiency for the
mean is (1 + phi) / (1 - phi). With noise, Q is then Q*, whose inefficiency Theorem 1 gives.
"""

import base64
import io
import itertools
import json
from collections.abc import Sequence
from importlib import resources
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from pmlib.paper.figures.style import LOWER, NOISY, TRACE, UPPER
from pmlib.paper.toy import simulate
from pmlib.plots.style import styled
from pmlib.theory import GaussianNoise, bounds

SIGMAS = np.arange(30, 241, 2) / 100
INEFFICIENCIES = (1, 2, 4, 10, 20, 50, 100, 1000)


def explorer_html() -> str:
    """The explorer as one piece of HTML, which needs no kernel and loads nothing."""
    folder, table = resources.files("pmlib.paper"), _table()
    return (
        (folder / "explorer.html")
        .read_text(encoding="utf-8")
        .replace("{{ table }}", json.dumps(table, separators=(",", ":")))
        .replace("{{ still }}", _still(table["chains"][0]))
        .replace("{{ script }}", (folder / "explorer.js").read_text(encoding="utf-8"))
    )


def _still(curves: dict[str, list[float]]) -> str:
    """A picture in base 64, to stand in where scripts may not run, as in a fresh download."""
    with styled():
        figure = Figure(figsize=(6, 2.8))
        trace, costs = figure.subplots(1, 2)
        run = simulate(150, step=None, noise=GaussianNoise(1.2), seed=1)
        trace.plot(run.theta, color=TRACE, drawstyle="steps-post", linewidth=1)
        trace.set(xlabel="Iteration, at σ = 1.2", ylabel="Parameter θ")
        for name, colour in [("upper", UPPER), ("lower", LOWER), ("cost", NOISY)]:
            costs.semilogy(SIGMAS, curves[name], color=colour)
        costs.set(xlabel="Noise level σ", ylabel="Cost")
        figure.savefig(picture := io.BytesIO(), format="png", dpi=100)
    return base64.b64encode(picture.getvalue()).decode()


def _table() -> dict[str, Any]:
    """What the explorer shows at each position of its sliders."""
    noises = [GaussianNoise(sigma) for sigma in SIGMAS]
    autocorrelations = [_jump_autocorrelations(noise) for noise in noises]
    chains = []
    for inefficiency in INEFFICIENCIES:
        relative = [
            _relative_inefficiency(noise, lags, inefficiency)
            for noise, lags in zip(noises, autocorrelations, strict=True)
        ]
        lower = [bounds.lrif1(noise, inefficiency) for noise in noises]
        upper = [
            min(bound(noise, inefficiency) for bound in (bounds.urif3, bounds.urif4))
            for noise in noises
        ]
        costs = {"cost": _cost(relative), "lower": _cost(lower), "upper": _cost(upper)}
        chains.append({"inefficiency": inefficiency, **costs})
    acceptance = [round(noise.acceptance, 6) for noise in noises]
    return {"sigma": SIGMAS.tolist(), "acceptance": acceptance, "chains": chains}


def _cost(relative_inefficiencies: Sequence[float]) -> list[float]:
    return np.round(np.array(relative_inefficiencies) / SIGMAS**2, 6).tolist()


def _jump_autocorrelations(noise: GaussianNoise) -> np.ndarray:
    """From lag 0 until they are negligible, which is soon: they fall geometrically."""
    every_lag = map(noise.jump_autocorrelation, itertools.count())
    return np.array(list(itertools.takewhile(lambda value: value > 1e-7, every_lag)))


def _relative_inefficiency(
    noise: GaussianNoise, autocorrelations: np.ndarray, inefficiency: float
) -> float:
    """Theorem 1, for an exact chain that never rejects and has autocorrelations phi**n."""
    phi = (inefficiency - 1) / (inefficiency + 1)
    overlap = autocorrelations @ phi ** np.arange(autocorrelations.size)
    spread = noise.mean_holding_time - 1 / noise.acceptance
    return ((1 + inefficiency) / noise.acceptance - 1 + 2 * spread * overlap) / inefficiency
