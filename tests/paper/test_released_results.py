"""Folders of results from earlier releases can still be judged, and added to.

Each sample is that release's stored results, without the arrays of over 1000 entries and the θ.
"""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from pmlib.cli import main
from pmlib.paper import validation
from pmlib.paper.claims.band import Estimate
from pmlib.paper.claims.claim import Difference
from pmlib.paper.experiments import EXPERIMENTS, reproduce
from pmlib.paper.runner import load, load_manifest
from pmlib.support.storage import read_arrays, write_arrays

SAMPLES = Path(__file__).parents[1] / "samples"
RELEASED_NAMES = {"ar1-noise", "ar1-sampler", "ar1-correlated", "sv-correlated", "sv-posterior"}
RELEASED_NAMES |= {"sv-sampler", "sv-noise", "sv-windows", "sv-level", "sv-simulated"}


@pytest.fixture(params=["40cb8ab", "6abcc50"])
def folder(request, tmp_path):
    return shutil.copytree(SAMPLES / "results" / request.param, tmp_path / "mine")


def contents(folder):
    return {path: path.read_bytes() for path in folder.iterdir()}


def test_released_names_are_still_experiments():
    assert set(EXPERIMENTS) >= RELEASED_NAMES


def test_each_experiment_comes_after_those_that_it_needs():
    for k, experiment in enumerate(EXPERIMENTS.values()):
        assert set(experiment.needs) <= set([*EXPERIMENTS][:k])


def test_no_claim_fails(folder, monkeypatch, capsys):
    stored = {id: claim for id, claim in validation.CLAIMS.items() if claim.needs}
    monkeypatch.setattr(validation, "CLAIMS", stored)
    assert main(["validate", "--results", str(folder)]) == 0, capsys.readouterr()
    out = capsys.readouterr().out
    assert sum(out.count(f"\n  {v}") for v in ("confirmed", "inconclusive", "differs")) >= 5
    assert main(["validate", "--results", str(folder), "--json"]) == 0


@pytest.fixture
def instant_experiments(monkeypatch):
    for name, experiment in EXPERIMENTS.items():
        at_once = replace(experiment, conduct=lambda job, **settings: {"new": 1})
        monkeypatch.setitem(EXPERIMENTS, name, at_once)


def test_reproduce_adds_todays_designs_and_changes_no_file(folder, instant_experiments):
    before = contents(folder)
    reproduce([], folder, workers=1)
    assert before.items() < contents(folder).items()
    assert not any(study.earlier or not study for study in validation.read_results(folder).values())


def store_another_design(folder):
    about, arrays = read_arrays(SAMPLES / "ar1-noise.npz", "experiment")
    write_arrays(folder / "ar1-noise.npz", "experiment", about | {"settings": {}}, arrays)


def test_the_command_runs_beside_another_design(tmp_path, capsys, instant_experiments):
    store_another_design(tmp_path)
    before = contents(tmp_path)
    command = ["reproduce", "ar1-noise", "--quick", "--workers", "1", "--out", str(tmp_path)]
    assert main(command) == main(command) == 0
    first, second = capsys.readouterr().out.splitlines()
    assert "as ar1-noise.2.npz" in first and "was already in" in second
    assert before.items() < contents(tmp_path).items()
    assert load_manifest("ar1-noise", tmp_path)["settings"] == EXPERIMENTS["ar1-noise"].settings(
        True
    )
    assert load("ar1-noise", tmp_path) == {"new": 1}


def test_an_earlier_design_is_held_to_the_band_alone(tmp_path):
    store_another_design(tmp_path)
    results = {"ar1-noise": validation.Results("ar1-noise", tmp_path)}
    claim = validation.CLAIMS["ar1-sigma-40"]
    assert results["ar1-noise"].earlier and isinstance(claim.departure, Difference)
    far = replace(claim, compute=lambda study: Estimate(5.0, 0.01))
    assert validation.check(far, results).verdict == "differs"
    assert validation.check(replace(far, departure=None), results).verdict == "fails"
    misshapen = replace(claim, compute=lambda study: study["mean_z_300"][99])
    assert validation.check(misshapen, results).verdict == "untested"
    results["ar1-noise"].earlier = False
    assert validation.check(far, results).verdict == "fails"
