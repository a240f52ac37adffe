"""Two troubles that a filter's results do not show: particles that are NaN, and a collapse."""

from collections.abc import Sequence

import numpy as np

from pmlib.filters.likelihood import Likelihood, ModelLikelihood
from pmlib.support.arrays import Floats
from pmlib.support.seeds import seed_keys

COLLAPSED = 2.0  # an effective number of particles
FEWEST_TO_COLLAPSE = 100  # with fewer particles, one of them often has most of the weight


def nan_warnings(
    likelihood: Likelihood, points: Sequence[Floats] | Floats, particles: int, seed: int
) -> list[str]:
    """From one filter run at each of these values of θ. A collapse does no harm to a chain."""
    if not isinstance(likelihood, ModelLikelihood) or likelihood.is_exact or not len(points):
        return []
    run = (plain := likelihood.filter(particles)).runner()
    return plain.nan_warnings([*map(run, points, seed_keys(seed, len(points)))])


def collapse_warnings(likelihood: ModelLikelihood, particles: int, collapses: Floats) -> list[str]:
    """`collapses` has, for each time, the share of the runs that collapsed then."""
    times = np.flatnonzero(collapses >= 0.5).tolist()
    if particles < FEWEST_TO_COLLAPSE or not times:
        return []
    others = f", and at {len(times) - 1} more of the times" * (len(times) > 1)
    return [
        f"the filter collapses to one particle of {particles:,} at "
        f"{likelihood.data.name(times[0])}{others}, so the states near there may be far off, and "
        "the likelihood too low: check the data, or use more particles or a guided filter"
    ]
