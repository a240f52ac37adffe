"""What release 6abcc50 stored, and a program written against what it added to the API page.

This file may gain tests, but a change that makes one of these fail breaks a promise to users.
"""

import json
import math
import runpy
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import pmlib
from pmlib.cli import main

HERE = Path(__file__).parent
SAMPLES = HERE.parent / "samples" / "6abcc50"
CASES = runpy.run_path(str(HERE / "cases_6abcc50.py"))
CALLS = CASES["calls"]()
# The stages whose draws the release would have returned, and the burn-in of the first.
KEPT = {
    "sample": ([13], 50),
    "sample-own-estimator": ([14, 15, 16], 50),
    "sample-correlated": ([10, 11, 12], 0),
    "sample-out-of-iterations": ([7, 8], 50),
    "fitted": ([7], 0),
}


def stored_estimates(path, prefixes, burn_in, chains):
    with np.load(path) as file:
        names = [[f"{p}{chain}/log_likelihoods" for p in prefixes] for chain in range(chains)]
        parts = [[file[name] for name in row if name in file] for row in names]
    return [np.concatenate([[], *row])[burn_in:] for row in parts]


def assert_kept(stored, run):
    assert sum(map(len, stored)) > 500
    for held, resumed in zip(stored, run.log_likelihood, strict=True):
        np.testing.assert_array_equal(resumed[: len(held)], held)
        later = resumed[len(held) :]
        assert not len(later) or (np.diff(later) != 0).mean() > 0.03, "it must go on moving"


@pytest.mark.filterwarnings("ignore:the chains (converged|will stick)")
@pytest.mark.parametrize("name", KEPT)
def test_a_checkpoint_resumes_and_keeps_its_draws(name, tmp_path):
    (function, arguments), (stages, burn_in) = CALLS[name], KEPT[name]
    if arguments["y"] is None and sys.version_info[:2] != (3, 11):
        pytest.skip("the sample knows a user's function by its Python 3.11 bytecode")
    path = shutil.copy(SAMPLES / f"{name}.npz", tmp_path)
    prefixes = [f"stage {stage}/" for stage in stages]
    stored = stored_estimates(path, prefixes, burn_in, arguments.get("chains", 4))
    run = function(**arguments, checkpoint=path)
    assert_kept(stored, run)
    again = function(**arguments, checkpoint=path)
    np.testing.assert_array_equal(again.log_likelihood, run.log_likelihood)


def test_a_checkpoint_from_the_middle_of_learning_resumes(tmp_path):
    path = shutil.copy(SAMPLES / "sample-learning.npz", tmp_path)
    run = pmlib.sample(**CALLS["sample-learning"][1], checkpoint=path)
    assert run.converged
    assert run.mean == pytest.approx(pmlib.sample(**CALLS["sample"][1]).mean, abs=0.15)


def test_a_checkpoint_of_the_manual_route_resumes_and_keeps_its_draws(tmp_path):
    path = shutil.copy(SAMPLES / "fit.npz", tmp_path)
    stored = stored_estimates(path, [""], burn_in=600, chains=4)
    assert [len(held) for held in stored] == [600, 400, 0, 0]
    assert main([*CASES["FIT"].split(), "--checkpoint", path, "--out", str(tmp_path / "o")]) == 0
    assert_kept(stored, pmlib.Run.load(tmp_path / "o" / "run.npz"))


def test_a_saved_run_opens():
    run = pmlib.Run.load(SAMPLES / "run.npz")
    assert list(run.draws) == ["phi", "sigma_x"] and run.fixed == {"mu": 0.5}
    assert run.choices.startswith("Filter: adapted") and "NOT converged" in repr(run)
    assert run.warmup + run.log_likelihood.shape[1] == 200


def test_sample_and_what_takes_its_run():
    model, y = pmlib.models.AR1PlusNoise(), CASES["SERIES"]
    with ThreadPoolExecutor(2) as pool:
        shared = dict(model=model, y=y, fixed={"mu": 0.5}, executor=pool, progress=False, seed=1)
        shared |= dict(log_prior=lambda theta: 0 if theta["phi"] < 0.9 else -math.inf, workers=1)
        shared |= dict(priors={"sigma_x": stats.gamma(3, scale=0.4)}, method="adapted")
        start = {"phi": 0.5, "sigma_x": 1}
        run = pmlib.sample(effective_size=400, max_iterations=9000, start=start, **shared)
        options = dict(start=run, proposal="fitted", iterations=300, warmup=300)
        again = pmlib.pmmh(particles=lambda theta: 20, **options, **shared)
    assert run.converged and run.draws["phi"].shape[0] == 4 and "Particles" in run.choices
    assert again.draws["phi"].shape == (4, 300) and again.particles == 20
    assert list(run.summary().columns)[8:] == ["ess_bulk", "ess_tail"]
    tuning = pmlib.tune(model, run, y, sigma=0.3, replicates=100)
    assert tuning.sigma_range[0] < tuning.sigma_range[1] and isinstance(tuning.drivers, tuple)


def test_the_fit_command(tmp_path, capsys):
    command = "fit --count 15 --substeps 1 --effective-size 400 --method defensive --json"
    assert main([*command.split(), "--checkpoint", str(tmp_path / "c")]) == 0
    result = json.loads(capsys.readouterr().out)
    assert dict(version=1, chains=4, method="defensive", converged=True).items() <= result.items()
    assert result["posterior"]["k1"]["ess_bulk"] >= 400
