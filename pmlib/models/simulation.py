"""Run a model forwards, in plain Python."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from pmlib.models.faults import find_fault, has_nan, percent
from pmlib.models.functions import ModelFunction, Now, Numbers, Theta, covariates_at, taking_now
from pmlib.models.inputs import warn
from pmlib.support.arrays import Floats

NUMERICAL = ArithmeticError, ValueError  # what Python raises where compiled code has NaN


class Simulation(NamedTuple):
    """Simulated observations `y`, and the `states` behind them, accumulators last."""

    y: np.ndarray
    states: np.ndarray


class Forecast(Simulation):
    """A simulation that begins after `known` observations, so that a plot can place it."""

    known = 0


class Start(NamedTuple):
    """Where a path begins: from `initial`, or from `state` just before time `t`."""

    theta: Theta
    t: int = 0
    state: Numbers | None = None


class _Found(Exception):
    """Carries the cause of a failure out of a simulation."""


class Simulator(NamedTuple):
    """A path runs to the end of `covariates`, which has a row for each time even if it is empty."""

    initial: ModelFunction
    step: ModelFunction
    observe: ModelFunction
    normals: int
    substeps: int
    accumulators: int
    covariates: Floats

    def one(self, start: Start, rng: np.random.Generator) -> Simulation:
        """One path. If it fails, the exception or a warning has the cause."""
        seed = rng.bit_generator.state
        try:
            path = self._run(start, rng)
        except Exception as error:
            if cause := self._cause(start, seed):
                error.add_note(cause)
            raise
        if np.isnan(path.states).any():
            warn(f"the simulated state is NaN. {self._cause(start, seed)}")
        return path

    def many(self, starts: list[Start], rng: np.random.Generator) -> tuple[Simulation, np.ndarray]:
        """A path for each start, and the start that it really has.

        As in a filter, a path that is NaN has weight zero: a copy of another takes its place.
        """
        paths, cause = {}, ""
        for k, start in enumerate(starts):
            seed = rng.bit_generator.state
            try:
                path = self._run(start, rng)
            except NUMERICAL:
                path = None
            if path and not np.isnan(path.states).any():
                paths[k] = path
            elif len(paths) == k:
                cause = self._cause(start, seed)
        if not paths:
            raise ValueError(f"every simulated path fails. {cause}")
        sources = np.arange(len(starts))
        if len(lost := np.setdiff1d(sources, list(paths))):
            sources[lost] = rng.choice(list(paths), len(lost), replace=len(lost) > len(paths))
            warn(
                f"{percent(len(lost) / len(starts))} of the simulated paths are NaN, and get "
                f"weight zero: copies of the others take their places. {cause}"
            )
        chosen = [paths[k] for k in sources.tolist()]
        return Simulation(*map(np.array, zip(*chosen, strict=True))), sources

    def _run(
        self,
        start: Start,
        rng: np.random.Generator,
        prepare: Callable[[ModelFunction, str], ModelFunction] = taking_now,
    ) -> Simulation:
        def now(t: int, role: str, substep: int = 0) -> Now:
            return Now(t, substep, math.nan, covariates_at(self.covariates, t, role, substep))

        initial, step = prepare(self.initial, "initial"), prepare(self.step, "step")
        observe, zeros = prepare(self.observe, "observe"), (0.0,) * self.accumulators
        (theta, first, state), u = start, rng.normal(size=self.normals)
        x = initial(theta, u, now(0, "initial")) if state is None else state
        kept, y, states = np.size(x), [], []
        for t in range(first, len(self.covariates)):
            if zeros:
                x = (*np.atleast_1d(x)[:kept].tolist(), *zeros)
            for substep, u in enumerate(rng.normal(size=(self.substeps, self.normals)).tolist()):
                x = step(theta, x, u, now(t, "step", substep))
                if isinstance(x, complex) or (type(x) is tuple and complex in map(type, x)):
                    raise ValueError("the state is a complex number")
            y.append(observe(theta, x, rng, now(t, "observe")))
            states.append(x)
        return Simulation(np.array(y, dtype=float), np.array(states, float).reshape(len(y), -1))

    def _cause(self, start: Start, seed: Any) -> str:
        """Run a failed path again from its generator's state, and look at each call."""
        rng = np.random.default_rng(0)
        rng.bit_generator.state = seed
        try:
            self._run(start, rng, _watched)
        except _Found as found:
            return str(found)
        except Exception as error:
            return str(error)
        return ""


def _watched(function: ModelFunction, role: str) -> ModelFunction:
    plain = taking_now(function, role)

    def watched(*arguments: Any) -> Any:
        try:
            if not has_nan(result := plain(*arguments)) or role == "observe":
                return result
            cause = "the result is NaN"
        except Exception as error:
            cause = str(error)
        fault, time = find_fault(function, role, *arguments), f"time {arguments[-1].t}"
        raise _Found(fault.at(time) if fault else f"{role}, at {time}: {cause}")

    return watched
