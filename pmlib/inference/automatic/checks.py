"""Look for posterior mass that the chains could not reach. Their own draws cannot show it.

Where the estimate is very noisy it is nearly always far too low, so a chain never goes there, and
still looks converged. So measure the noise at proposals that would be rejected. Where it is large,
ask again with many more particles, and see whether mass appears.
"""

import math
from functools import partial

import numpy as np
from scipy import special

from pmlib.inference.automatic.converging import Sampled
from pmlib.inference.automatic.evidence import log_weights
from pmlib.inference.running.checkpoint import Arrays
from pmlib.inference.running.stages import Stages
from pmlib.mcmc.particles import Particles, count_at
from pmlib.support.arrays import Floats

PROPOSALS = 512  # so that a hidden 2% of the posterior is met about ten times
REJECTED = -2.0  # a log weight, against the mean weight's, that a chain would seldom accept
NOISY_GAP = 2.0  # between two estimates at one point; likely only if σ is over 1.5
SUSPECTS, MORE_PARTICLES = 24, 32  # at a time; they cost about as much as the first look
HEAVIEST = 3.0  # times the mean weight, so that no one suspect can raise the alarm
MAX_HIDDEN = 0.02  # of the posterior; in a tail, that moves a mean by about one and a half errors


def hidden_mass_warnings(stages: Stages, sampled: Sampled) -> list[str]:
    posterior, choice = sampled.kernel.posterior, sampled.kernel.choice
    if posterior.likelihood.is_exact or choice.correlation:
        return []
    found = stages.remember("Checking the noise", partial(_look, stages, sampled), name="noise")
    if (hidden := found["masses"].sum()) <= MAX_HIDDEN:
        return []
    place = _describe(sampled, np.average(found["points"], axis=0, weights=found["masses"]))
    return [
        f"the draws leave out {hidden / (1 + hidden):.0%} of the posterior or more, near {place}, "
        "where the estimate is too noisy for a chain to go. Their errors do not allow for this. "
        "Use a quieter estimator, pmmh with particles= as a function of theta, or a prior that "
        "rules that part out"
    ]


def _look(stages: Stages, sampled: Sampled, rng: np.random.Generator) -> Arrays:
    """The suspect points, and the share of the posterior that each stands for."""
    posterior, particles = sampled.kernel.posterior, sampled.kernel.choice.particles
    mixture = sampled.proposal.mixture

    def weigh(points: Floats, particles: Particles) -> Floats:
        return log_weights(stages, posterior, particles, mixture, points, rng)

    points = mixture.draw(rng, PROPOSALS)
    first = weigh(points, particles)
    log_mean = special.logsumexp(first) - math.log(PROPOSALS)
    low = first < log_mean + REJECTED
    points, first = points[low], first[low]
    second = weigh(points, particles)
    best, worst = np.maximum(first, second), np.minimum(first, second)
    noisy = np.flatnonzero((best < log_mean + REJECTED) & (best > worst + NOISY_GAP))
    noisy = noisy[np.argsort(-best[noisy])]  # the likeliest first
    masses = np.zeros(len(noisy))
    for start in range(0, len(noisy), SUSPECTS):
        part = slice(start, start + SUSPECTS)
        third = weigh(points[noisy[part]], partial(_many_more, particles))
        # A log estimate falls short by σ²/2, which goes as 1/N. So the two N show what is left.
        gain = np.maximum(third - best[noisy[part]], 0) / (MORE_PARTICLES - 1)
        weights = np.exp(np.minimum(third + gain - log_mean, math.log(HEAVIEST)))
        masses[part] = np.maximum(weights - math.exp(REJECTED), 0) / PROPOSALS
        if masses[part].sum() < MAX_HIDDEN / 4:
            break
    return {"points": points[noisy], "masses": masses}


def _many_more(particles: Particles, values: Floats) -> int:
    return MORE_PARTICLES * count_at(particles, values)


def _describe(sampled: Sampled, position: Floats) -> str:
    """By the parameter in which this position is most unusual."""
    prior, draws = sampled.kernel.posterior.prior, sampled.draws.positions
    k = np.argmax(np.abs(position - draws.mean(axis=(0, 1))) / draws.std(axis=(0, 1)))
    return f"{prior.free[k]} = {prior.constrain(position)[prior.free[k]]:.3g}"
