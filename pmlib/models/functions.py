"""The functions that make up a model: what each is given, and what it returns."""

import inspect
from collections.abc import Callable
from types import FunctionType
from typing import Any, NamedTuple, Protocol

from pmlib.support.arrays import Floats

Numbers = float | tuple[float, ...]  # a state, an observation, or a row of covariates
ModelFunction = Callable[..., Any]  # its arguments and result have the shapes that a model gives

ARGUMENTS = {
    "initial": ("theta", "u"),
    "step": ("theta", "x", "u"),
    "log_density": ("theta", "x", "y"),
    "order_by": ("theta", "x"),
    "observe": ("theta", "x", "rng"),
}


class Theta(Protocol):
    """The parameters and constants, as attributes."""

    def __getattr__(self, name: str) -> float: ...


class Now(NamedTuple):
    """What a model function can know about the present step."""

    t: int
    substep: int
    y: Any  # a number or a tuple, as the user's data have it
    covariates: Any


def shaped(numbers: Floats, like: Numbers) -> Numbers:
    """The first of these numbers, as one float or as a tuple."""
    return tuple(numbers[: len(like)].tolist()) if isinstance(like, tuple) else float(numbers[0])


def as_numbers(row: Any) -> Numbers:
    """A row of a table, as compiled code sees it."""
    return tuple(row.tolist()) if row.ndim else float(row)


def covariates_at(table: Floats, t: int, role: str, substep: int = 0) -> Any:
    """A function's `now.covariates`. Given by substep, an observation goes with the last one's."""
    if table.ndim < 3:
        return table[t]
    row = table[t, substep if role in ("initial", "step") else -1]
    return row[0] if len(row) == 1 else row


def label(function: ModelFunction, role: str) -> str:
    """What a message calls the function."""
    name = getattr(function, "py_func", function).__name__
    return role if name in (role, "<lambda>") else f"{role} ({name})"


def wants_now(function: object, role: str) -> bool:
    """Whether `function` was written with `now` as its last argument. It must fit its role."""
    function = getattr(function, "py_func", function)
    names = ARGUMENTS[role]
    if not isinstance(function, FunctionType):
        raise TypeError(
            f"{role} must be a plain function of ({', '.join(names)}), not {function!r}"
        )
    given = list(inspect.signature(function).parameters.values())
    required = sum(argument.default is argument.empty for argument in given)
    if len(given) < len(names) or required > len(names) + 1:
        raise TypeError(f"{role} must take ({', '.join(names)}), and optionally now")
    return required > len(names) or any(extra.name == "now" for extra in given[len(names) :][:1])


def taking_now(function: ModelFunction, role: str) -> ModelFunction:
    """The Python function, with `now` as its last argument whether or not it has one."""
    plain = getattr(function, "py_func", function)
    return plain if wants_now(plain, role) else lambda *arguments: plain(*arguments[:-1])
