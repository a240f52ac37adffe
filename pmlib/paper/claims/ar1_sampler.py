"""What the supplement concludes from its runs on AR(1) plus noise."""

import numpy as np

from pmlib.paper.claims import measures
from pmlib.paper.claims.ar1_tables import ROW, wide
from pmlib.paper.claims.band import (
    Estimate,
    about,
    above,
    at_least,
    at_most,
    below,
    within,
)
from pmlib.paper.claims.claim import Topic
from pmlib.paper.claims.measures import propagate, stored
from pmlib.paper.claims.readings import (
    HALF_A_STEP,
    NEAR_FLOOR,
    SAME_POSTERIOR,
    VERY_CLOSE,
)
from pmlib.paper.optimum import best_sigma
from pmlib.paper.runner import Arrays
from pmlib.theory import GaussianNoise, bounds

FINDINGS = Topic("AR(1): the conclusions", "ar1", ("ar1-sampler",))
CONDITION = Topic("AR(1): the condition of uRIF₂", "ar1", ("ar1-sampler",), ours=True)
TEXT = "Supplement, AR(1) sampler"


@FINDINGS.claim("variance-times-n", "Section 3.5", about(-1, 0.05, "terms of order 1/N²"))
def _(study: Arrays) -> Estimate:
    """The noise's variance is inversely proportional to N.

    The slope of log σ² against log N, for N from 43 to 312.
    """
    large = study["particles"] >= 43
    slope = measures.log_slope(study["particles"][large], stored(study, "sigma", large))
    return Estimate(2 * slope.value, 2 * slope.error)


@FINDINGS.claim("ar1-exact", "Section 2", SAME_POSTERIOR)
def _(study: Arrays) -> Estimate:
    """PMMH has the exact chain's posterior, even with few particles.

    Its posterior means of φ and σ_x at N = 31 and ρ = 0, less those of the exact chain, in
    posterior standard deviations.
    """
    noisy, exact = stored(study, "mean", (0, 3, [0, 2])), stored(study, "exact_mean", (0, [0, 2]))
    return Estimate(*np.divide(measures.difference(noisy, exact), study["exact_sd"][0, [0, 2]]))


@FINDINGS.claim("ar1-more-particles", "Section 1", below(0))
def _(study: Arrays) -> Estimate:
    """More particles give a smaller inefficiency.

    The slope of the log of the average inefficiency against log N, for each of the four ρ.
    """
    return measures.log_slope(study["particles"], stored(study, "average_inefficiency"))


@FINDINGS.claim("ar1-optimum-0", TEXT, within(0.92, 1.11, *HALF_A_STEP), rho=0.0)
@FINDINGS.claim("ar1-optimum-0.9", TEXT, about(1.34, *HALF_A_STEP), rho=0.9)
def optimum(study: Arrays, rho: float) -> Estimate:
    """The best σ at ρ = {rho:g}.

    The minimum of a smooth curve, fitted to the average inefficiency divided by σ².
    """
    average = stored(study, "average_inefficiency", ROW[rho])
    return best_sigma(stored(study, "sigma"), average).estimate()


@FINDINGS.claim("ar1-exact-slows", TEXT, above(1))
def _(study: Arrays) -> Estimate:
    """The exact chain's inefficiency rises with ρ.

    The ratios of its average at ρ = 0.4, 0.6 and 0.9 to that at the ρ before.
    """
    return propagate(lambda x: x[1:] / x[:-1], stored(study, "exact_average_inefficiency"))


@FINDINGS.claim("ar1-optimum-rises", TEXT, above(0))
def _(study: Arrays) -> Estimate:
    """The best σ rises with ρ.

    The fitted optimum at ρ = 0.9, less that at ρ = 0.
    """
    return measures.difference(optimum(study, 0.9), optimum(study, 0.0))


def slow_over_fast(study: Arrays, summary: measures.Pick, sigmas: np.ndarray) -> Estimate:
    """A summary of the fitted RCT at these σ for ρ = 0.9, over the same for ρ = 0."""
    noisy = stored(study, "average_inefficiency", [-1, 0])

    def ratio(values: np.ndarray, exact: np.ndarray) -> np.ndarray:
        rows = map(Estimate, values, values * noisy.error / noisy.value)
        slow, fast = (summary(measures.cost_curve(study["sigma"], row, sigmas)) for row in rows)
        return slow / exact[-1] / (fast / exact[0])

    return propagate(ratio, noisy, stored(study, "exact_average_inefficiency"))


@FINDINGS.claim("ar1-time-falls", TEXT, below(1))
def _(study: Arrays) -> Estimate:
    """At a given σ, the relative computing time falls as ρ rises.

    The fitted RCT at ρ = 0.9 over that at ρ = 0, for σ = 0.9, 1.2 and 1.7.
    """
    return slow_over_fast(study, np.asarray, np.array([0.9, 1.2, 1.7]))


@FINDINGS.claim("ar1-time-flattens", TEXT, below(1))
def _(study: Arrays) -> Estimate:
    """The relative computing time grows flatter in σ as ρ rises.

    The range of the fitted RCT over σ from 0.5 to 2 at ρ = 0.9, over its range at ρ = 0.
    """
    return slow_over_fast(study, np.ptp, np.linspace(0.5, 2, 31))


@CONDITION.claim("ar1-urif2-condition", "Remark 1 and Corollary 1", at_least(1))
def _(study: Arrays) -> Estimate:
    """On the real posterior too, the autoregressive proposal meets the condition of uRIF₂.

    The exact chain's jump inefficiencies for ρ = 0.4, 0.6 and 0.9, each for φ, μ and σ_x.
    """
    return Estimate(*map(np.ravel, stored(study, "exact_jump_inefficiency", slice(1, None))))


@FINDINGS.claim("ar1-urif2", TEXT, at_most(1))
def _(study: Arrays) -> Estimate:
    """The measured inefficiencies are consistent with the bounds of section 3.5.

    The average RIF over uRIF₂ at N = 43, for each of the four ρ.
    """

    def ratio(sigma: float, noisy: np.ndarray, exact: np.ndarray) -> np.ndarray:
        law = GaussianNoise(sigma)
        return noisy / exact / [bounds.urif2(law, x) for x in exact]

    noisy = stored(study, "average_inefficiency", (slice(None), 4))
    exact = stored(study, "exact_average_inefficiency")
    return propagate(ratio, stored(study, "sigma", 4), noisy, exact)


@FINDINGS.claim("ar1-floor", TEXT, at_least(0), word="lies above")
@FINDINGS.claim("ar1-near-floor", TEXT, NEAR_FLOOR, word="is near")
def _(study: Arrays, word: str) -> Estimate:
    """The acceptance rate {word} 2Φ(−σ/√2) times the exact chain's.

    The gap as a share of the exact chain's rate, for each of the eleven N and four ρ.
    """
    return measures.above_floor(wide(study), "exact_acceptance")


@FINDINGS.claim("ar1-proposed-noise", TEXT, VERY_CLOSE, kind="proposed", sign="−")
@FINDINGS.claim("ar1-accepted-noise", TEXT, VERY_CLOSE, kind="accepted", sign="")
def _(study: Arrays, kind: str, sign: str) -> Estimate:
    """In a run with N = 60, the {kind} errors follow N({sign}σ²/2, σ²) very closely.

    The largest gap between the distribution functions, for ρ = 0 and 0.9. Errors come from
    resampling 20 stretches of the run.
    """
    sigma = study["sigma"][5]
    shift = sigma**2 * (kind == "accepted")  # pi_z is g moved by this much
    stretches = (z[: z.size // 20 * 20].reshape(20, -1) - shift for z in study[f"z_{kind}"])
    gaps = [measures.bootstrap(lambda z: measures.gaussian_gap(z, sigma), z) for z in stretches]
    return measures.together(*gaps)


TOPICS = (FINDINGS, CONDITION)
