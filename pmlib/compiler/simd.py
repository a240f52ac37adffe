"""The compiler tricks: a loop that LLVM runs on several particles at once, and raw memory access.

Nothing here is statistics. A reader can take three things on trust:

- `for_each(body, count, arguments)` is `for i in range(count): body(i, *arguments)`;
- `read(like, array, start, stride)` takes a number, or a tuple shaped like `like`, from an array;
- `write(array, start, stride, value)` puts one back.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeAlias

import numpy as np
from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.callconv import RETCODE_USEREXC
from numba.core.typing import Context, Signature

LANES = 8  # arrays are padded to a multiple of this on every processor, so results agree
# The processor cannot overlap one vector's work with the next one's across calls, such as those of
# `rare.py`, whose names start with CALLED. So a loop that makes them takes several vectors at once.
WIDE = 2 * LANES
CALLED = "pmlib_rare_"

# An intrinsic is given its arguments' types, and returns a signature and a writer of LLVM code.
Type: TypeAlias = types.Type
Builder: TypeAlias = ir.IRBuilder
Values: TypeAlias = Sequence[ir.Value]
Definition = tuple[Signature, Callable[[BaseContext, Builder, Signature, Values], ir.Value]]
intrinsic: Callable[[Callable[..., Definition | None]], Callable[..., Any]] = extending.intrinsic


def padded(count: int, multiple: int = LANES) -> int:
    return -(-count // multiple) * multiple


def aligned_zeros(size: int, dtype: type = np.float64) -> np.ndarray:
    """Zeros that start on a cache line, so that no vector load straddles two."""
    memory: np.ndarray = np.zeros(size + 16, dtype)
    start = -memory.ctypes.data % 64 // memory.itemsize
    return memory[start : start + size]


def call_from_llvm(
    context: BaseContext, builder: Builder, callee: Type, signature: Signature, values: Values
) -> ir.Value:
    """Write a call to a compiled function, for an intrinsic."""
    function = context.get_function(callee, signature)
    context.add_linking_libs(getattr(function, "libs", ()))
    return function(builder, values)


@intrinsic
def as_float(_: Context, bits: Type) -> Definition:
    """The float with these 64 bits."""
    return types.float64(bits), lambda _, builder, __, args: builder.bitcast(*args, ir.DoubleType())


@intrinsic
def as_bits(_: Context, value: Type) -> Definition:
    """The 64 bits of this float."""
    signature = types.uint64(types.float64)
    return signature, lambda _, builder, __, args: builder.bitcast(*args, ir.IntType(64))


@intrinsic
def choose(_: Context, condition: Type, first: Type, second: Type) -> Definition:
    """`first if condition else second` for integers, kept from becoming a mispredicted jump."""

    def emit(_: BaseContext, builder: Builder, __: Signature, args: Values) -> ir.Value:
        choice = builder.select(*args)
        choice.set_metadata("unpredictable", builder.module.add_metadata([]))
        return choice

    return types.intp(types.boolean, types.intp, types.intp), emit


@intrinsic
def fma(_: Context, a: Type, b: Type, c: Type) -> Definition:
    """a × b + c, rounded once."""
    signature = types.float64(types.float64, types.float64, types.float64)
    return signature, lambda _, builder, __, args: builder.fma(*args)


@intrinsic
def polynomial(_: Context, coefficients: types.UniTuple, x: Type) -> Definition:
    """Horner's rule, highest power first. A long one is split in two, which run side by side.

    For a tuple of polynomials, it gives the tuple of their values.
    """
    many = isinstance(coefficients.dtype, types.UniTuple)
    result = types.UniTuple(types.float64, len(coefficients)) if many else types.float64

    def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> ir.Value:
        def horner(terms: Values, x: ir.Value) -> ir.Value:
            value = terms[0]
            for term in terms[1:]:
                value = builder.fmul(value, x, flags=["contract"])
                value = builder.fadd(value, term, flags=["contract"])
            return value

        def evaluate(packed: ir.Value) -> ir.Value:
            terms, x = cgutils.unpack_tuple(builder, packed), args[1]
            if len(terms) < 8 or len(terms) % 2:
                return horner(terms, x)
            square = builder.fmul(x, x)
            return horner([horner(terms[::2], square), horner(terms[1::2], square)], x)

        if not many:
            return evaluate(args[0])
        rows = cgutils.unpack_tuple(builder, args[0])
        return context.make_tuple(builder, result, [evaluate(row) for row in rows])

    return result(coefficients, types.float64), emit


def _pointers(context: BaseContext, builder: Builder, kind: Type, place: Values, n: int) -> Values:
    array, start, stride = place
    first = builder.gep(context.make_array(kind)(context, builder, array).data, [start], True)
    return [builder.gep(first, [builder.mul(stride, stride.type(k))], True) for k in range(n)]


@intrinsic
def read(_: Context, like: Type, array: types.Array, start: Type, stride: Type) -> Definition:
    def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> ir.Value:
        if not isinstance(like, types.BaseTuple):
            return builder.load(*_pointers(context, builder, array, args[1:], 1))
        pointers = _pointers(context, builder, array, args[1:], len(like))
        return context.make_tuple(builder, like, [builder.load(p) for p in pointers])

    return like(like, array, types.intp, types.intp), emit


@intrinsic
def write(_: Context, array: types.Array, start: Type, stride: Type, value: Type) -> Definition:
    def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> None:
        items, kinds = [args[3]], [value]
        if isinstance(value, types.BaseTuple):
            items, kinds = cgutils.unpack_tuple(builder, args[3]), list(value)
        pointers = _pointers(context, builder, array, args[:3], len(items))
        for item, kind, pointer in zip(items, kinds, pointers, strict=True):
            builder.store(context.cast(builder, item, kind, array.dtype), pointer)

    return types.void(array, types.intp, types.intp, value), emit


class _DistinctNode(ir.MDValue):
    """Metadata that LLVM does not merge with equal nodes; llvmlite has no call for it."""

    def __init__(self, module: ir.Module) -> None:
        super().__init__(module, [], name=str(len(module.metadata)))

    def descr(self, text: list[str]) -> None:
        text.append("distinct ")
        super().descr(text)

    __eq__, __hash__ = object.__eq__, object.__hash__


@contextmanager
def vector_loop(builder: Builder, count: ir.Value, lanes: int = LANES) -> Iterator[ir.Value]:
    """Write a loop, with our promise that its iterations are independent, like OpenMP's `simd`."""
    module = builder.module
    accesses, loop_id = _DistinctNode(module), _DistinctNode(module)
    with cgutils.for_range(builder, count) as loop:
        first_block = builder.block
        yield loop.index
        last_block = builder.block
    for instruction in first_block.instructions:
        if isinstance(instruction, ir.CallInstr):
            instruction.set_metadata("llvm.access.group", accesses)
    hints = [
        ["llvm.loop.parallel_accesses", accesses],
        ["llvm.loop.vectorize.width", ir.IntType(32)(lanes)],
        ["llvm.loop.interleave.count", ir.IntType(32)(1)],
        ["llvm.loop.unroll.disable"],
    ]
    if lanes > LANES:  # the last, short round is masked, where it would be done one at a time
        hints.append(["llvm.loop.vectorize.predicate.enable", ir.IntType(1)(1)])
    loop_id.operands = (loop_id, *map(module.add_metadata, hints))
    last_block.terminator.set_metadata("llvm.loop", loop_id)


@intrinsic
def for_each(typing: Context, body: Type, count: Type, arguments: types.BaseTuple) -> Definition:
    """An exception waits for the end of the loop, since a way out of it would stop the vectors."""
    call = typing.resolve_function_type(body, (types.intp, *arguments), {})
    done = body.dispatcher.overloads[call.args]
    makes_calls = any(f.name.startswith(CALLED) for f in done.library.get_defined_functions())

    def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> None:
        context.add_linking_libs([done.library])
        values, zero = cgutils.unpack_tuple(builder, args[2]), cgutils.intp_t(0)
        raised = cgutils.alloca_once_value(builder, zero)  # the address of an exception
        with vector_loop(builder, args[1], WIDE if makes_calls else LANES) as index:
            status, _ = context.call_internal_no_propagate(
                builder, done.fndesc, call, [index, *values]
            )
            address = builder.ptrtoint(status.excinfoptr, zero.type)
            new, old = builder.select(status.is_user_exc, address, zero), builder.load(raised)
            builder.store(builder.select(builder.icmp_unsigned(">", new, old), new, old), raised)
        with cgutils.if_unlikely(builder, cgutils.is_not_null(builder, builder.load(raised))):
            exception = builder.inttoptr(builder.load(raised), status.excinfoptr.type)
            failure = status._replace(code=RETCODE_USEREXC, excinfoptr=exception)
            context.call_conv.return_status_propagate(builder, failure)

    return types.void(body, types.intp, arguments), emit
