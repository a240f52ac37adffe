"""Today's filters and sampler, run on small cases whose answers are known exactly.

The other claims about them read stored runs, which a broken library would leave as they are. The
answers here come from normal densities and quadrature, and from nothing in pmlib.
"""

from typing import Any

import numpy as np
from scipy import stats

import pmlib
from pmlib.models import AR1PlusNoise, TwoFactorSV
from pmlib.paper.claims.band import ZERO, Estimate, about
from pmlib.paper.claims.claim import Topic
from pmlib.paper.claims.measures import batch_mean, mean_of, together
from pmlib.paper.claims.readings import SAME_POSTERIOR

FILTERS = Topic("The filters, run live", "particle-filters", ours=True, live=True)
SAMPLER = Topic("The sampler, run live", "noisy-likelihood", ours=True, live=True)
PLACE = "pmlib"
UNBIASED = about(1, 0.02, "2% of the likelihood")
THETA, NOISE_VARIANCE = {"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}, 2.0
Y = np.array([1.4, -0.3, 0.9, 2.1])
MU_PRIOR = stats.gamma(2)  # skewed and bounded, so that the prior and its Jacobian both matter


def state_covariance(theta: dict[str, float], length: int) -> np.ndarray:
    times = np.arange(length)
    return theta["sigma_x"] ** 2 * theta["phi"] ** np.abs(times - times[:, None])


def ar1_log_likelihood(theta: dict[str, float], y: np.ndarray) -> float:
    covariance = state_covariance(theta, len(y)) + NOISE_VARIANCE * np.eye(len(y))
    return float(stats.multivariate_normal.logpdf(y - theta["mu"], cov=covariance))


def mean_ratio(exact: float, *case: Any, replicates: int = 40_000, **options: Any) -> Estimate:
    """The mean of a filter's estimates, over the exact likelihood."""
    logs = pmlib.log_likelihood(*case, replicates=replicates, workers=1, seed=1, **options)
    return mean_of(np.exp(logs - exact))


@FILTERS.claim("live-kalman", PLACE, ZERO)
def kalman_error() -> float:
    """The Kalman filter gives the likelihood of AR(1) plus noise.

    Its log-likelihood for four observations, less the log of their joint normal density.
    """
    (kalman,) = pmlib.log_likelihood(AR1PlusNoise(NOISE_VARIANCE), THETA, Y, method="exact")
    return kalman - ar1_log_likelihood(THETA, Y)


@FILTERS.claim("live-ar1", PLACE, UNBIASED)
def ar1_mean_ratios() -> Estimate:
    """The bootstrap and fully adapted filters are unbiased for AR(1) plus noise.

    The mean of 40,000 estimates with three particles, over the joint normal density of four
    observations.
    """
    case = ar1_log_likelihood(THETA, Y), AR1PlusNoise(NOISE_VARIANCE), THETA, Y
    return together(*(mean_ratio(*case, particles=3, method=m) for m in ("bootstrap", "adapted")))


@FILTERS.claim("live-resampling", PLACE, UNBIASED)
def resampling_mean_ratios() -> Estimate:
    """Systematic, stratified and multinomial resampling each keep the estimate unbiased.

    The mean of 100,000 estimates over the exact likelihood, with two particles and eight
    observations of a state that hardly moves. Only resampling then decides which particle the
    later weights see.
    """
    theta, y = THETA | {"phi": 0.999, "sigma_x": 0.5}, np.full(8, 1.2)
    case = ar1_log_likelihood(theta, y), AR1PlusNoise(NOISE_VARIANCE), theta, y
    schemes = "systematic", "stratified", "multinomial"
    ratios = (mean_ratio(*case, replicates=100_000, particles=2, resampling=s) for s in schemes)
    return together(*ratios)


@FILTERS.claim("live-volatility", PLACE, UNBIASED)
def volatility_mean_ratios() -> Estimate:
    """The volatility model's bootstrap, guided and defensive filters are unbiased.

    With the volatility held constant the returns are independent normals, whatever the leverages.
    The mean of 40,000 estimates with eight particles, over that density of four returns.
    """
    theta = dict(k1=0.5, mu1=0.6, sigma1=1e-9, k2=1.0, beta12=0.2, beta2=0.0, mu_y=0.1)
    theta |= dict(phi1=-0.5, phi2=-0.3)
    exact = stats.norm.logpdf(Y, theta["mu_y"], np.exp(theta["mu1"] / 2)).sum()
    case, methods = (exact, TwoFactorSV(2), theta, Y), ("bootstrap", "guided", "defensive")
    return together(*(mean_ratio(*case, particles=8, method=m) for m in methods))


def mu_posterior() -> tuple[np.ndarray, np.ndarray]:
    """Values of μ on a fine grid, and their posterior probabilities."""
    grid = np.linspace(0, 8, 2001)
    covariance = state_covariance(THETA, len(Y)) + NOISE_VARIANCE * np.eye(len(Y))
    weights = MU_PRIOR.pdf(grid) * stats.multivariate_normal.pdf(Y - grid[:, None], cov=covariance)
    return grid, weights / weights.sum()


def sample_mu(iterations: int, **options: Any) -> pmlib.Run:
    known = {name: THETA[name] for name in ("phi", "sigma_x")}
    options |= dict(priors={"mu": MU_PRIOR}, fixed=known, chains=2, warmup=500, workers=1, seed=1)
    model = AR1PlusNoise(NOISE_VARIANCE)
    return pmlib.pmmh(model, Y, iterations=iterations, progress=False, **options)


OFF_CENTRE = pmlib.Autoregressive([0.5], [[1.5]], 0.5)  # so that its Hastings ratio matters
SAMPLERS: dict[str, dict[str, Any]] = {
    "pseudo-marginal": dict(particles=2),
    "autoregressive": dict(particles=2, proposal=OFF_CENTRE),
    "correlated": dict(particles=3, correlation=0.8),
}


@SAMPLER.claim("live-pmmh", PLACE, SAME_POSTERIOR, kind="pseudo-marginal")
@SAMPLER.claim("live-hastings", PLACE, SAME_POSTERIOR, kind="autoregressive")
@SAMPLER.claim("live-correlated", PLACE, SAME_POSTERIOR, kind="correlated")
def posterior_errors(kind: str) -> Estimate:
    """The {kind} sampler has the exact posterior, with very few particles.

    The errors in the mean and the standard deviation of μ, in posterior standard deviations, for
    AR(1) plus noise with a gamma prior. There are 40,000 draws, and the answer is by quadrature.
    """
    grid, weights = mu_posterior()
    mean = weights @ grid
    sd = np.sqrt(weights @ (grid - mean) ** 2)
    scaled = (sample_mu(20_000, **SAMPLERS[kind]).draws["mu"] - mean) / sd
    return together(batch_mean(scaled), batch_mean((scaled**2 - 1) / 2))


@SAMPLER.claim("live-normals", PLACE, SAME_POSTERIOR)
def kept_normals_error() -> Estimate:
    """The normals that the correlated sampler keeps have the right law.

    With one particle they are a path of the state, and the held estimate is the density of the
    data given that path. The error in the mean of its log over 60,000 draws, in posterior standard
    deviations. Given μ the path is normal, so quadrature gives the answer.
    """
    (grid, weights), prior = mu_posterior(), state_covariance(THETA, len(Y))
    shrink = NOISE_VARIANCE * np.linalg.inv(prior + NOISE_VARIANCE * np.eye(len(Y)))
    # The residuals y - x have these means, a row for each μ, and this covariance.
    means, covariance = (Y - grid[:, None]) @ shrink, prior @ shrink
    squares = (means**2).sum(axis=1) + np.trace(covariance)
    variances = 2 * np.sum(covariance**2) + 4 * (means @ covariance * means).sum(axis=1)
    mean = weights @ squares
    sd = np.sqrt(weights @ (variances + (squares - mean) ** 2))

    held = sample_mu(30_000, particles=1, correlation=0.8).log_likelihood
    held_squares = -NOISE_VARIANCE * (2 * held + len(Y) * np.log(2 * np.pi * NOISE_VARIANCE))
    return batch_mean((mean - held_squares) / sd)


TOPICS = (FILTERS, SAMPLER)
