"""The supplement's experiments on AR(1) plus noise, with the fully adapted filter.

The chains move in the coordinates (atanh φ, μ(1 - φ), log σ_η), where σ_η is the standard deviation
of the state's innovation. With μ itself as a coordinate, they would stick as φ nears 1.

The proposal's Student-t noise can be read in two ways. As printed, the Laplace matrix Σ is its
covariance. The supplement's tables are nearer to a wider one, whose scale matrix is Σ.
"""

import math
from typing import Any

import numpy as np
from scipy import optimize, special, stats

from pmlib.filters.estimators import Estimator
from pmlib.filters.likelihood import make_likelihood
from pmlib.inference.results.diagnostics import holding_times
from pmlib.mcmc.metropolis import Point, Trace, metropolis_hastings
from pmlib.mcmc.proposals import Autoregressive
from pmlib.paper.experiments import noise
from pmlib.paper.experiments.efficiency import condense, pool, stack
from pmlib.paper.runner import Arrays, Experiment, Job
from pmlib.support.seeds import generator

PRIOR_SD = 5.0  # of each coordinate, about zero
WARMUP = 500
WIDE, PRINTED = 5 / 3, 1.0  # the covariance of the proposal's noise, over Σ


def log_prior(position: np.ndarray) -> tuple[np.ndarray, float]:
    """(φ, μ, σ_x) at these coordinates, and the coordinates' log prior density."""
    a, b, c = position.tolist()
    if max(abs(a), abs(c)) > 15:  # φ would round to ±1, or σ overflow
        return position, -math.inf
    phi = math.tanh(a)
    values = np.array([phi, b / (1 - phi), math.exp(c) * math.cosh(a)])
    return values, -(a * a + b * b + c * c) / (2 * PRIOR_SD**2)


def natural(positions: np.ndarray) -> np.ndarray:
    a, b, c = positions.T
    return np.stack([np.tanh(a), b / (1 - np.tanh(a)), np.exp(c) * np.cosh(a)], axis=1)


def estimator(length: int, particles: int) -> Estimator:
    """The fully adapted filter, or with no particles the Kalman filter."""
    method = "adapted" if particles else "exact"
    return make_likelihood(*noise.model_and_data(("ar1", length)), method).estimator(particles)


def laplace(length: int) -> tuple[np.ndarray, np.ndarray]:
    """The mode of the exact log-likelihood, and minus the inverse of its second derivative."""
    exact = estimator(length, 0)

    def loss(position: np.ndarray) -> float:
        return -exact(log_prior(position)[0], 0)

    mode = optimize.minimize(loss, [1.0, 0.1, -0.5], method="Nelder-Mead", tol=1e-9).x
    steps = 1e-3 * np.eye(3)
    curvature = [
        [
            loss(mode + s + t) - loss(mode + s - t) - loss(mode - s + t) + loss(mode - s - t)
            for s in steps
        ]
        for t in steps
    ]
    return mode, np.linalg.inv(np.array(curvature) / 4e-6)


def sample(
    length: int, estimate: Estimator, rho: float, iterations: int, seed: int, width: float = WIDE
) -> Trace:
    """One chain with the supplement's autoregressive proposal, without its warm-up."""
    (mode, covariance), rng = laplace(length), generator(seed)
    proposal, (values, density) = Autoregressive(mode, width * covariance, rho), log_prior(mode)
    current = Point(mode, density, estimate(values, seed))
    for count in (WARMUP, iterations):
        move = proposal.moves(rng, count)
        current, trace = metropolis_hastings(current, log_prior, estimate, move, count, rng)
    return trace


def posterior(length: int, iterations: int, seed: int) -> Arrays:
    return {"draws": natural(sample(length, estimator(length, 0), 0.0, iterations, seed).positions)}


def short_posterior(length: int, iterations: int, seed: int) -> Arrays:
    """Draws by importance sampling, since the chain fails on a short series.

    Such a series may be all noise, so the posterior has a vast plateau where σ_x is near 0. The
    chain's proposal hardly ever reaches it.
    """
    rng, count, exact = generator(seed), 15 * iterations, estimator(length, 0)
    means = stats.cauchy(noise.model_and_data(("ar1", length))[1].mean(), 0.3)
    a, c, mu = rng.uniform(-15, 15, count), rng.uniform(-15, 2, count), means.rvs(count, rng)
    positions = np.column_stack([a, mu * (1 - np.tanh(a)), c])
    heights = [density + exact(values, 0) for values, density in map(log_prior, positions)]
    weights = special.softmax(heights + np.log(1 - np.tanh(a)) - means.logpdf(mu))
    return {"draws": natural(rng.choice(positions, iterations, p=weights))}


def chain(
    particles: int, rho: float, iterations: int, seed: int, width: float = WIDE, sigma: float = 0.0
) -> Arrays:
    """One chain, and its longest stay. `sigma` adds Gaussian noise that is the same at every θ."""
    estimate, exact, rng = estimator(300, particles), estimator(300, 0), generator(seed, 1)

    def with_level_noise(values: np.ndarray, key: int) -> float:
        return estimate(values, key) + rng.normal(-(sigma**2) / 2, sigma)

    trace = sample(300, with_level_noise if sigma else estimate, rho, iterations, seed, width)
    draws = natural(trace.positions)
    starts, lengths = holding_times(draws)
    longest = starts[lengths.argmax()]
    error = trace.log_likelihoods[longest] - exact(draws[longest], 0)
    stay = [lengths.max(), draws[longest, 0], error]
    return condense(draws, trace.accepted.mean()) | {"longest_stay": stay}


def chain_noise(
    particles: int, rho: float, iterations: int, seed: int, length: int = 300
) -> Arrays:
    """The noise in the proposals' estimates, and in the estimate that the chain holds."""
    noisy, exact, proposed = estimator(length, particles), estimator(length, 0), []

    def recording(values: np.ndarray, key: int) -> float:
        estimate = noisy(values, key)
        proposed.append(estimate - exact(values, key))
        return estimate

    trace = sample(length, recording, rho, iterations, seed)
    held = trace.log_likelihoods - [exact(values, 0) for values in natural(trace.positions)]
    return {"proposed": np.array(proposed[-iterations:], np.float32), "accepted": np.float32(held)}


def noise_study(
    job: Job, sizes: list, iterations: int, at_mean: int, draws: int, per_draw: int
) -> Arrays:
    """A size is a length and its N. The first is the short series."""
    calls = [dict(length=length, iterations=iterations) for length, _ in sizes]
    results: Arrays = {
        "lengths": [size[0] for size in sizes],
        "particles": [size[1] for size in sizes],
    }
    runs = job.run("short posterior", short_posterior, calls[:1])
    runs += job.run("posterior", posterior, calls[1:])
    for (length, particles), run in zip(sizes, runs, strict=True):
        case, exact = ("ar1", length), estimator(length, 0)
        # The short series' posterior has such long tails that its mean is of no use.
        centre, summary = ("median", np.median) if run is runs[0] else ("mean", np.mean)
        for place, thetas, count in [
            (centre, summary(run["draws"], axis=0)[None], at_mean),
            ("posterior", noise.evenly(run["draws"], draws), per_draw),
        ]:
            stage = f"T={length} {place}"
            estimates = noise.replicate(job, stage, case, thetas, particles, count, "adapted")
            errors = estimates - [[exact(values, 0)] for values in thetas]
            results |= {
                f"{place}_theta_{length}": thetas,
                f"{place}_z_{length}": np.float32(errors),
            }
    return results


def sampler_study(
    job: Job,
    rhos: list,
    grid: list,
    lengths: list,
    shortest: list,
    replicates: int,
    chains: int,
    histogram: int,
) -> Arrays:
    """Each N has its length of chain, and each ρ a least length.

    The lengths are fixed. Stopping at a small enough error would favour runs with no long stay.
    """

    def run(stage: str, calls: list[dict]) -> list[Arrays]:
        done = job.run(stage, chain, [call for call in calls for _ in range(chains)])
        groups = [done[k * chains : (k + 1) * chains] for k in range(len(calls))]
        return [
            pool(group)
            | {"iterations": call["iterations"]}
            | {"longest_stay": [one["longest_stay"] for one in group]}
            for call, group in zip(calls, groups, strict=True)
        ]

    (first,) = job.run("posterior", posterior, [dict(length=300, iterations=histogram)])
    theta = first["draws"].mean(axis=0)
    shared: Any = dict(case=("ar1", 300), theta=theta, replicates=replicates, method="adapted")
    sigmas = stack(job.run("sigma", noise.measure_sigma, [dict(shared, particles=n) for n in grid]))
    results = {"rhos": rhos, "particles": grid, "theta": theta, "width": WIDE, **sigmas}
    results["phi_draws"] = np.float32(noise.evenly(first["draws"][:, 0], 2000))

    for name, width in ("exact", WIDE), ("printed", PRINTED):
        calls = [
            dict(particles=0, rho=rho, iterations=max(lengths) // 2, width=width) for rho in rhos
        ]
        results |= stack(run(name, calls), f"{name}_")

    # What makes the long stays? Cross the two widths with the filter, and with level noise.
    k = grid.index(43)
    noises = [
        dict(particles=grid[k], iterations=lengths[k]),
        dict(particles=0, iterations=3 * lengths[k], sigma=sigmas["sigma"][k]),
    ]
    calls = [dict(each, rho=0.0, width=width) for width in (PRINTED, WIDE) for each in noises]
    results |= stack(run("causes", calls), "cause_", (2, 2))

    calls = [
        dict(particles=n, rho=rho, iterations=max(length, least))
        for rho, least in zip(rhos, shortest, strict=True)
        for n, length in zip(grid, lengths, strict=True)
    ]
    results |= stack(run("chains", calls), shape=(len(rhos), len(grid)))
    calls = [dict(particles=60, rho=rho, iterations=histogram) for rho in (rhos[0], rhos[-1])]
    return results | stack(job.run("histograms", chain_noise, calls), "z_")


EXPERIMENTS = (
    Experiment(
        "ar1-noise",
        "AR(1): the noise at the centre of the posterior and over it, for three lengths",
        noise_study,
        dict(
            sizes=[(40, 4), (300, 50), (2700, 500)],
            iterations=20_000,
            at_mean=6000,
            draws=100,
            per_draw=300,
        ),
        dict(iterations=2000, at_mean=200, draws=8, per_draw=30),
    ),
    Experiment(
        "ar1-sampler",
        "AR(1): the exact chain and PMMH, for four proposals and eleven N",
        sampler_study,
        dict(
            rhos=[0, 0.4, 0.6, 0.9],
            grid=[11, 16, 22, 31, 43, 60, 83, 116, 161, 224, 312],
            lengths=[30_000, 30_000, 40_000, 40_000, 30_000, 12_000, 8000, 4000, 2500, 0, 0],
            shortest=[1500, 1500, 2000, 5000],
            replicates=6000,
            chains=16,
            histogram=100_000,
        ),
        dict(lengths=[400] * 11, shortest=[0] * 4, replicates=200, chains=3, histogram=2000),
    ),
)
