"""Estimate the likelihood at many points on an executor, as a `Batch` does in threads."""

from collections.abc import Callable
from concurrent.futures import Executor
from typing import NamedTuple

import numpy as np

from pmlib.filters.batch import Batch
from pmlib.filters.estimators import Estimator, forgiving
from pmlib.filters.likelihood import Likelihood
from pmlib.mcmc.particles import Particles, make_estimator
from pmlib.support.arrays import Floats
from pmlib.support.executors import Packed, finished, submit


class Job(NamedTuple):
    likelihood: Likelihood
    particles: Particles
    exploring: bool = False  # a numerical error then gives NaN

    def estimator(self, copies: int = 1) -> Estimator:
        estimator = make_estimator(self.likelihood, self.particles, copies)
        return forgiving(estimator) if self.exploring else estimator


def fill_on_executor(
    batch: Batch, job: Job, executor: Executor, tasks: int, watch: Callable[[], None]
) -> None:
    left, packed, running = np.flatnonzero(~batch.done), Packed(job), {}
    try:
        for first in range(min(tasks, len(left))):
            part = left[first::tasks]
            keys = [batch.keys[k] for k in part]
            running[submit(executor, _run, packed, batch.values[part], keys)] = part
        while running:
            for future in finished(running, timeout=0.2):
                part = running.pop(future)
                batch.estimates[part], batch.done[part] = future.result(), True
            watch()
    finally:
        for future in running:
            future.cancel()


def _run(job: Packed[Job], values: Floats, keys: list[int]) -> Floats:
    return np.array([*map(job.open().estimator(), values, keys)])
