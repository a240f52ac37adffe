"""The diffusion limit of section 3.6, and the supplement's numerical procedures."""

import math

import numpy as np
from scipy import special

from pmlib.paper.claims import second
from pmlib.paper.claims.band import (
    Estimate,
    about,
    at_most,
    printed,
    within,
)
from pmlib.paper.claims.claim import Erratum, Topic
from pmlib.paper.claims.examples import noise_chain
from pmlib.theory import GaussianNoise, bounds
from pmlib.theory.monte_carlo import jump_autocorrelations

DIFFUSION = Topic("The diffusion limit", "many-parameters")
NUMERICAL = Topic("Numerical procedures", "reference/proofs")
ASYMPTOTIC, PROCEDURES = "Supplement, asymptotic bound", "Supplement, numerical procedures"


@DIFFUSION.claim("arif", "Section 3.6", about([1, 1, 1], 0.05, "5% of the RIF"))
def rif_over_arif() -> Estimate:
    """In many dimensions, the RIF of a random walk tends to aRIF.

    A diffusion's speed is proportional to the acceptance rate. So this is the exact chain's rate
    over that of Q, divided by aRIF, from 100,000 stationary proposals in a million dimensions.
    σ is 1.2, and l is 0.5, 1 and 2.5.
    """
    rng, count, dimension = np.random.default_rng(1), 100_000, 10**6
    noise, values, errors = GaussianNoise(1.2), [], []
    for scale in (0.5, 1, 2.5):
        # Given the length of a step, the log ratio of a standard normal target is normal.
        square = scale**2 * rng.chisquare(dimension, count) / dimension
        change = rng.normal(-square / 2, np.sqrt(square))
        noisy = change + noise.sample(count, rng) - noise.sample(count, rng, stationary=True)
        top, bottom = np.exp(np.minimum([change, noisy], 0))
        values.append(top.mean() / bottom.mean() / bounds.arif(noise, scale))
        errors.append(values[-1] * np.std(top / top.mean() - bottom / bottom.mean()) / count**0.5)
    return Estimate(values, errors)


@DIFFUSION.claim("arif-small-steps", "Section 3.6", about(1, 1e-5, "a remainder of order l"))
def small_step_arif_over_lrif2() -> list[float]:
    """As the step l shrinks, aRIF tends to lRIF₂.

    Their ratio at l = 0.000001, for σ = 0.5, 1.2 and 2.
    """
    return [bounds.arif(s, 1e-6) / bounds.lrif2(GaussianNoise(s)) for s in (0.5, 1.2, 2)]


@DIFFUSION.claim(
    "arif-large-steps",
    ASYMPTOTIC,
    printed(0.68, 2),
    Erratum(
        "Ψ is the limit of aRCT. That of aRIF is exp(σ²/4), with no division by σ².",
        about(math.e, 1e-4, "a remainder of order 1/l²"),
        lambda: math.exp(special.log_ndtr(-500) - special.log_ndtr(-math.sqrt(8 + 1000**2) / 2)),
    ),
)
def large_step_arif() -> float:
    """As the step l grows, aRIF tends to Ψ(σ) = exp(σ²/4)/σ².

    aRIF at σ = 2 and l = 1000. The second route is the printed ratio of normal tails, in logs.
    """
    return bounds.arif(2, 1000)


@DIFFUSION.claim("psi-sigma", ASYMPTOTIC, printed(2.00, 2))
def minimiser_of_psi() -> float:
    """In the diffusion limit with very large steps, the cost Ψ is least at σ = 2.

    Numerical minimisation of aRCT for an infinite l.
    """
    return bounds.minimise(bounds.arif, math.inf).sigma


@DIFFUSION.claim("psi-1.68", ASYMPTOTIC, printed(0.72, 2), sigma=1.68)
@DIFFUSION.claim("psi-2", ASYMPTOTIC, printed(0.68, 2), sigma=2)
def psi(sigma: float) -> float:
    """In the diffusion limit with very large steps, the cost Ψ at σ = {sigma} is {paper:.2f}.

    aRCT for an infinite l.
    """
    return float(bounds.computing_time(bounds.arif, sigma, math.inf))


@DIFFUSION.claim("arct-minima", ASYMPTOTIC, within(1.68, 2, 0.005, "the paper's rounding"))
def minimisers_of_arct() -> list[float]:
    """Whatever the step, the diffusion limit's cost aRCT is least at a σ between 1.68 and 2.

    Its minimisers for l = 0.5, 1, 2.5 and 10, as in the supplement's figure.
    """
    return [bounds.minimise(bounds.arif, scale).sigma for scale in (0.5, 1, 2.5, 10)]


def printed_lag_formula_by_matrices() -> float:
    pi, rho, kernel = second.noise_chain(1.0)
    law, ahead = pi * rho / (pi @ rho), kernel @ (1 / rho)
    return (law @ ahead / (pi @ rho)) / (law @ (ahead / rho))


@NUMERICAL.claim(
    "lag-formula",
    PROCEDURES,
    about(1, 1e-3, "the error of the grid"),
    Erratum(
        "That line must integrate over π_z, as the recipe after it does. As printed, it makes "
        "every autocorrelation zero.",
        about(0.9170, 2e-4, "our rounding, and the second route's grid"),
        printed_lag_formula_by_matrices,
    ),
)
def printed_lag_formula() -> float:
    """In the last line of its formula, the lag-n moment of 1/ρ_z is an integral over the jump
    chain's stationary law.

    The formula's last line over its first, for σ = 1 and n = 1. The second route uses dense
    matrices on a grid.
    """
    noise = GaussianNoise(1)
    mean = 1 / noise.acceptance
    variance = noise.mean_holding_time * mean - mean**2
    return mean**2 / (mean**2 + noise.jump_autocorrelation(1) * variance)


@NUMERICAL.claim("lag-recipe", PROCEDURES, about([0, 0, 0], 0.01, "a correlation's second decimal"))
def walkers_error() -> Estimate:
    """Walkers started from π_z estimate the noise's autocorrelations.

    The estimates from 600,000 walkers, less the library's values, at lags 1 to 3 for σ = 1.
    """
    noise = GaussianNoise(1)
    estimates, errors = jump_autocorrelations(noise, 3, 600_000, seed=1)
    return Estimate(estimates - [noise.jump_autocorrelation(lag) for lag in (1, 2, 3)], errors)


@NUMERICAL.claim("lags-decay", PROCEDURES, at_most(0.001, 0, 'we read "quickly" as in ten lags'))
def autocorrelation_at_lag_10() -> float:
    """The noise's autocorrelations fall quickly to zero, for every σ.

    The largest at lag 10, for σ from 0.25 to 3.
    """
    return max(GaussianNoise(s).jump_autocorrelation(10) for s in np.linspace(0.25, 3, 12))


@NUMERICAL.claim("lags-sum", PROCEDURES, about(0, 1e-9, "floating-point rounding"))
def summed_lags_error() -> float:
    """Summing the noise's autocorrelations gives its jump inefficiency.

    The largest gap between 60 lags of a dense matrix and the library's value, which sums none,
    for σ = 0.5, 1.2 and 2.
    """
    gaps = []
    for sigma in (0.5, 1.2, 2):
        noise = GaussianNoise(sigma).discretise(100)
        chain = noise_chain(noise)
        lags = chain.jump_chain().autocorrelations(1 / chain.acceptance, 60)
        gaps.append(abs(2 * lags.sum() - 1 - noise.jump_inefficiency))
    return max(gaps)


TOPICS = (DIFFUSION, NUMERICAL)
