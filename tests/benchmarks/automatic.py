"""`sample`: whether it converges, how it scales, and whether its errors are right."""

import json
import math
import os
import signal
import subprocess
import tempfile
import threading
import time
import warnings
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path
from unittest.mock import patch

import numpy as np
from hard_posteriors import CASES, hard_run, judged
from harness import HERE, fresh_process, python_for, resumable, timed
from scipy import special, stats

import pmlib
from pmlib.filters.likelihood import ModelLikelihood
from pmlib.inference.results.summary import Summary
from pmlib.mcmc.priors import Marginal
from pmlib.models import AR1PlusNoise, TwoFactorSV

WINDOWS = ["2003-01-02", "2007-01-03", "2008-07-18", "2011-01-03", "2017-06-01"]
CHAINS = 4, 64
LONG = """
import pmlib
y, model = pmlib.sp500_returns(count=2700), pmlib.models.TwoFactorSV(2)
pmlib.sample(model, y).save("{path}")
"""


def worth(run):
    summary = run.summary()
    return {
        "converged": run.converged,
        "ess_bulk": summary["ess_bulk"].min(),
        "ess": summary["ess"].min(),
        "method": run.method,
        "particles": run.particles,
        "correlation": run.correlation,
        "warmup": run.warmup,
        "iterations": run.log_likelihood.shape[1],
    }


def window(seed, start, chains):
    """`seconds` is CPU time on one worker, and `work` the particles of all the filter runs."""
    sizes, make = [], ModelLikelihood.estimator

    def counting(self, particles, copies=1):
        estimate = make(self, particles, copies)
        return lambda values, key: (sizes.append(particles), estimate(values, key))[1]

    y, began = pmlib.sp500_returns(start), time.process_time()
    with patch.object(ModelLikelihood, "estimator", counting):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            run = pmlib.sample(TwoFactorSV(2), y, chains=chains, seed=seed, workers=1)
        seconds = time.process_time() - began
    return {
        "start": start,
        "seed": seed,
        "chains": chains,
        "seconds": seconds,
        "steps": run.warmup + run.log_likelihood.shape[1],
        "estimates": len(sizes),
        "work": sum(sizes),
        "log_evidence": None if math.isnan(run.log_evidence) else run.log_evidence,
        "log_evidence_error": None if math.isnan(run.log_evidence) else run.log_evidence_error,
        "warnings": [str(warning.message)[:60] for warning in caught],
        "means": run.mean,
        **worth(run),
    }


def windows():
    """The volatility model on five real series, with each number of chains."""
    return resumable("windows", window, product([0], WINDOWS, CHAINS))


def nuts():
    """NumPyro on the first window, as CPU time: by default, and as its divergences advise."""
    return resumable("nuts", nuts_run, product([0.8, 0.95]))


def nuts_run(acceptance):
    model = TwoFactorSV(2)
    marginals = {name: Marginal(law) for name, law in model.priors.items()}
    priors = {
        k: (m.low, m.high, m.centre, m.scale / stats.norm.ppf(0.84)) for k, m in marginals.items()
    }
    job = dict(chains=4, warmup=500, draws=500, acceptance=acceptance)
    request = json.dumps(job | {"y": pmlib.sp500_returns(WINDOWS[0]).tolist(), "priors": priors})
    command = [python_for("numpyro"), HERE / "nuts.py"]
    found = json.loads(subprocess.check_output(command, input=request, text=True))
    summary = Summary({name: np.array(draws) for name, draws in found.pop("draws").items()})
    columns = {c: {k: row[c] for k, row in summary.rows.items()} for c in ("mean", "sd", "ess")}
    return job | found | columns | {"r_hat": summary.r_hat, "ess_bulk": summary.bulk}


def long_series():
    """A whole process's time, imports and learning included."""
    with tempfile.TemporaryDirectory() as folder:
        seconds, _ = fresh_process(LONG.format(path=(path := Path(folder, "run.npz"))))
        return {"count": 2700, "seconds": seconds, **worth(pmlib.Run.load(path))}


def kalman_posterior(y, points=90):
    """The AR(1) model's means and log evidence, by the midpoint rule and its own Kalman filter."""
    middles = (np.arange(points) + 0.5) / points
    # The variance of mu grows as phi nears 1, so the grid is finer there, and wide for mu.
    gap, stretched = np.exp(np.log(2) - 12 * middles), 10 * middles - 5
    axes = 1 - gap, y.mean() + 0.4 * np.sinh(stretched), np.exp(4 * middles - 1)
    phi, mu, sd = np.meshgrid(*axes, indexing="ij")
    height = np.log(1 - phi) + np.log(np.cosh(stretched))[:, None]
    height += stats.norm.logpdf(mu, 0, 10) + stats.norm.logpdf(np.log(sd), 0, 2)
    mean, variance = mu, sd**2
    for value in y:
        total = variance + 0.5
        height -= 0.5 * (np.log(total) + (value - mean) ** 2 / total)
        mean = mu + phi * (mean + variance / total * (value - mean) - mu)
        variance = phi**2 * 0.5 * variance / total + (1 - phi**2) * sd**2
    weights = np.exp(height - height.max())
    means = [np.average(grid, weights=weights) for grid in (phi, mu, sd)]
    cell = 0.5 * 12 * (0.4 * 10) * 4 / points**3  # phi's prior, and the three steps of the grid
    evidence = special.logsumexp(height) + math.log(cell) - len(y) / 2 * math.log(2 * math.pi)
    return dict(zip(["phi", "mu", "sigma_x"], means, strict=True)), evidence


def coverage():
    """Each run's errors in the posterior means and the evidence, over those that it reports."""
    model = AR1PlusNoise()
    y = model.simulate({"phi": 0.5, "mu": 0.5, "sigma_x": 1.0}, 100, seed=1)
    truth = kalman_posterior(y)

    def errors(seed, chains):
        return {"chains": chains, **judged(model, y, *truth, chains=chains, seed=seed, workers=1)}

    return resumable("coverage", errors, product(range(200), CHAINS))


def hard():
    """The same on posteriors that are made to fool it."""
    return resumable("hard", hard_run, product(CASES, [4], range(20)))


def busy(seconds=0.2, workers=32):
    """The share of their time that 32 workers spend in an estimator that only sleeps."""
    from distributed import Client, LocalCluster

    def sleeper(theta, seconds, particles, rng):  # nested, so that it is sent to workers whole
        time.sleep(seconds)
        error = rng.normal(-15 / particles, math.sqrt(30 / particles))
        return error - 0.5 * sum(value**2 for value in theta.values())

    options = dict(priors=dict.fromkeys("abc", stats.norm(0, 10)), chains=workers)
    with patch.object(time, "sleep") as sleep:
        here = pmlib.sample(sleeper, seconds, **options)

    def on(executor):
        took, run = timed(lambda: pmlib.sample(sleeper, seconds, executor=executor, **options))
        same = np.array_equal(run.log_likelihood, here.log_likelihood)
        return {"busy": sleep.call_count * seconds / (workers * took), "same_draws": same}

    with ThreadPoolExecutor(workers) as pool:
        found = {"threads": on(pool)}
    local = dict(host="127.0.0.1", dashboard_address="127.0.0.1:0")
    with (
        LocalCluster(n_workers=4, threads_per_worker=workers // 4, **local) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        client.run(exec, "import pmlib")  # as on a cluster that is in use
        victim = [*client.run(os.getpid).values()][0]
        threading.Timer(200 * seconds, os.kill, (victim, signal.SIGKILL)).start()
        found["Dask, with a quarter of them killed once"] = on(client.get_executor(pure=False))
    return {"seconds": seconds, "workers": workers, "estimates": sleep.call_count, "on": found}


def safe_n():
    """Long runs at multiples of the N that `tune` finds across a run, and at its N for the mean."""
    model, y = TwoFactorSV(2), pmlib.sp500_returns()
    pilot = pmlib.sample(model, y)
    safe = pmlib.tune(model, pilot, y).particles
    counts = {f"{times:g} times": round(times * safe) for times in (0.25, 0.5, 1, 2)}
    counts["at the mean"] = pmlib.tune(model, pilot.mean, y, method=pilot.method).particles
    options = dict(method=pilot.method, proposal="fitted", start=pilot, warmup=4000)

    def long_run(choice, seed):
        run = pmlib.pmmh(
            model, y, particles=counts[choice], iterations=12_000, seed=seed, **options
        )
        inefficiency = run.log_likelihood.size / run.summary()["ess_bulk"].min()
        return {"choice": choice, "particles": run.particles, "inefficiency": inefficiency}

    return resumable("safe-n", long_run, product(counts, range(3)))
