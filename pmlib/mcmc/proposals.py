"""Proposals for the parameters, after these are mapped to the real line."""

import math
from collections.abc import Callable
from typing import Protocol, runtime_checkable

import numpy as np
from numpy.typing import ArrayLike

from pmlib.support.arrays import Floats
from pmlib.support.checks import between
from pmlib.support.fingerprint import digest

# move(i, position) gives proposal number i, and log q(proposed, position)/q(position, proposed).
Move = Callable[[int, np.ndarray], tuple[np.ndarray, float]]


@runtime_checkable
class Proposal(Protocol):
    """What the sampler needs of a proposal."""

    def dimension(self) -> int: ...

    def identity(self) -> str:
        """A digest of its settings, for a checkpoint to compare."""

    def moves(self, rng: np.random.Generator, count: int) -> Move:
        """Draw the random numbers of `count` moves ahead, which is far quicker than one by one."""


@runtime_checkable
class Weighs(Protocol):
    """A proposal with some moves that ignore the position, and so are an importance sample."""

    def log_weights(self, proposals: Floats, densities: Floats) -> Floats:
        """For the proposals of one call of `moves`; NaN for the other kinds of move."""


def student_t(rng: np.random.Generator, count: int, size: int, df: float) -> np.ndarray:
    """`count` multivariate Student-t vectors, scaled to have the identity as covariance."""
    return rng.standard_normal((count, size)) * np.sqrt((df - 2) / rng.chisquare(df, (count, 1)))


def _cholesky(covariance: ArrayLike) -> np.ndarray:
    matrix = np.atleast_2d(np.asarray(covariance, dtype=float))
    square = matrix.shape == (len(matrix),) * 2
    if square and np.isfinite(matrix).all() and np.allclose(matrix, matrix.T):
        try:
            return np.linalg.cholesky(matrix)
        except np.linalg.LinAlgError:
            pass
    raise ValueError("covariance must be a symmetric positive definite matrix")


class RandomWalk:
    """Student-t steps with this covariance and `df` degrees of freedom."""

    def __init__(self, covariance: ArrayLike, df: float = 10) -> None:
        self._factor, self._df = _cholesky(covariance), between("df", df, 2, math.inf)

    def dimension(self) -> int:
        return len(self._factor)

    def identity(self) -> str:
        return digest(vars(self))

    def moves(self, rng: np.random.Generator, count: int, scale: Floats | float = 1.0) -> Move:
        steps = scale * student_t(rng, count, len(self._factor), self._df) @ self._factor.T
        return lambda i, position: (position + steps[i], 0.0)


class Autoregressive:
    """The paper's AR(1) proposal: mean + rho (position - mean) + √(1 - rho²) × Student-t noise.

    The noise has the given covariance and `df` degrees of freedom. With `rho` = 0 the proposals
    are independent of the chain's position.
    """

    def __init__(self, mean: ArrayLike, covariance: ArrayLike, rho: float, df: float = 5) -> None:
        self._mean, self._factor = np.array(mean, dtype=float, ndmin=1), _cholesky(covariance)
        if self._mean.shape != (len(self._factor),) or not np.isfinite(self._mean).all():
            raise ValueError("mean must have one finite entry for each row of covariance")
        self._rho, self._df = between("rho", rho, -1, 1), between("df", df, 2, math.inf)

    def dimension(self) -> int:
        return len(self._factor)

    def identity(self) -> str:
        return digest(vars(self))

    def moves(self, rng: np.random.Generator, count: int) -> Move:
        rho, df, size = self._rho, self._df, len(self._mean)
        innovation = math.sqrt(1 - rho**2)
        noise = student_t(rng, count, size, df)
        shifts = (1 - rho) * self._mean + innovation * noise @ self._factor.T
        # The noise that would propose the way back is innovation × whitened position - rho × noise.
        whiten = innovation * np.linalg.inv(self._factor)
        offsets = whiten @ self._mean + rho * noise
        forward = (df - 2 + (noise**2).sum(axis=1)).tolist()

        def move(i: int, position: np.ndarray) -> tuple[np.ndarray, float]:
            backward = df - 2 + math.dist((position @ whiten.T).tolist(), offsets[i].tolist()) ** 2
            return rho * position + shifts[i], (df + size) / 2 * math.log(forward[i] / backward)

        return move
