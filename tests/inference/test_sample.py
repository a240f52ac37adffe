"""`sample` with no options, against posteriors known exactly."""

import math
import re
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

import pmlib
from pmlib.filters.likelihood import make_likelihood
from pmlib.inference.report import shortfall_warning
from pmlib.inference.results.summary import Summary
from pmlib.inference.running import checkpoint
from pmlib.mcmc.chain import Draws
from pmlib.models import AR1PlusNoise
from pmlib.support import parallel

AR1, THETA = AR1PlusNoise(), {"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}
Y = AR1.simulate(THETA, 40, seed=1)
LINE = {"x": stats.uniform(-10, 20)}


def noise(rng, particles, level=20):
    variance = level / particles
    return math.sqrt(variance) * rng.normal() - variance / 2


def log_normal(x, mean, sd):
    return -0.5 * ((x - mean) / sd) ** 2 - math.log(sd)


def standard(theta, y, particles, rng):
    return -0.5 * sum(value**2 for value in theta.values()) + noise(rng, particles)


def errors(draws, expected):
    size = draws.size / pmlib.inefficiency(draws)
    return abs(draws.mean() - expected) / draws.std() * math.sqrt(size)


@pytest.mark.parametrize(("minor", "main"), [(0.1, 0.1), (0.02, 0.02), (0.5, 0.05)])
def test_two_narrow_modes(minor, main):
    def two_modes(theta, y, particles, rng):
        near_2 = math.log(0.01) + log_normal(theta["x"], 2, minor)
        near_9 = math.log(0.99) + log_normal(theta["x"], 9, main)
        return np.logaddexp(near_2, near_9) + noise(rng, particles)

    run = pmlib.sample(two_modes, None, priors=LINE)
    x = run.draws["x"]
    assert run.converged and np.mean(x > 6) > 0.96
    assert x[x > 6].std() == pytest.approx(main, rel=0.1)


def test_modes_get_their_own_weights():
    def two_modes(theta, y, particles, rng):
        parts = [log_normal(theta["x"], at, 0.1) + math.log(w) for at, w in [(-5, 0.3), (5, 0.7)]]
        return np.logaddexp(*parts) + noise(rng, particles)

    run = pmlib.sample(two_modes, None, priors=LINE)
    assert run.converged and errors(1.0 * (run.draws["x"] > 0), 0.7) < 4


@pytest.mark.parametrize("prior", [stats.norm(0, 1e10), stats.uniform(0, 1e11)])
@pytest.mark.parametrize("start", [None, {"big": 1e9, "small": 0}])
def test_parameters_of_very_different_sizes(prior, start):
    def sizes(theta, y, particles, rng):
        exact = log_normal(theta["big"], 2e9, 1e8) + log_normal(theta["small"], 1, 0.5)
        return exact + noise(rng, particles)

    priors = {"big": prior, "small": stats.norm(0, 100)}
    run = pmlib.sample(sizes, None, priors=priors, start=start)
    assert run.converged and errors(run.draws["big"], 2e9) < 4 and errors(run.draws["small"], 1) < 4
    assert run.draws["big"].std() == pytest.approx(1e8, rel=0.1)


def test_a_local_level_with_vague_priors():
    model = pmlib.Model(
        dict.fromkeys("qr", stats.invgamma(0.01, scale=0.01)),
        lambda theta, u: 3 * u[0],
        lambda theta, x, u: x + math.sqrt(theta.q) * u[0],
        lambda theta, x, y: -0.5 * (math.log(2 * math.pi * theta.r) + (y - x) ** 2 / theta.r),
    )
    rng = np.random.default_rng(0)
    y = np.cumsum(rng.normal(0, 0.5, 100)) + rng.normal(0, 1, 100)
    logs = dict(zip("qr", np.meshgrid(*[np.linspace(-8, 3, 300)] * 2), strict=True))
    q, r = np.exp(logs["q"]), np.exp(logs["r"])
    height, mean, variance = sum(-0.01 * (v + np.exp(-v)) for v in logs.values()), 0, 9
    for value in y:  # the Kalman filter, all over the grid
        variance = variance + q
        height = height + stats.norm.logpdf(value, mean, np.sqrt(variance + r))
        gain = variance / (variance + r)
        mean, variance = mean + gain * (value - mean), (1 - gain) * variance

    run = pmlib.sample(model, y)
    assert run.converged
    for name, grid in logs.items():
        expected = np.average(grid, weights=np.exp(height - height.max()))
        assert errors(np.log(run.draws[name]), expected) < 4


@pytest.mark.parametrize("method", [None, "bootstrap", "exact"])
def test_ar1_matches_the_kalman_filter(method):
    middles = (np.arange(120) + 0.5) / 120
    phi, log_sd = np.meshgrid(2 * middles - 1, 8 * middles - 4)
    exact = make_likelihood(AR1, Y, "exact").estimator(0)
    logs = np.vectorize(lambda p, s: exact(np.array([p, 0.5, math.exp(s)]), 0))(phi, log_sd)
    weights = np.exp(logs) * stats.norm.pdf(log_sd, 0, 2)

    run = pmlib.sample(AR1, Y, fixed={"mu": 0.5}, method=method, effective_size=1500)
    assert run.method == (method or "adapted") and run.converged
    assert 1500 <= run.summary()["ess_bulk"].min() < 3500
    for draws, grid in [(run.draws["phi"], phi), (np.log(run.draws["sigma_x"]), log_sd)]:
        for power in (1, 2):
            assert errors(draws**power, np.average(grid**power, weights=weights)) < 4


def test_the_volatility_model_gets_its_defensive_filter():
    y, model = pmlib.sp500_returns("2008-07-18", 100), pmlib.models.TwoFactorSV(2)
    with pytest.warns(UserWarning, match="have not converged"):
        run = pmlib.sample(model, y, max_iterations=2000)
    assert run.method == "defensive" and "Filter: defensive" in repr(run)


def test_n_follows_noise_that_varies():
    def uneven(theta, y, particles, rng):
        return -0.5 * theta["x"] ** 2 + noise(rng, particles, 100 * math.exp(1.2 * theta["x"]))

    run = pmlib.sample(uneven, None, priors=LINE)
    assert "a varying N, as the noise changes with x" in run.choices and run.converged
    assert errors(run.draws["x"], 0) < 4 and errors(run.draws["x"] ** 2, 1) < 4


def test_level_noise_gets_the_papers_n_and_no_noise_gets_one_particle():
    def level(theta, y, particles, rng):
        return -0.5 * theta["x"] ** 2 + noise(rng, particles, y)

    run = pmlib.sample(level, 2000, priors=LINE)
    assert "a constant N" in run.choices and 0.8 < math.sqrt(2000 / run.particles) < 1.2
    assert pmlib.sample(level, 0, priors=LINE).particles == 1


def test_a_long_series_gets_correlation():
    y, fixed = AR1.simulate(THETA, 900, seed=2), {"phi": 0.8, "sigma_x": 1.0}
    options = dict(fixed=fixed, start={"mu": 0.5}, effective_size=400)
    run = pmlib.sample(AR1, y, method="bootstrap", **options)
    assert run.correlation > 0.9 and "correlation" in run.choices and run.converged

    lags = np.abs(np.subtract.outer(*[np.arange(len(y))] * 2))
    pull = np.linalg.solve(0.8**lags + 0.5 * np.eye(len(y)), np.ones(len(y)))
    assert errors(run.draws["mu"], pull @ y / (pull.sum() + 0.01)) < 4


def test_a_constraint():
    def ordered(theta):
        return 0 if theta["a"] < theta["b"] else -math.inf

    priors = dict.fromkeys("ab", stats.uniform(-10, 20))
    run = pmlib.sample(standard, None, priors=priors, log_prior=ordered)
    assert (run.draws["a"] < run.draws["b"]).all()
    assert errors(run.draws["b"], 1 / math.sqrt(math.pi)) < 4  # the larger of two normals


def test_an_estimator_may_fail_far_from_the_posterior_but_not_everywhere():
    def fragile(theta, y, particles, rng):
        return math.log(y - theta["x"]) - 8 * theta["x"] ** 2

    assert pmlib.sample(fragile, 6, priors=LINE).converged
    with pytest.raises(ValueError, match="math domain error"):
        pmlib.sample(fragile, -20, priors=LINE)
    with pytest.raises(ValueError, match="zero or NaN at all"):
        pmlib.sample(lambda theta, y, particles, rng: -math.inf, None, priors=LINE)


@pytest.mark.parametrize("limit", [20, 57, 300, 1500])
def test_a_short_budget_is_kept_and_gets_a_warning(limit):
    with pytest.warns(UserWarning, match="likely cause"):
        run = pmlib.sample(AR1, Y, max_iterations=limit, effective_size=10**6)
    assert run.warmup + run.log_likelihood.shape[1] == limit
    assert run.log_likelihood.shape[1] >= limit / 3


def test_noise_that_particles_cannot_cure_is_named():
    def hopeless(theta, y, particles, rng):
        return -0.5 * theta["x"] ** 2 + noise(rng, 1, 25)

    with pytest.warns(UserWarning, match="still noisy"):
        pmlib.sample(hopeless, None, priors=LINE, max_iterations=6000)


def test_chains_in_different_modes_are_named():
    rng = np.random.default_rng(0)
    x = rng.normal([[2], [9], [9], [9]], 0.1, (4, 1000))
    kept, summary = Draws(x[..., None], x, x > 0, x < 0, x), Summary({"x": x})
    run = SimpleNamespace(draws={"x": x}, particles=10, warmup=100)
    assert "the chains disagree, with x near " in shortfall_warning(run, summary, kept, 1000, False)


def test_the_seed_alone_fixes_the_result_and_saving_keeps_it(tmp_path):
    first = pmlib.sample(AR1, Y, effective_size=400, workers=1, seed=3)
    with ThreadPoolExecutor(3) as pool:
        second = pmlib.sample(AR1, Y, effective_size=400, executor=pool, seed=3)
    second.save(tmp_path / "run.npz")
    assert repr(pmlib.Run.load(tmp_path / "run.npz")) == repr(first)
    assert np.array_equal(first.draws["mu"], second.draws["mu"])
    other = pmlib.sample(AR1, Y, effective_size=400, start=first, seed=4)
    assert other.converged and other.mean != first.mean


def test_it_resumes_from_any_stage(tmp_path, monkeypatch):
    calls = {"made": 0, "allowed": math.inf}

    def mortal(theta, y, particles, rng):
        calls["made"] += 1
        if calls["made"] > calls["allowed"]:
            raise KeyboardInterrupt
        return standard(theta, y, particles, rng)

    monkeypatch.setattr(checkpoint, "PAUSE", 0)
    whole, path, stops = pmlib.sample(mortal, None, priors=LINE), tmp_path / "saved.npz", 0
    total, resumed = calls["made"], None
    while resumed is None:
        calls.update(made=0, allowed=total // 3)
        try:
            resumed = pmlib.sample(mortal, None, priors=LINE, checkpoint=path)
        except KeyboardInterrupt:
            stops += 1
            assert stops < 6
    assert stops >= 2 and np.array_equal(resumed.draws["x"], whole.draws["x"])
    with pytest.raises(ValueError, match="other effective_size"):
        pmlib.sample(mortal, None, priors=LINE, checkpoint=path, effective_size=500)
    with pytest.raises(ValueError, match="other log_prior"):
        pmlib.sample(mortal, None, priors=LINE, checkpoint=path, log_prior=lambda theta: 0)


def test_it_shows_its_stages_and_choices_only_when_wanted(capsys, monkeypatch):
    monkeypatch.setattr(parallel, "tqdm", partial(parallel.tqdm, mininterval=0, miniters=0))
    pmlib.sample(standard, None, priors=LINE, progress=False)
    assert capsys.readouterr() == ("", "")
    pmlib.sample(standard, None, priors=LINE, progress=True)
    shown = capsys.readouterr().err
    for words in ("Finding the posterior", "Learning", "Sampling", "Particles:", "Proposal:"):
        assert words in shown
    assert re.search(r"N = \d+, sigma \d\.\d, acceptance \d+%", shown)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"effective_size": 0}, "effective_size"),
        ({"max_iterations": 5}, "max_iterations"),
        ({"max_iterations": 10**12}, "fewer iterations"),
        ({"method": "guided"}, "method"),
        ({"method": ""}, "method"),
        ({"chains": 0}, "chains"),
        ({"chains": 5000}, "chains"),
        ({"seed": -1}, "seed"),
        ({"start": {"phi": 3, "mu": 0, "sigma_x": 1}}, "phi"),
        ({"executor": 2}, "executor"),
        ({"log_prior": 0.0}, "log_prior"),
        ({"log_prior": lambda theta: theta["mu"] > 0}, "log_prior"),
        ({"log_prior": lambda theta: math.nan}, "log_prior"),
    ],
)
def test_bad_arguments_are_named(options, named):
    with pytest.raises((TypeError, ValueError), match=named):
        pmlib.sample(AR1, Y, **options)
