"""Measure the noise across a run's draws, for `tune`."""

import math
from typing import NamedTuple

import numpy as np

from pmlib.filters.likelihood import Likelihood
from pmlib.inference.results.diagnostics import normal_scores
from pmlib.inference.results.run import Run
from pmlib.inference.running.points import Job
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.noise import evenly_spaced, variances_at
from pmlib.inference.tuning.noise_map import NoiseMap
from pmlib.support.arrays import Floats

FEWEST_POINTS, MOST_POINTS = 24, 2000  # for a rough round, and for the last at most
MAX_SURVEY_PARTICLES = 100_000  # the survey alone then takes minutes
FIRST_PARTICLES, MAX_ROUNDS = 32, 20
MAX_GROWTH = 8  # of N in a round, since a large σ predicts badly


class Survey(NamedTuple):
    particles: int  # safe for all the draws
    noise: NoiseMap
    drivers: tuple[str, ...]
    typical: Floats  # the values at the draw with the median noise
    demanding: Floats  # and at one that would by itself call for `particles`
    warnings: list[str]

    def sigma_range(self, particles: int) -> tuple[float, float]:
        low, high = np.quantile(self.noise.sigmas(particles), [0.05, 0.95]).tolist()
        return low, high


def survey_run(
    likelihood: Likelihood,
    run: Run,
    target: float,
    replicates: int,
    workers: int,
    rng: np.random.Generator,
) -> Survey:
    """σ² falls as 1/N only roughly, so N moves until it is near the N that it calls for."""
    names, draws = list(run.draws), np.array([*run.draws.values()]).reshape(len(run.draws), -1).T
    full = int(np.clip(replicates // 3, FEWEST_POINTS, MOST_POINTS))
    particles, count = max(run.particles, FIRST_PARTICLES), FEWEST_POINTS
    for _ in range(MAX_ROUNDS):
        points = evenly_spaced(draws, count)
        thetas = [dict(zip(names, point, strict=True)) | run.fixed for point in points.tolist()]
        values = [likelihood.values(theta) for theta in thetas]
        measured = variances_at(Stages(workers), Job(likelihood, particles), np.array(values), rng)
        scores = np.column_stack([normal_scores(column) for column in points.T])
        noise = NoiseMap(scores, measured, np.full(count, particles))
        wanted = math.ceil(noise.constant(target))
        nearest = min(wanted, MAX_GROWTH * particles, MAX_SURVEY_PARTICLES)
        near = particles / 2 <= nearest <= 1.5 * particles
        if near and count == full:
            break
        particles, count = nearest, full if near else count

    warnings = []
    if wanted > nearest:
        warnings.append(f"even {nearest:,} particles leave part of the posterior too noisy")
    if len(np.unique(draws[:, 0])) < 10 * (len(names) + 1):
        warnings.append(
            "the run has visited too few points to stand for the posterior: lengthen it"
        )
    typical = np.argsort(noise.levels)[len(values) // 2]
    demanding = np.argmin(np.abs(np.log(noise.sigmas(nearest) / target)))
    return Survey(
        nearest, noise, noise.drivers(names), values[typical], values[demanding], warnings
    )
