"""A particle whose state or weight is NaN has weight zero, so no result depends on N for it."""

import math
import re

import numpy as np
import pytest
from scipy import special, stats

import pmlib
from pmlib import logpdf
from pmlib.filters.health import nan_warnings
from pmlib.filters.likelihood import make_likelihood

pytestmark = pytest.mark.filterwarnings("ignore:.*are NaN", "ignore:.*gave NaN")
PRIORS = {"a": stats.uniform(0, 1)}
Y = np.array([1.2, 0.7, 0.3, 0.9, 1.4, 0.5, 0.2, 0.6, 1.1, 0.4])


def diffuse(theta, x, u):
    return x + theta.a * math.sqrt(x) * u[0]


DIFFUSION = pmlib.Model(
    PRIORS,
    lambda theta, u: 1.0,
    diffuse,
    lambda theta, x, y: logpdf.normal(y, x, 0.3),
    observe=lambda theta, x, rng: rng.normal(x, 0.3),
)


def by_quadrature(a, y=Y):
    """A filter on a grid. A state below zero can be observed, but it has no future."""
    edges = np.linspace(-2, 4, 601)
    x = (edges[1:] + edges[:-1]) / 2
    moves = np.diff(special.ndtr((edges - x[x > 0, None]) / (a * np.sqrt(x[x > 0, None]))))
    mass = np.diff(special.ndtr((edges - 1) / a))
    for t, seen in enumerate(y):
        mass = mass[x > 0] @ moves if t else mass
        mass = mass * (1 if np.isnan(seen) else stats.norm.pdf(seen, x, 0.3))
    return mass.sum()


def assert_mean(values, truth):
    assert abs(np.mean(values) - truth) < 4 * stats.sem(values) < 0.05 * abs(truth)


@pytest.mark.parametrize("particles", [10, 100])
@pytest.mark.parametrize("missing", [[], [3, 4, 8, 9]])
def test_the_estimate_is_unbiased(particles, missing):
    y = np.where(np.isin(np.arange(10), missing), np.nan, Y)
    options = dict(particles=particles, replicates=200_000 // particles, workers=1)
    logs = pmlib.log_likelihood(DIFFUSION, {"a": 0.7}, y, **options)
    assert_mean(np.exp(logs), by_quadrature(0.7, y))


def test_the_correlated_filter_is_unbiased():
    y, rng = np.where(np.arange(10) % 3 == 0, np.nan, Y), np.random.default_rng(0)
    estimate = make_likelihood(DIFFUSION, y).correlated(50, 0.0)
    logs = [estimate(np.array([0.7]), key) for key in rng.integers(2**62, size=4000).tolist()]
    assert_mean(np.exp(logs), by_quadrature(0.7, y))


@pytest.fixture(scope="module")
def posterior_mean():
    grid = (np.arange(50) + 0.5) / 50
    return np.average(grid, weights=[by_quadrature(a) for a in grid])


@pytest.mark.parametrize("particles", [10, 100, 1000])
def test_the_posterior_does_not_depend_on_n(particles, posterior_mean):
    run = pmlib.pmmh(DIFFUSION, Y, particles=particles, iterations=6000, chains=2, workers=1)
    mean, error = run.summary().loc["a", ["mean", "mcse"]]
    print(f"N = {particles}: {mean:.4f} ± {error:.4f}; quadrature {posterior_mean:.4f}")
    assert posterior_mean == pytest.approx(0.29, abs=0.005)
    assert abs(mean - posterior_mean) < 4 * error < 0.04


def half_lost(theta, x, u):
    """The weight does not look at the state, and the next step forgets it."""
    return math.sqrt(u[0])


def flat(theta, x, y):
    return 0.0


HALF = pmlib.Model(
    PRIORS,
    lambda theta, u: 0.0,
    half_lost,
    flat,
    observe=lambda theta, x, rng: theta.a,
    methods={"first": pmlib.Method(half_lost, flat, weigh_first=True)},
)
GAPPY = [0, np.nan, 0, np.nan]
ROOT_MEAN = stats.halfnorm.expect(np.sqrt)


@pytest.mark.parametrize("method", HALF.methods)
def test_a_nan_state_is_lost_even_if_nothing_looks_at_it(method):
    call = dict(model=HALF, theta={"a": 0.5}, y=GAPPY, method=method)
    cause = (
        r"(49|50)% of the .* step \(half_lost\), line \d+, at y\[0\] = 0: math.sqrt cannot take -"
    )
    with pytest.warns(UserWarning, match=cause) as caught:
        assert_mean(np.exp(pmlib.log_likelihood(**call, particles=101, replicates=4000)), 1 / 16)
    assert caught[0].filename == __file__
    with pytest.warns(UserWarning, match=cause):
        mean, _ = pmlib.filter_states(**call, particles=20_000)
    np.testing.assert_allclose(mean, ROOT_MEAN, atol=0.02)
    with pytest.warns(UserWarning, match=cause):
        paths = pmlib.sample_paths(**call, particles=101, paths=2000)
    np.testing.assert_allclose(paths.mean(axis=0), ROOT_MEAN, atol=0.035)
    assert np.array_equal(paths, pmlib.sample_paths(**call, particles=101, paths=2000, workers=3))


def test_a_forecast_replaces_the_paths_that_fail():
    draws = {"a": np.linspace(0.1, 0.9, 1000)}
    with pytest.warns(UserWarning, match=r"7\d% of the simulated paths.*at time [45]: math.sqrt"):
        (y, states), theta = pmlib.forecast(
            HALF, draws, GAPPY, 2, particles=50, paths=1000, return_theta=True
        )
    np.testing.assert_allclose(states.mean(axis=0), ROOT_MEAN, atol=0.1)
    assert np.array_equal(y[:, 0], theta["a"])


def test_a_whole_number_with_no_value_loses_only_its_particle():
    table = np.array([2.0, 2.0])
    model = pmlib.Model(
        PRIORS, lambda theta, u: 0, lambda theta, x, u: table[int(0 * u[0] ** 0.5)], flat
    )
    logs = pmlib.log_likelihood(model, {"a": 0.5}, [0, 0], particles=40, replicates=2000)
    assert_mean(np.exp(logs), 1 / 4)


def test_the_samplers_warning_has_the_share_and_the_cause():
    likelihood = make_likelihood(DIFFUSION, Y)
    (text,) = nan_warnings(likelihood, np.array([[0.3], [0.9]]), 500, seed=0)
    line = diffuse.__code__.co_firstlineno + 1
    assert re.match(
        rf"[\d.]+% of .*step \(diffuse\), line {line}, at y\[\d\] = .*cannot take -", text
    )
    assert nan_warnings(likelihood, np.array([[0.1]]), 500, seed=0) == []


def test_a_collapse_is_named():
    """Wood's Ricker model, on a series in which a count of 441 is all but out of reach."""

    def step(theta, x, u):
        return theta.log_r + x - math.exp(x) + 0.3 * u[0]

    ricker = pmlib.Model(
        {"log_r": stats.norm(4, 1)},
        lambda theta, u: 0.0,
        step,
        lambda theta, x, y: logpdf.poisson(y, 10 * math.exp(x)),
        observe=lambda theta, x, rng: rng.poisson(10 * math.exp(x)),
    )
    rng, x, y = np.random.default_rng(2010), 0.0, []
    for _ in range(100):
        x = 3.8 + x - math.exp(x) + 0.3 * rng.normal()
        y.append(rng.poisson(10 * math.exp(x)))
    call, named = (ricker, {"log_r": 3.8}, y), rf"collapses to one .* y\[{y.index(441)}\] = 441"
    with pytest.warns(UserWarning, match=named):
        pmlib.filter_states(*call)
    with pytest.warns(UserWarning, match=named):
        pmlib.sample_paths(*call, paths=20)
    with pytest.warns(UserWarning, match=named):
        pmlib.forecast(*call, 3, paths=20)
    with pytest.raises(UserWarning, match=rf"y\[{y.index(441)}\] = 441.*guided filter"):
        # The warning, which is an error here, comes before the chains start.
        pmlib.sample(ricker, y, max_iterations=300)
    ordinary = ricker.simulate({"log_r": 3.8}, 100)
    pmlib.filter_states(ricker, {"log_r": 3.8}, ordinary)


def test_collapses_do_not_set_the_n_that_sample_reports():
    priors = {"log_r": stats.uniform(2, 3), "s": stats.uniform(0.05, 0.95)}
    ricker = pmlib.Model(
        priors,
        lambda theta, u: 0.0,
        lambda theta, x, u: theta.log_r + x - math.exp(x) + theta.s * u[0],
        lambda theta, x, y: logpdf.poisson(y, 10 * math.exp(x)),
        observe=lambda theta, x, rng: rng.poisson(10 * math.exp(x)),
    )
    y = ricker.simulate(theta := {"log_r": 3.8, "s": 0.3}, 100)
    short = dict(particles=800, start=theta, chains=2, warmup=300, iterations=300)
    run = pmlib.sample(ricker, y, start=pmlib.pmmh(ricker, y, **short), effective_size=400)
    assert run.converged and run.particles < 2000 and "50,000" not in run.choices
