"""Measure the noise of the log-likelihood estimate."""

import math

import numpy as np
from scipy import special

from pmlib.inference.running.checkpoint import Arrays
from pmlib.inference.running.points import Job
from pmlib.inference.running.stages import Stages
from pmlib.mcmc.particles import Particles, count_at
from pmlib.mcmc.posterior import Posterior
from pmlib.support.arrays import Floats

SIGMA = 1.2  # the paper's: never far from the best, whatever the proposal
CORRELATED_SIGMA = 1.4  # of the log-likelihood ratio, which is what matters with correlation
REPLICATES = 8  # filter runs at each point: few, as many rough points say more than a few good ones
COLLAPSE = 5.0  # how far a collapsed run lies below where the upper half of the runs would put it
QUIET, FAILED = 1e-12, 16.0  # the variances of an exact likelihood, and of runs that all gave zero


def sample_sd(estimates: Floats) -> float:
    """The standard deviation; infinite if a run failed, as dropping it would flatter the filter."""
    return float(estimates.std(ddof=1)) if np.isfinite(estimates).all() else math.inf


def sd_error(estimates: Floats) -> float:
    """The standard error of `sample_sd`, from the fourth moment: the noise need not be Gaussian."""
    if not 0 < (sigma := sample_sd(estimates)) < math.inf:
        return sigma
    return float(((estimates - estimates.mean()) ** 2).std() / (2 * sigma * len(estimates) ** 0.5))


def sd_interval(estimates: Floats) -> tuple[float, float]:
    """A 95% interval for `sample_sd`."""
    sigma, margin = sample_sd(estimates), 1.96 * sd_error(estimates)
    return (max(sigma - margin, 0.0), sigma + margin) if sigma < math.inf else (sigma, sigma)


def variances(estimates: Floats) -> Floats:
    """σ² for each row of log estimates. A share f of zeros multiplies E[W²] by 1/(1 - f)."""
    rows = [row[np.isfinite(row)] for row in estimates]
    count = estimates.shape[1]
    found = [r.var(ddof=1) + math.log(count / len(r)) if len(r) > 1 else FAILED for r in rows]
    return np.clip(found, QUIET, 1e12)


def unbiased_logs(measured: Floats, runs: int) -> Floats:
    """The logs of variances, without the bias that so few runs give a logarithm."""
    half = (runs - 1) / 2
    return np.log(measured) - special.digamma(half) + math.log(half)


def evenly_spaced(draws: Floats, count: int) -> Floats:
    """`count` of the draws, from all the chains. The last axis runs over the parameters."""
    rows = draws.reshape(-1, draws.shape[-1])
    return rows[np.linspace(0, len(rows) - 1, count).astype(int)]


def measure_noise(
    stages: Stages, posterior: Posterior, particles: Particles, draws: Floats, count: int
) -> Arrays:
    """A stage: the variance of the estimate at `count` of the draws, and the N that each had."""
    positions = evenly_spaced(draws, count)

    def compute(rng: np.random.Generator) -> Arrays:
        values = np.array([posterior.prior(at)[0] for at in positions])
        measured = variances_at(stages, Job(posterior.likelihood, particles), values, rng)
        counts = np.array([count_at(particles, row) for row in values])
        return {"positions": positions, "measured": measured, "counts": counts}

    return stages.remember("Measuring the noise", compute)


def variances_at(stages: Stages, job: Job, values: Floats, rng: np.random.Generator) -> Floats:
    """σ² at each row of `values`, where a run that collapsed counts as an estimate of zero.

    A chain just rejects such an estimate, however low it is. Left in, it would set the variance.
    """
    logs = stages.estimate(job, np.repeat(values, REPLICATES, axis=0), rng).reshape(-1, REPLICATES)
    ordered = np.sort(np.where(np.isfinite(logs), logs, np.finfo(float).min / 8), axis=1)
    middle, top = ordered[:, REPLICATES // 2 - 1], ordered[:, -1]
    floor = middle - COLLAPSE - 3 * (top - middle)
    return variances(np.where(logs < floor[:, None], -math.inf, logs))


def whole_vectors(particles: float) -> int:
    """The filter moves eight particles at a time, so the rest of an eight comes free."""
    return 8 * math.ceil(particles / 8) if particles > 4 else math.ceil(particles)
