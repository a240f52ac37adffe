"""The speed, scaling and memory of the filters and of the sampler's loop."""

from contextlib import ExitStack

import numpy as np
from harness import Peer, fresh_process, one_core, timed
from scipy.special import logsumexp

import pmlib
from pmlib.filters.likelihood import make_likelihood
from pmlib.models import TwoFactorSV

NAMES = TwoFactorSV().parameters
THETA = dict(zip(NAMES, (0.02, 0.0, 0.12, 1.4, 0.25, 1.0, 0.03, -0.5, -0.3), strict=True))
HARD_THETA = dict(zip(NAMES, (0.023, 1.2, 0.27, 2.0, 0, 0.5, 0.04, -0.78, -0.2), strict=True))
Y = pmlib.sp500_returns()
CASES = [(60, 20), (2000, 20), (80, 2), (700, 2)]
FILTERS = ["bootstrap", "guided", "defensive"]


def pmlib_filter(n, substeps, y=Y, method="bootstrap", theta=THETA):
    """One filter run for each call, as the sampler makes it."""
    likelihood, rng = make_likelihood(TwoFactorSV(substeps), y, method), np.random.default_rng(0)
    estimator, values = likelihood.estimator(n), likelihood.values(theta)
    return lambda: estimator(values, int(rng.integers(2**62)))


def interleave(jobs, rounds):
    """(seconds, result) for each round and job. A call to warm the cache comes first."""
    return np.array([[(job(), job())[1] for job in jobs] for _ in range(rounds)])


def peers():
    """Nanoseconds for each particle and substep, with each tool's estimates as a check."""
    rows, names = [], ["numba", "jax", "particles"]
    with one_core(), ExitStack() as stack:
        others = [stack.enter_context(Peer(name)) for name in names]
        for n, substeps in CASES:
            for name, peer in zip(names, others, strict=True):
                peer.prepare(
                    f"{name}_filter", theta=list(THETA.values()), y=Y, n=n, substeps=substeps
                )
            ours, rounds = pmlib_filter(n, substeps), 9 if n * substeps > 10_000 else 31
            seconds, logs = interleave(
                [lambda f=ours: timed(f), *(p.timed for p in others)], rounds
            ).T
            errors = np.sqrt((logs.var(axis=1) + logs[0].var()) / (rounds - 1))
            assert (np.abs(logs.mean(axis=1) - logs[0].mean()) < 5 * errors).all(), "filters differ"
            each = np.median(seconds, axis=1) / (len(Y) * n * substeps) * 1e9
            rows.append(
                {
                    "particles": n,
                    "substeps": substeps,
                    "ns": dict(zip(["pmlib", *names], each, strict=True)),
                }
            )
    return rows


def two_cores():
    """The speed-up from a second thread."""
    rows = []
    for n, substeps in CASES:
        model, count = TwoFactorSV(substeps), 2 * max(10, 300_000 // (n * substeps))
        jobs = {
            "replicates": lambda workers, m=model, n=n, c=count: pmlib.log_likelihood(
                m, THETA, Y, particles=n, replicates=c, workers=workers
            ),
            "chains": lambda workers, m=model, n=n, c=count: pmlib.pmmh(
                m, Y, particles=n, iterations=c, warmup=0, chains=2, start=THETA, workers=workers
            ),
        }
        row = {"particles": n, "substeps": substeps}
        for name, job in jobs.items():
            seconds = np.array(
                [[timed(lambda j=job, w=w: j(w))[0] for w in (1, 2)] for _ in range(9)]
            )
            row[name] = np.median(seconds[:, 0] / seconds[:, 1])
        rows.append(row)
    return rows


def overhead():
    """Microseconds for a whole iteration with nine parameters, one particle and one observation."""
    options = dict(particles=1, iterations=40_000, warmup=10_000, chains=1)
    runs = [timed(lambda: pmlib.pmmh(TwoFactorSV(1), Y[:1], **options))[0] for _ in range(4)]
    return np.median(runs[1:]) / 50_000 * 1e6


def linearity():
    """Nanoseconds for each particle and substep, as N and T grow."""
    sizes = [(n, 300) for n in (100, 1000, 10_000, 100_000)] + [
        (10**6, 30),
        (1000, 30),
        (1000, 3000),
    ]
    rows = []
    with one_core():
        for n, length in sizes:
            job = pmlib_filter(n, 2, pmlib.sp500_returns(count=length))
            seconds = np.median([timed(job)[0] for _ in range(5 if n > 10_000 else 15)])
            rows.append({"particles": n, "length": length, "ns": seconds / (2 * n * length) * 1e9})
    return rows


def _fresh_process(particles, length):
    script = (
        "import pmlib, re\n"
        f"y, model = pmlib.sp500_returns(count={length}), pmlib.models.TwoFactorSV(2)\n"
        f"pmlib.log_likelihood(model, {THETA}, y, particles={particles})\n"
        "print(re.search(r'VmHWM:\\s*(\\d+)', open('/proc/self/status').read())[1])"
    )
    seconds, kilobytes = fresh_process(script, PMLIB_CACHE="")
    return {
        "particles": particles,
        "length": length,
        "seconds": seconds,
        "megabytes": kilobytes * 1024 / 1e6,
    }


def cold_start():
    """A new interpreter's time and peak memory, up to its first estimate, with no disk cache."""
    return [_fresh_process(*size) for size in [(60, 300), (10**6, 30), (10**6, 300)]]


def guided():
    """Variance, time and right tail, for each filter, in the hard window.

    The tail is that of W, the estimate over the likelihood, for which a mean of long runs stands.
    """
    y, rows = pmlib.sp500_returns("2008-07-18", 300), []
    with one_core():
        reference = pmlib_filter(20_000, 2, y, "defensive", HARD_THETA)
        truth = logsumexp([reference() for _ in range(20)]) - np.log(20)
        for n in (100, 500):
            jobs = [pmlib_filter(n, 2, y, method, HARD_THETA) for method in FILTERS]
            seconds, logs = np.array([[timed(job) for job in jobs] for _ in range(1500)]).T
            ratios = np.exp(logs - truth)
            rows.append(
                {
                    "particles": n,
                    "methods": FILTERS,
                    "variance": logs.var(axis=1).tolist(),
                    "seconds": np.median(seconds, axis=1).tolist(),
                    "mean_square": np.mean(ratios**2, axis=1).tolist(),
                    "smallest": ratios.min(axis=1).tolist(),
                    "largest": ratios.max(axis=1).tolist(),
                }
            )
    return rows
