"""The settings that all the chains of a run share."""

from typing import NamedTuple

from pmlib.filters.estimators import Estimator, forgiving
from pmlib.mcmc.particles import Particles, make_estimator
from pmlib.mcmc.posterior import Posterior
from pmlib.mcmc.proposals import Proposal
from pmlib.support.arrays import Floats

WARMUP_BLOCK, BLOCK = 50, 200  # iterations between adaptations, and between chances to save


class Plan(NamedTuple):
    posterior: Posterior
    particles: Particles
    correlation: float
    proposal: Proposal | None  # None: a random walk, adapted in warm-up
    starts: Floats | None  # positions to choose from; None: near the prior's centre
    covariance: Floats  # the adaptation's first guess
    chains: int
    warmup: int = 0
    iterations: int = 0
    seed: int = 0
    exploring: bool = False  # no draws are kept, and some proposals come from the prior
    block: int = BLOCK

    @property
    def length(self) -> int:
        return self.warmup + self.iterations

    def block_end(self, start: int) -> int:
        """Chains run in blocks, each with its own stream of random numbers."""
        if start < self.warmup:
            return min(start + WARMUP_BLOCK, self.warmup)
        return min(start + self.block, self.length)

    def estimator(self, copies: int = 1) -> Estimator:
        likelihood = self.posterior.likelihood
        if self.correlation and not callable(self.particles):
            return likelihood.correlated(self.particles, self.correlation, copies)
        estimator = make_estimator(likelihood, self.particles, copies)
        return forgiving(estimator) if self.exploring else estimator
