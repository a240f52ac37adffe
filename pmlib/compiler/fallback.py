"""Hand the hard cases of a quick formula to a slow function, in Python and in compiled code."""

from collections.abc import Callable

from pmlib.compiler.rare import UNKNOWN, if_unknown
from pmlib.compiler.replacements import REPLACEMENTS
from pmlib.compiler.translation import Translator
from pmlib.compiler.whole_numbers import AS_FLOATS

__all__ = ["UNKNOWN", "fallback"]


def fallback(slow: Callable[..., float]) -> Callable[..., float]:
    """Turn `slow(*floats)` into a function of `(known, *floats)`.

    That returns `known`, unless it is UNKNOWN. `slow` must come to an end for any arguments.
    """

    def either(known: float, *floats: float) -> float:
        return slow(*floats) if known == UNKNOWN else known

    REPLACEMENTS[either] = if_unknown(slow.__name__, lambda: Translator(AS_FLOATS)(slow))
    return either
