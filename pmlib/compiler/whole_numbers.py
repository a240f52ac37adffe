"""Make compiled whole numbers behave as Python's do, although they have only 64 bits.

Left to numba, `2 ** -1` is 0 and `60_000_000 ** 3` wraps round. So a model's function is compiled
in one of two ways. If it can be, products, powers and roundings of whole numbers become floats,
which costs no speed. If it needs them exact, for an index or a remainder, they are checked.
"""

import math
import operator
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numba
import numpy as np
from numba import types
from numba.core import ir
from numba.core.base import BaseContext
from numba.core.errors import TypingError
from numba.core.imputils import impl_ret_borrowed
from numba.core.typing import Context, Signature

from pmlib.compiler.abandon import abandon_if
from pmlib.compiler.jit import inlined
from pmlib.compiler.replacements import POWERS
from pmlib.compiler.simd import Builder, Definition, Type, Values, call_from_llvm, intrinsic

LIMIT = 2.0**63
TOO_LARGE = "a whole number has a negative power, or passes 2**63; make it a float, as in 2.0 ** n"


class Rules(NamedTuple):
    """`guards[op](a, b)` takes the place of `a` in `op(a, b)`; `roundings[f]` that of `f`."""

    guards: Mapping[Callable, Callable | None]  # None: these rules cannot serve for that operation
    roundings: Mapping[Callable, Callable]


def _for_whole_numbers(change: Callable[[int, int], float]) -> Callable:
    """A guard that returns `change(a, b)` if both are whole numbers, and otherwise `a` itself."""
    function = inlined(change)

    @intrinsic
    def guard(typing: Context, a: Type, b: Type) -> Definition:
        callee = numba.typeof(function)
        whole = all(isinstance(kind, types.Integer) and kind.signed for kind in (a, b))
        signature = typing.resolve_function_type(callee, (a, b), {}) if whole else a(a, b)

        def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> object:
            if whole:
                return call_from_llvm(context, builder, callee, signature, args)
            return impl_ret_borrowed(context, builder, a, args[0])

        return signature, emit

    return guard


def _refusing(too_large: Callable[[int, int], bool]) -> Callable:
    test = inlined(too_large)

    def check(a: int, b: int) -> int:
        if test(a, b):
            raise OverflowError(TOO_LARGE)
        return a

    return _for_whole_numbers(check)


@_for_whole_numbers
def _divisible(a: int, b: int) -> int:
    abandon_if(b == 0)
    return a


def _checked(rounding: Callable[[float], int]) -> Callable:
    def checked(x: float) -> int:
        abandon_if(not abs(float(x)) <= LIMIT)
        return rounding(x)

    return inlined(checked)


def _as_float(rounding: Callable[[float], float]) -> Callable:
    return inlined(lambda x: rounding(float(x)) + 0.0)  # the sum turns -0.0 into 0.0


_widen = _for_whole_numbers(lambda a, b: float(a))
_power = _refusing(lambda a, b: b < 0 or abs(float(a)) ** b >= LIMIT)
_shift = _refusing(lambda a, b: abs(a) * 2.0**b >= LIMIT)
_POWERS, _DIVISIONS = (operator.pow, pow, np.power), (operator.mod, operator.floordiv, divmod)
_ROUNDINGS: dict[Callable, Callable] = {
    int: np.trunc,
    round: np.rint,
    math.floor: np.floor,
    math.ceil: np.ceil,
    math.trunc: np.trunc,
}

AS_FLOATS = Rules(
    {
        **dict.fromkeys((operator.mul, *_POWERS), _widen),
        **dict.fromkeys((operator.lshift, *_DIVISIONS)),
    },
    {whole: _as_float(rounding) for whole, rounding in _ROUNDINGS.items()},
)
EXACT = Rules(
    {
        operator.add: _refusing(lambda a, b: abs(float(a) + b) >= LIMIT),
        operator.sub: _refusing(lambda a, b: abs(float(a) - b) >= LIMIT),
        operator.mul: _refusing(lambda a, b: abs(float(a) * b) >= LIMIT),
        operator.lshift: _shift,
        **dict.fromkeys(_POWERS, _power),
        **dict.fromkeys(_DIVISIONS, _divisible),
    },
    {whole: _checked(whole) for whole in _ROUNDINGS},
)


def apply_rules(rules: Rules, function: ir.FunctionIR) -> None:
    """Rewrite numba's form of a function, in which each statement does one operation."""
    known: dict[str, object] = {}  # the variables that hold a constant, a global or its attribute
    for block in function.blocks.values():
        statements, block.body = block.body, []
        for statement in statements:
            value = statement.value if isinstance(statement, ir.Assign) else None
            if isinstance(value, ir.Const | ir.Global | ir.FreeVar):
                known[statement.target.name] = value.value
            elif isinstance(value, ir.Expr) and value.op == "getattr":
                known[statement.target.name] = getattr(known.get(value.value.name), value.attr, ())
            elif isinstance(value, ir.Expr):
                statement.value = _rewrite(value, rules, known, block)
            block.body.append(statement)


def _rewrite(step: ir.Expr, rules: Rules, known: Mapping[str, object], block: ir.Block) -> ir.Expr:
    def assign(value: object) -> ir.Var:
        target = block.scope.redefine("$whole", step.loc)
        block.body.append(ir.Assign(value, target, step.loc))
        return target

    def guarded(operation: Callable, a: ir.Var, b: ir.Var) -> ir.Var:
        if operation not in rules.guards:
            return a
        if rules.guards[operation] is None:
            raise TypingError("this needs exact whole numbers")
        guard = assign(ir.Global("guard", rules.guards[operation], step.loc))
        return assign(ir.Expr.call(guard, [a, b], (), step.loc))

    def with_quick_power(operation: Callable, a: ir.Var, b: ir.Var) -> ir.Expr:
        fixed = known.get(b.name)  # numba itself turns these into products, or a square root
        is_quick = isinstance(fixed, int) or (isinstance(fixed, float) and fixed in (0.5, 2.0))
        if operation not in POWERS or is_quick:
            return step
        function = assign(ir.Global("power", POWERS[operation], step.loc))
        return ir.Expr.call(function, [a, b], (), step.loc)

    if step.op in ("binop", "inplace_binop"):
        operation = step.fn if step.op == "binop" else step.immutable_fn
        step.lhs = guarded(operation, step.lhs, step.rhs)
        return with_quick_power(step.fn, step.lhs, step.rhs)
    if step.op == "call" and callable(callee := known.get(step.func.name)) and not step.kws:
        if len(step.args) == 2:
            step.args = [guarded(callee, *step.args), step.args[1]]
            return with_quick_power(callee, *step.args)
        if len(step.args) == 1 and callee in rules.roundings:
            step.func = assign(ir.Global("rounding", rules.roundings[callee], step.loc))
    return step
