"""The log densities, against SciPy and mpmath, in Python and compiled."""

import math

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import pmlib
from pmlib import logpdf

NAN, INF = math.nan, math.inf
real, count = st.floats(-1e3, 1e3), st.integers(0, 2000)
positive, chance = st.floats(-7, 10).map(math.exp), st.floats(1e-9, 1 - 1e-9)
LAWS = {
    "normal": ((real, real, positive), stats.norm.logpdf),
    "student_t": ((real, positive, real, positive), stats.t.logpdf),
    "gamma": ((positive,) * 3, lambda y, shape, scale: stats.gamma.logpdf(y, shape, 0, scale)),
    "poisson": ((count, positive), stats.poisson.logpmf),
    "binomial": ((count, count, chance), stats.binom.logpmf),
    "negative_binomial": (
        (count, positive, positive),
        lambda y, mean, size: stats.nbinom.logpmf(y, size, size / (size + mean)),
    ),
}
EDGES = {
    "normal": [(0, 0, 0, NAN), (0, 0, -1, NAN), (1, 1, 1, -0.5 * math.log(2 * math.pi))],
    "student_t": [(0, 0, 0, 1, NAN), (0, 1, 0, 0, NAN), (0, 1, 0, 1, -math.log(math.pi))],
    "gamma": [(0, 1, 2, -math.log(2)), (0, 2, 1, -INF), (-1, 1, 1, -INF), (1, 0, 1, NAN)],
    "poisson": [(0, 0, 0), (1, 0, -INF), (-1, 2, -INF), (1.5, 2, -INF), (1, -1, NAN)],
    "binomial": [
        *[(0, 0, 0.3, 0), (0, 5, 0, 0), (5, 5, 1, 0), (1, 5, 0, -INF), (4, 5, 1, -INF)],
        *[(6, 5, 0.5, -INF), (1, 2.5, 0.5, NAN), (1, 2, 1.5, NAN)],
    ],
    "negative_binomial": [(0, 0, 3, 0), (1, 0, 3, -INF), (0.5, 1, 3, -INF), (1, 1, 0, NAN)],
}


@pytest.mark.parametrize("name", LAWS)
@given(data=st.data())
def test_against_scipy(name, data):
    kinds, reference = LAWS[name]
    row = [data.draw(kind) for kind in kinds]
    assert getattr(logpdf, name)(*row) == pytest.approx(reference(*row), rel=1e-7, abs=1e-7)


@pytest.mark.parametrize("name", EDGES)
def test_edges_in_python_and_compiled(name):
    law, rows = getattr(logpdf, name), np.array(EDGES[name], float)
    arguments, expected = rows[:, :-1], rows[:, -1]
    np.testing.assert_allclose([law(*row) for row in arguments.tolist()], expected, atol=1e-12)
    assert math.isnan(law(NAN, *arguments[0, 1:].tolist()))

    def step(theta, x, u, now):
        value = law(*now.covariates)
        return 999.0 if math.isnan(value) else value  # a filter drops a state that is NaN

    parts = lambda theta, u: 0.0, step, lambda theta, x, y: 0.0
    model = pmlib.Model({"a": stats.norm()}, *parts, covariates=arguments)
    paths = pmlib.sample_paths(model, {"a": 0}, np.zeros(len(rows)), particles=8, paths=1)
    np.testing.assert_allclose(np.where(paths == 999, NAN, paths)[0, :, 0], expected, atol=1e-12)


def test_huge_parameters_reach_their_limits():
    poisson = logpdf.poisson(7, 5)
    assert logpdf.negative_binomial(7, 5, 1e15) == pytest.approx(poisson, abs=1e-10)
    assert logpdf.binomial(7, 10**15, 5e-15) == pytest.approx(poisson, abs=1e-10)
    assert logpdf.student_t(2, 1e15, 0, 1) == pytest.approx(logpdf.normal(2, 0, 1), abs=1e-10)
    with mpmath.workdps(40):
        exact = 10**7 * mpmath.log(10**7) - 10**7 - mpmath.loggamma(10**7 + 1)
    assert logpdf.poisson(1e7, 1e7) == pytest.approx(float(exact), abs=1e-6)
