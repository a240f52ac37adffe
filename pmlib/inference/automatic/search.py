"""Find the posterior by tempered sequential Monte Carlo (SMC).

A population follows prior × likelihood^temperature as the temperature goes from 0 to 1. At each
increment the likelier points are copied and the others dropped, as in a particle filter, and then
all take a few steps. So every mode keeps about its share of the population, and the steps take
their size from it, whatever the parameters' units. This only finds starts: no draw is kept.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import special
from tqdm import tqdm

from pmlib.filters.by_time import dead_end
from pmlib.inference.running.checkpoint import Arrays
from pmlib.inference.running.points import Job
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.mixture import distinct, expect_and_maximise
from pmlib.inference.tuning.noise import variances, whole_vectors
from pmlib.mcmc.posterior import Posterior
from pmlib.mcmc.priors import Prior
from pmlib.models.inputs import quantiles
from pmlib.support.arrays import Floats

FIRST_POINTS = 1024  # from the prior: a mode whose slopes cover a thousandth of it is then met
POINTS = 256  # after that, enough to fit a first proposal to
FIRST_PARTICLES, MAX_SEARCH_PARTICLES = 32, 4096  # starts need not be exact, so N stays small
SURVIVAL = 0.4  # the population's effective size after an increment, as a share
MAX_NOISE = 2.0  # sd of temperature × estimate; with more, luck would decide who is copied
HARMLESS_NOISE = 0.5  # with less, the estimates that were copied are hardly too high
ENOUGH_MOVED = 0.8  # moves for each point, after which few copies are left


class Population(NamedTuple):
    positions: Floats
    log_priors: Floats
    log_likelihoods: Floats


class Evaluator:
    """Estimates at many points, with an N that may grow, and a count of the estimates spent."""

    def __init__(self, posterior: Posterior, stages: Stages, bar: tqdm, budget: int) -> None:
        self.posterior, self._stages, self._bar, self.budget = posterior, stages, bar, budget
        self.particles = 0 if posterior.likelihood.is_exact else FIRST_PARTICLES
        self.spent = 0

    @property
    def has_budget(self) -> bool:
        return self.spent < self.budget

    def __call__(self, at: Floats, rng: np.random.Generator, exploring: bool = True) -> Population:
        likelihood, prior, _ = self.posterior
        values, densities = map(np.array, zip(*map(prior, at), strict=True))
        logs, inside = np.full(len(at), -math.inf), densities > -math.inf
        job = Job(likelihood, self.particles, exploring)
        found = self._stages.estimate(job, values[inside], rng)
        logs[inside] = np.where(found < math.inf, found, -math.inf)
        self.spent += len(at)
        self._bar.update(len(at))
        return Population(at, densities, logs)


def tempered_smc(evaluate: Evaluator, rng: np.random.Generator) -> Arrays:
    """The last population's positions, the N that they had, and the estimates spent."""
    population, temperature = _from_the_prior(evaluate, rng), 0.0
    while temperature < 1 and (not temperature or evaluate.has_budget):
        increment = _next_increment(population.log_likelihoods, 1 - temperature)
        temperature += increment
        parents = _resample(increment * population.log_likelihoods, POINTS, rng)
        population = Population(*(field[parents] for field in population))
        if evaluate.has_budget:
            population = _refresh(evaluate, population, temperature, rng)
            population = _move(evaluate, population, temperature, rng)
    counts = {"particles": np.array(evaluate.particles), "spent": np.array(evaluate.spent)}
    return {"positions": population.positions, **counts}


def latin_hypercube(prior: Prior, count: int, rng: np.random.Generator) -> Floats:
    """Positions that cover each parameter's prior evenly."""
    columns = []
    for marginal in prior.marginals:
        levels = (rng.permutation(count) + rng.random(count)) / count
        with np.errstate(all="ignore"):
            exact = marginal.unconstrain(quantiles(marginal.distribution, levels))
        rough = marginal.centre + marginal.scale * special.ndtri(levels)
        columns.append(np.where(np.abs(exact) < 1e100, exact, rough))
    return np.column_stack(columns)


def _from_the_prior(evaluate: Evaluator, rng: np.random.Generator) -> Population:
    """If all the estimates are zero, raise N."""
    (likelihood, prior, _), count = evaluate.posterior, min(FIRST_POINTS, evaluate.budget)
    while True:
        population = evaluate(latin_hypercube(prior, count, rng), rng)
        if np.isfinite(population.log_likelihoods).any():
            return population
        evaluate(population.positions[:8], rng, exploring=False)  # to show the error, if any
        if not 0 < evaluate.particles < MAX_SEARCH_PARTICLES / 8:
            tried = [prior(at)[0] for at in population.positions[population.log_priors > -math.inf]]
            raise ValueError(
                f"the prior or the likelihood was zero or NaN at all of {count:,} points drawn "
                "from the priors: give a start=, or check the model and the data"
                + dead_end(likelihood, tried, evaluate.particles)
            )
        evaluate.particles *= 8


def _next_increment(log_likelihoods: Floats, most: float) -> float:
    """The largest, to within a tenth, whose weights leave a large enough effective size."""
    logs = log_likelihoods[np.isfinite(log_likelihoods)]
    logs, wanted, increment = logs - logs.max(), SURVIVAL * min(len(logs), POINTS), most
    while (w := np.exp(increment * logs)).sum() ** 2 < wanted * (w @ w):
        increment *= 0.9
    return increment


def _resample(log_weights: Floats, count: int, rng: np.random.Generator) -> np.ndarray:
    sums = np.cumsum(np.exp(log_weights - log_weights.max()))
    return np.searchsorted(sums / sums[-1], (np.arange(count) + rng.random()) / count)


def _refresh(
    evaluate: Evaluator, population: Population, temperature: float, rng: np.random.Generator
) -> Population:
    """Raise N if the noise has come to matter, and drop the overestimates that were copied."""
    if not evaluate.particles:
        return population
    some = np.repeat(population.positions[:: POINTS // 8], 4, axis=0)
    variance = np.median(variances(evaluate(some, rng).log_likelihoods.reshape(8, 4)))
    growth = np.clip(variance * (temperature / MAX_NOISE) ** 2, 1, 4)
    evaluate.particles = min(whole_vectors(evaluate.particles * growth), MAX_SEARCH_PARTICLES)
    if variance * temperature**2 < HARMLESS_NOISE**2:
        return population
    fresh = evaluate(population.positions, rng).log_likelihoods
    kept = np.where(fresh > -math.inf, fresh, population.log_likelihoods)
    return population._replace(log_likelihoods=kept)


def _move(
    evaluate: Evaluator, population: Population, temperature: float, rng: np.random.Generator
) -> Population:
    """Metropolis-Hastings steps, until each point has moved about once."""
    moved, prior = 0.0, evaluate.posterior.prior
    for step in range(4 + len(prior.free) // 3):
        proposed, log_hastings = _propose(population.positions, step, prior, rng)
        new = evaluate(proposed, rng)
        change = temperature * (new.log_likelihoods - population.log_likelihoods)
        log_ratios = change + new.log_priors - population.log_priors + log_hastings
        accept = -rng.standard_exponential(POINTS) < log_ratios
        for field, proposal in zip(population, new, strict=True):
            field[accept] = proposal[accept]
        moved += accept.mean()
        if moved > ENOUGH_MOVED or not evaluate.has_budget:
            break
    return population


def _propose(
    at: Floats, step: int, prior: Prior, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """By turns, draws from a mixture, and steps along the gap between two other points."""
    size = at.shape[1]
    points, weights = distinct(at[np.argsort(at[:, 0])])
    if step % 2 == 0 and len(points) > 5 * (size + 1):
        mixture = expect_and_maximise(points, weights, 1 if size > 5 else 3, rng)
        proposed = mixture.draw(rng, POINTS)
        return proposed, mixture.log_density(at) - mixture.log_density(proposed)
    gaps = at[rng.permutation(POINTS)] - at[rng.permutation(POINTS)]
    gaps *= 2.38 / math.sqrt(2 * size) * 10 ** rng.uniform(-0.7, 0.1, (POINTS, 1))
    # Copies of one point have no gap, and try steps of every size.
    blind = 10 ** rng.uniform(-6, 0, (POINTS, 1)) * rng.standard_normal(at.shape)
    return at + np.where(gaps == 0, blind * prior.scale, gaps), np.zeros(POINTS)
