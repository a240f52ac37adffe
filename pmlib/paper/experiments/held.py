"""The errors that a stationary volatility chain holds when N is constant, by conditional runs.

A quiet chain holds θ together with a filter run, and a path traced back through that run is an
exact draw from the smoother. One such path serves the bootstrap filter at every N. To reach the
corner of narrow weights, some chains sample the posterior over b², and are weighted back.
"""

import math
from typing import Any

import numpy as np

from pmlib.filters.likelihood import ModelLikelihood
from pmlib.mcmc.metropolis import Point, metropolis_hastings
from pmlib.mcmc.proposals import RandomWalk
from pmlib.paper.conditional import ConditionalFilter, retrace
from pmlib.paper.experiments import chains, noise
from pmlib.paper.experiments.efficiency import stack
from pmlib.paper.experiments.level import width
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import Arrays, Experiment, Job
from pmlib.support.seeds import draw_keys, generator

QUIET, QUIETEST = 192, 2000  # defensive particles: for the chain, and for the likelihood itself
WARMUP = 20  # draws that are left out
ROWS = 4  # of a path: the two factors, and the bootstrap filter's two accumulators


def held_errors(
    pilot: np.ndarray, grid: list, draws: int, thinning: int, seed: int, tilt: float = 0
) -> Arrays:
    """From one chain: `draws` values of θ, and at each a held error for every N of the grid."""
    (model, y), rng = noise.model_and_data(CASES["300"]), generator(seed)
    prior, defensive = chains.prior_of(model), ModelLikelihood(model, y, "defensive")
    walk = RandomWalk(chains.step_covariance(CASES["300"], pilot))
    quiet, quietest = defensive.estimator(QUIET), defensive.estimator(QUIETEST)
    filters = [ConditionalFilter(ModelLikelihood(model, y), particles) for particles in grid]
    keys: dict[float, int] = {}  # of the run that gave each estimate

    def estimator(values: np.ndarray, key: int) -> float:
        keys[estimate := quiet(values, key)] = key
        return estimate

    def tilted(position: np.ndarray) -> tuple[np.ndarray, float]:
        values, density = prior(position)
        return values, density - tilt * math.log(max(width(*values[-2:]), 1e-12))

    start = prior.position(rng.choice(pilot))
    values, log_prior = tilted(start)
    current = Point(start, log_prior, estimator(values, draw_keys(rng, 1)[0]))
    rows = []
    for count in [WARMUP * thinning] + [thinning] * (draws - 1):
        moves = walk.moves(rng, count)
        current, _ = metropolis_hastings(current, tilted, estimator, moves, count, rng)
        values, (key, *others) = prior(current.position)[0], draw_keys(rng, 1 + len(grid))
        path = retrace(defensive, values, QUIET, keys[current.log_likelihood], rng)[1][:, :ROWS]
        held = [run(values, path, k) for run, k in zip(filters, others, strict=True)]
        rows.append({"leverages": values[-2:], "z": np.subtract(held, quietest(values, key))})
    return {name: np.float32(array) for name, array in stack(rows).items()}


def held_study(
    job: Job, grid: list, count: int, corner: int, tilt: float, replicates: int, **design: Any
) -> Arrays:
    """`z` has the shape (chains, draws, grid). `sigma` is the noise at the posterior mean."""
    posterior = job.load("sv-posterior")
    at_mean = dict(case=CASES["300"], theta=posterior["300_mean"], method="bootstrap")
    calls = [dict(at_mean, particles=particles, replicates=replicates) for particles in grid]
    call = dict(design, pilot=posterior["300_draws"], grid=grid)
    return (
        {"particles": grid, "tilt": tilt}
        | stack(job.run("sigma", noise.measure_sigma, calls))
        | stack(job.run("errors", held_errors, [call] * count))
        | stack(job.run("corner", held_errors, [dict(call, tilt=tilt)] * corner), "corner_")
    )


EXPERIMENTS = (
    Experiment(
        "sv-held",
        "SV: the errors that a stationary chain holds with a constant N, by conditional runs",
        held_study,
        dict(
            grid=[96, 192, 280, 384, 576, 1152, 2304, 4608],
            count=10,
            corner=4,
            tilt=2,
            draws=300,
            thinning=50,
            replicates=600,
        ),
        dict(count=3, corner=1, draws=5, thinning=2, replicates=10),
        needs=("sv-posterior",),
    ),
)
