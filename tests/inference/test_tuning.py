"""The tuner, on estimators whose noise is known exactly, and on real filters."""

import math

import numpy as np
import pytest

import pmlib
from pmlib.inference.tuning.correlated import RENEWAL
from pmlib.models import AR1PlusNoise

MODEL, THETA = AR1PlusNoise(), {"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}
Y = MODEL.simulate(THETA, 300, seed=1)


def tune(estimator, **options):
    return pmlib.tune(lambda theta, y, n, rng: estimator(n, rng), {}, None, **options)


@pytest.mark.parametrize(
    "law",
    [
        lambda n: (500 / n) ** 0.5,
        lambda n: 10 / n**0.25,
        lambda n: (50 / n + 9000 / n**2) ** 0.5,
        lambda n: 400 / n,
    ],
    ids=["1/N", "slower", "mixed", "faster"],
)
def test_the_target_is_met_whatever_the_power_of_n(law):
    tunings = [tune(lambda n, rng: law(n) * rng.normal(), seed=seed) for seed in range(5)]
    assert all(abs(law(t.particles) / 1.2 - 1) < 0.1 for t in tunings)
    assert sum(t.sigma_interval[0] < law(t.particles) < t.sigma_interval[1] for t in tunings) >= 3


@pytest.mark.parametrize(("method", "sigma"), [("bootstrap", 1.2), ("adapted", 0.9)])
def test_a_real_filter(method, sigma):
    tuning = pmlib.tune(MODEL, THETA, Y, sigma=sigma, method=method, seed=1)
    fresh = pmlib.log_likelihood(
        MODEL, THETA, Y, particles=tuning.particles, replicates=3000, method=method, seed=99
    )
    assert fresh.std() == pytest.approx(sigma, rel=0.1)
    assert tuning.noise.acceptance == pytest.approx(pmlib.GaussianNoise(sigma).acceptance, abs=0.08)
    assert f"N = {tuning.particles} " in repr(tuning) and "uRIF2" in tuning._repr_html_()


@pytest.mark.parametrize("sigma", [0.0, 0.3])
def test_one_particle_may_be_enough(sigma):
    with pytest.warns(UserWarning, match="nearest that tune came"):
        assert tune(lambda n, rng: sigma / n**0.5 * rng.normal()).particles == 1


def test_failing_filters_are_never_passed_off_as_precise():
    with pytest.raises(ValueError, match="100% of its estimates are zero"):
        tune(lambda n, rng: -math.inf)
    with pytest.raises(ValueError, match="the filter fails"):
        tune(lambda n, rng: -math.inf if rng.random() < 0.3 else 0.01 * rng.normal())
    with pytest.raises(ValueError, match="NaN"):
        tune(lambda n, rng: math.nan)
    with pytest.warns(UserWarning, match="failed in"):
        tuning = tune(lambda n, rng: -math.inf if n < 100 else (300 / n) ** 0.5 * rng.normal())
    assert 170 < tuning.particles < 260


def test_noise_that_does_not_fall_is_an_error():
    with pytest.raises(ValueError, match="would take over"):
        tune(lambda n, rng: 30 * rng.normal())


def test_a_heavy_right_tail_gets_a_warning():
    with pytest.warns(UserWarning, match="tail"):
        tune(lambda n, rng: 5 / n**0.5 * rng.exponential())


def test_the_correlated_choice_has_the_target_spread_and_renews_itself():
    tuning = pmlib.tune(MODEL, THETA, Y, correlated=True, seed=1)
    assert tuning.sigma == pytest.approx(1.4, rel=0.15)
    assert tuning.particles * (1 - tuning.correlation) > RENEWAL / 2
    assert tuning.particles < pmlib.tune(MODEL, THETA, Y).particles / 3
    assert f"{tuning.correlation:.4g}" in repr(tuning)


def test_the_result_does_not_depend_on_the_workers():
    one, three = (pmlib.tune(MODEL, THETA, Y[:50], workers=k) for k in (1, 3))
    assert (one.particles, one.sigma) == (three.particles, three.sigma)


@pytest.mark.parametrize(
    "options", [{"sigma": 0}, {"sigma": np.nan}, {"replicates": 3}, {"method": "exact"}]
)
def test_bad_arguments_are_named(options):
    with pytest.raises(ValueError, match=next(iter(options))):
        pmlib.tune(MODEL, THETA, Y, **options)
