"""Let a vector loop call a slow function now and then, without slowing the other particles.

A loop or a call in a model's step makes LLVM run all the particles one at a time. It makes an
exception for a function that comes with a version for whole vectors. Here that version returns at
once, unless one of its particles needs the slow function.
"""

from collections.abc import Callable
from functools import cache

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.compiler import CompileResult
from numba.core.typing import Context, Signature

from pmlib.compiler.jit import inlined
from pmlib.compiler.simd import (
    CALLED,
    WIDE,
    Builder,
    Definition,
    Type,
    Values,
    intrinsic,
    vector_loop,
)

UNKNOWN = -1.0
FLOAT, VECTOR = ir.DoubleType(), ir.VectorType(ir.DoubleType(), WIDE)
Body = Callable[[Builder, Values], ir.Value]


def if_unknown(name: str, get_slow: Callable[[], Callable[..., float]]) -> Callable[..., float]:
    """For compiled code: `lambda known, *floats: slow(*floats) if known == UNKNOWN else known`.

    `slow` is an inlined function. It must come to an end for any arguments, and raise nothing.
    """

    @cache
    def compiled(count: int) -> CompileResult:
        return get_slow().get_compile_result(types.float64(*[types.float64] * count))  # type: ignore

    @intrinsic
    def paired(_: Context, *given: Type) -> Definition:
        done, count = compiled(len(given) - 1), len(given)

        def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> ir.Value:
            def body(inner: Builder, values: Values) -> ir.Value:
                known, result = values[0], cgutils.alloca_once_value(inner, values[0])
                with inner.if_then(inner.fcmp_ordered("==", known, FLOAT(UNKNOWN))):
                    call = context.call_internal_no_propagate
                    inner.store(call(inner, done.fndesc, done.signature, values[1:])[1], result)
                return inner.load(result)

            context.add_linking_libs([done.library])
            function = _scalar(builder.module, CALLED + name, count, body)
            return builder.call(function, cgutils.unpack_tuple(builder, args[0]))

        return types.float64(types.StarArgTuple.from_types([types.float64] * count)), emit

    return inlined(lambda *floats: paired(*floats))


def _define(module: ir.Module, name: str, kind: ir.Type, count: int) -> tuple[ir.Function, Builder]:
    function = ir.Function(module, ir.FunctionType(kind, [kind] * count), name)
    function.linkage = "linkonce_odr"
    return function, ir.IRBuilder(function.append_basic_block())


def _scalar(module: ir.Module, name: str, count: int, body: Body) -> ir.Function:
    """A function that LLVM keeps whole, knows to have no effects, and can swap for `_vector`."""
    function, builder = _define(module, name, FLOAT, count)
    builder.ret(body(builder, function.args))
    twin = _vector(module, f"{name}_vector", count, body)
    mangled = f"_ZGV_LLVM_N{WIDE}{'v' * count}_{name}({twin.name})"
    variant = f'"vector-function-abi-variant"="{mangled}"'
    promises = "noinline", "readnone", "nounwind", "willreturn", "speculatable", variant
    set.update(function.attributes, promises)  # llvmlite's own `add` does not know them all
    address = twin.bitcast(cgutils.voidptr_t)
    kept = ir.GlobalVariable(module, ir.ArrayType(address.type, 1), "llvm.compiler.used")
    kept.linkage, kept.section = "appending", "llvm.metadata"  # nothing calls the twin yet
    kept.initializer = ir.Constant.literal_array([address])
    return function


def _vector(module: ir.Module, name: str, count: int, body: Body) -> ir.Function:
    function, builder = _define(module, name, VECTOR, count)
    known, places = function.args[0], [builder.alloca(VECTOR) for _ in function.args]
    lanes = builder.bitcast(builder.fcmp_ordered("==", known, VECTOR(UNKNOWN)), ir.IntType(WIDE))
    with builder.if_then(builder.icmp_unsigned("==", lanes, lanes.type(0))):
        builder.ret(known)
    for value, place in zip(function.args, places, strict=True):
        builder.store(value, place)
    rows = [builder.bitcast(place, FLOAT.as_pointer()) for place in places]
    with vector_loop(builder, cgutils.intp_t(WIDE), WIDE) as lane:
        entries = [builder.gep(row, [lane]) for row in rows]
        builder.store(body(builder, [builder.load(entry) for entry in entries]), entries[0])
    builder.ret(builder.load(places[0]))
    return function
