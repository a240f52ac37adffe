"""x ** y as plain arithmetic.

exp(y log x) would lose digits, and then 10.0 ** 3 would not be 1000, nor 7.0 ** 1.0 a count. So
the log is carried as two floats, `high + low`, and a power that is a float comes out exactly.
"""

import math
from functools import partial

import numpy as np

from pmlib.compiler.jit import inlined
from pmlib.compiler.simd import as_bits, as_float, fma, polynomial
from pmlib.compiler.vector_math import LOG2, LOG2_HEAD, LOG2_TAIL, ROUNDER, U, split_float

# (2 atanh(s) - 2s) / s³ as a function of s², and (exp(r) - 1 - r) / r².
LOG_SERIES = tuple(2 / (2 * k + 3) for k in reversed(range(10)))
EXP_SERIES = tuple(1 / math.factorial(k + 2) for k in reversed(range(12)))

as_written = partial(inlined, fastmath=False)  # these sums count on every rounding


@as_written
def _split_sum(large: float, small: float) -> tuple[float, float]:
    """The rounded sum, and what the rounding lost."""
    total = large + small
    return total, (large - total) + small


@as_written
def _long_log(x: float) -> tuple[float, float]:
    tiny = x < 2.0**-1022
    k, m = split_float(x * 2.0**54 if tiny else x)
    k, f = k - (54.0 if tiny else 0.0), m - 1
    s = f / (m + 1)
    rest = fma(-s, f, f - 2 * s) * (1 - s) * (1 + s * s)  # what the division lost
    high, low = _split_sum(k * LOG2_HEAD, 2 * s)
    series = fma(s * s * s, polynomial(LOG_SERIES, s * s), fma(k, LOG2_TAIL, rest + low))
    return _split_sum(high, series)


@as_written
def _long_exp(high: float, low: float) -> float:
    k = np.rint(high * (1 / LOG2))
    r, lost = _split_sum(fma(-k, LOG2_HEAD, high), fma(-k, LOG2_TAIL, low))
    head, tail = _split_sum(1.0, r)
    value = head + fma(r * r, polynomial(EXP_SERIES, r), fma(lost, head, tail))
    half = np.floor(0.5 * k)  # 2ᵏ in two factors, as it may not be a float
    return value * _two_to(half) * _two_to(k - half)


@as_written
def _two_to(k: float) -> float:
    return as_float(as_bits(k + (ROUNDER + 1023)) << U(52))


@as_written
def power(base: float, exponent: float) -> float:
    x, y = np.float64(base), np.float64(exponent)
    size = abs(x)
    high, low = _long_log(size)
    product = y * high
    value = _long_exp(product, fma(y, low, fma(y, high, -product)))
    if not ((abs(product) < 750) & (size > 0) & (size < math.inf)):
        value = 0.0 if (size < 1) == (y > 0) else math.inf
    value = 1.0 if size == 1 else value
    is_whole, is_even = np.floor(y) == y, np.floor(0.5 * y) == 0.5 * y
    value = math.copysign(value, x) if is_whole & (not is_even) else value
    undefined = math.isnan(x) | math.isnan(y) | ((x < 0) & (x > -math.inf) & (not is_whole))
    return 1.0 if (y == 0) | (x == 1) else math.nan if undefined else value
