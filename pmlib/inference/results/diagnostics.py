"""How much a chain's draws are worth, and whether several chains agree."""

import math
import warnings
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, special, stats

RELIABLE_LENGTH = 50  # in inefficiencies
SHORTEST = 4  # draws, so that each half of a chain has a variance
# A gap is 1% of the draws, spread ten times as thinly as those on either side: as between two
# equal normals five standard deviations apart. With 400 points, chance cannot make one.
GAP_SHARE, GAP_DEPTH, GAP_POINTS, SMALLEST_PART = 0.01, 10, 400, 0.03
STUCK_DRAWS, STUCK_SHARE = 200, 0.1  # at one point: far beyond a healthy chain's holding times


def autocovariances(chains: np.ndarray, mean: float | None = None) -> np.ndarray:
    """Each chain's autocovariance at every lag, about `mean` or else its own, by the FFT."""
    length = chains.shape[1]
    size = fft.next_fast_len(2 * length, real=True)
    spectrum = fft.rfft(
        chains - (chains.mean(axis=1, keepdims=True) if mean is None else mean), size
    )
    return fft.irfft(spectrum.real**2 + spectrum.imag**2, size)[:, :length] / length


def initial_sequence(covariances: np.ndarray) -> float:
    """The inefficiency from autocovariances, by Geyer's initial monotone sequence.

    Sums of neighbouring autocorrelations are positive and decreasing for a reversible chain, so
    the sum stops where noise first breaks that.
    """
    correlations = covariances[: len(covariances) // 2 * 2] / covariances[0]
    pairs = correlations[0::2] + correlations[1::2]
    kept = int(np.argmax(np.append(pairs, 0) <= 0))
    return float(2 * np.minimum.accumulate(pairs[:kept]).sum() - 1)


def pooled_inefficiency(chains: np.ndarray) -> float:
    """The inefficiency of several chains. Disagreement between them counts as correlation."""
    if np.ptp(chains, axis=1).max() == 0:
        return math.inf
    chains = chains - chains.mean()
    chains /= np.abs(chains).max()  # so that squares neither overflow nor vanish
    between = chains.mean(axis=1).var(ddof=1) if len(chains) > 1 else 0.0
    return max(initial_sequence(autocovariances(chains).mean(axis=0) + between), 1 / chains.size)


def inefficiency(x: ArrayLike) -> float:
    """The integrated autocorrelation time: how many draws are worth one independent draw.

    `x` has shape (draws,) or (chains, draws). A constant chain has infinite inefficiency. There
    is a warning if the chains are shorter than 50 inefficiencies, since the estimate is then
    likely to be too small.
    """
    try:
        chains = np.atleast_2d(np.asarray(x, dtype=float))
    except (TypeError, ValueError):
        raise TypeError("x must be an array of numbers, with chains of equal length") from None
    if chains.ndim > 2 or chains.shape[1] < SHORTEST or not chains.size:
        raise ValueError(
            f"x must have shape (draws,) or (chains, draws) with at least {SHORTEST} draws, "
            f"not {np.shape(x)}; chains go on the first axis"
        )
    if not np.isfinite(chains).all():
        raise ValueError("x holds NaN or infinite values")
    value = pooled_inefficiency(chains)
    if len(chains) > chains.shape[1]:
        warnings.warn(
            f"x is read as {len(chains):,} chains of {chains.shape[1]:,} draws, since chains go on "
            "the first axis: if its rows are steps, pass x.T",
            stacklevel=2,
        )
    elif chains.shape[1] < RELIABLE_LENGTH * max(value, 1) < math.inf:
        warnings.warn(
            f"a chain of {chains.shape[1]:,} draws is too short to trust an inefficiency of "
            f"{value:.3g}: run it for at least {RELIABLE_LENGTH} times that",
            stacklevel=2,
        )
    return value


def split(chains: np.ndarray) -> np.ndarray:
    """Each half as a chain of its own, so that a drift shows as disagreement."""
    half = chains.shape[1] // 2
    return np.concatenate([chains[:, :half], chains[:, -half:]])


def holding_times(chain: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each stay at one point starts, and how long it lasts. The first axis is time."""
    moved = (chain[1:] != chain[:-1]).any(axis=tuple(range(1, chain.ndim)))
    starts = np.append(0, np.flatnonzero(moved) + 1)
    return starts, np.diff(starts, append=len(chain))


def stuck_for(chains: np.ndarray) -> int:
    """The longest holding time of any chain, if it is long enough to count as stuck; else 0."""
    longest = int(max(holding_times(chain)[1].max() for chain in chains))
    return longest if longest > max(STUCK_DRAWS, STUCK_SHARE * chains.shape[1]) else 0


def normal_scores(draws: np.ndarray) -> np.ndarray:
    """The draws' ranks, spread out like a normal sample, so that heavy tails do no harm."""
    ranks = stats.rankdata(draws).reshape(draws.shape)
    return special.ndtri((ranks - 3 / 8) / (draws.size + 1 / 4))


def mean_size(chains: np.ndarray) -> float:
    """How many independent draws these are worth, for their mean."""
    return chains.size / pooled_inefficiency(split(chains))


def stan_size(chains: np.ndarray) -> float:
    """The same, with the small correction for bias that Stan and ArviZ make."""
    halves = split(chains)
    if np.ptp(halves, axis=1).max() == 0:
        return 0.0
    covariances = autocovariances(halves).mean(axis=0)
    covariances[1:] -= covariances[0] / (halves.shape[1] - 1)
    value = initial_sequence(covariances + halves.mean(axis=1).var(ddof=1))
    return halves.size / max(value, 1 / math.log10(halves.size))


def short_chains_size(chains: np.ndarray) -> float:
    """The same for many short chains, from autocovariances about the mean of them all.

    Over all lags these add up to the variance of a chain's mean, exactly. The usual estimate adds
    that variance at every lag, which counts it about twice when the chains are short.
    """
    if np.ptp(chains, axis=1).max() == 0:
        return 0.0
    scaled = (chains - chains.mean()) / np.ptp(chains)
    value = initial_sequence(autocovariances(scaled, mean=0).mean(axis=0))
    return chains.size / max(value, 1 / math.log10(chains.size))


def bulk_size(chains: np.ndarray, size: Callable[[np.ndarray], float] = stan_size) -> float:
    """The effective size for the centre of the posterior."""
    half = chains.shape[1] // 2  # an odd middle draw belongs to neither half
    return size(normal_scores(np.hstack([chains[:, :half], chains[:, -half:]])))


def tail_size(chains: np.ndarray, size: Callable[[np.ndarray], float] = stan_size) -> float:
    """The same for the worse of the 5% and 95% quantiles."""
    return min(size(1.0 * (chains <= point)) for point in np.quantile(chains, [0.05, 0.95]))


def r_hat(chains: np.ndarray, groups: int = 0) -> float:
    """The split, rank-normalised R-hat: near 1 if the chains agree in both centre and spread.

    Short chains disagree by chance alone. With `groups` it is the nested R-hat of Margossian and
    others, which compares groups of neighbouring chains, each group started at one point.
    """

    def ratio(draws: np.ndarray) -> float:
        scores = normal_scores(draws)
        if np.ptp(scores, axis=1).max() == 0:
            return math.inf
        early, late = (np.array_split(half, groups or len(half)) for half in np.split(scores, 2))
        within = np.mean([part.var(ddof=1) for part in early + late])
        between = np.var([part.mean() for part in early + late], ddof=1)
        return math.sqrt(1 - len(early + late) / draws.size + between / within)

    halves = split(chains)
    return max(ratio(halves), ratio(np.abs(halves - np.median(halves))))


def separate_parts(draws: np.ndarray) -> list[np.ndarray]:
    """The draws on each side of a near-empty gap, or no parts if there is no such gap."""
    values = np.unique(draws)  # so that a long hold at one point is not taken for a part
    if len(values) < GAP_POINTS:
        return []
    cuts = np.arange(SMALLEST_PART, 1 - SMALLEST_PART, GAP_SHARE / 2)

    def width(low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """Of each stretch between two quantiles, for each unit of its mass."""
        return (np.quantile(values, high) - np.quantile(values, low)) / (high - low)

    sides = np.maximum(width(cuts / 4, 3 * cuts / 4), width((1 + 3 * cuts) / 4, (3 + cuts) / 4))
    gaps = width(cuts - GAP_SHARE / 2, cuts + GAP_SHARE / 2) / sides
    if gaps.max() < GAP_DEPTH:
        return []
    middle = np.quantile(values, cuts[gaps.argmax()] + np.array([-1, 1]) * GAP_SHARE / 2).mean()
    return [draws[draws < middle], draws[draws >= middle]]
