"""The measles page's bootstrap filter, against a plain numba loop and pypomp."""

import math
from functools import partial
from itertools import product

import numba
import numpy as np
import pandas as pd
from harness import Peer, cpu_timed, one_core, processor, version
from measles_page import page

import pmlib

TOWNS = "London", "Bedwellty", "Halesworth"
# pypomp's names for the parameters, in the page's order.
THEIR_NAMES = "R0 amplitude cohort sigmaSE rho psi alpha iota sigma gamma S_0 E_0 I_0".split()  # noqa: SIM905
DAY, DEATH = 1 / 365.25, 0.02


@numba.njit(fastmath=True, error_model="numpy", inline="always")
def leave(count, rate, chance, rng):
    leaving = rng.binomial(count, chance) if count else 0
    return leaving, leaving - (rng.binomial(leaving, DEATH / (rate + DEATH)) if leaving else 0)


@numba.njit(fastmath={"contract", "reassoc", "arcp"}, error_model="numpy")
def plain_loop(theta, covariates, y, n, rng):
    r0, amplitude, cohort, noise, rho, psi, mixing, imports, onset, recovery = theta[:10]
    falls_ill = 1 - math.exp(-(onset + DEATH) * DAY)
    recovers = 1 - math.exp(-(recovery + DEATH) * DAY)
    shape, total = DAY / noise**2, 0.0
    x, weights, parents = np.zeros((n, 4), np.int64), np.empty(n), np.empty(n, np.int64)
    for k in range(3):
        x[:, k] = round(theta[10 + k] * covariates[0, 0, 0])
    for t, count in enumerate(y):
        x[:, 3] = 0
        for day in range(7):
            people, births, in_term, school_starts = covariates[t, day, :4]
            season = 1 + amplitude * 0.2411 / 0.7589 if in_term else 1 - amplitude
            contact = r0 * season * recovers / DAY / people / shape
            born = births * ((1 - cohort) * DAY + cohort * school_starts)
            for k in range(n):
                s, e, i = x[k, 0], x[k, 1], x[k, 2]
                force = contact * (i + imports) ** mixing * rng.standard_gamma(shape)
                from_s, infected = leave(s, force, 1 - math.exp(-(force + DEATH) * DAY), rng)
                from_e, ill = leave(e, onset, falls_ill, rng)
                from_i, recovered = leave(i, recovery, recovers, rng)
                x[k, 0] += rng.poisson(born) - from_s
                x[k, 1] += infected - from_e
                x[k, 2] += ill - from_i
                x[k, 3] += recovered
        if math.isnan(count):
            continue
        mass = 0.0
        for k in range(n):
            mean = rho * x[k, 3]
            width = math.sqrt(2 * mean * (1 - rho + psi**2 * mean)) + 1e-18
            below = math.erfc((mean - count + 0.5) / width) if count > 0 else 0.0
            mass += max(math.erfc((mean - count - 0.5) / width) - below, 0.0) / 2 + 1e-18
            weights[k] = mass
        total += math.log(mass / n)
        parent, offset = 0, rng.random()
        for k in range(n):
            while weights[parent] < (k + offset) / n * mass and parent < n - 1:
                parent += 1
            parents[k] = parent
        x = x[parents]
    return total


def side_by_side(town, peer, particles, rounds):
    peer.prepare(town, particles=particles)
    given, cells, rng = peer.finish(), page(), np.random.Generator(np.random.SFC64(0))
    weeks = cells.london if town == "London" else pd.DataFrame(given["weeks"])
    theta = dict(zip(cells.published, map(given["theta"].get, THEIR_NAMES), strict=True))
    model, y = cells.make_model(weeks), weeks.cases.to_numpy()
    arrays = np.array([*theta.values()]), cells.covariates(weeks), y

    def ours(n):
        return pmlib.log_likelihood(model, theta, y, particles=n, seed=int(rng.integers(2**32)))[0]

    ours(8), plain_loop(*arrays, 8, rng), peer.timed()  # each compiles
    jobs = {
        "pmlib": lambda: cpu_timed(lambda: ours(particles)),
        "numba": lambda: cpu_timed(lambda: plain_loop(*arrays, particles, rng)),
        "pypomp": peer.timed,
    }
    seconds, logs = np.array([[job() for job in jobs.values()] for _ in range(rounds)]).T
    error = math.sqrt(2 * logs.var(axis=1, ddof=1).mean() / rounds)
    assert abs(logs[0].mean() - logs[1].mean()) < 5 * error, "the exact filters differ"
    return {
        "people": round(weeks.iloc[0, 1]),
        "seconds": dict(zip(jobs, np.median(seconds, axis=1), strict=True)),
        "log_likelihoods": dict(zip(jobs, logs.round(2).tolist(), strict=True)),
    }


def measles(particles=2000, rounds=3):
    """CPU seconds for one filter run over 14 years. The three take turns on one core."""
    with one_core(), Peer("pypomp", "measles_pypomp.py") as peer:
        towns = {town: side_by_side(town, peer, particles, rounds) for town in TOWNS}
    return {**processor(), "pypomp": version("pypomp"), "particles": particles, "towns": towns}


def measles_noise(particles=1000, replicates=30):
    """Each of the page's filters at the published estimate: its σ, and a run's CPU seconds."""
    cells = page()

    def measure(weeks, method):
        model, options = cells.make_model(weeks), dict(method=method, workers=1)
        run = partial(pmlib.log_likelihood, model, cells.published, weeks.cases, **options)
        run(particles=8)  # to compile
        seconds, logs = cpu_timed(lambda: run(particles=particles, replicates=replicates))
        row = {"weeks": len(weeks), "method": method, "sigma": logs.std(ddof=1)}
        return row | {"seconds": seconds / replicates}

    cases = product((cells.early, cells.london), ("bootstrap", "ahead"))
    rows = [measure(*case) for case in cases]
    return {**processor(), "particles": particles, "replicates": replicates, "rows": rows}
