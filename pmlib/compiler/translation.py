"""Turn a model's plain Python functions into pieces that the vector loops can take in."""

import dis
import numbers
import random
from collections.abc import Callable
from functools import cache
from types import CellType, FunctionType, ModuleType
from typing import cast

import numba
import numpy as np
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.compiler import StateDict
from numba.core.compiler_machinery import FunctionPass, PassManager, register_pass
from numba.core.ir_utils import build_definitions
from numba.core.typing import Context, Signature
from numba.core.untyped_passes import InlineClosureLikes
from numba.extending import is_jitted

from pmlib.compiler.jit import Pipeline, inlined, is_inlined
from pmlib.compiler.replacements import REPLACEMENTS
from pmlib.compiler.simd import Builder, Definition, Type, Values, call_from_llvm, intrinsic
from pmlib.compiler.whole_numbers import Rules, apply_rules
from pmlib.support.fingerprint import is_helper, nested_code

GENERATORS = random.Random, np.random.RandomState, np.random.Generator


class Refusal(Exception):
    """A function does something that a model may not. The text follows the function's name."""


@register_pass(mutates_CFG=False, analysis_only=False)
class _ApplyRules(FunctionPass):
    _name = "pmlib_whole_numbers"

    def __init__(self) -> None:
        super().__init__()

    def run_pass(self, state: StateDict) -> bool:
        apply_rules(state.pipeline.rules, state.func_ir)
        state.func_ir._definitions = build_definitions(state.func_ir.blocks)  # noqa: SLF001
        return True


class Translator:
    """Makes compiled copies of functions, and of their helpers, under one set of rules."""

    def __init__(self, rules: Rules) -> None:
        class WithRules(Pipeline):
            def define_pipelines(self) -> list[PassManager]:
                (passes,) = super().define_pipelines()
                passes.add_pass_after(_ApplyRules, InlineClosureLikes)
                passes.finalize()
                self.rules = rules
                return [passes]

        self._pipeline = WithRules
        self._copies: dict[FunctionType, Callable] = {}

    def __call__(self, function: Callable, inside: tuple[Callable, ...] = ()) -> Callable:
        source = getattr(function, "py_func", function)
        if not isinstance(source, FunctionType) or is_inlined(function):
            return function
        if source in inside and is_jitted(function):
            return function  # numba can deal with its own functions' recursion
        if source in inside:
            raise Refusal(f"cannot be compiled, since {source.__name__} calls itself")
        if source not in self._copies:
            copy = _copy(source, lambda value: self._swap(value, (*inside, source)))
            # Reference counts let a function make arrays, and cost nothing if it makes none.
            options = dict(pipeline_class=self._pipeline, boundscheck=True, _nrt=True)
            self._copies[source] = inlined(copy, **options)
        return self._copies[source]

    def _swap(self, value: object, inside: tuple[Callable, ...]) -> object:
        """What the compiled copy sees in place of a global, or of a module's attribute."""
        if _is_random(value):
            raise Refusal("must take its randomness from u, the standard normals it is given")
        if isinstance(value, ModuleType):
            return _stand_in(value, lambda attribute: self._swap(attribute, inside))
        if isinstance(value, list) and value and all(isinstance(v, numbers.Real) for v in value):
            return np.array(value)
        if any(value is known for known in REPLACEMENTS) and callable(value):
            return REPLACEMENTS[value]
        if callable(value) and is_helper(getattr(value, "py_func", value)):
            return self(value, inside)
        return value


def in_python(function: Callable, replace: Callable[[Callable], Callable | None]) -> Callable:
    """A copy that runs no compiled helper, and calls `replace(f) or f` in place of each f."""

    def swap(value: object) -> object:
        value = getattr(value, "py_func", value)
        if isinstance(value, ModuleType):
            return _stand_in(value, swap)
        if callable(value) and (replacement := replace(value)):
            return replacement
        if is_helper(value):  # copied only when called, since it may call itself
            copy = cache(lambda: _copy(value, swap))
            return lambda *arguments, **named: copy()(*arguments, **named)
        return value

    source = getattr(function, "py_func", function)
    replace(source)
    return _copy(cast(FunctionType, source), swap)


def _copy(source: FunctionType, swap: Callable[[object], object]) -> FunctionType:
    """The same code, seeing `swap(value)` in place of each value from outside it."""
    scope = dict(source.__globals__)
    scope |= {name: swap(scope[name]) for name in _global_names(source) if name in scope}
    cells = [CellType(swap(cell.cell_contents)) for cell in source.__closure__ or ()]
    copy = FunctionType(source.__code__, scope, None, source.__defaults__, tuple(cells))
    copy.__kwdefaults__ = source.__kwdefaults__
    return copy


def _stand_in(module: ModuleType, swap: Callable[[object], object]) -> ModuleType:
    stand_in = ModuleType(module.__name__)
    vars(stand_in)["__getattr__"] = cache(lambda name: swap(getattr(module, name)))
    return stand_in


def without_last(function: Callable) -> Callable:
    """`lambda *arguments: function(*arguments[:-1])`, with nothing more to compile."""

    @intrinsic
    def shortened(typing: Context, *kinds: Type) -> Definition:
        callee = numba.typeof(function)
        call = typing.resolve_function_type(callee, kinds[:-1], {})

        def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> object:
            given = cgutils.unpack_tuple(builder, args[0])[:-1]
            defaults = [context.get_constant_null(kind) for kind in call.args[len(given) :]]
            return call_from_llvm(context, builder, callee, call, [*given, *defaults])

        return call.return_type(types.StarArgTuple.from_types(kinds)), emit

    return shortened


def _global_names(function: FunctionType) -> set[str]:
    steps = [step for code in nested_code(function.__code__) for step in dis.get_instructions(code)]
    return {step.argval for step in steps if step.opname == "LOAD_GLOBAL"}


def _is_random(value: object) -> bool:
    if isinstance(value, ModuleType):
        return value.__name__ in ("random", "numpy.random", "secrets")
    home = str(getattr(value, "__module__", ""))
    return home.startswith("numpy.random") or isinstance(
        getattr(value, "__self__", value), GENERATORS
    )
