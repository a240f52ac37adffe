"""The best sigma, with an interval, from inefficiencies that were measured with error."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pmlib.paper.claims.band import Estimate, Lopsided

DRAWS, GRID = 4000, 400
FORM_ERROR = 0.02  # the most by which the fit misses the minimum of the theory's own curves


class BestSigma(NamedTuple):
    """Where the fitted cost is least, and a 95% interval for that place."""

    sigma: float
    low: float
    high: float
    searched: tuple[float, float] = (0.0, np.inf)  # the least and the greatest σ that were run
    fit: tuple[float, ...] = ()  # the coefficients of the log cost

    def __str__(self) -> str:
        return f"{self.sigma:.2f} ({self.low:.2f} to {self.high:.2f})"

    def cost(self, sigma: np.ndarray) -> np.ndarray:
        """The fitted curve."""
        return np.exp(_terms(sigma) @ self.fit)

    def estimate(self) -> Estimate:
        """For a verdict. An end that the runs leave open is 0 or infinity."""
        least, greatest = self.searched
        low, high = self.low * (self.low > least), self.high if self.high < greatest else np.inf
        return Lopsided.between(self.sigma, low, high)


def _terms(sigma: np.ndarray) -> np.ndarray:
    return np.stack([np.ones_like(sigma), np.log(sigma), sigma, sigma**2], axis=1)


def best_sigma(
    noise: Estimate, inefficiency: Estimate, price: ArrayLike | None = None
) -> BestSigma:
    """The σ of least inefficiency × price, from settings whose errors are independent.

    `noise` is each setting's σ. The price of an iteration is 1/σ², unless it is given.

    The valley is flat, so the lowest measured point is largely a matter of luck. Instead, log cost
    is fitted by a + b log σ + c σ + d σ², a form that follows the theory's curves closely. The
    interval comes from the fit's uncertainty, widened if the points scatter more than their errors
    allow. An end that equals the least or greatest `sigma` means that the data leave it open.
    """
    sigma, value, error = (np.asarray(each, dtype=float) for each in (noise.value, *inefficiency))
    if sigma.ndim != 1 or not sigma.shape == value.shape == error.shape:
        raise ValueError("sigma, the inefficiency and its error must be vectors of one length")
    if not all(np.isfinite(each).all() and (each > 0).all() for each in (sigma, value, error)):
        raise ValueError("sigma, the inefficiency and its error must be positive and finite")
    if len(np.unique(sigma)) < 5:
        raise ValueError("the fit needs at least five different values of sigma")

    cost = value * (1 / sigma**2 if price is None else np.asarray(price))
    weights = 1 / np.hypot(error / value, 2 * noise.error / sigma)
    design, target = _terms(sigma) * weights[:, None], np.log(cost) * weights
    solver = np.linalg.pinv(design)
    misfit = target - design @ solver @ target
    scatter = max(1.0, np.sqrt(misfit @ misfit / (len(sigma) - design.shape[1])))

    grid = np.linspace(sigma.min(), sigma.max(), GRID)
    curve = _terms(grid) @ solver
    again = target + scatter * np.random.default_rng(0).standard_normal((DRAWS, len(sigma)))
    low, high = np.quantile(grid[np.argmin(again @ curve.T, axis=1)], [0.025, 0.975])
    best = grid[np.argmin(curve @ target)]
    searched = grid[0], grid[-1]
    return BestSigma(float(best), float(low), float(high), searched, tuple(solver @ target))
