"""Filtered states and sampled paths, against the Kalman filter and smoother in matrix form."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import pmlib
from pmlib.models import AR1PlusNoise

MODEL, THETA = AR1PlusNoise(), {"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}
Y = MODEL.simulate(THETA, 10, seed=2)
Y[[3, 9]] = np.nan


def conditioned(up_to):
    """The mean and covariance of all the states, given the observations before `up_to`."""
    times, seen = np.arange(10), np.flatnonzero(~np.isnan(Y[:up_to]))
    prior = 0.8 ** np.abs(times[:, None] - times)
    gain = prior[:, seen] @ np.linalg.inv(prior[np.ix_(seen, seen)] + 0.5 * np.eye(len(seen)))
    return 0.5 + gain @ (Y[seen] - 0.5), prior - gain @ prior[seen]


@pytest.mark.parametrize("method", ["bootstrap", "adapted"])
def test_filtered_moments(method):
    runs = np.array(
        [
            pmlib.filter_states(MODEL, THETA, Y, particles=5001, method=method, seed=k)
            for k in range(30)
        ]
    )[..., 0]
    moments = [conditioned(t + 1) for t in range(10)]
    expected = np.array([(m[t], c[t, t] ** 0.5) for t, (m, c) in enumerate(moments)]).T
    assert (np.abs(runs.mean(0) - expected) < 4.5 * runs.std(0, ddof=1) / 30**0.5).all()


@pytest.mark.parametrize("method", ["bootstrap", "adapted"])
def test_paths_have_the_smoothing_law(method):
    paths = pmlib.sample_paths(MODEL, THETA, Y, particles=500, paths=3000, method=method)[..., 0]
    mean, covariance = conditioned(10)
    white = np.linalg.solve(np.linalg.cholesky(covariance), (paths - mean).T)
    assert np.abs(white.mean(axis=1)).max() < 4 / 3000**0.5
    assert np.abs(np.cov(white) - np.eye(10)).max() < 4 * (2 / 3000) ** 0.5


def test_paths_follow_the_draws_of_theta_whatever_the_workers():
    theta = {"phi": 0.5, "mu": np.array([[-9.0], [9.0]]), "sigma_x": 1e-3}
    one, many = (
        pmlib.sample_paths(MODEL, theta, Y, particles=9, paths=4, workers=k) for k in (1, 3)
    )
    np.testing.assert_array_equal(one, many)
    np.testing.assert_allclose(one.mean(axis=(1, 2)), [-9, -9, 9, 9], atol=0.02)


def test_refusals():
    with pytest.raises(ValueError, match="particle filter"):
        pmlib.filter_states(MODEL, THETA, Y, method="exact")
    with pytest.raises(ValueError, match="history would take"):
        pmlib.filter_states(MODEL, THETA, np.zeros(10_000), particles=100_000)


def test_forecasts_have_the_kalman_filters_moments():
    y, states = pmlib.forecast(MODEL, THETA, Y[:7], 3, particles=500, paths=4000)
    mean, covariance = conditioned(7)
    np.testing.assert_allclose(states[..., 0].mean(axis=0), mean[7:], atol=4 / 4000**0.5)
    np.testing.assert_allclose(np.cov(y.T), covariance[7:, 7:] + 0.5 * np.eye(3), atol=0.13)


def test_forecasts_follow_theta_the_time_and_dated_covariates():
    days = pd.date_range("2020-01-01", periods=8)
    model = pmlib.Model(
        {"a": stats.norm()},
        lambda theta, u: (0.0,),
        lambda theta, x, u, now: (x[0] + theta.a * now.covariates,),
        lambda theta, x, y: 0.0,
        covariates=pd.Series(10.0 ** np.arange(8), days),
        observe=lambda theta, x, rng, now: (x[0], now.t),
    )
    y = pd.Series(0.0, days[2:5])
    future = pmlib.forecast(model, {"a": [1, 2]}, y, 2, paths=2).y
    assert future.tolist() == [[[111_100, 3], [1_111_100, 4]], [[222_200, 3], [2_222_200, 4]]]
    with pytest.raises(ValueError, match="covariates has 6 rows, for 7 times"):
        pmlib.forecast(model, {"a": 1}, y, 4)
    with pytest.raises(ValueError, match="covariates has 3 rows"):  # which days would follow?
        pmlib.forecast(model, {"a": 1}, pd.Series(0.0, days[:6:2]), 1)


def test_accumulators_of_a_filter_that_weighs_first():
    def step(theta, x, u):
        return x[0] + u[0], u[0]

    def weigh(theta, x, y):
        return -0.5 * (y - x[0]) ** 2

    first = pmlib.Method(step, weigh, accumulators=1, weigh_first=True)
    parts = {"a": stats.norm()}, lambda theta, u: 0.0, step, weigh
    model = pmlib.Model(*parts, accumulators=1, methods={"first": first})
    for method in model.methods:
        paths = pmlib.sample_paths(model, {"a": 0}, Y, paths=3, accumulators=True, method=method)
        np.testing.assert_allclose(paths[..., 1], np.diff(paths[..., 0], prepend=0), atol=1e-12)


def run_of(draws, fixed, method="adapted", particles=10):
    logs = np.zeros(next(iter(draws.values())).shape)
    return pmlib.Run(draws, logs, 0.2, 1.0, 0, fixed, particles, method, 0.0, 0, 0)


MEANS, FIXED = {"mu": np.array([[-9.0, -3], [3, 9]])}, {"phi": 0.5, "sigma_x": 1e-3}


@pytest.mark.parametrize(
    ("run", "options"),
    [
        (run_of(MEANS, FIXED), dict(method="adapted", particles=1000)),
        (run_of(MEANS, FIXED, particles=1500), dict(method="adapted", particles=1500)),
        (run_of(MEANS, FIXED, "exact", 0), dict(method="bootstrap", particles=1000)),
    ],
)
def test_a_run_brings_its_filter_and_its_fixed_values(run, options):
    paths, theta = pmlib.sample_paths(MODEL, run, Y, paths=4, return_theta=True)
    assert np.array_equal(paths, pmlib.sample_paths(MODEL, MEANS | FIXED, Y, paths=4, **options))
    np.testing.assert_allclose(paths.mean(axis=(1, 2)), theta["mu"], atol=0.02)
    assert theta["mu"].tolist() == [-9, -3, 3, 9] and theta["phi"].tolist() == [0.5] * 4
    future = pmlib.forecast(MODEL, run, Y, 2, paths=4)
    assert np.array_equal(
        future.y, pmlib.forecast(MODEL, MEANS | FIXED, Y, 2, paths=4, **options).y
    )
    with pytest.raises(TypeError, match="such as run.mean"):
        pmlib.filter_states(MODEL, run, Y)


def test_a_posterior_predictive_check_is_one_call():
    y, theta = MODEL.simulate(run_of(MEANS, FIXED), 10, return_theta=True)
    assert y.shape == (400, 10)
    assert stats.kstest((y - theta["mu"][:, None]).ravel() / 0.5**0.5, "norm").pvalue > 1e-3
    assert MODEL.simulate(THETA, 10, paths=3, states=True).states.shape == (3, 10, 1)


def test_a_forecast_for_one_series_of_a_panel():
    def with_covariates(covariates):
        functions = lambda theta, u: 0.0, summing, lambda theta, x, y: 0.0
        options = dict(covariates=covariates, observe=lambda theta, x, rng: x)
        return pmlib.Model({"a": stats.norm()}, *functions, **options)

    def summing(theta, x, u, now):
        return x + now.covariates

    def ahead(model, y, steps=1, **options):
        return pmlib.forecast(model, {"a": 0}, y, steps, particles=2, paths=1, **options).y.item()

    index = pd.MultiIndex.from_product([["Leeds", "York"], pd.date_range("2020", periods=3)])
    covariates, y = pd.Series(10.0 ** np.arange(6), index), pd.Series(0.0, index)
    plain, labelled = with_covariates(covariates.to_numpy()), with_covariates(covariates)
    with pytest.warns(UserWarning, match="any but the first series of a panel"):
        ahead(plain, [0, 0])
    assert ahead(plain, [0, 0], covariates=covariates["York"]) == 111_000
    assert ahead(labelled, y[3:5]) == 111_000
    with pytest.raises(ValueError, match="covariates has 3 rows, for 4 times"):
        ahead(labelled, y[:2], steps=2)  # which would run on into York
    with pytest.raises(ValueError, match="different levels"):
        ahead(labelled, y["York"][:2])
    with pytest.raises(ValueError, match="rows must be like those of the model's own"):
        ahead(plain, [0, 0], covariates=np.ones((3, 2)))
