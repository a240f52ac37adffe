"""Why a model's function fails: run it again in Python, and find the line and the bad value."""

import dis
import inspect
import math
import numbers
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from types import BuiltinFunctionType, CodeType, FrameType
from typing import Any, NamedTuple

import numpy as np

from pmlib.compiler.translation import in_python
from pmlib.models import draw, logpdf
from pmlib.models.functions import ModelFunction, label, taking_now
from pmlib.models.inputs import recipe

LAWS = {
    getattr(module, name): f"{prefix}.{name}"
    for prefix, module in {"draw": draw, "logpdf": logpdf}.items()
    for name in module.__all__
}
COUNTS = "poisson", "binomial", "negative_binomial"
POSITIVE = "sd", "scale", "shape", "rate", "df", "size"
MOST_SHOWN = 5
PAST_THE_END = "an index is out of range; lengthen the array, or wrap the index with %"


class Fault(NamedTuple):
    place: str
    cause: str
    kind: type[Exception]  # what Python raises, or one of the two below

    def at(self, time: str) -> str:
        return f"{self.place}, at {time}: {self.cause}"


class BadValue(Exception):
    """A mistake in the model or the data, with a text that has the values in it."""


class ZeroDensity(BadValue):
    """No mistake: this particle cannot have given the observation."""


class OutOfNormals(IndexError):
    pass


class _Normals(tuple):
    def __getitem__(self, k: Any) -> Any:
        if not isinstance(k, slice) and not -len(self) <= k < len(self):
            raise OutOfNormals(
                f"u[{k}] is asked for, but normals={len(self)}. Raise normals, or leap: count a "
                "substep's events with draw.poisson or draw.binomial. Using a normal twice would "
                "bias the result"
            )
        return super().__getitem__(k)


def has_nan(value: object) -> bool:
    """Complex numbers count: Python makes one of `(-1) ** 0.5`, where compiled code has NaN."""
    if isinstance(value, tuple):
        return any(map(has_nan, value))
    return isinstance(value, complex) or (isinstance(value, float) and math.isnan(value))


def percent(share: float) -> str:
    return f"{np.format_float_positional(100 * share, 2, fractional=False, trim='-')}%"


def find_fault(function: ModelFunction, role: str, *arguments: Any) -> Fault | None:
    """The first thing to go wrong in one call. The last of the `arguments` is `now`."""
    *given, now = arguments
    if role in ("initial", "step"):
        given[-1] = _Normals(given[-1])
    codes: set[CodeType] = set()  # of the model's own functions

    def checked(value: Callable) -> Callable | None:
        if isinstance(value, BuiltinFunctionType) and value.__module__ == "math":
            return _checked_math(value)
        if any(value is law for law in LAWS):
            return _checked_law(value, now.y)
        codes.add(getattr(value, "__code__", None))  # type: ignore[arg-type]
        return None

    written, tracer = in_python(function, checked), sys.gettrace()
    python = taking_now(written, role)
    sys.settrace(_nan_watcher(codes, now.y))
    try:
        with np.errstate(all="ignore"):
            result = python(*given, now)
        if role == "log_density" and result == math.inf:
            return Fault(label(function, role), "the density is infinite", BadValue)
    except Exception as error:
        frames = [at for at in traceback.walk_tb(error.__traceback__) if at[0].f_code in codes]
        if frames := [error.args] if isinstance(error, _MadeNaN) else frames:
            frame, line = frames[-1]
            helper = f" in {frame.f_code.co_name}" * (frame.f_code is not written.__code__)
            place = f"{label(function, role)}, line {line}{helper}"
            return Fault(place, _cause(error, dict(_values_on(frame, line)), now.y), type(error))
    finally:
        sys.settrace(tracer)
    return None


class _MadeNaN(Exception):
    """Its arguments are the frame and the line."""


def _nan_watcher(codes: set[CodeType], y: object) -> Callable:
    """For `sys.settrace`: stop after the first line that makes a NaN. Missing data do not count."""
    missing = y if isinstance(y, tuple) else (y,)

    def is_new(value: object) -> bool:
        if isinstance(value, tuple):
            return any(map(is_new, value))
        return has_nan(value) and not any(value is entry for entry in missing)

    def enter(frame: FrameType, *_: object) -> Callable | None:
        line = frame.f_lineno

        def watch(frame: FrameType, event: str, result: object) -> Callable | None:
            nonlocal line
            if event == "exception":
                frame.f_trace = None  # it has a cause of its own
                return None
            if is_new(tuple(frame.f_locals.values())) or has_nan(result):
                raise _MadeNaN(frame, line)
            line = frame.f_lineno
            return watch

        return watch if frame.f_code in codes else None

    return enter


def _cause(error: Exception, values: Mapping[str, object], y: object) -> str:
    if isinstance(error, BadValue | OutOfNormals):
        return str(error)
    if isinstance(error, _MadeNaN):
        if has_nan(y) and any(has_nan(values.get(name)) for name in ("y", "now.y")):
            return _missing(y)
        cause = "the result is NaN"
    else:
        cause = PAST_THE_END if isinstance(error, IndexError) else str(error)
    shown = [f"{name} = {_shown(value)}" for name, value in values.items()][:MOST_SHOWN]
    return cause + (f" (here {', '.join(shown)})" if shown else "")


def _values_on(frame: FrameType, line: int) -> Iterator[tuple[str, object]]:
    """The numbers that a line reads, by name. The bytecode has them even where no source is."""
    steps = dis.get_instructions(frame.f_code)
    loads = [s for s in steps if s.positions and s.positions.lineno == line and "LOAD" in s.opname]
    name, value = "", None
    for step in loads:
        if step.opname == "LOAD_ATTR":
            found = [(f"{name}.{step.argval}", getattr(value, step.argval, None))]
        else:  # since Python 3.13, one step may load two variables
            names = step.argval if isinstance(step.argval, tuple) else (step.argval,)
            found = [(k, frame.f_locals.get(k)) for k in names] or [("", None)]
        for name, value in found:
            if isinstance(value, numbers.Real) or type(value) in (tuple, _Normals):
                yield name, value


def _checked_math(function: Callable) -> Callable:
    def checked(*arguments: float) -> object:
        try:
            return function(*arguments)
        except (ValueError, OverflowError):
            shown = ", ".join(map(_shown, arguments))
            raise BadValue(f"math.{function.__name__} cannot take {shown}") from None

    return checked


def _checked_law(law: Callable, y: object) -> Callable:
    def checked(*arguments: float, **named: float) -> float:
        result = law(*arguments, **named)
        if result > -math.inf:
            return result
        given = inspect.signature(law).bind(*arguments, **named).arguments
        if has_nan(y) and has_nan(tuple(given.values())):
            raise BadValue(_missing(y))
        for name, value in given.items():
            if need := _need(LAWS[law], name, value):
                raise BadValue(f"{LAWS[law]} needs {need}")
        call = f"{LAWS[law]}({', '.join(f'{k}={_shown(v)}' for k, v in given.items())})"
        raise (BadValue if has_nan(result) else ZeroDensity)(f"{call} is {result}")

    return checked


def _need(law: str, name: str, value: float) -> str:
    """What this argument lacks, if anything."""
    counts, but = law.endswith(COUNTS), f"not {_shown(value)}"
    if name == "n" and value < 0:
        return f"an n of at least 0, {but}. If two draws empty one compartment, see " + recipe(
            "Competing risks"
        )
    if counts and name in ("n", "y") and not float(value).is_integer():
        but = f"not {value}" if float(_shown(value)).is_integer() else but  # a hair from whole
        return f"a whole {'n' if name == 'n' else 'count y'}, {but}"
    if name == "p" and not 0 <= value <= 1:
        return f"a p from 0 to 1, {but}"
    if counts and name == "mean" and not 0 <= value < math.inf:
        return f"a finite mean of at least 0, {but}"
    if name in POSITIVE and not 0 < value < math.inf:
        return f"a positive, finite {'standard deviation' if name == 'sd' else name}, {but}"
    return ""


def _missing(y: object) -> str:
    if not isinstance(y, tuple) or all(map(has_nan, y)):
        test = "now.y[0]" if isinstance(y, tuple) else "now.y"
        return f"the observation is missing; use it only under `if not math.isnan({test}):`"
    k = [*map(has_nan, y)].index(True)
    return (
        f"the row {_shown(y)} is partly missing; add each entry's term under a test such as "
        f"`if not math.isnan(y[{k}]):`"
    )


def _shown(value: Any) -> str:
    if isinstance(value, tuple):
        return f"({', '.join(map(_shown, value[:MOST_SHOWN]))}{', …' * (len(value) > MOST_SHOWN)})"
    with suppress(TypeError, ValueError):
        return f"{value:.6g}"
    return "…"
