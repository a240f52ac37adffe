"""The evidence p(y), by importance sampling from the fitted mixture.

A proposal drawn from the frozen mixture q has the weight prior × estimate / q, whether or not it
was accepted. Since the estimate is unbiased, the weights' mean is unbiased for the evidence. So the
chains have already done the work.
"""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from scipy import special, stats

from pmlib.inference.automatic.converging import Sampled
from pmlib.inference.automatic.search import latin_hypercube, visit
from pmlib.inference.running.checkpoint import Arrays
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.mixture import Mixture
from pmlib.mcmc.particles import Particles
from pmlib.mcmc.posterior import Posterior
from pmlib.mcmc.priors import Prior
from pmlib.support.arrays import Floats

FEWEST_WEIGHTS = 1000  # so that their tail has about a hundred
MAX_PARETO_SHAPE = 0.7  # beyond it a mean settles too slowly to be trusted (Vehtari and others)
FEWEST_EFFECTIVE = 20  # weights; with fewer, their own error means little
EVEN_SHARE = 0.01  # if no weight has more of the sum, the shape of their tail does not matter
PRIOR_DRAWS = 20_000  # to normalise a log_prior; they cost no filter run


class Evidence(NamedTuple):
    log: float = math.nan
    error: float = math.nan
    problem: str = ""  # why there is none


def estimate_evidence(stages: Stages, sampled: Sampled) -> Evidence:
    posterior, choice = sampled.kernel.posterior, sampled.kernel.choice
    weights = sampled.draws.log_weights.ravel()
    weights = weights[~np.isnan(weights)]
    if choice.correlation:  # such estimates lean on the chain's own normals, and are not unbiased
        weights = weights[:0]

    def compute(rng: np.random.Generator) -> Arrays:
        arrays = {"weights": weights[:0]}
        if len(weights) < FEWEST_WEIGHTS:
            mixture, particles = sampled.proposal.mixture, choice.plain or choice.particles
            points = mixture.draw(rng, FEWEST_WEIGHTS)
            arrays["weights"] = log_weights(stages, posterior, particles, mixture, points, rng)
        if posterior.prior.joint:
            arrays["joint"] = _joint_prior_weights(posterior.prior, rng)
        return arrays

    more = stages.remember("Estimating the evidence", compute, name="evidence")
    evidence = log_mean(np.append(weights, more["weights"]))
    if evidence.problem or "joint" not in more:
        return evidence
    mass = log_mean(more["joint"])
    if mass.problem:
        return Evidence(problem=f"log_prior could not be normalised: {mass.problem}")
    return Evidence(evidence.log - mass.log, math.hypot(evidence.error, mass.error))


def log_weights(
    stages: Stages,
    posterior: Posterior,
    particles: Particles,
    mixture: Mixture,
    points: Floats,
    rng: np.random.Generator,
) -> Floats:
    """The logs of prior × estimate / mixture at these points."""
    _, log_priors, log_likelihoods = visit(stages, posterior, particles, points, rng)
    return log_priors + log_likelihoods - mixture.log_density(points)


def log_mean(logs: Floats) -> Evidence:
    """The log of the mean of independent weights, given as logs, and its standard error."""
    if not np.isfinite(logs).any():
        return Evidence(problem="all of its weights are zero")
    shares = special.softmax(logs)
    if (size := 1 / (shares @ shares)) < FEWEST_EFFECTIVE:
        return Evidence(problem=f"its {len(logs):,} weights are worth only {size:.0f} even ones")
    if shares.max() > EVEN_SHARE and (shape := pareto_shape(shares)) > MAX_PARETO_SHAPE:
        return Evidence(problem=f"its weights have too heavy a tail, with Pareto k = {shape:.2f}")
    error = shares.std(ddof=1) * math.sqrt(len(logs))
    return Evidence(float(special.logsumexp(logs) - math.log(len(logs))), float(error))


def pareto_shape(weights: Floats) -> float:
    """The shape k of a generalised Pareto law fitted to the largest: 1/k moments are finite."""
    count = math.ceil(min(0.2 * len(weights), 3 * math.sqrt(len(weights))))
    threshold, *tail = np.sort(weights)[-count - 1 :]
    excess = np.array(tail) - threshold
    if len(excess := excess[excess > 0]) < 2 or np.ptp(excess) == 0:
        return 0.0
    with np.errstate(all="ignore"):
        return float(stats.genpareto.fit(excess / excess.mean(), 0.3, floc=0, scale=1)[0])


def _joint_prior_weights(prior: Prior, rng: np.random.Generator) -> Floats:
    """`log_prior` at draws from the independent priors. The mean of its exp normalises it."""
    positions, logs = latin_hypercube(prior, PRIOR_DRAWS, rng), np.full(PRIOR_DRAWS, -math.inf)
    with np.errstate(all="ignore"):
        marginals = [m.log_density(positions[:, k]) for k, m in enumerate(prior.marginals)]
        independent = np.sum(marginals, axis=0)
        for k, position in enumerate(positions):
            with suppress(ArithmeticError, ValueError):  # the priors reach absurd values
                logs[k] = prior(position)[1] - independent[k]
    return np.where(logs < math.inf, logs, -math.inf)
