"""The quantile at Φ(u) of a binomial count with this `mean` and a chance p ≤ 1/2.

The Poisson law is the case p = 0. There are four ways to the same answer, from the quickest to the
surest, and each hands on the cases that it cannot settle. The first three have no loop of unknown
length, so they run on several particles at once.
"""

import math

import numpy as np

from pmlib.compiler.fallback import UNKNOWN, fallback
from pmlib.compiler.replacements import horner
from pmlib.compiler.vector_math import economised
from pmlib.models.normal import normal_cdf

TERMS = 12
# 2 atanh(s) / s as a function of s², for s up to 1/3.
ATANH_SERIES = economised([2 / (2 * k + 1) for k in range(20)], 0, 1 / 9, 10)
ROUNDING = 1e-9  # of a count; a guess this good is taken even beside a step


def count_quantile(u: float, mean: float, p: float) -> float:
    count = 0.0 if _is_surely_zero(u, mean) else _guess(u, mean, p)
    # One after the other: a fallback within another would also run for the settled particles.
    return _add_all_terms(_add_first_terms(count, u, mean, p), u, mean, p)


def _is_surely_zero(u: float, mean: float) -> bool:
    """P(0) is at least 1 - mean, and 1 - Φ(u) at least (1 - u / 3.6)⁴ / 2 from 0 to 3.6."""
    gap = 1 - (0.0 if u < 0 else 3.6 if u > 3.6 else u) * (1 / 3.6)
    return (mean >= 0) & (mean <= 0.5 * (gap * gap) * (gap * gap))


def smooth_quantile(u: float, mean: float, p: float) -> tuple[float, float]:
    """A number whose floor is the count, and a bound on its error.

    This is the Cornish-Fisher expansion in powers of 1/sd, with Sheppard's corrections for a law on
    the whole numbers. The bound is measured, with room to spare, wherever `_guess` relies on it.
    """
    pq, skew, square = p * (1 - p), 1 - 2 * p, u * u
    sd = math.sqrt(mean * (1 - p))
    small = 1 / sd
    second = u * (14 * pq - 2 - (1 + 2 * pq) * square) * (1 / 72)
    third = skew * (2 + pq) * ((3 * square + 7) * square - 16) * (1 / 1620)
    shift = 0.5 + skew * (square - 1) * (1 / 6) + small * (second + small * third)
    error = (0.02 + 0.02 * square + 0.008 * square * square * abs(u)) * small * small * small
    return mean + sd * u + shift, error


def _guess(u: float, mean: float, p: float) -> float:
    variance = mean * (1 - p)
    if not ((variance >= 2) & (mean < math.inf) & (u * u <= (3.0 if u > 0 else 1.2) * variance)):
        return UNKNOWN
    value, error = smooth_quantile(u, mean, p)
    count = float(np.floor(value))
    return count if (abs(value - count - 0.5) < 0.5 - error) | (error < ROUNDING) else UNKNOWN


@fallback
def _add_first_terms(u: float, mean: float, p: float) -> float:
    """Count how many of P(0), P(0) + P(1), ... fall short of Φ(u)."""
    if not ((mean >= 0) & (mean < 100) & (p >= 0) & (p <= 0.5) & (u < 4.5)):
        return UNKNOWN
    inverse = 1 / ((1 - p) * (2 - p))
    scale, half = (2 - p) * inverse, (1 - p) * inverse  # 1 / (1 - p) and 1 / (2 - p)
    rate = half * horner(ATANH_SERIES, (p * half) ** 2)  # -log(1 - p) / p
    left = normal_cdf(u) * math.exp(mean * rate)  # in units of P(0)
    top, drop, product, factorial, count = mean * scale, p * scale, 1.0, 1.0, 0.0
    for k in range(TERMS):
        left -= product * (1 / factorial)
        count += 1.0 if left > 0 else 0.0
        product, factorial = product * (top - k * drop), factorial * (k + 1)
    return count if count < TERMS else UNKNOWN


@fallback
def _add_all_terms(u: float, mean: float, p: float) -> float:
    """Add up the law outwards from its middle, and then walk in from the end that u is nearer."""
    if not (0 <= mean < 1e11 and 0 <= p <= 0.5 and abs(u) < 38):
        return math.nan  # a larger mean that is valid has been guessed

    def rise(k: float) -> float:
        """P(k + 1) / P(k)."""
        return (mean - k * p) / ((k + 1) * (1 - p))

    tail = normal_cdf(-abs(u))
    total = lowest = highest = 1e100  # in place of P(middle), so that the tails do not underflow
    low = high = float(np.floor(mean))
    negligible = 1e-17 * total * tail
    while low > 0 and lowest > negligible:
        low -= 1
        lowest /= rise(low)
        total += lowest
    while highest * rise(high) > negligible:
        highest *= rise(high)
        high += 1
        total += highest

    left = tail * total
    if u <= 0:
        while lowest < left and low < high:
            left, lowest, low = left - lowest, lowest * rise(low), low + 1
        return low
    while highest <= left and high > low:
        left, highest, high = left - highest, highest / rise(high - 1), high - 1
    return high
