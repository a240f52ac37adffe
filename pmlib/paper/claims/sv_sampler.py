"""Section 4.3: the pseudo-marginal algorithm on the volatility model, with a constant N.

The paper's figures are what its chains reported, and it gives no length. So these claims are
judged by what a chain of 20,000 iterations typically reports. Four are also checked on a control
with the two leverages held fixed, where the noise is much the same at every θ.
"""

import numpy as np
from numpy.typing import ArrayLike

from pmlib.paper.claims import measures
from pmlib.paper.claims.band import Estimate, Lopsided, at_least, at_most, within
from pmlib.paper.claims.claim import Difference, Topic
from pmlib.paper.claims.measures import propagate, stored
from pmlib.paper.claims.readings import HALF_A_STEP, NEAR_FLOOR, same_particles
from pmlib.paper.claims.sv_noise import OTHER_DATA
from pmlib.paper.experiments.typical import LENGTH
from pmlib.paper.optimum import BestSigma, best_sigma
from pmlib.paper.runner import Arrays

SAMPLER = Topic("Volatility: the sampler", "volatility", ("sv-sampler",))
PARTICLES = Topic("Volatility: the sampler's particles", "volatility", ("sv-constant",))
REFERENCE = Topic("Volatility: the reference chain", "volatility", ("sv-constant",), ours=True)
CONTROL = Topic("Volatility: with the leverages held", "volatility", ("sv-control",), ours=True)
BUDGET = Topic("Volatility: for a given computing time", "volatility", ("sv-sampler",), ours=True)
HELD = Topic("Volatility: the stationary chain", "volatility", ("sv-held",), ours=True)
PLACE = "Section 4.3"
BEST = within(1.2, 1.5, *HALF_A_STEP)
ALIKE = at_most(0.25, 0, 'we read "very similar" as 25%')
AGREE = within(0.5, 1, 0, 'we read "agree" as within a factor of 2')
SLACK = Difference(
    "The bound is that of Q*, which judges the move and the noise apart. With many parameters a "
    "good move often makes up for a poor estimate, so Q costs under half as much at large σ."
)
STICKING = Difference(
    "The paper gives neither its dates nor its priors. With ours, the filter is far noisier in "
    "parts of the posterior than at its mean, and chains stick there."
)
NOISY_PLACES = Difference(
    "The chain spends much of its time where the filter is far noisier than at the posterior mean, "
    "so the σ at the mean has to be lower."
)
NO_VALLEY = (
    "From σ = 0.7 to 2.3 our chains report the same cost, within its errors, so there is no lowest "
    "point to find. Their length sets that cost: they miss the long stays, ever more so as σ grows."
)
FREE = dict(model="the volatility model with a constant N", length="20,000")
FIXED = dict(model="the volatility model with its leverages held fixed", length="10,000")


def best_for(
    study: Arrays, name: str = "average_inefficiency", *column: int, price: ArrayLike | None = None
) -> BestSigma:
    """The σ of least cost, for one of a study's inefficiencies. The `price` is 1/σ² by default."""
    return best_sigma(stored(study, "sigma"), stored(study, name, (slice(None), *column)), price)


def best_for_budget(study: Arrays, loss: str = "loss") -> BestSigma:
    """The σ of least real error. Every setting has had the same computing, so none has a price."""
    return best_for(study, loss, price=1)


@REFERENCE.claim("sv-reference", PLACE, at_most(1))
def reference_is_quiet(study: Arrays) -> Estimate:
    """For the volatility model, our stand-in for the exact chain has no more noise than the
    paper's, which has N = 2000.

    The σ of our defensive filter, over that of the bootstrap filter with N = 2000.
    """
    sigmas = stored(study, "reference_sigma"), stored(study, "bootstrap_2000_sigma")
    return propagate(np.divide, *sigmas)


@PARTICLES.claim("sv-particles", PLACE, same_particles([40, 60]), OTHER_DATA)
def particles_at_the_optimum(study: Arrays) -> Estimate:
    """For the volatility model with 20 Euler steps a day, N = 40 and 60 give σ = 1.5 and 1.2.

    Interpolation of log N against log σ, for the bootstrap filter at the posterior mean.
    """

    def particles(sigmas: np.ndarray) -> np.ndarray:
        order = np.argsort(sigmas)
        logs = np.log([sigmas[order], study["fine_particles"][order]])
        return np.exp(np.interp(np.log([1.5, 1.2]), *logs))

    return propagate(particles, stored(study, "fine_sigma"))


@SAMPLER.claim("sv-optimum", PLACE, BEST, if_open=NO_VALLEY, **FREE)
@CONTROL.claim("sv-control-optimum", PLACE, BEST, **FIXED)
def best_reported_sigma(study: Arrays, model: str, length: str) -> Estimate:
    """For {model}, the best σ at the posterior mean is {paper}.

    The minimum of a smooth curve through IF/σ². IF is averaged over the parameters, and is what a
    chain of {length} iterations typically reports.
    """
    return best_for(study).estimate()


@SAMPLER.claim("sv-optimum-each", PLACE, BEST, if_open=NO_VALLEY, **FREE)
@CONTROL.claim("sv-control-optimum-each", PLACE, BEST, **FIXED)
def best_sigma_of_most_parameters(study: Arrays, model: str, length: str) -> Estimate:
    """For {model}, the best σ of most parameters is {paper}.

    The median of their fitted optima, from what a chain of {length} iterations typically reports.
    The interval is that of one of them, since they share their chains.
    """
    each = [best_for(study, "inefficiency", k) for k in range(study["inefficiency"].shape[1])]
    ends = [(best.sigma, *best.estimate().interval()) for best in each]
    return Lopsided.between(*np.median(np.array(ends), axis=0))


@BUDGET.claim("sv-budget-optimum", PLACE, BEST, NOISY_PLACES)
def best_sigma_for_a_budget(study: Arrays) -> Estimate:
    """For the volatility model with N × iterations fixed at 2 million, the posterior means are
    typically most accurate when σ at the posterior mean is {paper}.

    The minimum of a smooth curve through the geometric mean of their squared error, which is in
    posterior variances and averaged over the parameters.
    """
    return best_for_budget(study).estimate()


@HELD.claim("sv-stationary-stays", PLACE, at_least(10, 0, "an order of magnitude"))
def stays_exceed_the_theory(study: Arrays) -> Estimate:
    """For the volatility model with a constant N, the stationary chain's stays are over ten times
    as long as the σ at the posterior mean predicts.

    The mean of exp(z) over conditional runs with σ near 1.2, divided by exp(σ²). A run counts for
    20,000 at most, which makes this a lower bound, and one with a reliable error.
    """
    row = study["particles"].tolist().index(192)
    stays = measures.mean_of(np.exp(np.minimum(study["z"][..., row], np.log(LENGTH))).mean(axis=1))
    return propagate(lambda x, sigma: x / np.exp(sigma**2), stays, stored(study, "sigma", row))


@SAMPLER.claim("sv-parameters-alike", PLACE, ALIKE, **FREE)
@CONTROL.claim("sv-control-parameters-alike", PLACE, ALIKE, **FIXED)
def parameters_are_alike(study: Arrays, model: str, length: str) -> Estimate:
    """For {model}, the relative computing times are very similar for all parameters.

    The standard deviation of log RIF between the parameters, at the five σ from 0.5 to 1.2, for
    chains of {length} iterations. Monte Carlo error adds to this spread, and is not taken out.
    """
    noisy, exact = stored(study, "profile", slice(5)), stored(study, "reference_profile")
    return propagate(lambda x, unit: np.log(x / unit).std(axis=1, ddof=1), noisy, exact)


def jump_inefficiency(study: Arrays) -> Estimate:
    """The reference chain's, averaged over the parameters, whose errors go together."""
    return Estimate(*np.mean(stored(study, "reference_jump_inefficiency"), axis=1))


@SAMPLER.claim("sv-jump-large", PLACE, at_least(10, 0, 'we read "large" as 10 or more'))
def jump_inefficiencies_are_large(study: Arrays) -> Estimate:
    """For the volatility model, the nearly exact chain has large jump inefficiencies.

    Their average over the parameters, by Proposition 2.
    """
    return jump_inefficiency(study)


@SAMPLER.claim("sv-urct4", PLACE, AGREE, STICKING, **FREE)
@CONTROL.claim("sv-control-urct4", PLACE, AGREE, SLACK, **FIXED)
def costs_agree_with_urct4(study: Arrays, model: str, length: str) -> Estimate:
    """For {model}, the computing times agree with the bound uRCT₄.

    The RCT that a chain of {length} iterations typically reports, over the bound, at the seven σ
    from 0.5 to 1.7. The bound is the average of the parameters' own, weighted by their
    inefficiencies in the reference chain.
    """
    return over_urct4(study, 7)


def over_urct4(study: Arrays, count: int) -> Estimate:
    """The average RIF over uRIF₄, at the `count` least σ."""
    jumps, weights = study["reference_jump_inefficiency"], study["reference_inefficiency"]

    def ratio(sigmas: np.ndarray, noisy: np.ndarray, exact: float, jump: float) -> np.ndarray:
        return noisy / exact / measures.average_urif4(sigmas, jumps * jump / jumps.mean(), weights)

    curve = (stored(study, name, slice(count)) for name in ("sigma", "average_inefficiency"))
    exact = stored(study, "reference_average_inefficiency")
    return propagate(ratio, *curve, exact, jump_inefficiency(study))


@SAMPLER.claim("sv-floor", PLACE, at_least(0), word="lies above")
@SAMPLER.claim("sv-near-floor", PLACE, NEAR_FLOOR, word="is near")
def acceptance_and_its_floor(study: Arrays, word: str) -> Estimate:
    """For the volatility model, the acceptance rate {word} 2Φ(−σ/√2) times the exact chain's.

    The gap as a share of the reference chain's rate, at each of the nine σ from 0.5 to 2.2, for a
    typical chain of 20,000 iterations.
    """
    return measures.above_floor(study, "reference_acceptance")


TOPICS = (SAMPLER, PARTICLES, BUDGET, HELD, REFERENCE, CONTROL)
