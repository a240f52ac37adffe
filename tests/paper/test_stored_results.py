"""Rerun a small piece of each stored experiment, so that no result outlives the code that made it.

Each piece calls the experiment's own task functions, with a seed that the stored run did not use.
"""

from itertools import product

import numpy as np
import pytest

from pmlib.paper.experiments import (
    EXPERIMENTS,
    ar1,
    ar1_bank,
    chains,
    correlated,
    held,
    level,
    noise,
    surrogate,
    volatility,
)
from pmlib.paper.experiments.efficiency import pool
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import load, load_manifest

SEED = 1


def assert_agree(ours, our_error, theirs, their_error, errors=4):
    distance = np.abs(np.subtract(ours, theirs)) / np.hypot(our_error, their_error)
    assert (distance < errors).all(), f"{ours} is not the stored {theirs}"


def assert_same(name, fresh, stored, prefix="", index=...):
    theirs = (stored[f"{prefix}{name}{suffix}"][index] for suffix in ("", "_error"))
    # The error of a few pooled chains is itself uncertain, so they are allowed more.
    assert_agree(fresh[name], fresh[f"{name}_error"], *theirs, 5 if "chains" in fresh else 4)


def assert_same_law(fresh, stored):
    """Compare the means and the variances of two samples."""
    samples = [np.ravel(sample).astype(float) for sample in (fresh, stored)]
    for terms in (samples, [(sample - sample.mean()) ** 2 for sample in samples]):
        assert_agree(*(x for t in terms for x in (t.mean(), t.std() / np.sqrt(t.size))))


def rerun(task, count=10, **call):
    return pool([task(**call, seed=SEED + 997 * k) for k in range(count)])


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_stored_results_have_the_full_settings(name):
    manifest = load_manifest(name)
    assert not manifest["quick"] and manifest["settings"] == EXPERIMENTS[name].settings(False)
    assert f"test_{name.replace('-', '_')}" in globals(), "each experiment needs a rerun below"


def test_ar1_noise():
    stored = load("ar1-noise")
    for length, particles, count in [(40, 4, 6000), (300, 50, 4000), (2700, 500, 60)]:
        centre = "median" if length == 40 else "mean"
        theta = stored[f"{centre}_theta_{length}"]
        logs = noise.estimate(("ar1", length), theta, particles, count, "adapted", SEED)
        exact = ar1.estimator(length, 0)(theta[0], 0)
        assert_same_law(logs["estimates"] - exact, stored[f"{centre}_z_{length}"])


def test_the_short_posterior_is_that_of_a_grid():
    """The means of φ and tanh σ_x, by the midpoint rule and the observations' joint normal law."""
    y, middles = noise.model_and_data(("ar1", 40))[1], np.arange(0.25, 30, 0.5) - 15
    mu, lags = np.linspace(-3, 3.5, 261), np.abs(np.subtract.outer(*[np.arange(40)] * 2))
    sums = np.zeros(3)
    for a, c in product(middles, middles[middles < 2]):
        phi, sd, errors = np.tanh(a), np.exp(c) * np.cosh(a), y - mu[:, None]
        covariance = sd**2 * phi**lags + 0.5 * np.eye(40)
        square = np.sum(errors.T * np.linalg.solve(covariance, errors.T), axis=0)
        prior = (a**2 + c**2 + (mu * (1 - phi)) ** 2) / 25
        logs = -(square + np.linalg.slogdet(covariance)[1] + prior) / 2
        sums += (1 - phi) * np.exp(logs).sum() * np.array([1, phi, np.tanh(sd)])
    draws = ar1.short_posterior(40, 10_000, SEED)["draws"]
    found = draws[:, 0].mean(), np.tanh(draws[:, 2]).mean()
    assert found == pytest.approx(sums[1:] / sums[0], abs=0.03)


def test_ar1_noise_closer():
    stored, theta = load("ar1-noise-closer"), load("ar1-noise")["mean_theta_2700"]
    logs = noise.estimate(("ar1", 2700), theta, 500, 60, "adapted", SEED)["estimates"]
    assert_same_law(logs - ar1.estimator(2700, 0)(theta[0], 0), stored["mean_z_2700"])
    thetas = noise.evenly(ar1.posterior(300, 3000, SEED)["draws"], 150)
    fresh = ar1.spreads(thetas, 50, 30, SEED)["spreads"]
    assert_same_law(fresh.mean(axis=1), stored["spreads_300"].mean(axis=1))


def test_ar1_sampler():
    stored = load("ar1-sampler")
    for name, (_, call) in EXPERIMENTS["ar1-sampler"].full["plans"].items():
        fresh = rerun(
            ar1.chain, **call | dict(rho=0.0, iterations=500 if call["particles"] else 3000)
        )
        for quantity in ("acceptance", "mean"):
            assert_same(quantity, fresh, stored, f"{name}_", 0)


def test_ar1_bank():
    stored, row = load("ar1-bank"), 4
    sigma = noise.measure_sigma(("ar1", 300), stored["theta"], 43, 3000, "adapted", SEED)
    assert_same("sigma", sigma, stored, index=row)
    posterior = ar1_bank.posterior_summary(2**12, SEED)
    assert posterior["log_evidence"] == pytest.approx(stored["log_evidence"], abs=0.01)
    banks = [ar1_bank.one_bank(43, 3000, 800, posterior, [0.4], 20_000, 2, k) for k in range(6)]
    fresh, index = ar1_bank.combine(banks), (row, 1, ar1_bank.CUT)
    for name in ("acceptance", "inefficiency"):
        assert fresh[name][0, ar1_bank.CUT] == pytest.approx(stored[name][index], rel=0.1)
    assert fresh["average_typical"] == pytest.approx(stored["average_typical"][row, 1], rel=0.25)


def test_sv_posterior():
    stored = load("sv-posterior")
    particles, correlation, _ = EXPERIMENTS["sv-posterior"].full["plans"]["40"]
    options = dict(method="guided", particles=particles, correlation=correlation)
    call = dict(case=CASES["40"], pilot=stored["40_draws"], warmup=500, iterations=3000)
    fresh = rerun(chains.chain, **call, **options)
    for name in ("mean", "sd"):
        assert_same(name, fresh, stored, "40_")


def test_sv_noise():
    stored = load("sv-noise")
    for row, (name, count) in enumerate([("40", 6000), ("300", 1000)]):
        theta, particles = stored[f"mean_theta_{name}"], int(stored["particles"][row])
        assert (theta == load("sv-posterior")[f"{name}_mean"]).all()
        logs = noise.estimate(CASES[name], theta, particles, count, "bootstrap", SEED)
        theirs = stored[f"mean_z_{name}"] + stored[f"mean_log_likelihood_{name}"]
        assert_same_law(logs["estimates"], theirs)
    thetas = stored["proposal_theta_300"]
    again = volatility.proposed(CASES["300"], load("sv-posterior")["300_draws"], len(thetas))
    np.testing.assert_allclose(again, thetas, rtol=1e-6)


def test_sv_constant():
    stored, posteriors = load("sv-constant"), load("sv-posterior")
    for name, prefix, row in ("300", "", 5), ("fine", "fine_", 0):
        theta, particles = posteriors[f"{name}_mean"], int(stored[f"{prefix}particles"][row])
        sigma = noise.measure_sigma(CASES[name], theta, particles, 300, "bootstrap", SEED)
        assert_same("sigma", sigma, stored, prefix, row)


def assert_same_acceptance(name, row=2):
    stored, pilot = load(name), load("sv-posterior")["300_draws"]
    call = dict(case=CASES["300"], pilot=pilot, held=EXPERIMENTS[name].full["held"])
    call |= dict(particles=int(stored["particles"][row]), warmup=50, iterations=150)
    assert_same("acceptance", rerun(chains.chain, **call), stored, index=row)


def test_sv_sampler():
    assert_same_acceptance("sv-sampler")


def test_sv_control():
    assert_same_acceptance("sv-control")


def test_sv_held():
    """Held errors grow with the noise, and have exp(-z) = 1 on average."""
    stored, pilot = load("sv-held"), load("sv-posterior")["300_draws"]
    z = held.held_errors(pilot, [192, 1152], 80, 20, SEED)["z"]
    theirs = stored["z"][..., [stored["particles"].tolist().index(n) for n in (192, 1152)]]
    assert (np.abs(np.median(z, axis=0) - np.median(theirs, axis=(0, 1))) < [0.9, 0.35]).all()
    assert np.exp(-z[:, 1]).mean() == pytest.approx(1, abs=0.35)


def test_sv_level():
    """The stored trend gives the stored N, and with it the noise and acceptance."""
    stored, row, pilot = load("sv-level"), 5, level.inside(load("sv-posterior")["300_draws"])
    aim = EXPERIMENTS["sv-level"].full["plans"][row][0]
    trend = level.learnt_trend(stored)
    thetas = noise.evenly(pilot[1::2], stored["logs"].shape[1])
    fresh = level.estimates(CASES["300"], thetas, trend, aim, 4, SEED)
    assert np.mean(fresh["particles"]) == pytest.approx(stored["particles"][row], rel=0.01)
    assert_same("sigma", level.typical_sigma(np.array(fresh["logs"])), stored, index=row)
    call = dict(case=CASES["300"], pilot=pilot, trend=trend, sigma=aim, warmup=50, iterations=150)
    assert_same("acceptance", rerun(level.chain, **call), stored, index=row)


def test_sv_surrogate():
    stored, pilot = load("sv-surrogate"), level.inside(load("sv-posterior")["300_draws"])
    fresh = surrogate.setting(pilot, surrogate.imitate(pilot), stored["sigma"][1], 10, 20_000, SEED)
    for name in "acceptance", "average_inefficiency":
        assert_same(name, fresh, stored, index=1)


def test_sv_simulated():
    stored = load("sv-simulated")
    case = ("sv", 2700, tuple(load("sv-posterior")["300_mean"]), 2)
    theta, particles = stored["mean_theta_2700"], int(stored["particles"][0])
    logs = noise.estimate(case, theta, particles, 40, "bootstrap", SEED)
    assert_same_law(logs["estimates"], stored["mean_z_2700"] + stored["mean_log_likelihood_2700"])


def test_sv_long():
    stored = load("sv-long")
    theta, particles = stored["mean_theta_2700"], int(stored["particles"][0])
    assert (theta == load("sv-posterior")["2700_mean"]).all()
    logs = noise.estimate(CASES["2700"], theta, particles, 60, "bootstrap", SEED)
    assert_same_law(logs["estimates"], stored["mean_z_2700"] + stored["mean_log_likelihood_2700"])


def test_sv_windows():
    stored, row = load("sv-windows"), 2
    particles = int(stored["particles"][row])
    for name, theta in [("300", load("sv-posterior")["300_mean"]), ("hard", stored["hard_mean"])]:
        for method in ("bootstrap", "guided"):
            sigma = noise.measure_sigma(CASES[name], theta, particles, 600, method, SEED)
            assert_same("sigma", sigma, stored, f"{name}_{method}_", row)


def rerun_correlated(stored, length, case, pilot, iterations):
    """The stored row with correlation at this length, run again with its own settings."""
    (row,) = np.flatnonzero((stored["length"] == length) & (stored["correlation"] > 0))
    call = {name: stored[name][row].item() for name in ("method", "particles", "correlation")}
    warmup = round(80 + 15 / (1 - call["correlation"]))
    fresh = rerun(
        chains.chain, **call, case=case, pilot=pilot, warmup=warmup, iterations=iterations
    )
    assert_same("acceptance", fresh, stored, index=row)
    return fresh, row


def test_ar1_correlated():
    stored, case = load("ar1-correlated"), ("ar1", 100)
    pilot = correlated.exact_draws(case, 15_000, SEED)["draws"]
    fresh, row = rerun_correlated(stored, 100, case, pilot, 1000)
    assert_same("mean", fresh, stored, index=row)


def test_sv_correlated():
    pilot = load("sv-posterior")["300_draws"]
    rerun_correlated(load("sv-correlated"), 300, CASES["300"], pilot, 600)
