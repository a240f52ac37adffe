"""exp, log and their relatives as plain arithmetic.

A call into the C library handles one number at a time and so stops a loop from using vector
instructions. These versions split a float into exponent and mantissa, and use a polynomial.
"""

import math
from collections.abc import Sequence

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial
from scipy import special

from pmlib.compiler.jit import inlined
from pmlib.compiler.simd import as_bits, as_float, polynomial

U = np.uint64
LOG2 = math.log(2)
LOG2_HEAD = 0.6931471803691238  # its last 21 bits are zero, so multiples of it are exact
LOG2_TAIL = 1.9082149292705877e-10
ROUNDER = 1.5 * 2.0**52  # adding this leaves the nearest integer in a float's low bits
ONE_BITS = U(0x3FF0000000000000)
ROOT_HALF_BITS = U(0x3FE6A09E667F3BCD)
MANTISSA = U(2**52 - 1)


def economised(taylor: Sequence[float], low: float, high: float, terms: int) -> tuple[float, ...]:
    """A short polynomial nearly as good on [low, high] as the series; highest power first."""
    short = Polynomial(taylor).convert(kind=Chebyshev, domain=[low, high]).truncate(terms)
    return tuple(short.convert(kind=Polynomial).coef[::-1].tolist())


# 2 exp(r), and (2 atanh(s) - 2s) / s³ as a function of s².
EXP_SERIES = (
    *economised([2 / math.factorial(k + 2) for k in range(18)], -0.347, 0.347, 10),
    2.0,
    2.0,
)
EXPM1_SERIES = EXP_SERIES[:-2]
LOG_SERIES = economised([2 / (2 * k + 3) for k in range(14)], 0, 0.02944, 6)
SINE_SERIES = economised(
    [(-(math.pi**2)) ** k / math.factorial(2 * k + 1) for k in range(14)], 0, 0.25, 9
)
STIRLING_SERIES = (-691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12)


@inlined
def bounded_exp(x: float) -> float:
    """exp(x) = 2ᵏ exp(r) with |r| ≤ log(2)/2, for x ≤ 710. Results under 3.2e-308 become zero."""
    x = -708.4 if x < -708.4 else x  # written so that NaN passes through
    shifted = x * (1 / LOG2) + (ROUNDER + 1022)
    k = shifted - (ROUNDER + 1022)
    r = x - k * LOG2_HEAD - k * LOG2_TAIL
    half_power = as_float(as_bits(shifted) << U(52))  # halved, as 2¹⁰²⁴ is not a float
    return polynomial(EXP_SERIES, r) * half_power


@inlined
def exp(x: float) -> float:
    return bounded_exp(710.0 if x > 710.0 else x)


@inlined
def expm1(x: float) -> float:
    near_zero = x * (1 + 0.5 * x * polynomial(EXPM1_SERIES, x))
    return near_zero if abs(x) < 0.347 else exp(x) - 1


@inlined
def tanh(x: float) -> float:
    rise = expm1(40.0 if abs(x) > 20 else 2.0 * abs(x))
    return math.copysign(rise / (rise + 2), x)


@inlined
def split_float(x: float) -> tuple[float, float]:
    """k and m for which x = 2ᵏ m and m is near 1. For positive, finite, normal floats only."""
    bits = as_bits(x) + (ONE_BITS - ROOT_HALF_BITS)
    k = as_float((bits >> U(52)) | as_bits(2.0**52)) - (2.0**52 + 1023)
    return k, as_float((bits & MANTISSA) + ROOT_HALF_BITS)


@inlined
def ordinary_log(x: float) -> float:
    """log(2ᵏ m) = k log 2 + 2 atanh((m - 1)/(m + 1)), for the same floats."""
    k, m = split_float(x)
    s = (m - 1) / (m + 1)
    return k * LOG2 + s * (2 + s * s * polynomial(LOG_SERIES, s * s))


@inlined
def log(x: float) -> float:
    tiny = x < 2.0**-1022
    value = ordinary_log(x * 2.0**54 if tiny else x) - (54 * LOG2 if tiny else 0.0)
    value = value if x < math.inf else x
    return value if x > 0 else (-math.inf if x == 0 else math.nan)


@inlined
def log1p(x: float) -> float:
    total = 1.0 + x
    lost = (x - (total - 1)) / total  # what rounding the sum took away
    return log(total) + (lost if 0 < total < math.inf else 0.0)


@inlined
def lgamma(x: float) -> float:
    """Stirling's series, after raising a small x by eight and reflecting a negative one."""
    y = 1.0 - x if x < 0 else x + 0.0
    small = y < 8
    rising = y * (y + 1) * (y + 2) * (y + 3) * (y + 4) * (y + 5) * (y + 6) * (y + 7)
    z, factor = (y + 8.0, rising) if small else (y, 1.0)
    series = polynomial(STIRLING_SERIES, 1 / (z * z)) / z
    value = (z - 0.5) * (log(z) - 1) + (0.5 * math.log(2 * math.pi) - 0.5) + series
    gap = abs(x - np.rint(x))
    sine = gap * polynomial(SINE_SERIES, gap * gap)  # |sin(πx)| / π
    return (-value if x < 0 else value) - log(sine / factor if x < 0 else factor)


def _erfc_series() -> tuple[float, ...]:
    """(x + 3) exp(x²) erfc(x) as a polynomial in s = (x - 3)/(x + 3), for x from 0 to infinity."""
    fit = Chebyshev.interpolate(lambda s: 6 / (1 - s) * special.erfcx(3 * (1 + s) / (1 - s)), 21)
    return tuple(fit.convert(kind=Polynomial).coef[::-1].tolist())


ERFC_SERIES = _erfc_series()


@inlined
def erfc(x: float) -> float:
    size = 30.0 if abs(x) > 30 else abs(x) + 0.0
    inverse = 1 / (size + 3)
    tail = bounded_exp(-size * size) * inverse * polynomial(ERFC_SERIES, 1 - 6 * inverse)
    return 2 - tail if x < 0 else tail


# erf(x) / x as a function of x².
ERF_SERIES = economised(
    [2 / math.sqrt(math.pi) * (-1) ** k / math.factorial(k) / (2 * k + 1) for k in range(14)],
    low=0,
    high=0.25,
    terms=10,
)


@inlined
def erf(x: float) -> float:
    return x * polynomial(ERF_SERIES, 1.0 * x * x) if abs(x) < 0.5 else 1 - erfc(x)
