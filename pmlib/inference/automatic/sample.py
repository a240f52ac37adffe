"""`sample`: find the posterior, learn how to sample it, and run until the draws are enough."""

import os
import warnings
from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np

from pmlib.filters.by_time import huge_n_warnings
from pmlib.filters.estimators import UsersEstimator
from pmlib.filters.likelihood import make_likelihood
from pmlib.inference.arguments import MAX_CHAINS, Start, check_length, starting_points
from pmlib.inference.automatic.checks import hidden_mass_warnings
from pmlib.inference.automatic.converging import Sampled, run_until_converged, shortfall
from pmlib.inference.automatic.estimator import choose_filter
from pmlib.inference.automatic.evidence import Evidence, estimate_evidence
from pmlib.inference.automatic.learning import learn_kernel
from pmlib.inference.automatic.schedule import CHAINS, Schedule
from pmlib.inference.automatic.search import find_posterior
from pmlib.inference.report import make_run, model_warnings, shortfall_warning
from pmlib.inference.results.run import Run
from pmlib.inference.running.checkpoint import Checkpoint, Goal
from pmlib.inference.running.stages import PATIENCE, Stages
from pmlib.mcmc.posterior import Posterior, make_posterior
from pmlib.mcmc.priors import JointPrior
from pmlib.models.inputs import Distribution
from pmlib.models.model import Model
from pmlib.support.checks import whole_number
from pmlib.support.executors import supervised
from pmlib.support.fingerprint import digest

FEWEST_ITERATIONS = 20  # so that every stage gets a few
DEFAULT_ITERATIONS = 100_000, 10_000  # ten times what a hard posterior takes; and with many chains


def sample(
    model: Model | UsersEstimator,
    y: object,
    *,
    effective_size: int = 1000,
    chains: int = CHAINS,
    max_iterations: int | None = None,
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

    The returned run says what was chosen and why, and has the evidence. If the chains have not
    converged by `max_iterations`, a warning gives the likely cause, and the run is still returned.

    Parameters
    ----------
    model, y, workers, seed
        As in `log_likelihood`.
    effective_size
        How many independent draws the result must be worth, in the bulk of every parameter. The
        chains must also converge, which takes at least 400.
    chains
        A chain keeps one worker busy, so give as many as you have workers. More chains are each
        shorter. The result depends on this number, and never on the workers.
    max_iterations
        The most iterations for each chain, learning included. By default 100,000 with four chains,
        and less in proportion with more, down to 10,000. With the same `checkpoint`, this and
        `effective_size` can be raised, and the run goes on.
    start
        Parameter values or an earlier `Run`, in place of the search over the prior. Other modes
        may then be missed.
    method
        One of `model.methods`. By default, the particle filter with the least noise.
    priors, log_prior, fixed, checkpoint, executor, progress
        As in `pmmh`.
    """
    candidates = _one_for_each_filter(model, y, priors, fixed, method, log_prior)
    posterior = [*candidates.values()][-1]
    schedule = Schedule(whole_number("chains", chains, high=MAX_CHAINS))
    goal = _check_goal(effective_size, max_iterations, schedule, posterior)
    seed, threads = whole_number("seed", seed, low=0), posterior.likelihood.workers(workers)

    with supervised(executor) as executor:
        saver = None
        if checkpoint is not None:
            settings = {**goal._asdict(), "chains": schedule.chains, "seed": seed}
            settings |= _identity(candidates, start)
            saver = Checkpoint(checkpoint, [*candidates.values()], settings)
        patience = 0 if workers else PATIENCE
        stages = Stages(threads, executor, saver, progress, seed, goal, patience)

        found = find_posterior(stages, posterior, start, schedule)
        posterior, why_filter = choose_filter(stages, candidates, found)
        kernel = learn_kernel(stages, posterior, found, schedule)
        sampled = run_until_converged(stages, kernel)
        run, messages = _check_and_weigh(stages, sampled, seed)

    run = replace(run, choices=f"Filter: {why_filter}.\n" * isinstance(model, Model) + run.choices)
    stages.say(run.choices)
    for text in messages:
        warnings.warn(text, stacklevel=2)
    return run


def _check_and_weigh(stages: Stages, sampled: Sampled, seed: int) -> tuple[Run, list[str]]:
    """The run with its evidence, and the warnings that have not been given yet."""
    kernel, _, plan, kept, summary = sampled
    hidden = hidden_mass_warnings(stages, sampled) if summary.converged else []
    if not summary.converged:
        evidence = Evidence(problem="the chains have not converged")
    elif hidden:
        evidence = Evidence(problem="part of the posterior is left out")
    else:
        evidence = estimate_evidence(stages, sampled)
    run = make_run(
        stages,
        plan,
        kept,
        failures=int(kept.failed.sum()),
        warmup=stages.iterations - kept.length,
        seed=seed,
        choices=f"Particles: {kernel.choice.reason}.\nProposal: {kernel.training.reason}.",
        groups=kernel.schedule.groups,
        log_evidence=evidence.log,
        log_evidence_error=evidence.error,
    )
    messages = model_warnings(run, plan, kept) + hidden
    if not kernel.choice.has_warned:
        centre = plan.posterior.prior.values(np.median(kept.positions, axis=(0, 1)))
        messages += huge_n_warnings(
            plan.posterior.likelihood, centre, kernel.choice.wanted, stages.workers
        )
    if shortfall(stages, summary) > 1:
        size, is_short = stages.goal.effective_size, kernel.choice.is_short
        messages.append(shortfall_warning(run, summary, kept, size, is_short))
    no_evidence = [f"the log evidence is NaN, as {evidence.problem}"] if evidence.problem else []
    return replace(run, notes=(*no_evidence, *messages)), messages


def _one_for_each_filter(
    model: Model | UsersEstimator,
    y: object,
    priors: Mapping[str, Distribution] | None,
    fixed: Mapping[str, float] | None,
    method: str | None,
    log_prior: JointPrior | None,
) -> dict[str, Posterior]:
    methods = ["bootstrap" if method is None else method]
    if method is None and isinstance(model, Model):
        methods = [name for name in model.methods if name != "exact"]
    last = make_posterior(model, y, priors, fixed, methods[-1], "systematic", log_prior)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # any warning about the data has been given once
        others = {m: last._replace(likelihood=make_likelihood(model, y, m)) for m in methods[:-1]}
    return others | {methods[-1]: last}


def _check_goal(size: int, limit: int | None, schedule: Schedule, posterior: Posterior) -> Goal:
    limit = schedule.shortened(*DEFAULT_ITERATIONS) if limit is None else limit
    limit = whole_number("max_iterations", limit, low=FEWEST_ITERATIONS)
    check_length(schedule.chains * limit, len(posterior.prior.free))
    return Goal(whole_number("effective_size", size), limit)


def _identity(candidates: Mapping[str, Posterior], start: Start) -> dict[str, str]:
    posteriors = list(candidates.values())
    return {
        "start": digest(starting_points(start, posteriors[-1])[0]),
        "filters": digest([each.likelihood.identity()["model"] for each in posteriors]),
    }
