"""pmlib in awkward places: odd streams, containers, and switches in the environment."""

import os
import signal
import subprocess
import sys

import joblib
import pytest

import pmlib
from pmlib.support import checks, parallel

FIT = ["-m", "pmlib", "fit", "--count", "20", "--iterations", "20", "--particles", "20", "--json"]
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and streams")


def python(*arguments, close=(), **variables):
    return subprocess.run(
        [sys.executable, *arguments],
        capture_output=True,
        env=os.environ | variables,
        preexec_fn=(lambda: [os.close(number) for number in close]) if close else None,
    )


USERS_MODEL = """
import math, pmlib, scipy.stats
parts = lambda t, u: u[0], lambda t, x, u: x + u[0], lambda t, x, y: -math.erfc(x)
model = pmlib.Model({"a": scipy.stats.norm()}, *parts)
print(pmlib.pmmh(model, [0.0], particles=9, iterations=9, warmup=0, progress=True).warmup)
"""


@posix
def test_it_runs_with_no_stdin_or_stderr():
    result = python(*FIT, close=(0, 2))
    assert result.returncode == 0 and result.stdout.startswith(b"{")
    assert python("-c", USERS_MODEL, close=(0, 2)).stdout == b"0\n"


INTERRUPTED = f"""
import os, signal, time, numba.core.event as event
from pmlib.cli import main

class Interrupt(event.Listener):
    sent = False
    def on_start(self, happening):
        if not self.sent and "models" in happening.data["dispatcher"].py_func.__module__:
            self.sent = True
            os.kill(os.getpid(), signal.SIGINT)
            time.sleep(0.5)
    def on_end(self, happening): ...

signal.signal(signal.SIGINT, signal.default_int_handler)
event.register("numba:compile", Interrupt())
raise SystemExit(main({FIT[2:]}))
"""


@posix
def test_ctrl_c_during_compilation_shows_its_message(tmp_path):
    result = python("-c", INTERRUPTED, PMLIB_CACHE=str(tmp_path))
    assert result.returncode == 128 + signal.SIGINT
    assert result.stderr.endswith(b"pmlib: stopped: interrupted\n")


def test_without_the_compiler_a_model_says_why_and_a_python_estimator_still_runs():
    result = python(*FIT, NUMBA_DISABLE_JIT="1")
    assert result.returncode == 2 and b"unset NUMBA_DISABLE_JIT" in result.stderr
    script = (
        "import pmlib, scipy.stats as s\n"
        "run = pmlib.pmmh(lambda *_: 0, 0, priors={'a': s.expon()}, particles=1, iterations=3000)\n"
        "print(round(run.mean['a']))"
    )
    assert python("-c", script, NUMBA_DISABLE_JIT="1").stdout.strip() == b"1"


@pytest.fixture
def container(monkeypatch, tmp_path):
    (quota := tmp_path / "memory.max").write_text(f"{2**31}\n")
    monkeypatch.setattr(checks, "QUOTA_FILES", [tmp_path / "none", quota])
    monkeypatch.setattr(joblib, "cpu_count", lambda: 1)
    remembered = checks.memory_limit, parallel._cores
    for function in remembered:
        function.cache_clear()
    yield
    for function in remembered:
        function.cache_clear()


def test_a_containers_quotas_are_honoured(container):
    assert parallel.worker_count(None) == 1
    with pytest.raises(ValueError, match="over the limit of 2 GiB"):
        pmlib.pmmh(pmlib.models.AR1PlusNoise(), [0.0], method="exact", iterations=7_000_000)
