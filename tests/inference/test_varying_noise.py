"""Noise that changes over the posterior: an N that follows it, and tuning across a run."""

import math
import warnings

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import pmlib
from pmlib.inference.tuning.noise_map import safe_particles
from pmlib.mcmc import chain

NORMALS = dict.fromkeys("ab", stats.norm())


def noise(rng, variance):
    return math.sqrt(variance) * rng.normal() - variance / 2


def poisson(theta, y, particles, rng):
    return y * math.log(theta["rate"]) - theta["rate"] + noise(rng, 2.5 / particles)


def calibration_p_value(particles):
    """Averaged over data simulated from the prior, the posterior is the prior."""
    prior, rng, shares = stats.gamma(1.5), np.random.default_rng(3), []
    options = dict(particles=particles, chains=1, warmup=100, iterations=360)
    options |= dict(priors={"rate": prior}, proposal=pmlib.RandomWalk(2.0))
    for seed in range(300):
        run = pmlib.pmmh(poisson, rng.poisson(prior.rvs(random_state=rng)), seed=seed, **options)
        shares.append(np.mean(run.draws["rate"] < 1))
    return stats.ttest_1samp(shares, prior.cdf(1)).pvalue


def by_rate(theta):
    return 1 if theta["rate"] < 1 else 100


@pytest.fixture
def by_current_point(monkeypatch):
    """The mistake: the same rule, but applied to where the chain is, not to the proposal."""
    here, loop = {"rate": 1.0}, chain.metropolis_hastings

    def watched(current, prior, estimator, move, *rest, **options):
        def watch(i, position):
            here["rate"] = math.exp(position[0])
            return move(i, position)

        return loop(current, prior, estimator, watch, *rest, **options)

    monkeypatch.setattr(chain, "metropolis_hastings", watched)
    return lambda theta: by_rate(here)


def errors_in_mass_below_one(particles):
    priors = {"rate": stats.gamma(1.5)}
    run = pmlib.pmmh(poisson, 1, particles=particles, priors=priors, iterations=20_000)
    below = 1.0 * (run.draws["rate"] < 1)
    error = below.std() * math.sqrt(pmlib.inefficiency(below) / below.size)
    return abs(below.mean() - stats.gamma(2.5, scale=0.5).cdf(1)) / error


def test_an_n_that_follows_the_proposal_is_exact():
    assert errors_in_mass_below_one(by_rate) < 4
    assert calibration_p_value(by_rate) > 1e-3


def test_an_n_that_follows_the_current_point_is_caught(by_current_point):
    assert errors_in_mass_below_one(by_current_point) > 4
    assert calibration_p_value(by_current_point) < 1e-3


def test_a_run_reports_the_mean_n():
    run = pmlib.pmmh(poisson, 1, particles=by_rate, priors={"rate": stats.gamma(1.5)}, seed=1)
    assert run.particles == pytest.approx(1 + 99 * np.mean(run.draws["rate"] >= 1), abs=3)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"particles": lambda theta: 10, "correlation": 0.9}, "correlation"),
        ({"particles": lambda theta: 0}, r"particles\(theta\)"),
        ({"particles": lambda theta: 2.5}, r"particles\(theta\)"),
        ({"particles": lambda theta: 10**12}, r"particles\(theta\)"),
        ({"particles": lambda: 10}, "particles"),
    ],
)
def test_a_bad_rule_is_named(options, named):
    with pytest.raises((TypeError, ValueError), match=named):
        pmlib.pmmh(pmlib.models.AR1PlusNoise(), [0.1, 0.5], iterations=10, **options)


def uneven(theta, y, particles, rng):
    """The posterior is the prior, and N σ² = 100 exp(y a)."""
    return noise(rng, 100 * math.exp(y * theta["a"]) / particles)


@pytest.fixture(scope="module")
def pilot():
    return pmlib.pmmh(uneven, 0, particles=10_000, priors=NORMALS, iterations=3000)


def test_tuning_across_a_run_finds_the_range_the_driver_and_a_safe_n(pilot):
    tuning = pmlib.tune(uneven, pilot, 0.7)
    levels = 100 * np.exp(0.7 * stats.norm.ppf([0.05, 0.95]))
    assert tuning.sigma_range == pytest.approx(np.sqrt(levels / tuning.particles), rel=0.2)
    assert tuning.drivers == ("a",) and "changes with a" in repr(tuning)
    assert tuning.particles > 1.5 * pmlib.tune(uneven, pilot.mean, 0.7).particles


def test_level_noise_gives_the_papers_rule(pilot):
    tuning = pmlib.tune(uneven, pilot, 0)
    assert tuning.particles == pytest.approx(100 / 1.2**2, rel=0.2) and tuning.drivers == ()


@given(st.lists(st.floats(0.01, 1e4), min_size=2, max_size=30), st.floats(0.3, 2))
def test_the_safe_n_meets_its_criterion(levels, target):
    levels = np.array([*levels, max(levels)])  # so that the largest is not set aside
    cost = np.mean(np.exp(levels / safe_particles(levels, target)))
    assert cost == pytest.approx(math.exp(target**2), rel=1e-6)


def test_a_run_warns_of_noise_away_from_its_centre():
    with pytest.warns(UserWarning, match="stick in part of the posterior"):
        pmlib.pmmh(uneven, 2.5, particles=100, priors=NORMALS, iterations=5000)


def test_a_run_that_collapses_now_and_then_does_not_set_n(pilot):
    """One estimate in twenty is as good as zero, which costs a chain only 5% of its moves."""

    def collapsing(theta, y, particles, rng):
        return -1000 if rng.random() < 0.05 else noise(rng, 100 / particles)

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of the heavy tail
        assert pmlib.tune(collapsing, pilot, None).particles < 120
    assert pmlib.sample(collapsing, None, priors=NORMALS, start=pilot).particles < 200
