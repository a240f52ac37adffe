"""Open local processes or a Dask cluster, and wait for tasks on any executor."""

import logging
import multiprocessing
import os
import threading
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import AbstractContextManager, contextmanager
from typing import Generic, TypeVar

import cloudpickle

from pmlib.support.cluster import LOST, Cluster
from pmlib.support.parallel import worker_count

T = TypeVar("T")
CANCELLED = "the executor was shut down, or its tasks cancelled, during the run"


class Packed(Generic[T]):
    """A value on its way to a worker. A function from a notebook or a script travels whole."""

    def __init__(self, value: T) -> None:
        try:
            self._packed = cloudpickle.dumps(value)
        except Exception as error:
            raise TypeError(
                f"the model or its data cannot be sent to an executor's workers ({error}): "
                "take that object out of it, or run without executor="
            ) from None

    def open(self) -> T:
        return cloudpickle.loads(self._packed)


@contextmanager
def supervised(executor: Executor | None) -> Iterator[Executor | None]:
    """A user's executor, checked. One of Dask's gains the notes and checks of a `Cluster`."""
    if executor is not None and not isinstance(executor, Executor):
        hint = ": pass client.get_executor(pure=False)" * hasattr(executor, "get_executor")
        raise TypeError(f"executor must be a concurrent.futures.Executor, not {executor!r}{hint}")
    client = getattr(executor, "_client", None)  # Dask has no public way from one to the other
    if executor and client and type(executor).__module__.startswith("distributed."):
        with Cluster(client, executor) as cluster:
            yield cluster
    else:
        yield executor


def executor_size(executor: Executor) -> int:
    """How many tasks it runs at once, or 0 if it does not tell."""
    if isinstance(executor, Cluster):
        return executor.threads()
    return getattr(executor, "_max_workers", 0)  # the standard pools have no public name for it


def submit(executor: Executor, function: Callable[..., T], *arguments: object) -> Future[T]:
    try:
        return executor.submit(function, *arguments)
    except BrokenExecutor:
        raise
    except RuntimeError as error:
        raise BrokenExecutor(f"{CANCELLED} ({error})") from None


def open_executor(
    scheduler: str | None, workers: int | None = None
) -> AbstractContextManager[Executor]:
    """Local processes, or the workers of the Dask scheduler at this address."""
    return _processes(workers) if scheduler is None else _cluster(scheduler)


def finished(futures: Collection[Future[T]], timeout: float | None = None) -> set[Future[T]]:
    """Wait until some of the futures have results, and return those; after `timeout`, none.

    A failure is raised only when no result is left to return. So a caller that stores the
    results, drops their futures and calls again loses no finished work.
    """
    done = wait(futures, timeout, FIRST_COMPLETED).done
    errors = {future: future.exception() for future in done if not future.cancelled()}
    if results := {future for future, error in errors.items() if error is None}:
        return results
    for error in filter(None, errors.values()):
        # By name, since Dask may not be installed.
        if type(error).__name__ in ("KilledWorker", "BrokenProcessPool"):
            raise BrokenExecutor(
                "a worker died during a task, perhaps for lack of memory: "
                "try again with fewer workers, or more memory for each"
            ) from error
        raise error
    if done:
        raise BrokenExecutor(LOST)  # Dask cancels the tasks of a scheduler that it has lost
    if any(future.cancelled() for future in futures):  # a pool does so without telling `wait`
        raise BrokenExecutor(CANCELLED)
    return set()


@contextmanager
def _processes(workers: int | None) -> Iterator[Executor]:
    others = set(multiprocessing.active_children())
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(worker_count(workers), context, _end_with_parent) as pool:
        try:
            yield pool
        except BaseException:
            for process in set(multiprocessing.active_children()) - others:
                process.kill()  # so that Ctrl-C need not wait for the running tasks
            raise


def _end_with_parent() -> None:
    """Keep a killed run's workers from computing on for nobody."""

    def watch() -> None:
        multiprocessing.parent_process().join()  # type: ignore[union-attr]
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _cluster(scheduler: str) -> Iterator[Executor]:
    try:
        from dask.distributed import Client
    except ImportError:
        raise ImportError('--scheduler needs Dask: run pip install "dask[distributed]"') from None
    try:
        client = Client(scheduler, timeout=10, set_as_default=False)
    except OSError as error:
        raise OSError(
            f"no Dask scheduler answers at {scheduler}: check the address, or start one"
        ) from error
    with _muted("distributed.client", "tornado.application"), client, Cluster(client) as cluster:
        yield cluster


@contextmanager
def _muted(*names: str) -> Iterator[None]:
    """Dask logs pages of tracebacks for a lost scheduler, which we report in one line."""
    levels = {logger: logger.level for logger in map(logging.getLogger, names)}
    for logger in levels:
        logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        for logger, level in levels.items():
            logger.setLevel(level)
