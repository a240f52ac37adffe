"""Every experiment that `pmlib reproduce` can make again."""

from collections.abc import Sequence
from pathlib import Path

from pmlib.paper.experiments import (
    ar1,
    ar1_bank,
    constant,
    correlated,
    held,
    level,
    long_series,
    simulated,
    surrogate,
    volatility,
)
from pmlib.paper.runner import Job
from pmlib.support.checks import one_of
from pmlib.support.executors import open_executor

# Each comes after those that it needs.
EXPERIMENTS = {
    experiment.name: experiment
    for module in (
        ar1,
        ar1_bank,
        volatility,
        constant,
        held,
        level,
        surrogate,
        simulated,
        long_series,
        correlated,
    )
    for experiment in module.EXPERIMENTS
}


def reproduce(
    names: Sequence[str],
    folder: Path,
    quick: bool = False,
    scheduler: str | None = None,
    workers: int | None = None,
) -> None:
    """Run the named experiments (all, if none) and those that they need, unless already there."""
    for name in names:
        one_of("an experiment's name", name, EXPERIMENTS)
    wanted = set(names or EXPERIMENTS)
    for name in reversed(EXPERIMENTS):
        if name in wanted:
            wanted.update(EXPERIMENTS[name].needs)
    with open_executor(scheduler, workers) as executor:
        # A folder of the other size is refused here, before any work.
        jobs = {name: Job(each, folder, quick, executor) for name, each in EXPERIMENTS.items()}
        for number, name in enumerate([name for name in jobs if name in wanted], start=1):
            job = jobs[name]
            state = "was already in" if job.is_done() else "is now in"
            if not job.is_done():
                job.complete()
            beside = f", as {job.stem}.npz, beside results of another design" * (job.stem != name)
            print(f"[{number}/{len(wanted)}] {name} {state} {folder}{beside}", flush=True)
