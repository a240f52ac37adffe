"""How the noise varies over the posterior, and the number of particles that this calls for.

A chain that has accepted W times the true likelihood stays for about W iterations, and it holds
each W in proportion to W. So a stay at θ costs E[W²] = exp(σ²(θ)), and the inefficiency follows
the posterior mean of that. A few noisy places can dominate the mean. We choose N to make it what
it would be if σ were at its target everywhere, which is the paper's rule when σ is level.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import optimize, special, stats

from pmlib.inference.tuning.noise import REPLICATES, unbiased_logs, whole_vectors
from pmlib.mcmc.priors import Prior
from pmlib.support.arrays import Floats

POWER = 2 / 3  # N ∝ variance^(2/3) minimises mean N × mean exp(σ²) where σ is near 1
LOWEST, HIGHEST = 1 / 3, 12  # limits on a varying N, against its value at a typical point
STEPS = 4  # sizes of filter for each doubling of N


class Quadratic(NamedTuple):
    """A function of the position. It goes no further than the points that it was fitted to."""

    centre: Floats
    sd: Floats
    constant: float
    slopes: Floats
    curvature: Floats

    def __call__(self, position: Floats) -> float:
        z = np.minimum(np.maximum((position - self.centre) / self.sd, -4), 4)
        return self.constant + float(z @ (self.slopes + self.curvature @ z))


class NoiseMap:
    """The noise at some posterior draws, measured with `particles` and `REPLICATES` runs at each.

    `levels` is N σ² at each draw, without the scatter that so few runs add.
    """

    def __init__(self, positions: Floats, measured: Floats, particles: Floats) -> None:
        self.positions, half = positions, (REPLICATES - 1) / 2
        self._logs = unbiased_logs(measured * particles, REPLICATES)
        self.trend, self._predicted = _fit_quadratic(positions, self._logs)
        left = self._logs - self._predicted
        real = 1 - special.polygamma(1, half) / max(left.var(), 1e-9)
        self.levels = np.exp(self._predicted + math.sqrt(max(real, 0)) * left)

    def sigmas(self, particles: int) -> Floats:
        return np.sqrt(self.levels / particles)

    def constant(self, target: float) -> float:
        """The one N that is safe at every draw."""
        return safe_particles(self.levels, target)

    def varying(self, target: float) -> tuple[float, float]:
        """The safe N at a typical draw if N follows the trend, and the mean N then."""
        shape = np.clip(np.exp(POWER * (self._predicted - self.typical)), LOWEST, HIGHEST)
        middle = safe_particles(self.levels / shape, target)
        return middle, middle * float(shape.mean())

    @property
    def typical(self) -> float:
        """The median of log N σ²."""
        return float(np.median(self._predicted))

    def drivers(self, names: list[str]) -> tuple[str, ...]:
        """The parameters that each explain at least 5% of log σ², beyond doubt, strongest first."""
        count, shares = len(self._logs), {}
        if count < 10 or np.ptp(self._logs) == 0:
            return ()
        for name, column in zip(names, self.positions.T, strict=True):
            terms = np.vander(stats.rankdata(column) / count - 0.5, 4)
            left = self._logs - terms @ np.linalg.lstsq(terms, self._logs)[0]
            shares[name] = 1 - left.var() / self._logs.var()
        chance = stats.beta(3 / 2, (count - 4) / 2).isf(0.01 / len(names))
        strong = [name for name in names if shares[name] > max(chance, 0.05)]
        return tuple(sorted(strong, key=lambda name: -shares[name]))


@dataclass(frozen=True)
class TrendRule:
    """N as a function of θ, from a noise map. It takes few values, so that filters are reused."""

    prior: Prior
    trend: Quadratic
    typical: float
    middle: float

    def __call__(self, values: Floats) -> int:
        excess = POWER * (self.trend(self.prior.position(values)) - self.typical)
        doublings = min(max(excess, math.log(LOWEST)), math.log(HIGHEST)) / math.log(2)
        return whole_vectors(self.middle * 2 ** (round(STEPS * doublings) / STEPS))


def safe_particles(levels: Floats, target: float) -> float:
    """The N at which the mean of exp(σ²) is exp(target²), where σ² = levels / N.

    The largest level counts as the second largest, so that no one measurement decides.
    """
    levels = np.minimum(levels, np.sort(levels)[-2])

    def excess(log_n: float) -> float:
        return special.logsumexp(levels / math.exp(log_n)) - math.log(len(levels)) - target**2

    ends = np.log([levels.mean() / 2, 2 * levels.max()]) - 2 * math.log(target)
    return math.exp(optimize.brentq(excess, *ends))


def _fit_quadratic(positions: Floats, values: Floats) -> tuple[Quadratic, Floats]:
    """Ridge regression, and what it predicts at each point when that point is left out."""
    count, size = positions.shape
    centre, sd = positions.mean(axis=0), np.maximum(positions.std(axis=0), 1e-300)
    z = np.clip((positions - centre) / sd, -4, 4)
    # Squares get less freedom than slopes, and the many products less still.
    rows, columns = np.triu_indices(size) if size <= 20 else np.diag_indices(size)
    freedom = np.where(rows == columns, 0.4, 0.2)
    terms = np.hstack([z, freedom * z[:, rows] * z[:, columns]])
    left, singular, right = np.linalg.svd(terms - terms.mean(axis=0), full_matrices=False)
    projected = left.T @ (values - values.mean())

    def errors(penalty: float) -> Floats:
        kept = singular**2 / (singular**2 + penalty)
        leverage = left**2 @ kept + 1 / count
        return (values - values.mean() - left @ (kept * projected)) / (1 - leverage)

    penalty = min(np.logspace(0, 5, 11), key=lambda penalty: np.square(errors(penalty)).sum())
    weights = right.T @ (singular / (singular**2 + penalty) * projected)
    curvature = np.zeros((size, size))
    curvature[rows, columns] = freedom * weights[size:]
    constant = float(values.mean() - terms.mean(axis=0) @ weights)
    return Quadratic(centre, sd, constant, weights[:size], curvature), values - errors(penalty)
