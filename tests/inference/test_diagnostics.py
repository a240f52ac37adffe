import math

import numpy as np
import pytest
from scipy import signal

import pmlib
from pmlib.inference.results.diagnostics import r_hat


def autoregression(phi, shape, seed=1):
    noise = np.random.default_rng(seed).normal(size=(shape[0], shape[1] + 500))
    return signal.lfilter([1], [1, -phi], noise)[:, 500:]


@pytest.mark.parametrize("phi", [-0.7, -0.3, 0, 0.5, 0.95])
def test_inefficiency_of_an_autoregression(phi):
    estimates = [pmlib.inefficiency(autoregression(phi, (4, 25_000), seed)) for seed in range(8)]
    # One estimate's standard deviation, not the mean's: Geyer's rule has a small bias of its own.
    assert np.mean(estimates) == pytest.approx((1 + phi) / (1 - phi), abs=3 * np.std(estimates))
    assert np.std(estimates) < 0.1 * np.mean(estimates)


def test_inefficiency_ignores_location_and_scale():
    x = autoregression(0.5, (1, 5000))[0]
    for other in (1e-200 * x, 1e200 * x, x + 1e6, x.tolist()):
        assert pmlib.inefficiency(other) == pytest.approx(pmlib.inefficiency(x), rel=1e-6)


@pytest.mark.parametrize("x", [np.full(100, 0.1), np.repeat([[1.0], [2.0]], 100, axis=1)])
def test_a_constant_chain_has_infinite_inefficiency(x):
    assert pmlib.inefficiency(x) == math.inf


def test_a_short_chain_gets_a_warning():
    with pytest.warns(UserWarning, match="too short"):
        pmlib.inefficiency(autoregression(0.95, (1, 400)))


@pytest.mark.parametrize("x", [[1.0, 2.0], [0, 1, 2, math.nan], np.zeros((2, 2, 9))])
def test_bad_draws_are_refused(x):
    with pytest.raises(ValueError, match="^x "):
        pmlib.inefficiency(x)


def test_r_hat_sees_a_shift_a_change_of_spread_and_a_drift():
    x = autoregression(0.3, (4, 2000))
    assert r_hat(x) < 1.01
    for faulty in (x + [[0], [0], [0], [1]], x * [[1], [1], [1], [3]], x + np.linspace(0, 2, 2000)):
        assert r_hat(faulty) > 1.05


def test_walkers_on_the_second_axis_get_a_warning():
    from scipy.signal import lfilter

    steps = lfilter([1], [1, -0.9], np.random.default_rng(1).normal(size=(5000, 100)), axis=0)
    with pytest.warns(UserWarning, match="5,000 chains of 100 draws.*first axis"):
        pmlib.inefficiency(steps)
    assert pmlib.inefficiency(steps.T) == pytest.approx(19, rel=0.1)
