"""Draws of θ as a user gives them: a run, or arrays by name."""

from collections.abc import Mapping
from typing import Protocol, runtime_checkable

import numpy as np
from numpy.typing import ArrayLike

from pmlib.models.inputs import as_mapping
from pmlib.support.checks import whole_number

MAX_PATHS = 10_000_000


@runtime_checkable
class Fit(Protocol):
    """What paths and forecasts need of a `Run`."""

    @property
    def draws(self) -> Mapping[str, np.ndarray]: ...

    @property
    def fixed(self) -> Mapping[str, float]: ...

    @property
    def method(self) -> str: ...

    @property
    def particles(self) -> int: ...


Draws = Fit | Mapping[str, ArrayLike]


def are_many(theta: Draws) -> bool:
    return isinstance(theta, Fit) or any(map(np.ndim, as_mapping("theta", theta).values()))


def spread_over(theta: Draws, paths: int) -> list[dict[str, float]]:
    """A θ for each path, from draws at even distances."""
    paths = whole_number("paths", paths, high=MAX_PATHS)
    if isinstance(theta, Fit):
        theta = {**theta.draws, **theta.fixed}
    columns = {name: np.ravel(draws) for name, draws in as_mapping("theta", theta).items()}
    if empty := [name for name, draws in columns.items() if not len(draws)]:
        raise ValueError(f"theta has no draws of {', '.join(empty)}")
    return [{k: v[len(v) * path // paths] for k, v in columns.items()} for path in range(paths)]
