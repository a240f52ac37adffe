"""`tune`: find the number of particles that gives the log-likelihood estimate a chosen noise."""

import math
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from html import escape

import numpy as np

from pmlib.filters.by_time import blame, huge_n_warnings
from pmlib.filters.estimators import UsersEstimator
from pmlib.filters.likelihood import MAX_PARTICLES, MAX_REPLICATES, NO_CORRELATION, make_likelihood
from pmlib.inference.results.run import Run
from pmlib.inference.tuning.correlated import choose_correlation
from pmlib.inference.tuning.noise import CORRELATED_SIGMA, SIGMA, sample_sd, sd_interval
from pmlib.inference.tuning.survey import FIRST_PARTICLES, MAX_GROWTH, MAX_ROUNDS, survey_run
from pmlib.models.inputs import as_mapping
from pmlib.models.model import Model
from pmlib.support.checks import between, whole_number
from pmlib.support.seeds import draw_keys, generator
from pmlib.theory import DiscreteNoise, bounds
from pmlib.theory.tails import tail_warning

ROUGH_REPLICATES = 64  # give σ to about 10%, which is enough until N is near
HOPELESS_PARTICLES = 10_000  # a filter that always fails with this many is taken to be broken


class Hopeless(ValueError):
    """No number of particles that can be afforded will do."""


@dataclass(frozen=True, repr=False, eq=False)
class Tuning:
    """What `tune` returns.

    Attributes
    ----------
    particles
        The number of particles to use.
    sigma, sigma_interval
        The noise measured there on fresh replicates, and a 95% interval for it. For the
        correlated sampler it is the spread of the log-likelihood ratio.
    correlation
        The value to pass to `pmmh`; 0 for the plain sampler.
    noise : DiscreteNoise or None
        The measured law of the noise, for `pmlib.bounds`; None for the correlated sampler.
    sigma_range, drivers
        If a run was given: the 5% and 95% points of the plain sampler's σ over its draws, and the
        parameters that it changes with, strongest first. `sigma` is then that of a typical draw.
    """

    particles: int
    sigma: float
    sigma_interval: tuple[float, float]
    correlation: float = 0.0
    noise: DiscreteNoise | None = None
    sigma_range: tuple[float, float] | None = None
    drivers: tuple[str, ...] = ()

    def __repr__(self) -> str:
        low, high = self.sigma_interval
        measured = f"{self.sigma:.2f} (95% interval {low:.2f} to {high:.2f})"
        if self.noise is None:
            return (
                f"N = {self.particles} particles with correlation {self.correlation:.4g} "
                f"give a log-likelihood ratio with spread {measured}."
            )
        if self.sigma_range:
            drivers = ", ".join(self.drivers) or "no one parameter"
            return (
                f"N = {self.particles} particles are safe wherever this run has been.\n"
                f"They give sigma = {measured} at a typical draw,\n"
                "and from {:.1f} to {:.1f} over 90% of the draws.\n".format(*self.sigma_range)
                + f"The noise changes with {drivers}."
            )
        return (
            f"N = {self.particles} particles give sigma = {measured}.\n"
            "The noise multiplies the iterations that you need by at most\n"
            f"  {bounds.urif2(self.noise, 1):.1f} for a perfect proposal (the bound uRIF2), and\n"
            f"  {bounds.urif4(self.noise, math.inf):.1f} for a very slow one (the bound uRIF4)."
        )

    def _repr_html_(self) -> str:
        return f"<pre>{escape(repr(self))}</pre>"


def tune(
    model: Model | UsersEstimator,
    theta: Mapping[str, float] | Run,
    y: object,
    *,
    sigma: float | None = None,
    correlated: bool = False,
    replicates: int = 1000,
    method: str | None = None,
    resampling: str = "systematic",
    workers: int | None = None,
    seed: int = 0,
) -> Tuning:
    """Find the number of particles at which the log-likelihood estimate has noise `sigma`.

    It warns if the target cannot be met to within 10%, if some estimates are zero, or if the
    noise has so heavy a tail that its standard deviation is a poor guide. If a few observations
    call for a huge N, it names them.

    Parameters
    ----------
    model, y, resampling, workers, seed
        As in `log_likelihood`.
    theta
        A pilot `Run`, or one value of the parameters. With a run, the noise is measured across
        its draws, and N makes the mean of exp(σ²), the cost of a stay, what it is at `sigma`. That
        is safer than tuning at the run's `mean`, which is often an unusually quiet place.
    method
        One of `model.methods`. The default is the run's filter, or else "bootstrap".
    sigma
        The target standard deviation: by default 1.2, or 1.4 if `correlated`.
    correlated
        Tune the correlated sampler: both the particles and the correlation.
    replicates
        Filter runs for each careful measurement. Tuning takes three or four times as many.
    """
    run = theta if isinstance(theta, Run) else None
    point = theta.mean if isinstance(theta, Run) else as_mapping("theta", theta)
    if method is None:
        method = run.method if run and run.particles and isinstance(model, Model) else "bootstrap"
    likelihood = make_likelihood(model, y, method, resampling, list(point))
    values, workers = likelihood.values(point), likelihood.workers(workers)
    default = CORRELATED_SIGMA if correlated else SIGMA
    target = between("sigma", default if sigma is None else sigma, 0, math.inf)
    replicates = whole_number("replicates", replicates, low=20, high=MAX_REPLICATES)
    rng = generator(seed)
    if likelihood.is_exact:
        raise ValueError("method='exact' has no noise and no particles to tune")

    def measure(particles: int, count: int) -> np.ndarray:
        estimates = likelihood.replicate(values, particles, draw_keys(rng, count), workers)
        if not (estimates < math.inf).all():
            raise ValueError(
                "the model gives NaN or overflows at this theta, so it cannot be tuned"
            )
        return estimates

    def search(count: int) -> tuple[int, list[str]]:
        try:
            return _search(measure, target, count)
        except Hopeless as error:
            raise ValueError(f"{error}{blame(likelihood, values, workers)}") from None

    if correlated and not likelihood.can_correlate:
        raise ValueError(NO_CORRELATION)
    correlation, survey = 0.0, None
    messages: list[str] = []
    if run:
        survey = survey_run(likelihood, run, target, replicates, workers, rng)
        values, messages = survey.demanding if correlated else survey.typical, survey.warnings
    if correlated:
        plain = search(ROUGH_REPLICATES)[0]
        particles, correlation, estimates = choose_correlation(
            likelihood, values, target, plain, replicates, rng
        )
    else:
        particles, messages = (survey.particles, messages) if survey else search(replicates)
        estimates = measure(particles, replicates)  # fresh, as the search favours lucky ones
    found, interval = sample_sd(estimates), sd_interval(estimates)
    noise = None if correlated else DiscreteNoise.from_estimates(estimates)

    if not correlated and (heavy_tail := tail_warning(estimates)):
        messages.append(heavy_tail)
    if failed := int(np.isinf(estimates).sum()):
        messages.append(f"{failed} of {replicates} estimates failed (zero), so sigma is infinite")
    elif (
        (correlated or not run)
        and abs(found / target - 1) > 0.1
        and not interval[0] < target < interval[1]
    ):
        messages.append(
            f"the nearest that tune came to sigma = {target:g} is {found:.2f}, at N = {particles}"
        )
    for text in messages + huge_n_warnings(likelihood, values, particles, workers):
        warnings.warn(text, stacklevel=2)
    across = (survey.sigma_range(particles), survey.drivers) if survey else ()
    return Tuning(particles, found, interval, correlation, noise, *across)


def _search(
    measure: Callable[[int, int], np.ndarray], target: float, replicates: int
) -> tuple[int, list[str]]:
    """Step towards the target along the measured slope of log σ against log N.

    The slope is -1/2 in theory, but is often steeper for small N, and flatter when an outlier
    dominates. Measurements are rough until one comes near.
    """
    particles, count, floor = FIRST_PARTICLES, min(ROUGH_REPLICATES, replicates), 1
    seen: list[tuple[float, float, float]] = []  # log N, log σ, its weight
    messages: list[str] = []
    for _ in range(MAX_ROUNDS):
        estimates = measure(particles, count)
        sigma = sample_sd(estimates)
        if sigma == 0:
            return floor, messages
        if sigma == math.inf:
            failed = np.isinf(estimates).mean()
            if particles >= HOPELESS_PARTICLES:
                raise Hopeless(
                    f"the filter fails at this theta: with {particles:,} particles {failed:.0%} of "
                    "its estimates are zero. Check theta, the data and the model's log_density"
                )
            messages = [f"with {particles} particles the filter failed in {failed:.1%} of runs"]
            floor = particles = particles * (MAX_GROWTH if failed > 0.5 else 2)
            continue

        seen.append((math.log(particles), math.log(sigma), math.sqrt(count)))
        miss = math.log(sigma / target)
        wanted = particles * math.exp(min(miss / _steepness(seen), 50))
        if wanted > MAX_PARTICLES and particles >= HOPELESS_PARTICLES:
            raise Hopeless(
                f"sigma is {sigma:.3g} with {particles:,} particles, and reaching {target:g} would "
                f"take over {MAX_PARTICLES:,}: look for an outlier, or a theta far from the data"
            )
        nearest = max(floor, round(np.clip(wanted, particles / MAX_GROWTH, particles * MAX_GROWTH)))
        if count == replicates and (abs(miss) < 0.08 or nearest == particles):
            return nearest, messages
        if abs(miss) < 0.25 or nearest == particles:
            count = replicates
        particles = min(nearest, MAX_PARTICLES)
    return particles, messages


def _steepness(seen: list[tuple[float, float, float]]) -> float:
    """Minus the slope of log σ against log N, fitted mostly to the points near the latest."""
    log_n, log_sigma, weights = np.array(seen).T
    if np.ptp(log_n) < 0.5:
        return 0.5
    weights = weights / (1 + np.abs(log_n - log_n[-1]))
    return float(np.clip(-np.polyfit(log_n, log_sigma, 1, w=weights)[0], 0.1, 2))
