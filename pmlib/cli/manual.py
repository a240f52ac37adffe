"""The manual recipe for the volatility model: a pilot run, then N tuned at the pilot's mean."""

import time
import warnings
from collections.abc import Callable
from concurrent.futures import Executor
from pathlib import Path
from typing import NamedTuple, TypedDict

import numpy as np

from pmlib.filters.likelihood import log_likelihood
from pmlib.inference.pmmh import pmmh
from pmlib.inference.results.run import Run
from pmlib.inference.tuning.correlated import MANY_PARTICLES, correlation_pays
from pmlib.inference.tuning.noise import sample_sd, sd_interval
from pmlib.inference.tuning.tune import Tuning, tune
from pmlib.models.volatility import TwoFactorSV, plausible_theta
from pmlib.support.arrays import Floats

CHAINS = 4
PILOT_SIGMA = 0.9  # lower than the best, since a chain that sticks learns its proposal badly
PILOT_CORRELATION = 0.98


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
    checkpoint: Path | None = None  # of the main run; the pilot is quick, and is made again
    executor: Executor | None = None

    @property
    def warmup(self) -> int:
        return max(min(self.iterations, 2000), self.iterations // 8)

    def follow(
        self, model: TwoFactorSV, y: Floats, say: Callable[[str], None]
    ) -> tuple[Run, float]:
        """The run, and the noise at the pilot's mean. `say` is told of each stage."""
        clock = time.perf_counter()
        pilot = self._pilot(model, y, say)
        step_seconds = (time.perf_counter() - clock) / (4 * pilot.warmup * pilot.particles)
        tuning = self.choose_sampler(model, pilot.mean, y)
        minutes = step_seconds * tuning.particles * CHAINS * (self.warmup + self.iterations) / 60
        wait = f"; roughly {minutes:.0f} minutes, or less with a smaller --iterations or --count"
        say(f"Sampling with {tuning.particles} particles{wait if minutes > 3 else ''}")
        run = pmmh(
            model,
            y,
            particles=tuning.particles,
            correlation=tuning.correlation,
            start=pilot,
            chains=CHAINS,
            warmup=self.warmup,
            iterations=self.iterations,
            checkpoint=self.checkpoint,
            executor=self.executor,
            **self._shared(stage=0),
        )
        return run, tuning.sigma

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

    def _pilot(self, model: TwoFactorSV, y: Floats, say: Callable[[str], None]) -> Run:
        start, particles, correlation = plausible_theta(y), self.particles, 0.0
        if particles is None:
            # A rough, bounded N will do: the noise may be huge at a start that fits badly.
            logs = log_likelihood(model, start, y, particles=64, replicates=100, **self._shared(1))
            wanted = 64 * (sample_sd(logs) / PILOT_SIGMA) ** 2
            particles = round(np.clip(wanted, 32, MANY_PARTICLES))
            correlation = PILOT_CORRELATION if wanted > 2 * MANY_PARTICLES else 0.0
        say(f"Pilot run with {particles} particles")
        length = min(self.warmup, 4000)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # the real run has the last word
            return pmmh(
                model,
                y,
                particles=particles,
                correlation=correlation,
                start=start,
                chains=2,
                warmup=length,
                iterations=length,
                executor=self.executor,
                **self._shared(stage=2),
            )

    def _shared(self, stage: int) -> Shared:
        """The arguments that every call takes, with a seed of its own for each stage."""
        return Shared(method=self.method, workers=self.workers, seed=4 * self.seed + stage)
