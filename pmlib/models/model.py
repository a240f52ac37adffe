"""How a state-space model is described: priors, and a few functions of one particle."""

import keyword
from collections import namedtuple
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike

from pmlib.models.data import Table, as_covariates
from pmlib.models.functions import ModelFunction, Now, Theta, as_numbers, covariates_at, wants_now
from pmlib.models.inputs import Distribution, check_names, check_priors, check_theta
from pmlib.models.posterior_draws import Draws, are_many, spread_over
from pmlib.models.simulation import Simulator, Start
from pmlib.support.arrays import Floats
from pmlib.support.checks import fits_in_memory, one_of, real_number, whole_number
from pmlib.support.fingerprint import code_key, fingerprint, is_built_in
from pmlib.support.seeds import generator

MAX_SUBSTEPS = 10_000
MAX_NORMALS = 64
MAX_LENGTH = 10_000_000


@dataclass(frozen=True)
class Method:
    """Another particle filter for the same model, such as a guided or a fully adapted one.

    Parameters
    ----------
    step, log_density
        As in `Model`. A `step` that looks at `now.y` must handle NaN, a missing observation, and
        `log_density` must then include the log of the transition over the proposal density.
    accumulators
        As in `Model`; this method's own count.
    weigh_first
        Weigh and resample before the step instead of after it, as a fully adapted filter does.
    """

    step: ModelFunction
    log_density: ModelFunction
    accumulators: int = 0
    weigh_first: bool = False


@cache
def _theta_class(names: tuple[str, ...]) -> Callable[..., Theta]:
    return cast(Callable[..., Theta], namedtuple("Theta", names))


class Model:
    """A state-space model, written as plain Python functions of one particle.

    In each function, `theta` has the parameters and constants as attributes, `x` is the state
    (a number or a tuple) and `u` is a tuple of standard normals. Each may take a last argument
    `now`, with the time `now.t` (from 0), `now.substep`, the coming observation `now.y` and
    `now.covariates`. The functions may use arithmetic, `if`, `math`, `draw`, `logpdf` and other
    such functions; the API page has the whole list.

    Parameters
    ----------
    priors
        A continuous `scipy.stats` distribution for each parameter, by name, such as `norm(0, 1)`
        or `Normal(mu=0, sigma=1)`.
    initial
        `initial(theta, u)` returns the state one step before the first observation.
    step
        `step(theta, x, u)` returns the next state.
    log_density
        `log_density(theta, x, y)` returns log p(y | x). It is skipped where `y` is all NaN.
    normals
        The length of `u`.
    substeps
        How many times `step` runs per observation.
    accumulators
        How many running totals follow the state in the `x` of `step` and `log_density`. They
        start at zero for each observation, and `initial` leaves them out.
    constants
        Numbers, by name, that the functions find in `theta` but that are not estimated.
    covariates
        An array with a number or a row for each time. If it and `y` are pandas objects with
        dates, their rows are matched by date. With the shape (T, substeps, columns), each
        substep has its own row, and `log_density` and `observe` see that of the last.
    observe
        `observe(theta, x, rng)` draws an observation with a NumPy generator, for `simulate` and
        `forecast`.
    methods
        Further particle filters, as `Method` objects by name.
    exact
        `exact(theta, y)` returns the true log-likelihood, for `method="exact"`.
    order_by
        `order_by(theta, x)` returns the number that the correlated sampler sorts particles by.
        The default is the state's first entry.
    may_be_zero
        Parameters for which 0 is valid although it is the edge of the prior.
    """

    def __init__(
        self,
        priors: Mapping[str, Distribution],
        initial: ModelFunction,
        step: ModelFunction,
        log_density: ModelFunction,
        *,
        normals: int = 1,
        substeps: int = 1,
        accumulators: int = 0,
        constants: Mapping[str, float] | None = None,
        covariates: ArrayLike | None = None,
        observe: ModelFunction | None = None,
        methods: Mapping[str, Method] | None = None,
        exact: ModelFunction | None = None,
        order_by: ModelFunction | None = None,
        may_be_zero: Sequence[str] = (),
    ) -> None:
        self.priors = check_priors(priors)
        self.constants = {name: real_number(name, v) for name, v in (constants or {}).items()}
        for name in (*self.priors, *self.constants):
            if not str(name).isidentifier() or keyword.iskeyword(name) or name.startswith("_"):
                raise ValueError(f"{name!r} cannot follow 'theta.' in Python: choose another name")
            if name in self.priors and name in self.constants:
                raise ValueError(f"{name} is both in priors and in constants")
        check_names("may_be_zero", may_be_zero, self.priors)
        self.substeps = whole_number("substeps", substeps, high=MAX_SUBSTEPS)
        self._normals = whole_number("normals", normals, high=MAX_NORMALS)
        self._covariates = None if covariates is None else as_covariates(covariates, substeps)
        self._methods = {"bootstrap": Method(step, log_density, accumulators), **(methods or {})}
        for name, method in self._methods.items():
            if not isinstance(method, Method) or name == "exact":
                raise TypeError(f"methods[{name!r}] must be a pmlib.Method, not named 'exact'")
            whole_number("accumulators", method.accumulators, low=0, high=MAX_NORMALS)
            wants_now(method.step, "step")
            wants_now(method.log_density, "log_density")
        wants_now(initial, "initial")
        self._initial, self._observe, self._exact = initial, observe, exact
        self._order_by, self._may_be_zero = order_by, tuple(may_be_zero)

    @property
    def parameters(self) -> tuple[str, ...]:
        """The parameters' names, in order."""
        return tuple(self.priors)

    @property
    def methods(self) -> tuple[str, ...]:
        """The values that `method` can take for this model."""
        return (*self._methods, *(["exact"] if self._exact else []))

    def check_data(self, y: np.ndarray) -> None:
        """Called with the data before a run. A subclass can object here, or warn."""

    def simulate(
        self,
        theta: Draws,
        length: int,
        *,
        states: bool = False,
        paths: int | None = None,
        covariates: ArrayLike | None = None,
        return_theta: bool = False,
        seed: int = 0,
    ) -> Any:
        """Draw `length` observations: an array of shape (length,) or (length, entries).

        With `states`, it returns the pair `y, states`. The second has a row for each time, which
        holds the state and then the accumulators. The rows of `covariates`, or of the model's
        own, are used from the first on.

        If `theta` is a `Run` or has arrays of draws, or `paths` is given, each array gains a
        first axis of that many paths, by default 400. So `model.simulate(run, len(y))` is a
        posterior predictive check. `return_theta` is as in `sample_paths`.
        """
        model, rng = blueprint(self), generator(seed)
        if covariates is not None:
            model = model._replace(covariates=as_covariates(covariates, self.substeps))
        simulator = model.simulator(whole_number("length", length, high=MAX_LENGTH))
        if many := paths is not None or are_many(theta):
            paths = whole_number("paths", 400 if paths is None else paths)
            fits_in_memory(32 * paths * length, "the simulations", "ask for fewer paths")
        points = np.array([model.values(one) for one in spread_over(theta, paths or 1)])
        if many:
            result, sources = simulator.many([Start(model.theta(at)) for at in points], rng)
            points = points[sources]
        else:
            result, points = simulator.one(Start(model.theta(points[0])), rng), points[0]
        wanted = result if states else result.y
        return (wanted, model.by_name(points)) if return_theta else wanted

    def __repr__(self) -> str:
        constants = "".join(f", {name}={value:g}" for name, value in self.constants.items())
        return f"<{type(self).__name__} of {', '.join(self.priors)}{constants}>"


class Blueprint(NamedTuple):
    """All that the filters may know of a model, for one of its methods."""

    priors: Mapping[str, Distribution]
    constants: Mapping[str, float]
    may_be_zero: tuple[str, ...]
    initial: ModelFunction
    method: Method
    order_by: ModelFunction | None
    observe: ModelFunction | None
    exact: ModelFunction | None  # set only for the exact method
    normals: int
    substeps: int
    covariates: Table | None

    def values(self, theta: Mapping[str, float]) -> Floats:
        """The entries of `theta`, checked, in the order of the priors."""
        return check_theta(theta, self.priors, self.may_be_zero)

    def theta(self, values: Floats) -> Theta:
        """What the model's functions get as `theta`."""
        theta_class = _theta_class((*self.priors, *self.constants))
        return theta_class(*values.tolist(), *self.constants.values())

    def by_name(self, points: Floats) -> dict[str, Floats]:
        return dict(zip(self.priors, points.T, strict=True))

    def now(self, y: Floats, t: int, role: str, substep: int = 0) -> Now:
        """What the function in this role gets as `now`, in a filter."""
        covariates = covariates_at(self.covariates_for(len(y)), t, role, substep)
        return Now(t, substep, as_numbers(y[t]), as_numbers(covariates))

    def covariates_for(self, length: int) -> Floats:
        if self.covariates is None:
            return np.empty((length, 0))
        if len(self.covariates.values) < length:
            raise ValueError(
                f"covariates has {len(self.covariates.values)} rows, for {length} times"
            )
        if self.covariates.values.shape[1:-1] not in ((), (self.substeps,)):
            raise ValueError("substeps has changed, and covariates has a row for each of the old")
        return self.covariates.values[:length]

    def simulator(self, length: int) -> Simulator:
        if self.observe is None:
            raise ValueError("to simulate, the model needs observe=, a function (theta, x, rng)")
        sizes = self.normals, self.substeps, self.method.accumulators
        functions = self.initial, self.method.step, self.observe
        return Simulator(*functions, *sizes, self.covariates_for(length))

    def function(self, role: str) -> ModelFunction:
        return self.initial if role == "initial" else getattr(self.method, role)

    def code_key(self) -> Hashable:
        """Equal for two blueprints whose compiled code is the same."""
        return code_key(self.functions()), self.normals, *self.priors, *self.constants

    def is_built_in(self) -> bool:
        return all(is_built_in(part) for part in self.functions() if callable(part))

    def fingerprint(self) -> str:
        """Text that changes whenever the code behind this method does."""
        code = (*self.functions(), self.normals, *self.priors, *self.constants)
        return fingerprint(self.exact or code)

    def functions(self) -> tuple[object, ...]:
        return (self.initial, self.order_by, *vars(self.method).values())


def blueprint(model: Model, method: str = "bootstrap") -> Blueprint:
    one_of("method", method, model.methods)
    return Blueprint(
        priors=model.priors,
        constants=model.constants,
        may_be_zero=model._may_be_zero,
        initial=model._initial,
        method=model._methods["bootstrap" if method == "exact" else method],
        order_by=model._order_by,
        observe=model._observe,
        exact=model._exact if method == "exact" else None,
        normals=model._normals,
        substeps=model.substeps,
        covariates=model._covariates,
    )
