"""A mixture of Student-t laws, fitted to a chain's draws by the EM algorithm."""

import math

import numpy as np

from pmlib.inference.results.diagnostics import holding_times
from pmlib.support.arrays import Floats

DF = 6  # heavier tails than most posteriors have, and not so heavy as to waste many proposals
EM_STEPS, MAX_POINTS = 15, 4000  # a proposal need not be the best fit, and must be quick to make
LONGEST = 8  # in mean holding times; a longer one says more about the noise than the posterior
TAIL_POWER = 0.4  # how strongly the last fit leans to the points that the others cover thinly


class Mixture:
    """Component k has weight `weights[k]`, centre `means[k]` and scale matrix `scales[k]`."""

    def __init__(self, weights: Floats, means: Floats, scales: Floats) -> None:
        self.weights, self.means, self.scales = weights / weights.sum(), means, scales
        self._factors = np.linalg.cholesky(scales)
        self._whiten = np.linalg.inv(self._factors).transpose(0, 2, 1)
        log_volumes = np.log(np.diagonal(self._factors, axis1=1, axis2=2)).sum(axis=1)
        self._log_scales = (np.log(self.weights) - log_volumes)[:, None]

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        k = rng.choice(len(self.weights), count, p=self.weights)
        normals = rng.standard_normal((count, self.means.shape[1], 1))
        stretch = np.sqrt(DF / rng.chisquare(DF, (count, 1)))
        return self.means[k] + stretch * (self._factors[k] @ normals)[..., 0]

    def distances(self, points: Floats) -> Floats:
        """The squared Mahalanobis distance of each point (columns) from each component (rows)."""
        return np.square((points - self.means[:, None]) @ self._whiten).sum(axis=2)

    def log_parts(self, distances: Floats) -> Floats:
        """Each component's weight times its density, as a log and up to one constant."""
        return self._log_scales - (DF + self.means.shape[1]) / 2 * np.log1p(distances / DF)

    def log_density(self, points: Floats) -> Floats:
        """Up to a constant that depends only on the dimension."""
        return np.logaddexp.reduce(self.log_parts(self.distances(points)))

    def plus(self, share: float, mean: Floats, scale: Floats) -> "Mixture":
        """The mixture with one more component, which takes `share` of the mass."""
        weights = np.append((1 - share) * self.weights, share)
        return Mixture(weights, np.vstack([self.means, mean]), np.vstack([self.scales, [scale]]))

    def mean_scale(self) -> Floats:
        """The shape of a typical component, which ignores the distance between modes."""
        return np.tensordot(self.weights, self.scales, 1)


def distinct(draws: Floats) -> tuple[Floats, Floats]:
    """The points that a chain visited, in order, and a weight for each."""
    starts, lengths = holding_times(draws)
    if len(starts) > MAX_POINTS:
        starts, lengths = holding_times(draws := draws[:: len(draws) // MAX_POINTS])
    return draws[starts], np.minimum(lengths, LONGEST * lengths.mean())


def covariance(points: Floats, weights: Floats) -> Floats:
    """Drawn towards its diagonal, so that even a few points give a full-rank matrix."""
    seen = np.atleast_2d(np.cov(points.T, aweights=weights, ddof=0))
    doubt = np.clip((len(seen) / len(points)) ** 2, 1e-9, 1)
    return (1 - doubt) * (seen + seen.T) / 2 + doubt * np.diag(np.diag(seen))


def fit_mixture(points: Floats, weights: Floats, rng: np.random.Generator) -> Mixture:
    """The average of a coarse fit, a fine fit, and one that attends to where those are low.

    A chain sticks wherever its proposal is too thin, so covering matters more than fitting.
    """
    most = max(1, len(points) // (5 * (points.shape[1] + 1)))
    fits = [expect_and_maximise(points, weights, min(count, most), rng) for count in (3, 6)]
    densities = _average(fits).log_density(points)
    thinness = np.exp(TAIL_POWER * np.clip(np.median(densities) - densities, -3, 7))
    return _average([*fits, expect_and_maximise(points, weights * thinness, min(4, most), rng)])


def _average(mixtures: list[Mixture]) -> Mixture:
    parts = [(mixture.weights, mixture.means, mixture.scales) for mixture in mixtures]
    return Mixture(*map(np.concatenate, zip(*parts, strict=True)))


def expect_and_maximise(
    points: Floats, weights: Floats, count: int, rng: np.random.Generator
) -> Mixture:
    """EM: share the points among the components, fit each to its share, and repeat."""
    size, overall = points.shape[1], covariance(points, weights)
    seeds = points[k_means_seeds(points, count, rng)]
    mixture = Mixture(np.ones(count), seeds, np.array([overall / count] * count))
    weights = weights * weights.sum() / np.square(weights).sum()  # they sum to the effective size
    for _ in range(EM_STEPS):
        distances = mixture.distances(points)
        parts = mixture.log_parts(distances)
        responsibilities = weights * np.exp(parts - np.logaddexp.reduce(parts)) + 1e-12
        pull = (
            responsibilities * (DF + size) / (DF + distances)
        )  # a Student-t heeds far points less
        means = pull @ points / pull.sum(axis=1, keepdims=True)
        offsets = points - means[:, None]
        scatter = (offsets * pull[..., None]).transpose(0, 2, 1) @ offsets
        totals = responsibilities.sum(axis=1)
        # A component with few points borrows the others' shape, or it would shrink to a spike.
        typical = scatter.sum(axis=0) / totals.sum() + overall * (size / len(points)) ** 2
        scales = (scatter + 2 * size * typical) / (totals[:, None, None] + 2 * size)
        mixture = Mixture(totals, means, (scales + scales.transpose(0, 2, 1)) / 2)
    return mixture


def k_means_seeds(points: Floats, count: int, rng: np.random.Generator) -> list[int]:
    """k-means++: choose points by their squared distance from those chosen, one for each mode."""
    scaled = points / np.maximum(points.std(axis=0), np.finfo(float).tiny)
    chosen, gaps = [int(rng.integers(len(points)))], np.full(len(points), math.inf)
    while len(chosen) < count:
        gaps = np.minimum(gaps, np.square(scaled - scaled[chosen[-1]]).sum(axis=1) + 1e-12)
        chosen.append(int(rng.choice(len(points), p=gaps / gaps.sum())))
    return chosen
