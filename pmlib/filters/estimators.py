"""Log-likelihood estimators: all that the sampler and the tuner see of a model.

Each thread needs its own, since a particle filter reuses its arrays.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, Protocol, runtime_checkable

import numpy as np

from pmlib.compiler.kernel import Code
from pmlib.compiler.simd import LANES, aligned_zeros, padded
from pmlib.filters.agreement import check_agreement
from pmlib.filters.compiled import compiled_model
from pmlib.filters.loops import ROLES, Workspace
from pmlib.filters.ordering import sort_space
from pmlib.filters.particle import Cloud, History, Move, Reuse, Steps, particle_filter
from pmlib.filters.replay import Replay
from pmlib.filters.resampling import SCHEMES
from pmlib.models.data import Table
from pmlib.models.faults import PAST_THE_END, Fault, ZeroDensity, percent
from pmlib.models.functions import label
from pmlib.models.model import Blueprint
from pmlib.support.arrays import Floats
from pmlib.support.checks import fits_in_memory

# A user's `function(theta, y, particles, rng)`, whose data can be anything.
UsersEstimator = Callable[[dict[str, float], Any, int, np.random.Generator], float]

TILE_NORMALS = 2048  # 16 kB, well inside the fastest cache
FILTER = Code(lambda: particle_filter, "particle_filter")


class Estimator(Protocol):
    """The log of an unbiased estimate of the likelihood, as a pure function of θ and a key.

    NaN counts as an estimate of zero. A model's filter gives it only if every particle is NaN.
    """

    def __call__(self, values: Floats, key: int, /) -> float: ...


@runtime_checkable
class KeepsNormals(Protocol):
    """An estimator whose `normals` are part of the chain's state."""

    normals: Floats

    def refresh(self, rng: np.random.Generator) -> None:
        """Forget the normals, and draw them anew."""

    def accept(self) -> None:
        """Keep those of the last call."""


def stored_normals(model: Blueprint, length: int, particles: int) -> int:
    """How many normals a correlated run keeps, at most: the moves', and a vector for resampling."""
    per_substep = padded(particles) * model.normals
    return (length + 1) * (model.substeps * per_substep + 3 * LANES)


class Outcome(NamedTuple):
    """One run of a filter, with all that it takes to run it again."""

    values: Floats
    key: int
    estimate: float
    lost: int  # particles that were NaN
    first_loss: int
    end: int  # the last time that it reached


class ParticleFilter:
    """A model's compiled filter, with its data and its arrays. `copies` may exist at once."""

    def __init__(
        self, model: Blueprint, data: Table, particles: int, resampling: str, copies: int = 1
    ) -> None:
        self.data, y = data, data.values
        self._loops = loops = compiled_model(model, y)
        self._model, self._is_checked = model, len(y) in loops.checked_lengths
        size, rows, normals = padded(particles), np.size(loops.like.x), model.normals
        remedy = "use fewer particles or workers"
        fits_in_memory(copies * size * (8 * rows + 12), f"{particles:,} particles", remedy)
        per_move = model.substeps * normals
        tile = max(8 * LANES, TILE_NORMALS // per_move // (2 * LANES) * (2 * LANES))
        self.cloud = cloud = Cloud(
            states=aligned_zeros(rows * size),
            weights=aligned_zeros(size),
            parents=aligned_zeros(size + 2, np.uint32),
            normals=aligned_zeros(padded(tile * per_move, 2 * LANES)),
            losses=np.zeros(2),
            particles=particles,
            entries=loops.like.entries,
            size=size,
            tile=tile,
        )
        theta = np.array([0.0] * len(model.priors) + list(model.constants.values()))
        covariates = model.covariates_for(len(y))
        tables = y.ravel(), covariates.ravel(), model.substeps if covariates.ndim == 3 else 1
        place, sizes = np.zeros(2, np.uint32), (particles, size, tile, 0, model.substeps)
        self._work = work = Workspace(theta, *tables, cloud.states, cloud.normals, place, *sizes)
        self.values, self._scheme = theta[: len(model.priors)], SCHEMES.index(resampling)
        self._observed = np.logical_or.reduce(~np.isnan(y).reshape(len(y), -1), axis=1)
        start, move = loops.bind("start", work), loops.bind("move", work)
        weigh = loops.bind("weigh", work, cloud.weights)
        self._bound = [start, move, weigh]  # a kernel is valid only while its `Bound` lives
        self.steps = Steps(
            Move(start.kernel, normals),
            Move(move.kernel, per_move),
            weigh.kernel,
            bool(model.method.weigh_first),
        )

    def estimator(self, reuse: Reuse | None = None, history: History | None = None) -> Estimator:
        run = FILTER.bind(self.steps, self._observed, self.cloud, reuse, history)
        error_text = ""  # found only once: a search of the prior may forgive thousands of errors

        def estimate(values: Floats, key: int) -> float:
            nonlocal error_text
            self.values[:] = values
            if not self._is_checked:
                self._check()
            try:
                return run(key, self._scheme)
            except (IndexError, OverflowError) as error:
                error_text = error_text or self._explained(error, key, reuse)
                raise ValueError(error_text) from None

        return estimate

    def runner(self, history: History | None = None) -> Callable[[Floats, int], Outcome]:
        """As `estimator`, but it tells more, and an estimate of zero is always -inf."""
        estimator, losses, place = (
            self.estimator(None, history),
            self.cloud.losses,
            self._work.place,
        )

        def run(values: Floats, key: int) -> Outcome:
            estimate = estimator(values, key)
            estimate = -math.inf if math.isnan(estimate) else estimate
            return Outcome(values, key, estimate, int(losses[0]), int(losses[1]), int(place[1]))

        return run

    def nan_warnings(self, outcomes: Sequence[Outcome]) -> list[str]:
        """A warning's text, if these runs lost any particles."""
        if not (losing := [outcome for outcome in outcomes if outcome.lost]):
            return []
        moved = self.cloud.particles * sum(outcome.end + 1 for outcome in outcomes)
        share = min(1.0, sum(outcome.lost for outcome in losing) / moved)
        cause = self.cause(losing[0], losing[0].first_loss)
        return [
            f"{percent(share)} of the particles at an average time are NaN, and get weight zero, "
            f"so the model may not be the one that you meant{cause and f'. {cause}'}"
        ]

    def cause(self, outcome: Outcome, t: int, mistakes_only: bool = False) -> str:
        """Why particles got no weight at time t of this run, if Python can tell."""
        self.values[:] = outcome.values
        for fault, time in self._faults(outcome.key, t - self.steps.weigh_first):
            if not (mistakes_only and fault.kind is ZeroDensity):
                return fault.at(self.data.name(time))
        return ""

    def _faults(
        self, key: int, since: int, reuse: Reuse | None = None
    ) -> Iterator[tuple[Fault, int]]:
        replay = Replay(self._loops, self._work, self.cloud, since)
        run = FILTER.bind(replay.steps(self.steps), self._observed, self.cloud, reuse, None)
        with suppress(IndexError, OverflowError):  # from order_by
            run(key, self._scheme)
        return replay.faults(self._model, self.data.values, self.values)

    def _explained(self, error: Exception, key: int, reuse: Reuse | None) -> str:
        role, t = ROLES[self._work.place[0]], int(self._work.place[1])
        if isinstance(error, IndexError):
            for fault, time in self._faults(key, len(self._observed), reuse):
                if issubclass(fault.kind, IndexError):
                    return fault.at(self.data.name(time))
        name = role if role == "order_by" else label(self._model.function(role), role)
        cause = PAST_THE_END if isinstance(error, IndexError) else error
        return f"{name}, at {self.data.name(t)}: {cause}"

    def _check(self) -> None:
        check_agreement(self._model, self._loops, self._work, self.data.values)
        self._loops.checked_lengths.add(len(self._observed))
        self._is_checked = True

    def reusing(self, old: Floats, new: Floats, rho: Floats) -> Estimator:
        """The estimator that mixes the normals in `old` with fresh ones, into `new`."""
        sorting = sort_space(self.cloud.size)
        self._bound.append(score := self._loops.bind("score", self._work, sorting.scores))
        return self.estimator(Reuse(old, new, rho, score.kernel, sorting))


class CorrelatedFilter:
    """A filter on reused normals: u' = ρu + √(1 - ρ²) ε, with ε fixed by the key."""

    def __init__(self, plain: ParticleFilter, count: int, correlation: float) -> None:
        self.normals, self._proposed = aligned_zeros(count), aligned_zeros(count)
        self._rho = np.array([correlation], dtype=float)
        self._estimate = plain.reusing(self.normals, self._proposed, self._rho)
        self._once_accepted = plain.reusing(self._proposed, self.normals, self._rho)

    def __call__(self, values: Floats, key: int) -> float:
        return self._estimate(values, key)

    def set_correlation(self, correlation: float) -> None:
        self._rho[0] = correlation

    def refresh(self, rng: np.random.Generator) -> None:
        rng.standard_normal(out=self.normals)

    def accept(self) -> None:
        self.normals, self._proposed = self._proposed, self.normals
        self._estimate, self._once_accepted = self._once_accepted, self._estimate


def function_estimator(
    function: UsersEstimator, names: Sequence[str], y: object, particles: int
) -> Estimator:
    def estimate(values: Floats, key: int) -> float:
        theta = dict(zip(names, values.tolist(), strict=True))
        try:
            result = function(theta, y, particles, np.random.default_rng(key))
        except OverflowError:
            return math.nan
        if np.ndim(result) != 0 or np.asarray(result).dtype.kind not in "fiu":
            raise TypeError(
                f"the estimator must return one number, a log-likelihood, not {result!r}"
            )
        return float(result)

    return estimate


def forgiving(estimator: Estimator) -> Estimator:
    """For exploring the prior, which reaches absurd values: a numerical error gives NaN."""

    def estimate(values: Floats, key: int) -> float:
        try:
            with np.errstate(all="ignore"):
                return estimator(values, key)
        except (ArithmeticError, ValueError):
            return math.nan

    return estimate
