"""`sample`: find the posterior, learn how to sample it, and run until the draws are enough."""

import math
import os
import warnings
from collections.abc import Mapping
from concurrent.futures import Executor

import numpy as np

from pmlib.filters.by_time import huge_n_warnings
from pmlib.filters.estimators import UsersEstimator
from pmlib.filters.likelihood import make_likelihood
from pmlib.inference.arguments import Start, check_length, starting_points
from pmlib.inference.automatic.converging import run_until_converged, shortfall
from pmlib.inference.automatic.estimator import choose_filter
from pmlib.inference.automatic.learning import CHAINS, Goal, learn_kernel, summarise
from pmlib.inference.automatic.search import FIRST_PARTICLES, Evaluator, tempered_smc
from pmlib.inference.report import failure_warnings, make_run, shortfall_warning
from pmlib.inference.results.run import Run
from pmlib.inference.running.checkpoint import Checkpoint
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.fitted import Training
from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import Posterior, make_posterior
from pmlib.mcmc.priors import JointPrior
from pmlib.models.inputs import Distribution
from pmlib.models.model import Model
from pmlib.support.checks import whole_number
from pmlib.support.executors import check_executor
from pmlib.support.fingerprint import digest

FEWEST_ITERATIONS = 20


def sample(
    model: Model | UsersEstimator,
    y: object,
    *,
    effective_size: int = 1000,
    max_iterations: int = 100_000,
    priors: Mapping[str, Distribution] | None = None,
    log_prior: JointPrior | None = None,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | Run | None = None,
    method: str | None = None,
    checkpoint: str | os.PathLike | None = None,
    executor: Executor | None = None,
    workers: int | None = None,
    progress: bool | None = None,
    seed: int = 0,
) -> Run:
    """Draw from the posterior, with no particles, pilot or length to choose.

    The returned run says what was chosen and why. If the chains have not converged by
    `max_iterations`, there is a warning with the likely cause, and the run is still returned.

    Parameters
    ----------
    model, y, workers, seed
        As in `log_likelihood`.
    effective_size
        How many independent draws the result must be worth, in the bulk of every parameter. The
        chains must also converge, which takes at least 400.
    max_iterations
        The most iterations for each of the four chains, learning included.
    start
        Parameter values or an earlier `Run`, in place of the search over the prior. Other modes
        may then be missed.
    method
        One of `model.methods`. By default, the particle filter with the least noise.
    priors, log_prior, fixed, checkpoint, executor, progress
        As in `pmmh`.
    """
    methods = ["bootstrap" if method is None else method]
    if method is None and isinstance(model, Model):
        methods = [name for name in model.methods if name != "exact"]
    posterior = make_posterior(model, y, priors, fixed, methods[-1], "systematic", log_prior)
    size = whole_number("effective_size", effective_size)
    limit = whole_number("max_iterations", max_iterations, low=FEWEST_ITERATIONS)
    seed = whole_number("seed", seed, low=0)
    check_length(CHAINS * limit, len(posterior.prior.free))
    check_executor(executor)
    workers, starts = posterior.likelihood.workers(workers), starting_points(start, posterior)[0]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # any doubt about the data has been said once
        choices = {
            name: posterior._replace(likelihood=make_likelihood(model, y, name))
            for name in methods[:-1]
        } | {methods[-1]: posterior}

    saver = None
    if checkpoint is not None:
        settings = {"effective_size": size, "max_iterations": limit, "seed": seed}
        filters = digest([choice.likelihood.identity()["model"] for choice in choices.values()])
        saver = Checkpoint(
            checkpoint, posterior, {**settings, "start": digest(starts), "filters": filters}
        )
    stages = Stages(workers, executor, saver, progress, seed)
    goal = Goal(size, limit)
    training, particles = _find(stages, posterior, start, limit)
    posterior, why_method = choose_filter(stages, choices, particles, training.rounds[0])
    kernel = learn_kernel(stages, posterior, training, particles, goal)
    kernel, plan, kept = run_until_converged(stages, kernel, goal)

    lines = [f"Filter: {why_method}."] * isinstance(model, Model)
    lines += [f"Particles: {kernel.choice.reason}.", f"Proposal: {kernel.training.reason}."]
    run = make_run(
        plan,
        kept,
        workers,
        failures=int(kept.failed.sum()),
        warmup=stages.iterations - kept.length,
        seed=seed,
        choices="\n".join(lines),
    )
    stages.say(run.choices)
    centre = posterior.prior(np.median(kept.positions, axis=(0, 1)))[0]
    found = failure_warnings(run)
    found += huge_n_warnings(posterior.likelihood, centre, kernel.choice.wanted, workers)
    if shortfall(summarise(posterior, kept), goal) > 1:
        found.append(shortfall_warning(run, kept, size, kernel.choice.is_short))
    for text in found:
        warnings.warn(text, stacklevel=2)
    return run


def _find(stages: Stages, posterior: Posterior, start: Start, limit: int) -> tuple[Training, int]:
    """Rough draws to learn from, and a first N."""
    starts, shape = starting_points(start, posterior)
    particles = 0 if posterior.likelihood.is_exact else FIRST_PARTICLES
    if starts is None:
        with stages.bar("Finding the posterior", math.inf) as bar:
            evaluate = Evaluator(posterior, stages, bar, budget=limit)
            found = stages.remember(lambda rng: tempered_smc(evaluate, rng))
        stages.iterations += min(math.ceil(found["spent"] / CHAINS), limit // 3)
        starts, particles = found["positions"], int(found["particles"])
    elif not isinstance(start, Run):
        length = min(100 * len(shape) + 300, limit // 4)
        reach = np.minimum(posterior.prior.scale, np.maximum(np.abs(starts[0]), 1))
        shape, particles = np.diag((0.1 * reach) ** 2), 4 * particles
        plan = Plan(posterior, particles, 0.0, None, starts, shape, CHAINS, length, length // 3, 0)
        starts = stages.run("Finding the posterior", plan).positions.reshape(-1, len(shape))
    return Training.first(starts[None], shape), particles
