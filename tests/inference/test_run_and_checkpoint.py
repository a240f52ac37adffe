import dataclasses
import json
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import pmlib
from pmlib.inference.results.summary import Summary
from pmlib.mcmc import chain
from pmlib.models import AR1PlusNoise
from pmlib.support.storage import read_arrays

SAMPLES = Path(__file__).parent.parent / "samples"
MODEL, THETA = AR1PlusNoise(), {"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}
Y = MODEL.simulate(THETA, 60, seed=1)
SMALL = dict(particles=60, iterations=500, warmup=330, chains=2, seed=4)


@pytest.fixture(scope="module")
def run():
    return pmlib.pmmh(MODEL, Y, method="exact", iterations=10_000, fixed={"mu": 0.5}, seed=1)


def assert_same(first, second):
    np.testing.assert_equal(dataclasses.asdict(first), dataclasses.asdict(second))


def test_effective_sizes_and_r_hat_agree_with_arviz(run):
    data = run.to_arviz()
    import arviz

    np.testing.assert_array_equal(data.posterior["phi"], run.draws["phi"])
    for name, row in run.summary().iterrows():
        assert row["ess"] == pytest.approx(float(arviz.ess(data, method="mean")[name]), rel=0.02)
        for kind in ("bulk", "tail"):
            theirs = float(arviz.ess(data, method=kind)[name])
            assert row[f"ess_{kind}"] == pytest.approx(theirs, rel=0.02)
        assert row["r_hat"] == pytest.approx(float(arviz.rhat(data)[name]), abs=1e-4)
    assert run.converged and "have converged" in repr(run)


def test_a_chain_held_in_the_tail_has_not_converged(run):
    draws = np.random.default_rng(1).normal(size=(4, 5000))
    assert dataclasses.replace(run, draws={"a": draws.copy()}).converged
    draws[0, 2000:2300] = 3.0
    held = dataclasses.replace(run, draws={"a": draws}, log_likelihood=draws)
    row, data = held.summary().loc["a"], held.to_arviz()
    import arviz

    assert row["ess_tail"] == pytest.approx(float(arviz.ess(data, method="tail")["a"]), rel=0.02)
    assert row["r_hat"] < 1.01 and row["ess_tail"] < 400 < row["ess"] and not held.converged


def test_a_chain_held_at_the_largest_value_has_no_tail_size_unlike_in_arviz(run):
    """No draw then exceeds the 95% point. ArviZ counts that as a perfect estimate of it."""
    draws = np.random.default_rng(1).normal(size=(4, 5000))
    draws[0, :1100] = 9.0
    held = dataclasses.replace(run, draws={"a": draws}, log_likelihood=draws)
    assert Summary(held.draws).tail == 0 and not held.converged


def test_a_column_added_to_the_draws_is_always_in_the_summary(run):
    own = dataclasses.replace(run, draws=dict(run.draws))
    assert own.converged and "r" not in own.summary().index
    own.draws["r"] = np.exp(own.draws["phi"])
    assert "r" in own.summary().index and "\nr " in repr(own)


def test_derived_quantities_reach_every_table_and_survive_saving(run, tmp_path):
    more = run.derive(
        top=lambda theta: max(theta["phi"], theta["mu"]), twice=lambda theta: 2 * theta["top"]
    )
    np.testing.assert_array_equal(more.derived["twice"], 2 * np.maximum(run.draws["phi"], 0.5))
    names = ["phi", "sigma_x", "top", "twice"]
    assert list(more.summary().index) == list(more.to_dataframe()) == names and not run.derived
    assert "twice" in repr(more) and "twice" in more.to_arviz().posterior and more.mean == run.mean
    assert more.to_dataframe().loc[(2, 17), "phi"] == run.draws["phi"][2, 17]
    more.save(tmp_path / "run.npz")
    assert_same(pmlib.Run.load(tmp_path / "run.npz"), more)
    for bad, named in [({"mu": abs}, "is a parameter"), ({"r": lambda theta: np.nan}, "finite")]:
        with pytest.raises(ValueError, match=named):
            run.derive(**bad)


def test_the_level_of_the_intervals(run):
    row = run.summary(level=0.95).loc["phi"]
    assert [row["2.5%"], row["97.5%"]] == np.quantile(run.draws["phi"], [0.025, 0.975]).tolist()
    with pytest.raises(ValueError, match="level"):
        run.summary(95)


def test_arviz_keeps_parameters_with_its_own_names(run):
    draws = {"draw": run.draws["phi"], "chain": run.draws["sigma_x"]}
    posterior = dataclasses.replace(run, draws=draws).to_arviz().posterior
    for name, values in draws.items():
        np.testing.assert_array_equal(posterior[f"{name}_"], values)
    with pytest.raises(ValueError, match="both draw and draw_"):
        dataclasses.replace(run, draws=draws | {"draw_": draws["draw"]}).to_arviz()


def test_a_constant_run_has_no_effective_draws(run):
    stuck = dataclasses.replace(run, draws={"<b>": np.full((4, 100), 0.1)})
    with pytest.warns(UserWarning, match="too short"):
        row = stuck.summary().loc["<b>"]
    assert row["ess"] == 0 and not row.isna().any()
    assert not stuck.converged and "NOT converged" in repr(stuck)
    assert "<b>" not in stuck._repr_html_() and "&lt;b&gt;" in stuck._repr_html_()


def test_a_chain_that_stuck_is_named_in_the_verdict(run):
    draws = np.random.default_rng(1).normal(size=(4, 10_000))
    assert "did not move" not in repr(dataclasses.replace(run, draws={"a": draws}, particles=9))
    draws[2, 3000:7000] = 3.0
    stuck = dataclasses.replace(run, draws={"a": draws}, particles=9)
    assert "did not move for 4,000 draws" in repr(stuck)


def test_a_run_survives_saving_and_is_not_overwritten_unasked(run, tmp_path):
    run.save(path := tmp_path / "run.npz")
    assert_same(pmlib.Run.load(path), run)
    with pytest.raises(FileExistsError, match="overwrite=True"):
        run.save(path)
    run.save(path, overwrite=True)
    assert list(tmp_path.iterdir()) == [path]


def test_a_run_of_format_1_still_opens():
    old = pmlib.Run.load(SAMPLES / "run-1.npz")
    assert list(old.draws) == ["phi", "sigma_x"] and old.draws["phi"].shape == (2, 50)
    assert (old.fixed, old.particles, old.method, old.seed) == ({"mu": 0.5}, 60, "bootstrap", 4)


def test_newer_formats_and_pickles_are_refused(tmp_path):
    np.savez(path := tmp_path / "a.npz", about=json.dumps({"format": "pmlib run", "version": 99}))
    with pytest.raises(ValueError, match="version 99: upgrade pmlib"):
        pmlib.Run.load(path)
    np.savez(path, about=np.array([{}], dtype=object))
    with pytest.raises(ValueError, match="not a pmlib run"):
        pmlib.Run.load(path)


def interrupted(monkeypatch, blocks, *arguments, **options):
    """Run until `blocks` blocks are done, and then fail."""
    loop, budget = chain.metropolis_hastings, iter(range(blocks))

    def failing(*args, **kwargs):
        if next(budget, None) is None:
            raise KeyboardInterrupt
        return loop(*args, **kwargs)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(chain, "metropolis_hastings", failing)
        pmlib.pmmh(*arguments, workers=1, **options)


@pytest.mark.parametrize("correlation", [0, 0.9])
def test_resuming_from_any_point_gives_the_same_draws(tmp_path, monkeypatch, correlation):
    options = SMALL | {"correlation": correlation}
    for blocks in (0, 3, 5, 4, 5):  # in warm-up, after it, and in the second chain
        interrupted(monkeypatch, blocks, MODEL, Y, checkpoint=tmp_path / "c", **options)
    assert read_arrays(tmp_path / "c", "checkpoint")[1]["1/positions"].shape == (330, 3)
    resumed = pmlib.pmmh(MODEL, Y, checkpoint=tmp_path / "c", **options)
    assert_same(resumed, pmlib.pmmh(MODEL, Y, **options))


def test_a_checkpoint_of_format_1_still_resumes(tmp_path):
    (path := tmp_path / "c").write_bytes((SAMPLES / "checkpoint-1.npz").read_bytes())
    stored = read_arrays(path, "checkpoint")[1]["0/log_likelihoods"]
    resumed = pmlib.pmmh(MODEL, [0.5, 1.5, -0.25, 1.0], checkpoint=path, **SMALL)
    assert len(stored) == 530
    np.testing.assert_array_equal(resumed.log_likelihood[0, :200], stored[330:])


SCRIPT = """
import sys, pmlib
model = pmlib.models.AR1PlusNoise()
y = model.simulate({"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}, 60, seed=1)
pmlib.pmmh(model, y, particles=60, iterations=40_000, chains=2, checkpoint=sys.argv[1])
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_a_real_kill_and_a_real_ctrl_c(tmp_path):
    path = tmp_path / "c"

    def done():
        arrays = read_arrays(path, "checkpoint")[1] if path.exists() else {}
        return sum(len(value) for name, value in arrays.items() if name.endswith("accepted"))

    for stop in (signal.SIGKILL, signal.SIGINT):
        before = done()
        script = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)" + SCRIPT
        process = subprocess.Popen([sys.executable, "-c", script, path], stderr=subprocess.DEVNULL)
        while done() == before and process.poll() is None:
            time.sleep(0.05)
        process.send_signal(stop)
        process.wait()
        assert done() > before
    options = dict(particles=60, iterations=40_000, chains=2)
    assert_same(pmlib.pmmh(MODEL, Y, checkpoint=path, **options), pmlib.pmmh(MODEL, Y, **options))


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("checkpoint") / "c"
    pmlib.pmmh(MODEL, Y, checkpoint=path, **SMALL)
    return path


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"y": Y + 1e-9}, "data"),
        ({"model": AR1PlusNoise(0.6)}, "model"),
        ({"particles": 61}, "particles"),
        ({"seed": 5}, "seed"),
        ({"iterations": 501}, "iterations"),
        ({"start": THETA}, "start"),
        ({"priors": {"mu": stats.norm(0, 9)}}, "priors"),
    ],
)
def test_a_checkpoint_of_another_run_is_refused_and_left_alone(saved, change, named):
    before = saved.read_bytes()
    with pytest.raises(ValueError, match=f"from a run with other {named}:"):
        pmlib.pmmh(**{"model": MODEL, "y": Y, "checkpoint": saved, **SMALL} | change)
    assert saved.read_bytes() == before


def test_a_damaged_checkpoint_is_refused_and_left_alone(saved, tmp_path):
    whole, path = saved.read_bytes(), tmp_path / "c"
    flipped = whole[:5000] + bytes([whole[5000] ^ 1]) + whole[5001:]
    for damaged in (b"", b"my notes", whole[:-100], flipped):
        path.write_bytes(damaged)
        with pytest.raises(ValueError, match="damaged, or is not a pmlib checkpoint"):
            pmlib.pmmh(MODEL, Y, checkpoint=path, **SMALL)
        assert path.read_bytes() == damaged
