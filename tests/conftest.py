import os
import time
from pathlib import Path

import pytest
from hypothesis import settings

# Compiled code goes beside the other build products, and not into the user's own cache.
os.environ.setdefault("PMLIB_CACHE", str(Path(__file__).parent.parent / "_build" / "compiled"))

# The same examples on every run, and no time limit: a first call may have to compile.
settings.register_profile("repeatable", derandomize=True, deadline=None)
settings.load_profile("repeatable")

# These wait on Chromium, Jupyter, Dask or uv, any of which can stall for reasons of its own.
WITH_OTHER_PROGRAMS = (
    "tests/book/",
    "tests/inference/test_on_executors.py",
    "tests/paper/test_runner.py",
    "tests/support/test_executors.py",
    "tests/test_install.py",
)
began, stalled = {}, []


def pytest_runtest_logstart(nodeid):
    began[nodeid] = time.monotonic()


@pytest.hookimpl(optionalhook=True)
def pytest_handlecrashitem(crashitem, report, sched):
    """Give such a test one more run if the time limit ended it. No other failure gets one."""
    limit = float(sched.config.getini("faulthandler_timeout"))
    timed_out = crashitem in began and time.monotonic() - began[crashitem] > 0.9 * limit
    if timed_out and crashitem.startswith(WITH_OTHER_PROGRAMS) and crashitem not in stalled:
        stalled.append(crashitem)
        sched.mark_test_pending(crashitem)
        report.outcome = "rerun"


def pytest_terminal_summary(terminalreporter):
    for test in stalled:
        terminalreporter.write_line(f"STALLED, and was run again (its stack is above): {test}")
