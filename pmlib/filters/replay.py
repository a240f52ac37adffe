"""Run a filter again, to catch a failing particle and hand it to Python.

A filter is a pure function of its key. So the same particles fail when Python stands between it
and the model's loops, and there it can see what each was given.
"""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from pmlib.compiler.kernel import Callback
from pmlib.filters.compiled import CompiledModel
from pmlib.filters.loops import LOST, Workspace
from pmlib.filters.particle import Cloud, Steps
from pmlib.models.faults import Fault, find_fault
from pmlib.models.functions import shaped
from pmlib.models.model import Blueprint
from pmlib.support.arrays import Floats

FEW = 8  # particles to try, where it is known which ones failed


class Suspects(NamedTuple):
    """One call of a model's function, with a column of `x` and `u` for each particle."""

    role: str
    t: int
    substep: int
    x: Floats
    u: Floats


class Replay:
    """Stand-ins for a filter's `steps`. They end the run at the first failure from time `since`."""

    def __init__(self, loops: CompiledModel, work: Workspace, cloud: Cloud, since: int) -> None:
        self._loops, self._work, self._cloud, self._since = loops, work, cloud, since
        self._states = cloud.states.reshape(-1, cloud.size)
        self._start, self._move = loops.bind("start", work), loops.bind("move", work)
        self._weigh = loops.bind("weigh", work, cloud.weights)
        self._callbacks = [Callback(f) for f in (self._on_start, self._on_move, self._on_weigh)]
        self.suspects: Suspects | None = None

    def steps(self, real: Steps) -> Steps:
        start, move, weigh = (callback.kernel for callback in self._callbacks)
        moves = real.start._replace(loop=start), real.move._replace(loop=move)
        return Steps(*moves, weigh, real.weigh_first)

    def faults(self, model: Blueprint, y: Floats, values: Floats) -> Iterator[tuple[Fault, int]]:
        """What Python finds wrong with each suspect, and the time."""
        if self.suspects is None:
            return
        role, t, substep, states, normals = self.suspects
        now, like = model.now(y, t, role, substep), self._loops.like
        for x, u in zip(states.T, normals.T, strict=True):
            state, shocks = shaped(x, like.x), tuple(u.tolist())
            given: dict[str, list] = {
                "initial": [shocks],
                "step": [state, shocks],
                "log_density": [state, now.y],
            }
            arguments = model.theta(values), *given[role], now
            if fault := find_fault(model.function(role), role, *arguments):
                yield fault, t

    def _on_start(self, t: int, first: int) -> None:
        x, u = self._tile(first)
        if self.suspects is None:
            raised = _raises(self._start, t, first)
            call, state = Suspects("initial", t, 0, x, u[0]), x[: self._cloud.entries]
            self._suspect(call, self._nan(state, first) if self._since <= 0 else [], raised)

    def _on_move(self, t: int, first: int) -> None:
        if self.suspects is not None:
            return
        (x, u), work = self._tile(first), self._work
        before = x.copy()
        raised = _raises(self._move, t, first)
        if not (raised or (t >= self._since and len(self._nan(x, first)))):
            return
        x[:] = before
        for substep in range(work.substeps):
            one = work._replace(first_substep=substep, substeps=substep + 1)
            call = Suspects("step", t, substep, x.copy(), u[substep])
            failing = _raises(self._loops.bind("move", one), t, first)
            if self._suspect(call, [] if raised else self._nan(x, first), failing):
                return

    def _on_weigh(self, t: int, _: int) -> None:
        weights = self._cloud.weights
        if self.suspects is None:
            raised, real = _raises(self._weigh, t, 0), weights[: self._cloud.particles]
            failed = real == LOST
            if not np.isfinite(real).any() and failed.mean() < 0.5:
                failed = ~failed  # the run ends here, mostly for weights of zero
            call = Suspects("log_density", t, 0, self._states, self._states[:0])
            self._suspect(call, np.flatnonzero(failed) if t >= self._since else [], raised)
        if self.suspects is not None:
            weights[:] = -math.inf

    def _tile(self, first: int) -> tuple[Floats, Floats]:
        x, shape = self._states[:, first : first + self._cloud.tile], self._loops.like.u
        count = self._work.substeps * len(shape) * x.shape[1]
        return x, self._cloud.normals[:count].reshape(-1, len(shape), x.shape[1])

    def _nan(self, x: Floats, first: int) -> np.ndarray:
        return np.flatnonzero(np.isnan(x[:, : self._cloud.particles - first]).any(axis=0))

    def _suspect(self, call: Suspects, failed: np.ndarray | list[int], raised: bool) -> bool:
        """An exception does not tell which particle raised it."""
        chosen = np.arange(call.x.shape[1]) if raised else failed[:FEW]
        if len(chosen):
            self.suspects = call._replace(x=call.x[:, chosen], u=call.u[:, chosen])
        return bool(len(chosen))


def _raises(loop: Callable[[int, int], float], t: int, first: int) -> bool:
    try:
        loop(t, first)
    except Exception:
        return True
    return False
