"""pmlib as a user gets it: installed in a clean, read-only environment, away from the checkout.

uv fetches the dependencies, so the first run needs the network.
"""

import json
import os
import shutil
import subprocess
import sys
import tomllib
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from packaging.requirements import Requirement
from packaging.version import Version

ROOT = Path(__file__).parent.parent
UV = sys.executable, "-m", "uv", "--quiet"
CAPTURE = {"capture_output": True, "text": True}
PINS = "--constraints", ROOT / "requirements.txt"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]

AGAINST_ARVIZ = """
import json, arviz, pmlib
from scipy import stats

def estimate(theta, y, particles, rng):
    return rng.normal(-(theta["a"] - theta["b"]) ** 2, 0.5)

priors = {"a": stats.norm(), "b": stats.expon()}
run = pmlib.pmmh(estimate, None, priors=priors, particles=1, iterations=5000, seed=1)
data = run.to_arviz()
sizes = arviz.ess(data, method="mean")
print(json.dumps({
    "version": arviz.__version__,
    "same draws": all((data.posterior[k].values == x).all() for k, x in run.draws.items()),
    "theirs": {name: float(sizes[name]) for name in priors},
    "ours": run.summary()["ess"].to_dict(),
}))
"""

OWN_MODEL = """
import math, numpy as np, pmlib
from scipy import stats

def initial(theta, u):
    return u[0]

def step(theta, x, u):
    return theta.memory * x + u[0]

def log_density(theta, x, y, now):
    return -0.5 * (y - x) ** 2 - 0.5 * math.log(2 * math.pi)

model = pmlib.Model({"memory": stats.beta(2, 2)}, initial, step, log_density)
y = pmlib.sp500_returns(count=20)
options = dict(particles=30, iterations=300, chains=2, seed=1, checkpoint="checkpoint.npz")
run = pmlib.pmmh(model, y, **options)
run.save("run.npz")
for again in pmlib.pmmh(model, y, **options), pmlib.Run.load("run.npz"):
    assert np.array_equal(again.draws["memory"], run.draws["memory"])
assert 0 < run.acceptance < 1 and 0 < run.summary()["mean"]["memory"] < 1
assert np.array_equal(run.to_arviz().posterior["memory"], run.draws["memory"])
"""

ON_A_CLUSTER = """
from distributed import LocalCluster
from pmlib.cli import main

loopback = dict(host="127.0.0.1", dashboard_address="127.0.0.1:0")
with LocalCluster(n_workers=1, threads_per_worker=1, **loopback) as cluster:
    command = "reproduce ar1-noise --quick --scheduler"
    assert main([*command.split(), cluster.scheduler_address]) == 0
"""


def call(*command, **options):
    result = subprocess.run(command, **CAPTURE, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def find_python(version):
    """That Python, from PATH or pyenv. Without one, the test is skipped."""
    if version == "{}.{}".format(*sys.version_info):
        return sys.executable
    candidates = [shutil.which(f"python{version}")]
    if shutil.which("pyenv"):
        versions = Path(call("pyenv", "root").strip(), "versions")
        candidates += sorted(versions.glob(f"{version}.*/bin/python"))
    for python in filter(None, candidates):
        # A pyenv shim is on PATH even when its version is not selected, and then it fails.
        found = subprocess.run([python, "-c", "import sys; print(sys.executable)"], **CAPTURE)
        if found.returncode == 0:
            return found.stdout.strip()
    pytest.skip(f"Python {version} is not on PATH or in pyenv, so this install is not tested")


@pytest.fixture
def source(tmp_path):
    """A copy of what is distributed, with any changes that are not yet committed."""
    folder = tmp_path / "source"
    for name in "pmlib", "data":
        leave_out = shutil.ignore_patterns("__pycache__", "*.partial")
        shutil.copytree(ROOT / name, folder / name, ignore=leave_out)
    for name in "pyproject.toml", "README.md", ".gitignore":
        shutil.copy(ROOT / name, folder)
    return folder


def contents(folder):
    return {path: (path.lstat().st_size, path.lstat().st_mtime_ns) for path in folder.rglob("*")}


@contextmanager
def read_only(environment):
    """Forbid writing. Root ignores that, so also check afterwards that nothing was written."""
    before = contents(environment)
    # Other packages' files may be hard links into uv's cache, so only their folders are locked.
    (package,) = environment.glob("**/site-packages/pmlib")
    locked = [path for path in before if path.is_dir() or package in path.parents]
    modes = {path: path.stat().st_mode for path in [environment, *locked]}
    try:
        for path, mode in modes.items():
            path.chmod(mode & ~0o222)
        yield
    finally:
        for path, mode in modes.items():
            path.chmod(mode)
    assert not before.items() ^ contents(environment).items()


@contextmanager
def installed(python, folder, *requirements):
    """Install and delete the source. Gives a function that runs the environment's programs."""
    environment, work = folder / "environment", folder / "work"
    work.mkdir()
    call(*UV, "venv", "--python", python, environment, cwd=work)
    call(*UV, "pip", "install", "--python", environment, *requirements, cwd=work)
    packages = call(*UV[:-1], "pip", "freeze", "--python", environment, cwd=work)
    assert "numba==" in packages
    assert not any(name in packages for name in ("jupyter", "ipykernel", "ipython"))
    shutil.rmtree(folder / "source")

    variables = {name: text for name, text in os.environ.items() if not name.startswith("PYTHON")}
    variables["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")  # Python's own writing, not ours

    def run(program, *arguments, encoding="utf-8"):
        options = dict(cwd=work, env=variables | {"PYTHONIOENCODING": encoding}, encoding=encoding)
        return call(environment / "bin" / program, *arguments, **options)

    with read_only(environment):
        yield run


def fit(run, *arguments):
    small = "--count 40 --iterations 200 --particles 30 --method bootstrap --json"
    result = json.loads(run("pmlib", "fit", *arguments, *small.split()))
    assert result["count"] == 40 and 0 < result["acceptance"] < 1
    assert len(result["posterior"]) == 9
    assert all(row["5%"] < row["95%"] for row in result["posterior"].values())
    return result


def test_from_a_wheel(source, tmp_path):
    python = find_python("3.13")
    call(*UV, "build", "--wheel", "--out-dir", tmp_path / "dist", cwd=source)
    (wheel,) = (tmp_path / "dist").glob("*.whl")
    with installed(python, tmp_path, *PINS, f"pmlib[arviz] @ {wheel.as_uri()}") as run:
        assert fit(run)["first_date"] == "2003-01-02"  # from the bundled prices
        report = run("pmlib", "validate", encoding="cp1252")  # as on Windows, which has no σ
        found = json.loads(run("python", "-c", AGAINST_ARVIZ))
    assert " confirmed, " in report and report.count(" 0 fails\n") == 2
    assert found["version"].startswith("1.")
    assert found["same draws"]
    # The same estimator on the same draws: only the last term of the sum is treated differently.
    assert found["ours"] == pytest.approx(found["theirs"], rel=0.02)


def test_from_a_git_url(source, tmp_path):
    git = "git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"
    for arguments in ["init"], ["add", "."], ["commit", "--message", "Copy the source"]:
        call(*git, *arguments, cwd=source)
    walk = np.random.default_rng(1).normal(0, 0.01, 41).cumsum()
    prices = {"Date": pd.bdate_range("2020-01-01", periods=41), "Close": 100 * np.exp(walk)}
    pd.DataFrame(prices).to_csv(tmp_path / "prices.csv", index=False)

    with installed(sys.executable, tmp_path, *PINS, f"git+{source.as_uri()}") as run:
        result = fit(run, tmp_path / "prices.csv", "--out", tmp_path / "out")
        assert fit(run)["first_date"] == "2003-01-02"  # from the bundled prices
    assert (result["column"], result["first_date"]) == ("Close", "2020-01-02")
    assert json.loads((tmp_path / "out" / "summary.json").read_text()) == result
    assert (tmp_path / "out" / "volatility.png").read_bytes().startswith(b"\x89PNG")


def test_the_lowest_versions(source, tmp_path):
    python = find_python(PROJECT["requires-python"].removeprefix(">="))
    lowest = "--resolution", "lowest-direct", "--all-extras", "-r", source / "pyproject.toml"
    with installed(python, tmp_path, *lowest, source) as run:
        versions = json.loads(
            call(*UV, "pip", "list", "--format=json", "-p", tmp_path / "environment")
        )
        run("python", "-c", OWN_MODEL)
        run("python", "-c", ON_A_CLUSTER)
        fit(run, "--out", "out")
    assert (tmp_path / "work/out/volatility.png").read_bytes().startswith(b"\x89PNG")
    with np.load(tmp_path / "work/results/quick/ar1-noise.npz") as stored:
        assert np.isfinite(stored["mean_z_300"]).all()

    # A bound that cannot be installed beside the others would be a promise that nothing tests.
    found = {package["name"]: Version(package["version"]) for package in versions}
    declared = sum(PROJECT["optional-dependencies"].values(), PROJECT["dependencies"])
    for requirement in map(Requirement, declared):
        if not requirement.marker:
            (bound,) = [each.version for each in requirement.specifier if each.operator == ">="]
            assert found[requirement.name] == Version(bound), requirement


def test_an_intel_mac_gets_a_numba_with_wheels():
    def resolve(*options):
        mac = "--python-platform", "x86_64-apple-darwin", "--python-version", "3.13"
        plain = "--no-header", "--no-annotate"
        lines = call(*UV, "pip", "compile", ROOT / "pyproject.toml", *mac, *plain, *options)
        return [line for line in lines.split() if line.startswith(("numba==", "llvmlite=="))]

    assert len(wheels := resolve("--only-binary", ":all:", *PINS)) == 2
    # Installers take the newest release even if it has no wheel, and then need LLVM to build it.
    assert resolve() == wheels
