"""A Dask cluster as an executor that runs only this pmlib, and never waits in silence."""

import sys
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future, InvalidStateError
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, ParamSpec, TypeVar

import cloudpickle
from tqdm import tqdm

from pmlib.support.source import source_digest

if TYPE_CHECKING:
    from distributed import Client

P = ParamSpec("P")
T = TypeVar("T")

LOST = "the Dask scheduler went away or dropped the tasks: see that it runs, and try again"
_LOOK_EVERY = 1.0  # seconds


class Cluster(Executor):
    """The workers of a client's scheduler. Shutting it down leaves the client open."""

    def __init__(self, client: "Client", executor: Executor | None = None) -> None:
        self._client, self._address = client, client.scheduler.address
        # Unless told that they are not pure, Dask merges equal calls.
        self._executor = executor or client.get_executor(pure=False)
        self._pending: set[Future] = set()
        self._closed, self._lost = threading.Event(), threading.Event()
        threading.Thread(target=self._watch, daemon=True).start()

    def submit(self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Future[T]:
        if self._lost.is_set() or self._client.status != "running":
            raise BrokenExecutor(LOST)
        future = self._executor.submit(_checked(partial(fn, *args, **kwargs)))
        self._pending.add(future)
        future.add_done_callback(self._pending.discard)
        return future

    def threads(self) -> int:
        """Of all the workers that are there now."""
        try:
            return sum(self._client.nthreads().values())
        except Exception:  # the next task reports a lost scheduler
            return 0

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._closed.set()

    def _watch(self) -> None:
        had_workers = True
        while not self._closed.wait(_LOOK_EVERY):
            if not self._pending:
                continue
            try:
                has_workers = bool(self._client.nthreads())
            except Exception:  # which one depends on how far the client has got with closing
                # Dask never settles a future whose result was on its way when the scheduler went.
                self._lost.set()
                self._fail_pending(BrokenExecutor(LOST))
                continue
            if had_workers and not has_workers:
                self._say_that_we_wait()
            had_workers = has_workers

    def _say_that_we_wait(self) -> None:
        note = f"waiting for a worker: start one with dask worker {self._address}"
        try:
            with tqdm.external_write_mode(sys.stderr):
                warnings.warn(note, stacklevel=1)
        except UserWarning as error:  # warnings are errors, and this one must reach the caller
            self._fail_pending(error)

    def _fail_pending(self, error: Exception) -> None:
        for future in self._pending.copy():
            with suppress(InvalidStateError):
                future.set_exception(error)


def _checked(task: Callable[[], T]) -> Callable[[], T]:
    """The task behind a check of the worker's pmlib. Workers may join late, so each has one."""
    ours, packed = source_digest(), cloudpickle.dumps(task)

    # A nested function is sent whole, so it runs even where pmlib is older or absent.
    def pmlib_task() -> "T":  # in quotes, or T would be imported from pmlib
        from distributed import get_worker

        try:
            from pmlib.support.source import source_digest as digest_there
        except ImportError:
            same = False
        else:
            same = digest_there() == ours
        if not same:
            raise ValueError(
                f"the Dask worker at {get_worker().address} has another pmlib, or none: "
                "install the same source there, and restart it"
            )
        return cloudpickle.loads(packed)()

    return pmlib_task
