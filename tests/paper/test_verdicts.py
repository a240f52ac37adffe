"""The rules for a verdict: worse evidence never helps a claim, and a wrong result shows."""

import math
from dataclasses import replace

import numpy as np
import pytest

import pmlib
from pmlib.locations import RESULTS
from pmlib.paper import validation
from pmlib.paper.claims.band import Estimate, Lopsided, about, above, at_most, not_negative, printed
from pmlib.paper.claims.claim import Difference, Erratum, Rounding
from pmlib.paper.claims.recorded import RECORDED
from pmlib.paper.outcome import Outcome
from pmlib.paper.validation import CLAIMS
from pmlib.paper.validation import stored_outcome as outcome

NEAR_ONE = about(1, 0.1, "")
SAMPLERS = [
    id for id, claim in CLAIMS.items() if {"ar1-sampler", "ar1-bank", "sv-sampler"} & {*claim.needs}
]
SAMPLERS += [id for id in CLAIMS if id.startswith("sv-level") and id != "sv-level-variation"]
STORED = [id for id, claim in CLAIMS.items() if claim.needs]


@pytest.fixture
def results():
    return validation.read_results(RESULTS)


@pytest.mark.parametrize(
    ("band", "value", "error", "position"),
    [
        (printed(0.92, 2), 0.9249, 0, "inside"),
        (printed(0.92, 2), 0.9251, 0, "outside"),
        (NEAR_ONE, 1.08, 0.01, "inside"),
        (NEAR_ONE, 1.081, 0.01, "across"),
        (NEAR_ONE, 1.119, 0.01, "across"),
        (NEAR_ONE, 1.12, 0.01, "outside"),
        (NEAR_ONE, 0.88, 0.01, "outside"),
        (NEAR_ONE, 1, 0.06, "across"),
        (NEAR_ONE, [1, 1.08], 0.01, "across"),  # two intervals must hold jointly, so are wider
        (NEAR_ONE, [1, 1.12], 0.01, "across"),
        (NEAR_ONE, [1, 1.2], [9, 0.01], "outside"),
        (at_most(1), -50, 1, "inside"),
        (at_most(1), 5, math.inf, "across"),
        (above(0), 0, 0, "outside"),
        (at_most(1), math.nan, 0, "outside"),
        (at_most(1), 0, math.nan, "outside"),
        (at_most(1), 0, -1, "outside"),
        (at_most(1), -math.inf, 0, "outside"),
        (at_most(1), [], 0, "outside"),
    ],
)
def test_where_an_interval_lies(band, value, error, position):
    assert band.locate(Estimate(value, error)) == position


@pytest.mark.parametrize(
    ("changes", "value", "error", "verdict"),
    [
        ({}, 1.05, 0.01, "confirmed"),
        ({}, 1.05, 0.1, "inconclusive"),
        ({}, 1.15, 0.01, "fails"),
        ({"live": True}, 1.05, 0.1, "fails"),
        ({"departure": Difference("")}, 1.15, 0.01, "differs"),
        ({"departure": Difference("")}, 1.15, 0.1, "inconclusive"),
        ({"departure": Difference("")}, 1.08, 0.001, "confirmed"),
        ({"departure": Difference("", comparable=False)}, 1.08, 0.001, "inconclusive"),
        ({"departure": Difference("")}, 1.3, 0.01, "fails"),  # these have left the record
        ({"departure": Difference("")}, 1.3, 0.05, "inconclusive"),
        ({"departure": Difference("")}, 1.0, 0.01, "fails"),
        ({"departure": Difference("")}, 1.0, 0.04, "inconclusive"),
    ],
)
def test_the_verdict_on_an_estimate(monkeypatch, changes, value, error, verdict):
    monkeypatch.setitem(RECORDED, "made-up", (1.15, 0.02))
    claim = replace(CLAIMS["ar1-sigma-300"], id="made-up", band=NEAR_ONE, **changes)
    assert claim.verdict(Estimate(value, error)) == verdict


def test_an_interval_may_be_lopsided():
    assert NEAR_ONE.locate(Lopsided.between(1.08, 0.95, 1.09)) == "inside"
    assert NEAR_ONE.locate(Lopsided.between(1.08, 1.07, 1.11)) == "across"
    assert Lopsided.between(1, 0.9, 1.196).error == pytest.approx(0.1, rel=1e-3)
    assert not_negative(Estimate(0.5, 1)).interval() == pytest.approx((0, 2.46), abs=1e-3)


@pytest.mark.parametrize(
    ("found", "distance", "price"),
    [
        (Lopsided.between(1.08, 1.0, 1.14), "0.02", "9 times our runs, or 4.5 core-hours"),
        (Lopsided.between(1.12, 1.08, 1.5), "0.02", "4 times our runs, or 2 core-hours"),
        (Lopsided.between(0.85, 0.8, 0.95), "0.05", "4 times"),
        (Lopsided.between(1, 0.5, 1.11), "0.1", "25 times"),
        (Lopsided.between([1, 1.09], [0.8, 1], [1.2, 1.12]), "0.01", "9 times"),
        (Lopsided.between([1.09, 1.2], [1, 1], [1.2, 1.4]), "0.1", "4 times"),
        (Estimate(1.099, 0.01), "0.001", "100 times our runs would not"),
    ],
)
def test_an_open_claim_says_how_near_the_edge_is_and_what_it_would_cost(found, distance, price):
    claim = replace(CLAIMS["perfect-sigma"], band=NEAR_ONE)
    open_claim = Outcome(claim, found, claim.verdict(found), seconds=1800)
    assert f"is {distance} from an edge" in open_claim.why() and price in open_claim.why()
    assert open_claim.finding().endswith(open_claim.why())
    assert open_claim._replace(claim=replace(claim, if_open="Stated.")).why() == "Stated."


def test_a_slip_needs_its_second_check_and_a_real_disagreement():
    claim, found, verdict, *_ = outcome("perfect-time-0.92")
    assert verdict == "rounding"
    unsupported = Rounding("", claim.recorded, lambda: 5.36)
    assert replace(claim, departure=unsupported).verdict(found) == "fails"
    assert replace(claim, band=printed(5.37, 2)).verdict(found) == "fails"
    assert replace(claim, departure=None).verdict(found) == "fails"
    far_off = replace(claim, band=printed(5.33, 2))
    assert far_off.verdict(found) == "fails"
    erratum = Erratum("", claim.recorded, claim.departure.second)
    assert replace(far_off, departure=erratum).verdict(found) == "erratum"


@pytest.mark.parametrize("id", [id for id, claim in CLAIMS.items() if claim.departure])
def test_a_departure_fails_when_one_of_our_values_moves(id):
    claim, (value, error), *_ = outcome(id)
    last = np.arange(np.size(value)) == np.size(value) - 1
    for sign in (-2.1, 2.1):
        moved = Estimate(value + sign * last * claim.recorded.tolerance, error)
        assert claim.verdict(moved) == "fails"


@pytest.mark.parametrize("factor", [1.5, 6, 1000])
def test_larger_stored_errors_only_make_verdicts_inconclusive(results, factor):
    for arrays in results.values():
        arrays |= {name: factor * a for name, a in arrays.items() if name.endswith("_error")}
    ids = [*SAMPLERS, "sv-particles-2700"]  # the others find their errors from stored samples
    after = {id: validation.check(CLAIMS[id], results).verdict for id in ids}
    assert {after[id] for id in ids if after[id] != outcome(id).verdict} == {"inconclusive"}
    if factor == 1000:
        assert not {"confirmed", "differs"} & {after[id] for id in ids if "-noise" not in id}


def test_no_stored_claim_gains_from_a_larger_error():
    for claim, (value, error), verdict, missing, *_ in map(outcome, STORED):
        if not missing:
            worse = [claim.verdict(Estimate(value, k * np.array(error))) for k in (1.2, 3, 1000)]
            assert set(worse) <= {verdict, "inconclusive"}, claim.id
            assert worse[-1] == "inconclusive", claim.id


def tilt(power):
    """Costs multiplied by a power of σ, which moves their minimum."""
    return lambda values, study: values * study["sigma"] ** power


SHIFTS = [
    ("ar1-unbiased", "mean_z_300", lambda z, _: z + 0.2),
    ("ar1-sigma-2700", "mean_z_2700", lambda z, _: 1.2 * z),
    ("ar1-gaussian-300", "mean_z_300", lambda z, _: z + 0.15),
    ("ar1-sigmas", "sigma", lambda sigma, _: 1.15 * sigma),
    ("variance-times-n", "sigma", lambda sigma, _: sigma**1.1),
    ("ar1-exact", "noisy_mean", lambda mean, study: mean + 0.2 * study["noisy_sd"]),
    ("ar1-exact-acceptance-0", "exact_acceptance", lambda rate, _: rate - 0.02),
    ("ar1-exact-if-0", "exact_typical", lambda values, _: 1.5 * values),
    ("ar1-floor", "acceptance", lambda rate, _: 0.85 * rate),
    ("ar1-optimum-0", "average_inefficiency", lambda x, study: (x.T * study["sigma"]).T),
    ("sv-control-optimum", "average_inefficiency", tilt(1.5)),
    ("sv-control-urct4", "average_inefficiency", lambda values, _: 2 * values),
    ("sv-level-bounded", "average_inefficiency", lambda values, _: 2 * values),
    ("sv-level-floor", "acceptance", lambda rate, _: 0.6 * rate),
    ("sv-reference", "reference_sigma", lambda sigma, _: 1.4 * sigma),
    ("sv-floor", "acceptance", lambda rate, _: 0.8 * rate),
]


@pytest.mark.parametrize(("id", "name", "shift"), SHIFTS, ids=[each[0] for each in SHIFTS])
def test_a_shifted_result_fails(results, id, name, shift):
    study = results[CLAIMS[id].needs[0]]
    shifted = shift(study[name], study)
    if f"{name}_error" in study and name != "noisy_mean":  # these errors are shares of their values
        study[f"{name}_error"] *= shifted / study[name]
    study[name] = shifted
    assert validation.check(CLAIMS[id], results).verdict == "fails" != outcome(id).verdict


def test_particles_without_an_effect_are_not_confirmed_to_help(results):
    study = results["ar1-bank"]
    for name in ("average_inefficiency", "average_inefficiency_error"):
        study[name] = np.broadcast_to(study[name][-1:], study[name].shape)
    assert outcome("ar1-more-particles").verdict == "confirmed"
    assert validation.check(CLAIMS["ar1-more-particles"], results).verdict == "inconclusive"


def test_a_biased_filter_fails_whatever_is_stored(monkeypatch):
    sound = pmlib.log_likelihood
    monkeypatch.setattr(pmlib, "log_likelihood", lambda *a, **k: sound(*a, **k) + 0.03)
    assert validation.check(CLAIMS["live-ar1"], {}).verdict == "fails"
