"""Independent priors, mapped to the real line, where the sampler moves.

The support sets the map: none for the whole line, a log for a half line, a logit for an interval.
The density there is the prior's, times the Jacobian of the map.
"""

import math
from collections.abc import Callable, Mapping
from numbers import Real

import numpy as np
from scipy import special

from pmlib.models.inputs import Distribution, quantiles
from pmlib.models.prior_table import PriorTable
from pmlib.support.arrays import Floats

Points = Floats | float
JointPrior = Callable[[dict[str, float]], float]  # a log density, added to the priors


class Marginal:
    """One parameter's prior on the real line."""

    def __init__(self, distribution: Distribution) -> None:
        self.distribution = distribution
        self.low, self.high = map(float, distribution.support())
        with np.errstate(all="ignore"):
            points = np.asarray(self.unconstrain(quantiles(distribution, [0.16, 0.5, 0.84])))
        # A very vague prior can have quantiles that round to the edge of its support.
        usable = np.isfinite(points).all() and points[0] < points[2]
        self.centre = float(points[1]) if usable else 0.0
        self.scale = float(points[2] - points[0]) / 2 if usable else 1.0

    def unconstrain(self, value: Points) -> Points:
        if self.low == -math.inf:
            return value if self.high == math.inf else -np.log(self.high - value)
        if self.high == math.inf:
            return np.log(value - self.low)
        return np.log(value - self.low) - np.log(self.high - value)

    def constrain(self, position: Points) -> tuple[Points, Points]:
        """The natural value, and the log of its derivative: the Jacobian."""
        if self.low == -math.inf and self.high == math.inf:
            return position, 0.0
        if self.low == -math.inf:
            return self.high - np.exp(-position), -position
        if self.high == math.inf:
            return self.low + np.exp(position), position
        length = self.high - self.low
        log_slope = math.log(length) + special.log_expit(position) + special.log_expit(-position)
        return self.low + length * special.expit(position), log_slope

    def log_density(self, position: Points) -> Floats:
        with np.errstate(all="ignore"):
            value, log_jacobian = self.constrain(position)
            return self.distribution.logpdf(value) + log_jacobian


class Prior:
    """The joint prior of the free parameters. `names` lists all parameters, fixed ones too."""

    def __init__(
        self,
        names: list[str],
        distributions: Mapping[str, Distribution],
        fixed: Mapping[str, float],
        joint: JointPrior | None = None,
    ) -> None:
        self.names, self.joint = names, joint
        self.free = [name for name in names if name not in fixed]
        self.marginals = [Marginal(distributions[name]) for name in self.free]
        self.centre = np.array([marginal.centre for marginal in self.marginals])
        self.scale = np.array([marginal.scale for marginal in self.marginals])
        self._template = np.array([fixed.get(name, math.nan) for name in names], dtype=float)
        self._places = [names.index(name) for name in self.free]
        self._table = PriorTable(self.marginals, self._places)

    def __call__(self, position: np.ndarray) -> tuple[np.ndarray, float]:
        """All parameter values at this point of the real line, and its log prior density."""
        values = self._template.copy()
        density = self._table.look_up(position, values)  # the marginals' sum, but quicker
        if self.joint and density > -math.inf:
            theta = dict(zip(self.names, values.tolist(), strict=True))
            density += _checked(self.joint(theta), theta)
        return values, density

    def values(self, position: Floats) -> Floats:
        """The values alone, for which `joint` need not be asked."""
        self._table.look_up(position, values := self._template.copy())
        return values

    def position(self, values: Floats) -> Floats:
        """The point of the real line with these values: a quick `unconstrain` for one point."""
        position = []
        for marginal, value in zip(self.marginals, values[self._places].tolist(), strict=True):
            low, high = marginal.low, marginal.high
            above = math.log(value - low) if low > -math.inf else 0.0
            below = math.log(high - value) if high < math.inf else 0.0
            position.append(value if high == -low == math.inf else above - below)
        return np.array(position)

    def constrain(self, positions: np.ndarray) -> dict[str, np.ndarray]:
        """Natural values by name, from an array whose last axis runs over the free parameters."""
        pairs = enumerate(zip(self.free, self.marginals, strict=True))
        return {name: np.array(m.constrain(positions[..., k])[0]) for k, (name, m) in pairs}

    def unconstrain(self, theta: Mapping[str, Points]) -> np.ndarray:
        """The inverse of `constrain`."""
        pairs = zip(self.free, self.marginals, strict=True)
        return np.stack([marginal.unconstrain(theta[name]) for name, marginal in pairs], axis=-1)


def _checked(density: float, theta: dict[str, float]) -> float:
    if isinstance(density, bool | np.bool_) or not isinstance(density, Real):
        raise TypeError(
            f"log_prior must return a log density, such as 0 or -math.inf, not {density!r}"
        )
    if not density < math.inf:
        raise ValueError(f"log_prior gave {density} at {theta}: return -math.inf to rule it out")
    return float(density)
