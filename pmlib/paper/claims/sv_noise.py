"""Section 4.2: the filter's noise for the volatility model and the S&P 500."""

import numpy as np
from scipy import special

from pmlib.paper.claims import measures
from pmlib.paper.claims.band import Estimate, above, below
from pmlib.paper.claims.claim import Difference, Topic
from pmlib.paper.claims.measures import bootstrap
from pmlib.paper.claims.readings import (
    CLOSE,
    LITTLE_VARIATION,
    NOT_CLOSE,
    VERY_CLOSE,
    same_particles,
    same_sigma,
)
from pmlib.paper.runner import Arrays
from pmlib.theory import DiscreteNoise

NOISE = Topic("Volatility: the noise", "volatility", ("sv-noise",))
AT_MEAN = Topic("Volatility: the noise at the posterior mean", "volatility", ("sv-constant",))
SIMULATED = Topic("Volatility: simulated returns", "volatility", ("sv-simulated",), ours=True)
BOTH = Topic("The two models compared", "volatility", ("sv-noise", "ar1-noise"))
PLACE, MOMENTS = "Section 4.2", "Supplement, AR(1) noise"
OTHER_DATA = Difference(
    "The paper gives neither its dates nor its priors. Our window was chosen to resemble it in "
    "noise, so even a match of N and σ would confirm nothing.",
    comparable=False,
)
WIDE_POSTERIOR = Difference(
    "The paper gives neither its dates nor its priors. With ours, 300 returns leave the posterior "
    "wide, and over much of it the filter is far noisier than at the mean."
)
STILL_WIDE = Difference(
    "It varies under half as much as for T = 300. But with our priors even 2700 returns leave the "
    "posterior too wide for the noise to be level."
)


def both_gaps(study: Arrays, place: str, length: int) -> Estimate:
    return measures.together(*(measures.gap_at(study, place, length, h) for h in (False, True)))


@NOISE.claim("sv-particles-40", PLACE, same_particles(4), OTHER_DATA, length=40)
@NOISE.claim("sv-particles-300", PLACE, same_particles(80), OTHER_DATA, length=300)
def particles_for_unit_noise(study: Arrays, length: int) -> Estimate:
    """For the volatility model with T = {length}, N = {paper:.0f} gives a σ of about 1.

    Nσ² at the posterior mean, with N tuned for σ = 1.
    """
    count = study["particles"][study["lengths"].tolist().index(length)]
    return bootstrap(lambda z: count * z.var(), study[f"mean_z_{length}"])


@NOISE.claim("sv-particles-2700", PLACE, same_sigma(1), OTHER_DATA)
def noise_of_700_particles(study: Arrays) -> Estimate:
    """For the volatility model with T = 2700, N = 700 gives a σ of about 1.

    The standard deviation of the bootstrap filter's estimates at the posterior mean.
    """
    index = study["bootstrap_2700_particles"].tolist().index(700)
    return measures.stored(study, "bootstrap_2700_sigma", index)


@NOISE.claim("sv-left-tail-40", PLACE, above(0.01), side="left", word="heavier", sign=-1)
@NOISE.claim("sv-right-tail-40", PLACE, below(0.01), side="right", word="lighter", sign=1)
def tail_of_short_series(study: Arrays, side: str, word: str, sign: int) -> Estimate:
    """For the volatility model with T = 40, the noise has a {word} {side} tail than the Gaussian
    of Assumption 2.

    The share of errors at the posterior mean that fall in that Gaussian's {side} tail of 1%.
    """

    def share(z: np.ndarray) -> float:
        return float(np.mean(sign * (z / z.std() + z.std() / 2) > special.ndtri(0.99)))

    return bootstrap(share, study["mean_z_40"])


@NOISE.claim("sv-acceptance-40", PLACE, above(0))
def acceptance_on_short_series(study: Arrays) -> Estimate:
    """For the volatility model with T = 40, the noise allows a higher acceptance rate than a
    Gaussian would.

    The noise chain's acceptance rate for the measured errors, less 2Φ(−σ/√2).
    """

    def gain(z: np.ndarray) -> float:
        return DiscreteNoise.from_estimates(z.ravel()).acceptance - special.erfc(z.std() / 2)

    return bootstrap(gain, study["mean_z_40"])


@NOISE.claim("sv-posterior-40", PLACE, NOT_CLOSE, over="posterior")
@NOISE.claim("sv-proposal-40", PLACE, NOT_CLOSE, over="proposal")
def gap_on_short_series(study: Arrays, over: str) -> Estimate:
    """For the volatility model with T = 40, the noise over the {over} is not close to the assumed
    Gaussian.

    The largest gap between its distribution function and that of N(−σ²/2, σ²), with the σ of the
    posterior mean.
    """
    return measures.gap_at(study, over, 40)


@AT_MEAN.claim("sv-gaussian-300", PLACE, VERY_CLOSE)
def gaps_at_the_mean(study: Arrays) -> Estimate:
    """For the volatility model with T = 300, the noise at the posterior mean is very nearly the
    Gaussian of Assumption 2.

    The largest gap between the distribution functions of g and N(−σ²/2, σ²), and then of π_z and
    N(σ²/2, σ²).
    """
    return both_gaps(study, "mean", 300)


@NOISE.claim("sv-posterior-300", PLACE, CLOSE, WIDE_POSTERIOR, over="posterior", length=300)
@NOISE.claim("sv-proposal-300", PLACE, CLOSE, WIDE_POSTERIOR, over="proposal", length=300)
def gaps_away_from_the_mean(study: Arrays, over: str, length: int) -> Estimate:
    """For the volatility model with T = {length}, the noise over the {over} is close to the
    assumed Gaussians.

    The largest gaps between the distribution functions of g and π_z and their Gaussians, with the
    σ of the posterior mean.
    """
    return both_gaps(study, over, length)


@NOISE.claim("sv-variation-300", PLACE, LITTLE_VARIATION, WIDE_POSTERIOR, length=300)
def variation_over_the_posterior(study: Arrays, length: int) -> Estimate:
    """For the volatility model with T = {length}, the noise's variance varies little with θ.

    The standard deviation of log σ over the posterior, less the part due to sampling.
    """
    return bootstrap(measures.variation, study[f"posterior_z_{length}"])


@BOTH.claim("sv-varies-more", MOMENTS, above(0))
def volatility_varies_more(volatility: Arrays, ar1: Arrays) -> Estimate:
    """The noise varies more with θ in the volatility model than in AR(1) plus noise.

    The difference in the standard deviation of log σ over the posterior, for T = 300.
    """
    return measures.fall_in_variation(volatility["posterior_z_300"], ar1["posterior_z_300"])


@SIMULATED.claim("sv-simulated-gaussian", PLACE, VERY_CLOSE, place="mean", at="at")
@SIMULATED.claim("sv-simulated-posterior", PLACE, CLOSE, place="posterior", at="over")
@SIMULATED.claim("sv-simulated-proposal", PLACE, CLOSE, place="proposal", at="over")
def gaps_on_simulated_returns(study: Arrays, place: str, at: str) -> Estimate:
    """On 2700 returns simulated from the volatility model, the noise {at} the {place} is close to
    the assumed Gaussians.

    The largest gaps between the distribution functions of g and π_z and their Gaussians, with the
    σ of the posterior mean.
    """
    return both_gaps(study, place, 2700)


@SIMULATED.claim("sv-simulated-variation", PLACE, LITTLE_VARIATION, STILL_WIDE)
def variation_on_simulated_returns(study: Arrays) -> Estimate:
    """On 2700 returns simulated from the volatility model, the noise varies little with θ.

    The standard deviation of log σ over the posterior, less the part due to sampling.
    """
    return bootstrap(measures.variation, study["posterior_z_2700"])


TOPICS = (NOISE, AT_MEAN, SIMULATED, BOTH)
