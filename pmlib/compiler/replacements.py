"""What the library functions in a model are replaced with.

Some are slow in a vector loop. Others numba does not know, or knows for arrays only.
"""

import math
import operator
from collections.abc import Callable, Sequence

import numpy as np
from numba import types
from numba.extending import overload
from scipy import special

from pmlib.compiler import trigonometry, vector_math
from pmlib.compiler.jit import OPTIONS, inlined
from pmlib.compiler.power import power
from pmlib.compiler.rare import UNKNOWN, if_unknown
from pmlib.compiler.simd import polynomial
from pmlib.compiler.vector_math import exp, lgamma, log

Surface = tuple[tuple[float, ...], ...]


def horner(coefficients: Sequence[float], x: float) -> float:
    """A polynomial, highest power first."""
    total = 0.0
    for coefficient in coefficients:
        total = total * x + coefficient
    return total


def surface(table: Surface, x: float, y: float) -> float:
    """A polynomial in x, each of whose coefficients is a polynomial in y."""
    return horner([horner(row, y) for row in table], x)


@inlined
def log_to_base(x: float, base: float | None = None) -> float:
    if base is None:
        return log(x)
    return log(x) / log(base)


@inlined
def where(condition: bool, first: float, second: float) -> float:
    return first if condition else second


@inlined
def clip(x: float, a_min: float | None, a_max: float | None) -> float:
    raised = x if a_min is None else (a_min if x < a_min else x)
    return raised if a_max is None else (a_max if raised > a_max else raised)


@inlined
def expit(x: float) -> float:
    return 1 / (1 + exp(-x))


@inlined
def logit(p: float) -> float:
    return log(p / (1 - p))


@inlined
def xlogy(x: float, y: float) -> float:
    return 0.0 if x == 0 and not math.isnan(y) else x * log(y)


@inlined
def _ways(n: float, k: float) -> float:
    if not (0 <= k < math.inf and 0 <= n < math.inf):
        return math.nan
    ways, taken = 1.0 if k <= n else 0.0, 0.0
    while taken < min(k, n - k) and ways < math.inf:
        ways = ways * (n - taken) / (taken + 1)
        taken += 1
    return ways


_count_ways = if_unknown("comb", lambda: _ways)


@inlined
def comb(n: float, k: float) -> float:
    """As a float, and exact up to 2⁵³ / k. Where Python would raise, it is NaN."""
    ways = _count_ways(UNKNOWN, n, k)
    if ways == math.inf:
        raise OverflowError("math.comb passes the largest float; take its log with math.lgamma")
    return ways


def _one_at_a_time(function: Callable[[float], float]) -> Callable[[float], float]:
    """numba's own version, called in such a way that the rest of the loop keeps its vectors."""
    slow = if_unknown(function.__name__, lambda: inlined(lambda x: function(x)))
    return inlined(lambda x: slow(UNKNOWN, x))


def _for_numbers(original: Callable, ours: Callable, keep_whole: bool = False) -> Callable:
    """Our version of a function for real numbers, and numba's for the rest, such as arrays."""

    def either(*arguments: object) -> object:
        return original(*arguments)

    @overload(either, jit_options=OPTIONS | {"forceinline": True, "_nrt": True}, strict=False)
    def choose(*kinds: types.Type) -> Callable:
        whole = keep_whole and not any(isinstance(kind, types.Float) for kind in kinds)
        other = any(isinstance(kind, types.Array | types.Complex) for kind in kinds)
        chosen = original if whole or other else ours
        return lambda *kinds: chosen(*kinds)

    return either


# Each of math's functions that NumPy has too, with NumPy's and ours.
_SHARED = [
    (math.exp, np.exp, exp),
    (math.expm1, np.expm1, vector_math.expm1),
    (math.log1p, np.log1p, vector_math.log1p),
    (math.tanh, np.tanh, vector_math.tanh),
    (math.sin, np.sin, trigonometry.sin),
    (math.cos, np.cos, trigonometry.cos),
    (math.tan, np.tan, trigonometry.tan),
    (math.asinh, np.arcsinh, _one_at_a_time(math.asinh)),
    (math.acosh, np.arccosh, _one_at_a_time(math.acosh)),
    (math.atanh, np.arctanh, _one_at_a_time(math.atanh)),
]

REPLACEMENTS: dict[Callable, Callable] = {
    **{of_math: ours for of_math, _, ours in _SHARED},
    **{of_numpy: _for_numbers(of_numpy, ours) for _, of_numpy, ours in _SHARED},
    horner: polynomial,
    surface: inlined(lambda table, x, y: polynomial(polynomial(table, y), x)),
    math.log: log_to_base,
    math.pow: power,
    math.gamma: _one_at_a_time(math.gamma),
    math.lgamma: lgamma,
    math.erf: vector_math.erf,
    math.erfc: vector_math.erfc,
    math.comb: comb,
    special.gammaln: lgamma,
    special.erf: vector_math.erf,
    special.erfc: vector_math.erfc,
    special.expit: expit,
    special.logit: logit,
    special.xlogy: xlogy,
    np.log: _for_numbers(np.log, log),
    np.where: _for_numbers(np.where, where),
    np.clip: _for_numbers(np.clip, clip),
}

# These wait until `whole_numbers.py` has seen them.
POWERS: dict[Callable, Callable] = {
    original: _for_numbers(original, power, keep_whole=True)
    for original in (operator.pow, operator.ipow, pow, np.power)
}
