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
from pmlib.paper.experiments.constant import REFERENCE
from pmlib.paper.experiments.efficiency import stack
from pmlib.paper.experiments.typical import LENGTH, summarise, true_and_typical
from pmlib.paper.experiments.volatility import CASES, proposed
from pmlib.paper.runner import Arrays, Experiment, Job

NARROWEST = 0.1  # the least width b in the region; below it, no affordable N keeps σ level
LEAST, MOST = 30, 20_000  # limits on N σ²; the largest is for wild proposals, which seldom pass
STEPS = 8  # sizes of filter for each doubling of N


def width(phi1: Any, phi2: Any) -> Any:
    """The share b of a return's variance that the factors leave, and so the weights' width."""
    return (1 - phi1**2) * (1 - phi2**2) / (1 - (phi1 * phi2) ** 2)


def region(theta: Mapping[str, float]) -> float:
    return 0.0 if width(theta["phi1"], theta["phi2"]) > NARROWEST else -math.inf


def inside(draws: np.ndarray) -> np.ndarray:
    """The rows that lie in the region. The leverages are the last two columns."""
    return draws[width(*draws.T[-2:]) > NARROWEST]


class LevelRule:
    """The N for a noise of `sigma`, from a quadratic `trend` of log N σ²."""

    def __init__(self, trend: Quadratic, sigma: float) -> None:
        self.trend, self.sigma = trend, sigma
        self.prior = chains.prior_of(noise.model_and_data(CASES["300"])[0])

    def features(self, theta: Mapping[str, float]) -> np.ndarray:
        """The position, and the log of the width, which matters most."""
        position = self.prior.position(np.array([theta[name] for name in self.prior.free]))
        return np.append(position, math.log(width(theta["phi1"], theta["phi2"])))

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


def chain(trend: Quadratic | None = None, sigma: float = 0.0, **options: Any) -> Arrays:
    """A chain in the region: what `pool` needs of it, and what it reports alone."""
    if trend:
        options["particles"] = LevelRule(trend, sigma)
    return summarise(*chains.walk(log_prior=region, **options))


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
    job: Job, points: int, draws: int, plans: list, references: int, length: int, fine: list
) -> Arrays:
    """A plan is the σ to aim for, and a number of chains. `fine` has 20 substeps, and a length."""
    posteriors, case = job.load("sv-posterior"), CASES["300"]
    pilots = {name: inside(posteriors[f"{name}_draws"]) for name in ("300", "fine")}
    fitted = pilots["300"][::2]
    trend = learn_trend(
        job, np.vstack([noise.evenly(fitted, points), inside(proposed(case, fitted, points))])
    )

    def efficiency(stage: str, name: str, count: int, length: int, **options: Any) -> Arrays:
        options |= dict(case=CASES[name], pilot=pilots[name], iterations=length)
        return true_and_typical(job.run(stage, chain, [dict(options, warmup=length // 20)] * count))

    def setting(name: str, draws: int, aim: float, count: int, length: int) -> Arrays:
        thetas = noise.evenly(pilots[name][1::2], draws)  # not those of the fit
        call = dict(case=CASES[name], thetas=thetas, trend=trend, sigma=aim, count=16)
        (found,) = job.run(f"{name} noise {aim}", estimates, [call])
        return {
            **efficiency(f"{name} chains {aim}", name, count, length, trend=trend, sigma=aim),
            **typical_sigma(found["logs"]),
            "particles": found["particles"].mean(),
            "logs": np.float32(found["logs"] - found["logs"].mean(axis=1, keepdims=True)),
        }

    return (
        stack([setting("300", draws, aim, count, length) for aim, count in plans])
        | noise.prefixed(
            "reference", efficiency("reference", "300", references, length, **REFERENCE)
        )
        | noise.prefixed("fine", setting("fine", draws // 4, *fine))
        | noise.prefixed("trend", trend._asdict())
        | {"length": length, "share": len(pilots["300"]) / len(posteriors["300_draws"])}
    )


def learnt_trend(study: Arrays) -> Quadratic:
    return Quadratic(*(study[f"trend_{name}"] for name in Quadratic._fields))


PLANS = [(0.8, 3), (1.05, 5), (1.3, 8), (1.5, 12), (1.7, 16), (1.9, 21), (2.15, 27), (2.5, 22)]
EXPERIMENTS = (
    Experiment(
        "sv-level",
        "SV: PMMH's inefficiency and acceptance against σ, when N keeps σ level",
        level_study,
        dict(points=800, draws=480, plans=PLANS, references=5, length=LENGTH, fine=(1.5, 6, 3000)),
        dict(
            points=16,
            draws=8,
            plans=[(aim, 3) for aim, _ in PLANS],
            references=3,
            length=40,
            fine=(2.15, 3, 20),
        ),
        needs=("sv-posterior",),
    ),
)
