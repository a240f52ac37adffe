"""The evidence, against closed forms and quadrature."""

import math

import numpy as np
import pytest
from scipy import integrate, special, stats

import pmlib
from pmlib.filters.likelihood import make_likelihood
from pmlib.inference.automatic.evidence import log_mean, pareto_shape
from pmlib.models import AR1PlusNoise


def noise(rng, particles):
    return math.sqrt(20 / particles) * rng.normal() - 10 / particles


def log_normal(x, mean, sd):
    return -0.5 * ((x - mean) / sd) ** 2 - math.log(sd * math.sqrt(2 * math.pi))


def observed_directly(theta, y, particles, rng):
    return sum(log_normal(y, value, 0.5) for value in theta.values()) + noise(rng, particles)


def assert_right(run, expected, error=0.05):
    assert 0 < run.log_evidence_error < error
    assert abs(run.log_evidence - expected) < 4 * run.log_evidence_error


def test_two_modes():
    def likelihood(x):
        return 0.3 * stats.norm.pdf(x, -2, 0.1) + 0.7 * stats.norm.pdf(x, 1, 0.05)

    def estimate(theta, y, particles, rng):
        x = theta["x"]
        parts = math.log(0.3) + log_normal(x, -2, 0.1), math.log(0.7) + log_normal(x, 1, 0.05)
        return np.logaddexp(*parts) + noise(rng, particles)

    prior = stats.t(3, scale=2)
    exact = integrate.quad(lambda x: prior.pdf(x) * likelihood(x), -5, 5, points=[-2, 1])[0]
    run = pmlib.sample(estimate, None, priors={"x": prior})
    assert_right(run, math.log(exact))
    assert f"The log evidence is {run.log_evidence:.3f}" in repr(run)


@pytest.mark.parametrize("chains", [4, 32])
def test_nine_dimensions_with_every_kind_of_support(chains):
    laws = [stats.norm(0, 2), stats.gamma(2), stats.beta(2, 3), stats.weibull_max(2, loc=2)] * 3
    priors = {f"x{k}": law for k, law in enumerate(laws[:9])}
    exact = [law.expect(lambda x: stats.norm.pdf(0.8, x, 0.5)) for law in priors.values()]
    run = pmlib.sample(observed_directly, 0.8, priors=priors, chains=chains, effective_size=400)
    assert_right(run, np.log(exact).sum())


def test_with_fixed_parameters_and_with_correlation():
    model, fixed = AR1PlusNoise(), {"phi": 0.2, "sigma_x": 2.0}
    y = np.tile([0.5, 1.5, -0.25, 1.0, 0.75, 2.0, -0.5], 28)
    kalman = make_likelihood(model, y, "exact").estimator(0)
    grid = np.linspace(-2, 3, 200)
    logs = [kalman(np.array([0.2, mu, 2.0]), 0) for mu in grid] + model.priors["mu"].logpdf(grid)
    exact = special.logsumexp(logs) + math.log(grid[1] - grid[0])
    options = dict(fixed=fixed, effective_size=400, start={"mu": 0.5})
    assert_right(pmlib.sample(model, y, method="exact", **options), exact)
    run = pmlib.sample(model, y, method="bootstrap", **options)
    assert run.correlation > 0
    assert_right(run, exact, error=0.15)


def test_a_log_prior_is_normalised():
    """The likelihood is symmetric, so ordering the two changes nothing; nor does a constant."""
    priors = dict.fromkeys("ab", stats.norm())

    def ordered(theta):
        return 7.0 if theta["a"] < theta["b"] else -math.inf

    run = pmlib.sample(observed_directly, 0.8, priors=priors, log_prior=ordered)
    assert_right(run, 2 * log_normal(0.8, 0, math.sqrt(1.25)))


def test_a_log_prior_that_cannot_be_normalised_gives_nan_and_the_reason(tmp_path):
    options = dict(priors={"a": stats.norm(0, 1e4)}, effective_size=400)
    run = pmlib.sample(
        observed_directly, 0.8, log_prior=lambda theta: -(theta["a"] ** 2), **options
    )
    run.save(tmp_path / "run.npz")
    run = pmlib.Run.load(tmp_path / "run.npz")
    assert run.converged and math.isnan(run.log_evidence) and math.isnan(run.log_evidence_error)
    assert "log_prior could not be normalised" in run.notes[0] and "is NaN, as" in repr(run)


def test_other_runs_have_none():
    options = dict(priors={"a": stats.norm()})
    assert math.isnan(pmlib.pmmh(observed_directly, 0, particles=40, **options).log_evidence)
    with pytest.warns(UserWarning, match="have not converged"):
        run = pmlib.sample(observed_directly, 0, max_iterations=60, **options)
    assert math.isnan(run.log_evidence) and "have not converged" in run.notes[0]


@pytest.mark.parametrize("shape", [0.2, 0.5, 0.9])
def test_the_pareto_shape(shape):
    found = [pareto_shape(stats.pareto(1 / shape).rvs(20_000, seed)) for seed in range(5)]
    assert np.mean(found) == pytest.approx(shape, abs=0.1)


def test_weights_with_a_heavy_tail_are_refused():
    logs = np.random.default_rng(0).standard_exponential(20_000)
    assert log_mean(0.3 * logs).log == pytest.approx(-math.log(0.7), abs=0.02)
    for heavy in (0.9 * logs, 5 * logs, np.full(100, -math.inf)):
        assert math.isnan(log_mean(heavy).log) and log_mean(heavy).problem
