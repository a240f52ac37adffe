"""Chains on other processes give a local run's draws. The clusters listen on loopback only."""

import json
import math
import os
import signal
import threading
import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from multiprocessing import get_context

import dask
import numpy as np
import pytest
from distributed import Client, LocalCluster
from scipy import stats

import pmlib
from pmlib.cli import main
from pmlib.inference.running import chains
from pmlib.models import AR1PlusNoise
from pmlib.support.storage import read_arrays

MODEL = AR1PlusNoise()
Y = MODEL.simulate({"phi": 0.8, "mu": 0.5, "sigma_x": 1.0}, 40, seed=1)
SHORT = dict(particles=40, iterations=700, warmup=220, chains=3, seed=2)
NOTEBOOK = """
SCALE = 0.5
def squared(error): return (error / SCALE) ** 2
def weigh(theta, x, y): return -0.5 * squared(y - x) - math.log(SCALE)
parts = lambda theta, u: u[0], lambda theta, x, u: theta.a * x + u[0], weigh
model = pmlib.Model({"a": stats.uniform()}, *parts)
"""


def notebook_model():
    exec(NOTEBOOK, cells := {"__name__": "__main__", "math": math, "pmlib": pmlib, "stats": stats})
    return cells["model"]


def assert_same(first, second):
    np.testing.assert_equal(first.draws, second.draws)
    np.testing.assert_equal(first.log_likelihood, second.log_likelihood)


@pytest.fixture(autouse=True)
def short_chunks(monkeypatch):
    monkeypatch.setattr(chains, "CHUNK_SECONDS", 0.0)  # one block each


@pytest.fixture(scope="module")
def client():
    local = dict(host="127.0.0.1", dashboard_address="127.0.0.1:0")
    with (
        # Or Dask retires a killed worker that is slow to restart, and two kills would leave none.
        dask.config.set({"distributed.deploy.lost-worker-timeout": "1 hour"}),
        LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        yield client


@pytest.mark.parametrize("correlation", [0, 0.9])
def test_on_threads_with_a_progress_bar(correlation, capsys):
    with ThreadPoolExecutor(2) as pool:
        there = pmlib.pmmh(MODEL, Y, correlation=correlation, executor=pool, progress=True, **SHORT)
    assert_same(there, pmlib.pmmh(MODEL, Y, correlation=correlation, **SHORT))
    assert "2760/2760" in capsys.readouterr().err


def test_a_notebooks_model_reaches_plain_processes():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        there = pmlib.pmmh(notebook_model(), Y, executor=pool, **SHORT)
    assert_same(there, pmlib.pmmh(notebook_model(), Y, **SHORT))


class Meddling(ThreadPoolExecutor):
    """Passes tasks on to another executor, and calls `meddle` just after the twelfth."""

    def __init__(self, executor, meddle):
        self.executor, self.meddle, self.count = executor, meddle, 0

    def submit(self, *task):
        future = self.executor.submit(*task)
        self.count += 1
        if self.count == 12:
            self.meddle()
        return future


def kill_a_busy_worker(client):
    client.wait_for_workers(2, timeout=300)  # one must survive, and an earlier test killed one too
    pids, tasks = client.run(os.getpid), client.processing()
    os.kill(pids[max(tasks, key=lambda worker: len(tasks[worker]))], signal.SIGKILL)


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_a_notebooks_model_on_dask_with_a_worker_killed_midway(client):
    options = SHORT | {"particles": 4000, "iterations": 400}
    executor = Meddling(client.get_executor(pure=False), partial(kill_a_busy_worker, client))
    there = pmlib.pmmh(notebook_model(), Y, executor=executor, **options)
    assert executor.count > 12
    assert_same(there, pmlib.pmmh(notebook_model(), Y, **options))


def test_ctrl_c_on_dask_leaves_a_checkpoint_that_resumes_anywhere(client, tmp_path):
    def interrupt():
        raise KeyboardInterrupt

    options = SHORT | {"correlation": 0.9, "checkpoint": tmp_path / "c"}
    with pytest.raises(KeyboardInterrupt):
        pmlib.pmmh(MODEL, Y, executor=Meddling(client.get_executor(), interrupt), **options)
    stored = read_arrays(tmp_path / "c", "checkpoint")[1]
    assert 0 < sum(len(v) for name, v in stored.items() if name.endswith("accepted")) < 2760
    assert_same(pmlib.pmmh(MODEL, Y, **options), pmlib.pmmh(MODEL, Y, correlation=0.9, **SHORT))


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_many_chains_on_dask_with_a_worker_killed_in_the_search(client, monkeypatch):
    executor, options = client.get_executor(pure=False), dict(chains=8, effective_size=400)
    meddling = Meddling(client.get_executor(pure=False), partial(kill_a_busy_worker, client))
    monkeypatch.setattr(executor, "submit", meddling.submit)
    there = pmlib.sample(notebook_model(), Y, executor=executor, **options)
    here = pmlib.sample(notebook_model(), Y, **options)
    assert_same(there, here)
    assert meddling.count > 12 and there.log_evidence == here.log_evidence


def test_fit_on_a_scheduler(client, capsys):
    command = ["fit", "--count", "30", "--iterations", "200", "--particles", "30", "--json"]
    assert main([*command, "--scheduler", client.scheduler.address]) == 0
    there = json.loads(capsys.readouterr().out)
    assert main(command) == 0 and there == json.loads(capsys.readouterr().out)


def test_what_cannot_work_is_named(client):
    with pytest.raises(TypeError, match=r"pass client.get_executor\(pure=False\)"):
        pmlib.pmmh(MODEL, Y, executor=client, **SHORT)
    with pytest.raises(TypeError, match="cannot be sent to an executor's workers"):
        options = SHORT | {"priors": {"a": stats.norm()}, "executor": client.get_executor()}
        pmlib.pmmh(lambda *_: 0.0, threading.Lock(), **options)


def test_an_executor_with_no_workers_says_that_it_waits():
    local = dict(host="127.0.0.1", dashboard_address="127.0.0.1:0", processes=False)
    with (
        LocalCluster(n_workers=0, threads_per_worker=1, protocol="tcp://", **local) as empty,
        Client(empty, set_as_default=False) as client,
        warnings.catch_warnings(),
    ):
        with pytest.raises(UserWarning, match="waiting for a worker"):  # warnings are errors here
            pmlib.pmmh(MODEL, Y, executor=client.get_executor(pure=False), **SHORT)
        said = []
        warnings.simplefilter("always")
        warnings.showwarning = lambda text, *_: (said.append(str(text)), empty.scale(1))
        pmlib.pmmh(MODEL, Y, executor=client.get_executor(), **SHORT)
    assert any("waiting for a worker" in text for text in said)
