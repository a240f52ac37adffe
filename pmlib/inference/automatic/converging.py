"""Run a frozen kernel until its draws are enough. Only these draws are kept."""

import math
from itertools import count
from typing import NamedTuple

import numpy as np

from pmlib.inference.automatic.learning import (
    Kernel,
    expected_length,
    plan_stage,
    retune,
    summarise,
)
from pmlib.inference.results.diagnostics import stuck_for
from pmlib.inference.results.summary import MAX_R_HAT, MIN_EFFECTIVE_SIZE, Summary
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.fitted import FittedProposal
from pmlib.inference.tuning.mixture import k_means_seeds
from pmlib.mcmc.chain import Draws
from pmlib.mcmc.particles import count_at
from pmlib.mcmc.plan import Plan
from pmlib.support.arrays import Floats

MAX_RESTARTS = 5
FAR_SLOWER = 3  # than learning promised; then the chains have found a place that it missed
CAUTION, MAX_CAUTION = 1.3, 2  # divide the target σ after a chain sticks: 1.7 to 4 times the N


class Sampled(NamedTuple):
    kernel: Kernel
    proposal: FittedProposal
    plan: Plan
    draws: Draws
    summary: Summary


def run_until_converged(stages: Stages, kernel: Kernel) -> Sampled:
    for restarts in count():
        sampled = _keep_drawing(stages, retune(stages, kernel), restarts < MAX_RESTARTS)
        if shortfall(stages, sampled.summary) <= 1 or stages.iterations_left <= 0:
            break
        kernel = _relearn(sampled)
    return sampled


def shortfall(stages: Stages, summary: Summary) -> float:
    """About how many times as many draws are needed; at most 1 only if these are enough."""
    wanted = max(stages.goal.effective_size, MIN_EFFECTIVE_SIZE)
    times = max(wanted / max(summary.bulk, 1), MIN_EFFECTIVE_SIZE / max(summary.tail, 1))
    return max(times, 1.2) if summary.r_hat >= MAX_R_HAT else times


def _keep_drawing(stages: Stages, kernel: Kernel, may_restart: bool) -> Sampled:
    """Until the draws are enough, the iterations run out, or a fresh start would be quicker."""
    schedule, rng = kernel.schedule, stages.next_rng()

    def blocks(iterations: float) -> int:
        whole = schedule.block * math.ceil(iterations / schedule.block)
        return min(whole, stages.iterations_left)

    proposal, expected = kernel.training.proposal(rng), expected_length(stages, kernel)
    first = blocks(min(0.7 * expected, 2 * kernel.training.rounds[-1].shape[1]))
    plan, starts = plan_stage(stages, kernel, schedule.burn_in(kernel.inefficiency), first)
    plan = plan._replace(proposal=proposal)
    starts = _shared(kernel.starts, schedule.groups, rng) if schedule.groups else starts
    draws = stages.run("Sampling", plan, starts, left=max(blocks(expected) - first, 0))
    while (times := shortfall(stages, summary := summarise(kernel, draws))) > 1:
        length, room = draws.length, stages.iterations_left
        expected = expected_length(stages, kernel)  # the goal may have been raised
        late = times * length > FAR_SLOWER * expected or stuck_for(draws.positions)
        restart = may_restart and times > FAR_SLOWER and late and room > 2 * max(length, expected)
        if restart or room <= 0:
            break
        # A little more than seems needed, but in steps, since that guess is rough.
        wanted = blocks(length * max(1.05 * times - 1, 0.1))
        more = min(wanted, blocks(length / 2))
        further = plan._replace(warmup=0, iterations=more)
        draws = draws.then(stages.run("Sampling", further, left=wanted - more))
    return Sampled(kernel, proposal, plan, draws, summary)


def _shared(starts: Floats, groups: int, rng: np.random.Generator) -> Floats:
    """One start for each group, far apart, so that groups disagree if the starts still matter."""
    sizes = [len(group) for group in np.array_split(starts, groups)]
    return np.repeat(starts[k_means_seeds(starts, groups, rng)], sizes, axis=0)


def _relearn(sampled: Sampled) -> Kernel:
    """The draws join the training. If a chain stuck, there must be less noise too."""
    kernel, positions = sampled.kernel, sampled.draws.positions
    training = kernel.training.after(sampled.proposal, positions, forget=False)
    kernel = kernel._replace(training=training, starts=positions[:, -1])
    if not stuck_for(positions):
        return kernel
    choice = kernel.choice
    if choice.correlation:
        plain = 4 * count_at(choice.particles, kernel.starts[0])
        choice = choice._replace(particles=plain, correlation=0.0, plain=0)
    return kernel._replace(choice=choice, caution=min(CAUTION * kernel.caution, MAX_CAUTION))
