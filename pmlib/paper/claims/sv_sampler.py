"""Section 4.3: the pseudo-marginal algorithm on the volatility model.

The paper lets the bootstrap filter with N = 2000 stand in for the exact chain. Our reference
chain is a guided filter, tuned to have no more noise than that. Four claims are also checked on
a control with the two leverages held fixed, where the noise is much the same at every θ.
"""

import numpy as np

from pmlib.paper.claims import measures
from pmlib.paper.claims.band import (
    Estimate,
    at_least,
    at_most,
    within,
)
from pmlib.paper.claims.claim import Difference, Topic
from pmlib.paper.claims.measures import propagate, stored
from pmlib.paper.claims.readings import (
    HALF_A_STEP,
    NEAR_FLOOR,
    same_particles,
)
from pmlib.paper.claims.sv_noise import OTHER_DATA
from pmlib.paper.optimum import best_sigma
from pmlib.paper.runner import Arrays

SAMPLER = Topic("Volatility: the sampler", "volatility", ("sv-sampler",))
CONTROL = Topic("Volatility: reference chain and control", "volatility", ("sv-sampler",), ours=True)
PLACE = "Section 4.3"
BEST = within(1.2, 1.5, *HALF_A_STEP)
STICKING = Difference(
    "The paper gives neither its dates nor its priors. With ours, the filter is far noisier in "
    "parts of the posterior than at its mean, and some chains stick for long."
)
FREE = {"prefix": "", "setting": ""}
HELD = {"prefix": "control_", "setting": ", with the leverages held fixed"}
ALIKE = at_most(0.25, 0, 'we read "very similar" as 25%')
AGREE = within(0.5, 1, 0, 'we read "agree" as within a factor of 2')


@CONTROL.claim("sv-reference", PLACE, at_most(1))
def _(study: Arrays) -> Estimate:
    """The chain that stands in for the exact one has no more noise than N = 2000 gives.

    The σ of our guided reference filter, over that of the bootstrap filter with N = 2000.
    """
    sigmas = stored(study, "reference_sigma"), stored(study, "bootstrap_2000_sigma")
    return propagate(np.divide, *sigmas)


@SAMPLER.claim("sv-optimum", PLACE, BEST, **FREE)
@CONTROL.claim("sv-control-optimum", PLACE, BEST, **HELD)
def _(study: Arrays, prefix: str, setting: str) -> Estimate:
    """The best σ, for the inefficiency averaged over the parameters{setting}.

    The minimum of a smooth curve, fitted to IF/σ².
    """
    average = stored(study, f"{prefix}average_inefficiency")
    return best_sigma(stored(study, "sigma"), average).estimate()


@SAMPLER.claim("sv-optimum-each", PLACE, BEST, **FREE)
@CONTROL.claim("sv-control-optimum-each", PLACE, BEST, **HELD)
def _(study: Arrays, prefix: str, setting: str) -> Estimate:
    """The best σ for most parameters{setting}.

    The median of their fitted optima. Its error is that of one of them, since they share
    their chains.
    """
    values, errors = stored(study, f"{prefix}inefficiency")
    columns = map(Estimate, values.T, errors.T)
    each = [best_sigma(stored(study, "sigma"), column).estimate() for column in columns]
    return Estimate(*np.median(each, axis=0))


@SAMPLER.claim("sv-particles", PLACE, same_particles([40, 60]), OTHER_DATA)
def _(study: Arrays) -> Estimate:
    """The N that give σ = 1.5 and σ = 1.2, with 20 Euler steps a day.

    Interpolation of log N against log σ, for the bootstrap filter at the posterior mean.
    """

    def particles(sigmas: np.ndarray) -> np.ndarray:
        order = np.argsort(sigmas)
        logs = np.log([sigmas[order], study["particles"][order]])
        return np.exp(np.interp(np.log([1.5, 1.2]), *logs))

    return propagate(particles, stored(study, "sigma"))


@SAMPLER.claim("sv-parameters-alike", PLACE, ALIKE, STICKING, **FREE)
@CONTROL.claim("sv-control-parameters-alike", PLACE, ALIKE, **HELD)
def _(study: Arrays, prefix: str, setting: str) -> Estimate:
    """The relative computing times are very similar for all parameters{setting}.

    The standard deviation of log RIF between the parameters, at the five least σ. Monte Carlo
    error adds to this spread, and is not taken out.
    """
    noisy = stored(study, f"{prefix}inefficiency", slice(5))
    exact = stored(study, f"{prefix}reference_inefficiency")
    return propagate(lambda x, unit: np.log(x / unit).std(axis=1, ddof=1), noisy, exact)


def jump_inefficiency(study: Arrays, prefix: str = "") -> Estimate:
    """The reference chain's, averaged over the parameters, whose errors go together."""
    return Estimate(*np.mean(stored(study, f"{prefix}reference_jump_inefficiency"), axis=1))


@SAMPLER.claim("sv-jump-large", PLACE, at_least(10, 0, 'we read "large" as 10 or more'))
def _(study: Arrays) -> Estimate:
    """The reference chain's jump inefficiencies are large.

    Their average over the parameters, by Proposition 2.
    """
    return jump_inefficiency(study)


@SAMPLER.claim("sv-urct4", PLACE, AGREE, STICKING, **FREE)
@CONTROL.claim("sv-control-urct4", PLACE, AGREE, **HELD)
def _(study: Arrays, prefix: str, setting: str) -> Estimate:
    """The computing times agree with the bound uRCT₄{setting}.

    The average RCT over the bound, at the seven least σ. The bound is the average of the
    parameters' own, weighted by their inefficiencies in the reference chain.
    """
    return over_urct4(study, prefix, 7)


def over_urct4(study: Arrays, prefix: str, count: int) -> Estimate:
    """The average RIF over uRIF₄, at the `count` least σ."""
    jumps, weights = (study[f"{prefix}reference_{kind}inefficiency"] for kind in ("jump_", ""))

    def ratio(sigmas: np.ndarray, noisy: np.ndarray, exact: float, jump: float) -> np.ndarray:
        return noisy / exact / measures.average_urif4(sigmas, jumps * jump / jumps.mean(), weights)

    curve = (
        stored(study, name, slice(count)) for name in ("sigma", f"{prefix}average_inefficiency")
    )
    exact = stored(study, f"{prefix}reference_average_inefficiency")
    return propagate(ratio, *curve, exact, jump_inefficiency(study, prefix))


@SAMPLER.claim("sv-floor", PLACE, at_least(0), word="lies above")
@SAMPLER.claim("sv-near-floor", PLACE, NEAR_FLOOR, word="is near")
def _(study: Arrays, word: str) -> Estimate:
    """The acceptance rate {word} 2Φ(−σ/√2) times the reference chain's.

    The gap as a share of the reference chain's rate, at each of the nine σ from 0.5 to 2.2.
    """
    return measures.above_floor(study, "reference_acceptance")


TOPICS = (SAMPLER, CONTROL)
