"""Run a job of many stages, each on threads or an executor, with one checkpoint for them all.

A stage's random numbers come from the seed and its place in the order. So a job resumes by going
through the same steps again, in which the finished stages come straight from the checkpoint.
Stored checkpoints rely on that order: a new kind of stage can only go last.
"""

import sys
import time
from collections.abc import Callable
from concurrent.futures import Executor

import numpy as np
from tqdm import tqdm

from pmlib.inference.running.chains import run_in_threads, run_on_executor
from pmlib.inference.running.checkpoint import Arrays, Checkpoint
from pmlib.inference.running.points import Job, estimate_in_threads, estimate_on_executor
from pmlib.mcmc.chain import Chain, Draws
from pmlib.mcmc.plan import Plan
from pmlib.support.arrays import Floats
from pmlib.support.parallel import QUIET_SECONDS, progress_bar, shows_progress
from pmlib.support.seeds import draw_keys, generator


class Stages:
    def __init__(
        self,
        workers: int,
        executor: Executor | None = None,
        checkpoint: Checkpoint | None = None,
        progress: bool | None = False,
        seed: int = 0,
    ) -> None:
        self.workers, self.executor, self._checkpoint = workers, executor, checkpoint
        self._progress, self._seed, self._number = progress, seed, 0
        self._began, self.chains = time.monotonic(), list[Chain]()
        self.iterations = 0  # of each chain, so far

    def next_rng(self) -> np.random.Generator:
        self._number += 1
        return generator(self._seed, self._number, 0, 0)

    def bar(self, title: str | None, total: float, done: int = 0) -> tqdm:
        delay = QUIET_SECONDS - (time.monotonic() - self._began)
        return progress_bar(self._progress, total, done, title, max(delay, 0))

    def say(self, text: str) -> None:
        """Write below the bars, if they are shown."""
        if shows_progress(self._progress):
            print(text, file=sys.stderr, flush=True)

    def remember(self, compute: Callable[[np.random.Generator], Arrays]) -> Arrays:
        """A stage that is not a chain's: it is stored once it is whole."""
        rng = self.next_rng()
        if self._checkpoint is None:
            return compute(rng)
        return self._checkpoint.remember(f"stage {self._number}/", lambda: compute(rng))

    def run(self, title: str, plan: Plan, starts: Floats | None = None, left: int = 0) -> Draws:
        """Run chains from these `starts`. Without any, those of the last stage go on, if any.

        `left` is how many iterations of each chain are expected to follow, for the bar.
        """
        plan = plan._replace(seed=draw_keys(self.next_rng(), 1)[0])
        if starts is not None:
            chains = [Chain(plan._replace(starts=at[None]), k) for k, at in enumerate(starts)]
        else:
            chains = [chain.successor(plan) for chain in self.chains]
            chains = chains or [Chain(plan, k) for k in range(plan.chains)]
        return self.finish(chains, f"stage {self._number}/", title, left)

    def finish(
        self, chains: list[Chain], name: str = "", title: str | None = None, left: int = 0
    ) -> Draws:
        """Run the chains to their end. The checkpoint knows them by `name`."""
        checkpoint, length = self._checkpoint, chains[0].plan.length
        if checkpoint:
            checkpoint.follow(chains, name)

        def watch() -> None:
            bar.update(sum(chain.done for chain in chains) - bar.n)
            if checkpoint:
                checkpoint.save_if_due()

        unfinished = [chain for chain in chains if not chain.is_finished]
        with self.bar(title, len(chains) * (length + left), sum(c.done for c in chains)) as bar:
            try:
                if self.executor is None:
                    run_in_threads(unfinished, self.workers, watch, checkpoint is not None)
                else:
                    run_on_executor(unfinished, self.executor, watch)
            finally:
                if checkpoint and unfinished:
                    checkpoint.save()
        self.chains, self.iterations = chains, self.iterations + length
        return Draws.of(chains)

    def estimate(self, job: Job, values: Floats, rng: np.random.Generator) -> Floats:
        """An estimate for each row of `values`."""
        keys = np.array(draw_keys(rng, len(values)))
        if self.executor is None:
            return estimate_in_threads(job, values, keys, self.workers)
        return estimate_on_executor(job, values, keys, self.executor)
