"""Run a frozen kernel until its draws are enough. Only these draws are kept."""

import math
from itertools import count
from typing import NamedTuple

from pmlib.inference.automatic.learning import Goal, Kernel, plan_stage, retune, summarise
from pmlib.inference.results.diagnostics import stuck_for
from pmlib.inference.results.summary import MAX_R_HAT, MIN_EFFECTIVE_SIZE, Summary
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.fitted import FittedProposal
from pmlib.mcmc.chain import Draws
from pmlib.mcmc.particles import count_at
from pmlib.mcmc.plan import BLOCK, Plan

MAX_RESTARTS = 5
FAR_SLOWER = 3  # than learning promised; then the chains have found a place that it missed
CAUTION, MAX_CAUTION = 1.3, 2  # divide the target σ after a chain sticks: 1.7 to 4 times the N


class Sampled(NamedTuple):
    kernel: Kernel
    plan: Plan
    draws: Draws


def run_until_converged(stages: Stages, kernel: Kernel, goal: Goal) -> Sampled:
    for restarts in count():
        kernel = retune(stages, kernel)
        proposal = kernel.training.proposal(stages.next_rng())
        plan, draws = _keep_drawing(stages, kernel, proposal, goal, restarts < MAX_RESTARTS)
        missing = shortfall(summarise(kernel.posterior, draws), goal)
        if missing <= 1 or stages.iterations >= goal.max_iterations:
            break
        kernel = _relearn(kernel, proposal, draws)
    return Sampled(kernel, plan, draws)


def shortfall(summary: Summary, goal: Goal) -> float:
    """About how many times as many draws are needed; at most 1 only if these are enough."""
    bulk, tail = max(summary.bulk, 1), max(summary.tail, 1)
    times = max(max(goal.effective_size, MIN_EFFECTIVE_SIZE) / bulk, MIN_EFFECTIVE_SIZE / tail)
    return max(times, 1.2) if summary.r_hat >= MAX_R_HAT else times


def _keep_drawing(
    stages: Stages, kernel: Kernel, proposal: FittedProposal, goal: Goal, may_restart: bool
) -> tuple[Plan, Draws]:
    """Until the draws are enough, the iterations run out, or a fresh start would be quicker."""

    def room() -> int:
        return goal.max_iterations - stages.iterations

    def blocks(iterations: float) -> int:
        return min(BLOCK * math.ceil(iterations / BLOCK), room())

    expected = kernel.expected
    first = blocks(min(0.7 * expected, 2 * kernel.training.rounds[-1].shape[1]))
    plan, starts = plan_stage(stages, kernel, first, goal)
    plan = plan._replace(proposal=proposal)
    draws = stages.run("Sampling", plan, starts, left=max(blocks(expected) - first, 0))
    while (times := shortfall(summarise(kernel.posterior, draws), goal)) > 1 and room() > 0:
        length = draws.length
        late = times * length > FAR_SLOWER * expected or stuck_for(draws.positions)
        if may_restart and times > FAR_SLOWER and late and room() > 2 * max(length, expected):
            break
        # A little more than seems needed, but in steps, since that guess is rough.
        wanted = blocks(length * max(1.05 * times - 1, 0.1))
        more = min(wanted, blocks(length / 2))
        further = plan._replace(warmup=0, iterations=more)
        draws = draws.then(stages.run("Sampling", further, left=wanted - more))
    return plan, draws


def _relearn(kernel: Kernel, proposal: FittedProposal, draws: Draws) -> Kernel:
    """The draws join the training. If a chain stuck, there must be less noise too."""
    training = kernel.training.after(proposal, draws.positions, forget=False)
    kernel = kernel._replace(training=training, starts=draws.positions[:, -1])
    if not stuck_for(draws.positions):
        return kernel
    choice = kernel.choice
    if choice.correlation:
        plain = 4 * count_at(choice.particles, kernel.starts[0])
        choice = choice._replace(particles=plain, correlation=0.0)
    return kernel._replace(choice=choice, caution=min(CAUTION * kernel.caution, MAX_CAUTION))
