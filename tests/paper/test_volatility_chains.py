"""The measures of the volatility experiments, where the right answer is known."""

import numpy as np
import pytest
from scipy import signal, special, stats

from pmlib.models import TwoFactorSV
from pmlib.paper.experiments import chains, level, noise, surrogate
from pmlib.paper.experiments.typical import report, squared_errors, typical
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import load


def test_a_long_chain_typically_reports_its_inefficiency_and_a_short_one_less():
    draws = signal.lfilter([1], [1, -0.9], np.random.default_rng(1).normal(size=(30, 20_200)))
    long, short = (typical([report(x[200:end, None]) for x in draws]) for end in (None, 260))
    assert long["average_inefficiency"] == pytest.approx(19, rel=0.06)
    assert 0.1 < long["average_inefficiency_error"] < 0.6
    assert short["average_inefficiency"] < 12


def test_holding_independent_draws_leaves_a_jump_inefficiency_of_one():
    rng = np.random.default_rng(1)
    found = report(np.repeat(rng.normal(size=(40_000, 2)), rng.geometric(0.25, 40_000), axis=0))
    assert found["acceptance"] == pytest.approx(0.25, rel=0.02)
    assert found["inefficiency"] == pytest.approx(7, rel=0.08)
    assert found["jump_inefficiency"] == pytest.approx(1, abs=0.15)


def test_a_chain_that_never_moves_is_worth_one_draw():
    found = typical([report(np.ones((50, 2)))] * 2)
    assert found["average_inefficiency"] == found["longest_stay"] == pytest.approx(50)


def test_the_squared_error_of_independent_draws_is_one_over_their_number():
    draws = np.random.default_rng(1).normal(3, 2, (4000, 100))
    assert squared_errors(draws, 100, 3, 2).mean() == pytest.approx(1 / 100, rel=0.1)


def test_the_width_is_the_share_that_the_factors_leave_unexplained():
    for phi in np.random.default_rng(1).uniform(-1, 1, (20, 2)):
        explained = phi @ np.linalg.solve([[1, phi.prod()], [phi.prod(), 1]], phi)
        assert level.width(*phi) == pytest.approx(1 - explained)


def test_a_level_chain_never_leaves_its_region():
    pilot = level.inside(load("sv-posterior")["300_draws"])
    edge = pilot[np.argsort(level.width(*pilot.T[-2:]))[:100]]
    options = dict(case=CASES["40"], pilot=edge, particles=400, iterations=2000, warmup=0, seed=1)
    kept, free = (chains.walk(log_prior=p, **options)[0] for p in (level.region, None))
    assert len(level.inside(kept)) == 2000 > len(level.inside(free))


def test_the_surrogate_reads_the_leverages_as_the_prior_maps_them():
    prior = chains.prior_of(TwoFactorSV(2))
    theta = noise.by_name(TwoFactorSV(2), prior(np.linspace(-2, 2, 9))[0])
    assert (theta["phi1"], theta["phi2"]) == pytest.approx(np.tanh([0.75, 1]))


def test_the_surrogate_fits_a_mixture_and_samples_it_exactly():
    rng, count, sigma = np.random.default_rng(1), 300_000, 1.0
    points = rng.normal(0, [0.5, 0.3, 0.3], (3000, 3))
    points[:1000, 0] += 2
    target = surrogate.fit_gaussians(points, 2, rng)
    assert sorted(target[1][:, 0]) == pytest.approx([0, 2], abs=0.08)

    steps, errors = rng.normal(0, [1, 0.3, 0.3], (count, 3)), rng.normal(-0.5, sigma, count)
    logs = -rng.exponential(size=count)
    draws = surrogate.noisy_walk(np.zeros(3), steps, errors, logs, target)
    assert stats.ks_2samp(draws[:, 0], points[:, 0]).statistic < 0.04

    # With tiny steps only the noise decides, so the acceptance rate is the noise chain's.
    draws = surrogate.noisy_walk(np.zeros(3), 1e-6 * steps, errors, logs, target)
    assert np.diff(draws[:, 0]).astype(bool).mean() == pytest.approx(special.erfc(0.5), abs=0.01)
