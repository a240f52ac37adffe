"""Let the number of particles depend on θ.

The estimate is unbiased at each θ for any N, so the chain stays exact if N is a fixed function of
the θ being estimated. The function sees nothing else: an N that followed the chain's current point
would give the way there and the way back different noise, and bias the draws.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial

from pmlib.filters.estimators import Estimator
from pmlib.filters.likelihood import MAX_PARTICLES, Likelihood
from pmlib.models.inputs import check_takes_theta
from pmlib.support.arrays import Floats
from pmlib.support.checks import whole_number

Rule = Callable[[Floats], int]  # from all the parameters' values, in order, to N
Particles = int | Rule
UsersParticles = Callable[[dict[str, float]], int]
KEPT_FILTERS, SMALL = 64, 20_000  # of larger filters, only the last is kept


@dataclass(frozen=True)
class UsersRule:
    function: UsersParticles
    names: list[str]

    def __call__(self, values: Floats) -> int:
        theta = dict(zip(self.names, values.tolist(), strict=True))
        count = self.function(theta)
        if type(count) is int and 0 < count <= MAX_PARTICLES:
            return count
        return whole_number(f"particles(theta) at {theta}", count, high=MAX_PARTICLES)


def check_particles(particles: int | UsersParticles | None, likelihood: Likelihood) -> Particles:
    if callable(particles) and not likelihood.is_exact:
        check_takes_theta("particles", particles)
        return UsersRule(particles, likelihood.names)
    return likelihood.particles(particles)


def count_at(particles: Particles, values: Floats) -> int:
    return particles(values) if callable(particles) else particles


def make_estimator(likelihood: Likelihood, particles: Particles, copies: int = 1) -> Estimator:
    if not callable(particles):
        return likelihood.estimator(particles, copies)
    make = partial(likelihood.estimator, copies=copies)
    small, large = lru_cache(KEPT_FILTERS)(make), lru_cache(1)(make)

    def estimate(values: Floats, key: int) -> float:
        count = particles(values)
        return (small if count <= SMALL else large)(count)(values, key)

    return estimate
