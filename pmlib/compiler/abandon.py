"""NaN in compiled code: give up on one particle, and not on the whole run.

A whole number cannot be NaN. Where one has no value, as for `int(math.nan)`, compiled code leaves
the model's function at once, and the function's result is NaN.
"""

import math
from collections.abc import Callable
from functools import reduce

import numba
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.typing import Context, Signature

from pmlib.compiler.jit import inlined
from pmlib.compiler.simd import Builder, Definition, Type, Values, intrinsic


@intrinsic
def any_nan(_: Context, number: Type, others: Type) -> Definition:
    """Whether a number is NaN, or any of `others`, which is a float or a tuple of floats."""

    def emit(_: BaseContext, builder: Builder, __: Signature, args: Values) -> object:
        many = isinstance(others, types.BaseTuple)
        entries = [args[0], *(cgutils.unpack_tuple(builder, args[1]) if many else args[1:])]
        pairs = zip(entries[::2], [*entries[1::2], args[0]], strict=False)  # two in one comparison
        return reduce(builder.or_, [builder.fcmp_unordered("uno", a, b) for a, b in pairs])

    return types.boolean(types.float64, others), emit


@intrinsic
def abandon_if(_: Context, condition: Type) -> Definition:
    """Return through every caller, as an exception does, with a status that no exception has."""

    def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> None:
        with cgutils.if_unlikely(builder, args[0]):
            context.call_conv.return_stop_iteration(builder)

    return types.void(types.boolean), emit


def nan_if_abandoned(function: Callable, like: float | tuple[float, ...]) -> Callable:
    """`function`, with its result as floats in the shape of `like`."""
    floats, whole = numba.typeof(like), inlined(lambda given: function(*given))

    @intrinsic
    def guarded(typing: Context, *kinds: Type) -> Definition:
        call = typing.resolve_function_type(numba.typeof(whole), (types.Tuple(kinds),), {})
        done = whole.overloads[tuple(call.args)]  # type: ignore[attr-defined]

        def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> object:
            context.add_linking_libs([done.library])
            status, result = context.call_internal_no_propagate(builder, done.fndesc, call, args)
            raised = builder.and_(status.is_error, builder.not_(status.is_stop_iteration))
            with cgutils.if_unlikely(builder, raised):
                context.call_conv.return_status_propagate(builder, status)
            nan = (math.nan,) * len(like) if isinstance(like, tuple) else math.nan
            return builder.select(
                status.is_error,
                context.get_constant_generic(builder, floats, nan),
                context.cast(builder, result, call.return_type, floats),
            )

        return floats(types.StarArgTuple.from_types(kinds)), emit

    return guarded
