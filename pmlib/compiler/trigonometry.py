"""sin, cos and tan as plain arithmetic. The C library still takes a huge angle."""

import math

import numpy as np

from pmlib.compiler.jit import inlined
from pmlib.compiler.rare import UNKNOWN, if_unknown
from pmlib.compiler.simd import fma, polynomial

HUGE = 1e9
QUARTER_TURN = math.pi / 2, 6.123233995736766e-17, -1.4973849048591698e-33  # their sum is π/2
# sin(r) / r and cos(r), as functions of r².
SINE_SERIES = tuple((-1) ** k / math.factorial(2 * k + 1) for k in reversed(range(9)))
COSINE_SERIES = tuple((-1) ** k / math.factorial(2 * k) for k in reversed(range(9)))


@inlined
def _sine(x: float, quarters: float) -> float:
    """The sine of x plus so many quarter turns, or UNKNOWN."""
    k = np.rint(x * (2 / math.pi))
    r = fma(-k, QUARTER_TURN[2], fma(-k, QUARTER_TURN[1], fma(-k, QUARTER_TURN[0], x)))
    quadrant = k + quarters - 4 * np.floor(0.25 * (k + quarters))
    sine, cosine = r * polynomial(SINE_SERIES, r * r), polynomial(COSINE_SERIES, r * r)
    value = cosine if (quadrant == 1) | (quadrant == 3) else sine
    return UNKNOWN if abs(x) > HUGE else -value if quadrant > 1 else value


_sin = if_unknown("sin", lambda: inlined(lambda x: math.sin(x)))
_cos = if_unknown("cos", lambda: inlined(lambda x: math.cos(x)))


@inlined
def sin(x: float) -> float:
    return _sin(_sine(x, 0.0), x)


@inlined
def cos(x: float) -> float:
    return _cos(_sine(x, 1.0), x)


@inlined
def tan(x: float) -> float:
    return sin(x) / cos(x)
