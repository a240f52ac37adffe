"""Run chains side by side, in threads or on an executor. Either way the draws are the same."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Executor, Future

from pmlib.mcmc.chain import Chain, Progress, run_blocks
from pmlib.mcmc.metropolis import Trace
from pmlib.mcmc.plan import Plan
from pmlib.support.arrays import Floats
from pmlib.support.executors import Packed, finished, submit
from pmlib.support.parallel import share_out

CHUNK_SECONDS = 2.0  # how long a worker runs a chain: long against a task's overhead, short to lose
Chunk = list[tuple[Trace, Progress]]


def run_in_threads(
    chains: list[Chain], workers: int, watch: Callable[[], None], copy_normals: bool
) -> None:
    """Run each chain to its end. A `watch` that saves the chains needs copies of their normals."""

    def set_up(stop: threading.Event) -> Callable[[Chain], None]:
        def run(chain: Chain) -> None:
            def prior(position: Floats) -> tuple[Floats, float]:
                if stop.is_set():  # every iteration passes here, so Ctrl-C ends the thread soon
                    raise CancelledError
                return chain.plan.posterior.prior(position)

            for block, now in run_blocks(chain.plan, chain.number, *chain.resumption(), prior):
                normals = now.normals.copy() if copy_normals else now.normals
                chain.record(block, now._replace(normals=normals))

        return run

    share_out(chains, set_up, workers, watch)


def run_on_executor(chains: list[Chain], executor: Executor, watch: Callable[[], None]) -> None:
    """Short tasks that carry all their state, so that a lost worker loses seconds of work."""
    running: dict[Future[Chunk], Chain] = {}
    plan = Packed(chains[0].plan._replace(starts=None))  # all else is the same for every chain

    def send(chain: Chain) -> None:
        arguments = plan, chain.plan.starts, chain.number, *chain.resumption(), CHUNK_SECONDS
        running[submit(executor, _run_chunk, *arguments)] = chain

    try:
        for chain in chains:
            send(chain)
        while running:
            for future in finished(running, timeout=0.2):
                chain = running.pop(future)
                for block, progress in future.result():
                    chain.record(block, progress)
                if not chain.is_finished:
                    send(chain)
            watch()
    finally:
        for future in running:
            future.cancel()


def _run_chunk(
    packed: Packed[Plan],
    starts: Floats | None,
    number: int,
    progress: Progress | None,
    earlier: Floats,
    seconds: float,
) -> Chunk:
    chunk: Chunk = []
    plan, end = packed.open()._replace(starts=starts), time.monotonic() + seconds
    for block, now in run_blocks(plan, number, progress, earlier, plan.posterior.prior):
        chunk.append((block, now))
        if time.monotonic() > end:
            break
    return chunk
