"""A claim with our value and its verdict, and how a reader or a program sees them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pmlib.paper.claims.band import Band, Estimate
from pmlib.paper.claims.claim import Claim, Difference

LISTED = 12  # of a longer array, the text shows only the least and the largest entry
IN_A_LINE = 3  # a longer array is shown only once its entry is opened
HOPELESS = 100  # a price of more times our runs than this is too uncertain to state
NOTHING = Estimate(np.nan, np.nan)


class Outcome(NamedTuple):
    """An untested claim has found `NOTHING`, and says what is `missing`.

    The results that it read took `seconds` of computing, and may be of an `earlier` design.
    """

    claim: Claim
    found: Estimate
    verdict: str
    missing: str = ""
    seconds: float = 0.0
    earlier: bool = False

    def why(self) -> str | None:
        """The reason for any verdict but `confirmed`."""
        claim, found, departure = self.claim, self.found, self.claim.departure
        if self.verdict in ("confirmed", "untested"):
            return self.missing or None
        if not found.is_sound():
            return "Our value or its error is not a valid number."
        if self._has_moved():
            return "Our value is not the recorded one."
        position = claim.band.locate(found)
        if position == "across":
            beside = f" {departure.reason}" if isinstance(departure, Difference) else ""
            return self._why_open() + beside
        return departure.reason if departure else "Our interval lies outside the band."

    def _has_moved(self) -> bool:
        claim = self.claim
        if self.missing or self.earlier or not claim.departure:
            return False
        return not claim.recorded.holds(self.found.value)

    def _why_open(self) -> str:
        if self.claim.if_open and not self.earlier:
            return self.claim.if_open
        distance, reach = self.claim.band.shortfall(self.found)
        near = f"Our value is {_roughly(distance)} from an edge of the band"
        if not reach < HOPELESS**0.5 * distance:
            return f"{near}: {HOPELESS} times our runs would not tell on which side it lies."
        factor = (reach / distance) ** 2
        price = f", or {_roughly(factor * self.seconds / 3600)} core-hours" * bool(self.seconds)
        return f"{near}. To clear it would take at least {_roughly(factor)} times our runs{price}."

    def details(self) -> dict[str, str]:
        """All that a reader needs to judge the verdict, by heading."""
        claim = self.claim
        lines = {
            "Place": claim.place,
            "Expected" if claim.ours else "Paper": _numbers(claim.band.shown),
            "Tolerance": _tolerance(claim.band),
            "Ours": "none" if self.missing else _numbers(*self.found),
        }
        if np.any(self.found.error) and not self.missing:
            low, high = self.found.interval()
            if low.size == 1:
                lines["95% interval"] = f"{low:.3g} to {high:.3g}"
            elif low.size > LISTED:
                lines["95% intervals"] = f"all within {low.min():.3g} to {high.max():.3g}"
        lines["Method"] = claim.method
        if why := self.why():
            lines["Why"] = why
        if self._has_moved():
            recorded = claim.recorded
            lines["Recorded"] = f"{_numbers(recorded.shown)}; tolerance: {_tolerance(recorded)}"
        return lines

    def comparison(self) -> str:
        """The two values, in one line."""
        lines = self.details()
        if self.claim.ours:
            return f"expected {lines['Expected']}; ours {lines['Ours']}"
        return f"paper {lines['Paper']}; ours {lines['Ours']}"

    def finding(self) -> str:
        """What follows the statement and the verdict, in a line that has to make sense alone."""
        claim = self.claim
        if self.verdict == "confirmed":
            return ""
        if self.verdict in ("erratum", "untested"):
            return self.why() or ""
        if self.verdict == "rounding":
            return f"We get {_numbers(*self.found).replace(', ', ' and ')}."
        values = ""
        if np.size(self.found.value) <= IN_A_LINE:
            values = f"We get {_numbers(*self.found)}, against {_numbers(claim.band.shown)}. "
        is_open = self.verdict == "inconclusive" and claim.band.locate(self.found) == "across"
        return values + (self._why_open() if is_open else self.why() or "")

    def as_json(self) -> dict[str, object]:
        claim = self.claim
        return {
            "id": claim.id,
            "ours": claim.ours,
            "place": claim.place,
            "chapter": claim.chapter,
            "statement": claim.statement,
            "method": claim.method,
            "paper": claim.band.shown,
            "computed": _plain(self.found.value),
            "standard_error": _plain(self.found.error),
            "interval": [_plain(end) for end in self.found.interval()],
            "band": [_plain(end) for end in claim.band.ends()],
            "tolerance": _plain(claim.band.tolerance),
            "tolerance_reason": _tolerance(claim.band),
            "verdict": self.verdict,
            "reason": self.why(),
        }


def _plain(values: ArrayLike) -> object:
    """Floats or lists of them, with None for what JSON cannot hold."""
    array = np.asarray(values, float)
    return np.where(np.isfinite(array), array, np.array(None)).tolist()


def _roughly(value: float) -> str:
    return np.format_float_positional(value, 2, fractional=False, trim="-")


def _number(value: float, error: float) -> str:
    if error == np.inf:
        return f"{value:.3g} (its interval is open at an end)"
    if not error > 1e-9:
        return f"{np.round(value, 8) + 0.0:.5g}"  # rounding error shows as 0
    decimals = int(np.clip(1 - np.floor(np.log10(error)), 0, 6))
    return f"{value:.{decimals}f} ± {error:.{decimals}f}"


def _numbers(values: ArrayLike, errors: ArrayLike = 0.0) -> str:
    if isinstance(values, str):
        return values
    pairs = list(np.broadcast(values, errors))
    if len(pairs) > LISTED:
        return f"{len(pairs)} values, from {_number(*min(pairs))} to {_number(*max(pairs))}"
    return ", ".join(_number(*pair) for pair in pairs)


def _tolerance(band: Band) -> str:
    largest = np.max(band.tolerance)
    size = f"{'up to ' * (np.size(band.tolerance) > 1)}{largest:.3g}" if largest else "none"
    return size + (f" ({band.reason})" if band.reason else "")
