"""Statistics of the stored experiments, each with a standard error."""

from collections.abc import Callable
from types import EllipsisType

import numpy as np
from numpy.typing import ArrayLike
from scipy import special
from scipy.interpolate import make_interp_spline

from pmlib.paper.claims.band import Estimate, not_negative
from pmlib.paper.runner import Arrays
from pmlib.theory import GaussianNoise, bounds

Index = int | slice | EllipsisType | list[int] | np.ndarray
Statistic = Callable[..., float | np.ndarray]
Pick = Callable[..., np.ndarray]  # np.min or np.max
RESAMPLES = 500  # so that an error is itself good to 3%
STRIDE = 32  # errors in each stretch that `gaussian_gap` screens as one
NUDGE = 1e-5  # the relative step of a numerical derivative


def mean_of(terms: np.ndarray) -> Estimate:
    """The mean over the first axis, whose entries are independent."""
    return Estimate(terms.mean(axis=0), terms.std(axis=0, ddof=1) / np.sqrt(len(terms)))


def batch_mean(series: ArrayLike, batches: int = 50) -> Estimate:
    """The mean, with an error from long batches, which are nearly independent even in a chain."""
    values = np.ravel(series)
    means = np.array([batch.mean() for batch in np.array_split(values, batches)])
    return Estimate(float(values.mean()), float(mean_of(means).error))


def stored(arrays: Arrays, name: str, index: Index | tuple[Index, ...] = ...) -> Estimate:
    return Estimate(arrays[name][index], arrays[f"{name}_error"][index])


def bootstrap(statistic: Statistic, *samples: np.ndarray) -> Estimate:
    """A statistic of samples whose rows are independent. A single row is resampled by entry."""
    rng = np.random.default_rng(1)
    rows = [np.asarray(s.T if len(s) == 1 else s, float) for s in samples]
    again = [statistic(*(rng.choice(s, len(s)) for s in rows)) for _ in range(RESAMPLES)]
    return Estimate(statistic(*rows), np.std(np.array(again), axis=0, ddof=1))


def propagate(function: Statistic, *inputs: Estimate) -> Estimate:
    """A smooth function of positive, independent estimates, with its error by the delta method.

    So the error grows with each input's, however large that is.
    """
    values = [np.array(x.value, float) for x in inputs]
    centre = np.array(function(*values))
    variance = np.zeros(centre.shape)
    for nudged, x in zip(values, inputs, strict=True):
        for index, error in np.ndenumerate(np.broadcast_to(x.error, nudged.shape)):
            value = nudged[index]
            nudged[index] = value * (1 + NUDGE)
            variance += ((function(*values) - centre) / (NUDGE * value) * error) ** 2
            nudged[index] = value
    return Estimate(centre, np.sqrt(variance))


def gaussian_gap(z: np.ndarray, sigma: float, held: bool = False) -> float:
    """The largest gap between the distribution function of z and that of Assumption 2.

    With `held`, z is weighted by exp(z) and compared with pi_z instead.
    """
    z = np.sort(z, axis=None)
    steps = np.append(0, np.exp(z).cumsum()) if held else np.arange(z.size + 1.0)

    def bound(first: np.ndarray, last: np.ndarray) -> np.ndarray:
        """Both functions rise, so no gap from `first` to `last` exceeds this. Exact for a point."""
        low, high = special.ndtr(z[[first, last]] / sigma + (-sigma if held else sigma) / 2)
        return np.maximum(steps[last + 1] / steps[-1] - low, high - steps[first] / steps[-1])

    # The bootstrap calls this often, so look closely only where the largest gap can be.
    starts = np.arange(0, z.size, STRIDE)
    cleared = bound(starts, np.minimum(starts + STRIDE, z.size) - 1) < bound(starts, starts).max()
    near = np.minimum(starts[~cleared, None] + np.arange(STRIDE), z.size - 1)
    return float(bound(near, near).max())


def at_centre(study: Arrays, length: int) -> np.ndarray:
    """A noise study's errors at the posterior mean, or at the median if it took that."""
    median = f"median_z_{length}"
    return np.asarray(study[median if median in study else f"mean_z_{length}"], float)


def gap_at(study: Arrays, place: str, length: int, held: bool = False) -> Estimate:
    """`gaussian_gap` in a noise study, with the σ measured at the posterior mean."""
    z, at_mean = study[f"{place}_z_{length}"], study[f"mean_z_{length}"]
    if place == "mean":
        return not_negative(bootstrap(lambda z: gaussian_gap(z, z.std(), held), z))
    return not_negative(bootstrap(lambda z, at: gaussian_gap(z, at.std(), held), z, at_mean))


def difference(first: Estimate, second: Estimate) -> Estimate:
    return Estimate(first.value - second.value, np.hypot(first.error, second.error))


def together(*estimates: Estimate) -> Estimate:
    return Estimate(*(np.array(part) for part in zip(*estimates, strict=True)))


def moments(z: np.ndarray) -> np.ndarray:
    """Each row's mean, and its second, third and fourth central moments: (4, rows)."""
    mean = z.mean(axis=1)
    centred = z - mean[:, None]
    squares = centred**2
    return np.array([mean, *(np.mean(x, axis=1) for x in (squares, squares * centred, squares**2))])


def skewness(z: np.ndarray) -> float:
    _, variance, third, _ = moments(z.reshape(1, -1))[:, 0]
    return float(third / variance**1.5)


def conditional_moments(z: np.ndarray) -> Estimate:
    """Mean over variance, skewness and kurtosis in each row, averaged over the rows."""
    mean, second, third, fourth = moments(np.asarray(z, float))
    variance = second * z.shape[1] / (z.shape[1] - 1)
    return mean_of(np.transpose([mean / variance, third / variance**1.5, fourth / variance**2]))


def variation(z: np.ndarray) -> float:
    """The standard deviation of log σ between the rows, less the part due to sampling.

    The two halves of a row have independent sampling errors, so their covariance has none.
    """
    halves = np.log([z[:, 0::2].std(axis=1), z[:, 1::2].std(axis=1)])
    return float(np.sqrt(np.maximum(np.cov(halves)[0, 1], 0)))


def fall_in_variation(first: np.ndarray, second: np.ndarray) -> Estimate:
    return bootstrap(lambda a, b: variation(a) - variation(b), first, second)


def at_sigmas(wanted: ArrayLike, sigmas: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Positive values, interpolated to other σ. Their logs are nearly straight in σ²."""
    order = np.argsort(sigmas)
    line = make_interp_spline(sigmas[order] ** 2, np.log(values[order]), 1, check_finite=False)
    return np.exp(line(np.square(wanted)))


def log_slope(particles: np.ndarray, values: Estimate) -> Estimate:
    """The least-squares slope of log value against log N, along the last axis."""
    x = np.log(particles) - np.log(particles).mean()
    return propagate(lambda y: np.log(y) @ x / (x @ x), values)


def average_urif4(sigmas: np.ndarray, jumps: np.ndarray, exact: np.ndarray) -> np.ndarray:
    """uRIF₄ for the average inefficiency: each parameter's bound, weighted by its `exact` IF."""
    each = [[bounds.urif4(noise, jump) for jump in jumps] for noise in map(GaussianNoise, sigmas)]
    return np.average(each, axis=1, weights=exact)


def floor(sigmas: ArrayLike) -> np.ndarray:
    """The acceptance rate of Q*, a lower bound on that of Q, as a share of the exact chain's."""
    return special.erfc(np.asarray(sigmas) / 2)


def above_floor(study: Arrays, exact: str) -> Estimate:
    """Each acceptance rate, as a share of the rate that is named `exact`, less its floor."""
    return propagate(
        lambda sigmas, rate, unit: np.ravel(rate / unit[..., None] - floor(sigmas)),
        *(stored(study, name) for name in ("sigma", "acceptance", exact)),
    )
