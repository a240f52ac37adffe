import math

import numpy as np
import pytest
from scipy import signal, stats

import pmlib
from pmlib.inference.results.diagnostics import r_hat, separate_parts
from pmlib.inference.results.summary import describe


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


def short_chains(seed, memory, offsets=(0, 0, 0, 0), count=64):
    """Stationary autoregressions of 100 draws, plus an offset for each of four groups."""
    shocks = np.random.default_rng(seed).normal(size=(count, 400))
    chains = signal.lfilter([math.sqrt(1 - memory**2)], [1, -memory], shocks)[:, -100:]
    groups = np.array_split(np.arange(count), 4)
    return chains + np.repeat(offsets, [*map(len, groups)])[:, None]


@pytest.mark.parametrize("count", [64, 50])
def test_the_nested_r_hat_passes_short_chains_unless_their_starts_still_matter(count):
    settled = short_chains(0, 0.7, count=count)
    assert r_hat(settled, groups=4) < 1.01 < r_hat(settled)
    assert r_hat(short_chains(0, 0.7, (0.3, -0.3, 0, 0.1), count), groups=4) > 1.01
    assert r_hat(settled + np.exp(-np.arange(100) / 20), groups=4) > 1.01  # a drift that all share


def test_the_effective_size_of_many_short_chains():
    """The variance of an autoregression's mean is known exactly."""
    lags = np.arange(1, 100)
    exact = 6400 / (1 + 2 * ((1 - lags / 100) * 0.8**lags).sum())
    sizes = [describe(short_chains(seed, 0.8), groups=4)["ess"] for seed in range(20)]
    assert np.mean(sizes) == pytest.approx(exact, rel=0.1)


@pytest.mark.parametrize(
    "law", [stats.norm(), stats.cauchy(), stats.beta(0.5, 0.5), stats.lognorm(3), stats.uniform()]
)
def test_one_part_is_not_taken_for_two(law):
    for seed in range(20):
        draws = law.rvs(500, random_state=seed)
        assert not separate_parts(np.append(draws, np.full(300, draws.max())))


@pytest.mark.parametrize("share", [0.05, 0.5, 0.9])
def test_two_parts_are_found(share):
    rng = np.random.default_rng(0)
    left, right = separate_parts(rng.normal(size=3000) + 12 * (rng.random(3000) > share))
    assert len(left) / 3000 == pytest.approx(share, abs=0.03) and left.max() < 5 < right.min()
