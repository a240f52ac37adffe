"""Section 4.2 at T = 2700: the bootstrap filter's noise, with the paper's 700 particles."""

from pmlib.paper.claims import measures
from pmlib.paper.claims.band import Estimate, above
from pmlib.paper.claims.claim import Difference, Topic
from pmlib.paper.claims.readings import CLOSE, LITTLE_VARIATION, VERY_CLOSE
from pmlib.paper.runner import Arrays

CHAPTER = "reference/volatility-replication"
LONG = Topic("Volatility: the noise on 2700 returns", CHAPTER, ("sv-long",))
BOTH = Topic("Volatility: 2700 returns against 300", CHAPTER, ("sv-long", "sv-noise"))
PLACE = "Section 4.2"
SUDDEN_RETURNS = Difference(
    "The paper gives no dates. A few of our returns are so sudden that its 700 particles give a σ "
    "above 10, not 1. To test it at σ = 1 would take over 100,000 particles, and for the paper's "
    "design some hundred core-hours."
)


@LONG.claim("sv-gaussian-2700", PLACE, VERY_CLOSE, SUDDEN_RETURNS, place="mean", at="at")
@LONG.claim("sv-posterior-2700", PLACE, CLOSE, SUDDEN_RETURNS, place="posterior", at="over")
@LONG.claim("sv-proposal-2700", PLACE, CLOSE, SUDDEN_RETURNS, place="proposal", at="over")
def gap_on_long_series(study: Arrays, place: str, at: str) -> Estimate:
    """For the volatility model with T = 2700 and N = 700, the noise {at} the {place} is close to
    the Gaussian of Assumption 2.

    The largest gap between the distribution functions of the bootstrap filter's errors and of
    N(−σ²/2, σ²), with the σ of the posterior mean. The guided filter gives the likelihood.
    """
    return measures.gap_at(study, place, 2700)


@LONG.claim("sv-variation-2700", PLACE, LITTLE_VARIATION, SUDDEN_RETURNS)
def variation_on_long_series(study: Arrays) -> Estimate:
    """For the volatility model with T = 2700 and N = 700, the noise's variance varies little
    with θ.

    The standard deviation of log σ over the posterior, less the part due to sampling.
    """
    return measures.bootstrap(measures.variation, study["posterior_z_2700"])


@BOTH.claim("sv-variation-falls", "Supplement, AR(1) noise", above(0))
def fall_in_variation_with_length(long: Arrays, short: Arrays) -> Estimate:
    """For the volatility model, the noise varies less with θ for T = 2700 than for T = 300.

    The fall in the standard deviation of log σ over the posterior, for the bootstrap filter. At
    T = 300 it is tuned for σ = 1, and at T = 2700 it has the paper's 700 particles.
    """
    return measures.fall_in_variation(short["posterior_z_300"], long["posterior_z_2700"])


TOPICS = (LONG, BOTH)
