"""The quantile at Φ(u) of the gamma law with scale 1.

It is a simple law's quantile times a smooth correction, which a polynomial in two variables gives
to about 1e-9. That has no loop, so it runs on several particles at once. If they share their shape,
the compiler does the shape's half of the work once for all of them. The far tails are solved for.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebpts1
from scipy import special

from pmlib.compiler.fallback import UNKNOWN, fallback
from pmlib.compiler.replacements import Surface, surface
from pmlib.models.normal import normal_cdf
from pmlib.support.arrays import Floats

SMALL = 4.0  # the largest shape that counts as small
CENTRAL = 5.0  # the polynomials hold for |u| up to this, which leaves out 6 draws in ten million


def gamma_quantile(u: float, shape: float) -> float:
    value = _for_small_shape(u, shape) if 0 < shape <= SMALL else _for_large_shape(u, shape)
    return _anywhere(value if abs(u) <= CENTRAL else UNKNOWN, u, shape)


def _for_small_shape(u: float, shape: float) -> float:
    """Correct the quantile t of the law with P(T < t) = (1 - exp(-t))^shape, whose tails match."""
    t = -math.log1p(-min(math.exp(math.log(normal_cdf(u)) * (1 / shape)), 1 - 1e-9))
    return t * surface(SMALL_TABLE, 1.6 - 13 / (t + 5), shape * (2 / SMALL) - 1)


def _for_large_shape(u: float, shape: float) -> float:
    """Correct a normal law for the fourth root."""
    if not ((shape > SMALL) & (shape < math.inf)):
        return math.nan
    spread = math.sqrt(SMALL / shape)
    root = 1 + spread * surface(LARGE_TABLE, u * (1 / CENTRAL), 2 * spread - 1)
    return shape * (root * root) * (root * root)


def _scipys_quantile(shape: Floats, log_below: Floats) -> Floats:
    below, above = np.exp(log_below), -np.expm1(log_below)
    lower, upper = special.gammaincinv(shape, below), special.gammainccinv(shape, above)
    return np.where(below < 0.5, lower, upper)


def _small_correction(x: Floats, y: Floats) -> Floats:
    t, shape = 13 / (1.6 - x) - 5, (y + 1) / 2 * SMALL
    return _scipys_quantile(shape, shape * np.log1p(-np.exp(-t))) / t


def _large_correction(x: Floats, y: Floats) -> Floats:
    spread = (y + 1) / 2
    shape = SMALL / spread**2
    return ((_scipys_quantile(shape, special.log_ndtr(CENTRAL * x)) / shape) ** 0.25 - 1) / spread


def _interpolate(function: Callable[[Floats, Floats], Floats], rows: int, columns: int) -> Surface:
    """The polynomial that meets `function` at Chebyshev's points of the square from -1 to 1."""
    x, y = chebpts1(rows), chebpts1(columns)
    in_x = np.linalg.solve(np.vander(x), function(x[:, None], y))
    return tuple(map(tuple, np.linalg.solve(np.vander(y), in_x.T).T.tolist()))


SMALL_TABLE = _interpolate(_small_correction, 18, 18)
LARGE_TABLE = _interpolate(_large_correction, 20, 14)


@fallback
def _anywhere(u: float, shape: float) -> float:
    is_nearly_normal = 100 + 30 * u * u < shape < math.inf
    return _expansion(u, shape) if is_nearly_normal else _solve(u, shape, normal_cdf(-abs(u)))


def _expansion(u: float, shape: float) -> float:
    """The Cornish-Fisher expansion, which is right to about 1e-8 where it is used."""
    square, sd = u * u, math.sqrt(shape)
    second, third = u * (square - 7) / 36, (16 - (3 * square + 7) * square) / 810
    fourth = u * ((9 * square + 256) * square - 433) / 38880
    return shape + sd * u + (square - 1) / 3 + (second + (third + fourth / sd) / sd) / sd


def _solve(u: float, shape: float, tail: float) -> float:
    """Halley's method for log x, on the log of the tail that u is in, which is concave."""
    if not (0 < shape < 1e6 and tail > 0):
        return math.nan  # a larger shape that is valid has its expansion
    log_gamma, wanted, sign = math.lgamma(shape), math.log(tail), -1.0 if u > 0 else 1.0
    # Start from the law's behaviour near zero, or from Wilson and Hilferty's cube root.
    log_x = ((math.log1p(-tail) if u > 0 else wanted) + math.lgamma(shape + 1)) / shape
    if log_x < -40:
        return math.exp(log_x)
    root = 1 - 1 / (9 * shape) + u / (3 * math.sqrt(shape))
    if root > 0:
        log_x = max(log_x, math.log(shape) + 3 * math.log(root))

    for _ in range(100):
        x = math.exp(log_x)
        log_height = shape * log_x - x - log_gamma  # the density of log x
        below = x < shape + 1
        log_tail = log_height + math.log(_series(shape, x) if below else _fraction(shape, x))
        if below == (u > 0):
            log_tail = math.log(max(1 - math.exp(log_tail), 1e-17))
        slope = sign * math.exp(log_height - log_tail)
        step = (wanted - log_tail) / slope
        step /= min(max(1 + 0.5 * step * (shape - x - slope), 0.5), 2.0)
        log_x += min(max(step, -3.0), 3.0)
        if step * step * (1 + shape) < 1e-6:
            break
    return math.exp(log_x)


def _series(shape: float, x: float) -> float:
    """The mass below x, over the density of log x."""
    total = term = 1 / shape
    while term > 1e-15 * total:
        shape += 1
        term *= x / shape
        total += term
    return total


def _fraction(shape: float, x: float) -> float:
    """The mass above x, over the density of log x: Legendre's continued fraction, as a sum."""
    base, k = x + 1 - shape, 0.0
    total = term = ratio = 1 / base
    while abs(term) > 1e-12 * total:
        k += 1
        ratio = 1 / (base + 2 * k + k * (shape - k) * ratio)
        term *= (base + 2 * k) * ratio - 1
        total += term
    return total
