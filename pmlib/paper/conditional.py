"""The conditional particle filter, which draws the errors that a chain holds.

A plain run has the error z with density g(z), and a stationary chain holds it with density
e^z g(z). So the large errors that set a chain's cost are rare in plain runs. A run in which one
particle follows a path from the smoother has exactly the second law (Andrieu, Doucet and
Holenstein, 2010). The book's chapter on AR(1) plus noise has a version in plain NumPy.

A path has a row for each time: the state that is weighed then, with its accumulators. For a
method that weighs first, that is the state before the observation's own.
"""

import math

import numpy as np

from pmlib.compiler.jit import inlined
from pmlib.compiler.kernel import Code, Kernel, call
from pmlib.compiler.random import fill_normals, random_bits, uniform
from pmlib.compiler.simd import LANES
from pmlib.filters.likelihood import ModelLikelihood
from pmlib.filters.particle import Cloud, History, Steps
from pmlib.filters.resampling import accumulate, systematic
from pmlib.support.arrays import Floats

BLOCK = 2 * LANES  # normals are drawn in multiples of this


@inlined
def _conditional_filter(model: Steps, cloud: Cloud, path: Floats, key: int, length: int) -> float:
    n, rows, log_likelihood = cloud.particles, len(path) // length, 0.0
    used = _advance(model.start.loop, model.start.normals, 0, cloud, key, 0)
    kept = int(n * uniform(random_bits(key, -1 - length)))
    for t in range(length):
        if not model.weigh_first:
            used = _advance(model.move.loop, model.move.normals, t, cloud, key, used)
        for row in range(rows):
            cloud.states[row * cloud.size + kept] = path[t * rows + row]

        call(model.weigh, t, 0)
        log_likelihood += accumulate(cloud.weights, n)
        if not math.isfinite(log_likelihood):
            return log_likelihood
        kept = _resample(cloud, kept, uniform(random_bits(key, -1 - t)))

        if model.weigh_first:
            used = _advance(model.move.loop, model.move.normals, t, cloud, key, used)
    return log_likelihood


@inlined
def _resample(cloud: Cloud, kept: int, u: float) -> int:
    """Resample so that the kept particle has a child, and return that child's place.

    One tooth of the comb falls uniformly in the kept particle's stretch of the running sums, which
    fixes all the others. In `systematic`, tooth j lies at j + 1 - offset on a scale of n.
    """
    n, sums = cloud.particles, cloud.weights
    below = sums[kept - 1] if kept else 0.0
    tooth = n * (below + u * (sums[kept] - below)) / sums[n - 1]
    child = min(int(tooth), n - 1)
    systematic(sums, n, max(child + 1 - tooth, 0.0), cloud.parents)
    for i in range(n, cloud.size):
        cloud.parents[i] = cloud.parents[0]
    for row in range(cloud.entries):
        states, children = cloud.states[row * cloud.size :], sums
        for i in range(cloud.size):
            children[i] = states[cloud.parents[i]]
        for i in range(cloud.size):
            states[i] = children[i]
    return child


@inlined
def _advance(loop: Kernel, normals: int, t: int, cloud: Cloud, key: int, used: int) -> int:
    for i in range(cloud.entries * cloud.size, len(cloud.states)):  # the accumulators
        cloud.states[i] = 0.0
    for first in range(0, cloud.size, cloud.tile):
        count = (normals * min(cloud.tile, cloud.size - first) + BLOCK - 1) // BLOCK * BLOCK
        fill_normals(cloud.normals, count, key, used)
        call(loop, t, first)
        used += count
    return used


_CODE = Code(lambda: _conditional_filter, "conditional_filter")


class ConditionalFilter:
    """`filter(values, path, key)` is a log-likelihood estimate, given that a particle kept to path.

    It is the counterpart of `likelihood.estimator(particles)`, with systematic resampling.
    """

    def __init__(self, likelihood: ModelLikelihood, particles: int) -> None:
        y = likelihood.y
        if likelihood.resampling != "systematic" or np.isnan(y).any():
            raise ValueError("a conditional run needs systematic resampling, and no missing data")
        self._plain = plain = likelihood.filter(particles)  # its steps are valid while it lives
        self._values, cloud = plain.values, plain.cloud
        self._path = np.zeros((len(y), len(cloud.states) // cloud.size))
        self._run = _CODE.bind(plain.steps, cloud, self._path.ravel())

    def __call__(self, values: Floats, path: Floats, key: int) -> float:
        if np.shape(path) != self._path.shape:
            raise ValueError(f"the path must have shape {self._path.shape}, not {np.shape(path)}")
        self._values[:], self._path[:] = values, path
        return self._run(key, len(path))


def retrace(
    likelihood: ModelLikelihood, values: Floats, particles: int, key: int, rng: np.random.Generator
) -> tuple[float, Floats]:
    """Make a plain run again from its key: its estimate, and the path of a random last particle.

    If a stationary chain holds that run, the path is an exact draw from the smoother.
    """
    if likelihood.model.method.weigh_first:
        raise ValueError("a method that weighs first does not record the states that it weighs")
    plain, length = likelihood.filter(particles), len(likelihood.y)
    rows = plain.cloud.entries + likelihood.model.method.accumulators
    history = History.empty(length, particles, rows)
    estimate = plain.estimator(history=history)(values, key)
    if not math.isfinite(estimate):
        raise ValueError("this run's estimate is zero or NaN, so it has no path")
    parents, places = history.parents.reshape(length, -1), [int(rng.integers(particles))]
    for t in range(length - 1, 0, -1):
        places.append(parents[t, places[-1]])
    return estimate, history.states.reshape(length, particles, rows)[range(length), places[::-1]]
