"""Learn the random walk's shape and size during warm-up.

The usual aim of accepting a quarter of the moves is wrong here: noise alone can hold acceptance
below that, and the steps would shrink to nothing. So every tenth step has length zero. Those
steps measure the acceptance that the noise allows, and the aim is a share of that.
"""

import math
from typing import NamedTuple

import numpy as np

from pmlib.mcmc.metropolis import Trace
from pmlib.mcmc.proposals import Move, RandomWalk

ZERO_STEP_EVERY = 10  # often enough to measure, and rare enough to waste little
SHAPE_SHARE = 0.75  # of the warm-up; the rest adapts the size alone


class Adaptation(NamedTuple):
    covariance: np.ndarray  # of the posterior, as far as we know
    scale: float = 1.0
    noise_acceptance: float = 1.0
    next_reshape: int = 100

    def proposal(self) -> RandomWalk:
        return RandomWalk(self.covariance * (2.38 * self.scale) ** 2 / len(self.covariance))

    def moves(self, rng: np.random.Generator, count: int) -> Move:
        return self.proposal().moves(rng, count, _is_real_step(count)[:, None])

    def after(self, block: Trace, number: int, positions: np.ndarray, warmup: int) -> "Adaptation":
        """The adaptation after block `number`, given all the positions so far."""
        size, done = len(self.covariance), len(positions)
        chances = np.exp(np.minimum(np.nan_to_num(block.log_ratios, nan=-math.inf), 0))
        real = _is_real_step(len(chances))
        if real.all():
            return self
        allowed = chances[~real].mean()
        noise_acceptance = max(0.05, 0.8 * self.noise_acceptance + 0.2 * allowed)
        surplus = (chances[real].mean() - (0.3 + 0.14 / size) * allowed) / noise_acceptance
        scale = self.scale * math.exp(np.clip(3 * surplus / math.sqrt(1 + number), -1, 1))
        if not self.next_reshape <= done <= SHAPE_SHARE * warmup:
            return Adaptation(self.covariance, scale, noise_acceptance, self.next_reshape)

        # The early half of the draws is left out, as the chain may still have been on its way.
        recent = positions[done // 2 :]
        moves = np.any(recent[1:] != recent[:-1], axis=1).sum()
        weight = moves / (moves + size * (size + 3))
        seen = np.atleast_2d(np.cov(recent.T))
        covariance = weight * seen + (1 - weight) * scale**2 * self.covariance
        return Adaptation(covariance, 1.0, noise_acceptance, int(1.15 * done))


def _is_real_step(count: int) -> np.ndarray:
    return np.arange(1, count + 1) % ZERO_STEP_EVERY > 0
