"""The likelihood of some data under a model, and replicated estimates of it."""

import inspect
import math
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import partial

import numpy as np

from pmlib.filters import estimators
from pmlib.filters.batch import Batch
from pmlib.filters.estimators import (
    CorrelatedFilter,
    Estimator,
    Outcome,
    ParticleFilter,
    UsersEstimator,
)
from pmlib.filters.resampling import SCHEMES
from pmlib.models.data import Table, as_observations, matched
from pmlib.models.data_warnings import data_warnings
from pmlib.models.inputs import Distribution, as_mapping, check_theta, warn
from pmlib.models.model import Model, blueprint
from pmlib.models.probe import probe
from pmlib.support.arrays import Floats
from pmlib.support.checks import fits_in_memory, one_of, whole_number
from pmlib.support.fingerprint import digest
from pmlib.support.parallel import share_out, worker_count
from pmlib.support.seeds import seed_keys

MAX_PARTICLES = 20_000_000
MAX_REPLICATES = 10_000_000
SMALL_RUN = 5_000_000  # particle steps; a longer run gets a thread, so that Ctrl-C answers
MOST_OUTCOMES = 10_000  # runs that are searched for particles that are NaN
_last = threading.local()
NO_CORRELATION = (
    "correlation needs the particle filter of a pmlib.Model, with systematic resampling"
)


class Likelihood(ABC):
    """A model or a user's function, with its data and method checked. It makes estimators."""

    names: list[str]
    priors: Mapping[str, Distribution] = {}  # a function has none of its own
    may_be_zero: tuple[str, ...] = ()
    method, resampling = "bootstrap", "systematic"
    can_correlate = False
    is_python = True  # and so free to read anything, unlike a compiled filter

    @property
    def is_exact(self) -> bool:
        return self.method == "exact"

    @property
    def sorts_exactly(self) -> bool:
        """Whether the state is one number, which is when correlation cancels the most noise."""
        return False

    @abstractmethod
    def estimator(self, particles: int, copies: int = 1) -> Estimator:
        """A new estimator. `copies` is how many will exist at once, for the memory limit."""

    @abstractmethod
    def workers(self, workers: int | None) -> int:
        """The number of threads, checked."""

    @abstractmethod
    def identity(self) -> dict[str, str]:
        """Digests that tell whether two runs had the same model and the same data."""

    def correlated(self, particles: int, correlation: float, copies: int = 1) -> CorrelatedFilter:
        """A new estimator that keeps its normals, if `can_correlate`."""
        raise ValueError(NO_CORRELATION)

    def values(self, theta: Mapping[str, float]) -> Floats:
        """The entries of `theta`, checked and in order."""
        return check_theta(theta, self.priors or dict.fromkeys(self.names), self.may_be_zero)

    def particles(self, particles: object) -> int:
        """The number of particles, checked. The exact method has none."""
        if self.is_exact:
            return 0
        if particles is None:
            raise TypeError("particles is required; pmlib.tune finds a good number")
        return whole_number("particles", particles, high=MAX_PARTICLES)

    def replicate(
        self, values: Floats, particles: int, keys: Sequence[int], workers: int
    ) -> Floats:
        """One estimate for each key."""
        copies = np.broadcast_to(values, (len(keys), len(values)))
        return Batch(partial(self.estimator, particles), copies, keys).fill(workers)

    def estimates(
        self, values: Floats, particles: int, keys: Sequence[int], workers: int
    ) -> Floats:
        """As `replicate`, with the warnings that a user should have."""
        estimates = self.replicate(values, particles, keys, workers)
        if failed := len(keys) - np.count_nonzero(estimates < math.inf):
            warn(
                f"{failed} of {len(keys)} estimates are NaN: at this theta the function gives NaN "
                "or overflows"
            )
        return estimates

    def probe(self, values: Floats) -> Floats:
        """What a user's model computes at fixed inputs. It has what a digest may not see."""
        return np.empty(0)


class ModelLikelihood(Likelihood):
    def __init__(
        self,
        model: Model,
        y: object,
        method: str = "bootstrap",
        resampling: str = "systematic",
        covariates: Table | None = None,
    ) -> None:
        """`covariates` are a forecast's, in place of the model's own."""
        self.model, self.data = blueprint(model, method), as_observations(y)
        self.y, self.times = self.data.values, self.data.times
        if given := covariates or self.model.covariates:
            self.model = self.model._replace(covariates=matched(given, self.data))
        self.model.covariates_for(len(self.y))
        model.check_data(self.y)
        for text in data_warnings(self.model, self.data, None if covariates else given):
            warn(text)
        self.names, self.priors = list(model.priors), model.priors
        self.method, self.resampling, self.may_be_zero = method, resampling, self.model.may_be_zero
        self.is_python = self.is_exact
        self.can_correlate = not self.is_exact and resampling == "systematic"

    @property
    def sorts_exactly(self) -> bool:
        return self.can_correlate and self.filter(1).cloud.entries == 1

    def filter(self, particles: int, copies: int = 1) -> ParticleFilter:
        return ParticleFilter(self.model, self.data, particles, self.resampling, copies)

    def estimator(self, particles: int, copies: int = 1) -> Estimator:
        if exact := self.model.exact:
            return lambda values, key: exact(self.model.theta(values), self.y)
        return self.filter(particles, copies).estimator()

    def replicate(
        self, values: Floats, particles: int, keys: Sequence[int], workers: int
    ) -> Floats:
        if self.is_exact:
            return super().replicate(values, particles, keys, workers)
        return self._replicate(values, particles, keys, workers)[0]

    def estimates(
        self, values: Floats, particles: int, keys: Sequence[int], workers: int
    ) -> Floats:
        if self.is_exact:
            return super().estimates(values, particles, keys, workers)
        estimates, outcomes = self._replicate(values, particles, keys, workers)
        if any(outcome.lost for outcome in outcomes):
            warn(*self.filter(particles).nan_warnings(outcomes))
        elif estimates.max() == -math.inf:
            furthest = max(outcomes, key=lambda outcome: outcome.end)
            if cause := self.filter(particles).cause(furthest, furthest.end, mistakes_only=True):
                warn(f"the likelihood is zero. {cause}")
        return estimates

    def _replicate(
        self, values: Floats, particles: int, keys: Sequence[int], workers: int
    ) -> tuple[Floats, list[Outcome]]:
        """The estimates, and the outcomes of the first runs."""
        if len(keys) == 1 and particles * len(self.y) * self.model.substeps <= SMALL_RUN:
            outcome = self._run_once(values, particles, keys[0])
            return np.array([outcome.estimate]), [outcome]
        estimates, workers = np.empty(len(keys)), min(workers, len(keys))
        outcomes: dict[int, Outcome] = {}

        def set_up(_: threading.Event) -> Callable[[int], None]:
            run = self.filter(particles, workers).runner()

            def replicate(k: int) -> None:
                estimates[k] = (outcome := run(values, keys[k])).estimate
                if k < MOST_OUTCOMES:
                    outcomes[k] = outcome

            return replicate

        share_out(range(len(keys)), set_up, workers)
        return estimates, [outcomes[k] for k in range(len(outcomes))]

    def _run_once(self, values: Floats, particles: int, key: int) -> Outcome:
        """People ask for one estimate at a time in loops, so each thread keeps its last filter."""
        model = self.model
        data = [(a.shape, a.tobytes()) for a in (self.y, model.covariates_for(len(self.y)))]
        settings = [*model.constants.values()], model.substeps, particles, self.resampling
        identity = model.code_key(), data, settings
        if getattr(_last, "identity", None) != identity:
            _last.filter = self.filter(particles)
            _last.run = _last.filter.runner()
        _last.filter.data, _last.identity = self.data, None  # a filter that raises is not kept
        outcome, _last.identity = _last.run(values, key), identity
        return outcome

    def correlated(self, particles: int, correlation: float, copies: int = 1) -> CorrelatedFilter:
        if not self.can_correlate:
            raise ValueError(NO_CORRELATION)
        count = estimators.stored_normals(self.model, len(self.y), particles)
        remedy = "use fewer particles, substeps or chains, or no correlation"
        fits_in_memory(copies * 16 * count, "the correlated sampler's stored normals", remedy)
        return CorrelatedFilter(self.filter(particles, copies), count, correlation)

    def workers(self, workers: int | None) -> int:
        return worker_count(workers)

    def identity(self) -> dict[str, str]:
        model = self.model
        covariates = model.covariates.values if model.covariates else None
        parts = model.fingerprint(), model.constants, model.substeps, covariates
        return {"model": digest(parts), "data": digest(self.y)}

    def probe(self, values: Floats) -> Floats:
        unneeded = self.is_exact or self.model.is_built_in()
        return np.empty(0) if unneeded else probe(self.model, self.y, values)


class FunctionLikelihood(Likelihood):
    def __init__(self, function: UsersEstimator, y: object, names: Sequence[str]) -> None:
        wanted = "model must be a pmlib.Model, or a function (theta, y, particles, rng)"
        if isinstance(function, type):
            raise TypeError(f"{wanted}, not a class: did you mean {function.__name__}()?")
        try:
            inspect.signature(function).bind("theta", "y", "particles", "rng")
        except TypeError:
            raise TypeError(f"{wanted}, not {function!r}") from None
        self.function, self.y, self.names = function, y, list(names)

    def estimator(self, particles: int, copies: int = 1) -> Estimator:
        return estimators.function_estimator(self.function, self.names, self.y, particles)

    def workers(self, workers: int | None) -> int:
        """A user's function may not be safe in threads, so it gets one unless they ask for more."""
        return worker_count(1 if workers is None else workers)

    def identity(self) -> dict[str, str]:
        return {"model": digest(self.function, variables=False), "data": digest(self.y)}


def make_likelihood(
    model: Model | UsersEstimator,
    y: object,
    method: str = "bootstrap",
    resampling: str = "systematic",
    names: Sequence[str] = (),
) -> Likelihood:
    """`names` are the parameters of a function; a model knows its own."""
    one_of("resampling", resampling, SCHEMES)
    if isinstance(model, Model):
        return ModelLikelihood(model, y, method, resampling)
    likelihood = FunctionLikelihood(model, y, names)
    if method != "bootstrap" or resampling != "systematic":
        raise ValueError("method and resampling apply to a pmlib.Model, not to a function")
    return likelihood


def filter_likelihood(
    model: Model, y: object, method: str, covariates: Table | None = None
) -> ModelLikelihood:
    """For whatever looks inside the filter."""
    if not isinstance(model, Model) or method == "exact":
        raise ValueError("this needs a pmlib.Model, and a method that is a particle filter")
    return ModelLikelihood(model, y, method, covariates=covariates)


def log_likelihood(
    model: Model | UsersEstimator,
    theta: Mapping[str, float],
    y: object,
    *,
    particles: int | None = None,
    replicates: int = 1,
    method: str = "bootstrap",
    resampling: str = "systematic",
    workers: int | None = None,
    seed: int = 0,
) -> np.ndarray:
    """Independent estimates of log p(y | θ), whose exponentials are unbiased.

    Parameters
    ----------
    model
        A `Model`, or your own estimator: a function `(theta, y, particles, rng)` that returns
        the log of an unbiased estimate, using the NumPy generator `rng`.
    theta
        The parameter values, by name.
    y
        The observations, of shape (T,) or (T, entries), with NaN where missing. A pandas
        object with dates must run oldest first.
    particles
        The number of particles N. `method="exact"` ignores it.
    replicates
        How many estimates to make.
    method
        One of `model.methods`.
    resampling
        "systematic", "stratified" or "multinomial".
    workers
        Threads to use: by default all cores, or one for a function. It never changes the result.
    seed
        The same seed gives the same estimates.

    Returns
    -------
    numpy.ndarray
        Shape (replicates,). An estimate is -inf if at some step every particle had zero weight.
        A particle whose state or weight is NaN has weight zero, and a warning gives the cause.
    """
    likelihood = make_likelihood(model, y, method, resampling, list(as_mapping("theta", theta)))
    values, particles = likelihood.values(theta), likelihood.particles(particles)
    keys = seed_keys(seed, whole_number("replicates", replicates, high=MAX_REPLICATES))
    return likelihood.estimates(values, particles, keys, likelihood.workers(workers))
