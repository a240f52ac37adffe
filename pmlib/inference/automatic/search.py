"""Find the posterior by tempered sequential Monte Carlo (SMC).

A population follows prior × likelihood^temperature as the temperature goes from 0 to 1. At each
increment the likelier points are copied and the others dropped, as in a particle filter, and then
all take a few steps. So every mode keeps about its share of the population, and the steps take
their size from it, whatever the parameters' units. This only finds starts: no draw is kept.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import special

from pmlib.filters.by_time import dead_end
from pmlib.inference.arguments import Start, starting_points
from pmlib.inference.automatic.schedule import CHAINS, Schedule
from pmlib.inference.results.run import Run
from pmlib.inference.running.checkpoint import Arrays
from pmlib.inference.running.points import Job
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.mixture import distinct, expect_and_maximise
from pmlib.inference.tuning.noise import variances, whole_vectors
from pmlib.mcmc.particles import Particles
from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import Posterior
from pmlib.mcmc.priors import Prior
from pmlib.models.inputs import quantiles
from pmlib.support.arrays import Floats

FIRST_POINTS = 1024  # from the prior: a mode whose slopes cover a thousandth of it is then met
FEWEST_FINITE = 32  # points; a part with a fifth of them is then missed once in a thousand runs
MAX_ROUNDS, EMPTY_ROUNDS = 16, 3  # of points from the prior; fewer if none at all is finite
POINTS = 256  # after that, enough to fit a first proposal to
FIRST_PARTICLES, MAX_SEARCH_PARTICLES = 32, 4096  # starts need not be exact, so N stays small
SURVIVAL = 0.4  # the population's effective size after an increment, as a share
MAX_NOISE = 2.0  # sd of temperature × estimate; with more, luck would decide who is copied
HARMLESS_NOISE = 0.5  # with less, the estimates that were copied are hardly too high
ENOUGH_MOVED = 0.8  # moves for each point, after which few copies are left
SHORTEST_WALK = 150  # iterations from a given start: three adaptations of the step
TITLE = "Finding the posterior"


class Population(NamedTuple):
    positions: Floats
    log_priors: Floats
    log_likelihoods: Floats


class Found(NamedTuple):
    """Rough draws to learn from, a guess of their covariance, and a first N."""

    positions: Floats
    shape: Floats
    particles: int


def find_posterior(stages: Stages, posterior: Posterior, start: Start, schedule: Schedule) -> Found:
    """By tempered SMC, or from the user's start."""
    (starts, shape), limit = starting_points(start, posterior), stages.goal.max_iterations
    particles = 0 if posterior.likelihood.is_exact else FIRST_PARTICLES
    if starts is None:
        evaluate = Evaluator(stages, posterior, particles, budget=limit * schedule.chains // CHAINS)
        found = stages.remember(TITLE, partial(tempered_smc, evaluate))
        steps = math.ceil(found["spent"] / schedule.chains)
        stages.iterations += min(steps, stages.goal.max_iterations // 3)
        return Found(found["positions"], shape, int(found["particles"]))
    if isinstance(start, Run):
        # With far too few particles a filter collapses, and its noise says little of the N needed.
        return Found(starts, shape, particles and max(particles, start.particles))
    # From one point, random walks adapt their steps and spread out.
    length = min(schedule.shortened(100 * len(shape) + 300, SHORTEST_WALK), limit // 4)
    reach = np.minimum(posterior.prior.scale, np.maximum(np.abs(starts[0]), 1))
    shape, particles = np.diag((0.1 * reach) ** 2), 4 * particles
    plan = Plan(posterior, particles, 0.0, None, starts, shape, schedule.chains)
    plan = plan._replace(warmup=length, iterations=length // 3)
    return Found(stages.run(TITLE, plan).positions.reshape(-1, len(shape)), shape, particles)


def visit(
    stages: Stages,
    posterior: Posterior,
    particles: Particles,
    positions: Floats,
    rng: np.random.Generator,
    exploring: bool = True,
) -> Population:
    """The log prior and an estimate at each position. One that fails counts as zero."""
    likelihood, prior, _ = posterior
    points = [prior(position) for position in positions]
    densities = np.array([density for _, density in points])
    logs, inside = np.full(len(points), -math.inf), densities > -math.inf
    values = np.array([values for values, _ in points])[inside]
    found = stages.estimate(Job(likelihood, particles, exploring), values, rng)
    logs[inside] = np.where(found < math.inf, found, -math.inf)
    return Population(positions, densities, logs)


class Evaluator:
    """`visit`, with an N that may grow, and a count of the estimates spent."""

    def __init__(self, stages: Stages, posterior: Posterior, particles: int, budget: int) -> None:
        self.stages, self.posterior = stages, posterior
        self.particles, self.budget, self.spent = particles, budget, 0

    @property
    def has_budget(self) -> bool:
        return self.spent < self.budget

    def __call__(self, at: Floats, rng: np.random.Generator, exploring: bool = True) -> Population:
        self.spent += len(at)
        return visit(self.stages, self.posterior, self.particles, at, rng, exploring)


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
    """Draw until enough points have a likelihood above zero. While none has, raise N."""
    (likelihood, prior, _), count = evaluate.posterior, min(FIRST_POINTS, evaluate.budget)
    rounds: list[Population] = []
    finite = 0
    while len(rounds) < MAX_ROUNDS and (evaluate.has_budget or not finite):
        rounds.append(last := evaluate(latin_hypercube(prior, count, rng), rng))
        population = Population(*map(np.concatenate, zip(*rounds, strict=True)))
        if (finite := int(np.isfinite(population.log_likelihoods).sum())) >= FEWEST_FINITE:
            break
        if not finite:
            evaluate(last.positions[:8], rng, exploring=False)  # to show the error, if any
            if len(rounds) == EMPTY_ROUNDS:
                break
            evaluate.particles *= 8
    if finite:
        return population
    tried = [prior(at)[0] for at in last.positions[last.log_priors > -math.inf]]
    raise ValueError(
        f"the prior or the likelihood was zero or NaN at all of {count * len(rounds):,} points "
        "drawn from the priors: give a start=, or check the model and the data"
        + dead_end(likelihood, tried, evaluate.particles)
    )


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
    evaluate.stages.status = f"N = {evaluate.particles}, sigma {variance**0.5:.1f}"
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
