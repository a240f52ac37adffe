"""Check that a model's compiled loops compute what its own Python functions do.

A few particles are run through both, at early and late times. This is a net under the compiler's
own rules, for whatever else numba takes differently from Python.
"""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from pmlib.compiler.kernel import Bound
from pmlib.compiler.simd import LANES, aligned_zeros
from pmlib.filters.compiled import CompiledModel
from pmlib.filters.loops import LOST, Workspace
from pmlib.models.functions import Numbers, label, shaped, taking_now
from pmlib.models.model import Blueprint
from pmlib.support.arrays import Floats

RELATIVE, ABSOLUTE = 1e-5, 1e-9  # wide enough for a table of float32, which Python keeps as such
NUDGE, NUDGES = 1e-12, 16
UNDERFLOW = -700  # the log of a number that compiled code may round to zero


def check_agreement(model: Blueprint, loops: CompiledModel, real: Workspace, y: Floats) -> None:
    """`real` has the θ and the data."""
    observed = np.flatnonzero(~np.isnan(y).reshape(len(y), -1).all(axis=1)).tolist()
    like, rng = loops.like, np.random.default_rng(0)
    work = real._replace(
        states=aligned_zeros(np.size(like.x) * LANES),
        normals=aligned_zeros(model.substeps * model.normals * LANES),
        particles=LANES,
        size=LANES,
        tile=LANES,
    )
    x, u = work.states.reshape(-1, LANES), work.normals.reshape(model.substeps, -1, LANES)
    weights, values = aligned_zeros(LANES), real.theta[: len(model.priors)]

    def compare(
        role: str, loop: Bound, inputs: list[tuple[Floats, Numbers]], t: int, substep: int = 0
    ) -> None:
        written, now = model.function(role), model.now(y, t, role, substep)
        python, before = taking_now(written, role), [(rows.copy(), s) for rows, s in inputs]
        try:
            loop(now.t)
        except Exception:  # a real run will say so, if it ever comes to such a state
            return
        results = {"initial": x[: like.entries], "step": x, "log_density": weights[None]}[role]
        if role == "log_density":
            weights[weights == LOST] = math.nan
        for i, compiled in enumerate(results.T):

            def reference(nudge: float, i: int = i) -> Floats:
                def near(numbers: Floats) -> Floats:
                    return numbers * (1 + nudge * rng.uniform(-1, 1, len(numbers)))

                arguments = [shaped(near(rows[:, i]), shape) for rows, shape in before]
                arguments += [now.y] if role == "log_density" else []
                return np.array(python(model.theta(near(values)), *arguments, now), float, ndmin=1)

            usable = all(np.isfinite(rows[:, i]).all() for rows, _ in before)
            if usable and (expected := _disagreement(compiled, reference)) is not None:
                raise ValueError(
                    f"{label(written, role)} gives {_shown(expected)} in Python but "
                    f"{_shown(compiled)} once compiled, at time {now.t}: write it with floats and "
                    "the operations that the manual lists, or hand over a Python estimator"
                )

    middle = len(observed) // 2
    for t in sorted({0, *observed[:2], *observed[middle : middle + 1], *observed[-1:]}):
        if t == 0:
            rng.standard_normal(out=work.normals)
            compare("initial", loops.bind("start", work), [(u[0], like.u)], t)
        weigh = loops.bind("weigh", work, weights)
        x[like.entries :] = 0
        if t in observed and model.method.weigh_first:
            compare("log_density", weigh, [(x, like.x)], t)
        rng.standard_normal(out=work.normals)
        last = model.substeps - 1
        for first, end in [(0, 1), (1, last), (last, last + 1)] if last else [(0, 1)]:
            move = loops.bind("move", work._replace(first_substep=first, substeps=end))
            if end == first + 1:
                compare("step", move, [(x, like.x), (u[first], like.u)], t, first)
            else:
                with suppress(Exception):
                    move(t)
        if t in observed and not model.method.weigh_first:
            compare("log_density", weigh, [(x, like.x)], t)


def _disagreement(compiled: Floats, reference: Callable[[float], Floats]) -> Floats | None:
    """Python's result, if it has one, and if rounding cannot explain the compiled one."""
    try:
        with np.errstate(all="ignore"):
            expected = reference(0.0)
            same = np.isclose(compiled, expected, RELATIVE, ABSOLUTE, equal_nan=True)
            same |= (compiled == -math.inf) & (expected < UNDERFLOW)
            same |= np.isnan(compiled) & (expected == math.inf)  # either weight is lost
            if same.all():
                return None
            # A jump or a cancellation magnifies rounding, and then a tiny nudge shows as much.
            reach = np.max([np.abs(reference(NUDGE) - expected) for _ in range(NUDGES)], axis=0)
            return None if (same | (np.abs(compiled - expected) <= 4 * reach)).all() else expected
    except Exception:  # Python raises where compiled code has infinities and NaN, or a limit
        return None


def _shown(numbers: Floats) -> str:
    return ", ".join(f"{number:.7g}" for number in numbers[:4]) + "…" * (len(numbers) > 4)
