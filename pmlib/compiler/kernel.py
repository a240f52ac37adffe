"""Machine code with its arguments filled in: what `functools.partial` is to Python.

`Code.bind(*arguments)` stands for `function(*arguments, a, b)`, where a and b are whole numbers
that are given later. Python calls the result itself, and compiled code writes
`call(bound.kernel, a, b)`. So the particle filter is compiled once, and not for each model.
"""

import ctypes
import struct
import threading
from collections.abc import Callable
from typing import NamedTuple

import numba
import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.dispatcher import Dispatcher
from numba.core.registry import cpu_target
from numba.core.typing import Context, Signature

from pmlib.compiler import cache
from pmlib.compiler.jit import compiled, compiling
from pmlib.compiler.simd import Builder, Definition, Type, Values, call_from_llvm, intrinsic

Argument = np.ndarray | float | None | tuple["Argument", ...]
WORD = ir.IntType(64)
ENTRY = (types.int64,) * 3  # the address of the arguments, and then a and b

# numba's functions return a status, and put their result and any exception at two addresses.
_Entry = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_void_p, *[ctypes.c_int64] * 3)


class Kernel(NamedTuple):
    """The addresses of a function's machine code, and of its arguments."""

    code: int
    arguments: int


@intrinsic
def call(_: Context, kernel: Type, a: Type, b: Type) -> Definition:
    """Run a kernel from compiled code, and pass on any exception that it raises."""

    def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> ir.Value:
        code, arguments = cgutils.unpack_tuple(builder, args[0])
        convention = context.call_conv
        entry = builder.inttoptr(
            code, convention.get_function_type(types.float64, ENTRY).as_pointer()
        )
        status, result = convention.call_function(
            builder, entry, types.float64, ENTRY, [arguments, *args[1:]]
        )
        with cgutils.if_unlikely(builder, status.is_error):
            convention.return_status_propagate(builder, status)
        return result

    return types.float64(kernel, types.int64, types.int64), emit


@compiled
def _call_and_raise(kernel: Kernel, a: int, b: int) -> float:
    return call(kernel, a, b)


class Bound:
    """One thread at a time may call it. Its arrays are flat, and it sees changes made in them."""

    def __init__(self, code: int, arguments: tuple[Argument, ...]) -> None:
        self._arguments, self._words = arguments, np.array(_pack(arguments), np.int64)
        self.kernel = Kernel(code, self._words.ctypes.data)
        self._entry, self._result = _Entry(code), (ctypes.c_double * 1)()
        self._exception = (ctypes.c_void_p * 1)()

    def __call__(self, a: int = 0, b: int = 0) -> float:
        if self._entry(self._result, self._exception, self.kernel.arguments, a, b):
            return _call_and_raise(self.kernel, a, b)  # only numba can rebuild the exception
        return self._result[0]


class Callback:
    """A Python function of a and b as a kernel, valid while this lives. It must not raise."""

    def __init__(self, function: Callable[[int, int], None]) -> None:
        def entry(result: int, exception: int, arguments: int, a: int, b: int) -> int:
            function(a, b)
            return 0

        self._entry = _Entry(entry)
        self.kernel = Kernel(ctypes.cast(self._entry, ctypes.c_void_p).value or 0, 0)


class Code:
    """The function that `get()` returns, compiled on demand. With a `name`, it is kept on disk."""

    def __init__(self, get: Callable[[], Callable[..., float | None]], name: str | None) -> None:
        self._get, self._name = get, name
        self._addresses: dict[str, int] = {}
        self._lock = threading.Lock()

    def bind(self, *arguments: Argument) -> Bound:
        layout = _layout(arguments)
        with self._lock:
            if layout not in self._addresses:
                self._addresses[layout] = self._address(layout, arguments)
        return Bound(self._addresses[layout], arguments)

    def _address(self, layout: str, arguments: tuple[Argument, ...]) -> int:
        name = self._name and cache.entry_name(f"{self._name} {layout}")
        if name and (stored := cache.load(name)):
            symbol, size, rest = stored.split(b"\n", 2)
            state = name, "object", (rest[: int(size)], rest[int(size) :])
            load = cpu_target.target_context.codegen().unserialize_library
            return compiling(lambda: load(state).get_pointer_to_function(symbol.decode()))
        entry = _entry_point(self._get(), numba.typeof(arguments), name)

        def build() -> int:
            entry.compile(ENTRY)
            library, symbol = (done := entry.overloads[ENTRY]).library, done.fndesc.llvm_func_name
            if name and not library.has_dynamic_globals:
                code, bitcode = library.serialize_using_object_code()[2]
                cache.store(name, f"{symbol}\n{len(code)}\n".encode() + code + bitcode)
            return library.get_pointer_to_function(symbol)

        return compiling(build)


def _layout(value: Argument) -> str:
    """All about the arguments that the machine code depends on."""
    if isinstance(value, tuple):
        return f"({','.join(map(_layout, value))})"
    return value.dtype.char if isinstance(value, np.ndarray) else type(value).__name__


def _pack(value: Argument) -> list[int]:
    """The 64-bit words from which `_unpack` makes the value again."""
    if isinstance(value, tuple):
        return [word for item in value for word in _pack(item)]
    if isinstance(value, np.ndarray):
        return [value.ctypes.data, len(value)]
    if isinstance(value, float):
        return [*struct.unpack("q", struct.pack("d", value))]
    return [] if value is None else [value]


def _unpack(context: BaseContext, builder: Builder, kind: Type, word: Callable) -> ir.Value:
    if isinstance(kind, types.BaseTuple):
        return context.make_tuple(builder, kind, [_unpack(context, builder, k, word) for k in kind])
    if isinstance(kind, types.Array):
        array, item = context.make_array(kind)(context, builder), context.get_data_type(kind.dtype)
        data, step = builder.inttoptr(word(), array.data.type), WORD(context.get_abi_sizeof(item))
        context.populate_array(
            array, data=data, shape=[word()], strides=[step], itemsize=step, meminfo=None
        )
        return array._getvalue()  # noqa: SLF001 (numba's documented way)
    if isinstance(kind, types.Float):
        return builder.bitcast(word(), ir.DoubleType())
    if isinstance(kind, types.NoneType):
        return context.get_dummy_value()
    return context.cast(builder, word(), types.int64, kind)


def _entry_point(function: Callable, kinds: types.BaseTuple, name: str | None) -> Dispatcher:
    @intrinsic
    def apply(typing: Context, address: Type, a: Type, b: Type) -> Definition:
        callee = numba.typeof(function)
        signature = typing.resolve_function_type(callee, (*kinds, a, b), {})

        def emit(context: BaseContext, builder: Builder, _: Signature, args: Values) -> ir.Value:
            words, places = builder.inttoptr(args[0], WORD.as_pointer()), iter(range(10**6))

            def word() -> ir.Value:
                return builder.load(builder.gep(words, [WORD(next(places))]))

            values = [*(_unpack(context, builder, kind, word) for kind in kinds), *args[1:]]
            result = call_from_llvm(context, builder, callee, signature, values)
            return result if signature.return_type == types.float64 else ir.DoubleType()(0)

        return types.float64(*ENTRY), emit

    def entry(address: int, a: int, b: int) -> float:
        return apply(address, a, b)

    entry.__qualname__ = name or "entry"  # stored code must not share a symbol with other code
    return compiled(entry, no_cpython_wrapper=True)
