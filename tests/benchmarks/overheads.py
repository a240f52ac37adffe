"""What a user waits for around the filter, each in a new process."""

import tempfile

import numpy as np
from distributed import Client, LocalCluster
from filters import CASES, THETA, Y
from harness import fresh_process, one_core, timed

import pmlib

SET_UP = f"""
import json, math, time
import numpy as np
from scipy import stats
import pmlib
from harness import timed
theta, y, model = {THETA}, pmlib.sp500_returns(), pmlib.models.TwoFactorSV(2)
def least(job, rounds=7): return min(timed(job)[0] for _ in range(rounds))
"""
CALLS = """
def estimate(**options): return pmlib.log_likelihood(model, theta, y, particles=80, **options)
single = least(lambda: [estimate(seed=seed) for seed in range(200)])
batch = least(lambda: estimate(replicates=200, workers=1))
def chain(prior):
    options = dict(particles=1, iterations=10_000, warmup=1000, chains=1, start={"q": 1, "r": 1})
    def target(theta, y, particles, rng): return -sum(math.log(v) ** 2 for v in theta.values())
    return least(lambda: pmlib.pmmh(target, y, priors=dict.fromkeys("qr", prior), **options), 3)
vague = chain(stats.invgamma(0.01, scale=0.01)) / chain(stats.lognorm(1))
print(json.dumps({"single": single / batch, "vague": vague}))
"""
FIRST_ESTIMATE = "pmlib.log_likelihood(model, theta, y, particles=80)\n"
USERS_MODEL = """
mine = pmlib.Model(
    {"phi": stats.uniform()},
    lambda theta, u: u[0],
    lambda theta, x, u: theta.phi * x + u[0],
    lambda theta, x, y: -0.5 * (x + y * y * math.exp(-x)),
)
print(timed(lambda: pmlib.log_likelihood(mine, {"phi": 0.9}, y, particles=80))[0])
"""
FILTERS = f"""
from peers import numba_filter
rows = []
for n, substeps in {CASES}:
    model, count = pmlib.models.TwoFactorSV(substeps), max(2, 100_000 // (n * substeps))
    options = dict(particles=n, replicates=count, workers=1)
    ours = least(lambda: pmlib.log_likelihood(model, theta, y, **options)) / count
    loop = least(numba_filter(list(theta.values()), y, n, substeps))
    rows.append([seconds / (len(y) * n * substeps) * 1e9 for seconds in (ours, loop)])
print(json.dumps(rows))
"""
HASWELL = {
    "NUMBA_CPU_NAME": "haswell",
    "NUMBA_CPU_FEATURES": "+avx,+avx2,+fma,+bmi,+bmi2,+f16c,+lzcnt,+popcnt,+sse4.1,+sse4.2",
}


def calls():
    """A single call over a run in a batch; an iteration with vague priors over one without."""
    with one_core():
        return fresh_process(SET_UP + CALLS)[1]


def start_up():
    """Seconds to a first estimate, as the medians of five rounds."""

    def one_round():
        with tempfile.TemporaryDirectory() as cache:

            def start(script):
                return fresh_process(script, PMLIB_CACHE=cache)

            return {
                "imports": start("import numba, scipy.stats")[0],
                "first": start(SET_UP + FIRST_ESTIMATE)[0],
                "second": start(SET_UP + FIRST_ESTIMATE)[0],
                "user": start(SET_UP + FIRST_ESTIMATE + USERS_MODEL)[1],
            }

    rounds = [one_round() for _ in range(5)]
    return {case: np.median([times[case] for times in rounds]) for case in rounds[0]}


def vectors():
    """Nanoseconds for a particle and substep, for pmlib and a plain loop, in each of `CASES`."""
    with one_core():
        return {
            target: fresh_process(SET_UP + FILTERS, **variables)[1]
            for target, variables in [("native", {}), ("haswell", HASWELL)]
        }


def cluster():
    """Seconds for four chains on one and on two single-threaded Dask workers, on loopback."""
    model, seconds = pmlib.models.TwoFactorSV(2), []
    options = dict(particles=200, start=THETA, warmup=0, method="guided")
    local = dict(threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0")
    for count in (1, 2):
        with LocalCluster(n_workers=count, **local) as workers, Client(workers) as client:
            options["executor"] = client.get_executor(pure=False)
            pmlib.pmmh(model, Y, iterations=400, **options)  # each worker loads the filter
            seconds.append(timed(lambda: pmlib.pmmh(model, Y, iterations=8000, **options))[0])
    return seconds
