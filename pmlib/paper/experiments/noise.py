"""Tasks that measure a filter's noise. A case names a model and a series, in plain values."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

import pmlib
from pmlib.inference.tuning.noise import sample_sd, sd_error
from pmlib.models import AR1PlusNoise, TwoFactorSV
from pmlib.paper.runner import Arrays, Job

AR1_THETA = {"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}
SERIES_SEED = 1  # of every simulated series; it was fixed before any result was seen
FIRST_DAY, HARD_DAY = "2003-01-02", "2008-07-18"
TASK_STEPS = 2 * 10**9  # particle steps in one task: some seconds

# ("ar1", length), or ("sv", length, first day or a θ to simulate from, substeps)
Case = tuple[Any, ...]


def model_and_data(case: Case) -> tuple[pmlib.Model, np.ndarray]:
    if case[0] == "ar1":
        model = AR1PlusNoise(noise_variance=0.5)
        return model, model.simulate(AR1_THETA, case[1], seed=SERIES_SEED)
    _, length, source, substeps = case
    volatility = TwoFactorSV(substeps)
    if isinstance(source, str):
        return volatility, pmlib.sp500_returns(source, length)
    return volatility, volatility.simulate(by_name(volatility, source), length, seed=SERIES_SEED)


def estimate(
    case: Case, thetas: np.ndarray, particles: int, replicates: int, method: str, seed: int
) -> Arrays:
    """Log-likelihood estimates, of shape (thetas, replicates)."""
    model, y = model_and_data(case)
    run = partial(
        pmlib.log_likelihood, particles=particles, replicates=replicates, method=method, workers=1
    )
    rows = [run(model, by_name(model, row), y, seed=seed + k) for k, row in enumerate(thetas)]
    return {"estimates": np.array(rows)}


def by_name(model: pmlib.Model, row: np.ndarray) -> dict[str, Any]:
    return dict(zip(model.parameters, row, strict=True))


def replicate(
    job: Job,
    stage: str,
    case: Case,
    thetas: np.ndarray,
    particles: int,
    replicates: int,
    method: str,
) -> np.ndarray:
    """`estimate`, cut into tasks of similar size."""
    steps = replicates * particles * case[1] * (case[3] if case[0] == "sv" else 1)
    groups = np.array_split(thetas, min(len(thetas), 1 + len(thetas) * steps // TASK_STEPS))
    shares = np.array_split(np.arange(replicates), min(replicates, 1 + steps // TASK_STEPS))
    shared = dict(case=case, particles=particles, method=method)
    calls = [dict(shared, thetas=g, replicates=len(s)) for g in groups for s in shares]
    blocks = iter(job.run(stage, estimate, calls))
    return np.block([[next(blocks)["estimates"] for _ in shares] for _ in groups])


def measure_sigma(
    case: Case, theta: np.ndarray, particles: int, replicates: int, method: str, seed: int
) -> Arrays:
    estimates = estimate(case, theta[None], particles, replicates, method, seed)["estimates"][0]
    return {"sigma": sample_sd(estimates), "sigma_error": sd_error(estimates)}


def tune(case: Case, theta: np.ndarray, **options: Any) -> Arrays:
    model, y = model_and_data(case)
    tuning = pmlib.tune(model, by_name(model, theta), y, workers=1, **options)
    return {name: getattr(tuning, name) for name in ("particles", "sigma", "correlation")}


def evenly(draws: np.ndarray, count: int) -> np.ndarray:
    """`count` rows spread evenly over the draws."""
    return draws[np.linspace(0, len(draws) - 1, count).astype(int)]


def prefixed(prefix: str, arrays: Mapping[str, object]) -> Arrays:
    return {f"{prefix}_{name}": value for name, value in arrays.items()}
