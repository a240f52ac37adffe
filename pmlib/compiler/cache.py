"""Keep the machine code of pmlib's own functions on disk, so that a second start is quick.

An entry's name covers all that its code depends on, so a stale one is never found. It carries a
checksum and is written atomically, so a damaged one is just made again, and two processes may
race. Where nothing can be written, pmlib compiles each time. Users' models are never stored.
"""

import hashlib
import os
import sys
import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import BuiltinFunctionType, CodeType, FunctionType

import llvmlite
import numba
import numpy as np
import platformdirs
from numba.core.dispatcher import Dispatcher
from numba.core.registry import cpu_target

from pmlib.support.fingerprint import digest, fingerprint, nested_code
from pmlib.support.source import source_digest
from pmlib.support.storage import atomic_write

SUFFIX, KEPT_SECONDS = ".pmlib-code", 30 * 86400
SOURCE = source_digest()  # now, since the files may be edited while the process lives
COMPILED = "pmlib.compiler.", "pmlib.filters.", "pmlib.models."
SWITCHES = "OPT", "LOOP_VECTORIZE", "SLP_VECTORIZE", "BOUNDSCHECK", "USING_SVML"


@cache
def _circumstances() -> str:
    versions = sys.version, numba.__version__, llvmlite.__version__, np.__version__
    switches = [getattr(numba.config, name, None) for name in SWITCHES]
    return repr((SOURCE, versions, switches, cpu_target.target_context.codegen().magic_tuple()))


def entry_name(what: str) -> str:
    return hashlib.sha256(f"{what} {_circumstances()} {loaded_code()}".encode()).hexdigest()[:40]


def loaded_code(*others: object) -> str:
    """A digest of the functions and numbers that compiled code is made from, and of `others`.

    They are taken from memory. After a module is reloaded or patched, the files tell another story.
    """
    modules = [vars(sys.modules[k]) for k in sorted(sys.modules) if k.startswith(COMPILED)]
    values = [value for names in modules for k, value in [*names.items()] if k[:2] != "__"]
    return hashlib.sha256(" ".join(map(_text, [*values, *others])).encode()).hexdigest()


def _text(value: object) -> str:
    if isinstance(value, type) and value.__module__.startswith(COMPILED):
        return " ".join(_text(v) for v in vars(value).values() if isinstance(v, FunctionType))
    if isinstance(value, Dispatcher):
        value = value.py_func
    if isinstance(value, FunctionType):
        return _code_text(value.__code__)
    if isinstance(value, BuiltinFunctionType | np.ufunc):
        return value.__name__
    numbers = isinstance(value, int | float | tuple | np.number | np.ndarray)
    return fingerprint(value) if numbers else ""


@cache
def _code_text(code: CodeType) -> str:
    return digest([(part.co_code, part.co_names, part.co_consts) for part in nested_code(code)])


def _path(name: str) -> Path | None:
    folder = os.environ.get("PMLIB_CACHE", None)
    if folder is None:
        folder = platformdirs.user_cache_dir("pmlib", appauthor=False)
    return Path(folder, name + SUFFIX) if folder else None


def _checksum(name: str, content: bytes) -> bytes:
    return hashlib.sha256(name.encode() + content).digest()


def load(name: str) -> bytes | None:
    with suppress(OSError):
        if path := _path(name):
            with path.open("rb") as file:
                owner, checksum, content = (
                    os.fstat(file.fileno()).st_uid,
                    file.read(32),
                    file.read(),
                )
            ours = not hasattr(os, "geteuid") or owner == os.geteuid()  # it is code, and will run
            if ours and checksum == _checksum(name, content):
                return content
    return None


def store(name: str, content: bytes) -> None:
    with suppress(OSError):
        if path := _path(name):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with atomic_write(path) as file:
                file.write(_checksum(name, content) + content)
            for other in path.parent.glob(f"*{SUFFIX}"):
                if other.stat().st_mtime < time.time() - KEPT_SECONDS:
                    other.unlink()
