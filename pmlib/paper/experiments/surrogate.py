"""A cheap imitation of the level experiment, to plan its design and to measure that design's bias.

The posterior is a mixture of Gaussians on the real line, the noise is exactly Gaussian and level,
and the walk is the real one. Millions of its iterations take a second.
"""

import math

import numpy as np
from numba import njit
from scipy import special, stats

from pmlib.mcmc.proposals import student_t
from pmlib.paper.experiments import chains, level, noise
from pmlib.paper.experiments.efficiency import stack
from pmlib.paper.experiments.typical import LENGTH, summarise, true_and_typical
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import SEED, Arrays, Experiment, Job
from pmlib.support.seeds import generator

COMPONENTS, EM_STEPS = 5, 60
Gaussians = tuple[np.ndarray, np.ndarray, np.ndarray]  # log heights, means, whitening matrices
_width = njit(level.width)


def fit_gaussians(points: np.ndarray, count: int, rng: np.random.Generator) -> Gaussians:
    """The EM algorithm, from random responsibilities."""
    shares = rng.dirichlet(np.ones(count), len(points)).T
    for _ in range(EM_STEPS):
        means = shares @ points / shares.sum(axis=1, keepdims=True)
        # A little of the overall spread keeps a small component from collapsing.
        spreads = [np.cov(points.T, aweights=s) + 1e-3 * np.diag(points.var(0)) for s in shares]
        laws = map(stats.multivariate_normal, means, spreads)
        weights = np.log(shares.mean(axis=1))
        shares = special.softmax(weights[:, None] + [law.logpdf(points) for law in laws], axis=0)
    whiten = np.linalg.inv(np.linalg.cholesky(spreads))
    return weights + np.linalg.slogdet(whiten)[1], means, whiten


def imitate(pilot: np.ndarray) -> Gaussians:
    model = noise.model_and_data(CASES["300"])[0]
    positions = chains.prior_of(model).unconstrain(noise.by_name(model, pilot.T))
    return fit_gaussians(positions, COMPONENTS, generator(SEED))


@njit
def _log_density(x: np.ndarray, gaussians: Gaussians) -> float:
    if _width(math.tanh(x[-2] / 2), math.tanh(x[-1] / 2)) <= level.NARROWEST:
        return -math.inf
    (heights, means, whiten), total = gaussians, 1e-300
    for k in range(len(heights)):
        distance = 0.0
        for i in range(len(x)):
            entry = 0.0
            for j in range(i + 1):
                entry += whiten[k, i, j] * (x[j] - means[k, j])
            distance += entry * entry
        total += math.exp(heights[k] - distance / 2)
    return math.log(total)


@njit
def noisy_walk(
    start: np.ndarray, steps: np.ndarray, errors: np.ndarray, logs: np.ndarray, target: Gaussians
) -> np.ndarray:
    """The pseudo-marginal chain, given its steps, its errors and the logs of its uniforms."""
    positions, x, held = np.empty_like(steps), start, _log_density(start, target)
    for i in range(len(steps)):
        proposal = x + steps[i]
        estimate = _log_density(proposal, target) + errors[i]
        if logs[i] < estimate - held:
            x, held = proposal, estimate
        positions[i] = x
    return positions


def setting(
    pilot: np.ndarray, target: Gaussians, sigma: float, count: int, length: int, seed: int
) -> Arrays:
    """`count` chains, started, warmed up and summarised as the real ones are."""
    model, rng = noise.model_and_data(CASES["300"])[0], generator(seed)
    prior, total, runs = chains.prior_of(model), length + length // 20, []
    factor = np.linalg.cholesky(chains.step_covariance(CASES["300"], pilot))
    for start in rng.choice(pilot, count):
        steps = student_t(rng, total, len(factor), 10) @ factor.T
        errors, logs = rng.normal(-(sigma**2) / 2, sigma, total), -rng.exponential(size=total)
        positions = noisy_walk(prior.position(start), steps, errors, logs, target)[-length:]
        draws = np.column_stack(list(prior.constrain(positions).values()))
        runs.append(summarise(draws, float(np.diff(draws[:, 0]).astype(bool).mean())))
    found = true_and_typical(runs)
    return {name: found[name] for name in found if "average_" in name or "acceptance" in name}


def surrogate_study(job: Job, plans: list, length: int, repeats: int, long_run: list) -> Arrays:
    """The level experiment's design, many times over, and one far longer run at each σ."""
    pilot = level.inside(job.load("sv-posterior")["300_draws"])
    shared = dict(pilot=pilot, target=imitate(pilot))
    design = [dict(shared, sigma=sigma, count=count, length=length) for sigma, count in plans]
    long = [dict(call, count=long_run[0], length=long_run[1]) for call in design]
    return (
        {"sigma": [sigma for sigma, _ in plans]}
        | stack(job.run("long", setting, long))
        | stack(job.run("design", setting, design * repeats), "design_", (repeats, -1))
    )


EXPERIMENTS = (
    Experiment(
        "sv-surrogate",
        "SV: the level experiment on a mixture of Gaussians, repeated to find its bias",
        surrogate_study,
        dict(plans=level.PLANS, length=LENGTH, repeats=12, long_run=(16, 200_000)),
        dict(plans=[(aim, 3) for aim, _ in level.PLANS], length=500, repeats=2, long_run=(3, 4000)),
        needs=("sv-posterior",),
    ),
)
