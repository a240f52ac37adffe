"""What the supplement concludes from its runs on AR(1) plus noise, judged by the true costs."""

import numpy as np

from pmlib.paper.claims import measures
from pmlib.paper.claims.band import (
    Estimate,
    about,
    above,
    at_least,
    at_most,
    below,
    within,
)
from pmlib.paper.claims.claim import Difference, Topic
from pmlib.paper.claims.measures import propagate, stored
from pmlib.paper.claims.readings import (
    HALF_A_STEP,
    NEAR_FLOOR,
    SAME_POSTERIOR,
    VERY_CLOSE,
)
from pmlib.paper.experiments.ar1_bank import CUT, UNCUT
from pmlib.paper.optimum import FORM_ERROR, BestSigma, best_sigma
from pmlib.paper.runner import Arrays
from pmlib.theory import GaussianNoise, bounds

FINDINGS = Topic("AR(1): the conclusions", "ar1", ("ar1-bank",))
CHAINS = Topic("AR(1): inside real chains", "ar1", ("ar1-sampler",))
ERRORS = Topic("AR(1): the errors in a real chain", "ar1", ("ar1-sampler", "ar1-bank"))
OURS = Topic("AR(1): beyond the tables", "ar1", ("ar1-bank",), ours=True)
TEXT = "Supplement, AR(1) sampler"
BETWEEN = within(0.92, 1.34, *HALF_A_STEP)  # the paper's values for the two extreme proposals
NOT_LEVEL = Difference(
    "The bound is for noise that is the same at every θ, and the filter's grows with φ. At ρ = 0 "
    "the bound has no slack to absorb that. A typical chain's report hides the excess."
)
AT_THE_EDGE = (
    "The true best σ lies on the band's edge, nearer than the fitted curve's own error. The paper "
    "read its value from finite chains, and ours typically report a best σ within 0.05 of it."
)
NOISIEST = 2.0  # beyond this σ, even the banks' errors are unreliable


def true_average(study: Arrays, rho: float, cut: int = CUT) -> Estimate:
    """The true inefficiency at each N, averaged over the parameters."""
    row = study["rhos"].tolist().index(rho)
    return stored(study, "average_inefficiency", (slice(None), row, cut))


def cheapest(study: Arrays, inefficiency: Estimate) -> BestSigma:
    """The best σ, given an inefficiency for each N.

    The banks are so precise that the fitted curve's own error matters, so the interval adds it.
    """
    fitted = study["sigma"] < NOISIEST
    value, error = inefficiency
    best = best_sigma(stored(study, "sigma", fitted), Estimate(value[fitted], error[fitted]))
    return best._replace(low=best.low - FORM_ERROR, high=best.high + FORM_ERROR)


@FINDINGS.claim("variance-times-n", "Section 3.5", about(-1, 0.05, "terms of order 1/N²"))
def variance_slope(study: Arrays) -> Estimate:
    """The variance of a particle filter's error is inversely proportional to N.

    The slope of log σ² against log N for AR(1) plus noise, for N from 43 to 312.
    """
    large = study["particles"] >= 43
    slope = measures.log_slope(study["particles"][large], stored(study, "sigma", large))
    return Estimate(2 * slope.value, 2 * slope.error)


@CHAINS.claim("ar1-exact", "Section 2", SAME_POSTERIOR)
def same_posterior(study: Arrays) -> Estimate:
    """PMMH has the exact chain's posterior, even with few particles.

    Its posterior means of φ and σ_x for AR(1) plus noise at N = 31 and ρ = 0, less those of the
    exact chain, in posterior standard deviations.
    """
    noisy, exact = (stored(study, f"{name}_mean", (0, [0, 2])) for name in ("noisy", "exact"))
    return Estimate(*np.divide(measures.difference(noisy, exact), study["exact_sd"][0, [0, 2]]))


@FINDINGS.claim("ar1-more-particles", "Section 1", below(0))
def inefficiency_slope(study: Arrays) -> Estimate:
    """More particles give a smaller inefficiency.

    For AR(1) plus noise, the slope of the log of the true average inefficiency against log N, for
    each of the four ρ.
    """
    value, error = stored(study, "average_inefficiency", (..., CUT))
    return measures.log_slope(study["particles"], Estimate(value.T, error.T))


@FINDINGS.claim("ar1-optimum-0", TEXT, within(0.92, 1.11, *HALF_A_STEP), rho=0.0, at="0.92 to 1.11")
@FINDINGS.claim(
    "ar1-optimum-0.9",
    TEXT,
    about(1.34, *HALF_A_STEP),
    if_open=AT_THE_EDGE,
    rho=0.9,
    at="about 1.34",
)
@OURS.claim("ar1-optimum-0.4", TEXT, BETWEEN, rho=0.4, at="0.92 to 1.34")
@OURS.claim("ar1-optimum-0.6", TEXT, BETWEEN, rho=0.6, at="0.92 to 1.34")
def true_optimum(study: Arrays, rho: float, at: str = "") -> Estimate:
    """For AR(1) plus noise with ρ = {rho:g}, the best σ is {at}.

    The minimum of a smooth curve, fitted to the true average inefficiency divided by σ². The
    inefficiencies come from banks of conditional runs, and are for φ < 0.95.
    """
    return cheapest(study, true_average(study, rho)).estimate()


@FINDINGS.claim("ar1-exact-slows", TEXT, above(1))
def exact_chain_slows(study: Arrays) -> Estimate:
    """For AR(1) plus noise, the exact chain's inefficiency rises with ρ.

    The ratios of its true average at ρ = 0.4, 0.6 and 0.9 to that at the ρ before, for φ < 0.95.
    """
    exact = stored(study, "exact_average_inefficiency", (..., CUT))
    return propagate(lambda x: x[1:] / x[:-1], exact)


@FINDINGS.claim("ar1-optimum-rises", TEXT, above(0))
def optimum_rises(study: Arrays) -> Estimate:
    """For AR(1) plus noise, the best σ rises with ρ.

    The minimum of the true cost at ρ = 0.9, less that at ρ = 0, for φ < 0.95.
    """
    return measures.difference(true_optimum(study, 0.9), true_optimum(study, 0.0))


def slow_over_fast(study: Arrays, summary: measures.Pick, wanted: np.ndarray) -> Estimate:
    """A summary of the RCT at these σ for ρ = 0.9, over the same for ρ = 0."""

    def ratio(sigmas: np.ndarray, noisy: np.ndarray, exact: np.ndarray) -> np.ndarray:
        slow, fast = (
            summary(measures.at_sigmas(wanted, sigmas, noisy[:, k]) / exact[k] / wanted**2)
            for k in (-1, 0)
        )
        return slow / fast

    noisy, exact = (stored(study, f"{x}average_inefficiency", (..., CUT)) for x in ("", "exact_"))
    return propagate(ratio, stored(study, "sigma"), noisy, exact)


@FINDINGS.claim("ar1-time-falls", TEXT, below(1))
def time_falls(study: Arrays) -> Estimate:
    """For AR(1) plus noise at a given σ, the relative computing time falls as ρ rises.

    The true RCT at ρ = 0.9 over that at ρ = 0, for φ < 0.95, at σ = 0.9, 1.2 and 1.7.
    """
    return slow_over_fast(study, np.asarray, np.array([0.9, 1.2, 1.7]))


@FINDINGS.claim("ar1-time-flattens", TEXT, below(1))
def time_flattens(study: Arrays) -> Estimate:
    """For AR(1) plus noise, the relative computing time grows flatter in σ as ρ rises.

    The range of the true RCT over σ from 0.5 to 2 at ρ = 0.9, over its range at ρ = 0, for
    φ < 0.95.
    """
    return slow_over_fast(study, np.ptp, np.linspace(0.5, 2, 31))


@OURS.claim("ar1-urif2-condition", "Remark 1 and Corollary 1", at_least(1))
def jump_inefficiencies(study: Arrays) -> Estimate:
    """For AR(1) plus noise, the autoregressive proposal has a jump inefficiency of at least 1, as
    the bound uRIF₂ needs.

    The exact chain's, for φ < 0.95 and ρ = 0.4, 0.6 and 0.9, each for φ, μ and σ_x.
    """
    jumps = stored(study, "exact_jump_inefficiency", (slice(1, None), CUT))
    return Estimate(*map(np.ravel, jumps))


@FINDINGS.claim("ar1-urif2", TEXT, at_most(1), NOT_LEVEL)
def over_urif2(study: Arrays) -> Estimate:
    """For AR(1) plus noise, the inefficiencies are consistent with the bounds of section 3.5.

    The true average RIF over uRIF₂ at N = 43, for φ < 0.95 and each of the four ρ.
    """

    def ratio(sigma: float, noisy: np.ndarray, exact: np.ndarray) -> np.ndarray:
        law = GaussianNoise(sigma)
        return noisy / exact / [bounds.urif2(law, x) for x in exact]

    row = study["particles"].tolist().index(43)
    noisy = stored(study, "average_inefficiency", (row, ..., CUT))
    exact = stored(study, "exact_average_inefficiency", (..., CUT))
    return propagate(ratio, stored(study, "sigma", row), noisy, exact)


@FINDINGS.claim("ar1-floor", TEXT, at_least(0), word="lies above")
@FINDINGS.claim("ar1-near-floor", TEXT, NEAR_FLOOR, word="is near")
def acceptance_gaps(study: Arrays, word: str) -> Estimate:
    """For AR(1) plus noise, PMMH's acceptance rate {word} 2Φ(−σ/√2) times the exact chain's.

    The gap as a share of the exact chain's rate, for each of the eleven N and four ρ.
    """
    return propagate(
        lambda sigmas, rates, exact: np.ravel((rates / exact).T - measures.floor(sigmas)),
        stored(study, "sigma"),
        *(stored(study, name, (..., UNCUT)) for name in ("acceptance", "exact_acceptance")),
    )


@ERRORS.claim("ar1-proposed-noise", TEXT, VERY_CLOSE, kind="proposed", sign="−")
@ERRORS.claim("ar1-accepted-noise", TEXT, VERY_CLOSE, kind="accepted", sign="")
def errors_in_a_chain(chains: Arrays, study: Arrays, kind: str, sign: str) -> Estimate:
    """In a run on AR(1) plus noise with N = 60, the {kind} errors follow N({sign}σ²/2, σ²) very
    closely.

    The largest gap between the distribution functions, for ρ = 0 and 0.9. Errors come from
    resampling 20 stretches of the run.
    """
    sigma = study["sigma"][study["particles"] == 60].item()
    shift = sigma**2 * (kind == "accepted")  # pi_z is g moved by this much
    stretches = (z[: z.size // 20 * 20].reshape(20, -1) - shift for z in chains[f"z_{kind}"])
    gaps = [measures.bootstrap(lambda z: measures.gaussian_gap(z, sigma), z) for z in stretches]
    return measures.together(*gaps)


TOPICS = (FINDINGS, CHAINS, ERRORS, OURS)
