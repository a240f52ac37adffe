"""Choose the particles and the correlation for the correlated sampler.

Two things must hold. The log-likelihood ratio must have the target noise, which a correlation ρ
near 1 achieves for any N. But the normals take some 1/(1 - ρ) accepted moves to renew themselves,
and meanwhile they shift the posterior by an amount whose variance goes as 1/N. This slow
component adds about 1/(N (1 - ρ)) to the inefficiency, and a short run does not show it. So N
grows until N (1 - ρ) is large enough.
"""

import math

import numpy as np

from pmlib.compiler.simd import padded
from pmlib.filters.likelihood import Likelihood
from pmlib.mcmc.metropolis import Point, metropolis_hastings

RENEWAL = 1.5  # the least N (1 - ρ); the "correlated" experiment checks it against long runs
BURN_IN = 8  # times 1/(1 - ρ) iterations, for the normals to reach their stationary law
MAX_BURN_IN = 5000
MANY_PARTICLES = 256  # with fewer in the plain sampler, correlation does not pay
CORRELATED_COST = 3  # of a particle, which must be sorted and stored, against a plain one


def burn_in(gap: float) -> int:
    """The iterations that the normals need, where `gap` is 1 - ρ."""
    return min(math.ceil(BURN_IN / gap), MAX_BURN_IN)


def correlation_pays(particles: float, plain_particles: float) -> bool:
    return CORRELATED_COST * particles < plain_particles


class NormalsChain:
    """The correlated sampler with θ held still, so that only the normals move."""

    def __init__(
        self, likelihood: Likelihood, values: np.ndarray, particles: int, rng: np.random.Generator
    ) -> None:
        self.values, self.rng = values, rng
        self.filter = likelihood.correlated(particles, 0.5)
        self.filter.refresh(rng)
        self.current = Point(values, 0.0, -np.finfo(float).max)  # so the first move is accepted
        self.ratios(0.5, 2)

    def ratios(self, correlation: float, count: int) -> np.ndarray:
        """The log-likelihood ratios of the next `count` proposals."""
        self.filter.set_correlation(correlation)
        self.current, trace = metropolis_hastings(
            self.current,
            lambda position: (self.values, 0.0),
            self.filter,
            lambda i, position: (position, 0.0),
            count,
            self.rng,
        )
        return trace.log_ratios

    def find_gap(self, gap: float, target: float, rounds: int, count: int) -> float:
        """Adjust 1 - ρ towards the target σ, whose square is roughly proportional to it."""
        for _ in range(rounds):
            ratios = self.ratios(1 - gap, count)
            sd = ratios.std() if np.isfinite(ratios).all() else math.inf
            gap = min(1.0, gap * np.clip((target / max(sd, 1e-9)) ** 2, 0.2, 5))
        return float(gap)


def choose_correlation(
    likelihood: Likelihood,
    values: np.ndarray,
    target: float,
    plain_particles: int,
    replicates: int,
    rng: np.random.Generator,
) -> tuple[int, float, np.ndarray]:
    """The particles, the correlation, and fresh log-likelihood ratios at stationarity.

    `plain_particles` gives fresh estimates the target σ, so more are never needed.
    """
    particles = padded(math.ceil(math.sqrt(plain_particles)))
    while True:
        chain = NormalsChain(likelihood, values, particles, rng)
        gap = chain.find_gap(min(0.5, RENEWAL / particles), target, rounds=4, count=50)
        if particles * gap >= RENEWAL or particles >= 2 * plain_particles:
            break
        growth = np.clip((RENEWAL / (particles * gap)) ** 0.5, 1.2, 3)
        particles = padded(math.ceil(particles * growth))
    chain.ratios(1 - gap, burn_in(gap))
    gap = chain.find_gap(gap, target, rounds=3, count=max(replicates // 2, 20))
    return particles, 1 - gap, chain.ratios(1 - gap, replicates)
