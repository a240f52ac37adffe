"""Weights from log-weights, and the choice of each new particle's parent."""

import math

import numpy as np

from pmlib.compiler.jit import inlined
from pmlib.compiler.random import Key, random_bits, uniform
from pmlib.compiler.simd import as_bits, as_float, choose, for_each, read, write
from pmlib.compiler.vector_math import bounded_exp, exp, ordinary_log
from pmlib.support.arrays import Floats, Indices

SCHEMES = ("systematic", "stratified", "multinomial")
JUST_UNDER_ONE = 1 - 2.0**-53


@inlined
def _comparable(bits: np.int64) -> np.int64:
    """Make a float's bits compare as the float does, or undo that; integer maxima vectorise."""
    return bits ^ ((bits >> 63) & (2**63 - 1))


@inlined
def largest(values: Floats, count: int) -> float:
    top = np.int64(-(2**63))
    for i in range(count):
        top = max(top, _comparable(np.int64(as_bits(read(0.0, values, i, 0)))))
    return as_float(_comparable(top))


@inlined
def _exponentiate(i: int, weights: Floats, shift: float) -> None:
    write(weights, i, 0, bounded_exp(read(0.0, weights, i, 0) - shift))


@inlined
def accumulate(weights: Floats, n: int) -> float:
    """Replace the first `n` log-weights by running sums of weights; return the log mean weight.

    That is -inf if every weight is zero. If any is infinite it is NaN, and nothing is replaced.
    """
    shift = largest(weights, len(weights))
    if shift == math.inf:
        return math.nan
    shift = 0.0 if shift == -math.inf else shift
    for_each(_exponentiate, len(weights), (weights, shift))
    total = 0.0
    for i in range(0, len(weights), 4):  # four at a time, so that the sums need not queue
        a, b, c, d = read((0.0, 0.0, 0.0, 0.0), weights, i, 1)
        b += a
        c += b
        d += c
        write(weights, i, 1, (total + a, total + b, total + c, total + d))
        total += d
    return shift + math.log(total / n)


@inlined
def effective_size(sums: Floats, n: int) -> float:
    """(Σw)² / Σw², from running sums: n for equal weights, and 1 if one particle has them all."""
    squares = sums[0] * sums[0]
    for i in range(1, n):
        squares += (sums[i] - sums[i - 1]) * (sums[i] - sums[i - 1])
    return sums[n - 1] * sums[n - 1] / squares


@inlined
def systematic(sums: Floats, n: int, offset: float, parents: Indices) -> None:
    """Parents from one uniform, without a search. `parents` needs n + 2 places.

    Particles 0 to i have int(n sums[i] / total + offset) children between them, so particle i + 1
    can have children only from that place on. Mark each such place, then fill the gaps.
    """
    scale = n / sums[n - 1] * (1 + 2.0**-50)  # rounded up, so no place is left for a zero weight
    offset = min(offset, JUST_UNDER_ONE)
    for i in range(n):
        parents[i] = 0
    for i in range(n):
        write(parents, int(sums[i] * scale + offset), 0, i + 1)
    parent = 0
    for i in range(n):
        parent = choose(parents[i] > 0, parents[i], parent)
        parents[i] = parent


@inlined
def _walk(sums: Floats, n: int, parent: int, point: float) -> int:
    """The first particle, from `parent` on, whose running sum passes `point` of the total."""
    total = sums[n - 1]
    while sums[parent] <= point * total and sums[parent] < total:
        parent += 1
    return parent


@inlined
def stratified(sums: Floats, n: int, key: Key, parents: Indices) -> None:
    """Parents from one uniform in each n-th of the unit interval."""
    parent = 0
    for i in range(n):
        parent = _walk(sums, n, parent, (i + uniform(random_bits(key, i))) / n)
        parents[i] = parent


@inlined
def multinomial(sums: Floats, n: int, key: Key, parents: Indices) -> None:
    """Parents from n independent uniforms, which are generated in increasing order."""
    parent, log_above = 0, 0.0
    for i in range(n):
        log_above += ordinary_log(1.0 - uniform(random_bits(key, i))) / (n - i)
        parent = _walk(sums, n, parent, 1.0 - exp(log_above))
        parents[i] = parent


@inlined
def choose_parents(
    scheme: int, sums: Floats, n: int, offset: float, key: Key, parents: Indices
) -> None:
    """Resample by `SCHEMES[scheme]`. The first uses the uniform `offset`, and the others `key`."""
    if scheme == 0:
        systematic(sums, n, offset, parents)
    elif scheme == 1:
        stratified(sums, n, key, parents)
    else:
        multinomial(sums, n, key, parents)
