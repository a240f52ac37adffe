"""The calls behind the half-finished checkpoints that release 6abcc50 left in tests/samples.

A checkpoint knows a user's function by its code, so these functions must stay as they are.
"""

import math

from scipy import stats

import pmlib
from pmlib.models import AR1PlusNoise

SERIES = [0.5, 1.5, -0.25, 1.0, math.nan, 0.75, 2.0, -0.5]
FIT = "fit --count 100 --iterations 600 --substeps 1 --workers 1 --seed 3 --json"


def uneven(theta, y, particles, rng):
    variance = 100 * math.exp(1.2 * theta["x"]) / particles
    return -0.5 * theta["x"] ** 2 + math.sqrt(variance) * rng.normal() - variance / 2


def calls():
    """For each sample, by name: the function, and its arguments."""
    ar1 = dict(model=AR1PlusNoise(), y=SERIES, fixed={"mu": 0.5}, seed=4, workers=1)
    own = dict(model=uneven, y=None, priors={"x": stats.uniform(-10, 20)}, seed=4)
    long = dict(y=SERIES * 25, fixed={"phi": 0.2, "sigma_x": 2.0}, start={"mu": 0.5})
    return {
        "sample": (pmlib.sample, ar1),
        "sample-learning": (pmlib.sample, ar1),
        "sample-own-estimator": (pmlib.sample, own),
        "sample-correlated": (pmlib.sample, ar1 | long | dict(method="bootstrap")),
        "sample-out-of-iterations": (pmlib.sample, ar1 | dict(max_iterations=903)),
        "fitted": (
            pmlib.pmmh,
            own | dict(particles=200, proposal="fitted", iterations=600, warmup=400, chains=2),
        ),
    }
