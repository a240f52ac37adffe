"""Our 95% interval, the fixed band that it is held against, and where the one lies in the other."""

import math
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

Position = Literal["inside", "across", "outside"]


def interval_errors(entries: int = 1) -> float:
    """How many standard errors make intervals that all hold with probability 95% (Bonferroni)."""
    return float(special.ndtri(1 - 0.025 / entries))


class Estimate(NamedTuple):
    """A number or an array, with its standard error."""

    value: Any
    error: Any = 0.0

    def is_sound(self) -> bool:
        value, error = np.asarray(self.value, float), np.asarray(self.error, float)
        return bool(value.size and np.isfinite(value).all() and (error >= 0).all())

    def interval(self) -> tuple[np.ndarray, np.ndarray]:
        """The ends of the 95% interval. Those of an array hold jointly."""
        value = np.asarray(self.value, float)
        reach = interval_errors(max(value.size, 1)) * np.asarray(self.error, float)
        return value - reach, value + reach


class Lopsided(Estimate):
    """An estimate that brings its own 95% interval, such as a best σ, which cannot be negative.

    Its standard error, for sums and differences, is that of the longer arm.
    """

    ends: tuple[np.ndarray, np.ndarray]

    @classmethod
    def between(cls, value: ArrayLike, low: ArrayLike, high: ArrayLike) -> "Lopsided":
        arm = np.maximum(np.subtract(high, value), np.subtract(value, low))
        estimate = cls(value, arm / interval_errors(np.size(value)))
        estimate.ends = np.asarray(low, float), np.asarray(high, float)
        return estimate

    def interval(self) -> tuple[np.ndarray, np.ndarray]:
        return self.ends


def not_negative(found: Estimate) -> Lopsided:
    """The same estimate of a quantity that cannot be negative, with its interval cut off at 0."""
    low, high = found.interval()
    estimate = Lopsided(*found)
    estimate.ends = np.maximum(low, 0), high
    return estimate


@dataclass(frozen=True)
class Band:
    """The range from `low` to `high`, widened by `tolerance` for the reason given.

    It knows nothing of our error, so a worse run cannot widen it.
    """

    shown: str | float | list[float]
    low: float | np.ndarray
    high: float | np.ndarray
    tolerance: float | np.ndarray
    reason: str

    def ends(self) -> tuple[np.ndarray, np.ndarray]:
        return np.subtract(self.low, self.tolerance), np.add(self.high, self.tolerance)

    def locate(self, found: Estimate) -> Position:
        """Inside if every entry's interval is, and outside if any is, or is not a number."""
        (low, high), (least, most) = self.ends(), found.interval()
        if not found.is_sound() or ((most < low) | (high < least)).any():
            return "outside"
        return "inside" if ((low <= least) & (most <= high)).all() else "across"

    def shortfall(self, found: Estimate) -> tuple[float, float]:
        """For an interval across an edge: how far our value is from it, and how far we reach.

        Of an array this takes the entry that decides: the clearest one outside the band, or if
        all are inside, the least clear.
        """
        value, low, high, least, most = np.reshape(
            np.broadcast_arrays(found.value, *self.ends(), *found.interval()), (5, -1)
        )
        distances = np.abs([value - low, value - high])
        outside = np.array([value < low, value > high])
        downward = np.array([~outside[0], outside[1]])
        reaches = np.where(downward, value - least, most - value)
        with np.errstate(all="ignore"):
            clearness = np.nan_to_num(distances / reaches, nan=np.inf, posinf=np.inf)
        k = np.where(outside, clearness, -1).argmax() if outside.any() else clearness.argmin()
        return float(distances.flat[k]), float(reaches.flat[k])

    def holds(self, value: ArrayLike) -> bool:
        return self.locate(Estimate(value)) == "inside"


def about(value: ArrayLike, tolerance: ArrayLike, reason: str) -> Band:
    centre = np.asarray(value, float)
    return Band(centre.tolist(), centre, centre, np.asarray(tolerance), reason)


def printed(value: ArrayLike, decimals: int) -> Band:
    return about(value, 0.5 * 10**-decimals, "the paper's rounding")


def within(low: float, high: float, tolerance: float = 0.0, reason: str = "") -> Band:
    return Band(f"{low:.3g} to {high:.3g}", low, high, tolerance, reason)


def at_least(bound: float, tolerance: float = 0.0, reason: str = "") -> Band:
    return Band(f"at least {bound:.3g}", bound, math.inf, tolerance, reason)


def at_most(bound: float, tolerance: float = 0.0, reason: str = "") -> Band:
    return Band(f"at most {bound:.3g}", -math.inf, bound, tolerance, reason)


def above(bound: float, reason: str = "") -> Band:
    """A strict inequality, which must hold by more than floating-point rounding."""
    return Band(f"above {bound:.3g}", bound + 1e-9, math.inf, 0.0, reason)


def below(bound: float, reason: str = "") -> Band:
    return Band(f"below {bound:.3g}", -math.inf, bound - 1e-9, 0.0, reason)


FLOATING = 1e-9, "floating-point rounding"
ZERO, NOT_NEGATIVE = about(0, *FLOATING), at_least(0, *FLOATING)
