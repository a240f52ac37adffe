"""Watch the memory and the CPU time of the processes that this one has started."""

import threading
from contextlib import suppress

import psutil

BINDER_MEGABYTES = 2000


class Meter:
    """Samples ten times a second until it is stopped, so a briefer peak can be missed.

    Memory that two processes share is counted twice, which errs on the safe side.
    """

    def __init__(self) -> None:
        self.megabytes = 0.0
        self._cpu: dict[int, float] = {}
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._watch, daemon=True)
        self._thread.start()

    @property
    def cpu_seconds(self) -> float:
        return sum(self._cpu.values())

    def stop(self) -> None:
        self._stopped.set()
        self._thread.join()

    def _watch(self) -> None:
        while not self._stopped.wait(0.1):
            resident = 0
            for process in psutil.Process().children(recursive=True):
                with suppress(psutil.NoSuchProcess):
                    resident += process.memory_info().rss
                    self._cpu[process.pid] = sum(process.cpu_times()[:2])
            self.megabytes = max(self.megabytes, resident / 1e6)
