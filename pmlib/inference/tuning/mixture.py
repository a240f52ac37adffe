"""A mixture of Student-t laws, fitted to a chain's draws by the EM algorithm."""

import math

import numpy as np

from pmlib.inference.results.diagnostics import holding_times
from pmlib.support.arrays import Floats

DF = 6  # heavier tails than most posteriors have, and not so heavy as to waste many proposals
EM_STEPS, MAX_POINTS = 15, 4000  # a proposal need not be the best fit, and must be quick to make
LONGEST = 8  # in mean holding times; a longer one says more about the noise than the posterior
COMPONENTS = 3, 6, 12  # from coarse to fine; a curved ridge needs many short pieces
NEIGHBOURS = 0.03  # the share of the points that shape a component at the frontier
FRONTIER_VOLUME = 16  # times that of those points; a fixed volume suits any dimension
FRONTIER_WIDTH = 2  # posterior standard deviations at most, or absurd values would be proposed
TAIL_POWER = 0.4  # how strongly the last fit leans to the points that the others cover thinly


class Mixture:
    """Component k has weight `weights[k]`, centre `means[k]` and scale matrix `scales[k]`."""

    def __init__(self, weights: Floats, means: Floats, scales: Floats) -> None:
        self.weights, self.means, self.scales = weights / weights.sum(), means, scales
        self._factors = np.linalg.cholesky(scales)
        self._whiten = np.linalg.inv(self._factors).transpose(0, 2, 1)
        log_volumes = np.log(np.diagonal(self._factors, axis1=1, axis2=2)).sum(axis=1)
        size = means.shape[1]
        constant = math.lgamma((DF + size) / 2) - math.lgamma(DF / 2)
        constant -= size / 2 * math.log(DF * math.pi)
        self._log_scales = (constant + np.log(self.weights) - log_volumes)[:, None]

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        k = rng.choice(len(self.weights), count, p=self.weights)
        normals = rng.standard_normal((count, self.means.shape[1], 1))
        stretch = np.sqrt(DF / rng.chisquare(DF, (count, 1)))
        return self.means[k] + stretch * (self._factors[k] @ normals)[..., 0]

    def distances(self, points: Floats) -> Floats:
        """The squared Mahalanobis distance of each point (columns) from each component (rows)."""
        return np.square((points - self.means[:, None]) @ self._whiten).sum(axis=2)

    def log_parts(self, distances: Floats) -> Floats:
        """Each component's weight times its density, as a log."""
        return self._log_scales - (DF + self.means.shape[1]) / 2 * np.log1p(distances / DF)

    def log_density(self, points: Floats) -> Floats:
        return np.logaddexp.reduce(self.log_parts(self.distances(points)))

    def plus(self, share: float, other: "Mixture") -> "Mixture":
        """The two together, where `other` takes `share` of the mass."""
        weights = np.append((1 - share) * self.weights, share * other.weights)
        means, scales = np.vstack([self.means, other.means]), np.vstack([self.scales, other.scales])
        return Mixture(weights, means, scales)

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
    """The average of coarse and fine fits, and one that attends to where those are low.

    A chain sticks wherever its proposal is too thin, so covering matters more than fitting.
    """
    most = max(1, len(points) // (5 * (points.shape[1] + 1)))
    fits = [expect_and_maximise(points, weights, min(count, most), rng) for count in COMPONENTS]
    densities = _average(fits).log_density(points)
    thinness = np.exp(TAIL_POWER * np.clip(np.median(densities) - densities, -3, 7))
    return _average([*fits, expect_and_maximise(points, weights * thinness, min(4, most), rng)])


def frontier(points: Floats) -> Mixture:
    """A component at each parameter's two extremes, shaped like the points nearest to it.

    A fit cannot know of a tail that the chains have not reached, and they will not reach what it
    does not propose. These components point on along a ridge, however it curves.
    """
    size, units = points.shape[1], np.maximum(points.std(axis=0), 1e-150)
    count = max(int(NEIGHBOURS * len(points)), 5 * (size + 1))
    ends, scales = points[np.append(points.argmin(axis=0), points.argmax(axis=0))], []
    for end in ends:
        offsets = (points - end) / units
        near = offsets[np.argsort(np.square(offsets).sum(axis=1))[:count]]
        shape = near.T @ near / len(near) + 1e-9 * np.eye(size)
        growth = min(FRONTIER_VOLUME ** (2 / size), FRONTIER_WIDTH**2 / np.diag(shape).max())
        scales.append(growth * shape * np.outer(units, units))
    return Mixture(np.ones(len(ends)), ends, np.array(scales))


def single(mean: Floats, scale: Floats) -> Mixture:
    return Mixture(np.ones(1), mean[None], scale[None])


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
