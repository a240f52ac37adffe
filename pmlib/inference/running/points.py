"""Estimate the likelihood at many points, in threads or on an executor."""

import math
import threading
from collections.abc import Callable
from concurrent.futures import Executor
from typing import NamedTuple

import numpy as np

from pmlib.filters.estimators import Estimator, forgiving
from pmlib.filters.likelihood import Likelihood
from pmlib.mcmc.particles import Particles, count_at, make_estimator
from pmlib.support.arrays import Floats
from pmlib.support.executors import Packed, finished, submit
from pmlib.support.fingerprint import digest
from pmlib.support.parallel import share_out


class Job(NamedTuple):
    likelihood: Likelihood
    particles: Particles
    exploring: bool = False  # a numerical error then gives NaN

    def estimator(self, copies: int = 1) -> Estimator:
        estimator = make_estimator(self.likelihood, self.particles, copies)
        return forgiving(estimator) if self.exploring else estimator


class Batch:
    """An estimate for each row of `values` and its key, filled in as they are made."""

    def __init__(self, job: Job, values: Floats, keys: np.ndarray) -> None:
        self.job, self.values, self.keys = job, values, keys
        self.estimates, self.done = np.full(len(keys), math.nan), np.zeros(len(keys), bool)

    def digest(self) -> str:
        return digest([count_at(self.job.particles, self.values[0]), self.values, self.keys])

    def fill_in_threads(self, workers: int, watch: Callable[[], None]) -> None:
        def set_up(_: threading.Event) -> Callable[[int], None]:
            estimator = self.job.estimator(copies=workers)

            def fill(k: int) -> None:
                self.estimates[k] = estimator(self.values[k], int(self.keys[k]))
                self.done[k] = True

            return fill

        share_out(np.flatnonzero(~self.done).tolist(), set_up, workers, watch)

    def fill_on_executor(self, executor: Executor, tasks: int, watch: Callable[[], None]) -> None:
        left, packed, running = np.flatnonzero(~self.done), Packed(self.job), {}
        try:
            for first in range(min(tasks, len(left))):
                part = left[first::tasks]
                running[submit(executor, _run, packed, self.values[part], self.keys[part])] = part
            while running:
                for future in finished(running, timeout=0.2):
                    part = running.pop(future)
                    self.estimates[part], self.done[part] = future.result(), True
                watch()
        finally:
            for future in running:
                future.cancel()


def _run(job: Packed[Job], values: Floats, keys: np.ndarray) -> Floats:
    return np.array([*map(job.open().estimator(), values, keys.tolist())])
