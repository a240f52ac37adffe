"""The runner: the same numbers on any executor, after any interruption."""

import json
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from pmlib.locations import RESULTS
from pmlib.paper.experiments import EXPERIMENTS, reproduce
from pmlib.paper.runner import Experiment, Job, load, load_manifest

SAMPLES = Path(__file__).parent.parent / "samples"
NAME = "ar1-noise"
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")


def toy(task, count=6):
    def conduct(job, count):
        return {"x": [r["x"] for r in job.run("draw", task, [{"k": k} for k in range(count)])]}

    return Experiment("toy", "", conduct, {"count": count}, {"count": 2})


def draw(k, seed):
    return {"x": np.random.default_rng(seed).random()}


def complete(experiment, folder, quick=False, workers=1):
    with ThreadPoolExecutor(workers) as pool:
        job = Job(experiment, folder, quick, pool)
        if not job.is_done():
            job.complete()
    return load("toy", folder)["x"].tolist()


def fails_at_four(k, seed):
    if k == 4:
        time.sleep(0.3)
        raise RuntimeError("the power went")
    return draw(k, seed)


def test_a_second_try_runs_only_what_is_left(tmp_path):
    with pytest.raises(RuntimeError):
        complete(toy(fails_at_four), tmp_path / "a")
    finished = {int(path.stem.split()[-1]) for path in (tmp_path / "a/toy.partial").glob("*.npz")}
    ran = []
    resumed = complete(toy(lambda k, seed: ran.append(k) or draw(k, seed)), tmp_path / "a")
    assert finished and set(ran) == set(range(6)) - finished
    assert resumed == complete(toy(draw), tmp_path / "b", workers=3) and len(set(resumed)) == 6
    manifest = load_manifest("toy", tmp_path / "a")
    assert (manifest["version"], manifest["settings"]) == (1, {"count": 6})
    assert [draw(task["k"], task["seed"])["x"] for task in manifest["tasks"]] == resumed
    assert all(task["seconds"] >= 0 for task in manifest["tasks"])


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_another_design_is_stored_beside_what_is_there(tmp_path):
    with pytest.raises(RuntimeError):
        complete(toy(fails_at_four), tmp_path)
    for count in (7, 8, 9):
        before = contents(tmp_path)
        assert len(complete(toy(draw, count), tmp_path)) == count
        assert load_manifest("toy", tmp_path)["settings"] == {"count": count}
        assert before.items() < contents(tmp_path).items()
    before = contents(tmp_path)
    assert len(complete(toy(fails_at_four, 9), tmp_path)) == 9  # nothing is run again
    with pytest.raises(ValueError, match="holds full-size results"):
        complete(toy(draw), tmp_path, quick=True)
    assert contents(tmp_path) == before


def test_a_task_saved_from_other_arguments_is_run_again(tmp_path):
    with pytest.raises(RuntimeError):
        complete(toy(fails_at_four), tmp_path)

    def conduct(job, count):
        calls = [{"k": 10 + k} for k in range(count)]
        return {"x": [r["x"] for r in job.run("draw", lambda k, seed: {"x": k}, calls)]}

    assert complete(replace(toy(draw), conduct=conduct), tmp_path) == [*range(10, 16)]


def test_results_of_format_1_still_open():
    assert load(NAME, SAMPLES)["mean_z_300"].shape == (1, 200)
    assert load_manifest(NAME, SAMPLES)["quick"] is True


def test_the_stored_results_are_full_size_current_and_small():
    for name, experiment in EXPERIMENTS.items():
        assert Job(experiment, RESULTS, False, None).is_done()
        assert load_manifest(name)["settings"] == experiment.settings(quick=False)
    assert sum(path.stat().st_size for path in RESULTS.iterdir()) < 10**7


@pytest.fixture(scope="module")
def straight(tmp_path_factory):
    with ThreadPoolExecutor(1) as pool:
        Job(EXPERIMENTS[NAME], folder := tmp_path_factory.mktemp("straight"), True, pool).complete()
    return load(NAME, folder)


def wait_for_a_task(folder, running):
    while running() and not list(folder.glob("*.partial/*.npz")):
        time.sleep(0.01)
    assert running(), "the run ended before it could be interrupted"


@posix
def test_the_command_goes_on_after_a_kill(tmp_path, straight):
    command = [sys.executable, "-m", "pmlib", "reproduce", NAME, "--quick", "--out", tmp_path]
    process = subprocess.Popen([*command, "--workers", "1"], stderr=subprocess.DEVNULL)
    wait_for_a_task(tmp_path, lambda: process.poll() is None)
    process.kill()
    process.wait()
    assert not (tmp_path / f"{NAME}.npz").exists()
    shown = subprocess.run([*command, "--workers", "2"], capture_output=True, text=True, check=True)
    assert "task/s" in shown.stderr or "s/task" in shown.stderr
    np.testing.assert_equal(load(NAME, tmp_path), straight)
    assert json.loads((tmp_path / f"{NAME}.json").read_text())["quick"]


@posix
@pytest.mark.filterwarnings("ignore:waiting for a worker")
def test_a_dask_cluster_that_loses_a_worker(tmp_path, straight):
    from dask.distributed import Client, LocalCluster

    loopback = dict(host="127.0.0.1", dashboard_address="127.0.0.1:0")
    options = dict(n_workers=2, threads_per_worker=1, **loopback)
    with LocalCluster(**options) as cluster, Client(cluster) as client:
        before = set(client.run(os.getpid).values())
        run = threading.Thread(
            target=reproduce, args=([NAME], tmp_path, True, cluster.scheduler_address)
        )
        run.start()
        wait_for_a_task(tmp_path, run.is_alive)
        os.kill(victim := min(before), signal.SIGKILL)
        run.join(300)
        assert victim not in client.run(os.getpid).values()
    np.testing.assert_equal(load(NAME, tmp_path), straight)
