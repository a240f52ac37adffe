"""How much a chain's draws are worth, and whether several chains agree."""

import math
import warnings

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, special, stats

RELIABLE_LENGTH = 50  # in inefficiencies
SHORTEST = 4  # draws, so that each half of a chain has a variance
STUCK_DRAWS, STUCK_SHARE = 200, 0.1  # at one point: far beyond a healthy chain's holding times


def autocovariances(chains: np.ndarray) -> np.ndarray:
    """Each chain's autocovariance at every lag, by the fast Fourier transform."""
    length = chains.shape[1]
    size = fft.next_fast_len(2 * length, real=True)
    spectrum = fft.rfft(chains - chains.mean(axis=1, keepdims=True), size)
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


def _stan_size(halves: np.ndarray) -> float:
    """The effective size with the small correction for bias that Stan and ArviZ make."""
    if np.ptp(halves, axis=1).max() == 0:
        return 0.0
    covariances = autocovariances(halves).mean(axis=0)
    covariances[1:] -= covariances[0] / (halves.shape[1] - 1)
    value = initial_sequence(covariances + halves.mean(axis=1).var(ddof=1))
    return halves.size / max(value, 1 / math.log10(halves.size))


def bulk_size(chains: np.ndarray) -> float:
    """How many independent draws these are worth, for the centre of the posterior."""
    return _stan_size(normal_scores(split(chains)))


def tail_size(chains: np.ndarray) -> float:
    """The same for the worse of the 5% and 95% quantiles."""
    below = [split(chains <= quantile) * 1.0 for quantile in np.quantile(chains, [0.05, 0.95])]
    return min(map(_stan_size, below))


def r_hat(chains: np.ndarray) -> float:
    """The split, rank-normalised R-hat: near 1 if the chains agree in both centre and spread."""

    def ratio(draws: np.ndarray) -> float:
        scores = normal_scores(draws)
        if np.ptp(scores, axis=1).max() == 0:
            return math.inf
        within, between = scores.var(axis=1, ddof=1).mean(), scores.mean(axis=1).var(ddof=1)
        return math.sqrt(1 - 1 / draws.shape[1] + between / within)

    halves = split(chains)
    return max(ratio(halves), ratio(np.abs(halves - np.median(halves))))
