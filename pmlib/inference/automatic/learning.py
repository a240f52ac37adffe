"""Learn the kernel, which is the proposal and N, in rounds that double in length."""

from typing import NamedTuple

import numpy as np

from pmlib.inference.automatic.estimator import FEWEST_POINTS, ParticleChoice, choose_particles
from pmlib.inference.results.summary import MIN_EFFECTIVE_SIZE, Summary
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.correlated import burn_in
from pmlib.inference.tuning.fitted import Training, train
from pmlib.inference.tuning.mixture import k_means_seeds
from pmlib.inference.tuning.noise import REPLICATES, SIGMA
from pmlib.mcmc.chain import Draws
from pmlib.mcmc.plan import BLOCK, WARMUP_BLOCK, Plan
from pmlib.mcmc.posterior import Posterior
from pmlib.support.arrays import Floats

CHAINS = 4
FITTED_SIGMA = 1.0  # a good proposal is best with less noise than a slow one
LEARNING_SHARE = 1 / 3  # of max_iterations at most, so that most are left for the draws
MAX_NOISE_POINTS = 400  # enough to meet the noisiest 1% of the posterior


class Goal(NamedTuple):
    effective_size: int
    max_iterations: int


class Kernel(NamedTuple):
    """All that has been learnt so far."""

    posterior: Posterior
    training: Training
    choice: ParticleChoice
    starts: Floats  # where the chains are
    expected: float  # iterations that the kept draws should take
    caution: float = 1.0  # divides the target σ, after chains have stuck


def learn_kernel(
    stages: Stages, posterior: Posterior, training: Training, particles: int, goal: Goal
) -> Kernel:
    points = training.rounds[0][0]
    starts = points[k_means_seeds(points, CHAINS, stages.next_rng())]
    kernel = Kernel(posterior, training, ParticleChoice(particles), starts, goal.max_iterations)
    length, rounds, size = BLOCK, 0, 0.0
    while rounds < 2 or size < _enough(goal, posterior) or kernel.choice.is_short:
        if stages.iterations + 1.25 * length > LEARNING_SHARE * goal.max_iterations:
            break
        kernel, rounds = retune(stages, kernel), rounds + 1
        plan, fresh = plan_stage(stages, kernel, length, goal)
        training, draws = train(stages, f"Learning, round {rounds}", kernel.training, plan, fresh)
        size = summarise(posterior, draws).bulk
        expected = length * max(goal.effective_size, MIN_EFFECTIVE_SIZE) / max(size, 1)
        starts = draws.positions[:, -1]
        kernel = kernel._replace(training=training, starts=starts, expected=expected)
        length *= 2
    return kernel


def _enough(goal: Goal, posterior: Posterior) -> float:
    """The effective size of a round that ends learning: more for a longer job."""
    return float(np.clip(goal.effective_size / 4, 100, max(100, 60 * len(posterior.prior.free))))


def retune(stages: Stages, kernel: Kernel) -> Kernel:
    """Choose N again, for at most a quarter of the last round's cost."""
    draws = kernel.training.rounds[-1]
    points = np.clip(draws[..., 0].size // (4 * REPLICATES), FEWEST_POINTS, MAX_NOISE_POINTS)
    target = (FITTED_SIGMA if kernel.training.mixture_wins else SIGMA) / kernel.caution
    choice = choose_particles(stages, kernel.posterior, kernel.choice, draws, int(points), target)
    return kernel._replace(choice=choice)


def plan_stage(
    stages: Stages, kernel: Kernel, iterations: int, goal: Goal
) -> tuple[Plan, Floats | None]:
    """A plan that lacks only its proposal, and the starts, unless the last chains just go on.

    Chains start with fresh estimates, since N may have changed, and so need a burn-in.
    """
    particles, correlation = kernel.choice.particles, kernel.choice.correlation
    shape = kernel.training.shape
    plan = Plan(kernel.posterior, particles, correlation, None, None, shape, CHAINS, 0, iterations)
    if correlation and stages.chains and stages.chains[0].plan.correlation:
        return plan, None  # their normals have had their burn-in
    room = goal.max_iterations - stages.iterations
    warmup = min(max(burn_in(1 - correlation), WARMUP_BLOCK), room // 10)
    return plan._replace(warmup=warmup, iterations=min(iterations, room - warmup)), kernel.starts


def summarise(posterior: Posterior, draws: Draws) -> Summary:
    return Summary(posterior.prior.constrain(draws.positions), noisy=True)
