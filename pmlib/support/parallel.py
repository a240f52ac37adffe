"""Run independent jobs in threads. Compiled filters release the GIL, so they use every core."""

import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable
from functools import cache
from typing import TypeVar

from tqdm import tqdm

from pmlib.support.checks import whole_number

MAX_WORKERS = 1024
QUIET_SECONDS = 2.0  # a shorter job shows no bar unless asked
Task = TypeVar("Task")


def worker_count(workers: int | None) -> int:
    """`workers`, checked; by default, the number of cores that this process may use."""
    if workers is not None:
        return whole_number("workers", workers, high=MAX_WORKERS)
    return _cores()


@cache
def _cores() -> int:
    import joblib  # slow to import; it knows of affinities, and of containers' quotas

    return joblib.cpu_count()


def shows_progress(progress: bool | None) -> bool:
    """As asked, or else if a person is likely to be watching."""
    watched = sys.stderr is not None and ("ipykernel" in sys.modules or sys.stderr.isatty())
    return sys.stderr is not None and (watched if progress is None else bool(progress))


def progress_bar(
    progress: bool | None,
    total: float | None = None,
    initial: int = 0,
    stage: str | None = None,
    delay: float = QUIET_SECONDS,
) -> tqdm:
    """A bar that, unless asked for, waits for `delay` seconds. A stage's bar goes when it ends."""
    hidden, delay = not shows_progress(progress), delay * (progress is None)
    return tqdm(
        desc=stage, total=total, initial=initial, leave=not stage, delay=delay, disable=hidden
    )


def share_out(
    tasks: Iterable[Task],
    set_up: Callable[[threading.Event], Callable[[Task], None]],
    workers: int,
    watch: Callable[[], None] = lambda: None,
) -> None:
    """Let threads take the tasks as they come free, and call `watch()` while waiting.

    Each thread calls `set_up(stop)` once, for a function of a task that may keep arrays of its own,
    and that should return soon after `stop` is set. The threads are daemons, unlike those of a
    ThreadPoolExecutor, so Ctrl-C answers at once even in the middle of a long filter.
    """
    waiting = deque(tasks)  # a queue that threads can share
    stop = threading.Event()
    errors: list[BaseException] = []

    def work() -> None:
        try:
            perform = set_up(stop)
            while not stop.is_set():
                try:
                    task = waiting.popleft()
                except IndexError:
                    return
                perform(task)
        except BaseException as error:
            errors.append(error)
            stop.set()

    count = min(workers, len(waiting))
    threads = [threading.Thread(target=work, daemon=True) for _ in range(count)]
    try:
        for thread in threads:
            thread.start()
        for thread in threads:
            while thread.is_alive():
                thread.join(0.2)
                watch()
        watch()  # the tasks may have ended before the first look
    finally:
        stop.set()
    if errors:
        raise errors[0]
