"""The paper's volatility experiment with its first assumption made true: N follows θ, so that
the bootstrap filter has much the same σ everywhere.
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy import stats

import pmlib
from pmlib.inference.tuning.noise import REPLICATES, unbiased_logs, variances
from pmlib.inference.tuning.noise_map import NoiseMap, Quadratic
from pmlib.paper.experiments import chains, noise
from pmlib.paper.experiments.efficiency import pool, stack
from pmlib.paper.experiments.volatility import CASES, proposed
from pmlib.paper.runner import Arrays, Experiment, Job

LEAST, MOST = 30, 20_000  # limits on N σ²; the largest is for wild proposals, which seldom pass
STEPS = 8  # sizes of filter for each doubling of N


class LevelRule:
    """The N for a noise of `sigma`, from a quadratic `trend` of log N σ²."""

    def __init__(self, trend: Quadratic, sigma: float) -> None:
        self.trend, self.sigma = trend, sigma
        self.prior = chains.prior_of(noise.model_and_data(CASES["300"])[0])

    def features(self, theta: Mapping[str, float]) -> np.ndarray:
        """The position, and the log of the weights' width b, which matters most."""
        first, second = theta["phi1"] ** 2, theta["phi2"] ** 2
        width = (1 - first) * (1 - second) / (1 - first * second)
        return np.append(self.prior.unconstrain(theta), math.log(width))

    def __call__(self, theta: Mapping[str, float]) -> int:
        doublings = np.clip(self.trend(self.features(theta)) / math.log(2), *np.log2([LEAST, MOST]))
        return round(2 ** (round(STEPS * doublings) / STEPS) / self.sigma**2)


def estimates(
    case: noise.Case, thetas: np.ndarray, trend: Quadratic, sigma: float, count: int, seed: int
) -> Arrays:
    """`count` estimates at each θ, with the rule's N there."""
    (model, y), rule = noise.model_and_data(case), LevelRule(trend, sigma)
    named = [noise.by_name(model, row) for row in thetas]
    particles = [rule(theta) for theta in named]
    logs = [
        pmlib.log_likelihood(
            model, theta, y, particles=n, replicates=count, workers=1, seed=seed + k
        )
        for k, (theta, n) in enumerate(zip(named, particles, strict=True))
    ]
    return {"logs": logs, "particles": particles, "features": list(map(rule.features, named))}


def typical_sigma(logs: np.ndarray) -> Arrays:
    """The geometric mean of the rows' σ."""
    each = unbiased_logs(variances(logs), logs.shape[1]) / 2
    sigma = math.exp(each.mean())
    return {"sigma": sigma, "sigma_error": sigma * stats.sem(each)}


def chain(trend: Quadratic, sigma: float, **options: Any) -> Arrays:
    return chains.chain(particles=LevelRule(trend, sigma), **options)


def learn_trend(job: Job, thetas: np.ndarray) -> Quadratic:
    """Fit twice. Far above 1, σ² falls slowly with N, so the first fit only places the second."""
    size = thetas.shape[1] + 1
    flat = np.zeros(size), np.ones(size), math.log(500), np.zeros(size), np.zeros((size, size))
    trend = Quadratic(*flat)
    for stage, points in ("first fit", thetas[::2]), ("second fit", thetas):
        shared = dict(case=CASES["300"], trend=trend, sigma=1.4, count=REPLICATES)
        parts = job.run(
            stage, estimates, [dict(shared, thetas=p) for p in np.array_split(points, 8)]
        )
        found = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
        trend = NoiseMap(found["features"], variances(found["logs"]), found["particles"]).trend
    return trend


def level_study(
    job: Job, points: int, draws: int, plans: list, fine: list, reference: list, count: int
) -> Arrays:
    """A plan is the σ to aim for, and the length of each chain. `fine` has 20 substeps."""
    posteriors, case = job.load("sv-posterior"), CASES["300"]
    pilot = posteriors["300_draws"]
    trend = learn_trend(
        job, np.vstack([noise.evenly(pilot[::2], points), proposed(case, pilot[::2], points)])
    )

    def pooled(stage: str, task: Any, name: str, length: int, **options: Any) -> Arrays:
        options |= dict(case=CASES[name], pilot=posteriors[f"{name}_draws"])
        options |= dict(iterations=length, warmup=length // 20)
        return pool(job.run(stage, task, [options] * count)) | {"iterations": length}

    def setting(name: str, aim: float, length: int) -> Arrays:
        thetas = noise.evenly(posteriors[f"{name}_draws"][1::2], draws)  # not those of the fit
        call = dict(case=CASES[name], thetas=thetas, trend=trend, sigma=aim, count=16)
        (found,) = job.run(f"{name} noise {aim}", estimates, [call])
        efficiency = pooled(f"{name} chains {aim}", chain, name, length, trend=trend, sigma=aim)
        return {
            **efficiency,
            **typical_sigma(found["logs"]),
            "particles": found["particles"].mean(),
            "particles_at": found["particles"],
            "logs": np.float32(found["logs"] - found["logs"].mean(axis=1, keepdims=True)),
        }

    # The exact chain's stand-in is the quietest filter, with many particles.
    particles, length = reference
    quiet = pooled(
        "reference", chains.chain, "300", length, particles=particles, method="defensive"
    )
    thetas = noise.evenly(pilot, draws)
    quiet |= typical_sigma(
        noise.replicate(job, "its noise", case, thetas, particles, 16, "defensive")
    )
    return (
        noise.prefixed("reference", quiet | {"particles": particles})
        | stack([setting("300", aim, length) for aim, length in plans])
        | noise.prefixed("fine", setting("fine", *fine))
        | noise.prefixed("trend", trend._asdict())
    )


def learnt_trend(study: Arrays) -> Quadratic:
    return Quadratic(*(study[f"trend_{name}"] for name in Quadratic._fields))


EXPERIMENTS = (
    Experiment(
        "sv-level",
        "SV: PMMH's inefficiency and acceptance against σ, when N keeps σ level",
        level_study,
        dict(
            points=800,
            draws=150,
            plans=[
                (0.7, 3000),
                (0.95, 4000),
                (1.2, 6000),
                (1.45, 9000),
                (1.7, 15_000),
                (1.95, 14_000),
                (2.2, 14_000),
            ],
            fine=(1.7, 2000),
            reference=(400, 8000),
            count=8,
        ),
        dict(
            points=16,
            draws=4,
            plans=[(aim, 40) for aim in (1.0, 1.3, 1.6, 1.9, 2.2)],
            fine=(2.2, 20),
            reference=(40, 100),
            count=3,
        ),
        needs=("sv-posterior",),
    ),
)
