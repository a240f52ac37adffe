"""`pmmh`: run the chains with the settings that the user gives, and report what went wrong."""

import os
import warnings
from collections.abc import Mapping
from concurrent.futures import Executor
from typing import Literal, cast

from pmlib.filters.estimators import UsersEstimator
from pmlib.inference.arguments import make_plan
from pmlib.inference.report import make_run, model_warnings, noise_warnings
from pmlib.inference.results.run import Run
from pmlib.inference.running.checkpoint import Checkpoint
from pmlib.inference.running.identity import plan_identity
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.fitted import Training, train
from pmlib.mcmc.chain import Chain, Draws
from pmlib.mcmc.particles import UsersParticles
from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import make_posterior
from pmlib.mcmc.priors import JointPrior
from pmlib.mcmc.proposals import Proposal
from pmlib.models.inputs import Distribution
from pmlib.models.model import Model
from pmlib.support.executors import supervised

SHORTEST_FITTING = 200  # iterations of warm-up, so that its shortest round has 25


def pmmh(
    model: Model | UsersEstimator,
    y: object,
    *,
    particles: int | UsersParticles | None = None,
    iterations: int = 10_000,
    chains: int = 4,
    warmup: int | None = None,
    start: Mapping[str, float] | Run | None = None,
    priors: Mapping[str, Distribution] | None = None,
    log_prior: JointPrior | None = None,
    fixed: Mapping[str, float] | None = None,
    proposal: Proposal | Literal["fitted"] | None = None,
    method: str = "bootstrap",
    resampling: str = "systematic",
    correlation: float = 0.0,
    checkpoint: str | os.PathLike | None = None,
    executor: Executor | None = None,
    progress: bool | None = None,
    workers: int | None = None,
    seed: int = 0,
) -> Run:
    """Draw from the posterior by pseudo-marginal Metropolis-Hastings.

    Parameters
    ----------
    model, y, method, resampling, workers, seed
        As in `log_likelihood`. With `method="exact"` this is plain Metropolis-Hastings.
    particles
        The number of particles N, or a function that gives N for a `theta`. The chain stays exact
        if that function depends on `theta` alone. It cannot be used with `correlation`.
    iterations, chains
        The draws kept from each chain, and the number of chains.
    warmup
        Iterations before those, in which the proposal adapts. The default is a quarter of
        `iterations`, and at least 400 for each free parameter.
    start
        Parameter values, or an earlier `Run`, whose draws then give the starts and the first
        proposal. By default each chain starts somewhere near the prior's centre.
    priors
        Continuous `scipy.stats` distributions by name, in place of the model's own. A
        function as `model` has none of its own, so it needs them all.
    log_prior
        A function of `theta` that is added to the priors' log density, for a joint prior or a
        constraint. It returns `-math.inf` to rule a point out.
    fixed
        Values, by name, of parameters to hold fixed. Their priors are not used.
    proposal
        A `RandomWalk` or an `Autoregressive` proposal, used as it is. It acts on the free
        parameters mapped to the real line. The default is an adapted Student-t random walk.
        With "fitted", most proposals are drawn from a mixture fitted to the warm-up's draws,
        unless the walk does better. That pays only if the noise is low all over the posterior.
    correlation
        Above 0, the filter's random numbers are kept, and each proposal moves them with this
        correlation. `tune(..., correlated=True)` finds a value. Each running chain then stores
        16 bytes for every normal that one filter run uses.
    checkpoint
        A file that the run saves itself to as it goes. The same call resumes from it, and gives
        the same draws as if it had never stopped.
    executor
        A `concurrent.futures` executor to run the chains on, such as a Dask client's
        `get_executor(pure=False)`. The draws are those of a local run with the same seed.
    progress
        Whether to show a progress bar. By default there is one if stderr is a terminal or a
        notebook and the run takes over two seconds.
    """
    posterior = make_posterior(model, y, priors, fixed, method, resampling, log_prior)
    fitting = isinstance(proposal, str) and proposal == "fitted"
    given = None if fitting else cast(Proposal | None, proposal)
    plan = make_plan(
        posterior, particles, correlation, given, start, chains, warmup, iterations, seed
    )
    if fitting and plan.warmup < SHORTEST_FITTING:
        raise ValueError(f'proposal="fitted" needs a warmup of at least {SHORTEST_FITTING}')
    workers = posterior.likelihood.workers(workers)
    saved = plan.chains if plan.correlation and (checkpoint or executor) else 0  # their normals
    plan.estimator(min(workers, plan.chains) + saved)  # any refusal comes before any writing

    settings = plan_identity(plan) | ({"proposal": "fitted"} if fitting else {})
    with supervised(executor) as executor:
        saver = None if checkpoint is None else Checkpoint(checkpoint, [posterior], settings)
        run, found = run_plan(plan, Stages(workers, executor, saver, progress, plan.seed), fitting)
    for text in found:
        warnings.warn(text, stacklevel=2)
    return run


def run_plan(plan: Plan, stages: Stages, fitting: bool = False) -> tuple[Run, list[str]]:
    """The run, and its warnings."""
    if isinstance(plan.particles, int) and plan.particles:
        stages.status = f"N = {plan.particles}"
    if fitting:
        kept, choices = _fit_and_run(plan, stages)
    else:
        kept, choices = stages.finish([Chain(plan, k) for k in range(plan.chains)]), ""
    failures = sum(int(chain.failed.sum()) for chain in stages.chains)
    settings = dict(failures=failures, warmup=plan.warmup, seed=plan.seed, choices=choices)
    run = make_run(stages, plan, kept, **settings)
    return run, model_warnings(run, plan, kept) + noise_warnings(stages, run, plan, kept)


def _fit_and_run(plan: Plan, stages: Stages) -> tuple[Draws, str]:
    """The warm-up adapts a walk, and then tries two fitted proposals. The third is frozen."""
    part = plan.warmup // 8
    first = plan._replace(warmup=plan.warmup - 6 * part, iterations=part)
    training = Training.first(stages.run("Warming up", first).positions, plan.covariance)
    for length in (2 * part, 3 * part):
        trial = plan._replace(warmup=0, iterations=length)
        training, _ = train(stages, "Fitting the proposal", training, trial)
    frozen = plan._replace(proposal=training.proposal(stages.next_rng()), warmup=0)
    return stages.run("Sampling", frozen), f"Proposal: {training.reason}."
