"""Banks, where the truth is known: finite chains, Gaussian noise, and real chains."""

from itertools import islice

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from pmlib.mcmc.proposals import Autoregressive
from pmlib.paper import bank
from pmlib.paper.experiments import ar1, ar1_bank
from pmlib.paper.experiments.ar1_bank import CUT, UNCUT
from pmlib.paper.experiments.efficiency import reported, typical
from pmlib.paper.grid import RandomWalkGrid
from pmlib.paper.runner import load
from pmlib.theory import GaussianNoise, bounds
from pmlib.theory.finite import ReversibleChain


def gaussian_bank(sigma, step, rng):
    """A standard normal target, Gaussian noise, and a random walk or else the perfect proposal."""
    theta, z = rng.normal(0, 1, 50_000), rng.normal(sigma**2 / 2, sigma, 50_000)
    order = np.argsort(z)
    scores = np.column_stack([np.exp(-z / 2), np.exp(z)]) * (1 + theta[:, None] ** 2)
    kept, chance = bank.thin(scores[order], 1000, rng)
    theta, z, mass = theta[order][kept], z[order][kept], 1 / chance / np.sum(1 / chance)
    q = stats.norm.pdf(theta, theta[:, None] * bool(step), step or 1)
    return mass, bank.make_flows(mass, stats.norm.pdf(theta) * np.exp(z), np.float32(q)), theta


@pytest.mark.parametrize(("sigma", "step"), [(0.5, 0), (1.5, 0), (1.2, 1.0), (1.6, 2.4)])
def test_gaussian_noise(sigma, step):
    rng = np.random.default_rng(1)
    banks = (gaussian_bank(sigma, step, rng) for _ in range(8))
    found = [bank.solve(mass, flows, h[:, None]).inefficiency for mass, flows, h in banks]
    perfect = bounds.urif2(GaussianNoise(sigma), 1)
    truth = RandomWalkGrid(step).inefficiency(sigma) if step else perfect
    assert np.mean(found) == pytest.approx(truth, rel=0.05)


def small_chain(seed, size=12):
    rng = np.random.default_rng(seed)
    mass, q = rng.dirichlet(np.full(size, 3)), rng.uniform(0.2, 1, (size, size))
    flows = bank.make_flows(mass, np.exp(rng.normal(0.5, 0.7, size)), np.float32(q))
    return mass, flows, rng.normal(size=(size, 2))


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.integers(3, 40))
def test_the_solution_is_that_of_the_finite_chain(seed, size):
    mass, flows, functions = small_chain(seed, size)
    chain, found = ReversibleChain(mass, flows / mass[:, None]), bank.solve(mass, flows, functions)
    assert (flows == flows.T).all()
    assert found.acceptance == pytest.approx(mass @ chain.acceptance)
    for h, value, jump in zip(functions.T, *found[:2], strict=True):
        assert value == pytest.approx(chain.inefficiency(h), rel=1e-3)
        assert jump == pytest.approx(chain.jump_inefficiency(h), abs=1e-3)


@pytest.mark.parametrize("speed", [1, 4])
def test_chains_on_a_bank_have_its_law_even_where_a_rate_passes_one(speed):
    mass, flows, functions = small_chain(1)
    paths = list(islice(bank.chains(mass, speed * flows, 50_000, np.random.default_rng(1)), 6))
    assert (np.max(speed * flows.sum(axis=1) / mass) > 1) == (speed > 1)
    assert np.bincount(np.ravel(paths)) / 300_000 == pytest.approx(mass, abs=0.005)
    if speed == 1:
        found = typical(np.array([[reported(functions[path])] for path in paths]))["typical"]
        assert found == pytest.approx(bank.solve(mass, flows, functions).inefficiency, rel=0.05)


def test_thinning_keeps_each_row_as_often_as_it_says():
    rng = np.random.default_rng(1)
    scores, sums = np.exp(rng.normal(0, 1, (30, 2))), np.zeros(30)
    for _ in range(2000):
        kept, chance = bank.thin(scores, 15, rng)
        sums[kept] += 1 / chance
    assert sums / 2000 == pytest.approx(1, abs=0.2) and 12 <= len(kept) <= 16


def test_the_banks_proposal_is_the_samplers():
    (mode, covariance), rho = ar1.laplace(300), 0.6
    move = Autoregressive(mode, ar1.WIDE * covariance, rho).moves(np.random.default_rng(1), 1)
    end, log_hastings = move(0, start := mode + 0.1)
    q = ar1_bank.proposal_density(*[np.array([start, end])] * 2, rho)
    step = stats.multivariate_t(mode + rho * (start - mode), (1 - rho**2) * covariance, df=5)
    assert q[0, 1] == pytest.approx(step.pdf(end), rel=1e-4)
    assert np.log(q[1, 0] / q[0, 1]) == pytest.approx(log_hastings, abs=1e-4)


@pytest.mark.parametrize(
    ("plan", "name", "cut"),
    [
        ("quiet", "average_inefficiency", (CUT,)),
        ("quiet", "acceptance", (CUT,)),
        ("noisy", "average_typical", ()),
        ("noisy", "acceptance", (UNCUT,)),
    ],
)
def test_the_stored_banks_agree_with_the_stored_real_chains(plan, name, cut):
    banks, chains = load("ar1-bank"), load("ar1-sampler")
    row = banks["particles"].tolist().index(chains[f"{plan}_particles"][0])
    ours, error = (banks[name + end][(row, [0, -1], *cut)] for end in ("", "_error"))
    real, real_error = (chains[f"{plan}_{name}{end}"] for end in ("", "_error"))
    assert (abs(ours - real) < 3.5 * np.hypot(error, real_error)).all()
