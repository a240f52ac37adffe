"""Checks on parameters and priors. They run before anything is compiled."""

import difflib
import inspect
import math
import sys
import warnings
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, Protocol, TypeVar
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from pmlib.support.arrays import Floats
from pmlib.support.checks import real_number

Value = TypeVar("Value")


class Distribution(Protocol):
    """What pmlib needs of a prior for one parameter."""

    def support(self) -> tuple[float, float]: ...

    def pdf(self, x: ArrayLike, /) -> Floats: ...

    def logpdf(self, x: ArrayLike, /) -> Floats: ...


_supports: WeakKeyDictionary[Distribution, tuple[float, float]] = WeakKeyDictionary()


def warn(text: str) -> None:
    """Warn at the user's own line, however deep in pmlib the trouble is found."""
    frame, level = sys._getframe(), 1  # noqa: SLF001
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] == "pmlib":
        frame, level = frame.f_back, level + 1
    warnings.warn(text, stacklevel=level)


def recipe(title: str) -> str:
    """How a message points to a section of the book's page of recipes."""
    return f'"{title}" in the book\'s "Recipes for models"'


def quantiles(prior: Distribution, probabilities: ArrayLike) -> Floats:
    """SciPy's older distributions call this `ppf`, and its newer ones `icdf`."""
    return getattr(prior, "icdf" if hasattr(prior, "icdf") else "ppf")(probabilities)


def support(prior: Distribution) -> tuple[float, float]:
    """Remembered, since SciPy takes as long over nine of these as a small filter over its run."""
    if (known := _supports.get(prior)) is None:
        low, high = prior.support()
        known = _supports[prior] = float(low), float(high)
    return known


def _is_discrete_law(prior: object) -> bool:
    kinds = type(getattr(prior, "dist", prior)).__mro__
    return any(kind.__name__ in ("rv_discrete", "DiscreteDistribution") for kind in kinds)


def _is_vector_law(prior: Any) -> bool:
    joint = type(prior).__module__ == "scipy.stats._multivariate"
    return joint or (_is_continuous_law(prior) and np.ndim(prior.support()[0]) > 0)


def _is_continuous_law(prior: object) -> bool:
    if hasattr(prior, "dist"):
        return hasattr(prior.dist, "logpdf")
    newer = hasattr(prior, "icdf") and hasattr(prior, "logpdf") and not isinstance(prior, type)
    return newer or isinstance(prior, stats.rv_histogram)


def check_names(argument: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            near = difflib.get_close_matches(str(name), known, n=1)
            hint = f"did you mean {near[0]}?" if near else f"the parameters are {', '.join(known)}"
            raise ValueError(f"{argument} has an unknown parameter {name!r}: {hint}")


def as_mapping(argument: str, value: Mapping[str, Value]) -> dict[str, Value]:
    if hasattr(value, "draws"):
        raise TypeError(f"{argument} must be one point here, such as run.mean, and not a Run")
    if not hasattr(value, "keys"):
        raise TypeError(f"{argument} must be a mapping by parameter name, not {value!r}")
    return dict(value)


def check_takes_theta(argument: str, function: Callable[..., object]) -> None:
    try:
        inspect.signature(function).bind("theta")
    except (TypeError, ValueError):
        raise TypeError(f"{argument} must be a function of theta alone, not {function!r}") from None


def check_priors(priors: Mapping[str, Distribution]) -> dict[str, Distribution]:
    priors = as_mapping("priors", priors)
    if not priors:
        raise ValueError("priors must name at least one parameter")
    for name, prior in priors.items():
        if _is_discrete_law(prior):
            raise TypeError(
                f"the prior of {name} must be a frozen continuous distribution, not a discrete "
                f"one: round a continuous parameter, as in {recipe('A change point')}"
            )
        if _is_vector_law(prior):
            raise (ValueError if hasattr(prior, "support") else TypeError)(
                f"the prior of {name} must be for one number: give each entry a name, as in "
                + recipe("A vector of parameters")
            )
        if not _is_continuous_law(prior):
            raise TypeError(
                f"the prior of {name} must be a frozen continuous scipy.stats distribution, "
                f"such as scipy.stats.norm(0, 1), not {prior!r}"
            )
        low, high = prior.support()
        if not low < high:
            raise ValueError(f"the prior of {name} has invalid arguments")
    return {name: _one_turn(prior) for name, prior in priors.items()}


def _one_turn(prior: Any) -> Distribution:
    """SciPy's von Mises density repeats along the whole line, where a chain would drift away."""
    circular = getattr(getattr(prior, "dist", None), "name", "") == "vonmises"
    return stats.vonmises_line(*prior.args, **prior.kwds) if circular else prior


def check_theta(
    theta: Mapping[str, float],
    priors: Mapping[str, Distribution | None],
    may_be_zero: Collection[str],
    argument: str = "theta",
) -> np.ndarray:
    """The entries of `theta` in the order of `priors`, each inside its prior's support."""
    theta = as_mapping(argument, theta)
    check_names(argument, theta, priors)
    if missing := [name for name in priors if name not in theta]:
        raise ValueError(f"{argument} has no value for {', '.join(missing)}")
    values = [real_number(name, theta[name]) for name in priors]
    for (name, prior), value in zip(priors.items(), values, strict=True):
        low, high = support(prior) if prior else (-math.inf, math.inf)
        if not (low < value < high or (value == 0 and name in may_be_zero)):
            raise ValueError(f"{name} = {value:g} is outside its range ({low:g}, {high:g})")
    return np.array(values)
