"""The findings of section 4.3, checked where the paper's first assumption nearly holds.

The paper keeps N constant, so these claims are ours. Where it has a matching finding, they take
its band.
"""

import numpy as np

from pmlib.paper.claims import measures, sv_sampler
from pmlib.paper.claims.band import Estimate, about, at_least, at_most
from pmlib.paper.claims.claim import Difference, Topic
from pmlib.paper.claims.measures import bootstrap, propagate, stored
from pmlib.paper.claims.readings import NEAR_FLOOR
from pmlib.paper.claims.sv_sampler import AGREE, BEST, PLACE, SLACK
from pmlib.paper.runner import Arrays

LEVEL = Topic("Volatility: with a level σ", "volatility", ("sv-level",), ours=True)
MANY = Difference(
    "The floor is the acceptance rate of Q*. With nine parameters the ratio of a move varies "
    "widely, so a good move often makes up for a poor estimate, and Q gains much on Q*."
)
AT_THE_EDGE = (
    "The lowest point is near the band's upper edge of 1.6, in a valley so flat that the cost "
    "rises by only a quarter from there to σ = 2.5."
)
NEARLY_LEVEL = at_most(0.25, 0, "under half of the variation with a constant N")


@LEVEL.claim("sv-level-variation", PLACE, NEARLY_LEVEL)
def noise_is_nearly_level(study: Arrays) -> Estimate:
    """For the volatility model, an N that follows θ makes the noise nearly level.

    The standard deviation of log σ over the posterior, less the part due to sampling, and
    averaged over the settings.
    """

    def average(by_draw: np.ndarray) -> float:
        return float(np.mean([measures.variation(z) for z in by_draw.swapaxes(0, 1)]))

    return bootstrap(average, study["logs"].swapaxes(0, 1))


@LEVEL.claim("sv-level-optimum", PLACE, BEST, if_open=AT_THE_EDGE)
def best_level_sigma(study: Arrays) -> Estimate:
    """For the volatility model with a level σ and all nine parameters, the best σ is {paper}.

    The minimum of a smooth curve through IF/σ². IF is that of the pooled chains, averaged over the
    parameters, in the region where the weights' width b is over 0.1.
    """
    return sv_sampler.best_for(study).estimate()


@LEVEL.claim("sv-level-bounded", PLACE, at_most(1), verb="lie under")
@LEVEL.claim("sv-level-urct4", PLACE, AGREE, SLACK, verb="agree with")
def level_costs_and_urct4(study: Arrays, verb: str) -> Estimate:
    """For the volatility model with a level σ, the computing times {verb} the bound uRCT₄.

    The average RCT over the bound, for the five aims up to σ = 1.7.
    """
    return sv_sampler.over_urct4(study, 5)


@LEVEL.claim("sv-level-floor", PLACE, at_least(0), word="lies above")
@LEVEL.claim("sv-level-near-floor", PLACE, NEAR_FLOOR, MANY, word="is near")
def level_acceptance_and_its_floor(study: Arrays, word: str) -> Estimate:
    """For the volatility model with a level σ, the acceptance rate {word} 2Φ(−σ/√2) times the
    exact chain's.

    The gap as a share of the reference chain's rate, at each σ.
    """
    return measures.above_floor(study, "reference_acceptance")


@LEVEL.claim("sv-level-substeps", PLACE, about(1, 0.5, "half; one short run can do no better"))
def substeps_do_not_matter(study: Arrays) -> Estimate:
    """For the volatility model with a level σ, twenty Euler steps a day give much the same
    inefficiency as two.

    The average IF with twenty, over that with two, interpolated to its σ.
    """
    names = "fine_average_inefficiency", "fine_sigma", "sigma", "average_inefficiency"
    return propagate(
        lambda fine, *curve: fine / measures.at_sigmas(*curve), *(stored(study, n) for n in names)
    )


TOPICS = (LEVEL,)
