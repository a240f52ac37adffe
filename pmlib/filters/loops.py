"""From a model's functions of one particle to loops over all the particles.

Particles are stored by component: entry k of particle i is `states[k * size + i]`, where `size`
is the number of particles rounded up to a multiple of LANES. The extra ones get no weight.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pmlib.compiler.abandon import any_nan
from pmlib.compiler.jit import inlined
from pmlib.compiler.simd import for_each, read, write
from pmlib.models.functions import Now, Numbers, Theta
from pmlib.models.program import Program, Shapes
from pmlib.support.arrays import Floats, Indices

ROLES = ("initial", "step", "log_density", "order_by")
LOST = math.inf  # marks the log-weight of a particle that is NaN: it is then simply the largest


class Workspace(NamedTuple):
    """All that the loops read and write. Tables are flat, row after row."""

    theta: Floats
    y: Floats
    covariates: Floats
    covariate_rows: int  # for each time: 1, or one for each substep
    states: Floats
    normals: Floats  # for one tile of particles, by substep and component
    place: Indices  # which of ROLES ran last, and at what time, for an error to name
    particles: int
    size: int
    tile: int
    first_substep: int
    substeps: int


class Loops(NamedTuple):
    """`start` and `move` change the tile that begins at particle `first`, at time `t`.

    `weigh` and `score` write a number for every particle to `out`.
    """

    start: Callable[[Workspace, int, int], None]
    move: Callable[[Workspace, int, int], None]
    weigh: Callable[[Workspace, Floats, int, int], None]
    score: Callable[[Workspace, Floats, int, int], None]
    like: Shapes


def make_loops(program: Program) -> Loops:
    initial, step, log_density, order_by, like = program
    theta_like, x_like, u_like, y_like, covariates_like, _ = like
    y_size, covariates_size = np.size(y_like), np.size(covariates_like)

    @inlined
    def covariates(work: Workspace, t: int, substep: int) -> Numbers:
        row = t * work.covariate_rows + (substep if work.covariate_rows > 1 else 0)
        return read(covariates_like, work.covariates, row * covariates_size, 1)

    @inlined
    def present(work: Workspace, t: int, substep: int) -> tuple[Theta, Now]:
        y = read(y_like, work.y, t * y_size, 1)
        return read(theta_like, work.theta, 0, 1), Now(t, 0, y, covariates(work, t, substep))

    @inlined
    def start_one(i: int, theta: Theta, now: Now, work: Workspace, first: int, width: int) -> None:
        u = read(u_like, work.normals, i, width)
        write(work.states, first + i, work.size, initial(theta, u, now))

    @inlined
    def start(work: Workspace, t: int, first: int) -> None:
        write(work.place, 0, 1, (0, t))
        (theta, now), left = present(work, t, 0), work.size - first
        width = work.tile if work.tile < left else left
        for_each(start_one, width, (theta, now, work, first, width))

    @inlined
    def move_one(i: int, theta: Theta, now: Now, work: Workspace, first: int, width: int) -> None:
        x = read(x_like, work.states, first + i, work.size)
        u = read(u_like, work.normals, now.substep * len(u_like) * width + i, width)
        write(work.states, first + i, work.size, step(theta, x, u, now))

    @inlined
    def move(work: Workspace, t: int, first: int) -> None:
        write(work.place, 0, 1, (1, t))
        (theta, day), left = present(work, t, 0), work.size - first
        width = work.tile if work.tile < left else left
        for substep in range(work.first_substep, work.substeps):
            now = Now(t, substep, day.y, covariates(work, t, substep))
            for_each(move_one, width, (theta, now, work, first, width))

    @inlined
    def weigh_one(i: int, theta: Theta, now: Now, work: Workspace, out: Floats) -> None:
        x = read(x_like, work.states, i, work.size)
        weight = log_density(theta, x, now.y, now)
        write(
            out, i, 0, (LOST if any_nan(weight, x) else weight) if i < work.particles else -math.inf
        )

    @inlined
    def weigh(work: Workspace, out: Floats, t: int, _: int) -> None:
        write(work.place, 0, 1, (2, t))
        theta, now = present(work, t, work.covariate_rows - 1)
        for_each(weigh_one, work.size, (theta, now, work, out))

    @inlined
    def score_one(i: int, theta: Theta, now: Now, work: Workspace, out: Floats) -> None:
        write(out, i, 0, order_by(theta, read(x_like, work.states, i, work.size), now))

    @inlined
    def score(work: Workspace, out: Floats, t: int, _: int) -> None:
        write(work.place, 0, 1, (3, t))
        theta, now = present(work, t, work.covariate_rows - 1)
        for_each(score_one, work.size, (theta, now, work, out))

    return Loops(start, move, weigh, score, like)
