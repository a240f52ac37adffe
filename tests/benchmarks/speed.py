"""Run the benchmarks, and store what the Speed page shows. It needs Linux and an idle machine.

python tests/benchmarks/speed.py [NAME ...]
"""

import json
import platform
import sys
import warnings

import automatic
import epidemics
import filters
import functions
import measles
import overheads
import samplers
from harness import processor, version

from pmlib.paper.costs import BENCHMARKS as STORED
from pmlib.support.parallel import worker_count
from pmlib.support.storage import atomic_write


def machine():
    return {
        **processor(),
        "cores": worker_count(None),
        "python": platform.python_version(),
        **{name: version(name) for name in ("numba", "jax", "particles")},
    }


BENCHMARKS = [
    machine,
    filters.peers,
    filters.two_cores,
    filters.overhead,
    filters.linearity,
    filters.cold_start,
    filters.guided,
    epidemics.epidemics,
    measles.measles,
    measles.measles_noise,
    functions.functions,
    overheads.calls,
    overheads.start_up,
    overheads.vectors,
    overheads.cluster,
    samplers.ar1_iterations,
    samplers.sv_iterations,
    samplers.particles_iterations,
    automatic.windows,
    automatic.nuts,
    automatic.long_series,
    automatic.coverage,
    automatic.hard,
    automatic.busy,
    automatic.safe_n,
]

if __name__ == "__main__":
    by_name = {benchmark.__name__: benchmark for benchmark in BENCHMARKS}
    if unknown := set(sys.argv[1:]) - set(by_name):
        sys.exit(f"no benchmark {', '.join(unknown)}: choose from {', '.join(by_name)}")
    warnings.filterwarnings("ignore", "the chains (will )?stick")
    for name in sys.argv[1:] or by_name:
        result = by_name[name]()
        print(name, json.dumps(result), flush=True)
        results = (json.loads(STORED.read_text()) if STORED.exists() else {}) | {name: result}
        with atomic_write(STORED) as file:
            file.write(json.dumps(results, indent=1).encode() + b"\n")
