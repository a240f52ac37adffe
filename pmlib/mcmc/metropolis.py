"""The textbook sampler. Exact, pseudo-marginal and correlated chains all run through this loop.

It sees a prior, a proposal, and an estimator of the log-likelihood. With a particle filter as the
estimator it is PMMH. It is exact for any number of particles because the estimate is unbiased and
stays with its point: the current point's estimate is never made again.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pmlib.filters.estimators import Estimator, KeepsNormals
from pmlib.mcmc.proposals import Move
from pmlib.support.seeds import draw_keys

# Takes a point on the real line to the model's parameter values and the point's log prior density.
LogPrior = Callable[[np.ndarray], tuple[np.ndarray, float]]


class Point(NamedTuple):
    """The chain's state."""

    position: np.ndarray
    log_prior: float
    log_likelihood: float  # the estimate


class Trace(NamedTuple):
    """One entry per iteration."""

    positions: np.ndarray
    log_likelihoods: np.ndarray
    accepted: np.ndarray
    log_ratios: np.ndarray  # NaN where the model gave NaN or overflowed
    proposals: np.ndarray
    proposed_densities: np.ndarray  # the log prior plus the estimate


def metropolis_hastings(
    current: Point,
    log_prior: LogPrior,
    estimator: Estimator,
    move: Move,
    count: int,
    rng: np.random.Generator,
) -> tuple[Point, Trace]:
    """Take `count` steps from `current`."""
    keys = draw_keys(rng, count)  # each fixes the random numbers of one estimate
    log_uniforms = (-rng.standard_exponential(count)).tolist()
    correlated = estimator if isinstance(estimator, KeepsNormals) else None
    rows = []
    for i in range(count):
        position, log_hastings = move(i, current.position)
        values, density = log_prior(position)
        estimate = estimator(values, keys[i]) if density > -math.inf else -math.inf
        log_ratio = estimate + density - current.log_likelihood - current.log_prior + log_hastings
        if estimate == math.inf:
            log_ratio = math.nan

        accept = log_uniforms[i] < log_ratio  # false for NaN
        if accept:
            current = Point(position, density, estimate)
            if correlated:
                correlated.accept()  # its random numbers are part of the state too
        held = current.position, current.log_likelihood
        rows.append((*held, accept, log_ratio, position, density + estimate))
    return current, Trace(*map(np.array, zip(*rows, strict=True)))
