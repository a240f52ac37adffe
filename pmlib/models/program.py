"""A model's functions, compiled, with their shapes checked against each other."""

from contextlib import suppress
from typing import NamedTuple

import numba
import numpy as np
from numba import types
from numba.core.errors import NumbaError, UnsupportedBytecodeError
from numba.core.registry import cpu_target

from pmlib.compiler.abandon import nan_if_abandoned
from pmlib.compiler.errors import likely_cause
from pmlib.compiler.translation import Refusal, Translator, without_last
from pmlib.compiler.whole_numbers import AS_FLOATS, EXACT
from pmlib.models.functions import ModelFunction, Now, Numbers, Theta, label, wants_now
from pmlib.models.model import Blueprint


class Shapes(NamedTuple):
    """A sample of each kind of value that a model's functions take."""

    theta: Theta
    x: Numbers
    u: tuple[float, ...]
    y: Numbers
    covariates: Numbers
    start: Numbers  # the state without its accumulators

    @property
    def entries(self) -> int:
        return int(np.size(self.start))


class Program(NamedTuple):
    """Each function takes `now`, and only compiled code may call it."""

    initial: ModelFunction
    step: ModelFunction
    log_density: ModelFunction
    order_by: ModelFunction
    like: Shapes


def make_program(model: Blueprint, y: Numbers, covariates: Numbers) -> Program:
    """Compile the model for observations and covariates of these shapes."""
    theta, u = model.theta(np.zeros(len(model.priors))), (0.0,) * model.normals
    now, method = Now(0, 0, y, covariates), model.method
    initial, start = _compile(model.initial, "initial", theta, u, now)
    entries = int(np.size(start))
    x = (0.0,) * (entries + method.accumulators) if method.accumulators else start
    try:
        step, moved = _compile(method.step, "step", theta, x, u, now)
        if moved != x:
            source = f"initial's state{' with the accumulators' if method.accumulators else ''}"
            raise TypeError(f"step returns {_describe(moved)}, but {source} is {_describe(x)}")
    except TypeError:
        if entries > method.accumulators > 0 and _keeps_shape(method.step, theta, start, u, now):
            raise TypeError(
                f"initial and step both return {_describe(start)}, but initial must leave the "
                f"accumulators out: with accumulators={method.accumulators}, step gets and "
                "returns that many more entries"
            ) from None
        raise
    log_density, weight = _compile(method.log_density, "log_density", theta, x, y, now)
    first_entry = (lambda theta, x: x[0]) if isinstance(x, tuple) else (lambda theta, x: x)
    order_by, score = _compile(model.order_by or first_entry, "order_by", theta, x, now)
    for role, result in (("log_density", weight), ("order_by", score)):
        if result != 0.0:
            raise TypeError(f"{role} must return one number, not {_describe(result)}")
    return Program(initial, step, log_density, order_by, Shapes(theta, x, u, y, covariates, start))


def _keeps_shape(step: ModelFunction, theta: Theta, x: Numbers, u: Numbers, now: Now) -> bool:
    with suppress(TypeError):
        return _compile(step, "step", theta, x, u, now)[1] == x
    return False


def _compile(function: ModelFunction, role: str, *samples: object) -> tuple[ModelFunction, Numbers]:
    """The function, compiled for arguments like `samples`, and a sample of its result."""
    takes_now, name = wants_now(function, role), label(function, role)
    kinds = tuple(map(numba.typeof, samples if takes_now else samples[:-1]))
    for rules in (AS_FLOATS, EXACT):
        try:
            ready = Translator(rules)(function)
            call = cpu_target.typing_context.resolve_function_type(numba.typeof(ready), kinds, {})
            like = _sample(call.return_type, name)
            ready = ready if takes_now else without_last(ready)
            return (nan_if_abandoned(ready, like) if rules is EXACT else ready), like
        except Refusal as refusal:
            raise TypeError(f"{name} {refusal}") from None
        except (NumbaError, UnsupportedBytecodeError, IndexError, RuntimeError) as error:
            cause = likely_cause(error)
    raise TypeError(f"{name} does not compile: {cause}")


def _sample(kind: types.Type, name: str) -> Numbers:
    many, numbers = isinstance(kind, types.BaseTuple), (types.Float, types.Integer, types.Boolean)
    entries = list(kind) if many else [kind]
    if not entries or not all(isinstance(entry, numbers) for entry in entries):
        raise TypeError(f"{name} must always return a number or a tuple of numbers, not {kind}")
    return (0.0,) * len(entries) if many else 0.0


def _describe(sample: Numbers) -> str:
    return f"a tuple of {len(sample)}" if isinstance(sample, tuple) else "one number"
