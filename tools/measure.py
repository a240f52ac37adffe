"""Measure each chapter's time and memory, one chapter at a time. Use an idle machine."""

import argparse
import tempfile
import time
from pathlib import Path

from tools.contents import notebooks, page_name, source
from tools.lab import jupyterlab
from tools.meter import BINDER_MEGABYTES, Meter
from tools.notebooks import read_chapter, run

MAX_SECONDS = 90


def measure(page: str) -> tuple[float, float]:
    """Seconds by the clock, and the peak megabytes of the kernel, its workers and any server."""
    start, meter = time.perf_counter(), Meter()
    run(read_chapter(source(page)))
    meter.stop()
    return time.perf_counter() - start, meter.megabytes


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.measure", description=__doc__)
    parser.add_argument("pages", nargs="*", type=page_name, help="default: every notebook")
    pages = parser.parse_args().pages or notebooks()
    print(f"{'chapter':34}{'seconds':>9}{'MB, with JupyterLab':>21}")
    over = []
    with tempfile.TemporaryDirectory() as folder, jupyterlab(Path(folder)):
        for page in pages:
            seconds, megabytes = measure(page)
            print(f"{page:34}{seconds:9.1f}{megabytes:21.0f}", flush=True)
            if seconds > MAX_SECONDS or megabytes > BINDER_MEGABYTES:
                over.append(page)
    if over:
        raise SystemExit(f"Over {MAX_SECONDS} s or {BINDER_MEGABYTES} MB: {', '.join(over)}")


if __name__ == "__main__":
    main()
