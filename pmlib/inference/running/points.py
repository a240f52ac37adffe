"""Estimate the likelihood at many points, in threads or on an executor."""

import math
import threading
from collections.abc import Callable
from concurrent.futures import Executor
from typing import NamedTuple

import numpy as np

from pmlib.filters.estimators import forgiving
from pmlib.filters.likelihood import Likelihood
from pmlib.mcmc.particles import Particles, make_estimator
from pmlib.support.arrays import Floats
from pmlib.support.executors import Packed, finished
from pmlib.support.parallel import share_out

TASKS = 16


class Job(NamedTuple):
    likelihood: Likelihood
    particles: Particles
    exploring: bool  # a numerical error gives NaN


def estimate_in_threads(job: Job, values: Floats, keys: np.ndarray, workers: int) -> Floats:
    estimates = np.full(len(keys), math.nan)

    def set_up(_: threading.Event) -> Callable[[int], None]:
        estimator = make_estimator(job.likelihood, job.particles, workers)
        estimator = forgiving(estimator) if job.exploring else estimator
        return lambda k: estimates.put(k, estimator(values[k], int(keys[k])))

    share_out(range(len(keys)), set_up, workers)
    return estimates


def estimate_on_executor(job: Job, values: Floats, keys: np.ndarray, executor: Executor) -> Floats:
    packed, parts = Packed(job), np.array_split(np.arange(len(keys)), TASKS)
    futures = [executor.submit(_run_task, packed, values[k], keys[k]) for k in parts]
    waiting = set(futures)
    try:
        while waiting:
            waiting -= finished(waiting, timeout=0.2)
    finally:
        for future in waiting:
            future.cancel()
    return np.concatenate([future.result() for future in futures])


def _run_task(job: Packed[Job], values: Floats, keys: np.ndarray) -> Floats:
    return estimate_in_threads(job.open(), values, keys, workers=1)
