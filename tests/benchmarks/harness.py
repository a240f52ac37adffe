"""What the benchmarks share: timing, one-core pinning, and peers in environments of their own."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
ENVIRONMENTS = ROOT / "_build" / "peers"
PACKAGES = {
    "jax": ["jax", "numba"],
    "numpyro": ["numpyro"],
    "particles": ["particles==0.4"],  # it needs NumPy 1
    "pypomp": ["pypomp==1.1.0"],
}


def processor():
    about = Path("/proc/cpuinfo").read_text()
    return {"processor": re.search(r"model name\s*: (.*)", about)[1], "avx512": "avx512f" in about}


def timed(job, clock=time.perf_counter):
    start = clock()
    result = job()
    return clock() - start, result


def cpu_timed(job):
    """As `timed`, in the CPU time of all this process's threads."""
    return timed(job, time.process_time)


@contextmanager
def one_core():
    """Pin this process, and those that it starts, to a single core (Linux only)."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def resumable(name, job, cases):
    """`job(*case)` for each case. If it is stopped, the next try skips the finished ones."""
    path = ENVIRONMENTS.parent / f"benchmark-{name}.jsonl"
    path.parent.mkdir(exist_ok=True)
    rows = [json.loads(line) for line in path.read_text().splitlines()] if path.exists() else []
    for case in list(cases)[len(rows) :]:
        rows.append(job(*case))
        with path.open("a") as file:
            print(json.dumps(rows[-1]), file=file)
    path.unlink()
    return rows


def fresh_process(script, **variables):
    """The seconds that a new interpreter takes on `script`, and the JSON that it prints."""
    variables = os.environ | {"PYTHONPATH": f"{ROOT}{os.pathsep}{HERE}", **variables}
    command = [sys.executable, "-W", "ignore", "-c", script]
    with tempfile.TemporaryDirectory() as empty:
        seconds, output = timed(lambda: subprocess.check_output(command, env=variables, cwd=empty))
    return seconds, json.loads(output or "null")


def python_for(name):
    if name not in PACKAGES:
        return sys.executable
    folder, uv = ENVIRONMENTS / name, [sys.executable, "-m", "uv", "--quiet"]
    if not folder.exists():
        subprocess.run([*uv, "venv", "--python", sys.executable, folder], check=True)
    subprocess.run([*uv, "pip", "install", "--python", folder, *PACKAGES[name]], check=True)
    return folder / "bin" / "python"


def version(name):
    script = f"import importlib.metadata as m; print(m.version('{name}'))"
    return subprocess.check_output([python_for(name), "-c", script], text=True).strip()


class Peer(subprocess.Popen):
    """A script in another process, which waits, idle, for its turn."""

    def __init__(self, name, script="peers.py"):
        command = [python_for(name), HERE / script]
        super().__init__(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def prepare(self, make, **arguments):
        request = json.dumps({"make": make, **arguments}, default=lambda array: array.tolist())
        print(request, file=self.stdin, flush=True)

    def start(self):
        print(file=self.stdin, flush=True)

    def finish(self):
        return json.loads(self.stdout.readline())

    def timed(self):
        self.start()
        return self.finish()
