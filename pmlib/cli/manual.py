"""The manual recipe for the volatility model: a pilot run, then N tuned at the pilot's mean."""

import time
import warnings
from collections.abc import Callable
from concurrent.futures import Executor
from pathlib import Path
from typing import NamedTuple, TypedDict

import numpy as np

from pmlib.filters.likelihood import log_likelihood
from pmlib.inference.arguments import make_plan
from pmlib.inference.automatic.schedule import CHAINS
from pmlib.inference.pmmh import run_plan
from pmlib.inference.report import make_run
from pmlib.inference.results.run import Run
from pmlib.inference.running.checkpoint import Arrays, Checkpoint
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.correlated import MANY_PARTICLES, correlation_pays
from pmlib.inference.tuning.noise import sample_sd, sd_interval
from pmlib.inference.tuning.tune import Tuning, tune
from pmlib.mcmc.chain import Chain
from pmlib.mcmc.posterior import Posterior, make_posterior
from pmlib.models.volatility import TwoFactorSV, plausible_theta
from pmlib.support.arrays import Floats

PILOT_SIGMA = 0.9  # lower than the best, since a chain that sticks learns its proposal badly
PILOT_CORRELATION = 0.98  # untuned, for a long series: a pilot need only find the posterior


class Shared(TypedDict):
    method: str
    workers: int | None
    seed: int


class Recipe(NamedTuple):
    """`particles` or `sigma`, if given, settle N and keep the plain sampler."""

    iterations: int
    particles: int | None
    sigma: float | None
    method: str
    workers: int | None
    seed: int
    checkpoint: Path | None = None
    executor: Executor | None = None
    chains: int = CHAINS

    @property
    def warmup(self) -> int:
        return max(min(self.iterations, 2000), self.iterations // 8)

    def follow(
        self, model: TwoFactorSV, y: Floats, say: Callable[[str], None]
    ) -> tuple[Run, float]:
        """The run, and the noise at the pilot's mean. `say` is told of each stage."""
        posterior = make_posterior(model, y, None, None, self.method, "systematic")
        path = self.checkpoint
        saver = None if path is None else Checkpoint(path, [posterior], self._identity())
        workers, seed = posterior.likelihood.workers(self.workers), self._shared(0)["seed"]
        stages = Stages(workers, self.executor, saver, progress=None, seed=seed)
        clock = time.perf_counter()
        pilot = self._pilot(model, y, posterior, stages, say)
        step_seconds = (time.perf_counter() - clock) / (4 * pilot.warmup * pilot.particles)

        def compute(_: np.random.Generator) -> Arrays:
            tuning = self.choose_sampler(model, pilot.mean, y)
            return {"choice": np.array([tuning.particles, tuning.correlation, tuning.sigma])}

        *tuned, sigma = stages.remember("Tuning", compute, name="tuning")["choice"].tolist()
        # A file of version 2 has no pilot, and a new one need not lead to the N that its draws had.
        stored = saver.settings if saver and "correlation" in saver.settings else None
        particles, correlation = [stored["particles"], stored["correlation"]] if stored else tuned

        minutes = step_seconds * particles * self.chains * (self.warmup + self.iterations) / 60
        wait = f"; roughly {minutes:.0f} minutes, or less with a smaller --iterations or --count"
        say(f"Sampling with {particles:.0f} particles{wait if minutes > 3 else ''}")
        lengths = self.chains, self.warmup, self.iterations
        plan = make_plan(posterior, int(particles), correlation, None, pilot, *lengths, seed)
        run, messages = run_plan(plan, stages)
        for text in messages:
            warnings.warn(text, stacklevel=2)
        return run, sigma if [particles, correlation] == tuned else run.sigma

    def choose_sampler(self, model: TwoFactorSV, theta: dict[str, float], y: Floats) -> Tuning:
        """What the user asked for, or else the faster of the plain and the correlated sampler."""
        shared = self._shared(stage=3)
        if self.particles is not None:
            logs = log_likelihood(
                model, theta, y, particles=self.particles, replicates=400, **shared
            )
            return Tuning(self.particles, sample_sd(logs), sd_interval(logs))
        # A long series makes every filter run dear, and 200 of them give sigma to about 5%.
        replicates = 1000 if len(y) <= 1000 else 200
        plain = tune(model, theta, y, sigma=self.sigma, replicates=replicates, **shared)
        if self.sigma is not None or plain.particles <= MANY_PARTICLES:
            return plain
        try:
            correlated = tune(model, theta, y, correlated=True, replicates=replicates, **shared)
        except ValueError:  # its stored normals would not fit in memory
            return plain
        return correlated if correlation_pays(correlated.particles, plain.particles) else plain

    def _pilot(
        self,
        model: TwoFactorSV,
        y: Floats,
        posterior: Posterior,
        stages: Stages,
        say: Callable[[str], None],
    ) -> Run:
        start, particles, correlation = plausible_theta(y), self.particles, 0.0
        if particles is None:
            # A rough, bounded N will do: the noise may be huge at a start that fits badly.
            logs = log_likelihood(model, start, y, particles=64, replicates=100, **self._shared(1))
            wanted = 64 * (sample_sd(logs) / PILOT_SIGMA) ** 2
            particles = round(np.clip(wanted, 32, MANY_PARTICLES))
            correlation = PILOT_CORRELATION if wanted > 2 * MANY_PARTICLES else 0.0
        say(f"Pilot run with {particles} particles")
        length, seed = min(self.warmup, 4000), self._shared(stage=2)["seed"]
        plan = make_plan(posterior, particles, correlation, None, start, 2, length, length, seed)
        draws = stages.finish([Chain(plan, k) for k in range(plan.chains)], "pilot/", "Pilot")
        return make_run(Stages(stages.workers), plan, draws, failures=0, warmup=length, seed=seed)

    def _identity(self) -> dict[str, object]:
        """What a checkpoint compares, under the names that `pmmh` gives them."""
        lengths = {"chains": self.chains, "warmup": self.warmup, "iterations": self.iterations}
        given = {} if self.particles is None else {"particles": self.particles}
        asked = {"--particles or --sigma": [self.particles, self.sigma]}
        return {**lengths, "seed": self._shared(0)["seed"], **given, **asked}

    def _shared(self, stage: int) -> Shared:
        """The arguments that every call takes, with a seed of its own for each stage."""
        return Shared(method=self.method, workers=self.workers, seed=4 * self.seed + stage)
