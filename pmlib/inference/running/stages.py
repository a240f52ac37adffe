"""Run a job of many stages, each on threads or an executor, with one checkpoint for them all.

A stage's random numbers come from the seed and its number. So a job resumes by going through the
same steps again, in which the finished stages come straight from the checkpoint. Stored files rely
on that order, so a new kind of stage takes a name and no number.
"""

import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

import numpy as np
from tqdm import tqdm

from pmlib.filters.batch import Batch
from pmlib.inference.running.chains import run_in_threads, run_on_executor
from pmlib.inference.running.checkpoint import Arrays, Checkpoint, Goal
from pmlib.inference.running.points import Job, fill_on_executor
from pmlib.mcmc.chain import Chain, Draws
from pmlib.mcmc.particles import count_at
from pmlib.mcmc.plan import Plan
from pmlib.models.inputs import warn
from pmlib.support.arrays import Floats
from pmlib.support.executors import executor_size
from pmlib.support.parallel import QUIET_SECONDS, progress_bar, shows_progress
from pmlib.support.seeds import draw_keys, generator

PATIENCE = 60.0  # seconds; in a shorter run, idle cores that nobody asked for are no loss
TASKS_EACH = 2  # for each worker, so that one slow task holds up less
USUAL_WORKERS = 32  # for an executor that does not tell its size


class Stages:
    """After `patience` seconds, it says so if the chains leave most of the workers idle."""

    def __init__(
        self,
        workers: int,
        executor: Executor | None = None,
        checkpoint: Checkpoint | None = None,
        progress: bool | None = False,
        seed: int = 0,
        goal: Goal | None = None,
        patience: float = PATIENCE,
    ) -> None:
        self.workers, self._executor, self._checkpoint = workers, executor, checkpoint
        self._progress, self._seed, self._goal = progress, seed, goal or Goal()
        self._began, self._number = time.monotonic(), 0
        self._patience: float | None = 0 if executor else patience
        self._bar: tqdm | None = None
        self.chains = list[Chain]()  # of the latest stage
        self.iterations = 0  # of each chain, so far
        self.status = ""  # for the bar

    @property
    def goal(self) -> Goal:
        """While stored stages lie ahead, the goal that they were made for."""
        return (self._checkpoint and self._checkpoint.earlier_goal(self._number)) or self._goal

    @property
    def iterations_left(self) -> int:
        return self.goal.max_iterations - self.iterations

    def next_rng(self) -> np.random.Generator:
        self._number += 1
        return generator(self._seed, self._number, 0, 0)

    def say(self, text: str) -> None:
        """Write below the bars, if they are shown."""
        if shows_progress(self._progress):
            print(text, file=sys.stderr, flush=True)

    def warn(self, text: str) -> None:
        """A warning that cannot wait for the end of the run."""
        with tqdm.external_write_mode(sys.stderr):
            warn(text)

    def remember(
        self, title: str, compute: Callable[[np.random.Generator], Arrays], name: str = ""
    ) -> Arrays:
        """A stage that is not a chain's. With a `name`, it takes no number of its own."""
        if name:
            rng = generator(self._seed, self._number, 0, *name.encode())
            name = f"{name} after {self._number}/"
        else:
            rng = self.next_rng()
            name = f"stage {self._number}/"
        with self._showing(title):
            if self._checkpoint is None:
                return compute(rng)
            return self._checkpoint.remember(name, lambda: compute(rng))

    def estimate(self, job: Job, values: Floats, rng: np.random.Generator) -> Floats:
        """An estimate for each row of `values`, within a stage that is being remembered."""
        batch, bar = Batch(job.estimator, values, draw_keys(rng, len(values))), self._bar
        if self._checkpoint and len(values):
            self._checkpoint.follow_batch(batch, count_at(job.particles, values[0]))
        before = 0 if bar is None else bar.n

        def watch() -> None:
            self._report(before + int(batch.done.sum()), self.status)

        with self._saving_if_stopped():
            if self._executor is None:
                batch.fill(self.workers, watch)
            else:
                tasks = TASKS_EACH * (executor_size(self._executor) or USUAL_WORKERS)
                fill_on_executor(batch, job, self._executor, tasks, watch)
        return batch.estimates

    def run(self, title: str, plan: Plan, starts: Floats | None = None, left: int = 0) -> Draws:
        """Run chains from these `starts`. Without any, those of the last stage go on, if any.

        `left` is how many iterations of each chain are expected to follow, for the bar.
        """
        plan = plan._replace(seed=draw_keys(self.next_rng(), 1)[0])
        name = f"stage {self._number}/"
        if self._checkpoint:
            plan = self._checkpoint.planned(name, title, plan)
        if starts is not None:
            chains = [Chain(plan._replace(starts=at[None]), k) for k, at in enumerate(starts)]
        else:
            chains = [chain.successor(plan) for chain in self.chains]
            chains = chains or [Chain(plan, k) for k in range(plan.chains)]
        return self.finish(chains, name, title, left)

    def finish(
        self, chains: list[Chain], name: str = "", title: str | None = None, left: int = 0
    ) -> Draws:
        """Run the chains to their end. The checkpoint knows them by `name`."""
        checkpoint, length = self._checkpoint, chains[0].plan.length
        if checkpoint:
            checkpoint.follow(chains, name)

        def done() -> int:
            return sum(chain.done for chain in chains)

        def watch() -> None:
            if count := done():
                accepted = sum(np.count_nonzero(chain.accepted) for chain in chains) / count
                self._report(count, f"{self.status}, acceptance {accepted:.0%}".lstrip(", "))
                self._mind_the_idle(len(chains))

        if unfinished := [chain for chain in chains if not chain.is_finished]:
            total = len(chains) * (length + left)
            with self._showing(title, total, done()), self._saving_if_stopped():
                if self._executor is None:
                    run_in_threads(unfinished, self.workers, watch, checkpoint is not None)
                else:
                    run_on_executor(unfinished, self._executor, watch)
            if checkpoint:
                checkpoint.save()
        self.chains, self.iterations = chains, self.iterations + length
        return Draws.of(chains)

    @contextmanager
    def _showing(
        self, title: str | None, total: int | None = None, done: int = 0
    ) -> Iterator[None]:
        delay = max(QUIET_SECONDS - (time.monotonic() - self._began), 0)
        with progress_bar(self._progress, total, done, title, delay) as self._bar:
            yield

    @contextmanager
    def _saving_if_stopped(self) -> Iterator[None]:
        try:
            yield
        except BaseException:
            if self._checkpoint:
                self._checkpoint.save()
            raise

    def _report(self, done: int, status: str) -> None:
        if self._bar is not None:
            self._bar.set_postfix_str(status, refresh=False)
            self._bar.update(done - self._bar.n)
        if self._checkpoint:
            self._checkpoint.save_if_due()

    def _mind_the_idle(self, chains: int) -> None:
        if self._patience is None or time.monotonic() - self._began < self._patience:
            return
        self._patience = None
        workers = executor_size(self._executor) if self._executor else self.workers
        if workers > 2 * chains:
            self.warn(
                f"{workers - chains} of the {workers} workers are idle, since a chain runs on one: "
                f"chains={workers} (for fit, --chains {workers}) would use them all"
            )
