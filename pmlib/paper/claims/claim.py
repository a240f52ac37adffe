"""What a claim is, and how a comparison becomes a verdict."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from pmlib.paper.claims.band import Band, Estimate, about
from pmlib.paper.claims.recorded import RECORDED

# From the best news for a claim to the worst.
VERDICTS = ("confirmed", "rounding", "inconclusive", "untested", "differs", "erratum", "fails")
LAST_DIGITS = 0.01  # the most by which a printed number may be off, and count as rounding
RERUN_ERRORS = 4  # some hundred values are recorded, and a rerun should stay near them all

Compute = Callable[..., Estimate | ArrayLike]  # a bare value has no error
Declared = TypeVar("Declared", bound=Compute)


class Untested(Exception):
    """The results do not hold what a claim needs. The message says what is missing."""


@dataclass(frozen=True)
class Erratum:
    """The paper is wrong. Both our value and a `second`, found another way, must be `right`."""

    reason: str
    right: Band
    second: Callable[[], ArrayLike]


class Rounding(Erratum):
    """Only the last digits of a printed number are off."""


@dataclass(frozen=True)
class Difference:
    """Why our value may lie outside the band. It must stay at the one in `RECORDED`.

    If it is not `comparable`, even a match with the paper does not count as confirming it.
    """

    reason: str
    comparable: bool = True


@dataclass(frozen=True)
class Claim:
    """`compute` takes the arrays of each experiment in `needs`, and returns our value.

    A claim is `ours` if the paper does not make it. A `live` one runs today's library, at a size
    at which a sound library is sure to pass. If the verdict is inconclusive, `if_open` says why it
    has to stay so. Without it, the reader gets the distance from the band's edge and the price of
    closing it, for errors that fall as the root of the computing.
    """

    id: str
    place: str
    chapter: str
    statement: str
    method: str
    band: Band
    compute: Compute
    needs: tuple[str, ...] = ()
    departure: Erratum | Difference | None = None
    ours: bool = False
    live: bool = False
    if_open: str = ""

    @property
    def recorded(self) -> Band:
        """Where our value has to stay, for a claim with a departure."""
        if isinstance(self.departure, Erratum):
            return self.departure.right
        value, error = RECORDED[self.id]
        reason = f"{RERUN_ERRORS} of the recorded standard errors"
        return about(value, np.multiply(RERUN_ERRORS, error), reason)

    def verdict(self, found: Estimate, earlier: bool = False) -> str:
        """A larger error leaves this as it is, or makes it inconclusive, unless it is `live`.

        Results of an `earlier` design are not held to the values recorded for today's.
        """
        position, departure = self.band.locate(found), self.departure
        if departure is None:
            unsure = "fails" if self.live else "inconclusive"
            return {"inside": "confirmed", "across": unsure, "outside": "fails"}[position]
        if isinstance(departure, Erratum):
            return self._slip(departure, found)
        if not found.is_sound() or (not earlier and self.recorded.locate(found) == "outside"):
            return "fails"
        if not earlier and not self.recorded.holds(found.value):
            return "inconclusive"  # it may have moved, so the reason may not apply
        match = "confirmed" if departure.comparable else "inconclusive"
        return {"inside": match, "across": "inconclusive", "outside": "differs"}[position]

    def _slip(self, erratum: Erratum, found: Estimate) -> str:
        checked = erratum.right.holds(found.value) and erratum.right.holds(erratum.second())
        if not checked or self.band.holds(found.value):
            return "fails"
        if not isinstance(erratum, Rounding):
            return "erratum"
        is_slight = replace(self.band, tolerance=LAST_DIGITS).holds(found.value)
        return "rounding" if is_slight else "fails"


@dataclass
class Topic:
    """Claims that one chapter discusses, and that read the same experiments."""

    title: str
    chapter: str
    needs: tuple[str, ...] = ()
    ours: bool = False
    live: bool = False
    claims: list[Claim] = field(default_factory=list)

    def claim(
        self,
        id: str,
        place: str,
        band: Band,
        departure: Erratum | Difference | None = None,
        /,
        *,
        if_open: str = "",
        **arguments: object,
    ) -> Callable[[Declared], Declared]:
        """Declare a claim. The function's docstring states it, and then says how it is computed.

        The statement is a whole sentence that a reader can follow with nothing else in view: it
        names its model and gives the paper's number. `arguments` go to the function, and fill the
        braces in its docstring, as does the band's value under the name `paper`.
        """

        def declare(function: Declared) -> Declared:
            text = (inspect.getdoc(function) or "").format(paper=band.shown, **arguments)
            statement, _, method = (" ".join(part.split()) for part in text.partition("\n\n"))
            words = id, place, self.chapter, statement, method
            compute = partial(function, **arguments)
            kind = self.ours, self.live
            claim = Claim(*words, band, compute, self.needs, departure, *kind, if_open)
            # Stacked decorators run from the bottom up, but should be listed from the top down.
            earlier = [getattr(other.compute, "func", None) for other in self.claims]
            self.claims.insert([*earlier, function].index(function), claim)
            return function

        return declare
