"""The interval for the best sigma, on curves whose minimum is known."""

import numpy as np
import pytest
from scipy import stats

from pmlib import bounds
from pmlib.paper import optimum
from pmlib.paper.claims.band import Estimate
from pmlib.paper.optimum import BestSigma

SIGMAS = np.array([0.4, 0.5, 0.6, 0.7, 0.8, 0.95, 1.1, 1.35, 1.6, 1.9, 2.3])
CURVES = [(bounds.urif2, 1), (bounds.urif4, 10), (bounds.lrif2,)]


def best_sigma(sigma, cost, error):
    return optimum.best_sigma(Estimate(sigma), Estimate(cost, error), price=1)


def curve(bound, *arguments):
    return bounds.computing_time(bound, SIGMAS, *arguments)


@pytest.mark.parametrize("case", CURVES)
def test_the_fitted_form_finds_the_minimum_of_the_theorys_curves(case):
    found = best_sigma(SIGMAS, curve(*case), 0.01 * curve(*case))
    assert found.sigma == pytest.approx(bounds.minimise(*case).sigma, abs=optimum.FORM_ERROR)


@pytest.mark.parametrize("case", CURVES)
def test_the_interval_holds_the_truth_as_often_as_it_says(case):
    rng, truth, trials = np.random.default_rng(1), bounds.minimise(*case).sigma, 100
    costs = curve(*case) * np.exp(0.08 * rng.standard_normal((trials, len(SIGMAS))))
    found = [best_sigma(SIGMAS, cost, 0.08 * cost) for cost in costs]
    assert sum(f.low <= truth <= f.high for f in found) >= stats.binom.ppf(0.001, trials, 0.95)
    # Nor is it needlessly wide: a normal interval spans about four standard deviations.
    assert np.median([f.high - f.low for f in found]) < 6 * np.std([f.sigma for f in found])


def test_errors_that_are_too_small_do_not_narrow_the_interval():
    cost = curve(bounds.urif2, 1) * np.exp(0.1 * (-1) ** np.arange(len(SIGMAS)))
    assert best_sigma(SIGMAS, cost, 1e-4 * cost)[:4] == best_sigma(SIGMAS, cost, 1e-2 * cost)[:4]


def test_a_cost_that_is_still_falling_leaves_the_end_open():
    found = best_sigma(SIGMAS, 1 / SIGMAS**2, 0.01 / SIGMAS**2)
    assert found[:3] == (2.3, 2.3, 2.3) and found.estimate().interval() == (2.3, np.inf)


def test_an_error_in_sigma_widens_the_interval_and_the_verdict_shares_it():
    values = curve(bounds.urif2, 1) * SIGMAS**2
    sharp, vague = (
        optimum.best_sigma(Estimate(SIGMAS, share * SIGMAS), Estimate(values, 0.01 * values))
        for share in (0, 0.03)
    )
    assert sharp.sigma == pytest.approx(0.92, abs=0.02)
    assert vague.high - vague.low > 3 * (sharp.high - sharp.low)
    assert sharp.estimate().interval() == (sharp.low, sharp.high)


def test_it_prints_as_an_interval():
    assert str(BestSigma(1.204, 1.1, 1.337)) == "1.20 (1.10 to 1.34)"


@pytest.mark.parametrize(
    ("sigma", "cost", "message"),
    [
        (SIGMAS, SIGMAS[1:], "one length"),
        (SIGMAS, -SIGMAS, "positive"),
        (SIGMAS, SIGMAS * np.nan, "finite"),
        (SIGMAS[:4], SIGMAS[:4], "five different"),
    ],
)
def test_bad_input_is_refused(sigma, cost, message):
    with pytest.raises(ValueError, match=message):
        best_sigma(sigma, cost, cost)
