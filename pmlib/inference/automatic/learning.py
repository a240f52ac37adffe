"""Learn the kernel, which is the proposal and N, in rounds that double in length."""

import math
from typing import NamedTuple

import numpy as np

from pmlib.inference.automatic.estimator import FEWEST_POINTS, ParticleChoice, choose_particles
from pmlib.inference.automatic.schedule import Schedule
from pmlib.inference.automatic.search import Found
from pmlib.inference.results.summary import MIN_EFFECTIVE_SIZE, Summary
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning import correlated
from pmlib.inference.tuning.fitted import Training, train
from pmlib.inference.tuning.mixture import k_means_seeds
from pmlib.inference.tuning.noise import REPLICATES, SIGMA
from pmlib.mcmc.chain import Draws
from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import Posterior
from pmlib.support.arrays import Floats

FITTED_SIGMA = 1.0  # a good proposal is best with less noise than a slow one
LEARNING_SHARE = 1 / 3  # of max_iterations at most, so that most are left for the draws
MAX_NOISE_POINTS = 400  # enough to meet the noisiest 1% of the posterior


class Kernel(NamedTuple):
    """All that has been learnt so far."""

    posterior: Posterior
    schedule: Schedule
    training: Training
    choice: ParticleChoice
    starts: Floats  # where the chains are
    inefficiency: float = math.inf  # in the last round
    caution: float = 1.0  # divides the target σ, after chains have stuck


def learn_kernel(stages: Stages, posterior: Posterior, found: Found, schedule: Schedule) -> Kernel:
    starts = found.positions[k_means_seeds(found.positions, schedule.chains, stages.next_rng())]
    training = Training.first(found.positions[None], found.shape)
    # A short chain could not renew the correlated sampler's normals.
    choice = ParticleChoice(found.particles, may_correlate=not schedule.groups)
    kernel = Kernel(posterior, schedule, training, choice, starts)
    length, rounds, size = schedule.block, 0, 0.0
    while rounds < 2 or size < _enough(stages, posterior) or kernel.choice.is_short:
        if stages.iterations + 1.25 * length > LEARNING_SHARE * stages.goal.max_iterations:
            break
        kernel, rounds = retune(stages, kernel), rounds + 1
        plan, fresh = plan_stage(stages, kernel, schedule.learning_burn_in, length)
        training, draws = train(stages, f"Learning, round {rounds}", kernel.training, plan, fresh)
        size, starts = summarise(kernel, draws).bulk, draws.positions[:, -1]
        inefficiency = schedule.chains * length / max(size, 1)
        kernel = kernel._replace(training=training, starts=starts, inefficiency=inefficiency)
        length *= 2
    return kernel


def _enough(stages: Stages, posterior: Posterior) -> float:
    """The effective size of a round that ends learning: more for a longer job."""
    most = max(100, 60 * len(posterior.prior.free))
    return float(np.clip(stages.goal.effective_size / 4, 100, most))


def expected_length(stages: Stages, kernel: Kernel) -> float:
    """The iterations that each chain should need for the kept draws."""
    size, limit = stages.goal
    if kernel.inefficiency == math.inf:
        return limit
    return kernel.inefficiency * max(size, MIN_EFFECTIVE_SIZE) / kernel.schedule.chains


def retune(stages: Stages, kernel: Kernel) -> Kernel:
    """Choose N again, for at most a quarter of the last round's cost."""
    draws = kernel.training.rounds[-1]
    points = np.clip(draws[..., 0].size // (4 * REPLICATES), FEWEST_POINTS, MAX_NOISE_POINTS)
    target = (FITTED_SIGMA if kernel.training.mixture_wins else SIGMA) / kernel.caution
    choice = choose_particles(stages, kernel.posterior, kernel.choice, draws, int(points), target)
    stages.status = choice.status
    return kernel._replace(choice=choice)


def plan_stage(
    stages: Stages, kernel: Kernel, burn_in: int, iterations: int
) -> tuple[Plan, Floats | None]:
    """A plan that lacks only its proposal, and the starts, unless the last chains just go on.

    Chains start with fresh estimates, since N may have changed, and so need a burn-in.
    """
    choice, schedule, room = kernel.choice, kernel.schedule, stages.iterations_left
    plan = Plan(
        kernel.posterior,
        choice.particles,
        choice.correlation,
        proposal=None,
        starts=None,
        covariance=kernel.training.shape,
        chains=schedule.chains,
        iterations=iterations,
        block=schedule.block,
    )
    if choice.correlation and stages.chains and stages.chains[0].plan.correlation:
        return plan, None  # their normals have had their burn-in
    burn_in = min(max(correlated.burn_in(1 - choice.correlation), burn_in), room // 10)
    return plan._replace(warmup=burn_in, iterations=min(iterations, room - burn_in)), kernel.starts


def summarise(kernel: Kernel, draws: Draws) -> Summary:
    return Summary(kernel.posterior.prior.constrain(draws.positions), kernel.schedule.groups)
