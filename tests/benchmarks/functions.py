"""What each thing that a model may use adds to a particle's step.

A call that stops the step from running on several particles at once slows all the rest of it too.
So each expression is timed inside a step with other work, whose own time is then taken off.
"""

import math

import numpy as np
from harness import cpu_timed, processor
from scipy import special, stats

import pmlib
from pmlib import draw, logpdf

TABLE = np.linspace(0, 1, 7)
PARTICLES, LENGTH, SUBSTEPS = 512, 20, 10

# v lies between 0 and 1, and k is a whole number from 0 to 20, as a float; both vary by particle.
MATH = "exp expm1 log log1p log2 log10 sqrt floor erf erfc lgamma gamma sin cos tan asin acos atan"
EXPRESSIONS = [
    *(f"math.{name}(v)" for name in f"{MATH} sinh cosh tanh asinh atanh".split()),
    "math.acosh(1 + v)",
    "math.atan2(v, k)",
    "math.comb(int(k) + 9, 3)",
    "v ** 3",
    "v ** theta.a",
    "v ** now.t",
    "k % 7",
    "k // 7",
    "int(k) % 7",
    "now.t % 7",
    "TABLE[now.t % 7]",
    "TABLE[int(6 * v)]",
    "min(abs(v), max(k, 0.5))",
    "round(v) + math.ceil(v)",
    "math.isnan(v) + sum(u)",
    "round(v, 2)",
    "np.where(k > 3, np.clip(v, 0, 0.9), v)",
    "special.expit(v) + special.logit(v)",
    "special.xlogy(k, v)",
    "for_loop(v)",
    "while_loop(v)",
    "draw.uniform(u[1])",
    "draw.exponential(u[1], v)",
    "draw.gamma(u[1], theta.a, v)",
    "draw.gamma(u[1], 0.1 + k, v)",
    "draw.poisson(u[1], v)",
    "draw.poisson(u[1], k)",
    "draw.poisson(u[1], 1000 + k)",
    "draw.binomial(u[1], k, v)",
    "draw.binomial(u[1], 10_000 + k, v)",
    "logpdf.normal(k, 3.0, v)",
    "logpdf.student_t(k, theta.a, 3.0, v)",
    "logpdf.gamma(v, 1 + k, 2.0)",
    "logpdf.poisson(k, v)",
    "logpdf.binomial(k, k + 9, v)",
    "logpdf.negative_binomial(k, v, theta.a)",
]
STEP = """
def step(theta, x, u, now):
    v = 1 / (1 + math.exp(u[0]))
    k = np.floor(21 * v)
    return 0.5 * x + math.erfc(math.log1p(v)) + math.lgamma(k + v) + ({})
"""


def for_loop(v):
    for _ in range(4):
        v = 3.5 * v * (1 - v)
    return v


def while_loop(v):
    while v < 0.5:
        v += 0.25
    return v


def initial(theta, u):
    return 0.0


def flat(theta, x, y):
    return 0.0


def filter_with(expression):
    scope = dict(globals(), math=math, special=special, draw=draw, logpdf=logpdf)
    exec(STEP.format(expression), scope)
    parts = {"a": stats.expon()}, initial, scope["step"], flat
    model, y = pmlib.Model(*parts, normals=2, substeps=SUBSTEPS), np.zeros(LENGTH)
    return lambda: pmlib.log_likelihood(model, {"a": 0.36}, y, particles=PARTICLES, workers=1)


def functions(expressions=EXPRESSIONS, rounds=9):
    """Nanoseconds of CPU time for a particle: the least of rounds in which the steps take turns."""
    jobs = [filter_with(expression) for expression in ["0.0", *expressions]]
    seconds = np.min([[cpu_timed(job)[0] for job in jobs] for _ in range(rounds)], axis=0)
    rest, *totals = seconds / (PARTICLES * LENGTH * SUBSTEPS) * 1e9
    added = {name: round(total - rest, 2) for name, total in zip(expressions, totals, strict=True)}
    return {**processor(), "rest": rest, "added": added}
