"""Compiled code on disk: used when it is sound, and never when it is stale or damaged."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import pmlib
from pmlib.compiler import cache

SCRIPT = """
import numba.core.event as event, pmlib
with event.install_recorder("numba:compile") as compiled:
    theta = dict(phi=0.8, mu=0.5, sigma_x=1.0)
    (estimate,) = pmlib.log_likelihood(pmlib.models.AR1PlusNoise(), theta, [1, 2], particles=9)
print(bool(compiled.buffer), f"{estimate:.9f}")
"""


def start(folder, cwd=None, script=SCRIPT, **variables):
    environment = os.environ | {"PMLIB_CACHE": str(folder)} | variables
    command = [sys.executable, "-c", script]
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment, cwd=cwd)


def outcome(process):
    """Whether it compiled anything, and its estimate."""
    compiled, estimate = process.communicate()[0].split()
    return compiled == "True", estimate


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("compiled")
    first, second = map(outcome, [start(folder), start(folder)])  # two processes at once
    assert first[1] == second[1] and (first[0] or second[0])
    return folder, first[1]


def test_a_second_start_compiles_nothing(filled):
    folder, estimate = filled
    assert outcome(start(folder)) == (False, estimate)
    assert {path.suffix for path in folder.iterdir()} == {cache.SUFFIX}


def test_damaged_entries_are_made_again(filled, tmp_path):
    folder = shutil.copytree(filled[0], tmp_path / "copy")
    paths = sorted(folder.iterdir())
    whole = [path.read_bytes() for path in paths]
    flipped = whole[2][:-1] + bytes([whole[2][-1] ^ 1])
    for path, content in zip(paths, [b"", whole[1][:-3], flipped, whole[0]], strict=False):
        path.write_bytes(content)
    assert outcome(start(folder)) == (True, filled[1])
    assert outcome(start(folder)) == (False, filled[1])


def test_code_for_other_source_is_not_used(filled, tmp_path):
    package = shutil.copytree(Path(pmlib.__file__).parent, tmp_path / "pmlib")
    source = (package / "models" / "ar1.py").read_text()
    (package / "models" / "ar1.py").write_text(source.replace("y - x,", "y - x + 1,"))
    compiled, estimate = outcome(start(shutil.copytree(filled[0], tmp_path / "copy"), tmp_path))
    assert compiled and estimate != filled[1]


RELOAD = """
import importlib, pathlib, pmlib
path = pathlib.Path(pmlib.models.ar1.__file__)
source = path.read_text()
path.write_text(source.replace("y - x,", "y - x + 1,"))
pmlib.models.AR1PlusNoise = importlib.reload(pmlib.models.ar1).AR1PlusNoise
path.write_text(source)
"""


def test_an_edit_that_is_reloaded_and_undone_leaves_no_trace(filled, tmp_path):
    shutil.copytree(Path(pmlib.__file__).parent, tmp_path / "pmlib")
    folder = shutil.copytree(filled[0], tmp_path / "copy")
    compiled, estimate = outcome(start(folder, tmp_path, RELOAD + SCRIPT))
    assert compiled and estimate != filled[1]
    assert outcome(start(folder, tmp_path)) == (False, filled[1])


def test_a_patched_constant_changes_the_name(monkeypatch):
    before = cache.entry_name("")
    monkeypatch.setattr(pmlib.models.volatility, "FLOOR", -50.0)
    assert cache.entry_name("") != before


def test_code_for_another_processor_has_another_name():
    script = "from pmlib.compiler.cache import entry_name; print(entry_name(''))"
    variables = os.environ | {"NUMBA_CPU_NAME": "generic"}
    there = subprocess.check_output([sys.executable, "-c", script], env=variables, text=True)
    assert len(there.strip()) == 40 and there.strip() != cache.entry_name("")


@pytest.mark.parametrize("place", ["", "file/folder"])
def test_no_cache_or_an_unwritable_one_is_no_error(place, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("file").write_text("in the way")
    monkeypatch.setenv("PMLIB_CACHE", place)
    cache.store("name", b"code")
    assert cache.load("name") is None and os.listdir() == ["file"]


def test_only_our_own_old_entries_are_cleared_away(tmp_path, monkeypatch):
    monkeypatch.setenv("PMLIB_CACHE", str(tmp_path))
    cache.store("old", b"code")
    (tmp_path / "notes.txt").write_text("mine")
    for path in tmp_path.iterdir():
        os.utime(path, (0, 0))
    cache.store("new", b"code")
    assert sorted(path.stem for path in tmp_path.iterdir()) == ["new", "notes"]
