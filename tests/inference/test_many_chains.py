"""`sample` with many short chains, and going on from a checkpoint with no work lost."""

import math
import threading
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from functools import partial

import numpy as np
import pytest
from scipy import stats

import pmlib
from pmlib.support.storage import read_arrays

PRIORS = dict.fromkeys("ab", stats.norm(0, 10))
CALLS = {"made": 0, "allowed": math.inf}


def estimate(theta, y, particles, rng):
    CALLS["made"] += 1
    if CALLS["made"] > CALLS["allowed"]:
        raise KeyboardInterrupt
    noise = math.sqrt(20 / particles) * rng.normal() - 10 / particles
    return -0.5 * (theta["a"] ** 2 + (theta["b"] - theta["a"]) ** 2) + noise


sample = partial(pmlib.sample, estimate, None, priors=PRIORS)


@pytest.fixture(autouse=True)
def fresh_count():
    CALLS.update(made=0, allowed=math.inf)


def steps(run):
    return run.warmup + run.log_likelihood.shape[1]


def test_many_chains_are_short_and_right(tmp_path):
    few, many = sample(), sample(chains=64)
    assert many.draws["a"].shape[0] == 64 and steps(many) < steps(few) / 5
    many.save(tmp_path / "run.npz")
    many = pmlib.Run.load(tmp_path / "run.npz")
    assert many.converged and many.groups == 4 and "nested R-hat" in repr(many)
    table = many.summary()
    assert (table["mean"].abs() < 4 * table["mcse"]).all() and table["ess_bulk"].min() >= 1000
    exact = np.linalg.inv([[2.01, -1], [-1, 1.01]]).diagonal() ** 0.5
    assert table["sd"].tolist() == pytest.approx(exact, rel=0.08)


@pytest.mark.parametrize("chains", [1, 7, 10])
def test_any_number_of_chains_from_a_start(chains):
    run = sample(chains=chains, start={"a": 3, "b": 3}, effective_size=400)
    assert run.converged and len(run.log_likelihood) == chains and abs(run.mean["b"]) < 0.3


class Counting(ThreadPoolExecutor):
    """Notes any estimate that is made outside its tasks."""

    inside = threading.local()

    def submit(self, function, *arguments):
        def marked():
            self.inside.now = True
            return function(*arguments)

        return super().submit(marked)


def only_on_workers(theta, y, particles, rng):
    assert getattr(Counting.inside, "now", False)
    return estimate(theta, y, particles, rng)


def test_every_estimate_is_made_on_the_executor_and_its_size_changes_nothing():
    options = dict(priors=PRIORS, chains=8, effective_size=400)
    here = pmlib.sample(estimate, None, **options)
    for size in (1, 13):
        with Counting(size) as pool:
            there = pmlib.sample(only_on_workers, None, executor=pool, **options)
        assert repr(there) == repr(here)
        np.testing.assert_array_equal(there.log_likelihood, here.log_likelihood)


def test_idle_workers_are_mentioned():
    with ThreadPoolExecutor(16) as pool:
        for where in ({"executor": pool}, {"workers": 16}):
            with pytest.warns(UserWarning, match="12 of the 16 workers are idle.*chains=16"):
                sample(effective_size=400, **where)


def test_a_kill_in_the_search_loses_nothing(tmp_path):
    whole, total = sample(chains=8), CALLS["made"]
    CALLS.update(made=0, allowed=1500)
    with pytest.raises(KeyboardInterrupt):
        sample(chains=8, checkpoint=tmp_path / "c")
    CALLS.update(made=0, allowed=math.inf)
    assert repr(sample(chains=8, checkpoint=tmp_path / "c")) == repr(whole)
    assert CALLS["made"] < total - 1490
    assert not any("batch" in name for name in read_arrays(tmp_path / "c", "checkpoint")[1])
    with pytest.raises(ValueError, match="other chains"):
        sample(checkpoint=tmp_path / "c")


def test_a_damaged_checkpoint_is_noticed_before_any_work(tmp_path):
    (tmp_path / "c").write_text("notes")
    with pytest.raises(ValueError, match="damaged"):
        sample(checkpoint=tmp_path / "c")
    assert CALLS["made"] == 0


@pytest.mark.parametrize("chains", [4, 16])
def test_a_raised_goal_keeps_the_draws_and_goes_on(tmp_path, chains):
    call = partial(sample, chains=chains, checkpoint=tmp_path / "c")
    with pytest.warns(UserWarning, match="with the same checkpoint, the run goes on"):
        runs = [call(max_iterations=6000 // chains)]
    runs += [call(), call(effective_size=2500), call(effective_size=2500)]
    for earlier, later in zip(runs, runs[1:], strict=False):
        length = earlier.log_likelihood.shape[1]
        np.testing.assert_array_equal(later.log_likelihood[:, :length], earlier.log_likelihood)
    sizes = [run.summary()["ess_bulk"].min() for run in runs[1:]]
    assert 1000 <= sizes[0] < 2500 <= sizes[1] == sizes[2]


def test_a_pool_that_is_shut_down_gives_an_error_and_the_checkpoint_stays(tmp_path):
    class Closing(ThreadPoolExecutor):
        count = 0

        def submit(self, *task):
            future, self.count = super().submit(*task), self.count + 1
            if self.count == 6:
                self.shutdown(wait=False, cancel_futures=True)
            return future

    with Closing(1) as pool, pytest.raises(BrokenExecutor, match="shut down"):
        sample(executor=pool, checkpoint=tmp_path / "c")
    assert repr(sample(checkpoint=tmp_path / "c")) == repr(sample())


def test_a_checkpoint_that_can_no_longer_be_written_does_not_end_the_run(tmp_path):
    path = tmp_path / "folder" / "c"
    path.parent.mkdir()

    def removing(theta, y, particles, rng):
        if CALLS["made"] == 10:
            path.unlink()
            path.parent.rmdir()
        return estimate(theta, y, particles, rng)

    with pytest.warns(UserWarning, match=f"cannot be saved.*{path}"):
        assert pmlib.sample(removing, None, priors=PRIORS, checkpoint=path).converged
