"""Posteriors on which a run can look converged and be wrong. A benchmark has 20 seeds of each."""

import math
import runpy
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import pmlib

HARD = runpy.run_path(str(Path(__file__).parents[1] / "benchmarks" / "hard_posteriors.py"))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("case", ["curved ridge", "two boxes"])
def test_the_errors_are_honest(case, seed):
    found = HARD["hard_run"](case, 4, seed)
    assert not found["warnings"] and max(map(abs, found["errors"].values())) < 4


@pytest.mark.parametrize("chains", [4, 32])
def test_a_side_that_is_too_noisy_to_visit_is_named(chains):
    with pytest.warns(UserWarning, match=r"leave out \d+% of the posterior or more, near a = [12]"):
        run = pmlib.sample(HARD["noisy_side"], None, priors={"a": stats.norm()}, chains=chains)
    assert math.isnan(run.log_evidence) and "leave out" in repr(run)


def test_noise_where_there_is_no_mass_raises_no_alarm():
    def estimate(theta, y, particles, rng):
        return -8 * theta["a"] ** 2 + HARD["noise"](rng, 30 * math.exp(4 * theta["a"]) / particles)

    assert not pmlib.sample(estimate, None, priors={"a": stats.norm()}).notes


def test_a_posterior_in_two_parts_says_so():
    def circular(theta, y, particles, rng):
        return 20 * math.cos(theta["p"] - 0.05)

    run = pmlib.sample(circular, None, priors={"p": stats.uniform(0, 2 * math.pi)})
    assert "has separate parts, with p near 0.1" in repr(run)


def test_a_spike_and_slab_prior():
    laws = stats.Normal(mu=0, sigma=1e-3), stats.Normal(mu=5, sigma=10)
    priors = {"a": stats.Mixture(laws, weights=[0.1, 0.9])}
    run = pmlib.sample(lambda theta, *_: -200 * theta["a"] ** 2, None, priors=priors)
    assert run.converged and np.mean(np.abs(run.draws["a"]) < 0.004) == pytest.approx(
        0.965, abs=0.02
    )


def test_an_estimators_nan_is_said_to_bias_the_posterior():
    def fails_by_chance(theta, y, particles, rng):
        return math.nan if rng.random() < 0.5 * theta["a"] else 0.0

    with pytest.warns(UserWarning) as caught:
        pmlib.pmmh(
            fails_by_chance, None, particles=1, priors={"a": stats.uniform()}, iterations=300
        )
    assert "the posterior is biased" in str(caught[0].message)
