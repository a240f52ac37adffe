"""A binomial SIR filter in pmlib, against a plain numba loop with numba's own binomial."""

# ruff: noqa: NPY002  (numba has no other name for its older generator)

import math
from functools import partial

import numba
import numpy as np
from harness import cpu_timed, one_core, processor
from scipy import stats

import pmlib
from pmlib import draw, logpdf
from pmlib.locations import DATA

THETA, SUBSTEPS = {"beta": 2.0, "gamma": 0.5}, 12


def sir(people):
    def step(theta, x, u):
        s, i = x
        infected = draw.binomial(u[0], s, 1 - math.exp(-theta.beta * i / people / SUBSTEPS))
        recovered = draw.binomial(u[1], i, 1 - math.exp(-theta.gamma / SUBSTEPS))
        return s - infected, i + infected - recovered

    return pmlib.Model(
        dict.fromkeys(THETA, stats.expon()),
        lambda theta, u: (people - 1.0, 1.0),
        step,
        lambda theta, x, y: logpdf.poisson(y, x[1] + 1e-6),
        normals=2,
        substeps=SUBSTEPS,
        observe=lambda theta, x, rng: rng.poisson(x[1]),
    )


@numba.njit(fastmath=True, error_model="numpy")
def plain_loop(beta, gamma, people, y, n, rng):
    """With `rng=None` it uses numba's older, global generator, whose binomial is another one."""
    s, i, weights = np.full(n, people - 1), np.ones(n, np.int64), np.empty(n)
    recovery, total = 1 - math.exp(-gamma / SUBSTEPS), 0.0
    parents = np.empty(n, np.int64)
    for count in y:
        for k in range(n):
            well, ill = s[k], i[k]
            for _ in range(SUBSTEPS):
                if ill == 0:
                    break
                chance = 1 - math.exp(-beta / people / SUBSTEPS * ill)
                if rng is None:
                    new, gone = np.random.binomial(well, chance), np.random.binomial(ill, recovery)
                else:
                    new, gone = rng.binomial(well, chance), rng.binomial(ill, recovery)
                well, ill = well - new, ill + new - gone
            s[k], i[k] = well, ill
            weights[k] = count * math.log(ill + 1e-6) - ill - 1e-6
        top = weights.max()
        sums = np.cumsum(np.exp(weights - top))
        total += top + math.log(sums[-1] / n) - math.lgamma(count + 1)
        parent, offset = 0, np.random.random()
        for k in range(n):
            while sums[parent] < (k + offset) / n * sums[-1]:
                parent += 1
            parents[k] = parent
        s, i = s[parents], i[parents]
    return total


@numba.njit
def seed_numba(seed):
    np.random.seed(seed)


def town():
    """The first simulated outbreak that takes off."""
    outbreaks = (sir(10_000).simulate(THETA, 20, seed=seed) for seed in range(100))
    return next(y for y in outbreaks if y.max() > 1000)


def epidemics(particles=1000, rounds=41):
    """CPU nanoseconds for a particle and substep. The filters take turns, and must agree."""
    school = np.loadtxt(DATA / "school_flu.csv", delimiter=",", skiprows=1, usecols=1)
    seed_numba(0)

    def measure(people, y):
        model, rng = sir(people), np.random.default_rng(0)
        ours = partial(pmlib.log_likelihood, model, THETA, y, particles=particles)
        jobs = {
            "pmlib": lambda k: ours(seed=k)[0],
            "np.random": lambda k: plain_loop(*THETA.values(), people, y, particles, None),
            "Generator": lambda k: plain_loop(*THETA.values(), people, y, particles, rng),
        }
        runs = [[cpu_timed(partial(job, k)) for job in jobs.values()] for k in range(rounds)]
        seconds, logs = np.array(runs).T
        errors = np.sqrt((logs.var(axis=1) + logs[0].var()) / (rounds - 1))
        assert (np.abs(logs.mean(axis=1) - logs[0].mean()) < 5 * errors).all(), "filters differ"
        each = np.median(seconds, axis=1) / (len(y) * particles * SUBSTEPS) * 1e9
        return dict(zip(jobs, each, strict=True))

    with one_core():
        outbreaks = {"school": measure(763, school), "town": measure(10_000, town())}
    return {**processor(), "outbreaks": outbreaks}
