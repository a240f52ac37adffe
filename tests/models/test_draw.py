"""Each draw is a quantile: against SciPy for |u| ≤ 4, and against mpmath beyond."""

import inspect
import math
from functools import cache

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import special, stats

import pmlib
from pmlib import draw
from pmlib.models.count_quantile import smooth_quantile

mpmath.mp.dps = 40
NAN, INF = math.nan, math.inf
STEP = 1e-7  # a u this near a step of the count may fall on either side of it
central = st.floats(-4, 4)
far = st.floats(4, 37).flatmap(lambda u: st.sampled_from([u, -u]))


def logarithmic(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


means = logarithmic(1e-6, 1e7) | st.floats(0, 150)
trials = logarithmic(1, 1e9).map(round) | st.integers(0, 60)
chances = st.floats(0, 1) | logarithmic(1e-10, 1) | logarithmic(1e-10, 1).map(lambda q: 1 - q)
shapes = logarithmic(0.01, 1e6)


@cache
def step_for(name):
    """A step whose result is the draw, with the covariates as its arguments."""
    law = getattr(draw, name)
    step = {
        1: lambda theta, x, u, now: law(now.covariates[0]),
        2: lambda theta, x, u, now: law(now.covariates[0], now.covariates[1]),
        3: lambda theta, x, u, now: law(now.covariates[0], now.covariates[1], now.covariates[2]),
    }
    drawing = step[len(inspect.signature(law).parameters)]

    def never_lost(theta, x, u, now):
        value = drawing(theta, x, u, now)
        return -1.0 if math.isnan(value) else value

    return never_lost


def in_filter(name, rows):
    rows = np.pad(np.array(rows, float), [(0, 0), (0, 3 - len(rows[0]))])
    parts = lambda theta, u: 0.0, step_for(name), lambda theta, x, y: 0.0
    model = pmlib.Model({"a": stats.norm()}, *parts, covariates=rows)
    paths = pmlib.sample_paths(model, {"a": 0}, np.zeros(len(rows)), particles=8, paths=1)
    return np.where(paths == -1, NAN, paths)[0, :, 0]


def assert_quantile(count, u, at_most, above):
    """P(X < count) < Φ(u) ≤ P(X ≤ count), judged in the tail that u is in."""
    assert count == int(count) >= 0
    if u <= 0:
        assert at_most(count) >= mpmath.ncdf(u - STEP)
        assert count == 0 or at_most(count - 1) <= mpmath.ncdf(u + STEP)
    else:
        assert above(count) <= mpmath.ncdf(-u + STEP)
        assert count == 0 or above(count - 1) >= mpmath.ncdf(-u - STEP)


def tails(log_mass, ratio, top):
    """The two tail sums, in mpmath, from the mass function. `ratio(k)` is P(k + 1) / P(k)."""

    def total(k, direction):
        if not 0 <= k <= top:
            return 0
        first, term, result = mpmath.exp(log_mass(mpmath.mpf(k))), 1.0, 1.0
        while term > 1e-14 * result and 0 <= k + direction <= top:
            term *= ratio(k) if direction > 0 else 1 / ratio(k - 1)
            k, result = k + direction, result + term
        return first * result

    return (lambda k: total(k, -1)), (lambda k: total(k + 1, 1))


@settings(max_examples=600)
@given(central, means)
def test_poisson_against_scipy(u, mean):
    law = stats.poisson(mean)
    assert_quantile(draw.poisson(u, mean), u, law.cdf, law.sf)


@settings(max_examples=600)
@given(central, trials, chances)
def test_binomial_against_scipy(u, n, p):
    p = 0.0 if p < 1e-200 else p  # which SciPy cannot take
    law = stats.binom(n, p)
    assert_quantile(draw.binomial(u, n, p), u, law.cdf, law.sf)


@given(far, logarithmic(1e-6, 1e7))
def test_poisson_in_the_tails(u, mean):
    def log_mass(k):
        return k * mpmath.log(mean) - mean - mpmath.loggamma(k + 1)

    assert_quantile(draw.poisson(u, mean), u, *tails(log_mass, lambda k: mean / (k + 1), INF))


@given(far, trials, chances.filter(lambda p: 1e-12 < p < 1))
def test_binomial_in_the_tails(u, n, p):
    def log_mass(k):
        ways = mpmath.loggamma(n + 1) - mpmath.loggamma(k + 1) - mpmath.loggamma(n - k + 1)
        return ways + k * mpmath.log(p) + (n - k) * mpmath.log1p(-p)

    sums = tails(log_mass, lambda k: (n - k) * p / ((k + 1) * (1 - p)), n)
    assert_quantile(draw.binomial(u, n, p), u, *sums)


@pytest.mark.parametrize("p", [0, 0.01, 0.2, 0.5])
def test_the_guess_keeps_its_error_bound_at_every_step(p):
    """Random inputs seldom fall near a step, which is the only place where a guess can be wrong."""
    for n in np.unique(np.geomspace(2 / max(p * (1 - p), 1e-3), 1e4 / max(p, 1e-3), 80).round()):
        law, mean = (stats.binom(n, p), n * p) if p else (stats.poisson(n / 1000), n / 1000)
        variance = law.var()
        k = np.unique(np.round(mean + np.linspace(-30, 30, 400) * variance**0.5).clip(0))
        steps = np.where(k < mean, special.ndtri(law.cdf(k)), -special.ndtri(law.sf(k)))
        for count, u in zip(k, steps, strict=True):
            if variance >= 2 and u * u <= (3.0 if u > 0 else 1.2) * variance:
                value, error = smooth_quantile(u, mean, p)
                assert abs(value - (count + 1)) < error + 1e-9


@settings(max_examples=600)
@given(central, shapes, logarithmic(1e-3, 1e3))
def test_gamma_against_scipy(u, shape, scale):
    law, tail = stats.gamma(shape, scale=scale), special.ndtr(-abs(u))
    expected = law.isf(tail) if u > 0 else law.ppf(tail)
    assert draw.gamma(u, shape, scale) == pytest.approx(expected, rel=1e-6, abs=1e-290)


GRID_OF_SHAPES = [*np.geomspace(1e-4, 1e5, 28), 0.355, 3.9, 4, math.nextafter(4, 5), 4.5]


@pytest.mark.parametrize("shape", GRID_OF_SHAPES[::4] + GRID_OF_SHAPES[-4:])
def test_gamma_polynomials_against_mpmath(shape):
    """They are made from SciPy's quantiles, so SciPy is no independent judge of them."""
    for u in np.linspace(-5, 5, 21):
        if (x := mpmath.mpf(draw.gamma(u, shape, 1))) > 1e-300:
            height = mpmath.exp(shape * mpmath.log(x) - x - mpmath.loggamma(shape))  # of log x
            below = height / shape * mpmath.hyp1f1(1, shape + 1, x, maxterms=10**6)
            assert abs(below - mpmath.ncdf(u)) / height < 3e-9


def test_compiled_gamma_rises_with_u_and_with_the_shape_across_its_seams():
    seams = [edge + step for edge in (-5, 5) for step in (-1e-7, 1e-7)]
    u, shape = np.sort([*np.linspace(-6, 6, 601), *seams]), np.sort([*GRID_OF_SHAPES, 4 + 1e-6])
    shape = shape[shape != math.nextafter(4, 5)]
    rows = [(normal, each, 1) for each in shape for normal in u]
    x = in_filter("gamma", rows).reshape(len(shape), len(u))
    assert ((np.diff(x, axis=1) > 0) | (x[:, :-1] < 1e-300)).all()
    assert ((np.diff(x, axis=0) > 0) | (x[:-1] < 1e-300)).all()


def test_a_count_is_taken_for_zero_only_if_it_is():
    for u in np.linspace(-1, 4, 501):
        mean = special.ndtr(-u) * (1 + 1e-9)  # for one trial, just too much
        assert draw.binomial(u, 1, mean) == 1


@given(far, shapes)
def test_gamma_in_the_tails(u, shape):
    def tail(x):
        x = mpmath.mpf(x)
        if u > 0 and shape < 1000:
            return mpmath.gammainc(shape, x, INF, regularized=True)
        height = mpmath.exp(shape * mpmath.log(x) - x - mpmath.loggamma(shape))
        if u < 0:
            return height / shape * mpmath.hyp1f1(1, shape + 1, x, maxterms=10**6)
        rate = x - shape  # at which the density of log x falls
        fall = lambda s: mpmath.exp(shape * s / rate - x * mpmath.expm1(s / rate))  # noqa: E731
        return height * mpmath.quad(fall, [0, 5, 50]) / rate

    x, wanted = draw.gamma(u, shape, 1), mpmath.ncdf(-abs(u))
    if x < 1e-300:
        assert tail(1e-300) > wanted
    else:
        low, high = sorted([tail(x * (1 - 1e-6)), tail(x * (1 + 1e-6))])
        assert low < wanted < high


@given(central | far, logarithmic(1e-6, 1e6))
def test_uniform_and_exponential(u, rate):
    assert draw.uniform(u) == pytest.approx(float(mpmath.ncdf(u)), rel=1e-11, abs=0)
    wait = -mpmath.log(mpmath.ncdf(-u)) if u > 0 else -mpmath.log1p(-mpmath.ncdf(u))
    assert draw.exponential(u, rate) == pytest.approx(float(wait / rate), rel=1e-11, abs=1e-300)


@pytest.mark.parametrize("name", draw.__all__)
def test_compiled_draws_equal_those_of_python(name):
    rng, count = np.random.default_rng(0), 4000
    u = rng.normal(size=count) * rng.choice([1, 1, 3, 12], count)
    wide, p = 10 ** rng.uniform(-2, 7, count), rng.choice([0, 1, *rng.random(30) ** 4, 0.9], count)
    columns = {
        "uniform": [u],
        "exponential": [u, wide],
        "gamma": [u, wide / 10, p + 0.1],
        "poisson": [u, wide * (p > 0)],
        "binomial": [u, np.floor(wide ** (9 / 7)), p],
    }
    rows = np.transpose(columns[name]).tolist()
    expected = [getattr(draw, name)(*row) for row in rows]
    exact = name in ("poisson", "binomial")
    np.testing.assert_allclose(in_filter(name, rows), expected, 0 if exact else 1e-9, 1e-300)


INVALID = {
    "exponential": [(0, 0), (0, -1)],
    "gamma": [(0, 0, 1), (0, -1, 1), (0, 1, 0), (0, 1, -1)],
    "poisson": [(0, -1e-9), (5, -1e12)],
    "binomial": [(0, 2.5, 0.5), (0, -1, 0.5), (0, 9, -0.1), (0, 9, 1.1), (0, 0, 2), (0, -4, -0.5)],
}


@pytest.mark.parametrize("name", INVALID)
def test_invalid_arguments_give_nan(name):
    law, valid = getattr(draw, name), [0.3, 4, 0.5][: len(INVALID[name][0])]
    assert all(math.isnan(law(*row)) for row in INVALID[name])
    assert np.isnan(in_filter(name, INVALID[name])).all()
    for k in range(len(valid)):
        for bad in [NAN, INF, -INF] if k else [NAN]:
            assert math.isnan(law(*valid[:k], bad, *valid[k + 1 :]))


def test_edges_and_huge_means():
    for u in (-INF, -9, 0, 9, INF):
        assert draw.poisson(u, 0) == draw.binomial(u, 0, 0.3) == draw.binomial(u, 7, 0) == 0
        assert draw.binomial(u, 7, 1) == 7
        assert draw.poisson(u, 1e18) == pytest.approx(1e18, rel=1e-7)
    assert draw.poisson(0, 800) == 800
    assert type(draw.binomial(0, 10, 0.5)) is float
