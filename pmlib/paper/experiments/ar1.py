"""The supplement's experiments on AR(1) plus noise, with the fully adapted filter.

The chains move in the coordinates (atanh φ, μ(1 - φ), log σ_η), where σ_η is the standard deviation
of the state's innovation. With μ itself as a coordinate, they would stick as φ nears 1.

The proposal's Student-t noise can be read in two ways. As printed, the Laplace matrix Σ is its
covariance. The supplement's tables are nearer to a wider one, whose scale matrix is Σ.
"""

import math
from functools import cache

import numpy as np
from scipy import optimize, special, stats

from pmlib.filters.estimators import Estimator
from pmlib.filters.likelihood import make_likelihood
from pmlib.mcmc.metropolis import Point, Trace, metropolis_hastings
from pmlib.mcmc.proposals import Autoregressive
from pmlib.paper.experiments import noise
from pmlib.paper.experiments.efficiency import condense, pool, reported, stack, typical
from pmlib.paper.runner import Arrays, Experiment, Job
from pmlib.support.seeds import generator

PRIOR_SD = 5.0  # of each coordinate, about zero
WARMUP = 500
LENGTH = 100_000  # of the chain whose typical report stands for an entry in the paper's tables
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


@cache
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
    particles: int, rho: float, iterations: int, seed: int, width: float = WIDE, cut: float = 1.0
) -> Arrays:
    """One chain, which rejects any φ above the `cut`."""
    estimate = estimator(300, particles)

    def restricted(values: np.ndarray, key: int) -> float:
        return estimate(values, key) if values[0] <= cut else -math.inf

    trace = sample(300, restricted, rho, iterations, seed, width)
    draws = natural(trace.positions)
    return condense(draws, trace.accepted.mean()) | {"reported": reported(draws)}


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


def spreads(thetas: np.ndarray, particles: int, replicates: int, seed: int) -> Arrays:
    """Two independent measurements of σ at each θ, for T = 300."""
    logs = noise.estimate(("ar1", 300), thetas, particles, 2 * replicates, "adapted", seed)
    return {"spreads": np.float32(logs["estimates"].reshape(len(thetas), 2, -1).std(axis=2))}


def closer_study(job: Job, at_mean: int, draws: int, per_half: int) -> Arrays:
    """Larger samples for the two questions that those of the paper's size leave open."""
    case, theta = ("ar1", 2700), job.load("ar1-noise")["mean_theta_2700"]
    logs = noise.replicate(job, "T=2700 mean", case, theta, 500, at_mean, "adapted")
    (run,) = job.run("posterior", posterior, [dict(length=300, iterations=20 * draws)])
    parts = np.array_split(noise.evenly(run["draws"], draws), 10)
    calls = [dict(thetas=part, particles=50, replicates=per_half) for part in parts]
    return {
        "mean_z_2700": np.float32(logs - estimator(2700, 0)(theta[0], 0)),
        "spreads_300": np.concatenate([r["spreads"] for r in job.run("spreads", spreads, calls)]),
    }


def sampler_study(job: Job, rhos: list, plans: dict, histogram: int) -> Arrays:
    """Real chains. A plan has their number, and the arguments of `chain`; it is run for each ρ.

    The lengths are fixed. Stopping at a small enough error would favour runs with no long stay.
    """
    results: Arrays = {"rhos": rhos, "width": WIDE}
    for name, (count, call) in plans.items():
        rows = []
        for rho in rhos:
            chains = job.run(f"{name} rho={rho}", chain, [dict(call, rho=rho)] * count)
            rows.append(call | pool(chains) | typical(np.array([[c["reported"]] for c in chains])))
        results |= stack(rows, f"{name}_")
    calls = [dict(particles=60, rho=rho, iterations=histogram) for rho in rhos]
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
        "ar1-noise-closer",
        "AR(1): larger samples of the noise, for its shape at T = 2700 and its variation at 300",
        closer_study,
        dict(at_mean=12_000, draws=4000, per_half=30),
        dict(at_mean=100, draws=50),
        needs=("ar1-noise",),
    ),
    Experiment(
        "ar1-sampler",
        "AR(1): real chains, exact and with a few values of N, for ρ = 0 and 0.9",
        sampler_study,
        dict(
            rhos=[0, 0.9],
            plans=dict(
                exact=(32, dict(particles=0, iterations=LENGTH)),
                printed=(16, dict(particles=0, iterations=15_000, width=PRINTED)),
                quiet=(16, dict(particles=116, iterations=20_000, cut=0.95)),
                noisy=(10, dict(particles=31, iterations=LENGTH)),
            ),
            histogram=100_000,
        ),
        dict(
            plans=dict(
                exact=(3, dict(particles=0, iterations=2000)),
                printed=(3, dict(particles=0, iterations=2000, width=PRINTED)),
                quiet=(3, dict(particles=116, iterations=400, cut=0.95)),
                noisy=(3, dict(particles=31, iterations=2000)),
            ),
            histogram=2000,
        ),
    ),
)
