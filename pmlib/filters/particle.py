"""The particle filter: move, weigh, resample, once per observation.

This is the compiled one. The book's chapter on particle filters has it in a few lines of NumPy.
A particle whose state or weight is NaN is *lost*: its weight is zero. To give up the whole
estimate would make the posterior depend on N, since more particles make a NaN more likely.
"""

import math
from typing import NamedTuple

import numpy as np

from pmlib.compiler.jit import inlined
from pmlib.compiler.kernel import Kernel, call
from pmlib.compiler.random import fill_normals, random_bits, uniform
from pmlib.compiler.simd import LANES, for_each, read, write
from pmlib.filters.loops import LOST
from pmlib.filters.ordering import SortSpace, sort_by_score
from pmlib.filters.resampling import accumulate, choose_parents, effective_size
from pmlib.support.arrays import Flags, Floats, Indices


class Move(NamedTuple):
    """A loop that moves one tile of particles, and how many normals each particle takes."""

    loop: Kernel
    normals: int


class Steps(NamedTuple):
    """What the filter needs of a model: the loops of `loops.py`, tied to one cloud."""

    start: Move
    move: Move
    weigh: Kernel
    weigh_first: bool


class Cloud(NamedTuple):
    """The particles. `states` has `entries` rows of length `size`, and then the accumulators."""

    states: Floats
    weights: Floats
    parents: Indices
    normals: Floats  # for `tile` particles at a time, few enough to stay in the processor's cache
    losses: Floats  # how many particles the last run lost, and the time of the first
    particles: int
    entries: int
    size: int
    tile: int


class Reuse(NamedTuple):
    """For the correlated sampler: new normals = ρ old ones + √(1 - ρ²) fresh ones."""

    old: Floats
    new: Floats
    rho: Floats  # one number, in an array so that it can be changed
    score: Kernel
    sorting: SortSpace


class History(NamedTuple):
    """What a run leaves behind. The tables are flattened."""

    totals: Floats  # (T,): the log-likelihood so far
    sizes: Floats  # (T,): how many particles the weights were worth
    states: Floats  # (T, particles, rows), after resampling
    parents: Indices  # (T, particles)
    particles: int  # all of them, or none
    rows: int  # the state's entries, and perhaps the accumulators

    @staticmethod
    def empty(length: int, particles: int, rows: int) -> "History":
        tables = np.empty(length * particles * rows), np.empty(length * particles, np.uint32)
        return History(np.empty(length), np.empty(length), *tables, particles, rows)


@inlined
def particle_filter(
    model: Steps,
    observed: Flags,
    cloud: Cloud,
    reuse: Reuse | None,
    history: History | None,
    key: int,
    scheme: int,
) -> float:
    """The log of an unbiased estimate of the likelihood. `key` fixes all the random numbers.

    It is NaN, and stands for an estimate of zero, if at some time every particle is lost.
    The compiler drops the lines for `reuse` and `history` where these are None.
    """
    cloud.losses[0] = 0
    n, log_likelihood = cloud.particles, 0.0
    used = _advance(model.start, 0, cloud, reuse, key, 0)  # counts the normals
    for t in range(len(observed)):
        if not model.weigh_first:
            used = _advance(model.move, t, cloud, reuse, key, used)

        if observed[t]:
            call(model.weigh, t, 0)
        weighed = observed[t] or _mark_lost(cloud)
        if weighed:
            bits = random_bits(key, -1 - t)
            offset = uniform(bits)
            if reuse is not None:
                _sort_weights(t, cloud, reuse)
                if observed[t]:  # so that each stored normal always has the same use
                    used = _draw(1, cloud.normals, reuse, key, used)
                    offset = 0.5 * math.erfc(cloud.normals[0] / math.sqrt(2))

            term = accumulate(cloud.weights, n)
            log_likelihood += _without_lost(t, cloud) if math.isnan(term) else term
            if not math.isfinite(log_likelihood):
                return log_likelihood
            if history is not None:
                history.sizes[t] = effective_size(cloud.weights, n)

            choose_parents(scheme, cloud.weights, n, offset, bits, cloud.parents)
            if reuse is not None:
                for i in range(n):
                    cloud.parents[i] = reuse.sorting.order[cloud.parents[i]]
            _copy_parents(cloud)

        if model.weigh_first:
            used = _advance(model.move, t, cloud, reuse, key, used)
        if history is not None:
            history.totals[t] = log_likelihood
            _record(t, weighed, model.weigh_first, cloud, history)

    if model.weigh_first and _mark_lost(cloud):  # in the last move, which no weighing follows
        log_likelihood += _without_lost(len(observed), cloud)
        if history is not None:
            history.totals[len(observed) - 1] = log_likelihood
    return log_likelihood


@inlined
def _mark_lost(cloud: Cloud) -> bool:
    """Where there is no observation: whether any state is NaN. If so, it writes the log-weights."""
    found = False
    for i in range(len(cloud.states)):
        found |= math.isnan(read(0.0, cloud.states, i, 0))
    if not found:
        return False
    found = False  # since those may all be in the padding
    for i in range(cloud.size):
        cloud.weights[i] = 0.0 if i < cloud.particles else -math.inf
        for place in range(i, len(cloud.states), cloud.size):
            if i < cloud.particles and math.isnan(cloud.states[place]):
                cloud.weights[i], found = LOST, True
    return found


@inlined
def _without_lost(t: int, cloud: Cloud) -> float:
    """Count the lost particles, give them weight zero, and `accumulate`."""
    lost = 0
    for i in range(cloud.particles):
        if cloud.weights[i] == LOST:
            cloud.weights[i], lost = -math.inf, lost + 1
    if cloud.losses[0] == 0:
        cloud.losses[1] = t
    cloud.losses[0] += lost
    return accumulate(cloud.weights, cloud.particles) if lost < cloud.particles else math.nan


@inlined
def _advance(move: Move, t: int, cloud: Cloud, reuse: Reuse | None, key: int, used: int) -> int:
    """Move every particle, and return how many normals the run has used by then."""
    kept = cloud.entries * cloud.size
    for_each(_clear, len(cloud.states) - kept, (cloud.states, kept))  # the accumulators
    for first in range(0, cloud.size, cloud.tile):
        count = move.normals * min(cloud.tile, cloud.size - first)
        used = _draw(count, cloud.normals, reuse, key, used)
        call(move.loop, t, first)
    return used


@inlined
def _clear(i: int, states: Floats, start: int) -> None:
    write(states, start + i, 0, 0.0)


@inlined
def _draw(count: int, normals: Floats, reuse: Reuse | None, key: int, used: int) -> int:
    count = (count + 2 * LANES - 1) // (2 * LANES) * (2 * LANES)
    fill_normals(normals, count, key, used)
    if reuse is not None:
        for_each(_mix, count, (normals, reuse.old, reuse.new, used, reuse.rho[0]))
    return used + count


@inlined
def _mix(i: int, normals: Floats, old: Floats, new: Floats, used: int, rho: float) -> None:
    mixed = rho * read(0.0, old, used + i, 0) + math.sqrt(1 - rho * rho) * read(0.0, normals, i, 0)
    write(normals, i, 0, mixed)
    write(new, used + i, 0, mixed)


@inlined
def _sort_weights(t: int, cloud: Cloud, reuse: Reuse) -> None:
    """Once sorted, a small change in the weights makes only a small change in the parents."""
    call(reuse.score, t, 0)
    sort_by_score(reuse.sorting, cloud.particles)
    spare = reuse.sorting.scores
    for i in range(cloud.particles):
        spare[i] = cloud.weights[reuse.sorting.order[i]]
    for i in range(cloud.particles):
        cloud.weights[i] = spare[i]


@inlined
def _copy_parents(cloud: Cloud) -> None:
    children = cloud.weights  # free, now that the parents are chosen
    for i in range(cloud.particles, cloud.size):
        cloud.parents[i] = cloud.parents[0]  # so the padding never strays where no particle could
    for row in range(0, cloud.entries * cloud.size, cloud.size):
        for i in range(cloud.size):
            children[i] = read(0.0, cloud.states, row + cloud.parents[i], 0)
        for_each(_copy, cloud.size, (children, cloud.states, row))


@inlined
def _copy(i: int, source: Floats, target: Floats, start: int) -> None:
    write(target, start + i, 0, read(0.0, source, i, 0))


@inlined
def _record(t: int, resampled: bool, moved_since: bool, cloud: Cloud, history: History) -> None:
    for i in range(history.particles):
        place, parent = t * history.particles + i, np.int64(cloud.parents[i]) if resampled else i
        history.parents[place] = parent
        for k in range(history.rows):
            source = i if k < cloud.entries or moved_since else parent  # accumulators stay behind
            history.states[place * history.rows + k] = cloud.states[k * cloud.size + source]
