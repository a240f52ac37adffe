"""The job behind `pmlib fit`: read returns, sample the posterior, and report."""

import io
import json
import math
import sys
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import nullcontext
from dataclasses import astuple, dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

import pmlib
from pmlib.cli.manual import Recipe, Shared
from pmlib.cli.output import Output
from pmlib.filters.likelihood import MAX_PARTICLES
from pmlib.inference.arguments import MAX_CHAINS, check_length
from pmlib.inference.automatic.schedule import CHAINS
from pmlib.inference.results.run import table_and_verdict
from pmlib.inference.results.summary import Summary
from pmlib.inference.running.checkpoint import check_place
from pmlib.inference.tuning.noise import sample_sd
from pmlib.locations import DATA
from pmlib.models.volatility import TwoFactorSV
from pmlib.prices.returns import Returns, load_returns
from pmlib.support.arrays import Floats
from pmlib.support.checks import between, whole_number
from pmlib.support.executors import open_executor
from pmlib.support.fingerprint import digest
from pmlib.support.parallel import worker_count

EFFECTIVE_SIZE, MANUAL_ITERATIONS = 1000, 80_000


@dataclass(frozen=True)
class FitSettings:
    """With `iterations`, `particles` or `sigma` the manual recipe runs, and otherwise `sample`."""

    effective_size: int | None = None
    chains: int = CHAINS
    checkpoint: Path | None = None
    iterations: int | None = None
    particles: int | None = None
    sigma: float | None = None
    substeps: int = 2
    method: str | None = None
    workers: int | None = None
    scheduler: str | None = None
    seed: int = 0

    def __post_init__(self) -> None:
        whole_number("--chains", self.chains, high=MAX_CHAINS)
        if self.iterations is not None:
            whole_number("--iterations", self.iterations)
            check_length(self.chains * (self.iterations + self.recipe.warmup), parameters=9)
        whole_number("--seed", self.seed, low=0)
        whole_number("--substeps", self.substeps)
        worker_count(self.workers)
        if self.particles is not None:
            whole_number("--particles", self.particles, high=MAX_PARTICLES)
        if self.sigma is not None:
            between("--sigma", self.sigma, 0, math.inf)
        if self.particles is not None and self.sigma is not None:
            raise ValueError("give --particles or --sigma, not both: each settles the other")
        if self.effective_size is not None:
            whole_number("--effective-size", self.effective_size)
            if self.is_manual:
                raise ValueError(
                    "--effective-size chooses the length and N for you, so it cannot be given "
                    "with --iterations, --particles or --sigma"
                )

    @property
    def is_manual(self) -> bool:
        return (self.iterations, self.particles, self.sigma) != (None, None, None)

    @property
    def recipe(self) -> Recipe:
        length, method = self.iterations or MANUAL_ITERATIONS, self.method or "guided"
        shared = method, self.workers, self.seed, self.checkpoint
        return Recipe(length, self.particles, self.sigma, *shared, chains=self.chains)


@dataclass(frozen=True)
class Fit:
    source: str
    returns: Returns
    settings: FitSettings
    run: pmlib.Run
    sigma: float  # at the posterior mean, or on the manual route what tuning measured

    def as_json(self) -> dict[str, object]:
        """The result in plain values; None stands for what is not finite, or not known."""
        run, days = self.run, self.returns.dates
        rows = Summary(run.draws, run.groups).rows
        return {
            "version": 1,
            "source": self.source,
            "column": self.returns.column,
            "first_date": None if days is None else str(days[0]),
            "last_date": None if days is None else str(days[-1]),
            "count": len(self.returns.values),
            "substeps": self.settings.substeps,
            "method": run.method,
            "seed": self.settings.seed,
            "chains": len(run.log_likelihood),
            "iterations": run.log_likelihood.shape[1],
            "particles": run.particles,
            "correlation": run.correlation,
            "sigma": _finite(self.sigma),
            "acceptance": run.acceptance,
            "converged": run.converged,
            "log_evidence": _finite(run.log_evidence),
            "log_evidence_error": _finite(run.log_evidence_error),
            "notes": list(run.notes),
            "posterior": {
                name: {k: _finite(v) for k, v in row.items()} for name, row in rows.items()
            },
        }

    def __str__(self) -> str:
        run, settings, (table, verdict) = self.run, self.settings, table_and_verdict(self.run)
        advice = (
            "Run with more --iterations before relying" if settings.is_manual else "Do not rely"
        )
        advice = "" if run.converged else f"\n{advice} on them."
        choices = run.choices and f"{run.choices}\n"
        noise = f"correlation {run.correlation:.4g}, ratio's " if run.correlation else ""
        return (
            f"{describe(self.source, self.returns)}\n"
            f"Two-factor stochastic volatility, {settings.substeps} substeps a day, "
            f"{run.method} filter\n"
            f"{choices}N = {run.particles} particles, {noise}sigma = {self.sigma:.2f}, "
            f"acceptance rate {run.acceptance:.1%}, "
            f"{len(run.log_likelihood)} chains of {run.log_likelihood.shape[1]:,} draws\n\n"
            f"{table}\n\n{verdict}{advice}"
        )


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def describe(source: str, returns: Returns) -> str:
    days = returns.dates
    span = "undated" if days is None else f"{days[0]} to {days[-1]}"
    return f"{source}, column {returns.column!r}: {len(returns.values):,} returns, {span}"


def fit(
    file: str | None,
    reading: dict[str, Any],
    settings: FitSettings,
    out: Path | None,
    show: Callable[[Fit], None],
) -> None:
    """Fit a price file, or the bundled S&P 500. `reading` has the options of `read_returns`.

    The result is shown before it is written, and written even if it cannot be shown.
    """
    model = TwoFactorSV(settings.substeps)
    if file is None:
        reading = {"start": "2003-01-02", "count": 300} | reading
    source, returns = (
        file or "S&P 500",
        load_returns(DATA / "sp500.csv" if file is None else file, **reading),
    )
    y = returns.values
    if np.ptp(y) == 0:
        raise ValueError(f"{source}: the returns do not vary, so there is no volatility to fit")
    decisive = replace(settings, checkpoint=None, workers=None, scheduler=None)
    output = out and Output(out, digest((y, astuple(decisive))), settings.checkpoint)
    if settings.checkpoint:
        check_place(settings.checkpoint)
    model.check_data(y)
    _note(describe(source, returns))

    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the (data|returns) look like")  # said once already
        run, sigma = (output and output.unfinished) or _run(model, y, settings)
        result = Fit(source, returns, settings, run, sigma)
        try:
            show(result)
        finally:
            if output:
                output.write(run, sigma, _files(result, model), _note)


def _run(model: TwoFactorSV, y: Floats, settings: FitSettings) -> tuple[pmlib.Run, float]:
    cluster = open_executor(settings.scheduler) if settings.scheduler else nullcontext()
    with cluster as executor:
        if settings.is_manual:
            return settings.recipe._replace(executor=executor).follow(model, y, _note)
        return _sample(model, y, settings, executor)


def _sample(
    model: TwoFactorSV, y: Floats, settings: FitSettings, executor: Executor | None
) -> tuple[pmlib.Run, float]:
    """The run, and the noise that its N gives at the posterior mean."""
    run = pmlib.sample(
        model,
        y,
        effective_size=settings.effective_size or EFFECTIVE_SIZE,
        chains=settings.chains,
        method=settings.method,
        checkpoint=settings.checkpoint,
        executor=executor,
        workers=settings.workers,
        seed=settings.seed,
    )
    shared = Shared(method=run.method, workers=settings.workers, seed=settings.seed)
    logs = pmlib.log_likelihood(
        model, run.mean, y, particles=run.particles, replicates=200, **shared
    )
    return run, sample_sd(logs)


def _note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def _files(result: Fit, model: TwoFactorSV) -> Iterator[tuple[str, bytes]]:
    """What goes beside the run, each made only when its turn comes."""
    yield "summary.json", json.dumps(result.as_json(), indent=2).encode() + b"\n"

    from pmlib import plots  # Matplotlib is slow to import
    from pmlib.plots.volatility import volatility, volatility_paths

    run, returns = result.run, result.returns
    paths = volatility_paths(model, run, returns.values, result.settings.workers)
    for name, figure in [
        ("trace.png", plots.traces(run)),
        ("posterior.png", plots.marginals(run, model.priors)),
        ("volatility.png", volatility(paths, returns.values, returns.dates)),
    ]:
        figure.savefig(picture := io.BytesIO(), format="png")
        yield name, picture.getvalue()
