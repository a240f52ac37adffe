"""The supplement's study of the filter's noise, for AR(1) plus noise."""

import numpy as np

from pmlib.paper.claims import measures
from pmlib.paper.claims.band import (
    Estimate,
    about,
    above,
    below,
)
from pmlib.paper.claims.claim import Difference, Topic
from pmlib.paper.claims.measures import bootstrap
from pmlib.paper.claims.readings import (
    CLOSE,
    LITTLE_VARIATION,
    VERY_CLOSE,
    same_sigma,
)
from pmlib.paper.runner import Arrays

NOISE = Topic("AR(1): the noise", "ar1", ("ar1-noise",))
CLOSER = Topic("AR(1): the noise, in larger samples", "ar1", ("ar1-noise-closer",))
PLACE = "Supplement, AR(1) noise"
FAINT_STATE = Difference(
    "The paper gives neither its series nor its prior. Our 40 observations could be all noise, so "
    "the posterior favours a small σ_x, where the filter has little to do."
)
NOISY_TAIL = Difference(
    "The paper judges by eye, on a series of its own. On ours the filter grows noisier as φ nears "
    "1, and σ varies by slightly more than our reading of its words allows."
)
UNBIASED = about([1, 1, 1], 0.1, "10%; at σ = 1, an unbiased logarithm would make this 1.65")
MOMENTS = about(
    [-0.5, 0, 3],
    np.sqrt(np.array([1, 6, 24]) / 300),
    "the error of one point in the paper's figure, which rests on 300 filters",
)


@NOISE.claim("ar1-unbiased", "Section 2", UNBIASED)
def mean_ratio(study: Arrays) -> Estimate:
    """The particle filter's estimate of the likelihood is unbiased.

    The mean of estimate over Kalman likelihood for AR(1) plus noise, at the posterior's centre, for
    T = 40, 300 and 2700.
    """
    ratios = [np.exp(measures.at_centre(study, length)[0]) for length in (40, 300, 2700)]
    return measures.mean_of(np.transpose(ratios))


@NOISE.claim("ar1-sigma-300", PLACE, same_sigma(1), length=300, particles=50)
@NOISE.claim("ar1-sigma-2700", PLACE, same_sigma(1), length=2700, particles=500)
def sigma_at_mean(study: Arrays, length: int, particles: int) -> Estimate:
    """For AR(1) plus noise with T = {length}, N = {particles} gives σ of about 1.

    The standard deviation of the fully adapted filter's error, at the posterior mean.
    """
    return bootstrap(np.std, study[f"mean_z_{length}"])


@NOISE.claim("ar1-sigma-40", PLACE, same_sigma(1), FAINT_STATE)
def short_sigma(study: Arrays) -> Estimate:
    """For AR(1) plus noise with T = 40, N = 4 gives σ of about 1.

    The standard deviation of the fully adapted filter's error, at the posterior median. So few
    data leave the mean unstable.
    """
    return bootstrap(np.std, study["median_z_40"])


@NOISE.claim("ar1-left-tail-40", PLACE, below(0))
def short_skewness(study: Arrays) -> Estimate:
    """For AR(1) plus noise with T = 40, the filter's error has a heavier left tail than a
    Gaussian.

    Its skewness at the posterior median.
    """
    return bootstrap(measures.skewness, study["median_z_40"])


@NOISE.claim("ar1-gaussian-300", PLACE, VERY_CLOSE, length=300)
@CLOSER.claim("ar1-gaussian-2700", PLACE, VERY_CLOSE, length=2700)
def gap_at_mean(study: Arrays, length: int) -> Estimate:
    """For AR(1) plus noise with T = {length}, the Gaussian law of the error (Assumption 2) is very
    accurate at the posterior mean.

    The largest gap between the noise's distribution function and that of N(−σ²/2, σ²).
    """
    return measures.gap_at(study, "mean", length)


@NOISE.claim("ar1-posterior-300", PLACE, CLOSE, length=300)
@NOISE.claim("ar1-posterior-2700", PLACE, CLOSE, length=2700)
def gap_over_posterior(study: Arrays, length: int) -> Estimate:
    """For AR(1) plus noise with T = {length}, the error over the whole posterior is close to one
    Gaussian.

    The largest gap between its distribution function and that of N(−σ²/2, σ²), with the σ of the
    posterior mean.
    """
    return measures.gap_at(study, "posterior", length)


@NOISE.claim("ar1-moments-300", PLACE, MOMENTS, length=300)
@NOISE.claim("ar1-moments-2700", PLACE, MOMENTS, length=2700)
def average_moments(study: Arrays, length: int) -> Estimate:
    """For AR(1) plus noise with T = {length}, the error's moments at each θ lie around those of
    N(−σ²/2, σ²).

    Mean over variance, skewness and kurtosis, averaged over draws from the posterior.
    """
    return measures.conditional_moments(study[f"posterior_z_{length}"])


@CLOSER.claim("ar1-variation-300", PLACE, LITTLE_VARIATION, NOISY_TAIL)
def variation(study: Arrays) -> Estimate:
    """For AR(1) plus noise with T = 300, the filter's noise varies little with θ.

    The standard deviation of log σ over the posterior, from the covariance of two independent
    measurements at each draw, which has no part due to sampling.
    """
    logs = np.log(study["spreads_300"], dtype=float)
    return bootstrap(lambda pairs: np.sqrt(np.maximum(np.cov(pairs.T)[0, 1], 0)), logs)


@NOISE.claim("ar1-variation-falls", PLACE, above(0))
def fall_in_variation(study: Arrays) -> Estimate:
    """For AR(1) plus noise, the filter's noise varies less with θ for T = 2700 than for
    T = 300.

    The fall in the standard deviation of log σ over the posterior.
    """
    return measures.fall_in_variation(study["posterior_z_300"], study["posterior_z_2700"])


TOPICS = (NOISE, CLOSER)
