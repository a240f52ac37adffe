"""The hidden states: their filtered moments, sampled paths, and forecasts."""

import math
import threading
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pmlib.filters.compiled import compiled_model
from pmlib.filters.estimators import Outcome
from pmlib.filters.health import COLLAPSED, collapse_warnings
from pmlib.filters.likelihood import ModelLikelihood, filter_likelihood
from pmlib.filters.particle import History
from pmlib.models.data import Table, as_covariates, is_by_position
from pmlib.models.functions import shaped
from pmlib.models.inputs import warn
from pmlib.models.model import MAX_LENGTH, Model, blueprint
from pmlib.models.posterior_draws import MAX_PATHS, Draws, Fit, spread_over
from pmlib.models.simulation import Forecast, Start
from pmlib.support.arrays import Floats
from pmlib.support.checks import fits_in_memory, whole_number
from pmlib.support.parallel import share_out
from pmlib.support.seeds import draw_keys, generator

PARTICLES = 1000


class FilteredStates(NamedTuple):
    """The mean and standard deviation of each state given the data so far: (T, entries) each."""

    mean: np.ndarray
    sd: np.ndarray


class _Recorder:
    """A filter that keeps every resampled particle and its parent."""

    def __init__(
        self, likelihood: ModelLikelihood, particles: int, accumulators: bool, copies: int = 1
    ) -> None:
        self._likelihood, self.filter = likelihood, likelihood.filter(particles)
        method, entries = likelihood.model.method, self.filter.cloud.entries
        self.rows = entries + (method.accumulators if accumulators else 0)
        # A filter that weighs first records a move before its NaNs, in any row, are found.
        recorded = entries + method.accumulators if method.weigh_first else self.rows
        shape = len(likelihood.y), particles, recorded
        size = copies * shape[0] * particles * (8 * shape[2] + 4)
        fits_in_memory(size, "the particles' history", "use fewer particles")
        history = History.empty(*shape)
        self._states = history.states.reshape(shape)
        self._parents, self._sizes = history.parents.reshape(shape[:2]), history.sizes
        self._run = self.filter.runner(history)
        self.collapses = np.zeros(shape[0])  # how many runs collapsed at each time

    def run(self, values: Floats, key: int) -> Outcome:
        self._sizes[:] = math.inf
        outcome = self._run(values, key)
        if not math.isfinite(outcome.estimate):
            cause = self.filter.cause(outcome, outcome.end)
            raise ValueError(
                f"every particle has weight zero at {self._likelihood.data.name(outcome.end)}: "
                f"check theta, or add particles{cause and f'. {cause}'}"
            )
        self.collapses += self._sizes < COLLAPSED
        return outcome

    def cloud(self, t: int) -> Floats:
        return self._states[t, self._alive(t), : self.rows]

    def ancestry(self, particle: int, key: int) -> Floats:
        """The path that ends in this particle, or in a random other if this one is NaN."""
        if not (alive := self._alive(-1))[particle]:
            particle = generator(key).choice(np.flatnonzero(alive))
        line = np.empty(len(self._states), int)
        for t in reversed(range(len(line))):
            line[t], particle = particle, self._parents[t, particle]
        return self._states[np.arange(len(line)), line, : self.rows]

    def warn(self, outcomes: list[Outcome], collapses: Floats) -> None:
        particles, shares = self.filter.cloud.particles, collapses / len(outcomes)
        for text in self.filter.nan_warnings(outcomes):
            warn(text)
        for text in collapse_warnings(self._likelihood, particles, shares):
            warn(text)

    def _alive(self, t: int) -> np.ndarray:
        return ~np.isnan(self._states[t]).any(axis=1)


def filter_states(
    model: Model,
    theta: Mapping[str, float],
    y: ArrayLike,
    *,
    particles: int = 2000,
    accumulators: bool = False,
    method: str = "bootstrap",
    seed: int = 0,
) -> FilteredStates:
    """The state at each time given the observations up to then, from one filter run.

    Returns `mean` and `sd`, each of shape (T, entries). With `accumulators`, the method's
    running totals follow the state's entries. The other arguments are as in `log_likelihood`.
    """
    likelihood = filter_likelihood(model, y, method)
    values, (key,) = likelihood.values(theta), draw_keys(generator(seed), 1)
    recorder = _Recorder(likelihood, likelihood.particles(particles), accumulators)
    outcome = recorder.run(values, key)
    clouds = map(recorder.cloud, range(len(likelihood.y)))
    mean, sd = map(np.array, zip(*((x.mean(axis=0), x.std(axis=0)) for x in clouds), strict=True))
    recorder.warn([outcome], recorder.collapses)
    return FilteredStates(mean, sd)


def sample_paths(
    model: Model,
    theta: Draws,
    y: ArrayLike,
    *,
    particles: int | None = None,
    paths: int = 100,
    accumulators: bool = False,
    method: str | None = None,
    return_theta: bool = False,
    workers: int | None = None,
    seed: int = 0,
) -> Any:
    """Paths of the state given all the observations: an array of shape (paths, T, entries).

    Each path is traced back through a filter run of its own, so paths are independent, with a
    bias that falls as 1/particles.

    `theta` may be a `Run`, or have arrays of draws as entries. The paths then use draws spread
    evenly over these, and so include the uncertainty about θ. The default is the bootstrap filter
    with 1000 particles, but a `Run` brings its own `method`, its fixed values, and its N if that
    is larger. With `return_theta` the result is a pair, whose second part has an array for each
    parameter, with each path's value. The other arguments are as in `filter_states`.
    """
    method, particles = _filter_of(theta, method, particles)
    likelihood = filter_likelihood(model, y, method)
    points = _points(likelihood, theta, paths)
    result = _trace(likelihood, points, particles, accumulators, workers, generator(seed))
    return (result, likelihood.model.by_name(points)) if return_theta else result


def forecast(
    model: Model,
    theta: Draws,
    y: ArrayLike,
    steps: int,
    *,
    covariates: ArrayLike | None = None,
    particles: int | None = None,
    paths: int = 400,
    method: str | None = None,
    return_theta: bool = False,
    workers: int | None = None,
    seed: int = 0,
) -> Any:
    """Simulate `steps` times beyond the data, from the ends of sampled paths.

    Returns `y`, of shape (paths, steps) or (paths, steps, entries), and `states`, of shape
    (paths, steps, entries), with the accumulators last. The model needs `observe`.

    `covariates` takes the place of the model's own, with rows for the times of `y` and then for
    the `steps`. Without it the model's own must reach that far, and there is a warning unless
    dates tell which of their rows belong to this `y`. The other arguments are as in
    `sample_paths`: give a `Run` as `theta` to include the uncertainty about it.
    """
    method, particles = _filter_of(theta, method, particles)
    steps = whole_number("steps", steps, high=MAX_LENGTH)
    own = blueprint(model).covariates if isinstance(model, Model) else None
    given = None if covariates is None else _in_place_of(own, covariates, model.substeps)
    likelihood, rng = filter_likelihood(model, y, method, given), generator(seed)
    plain, known = blueprint(model), len(likelihood.y)
    simulator = plain._replace(covariates=likelihood.model.covariates).simulator(known + steps)
    if own and not given and is_by_position(own, likelihood.data):
        warn(
            f"the forecast uses the first {known + steps} rows of the model's covariates, which "
            "are wrong for any but the first series of a panel: pass this series' own as "
            "covariates="
        )
    points = _points(likelihood, theta, paths)
    like = compiled_model(likelihood.model, likelihood.y).like
    width = likelihood.y[0].size + like.entries + simulator.accumulators
    fits_in_memory(16 * len(points) * steps * width, "the forecasts", "ask for fewer")
    ends = _trace(likelihood, points, particles, False, workers, rng)[:, -1]
    states = (shaped(end, like.start) for end in ends)
    starts = [Start(plain.theta(at), known, x) for at, x in zip(points, states, strict=True)]
    futures, sources = simulator.many(starts, rng)
    result = Forecast(*futures)
    result.known = known
    return (result, plain.by_name(points[sources])) if return_theta else result


def _filter_of(theta: Draws, method: str | None, particles: int | None) -> tuple[str, int]:
    """The method and the number of particles, with the defaults filled in."""
    run = theta if isinstance(theta, Fit) and theta.method != "exact" else None
    if method is None:
        method = run.method if run else "bootstrap"
    if particles is None:
        particles = max(PARTICLES, run.particles if run else 0)
    return method, particles


def _in_place_of(own: Table | None, covariates: ArrayLike, substeps: int) -> Table:
    given = as_covariates(covariates, substeps)
    if own is None:
        raise ValueError("covariates is given, but the model has none")
    if given.values.shape[1:] != own.values.shape[1:]:
        raise ValueError(
            f"covariates has the shape {given.values.shape}, but its rows must be like those of "
            f"the model's own, of shape {own.values.shape}"
        )
    return given


def _points(likelihood: ModelLikelihood, theta: Draws, paths: int) -> Floats:
    """A row of parameter values for each path."""
    paths = whole_number("paths", paths, high=MAX_PATHS)
    fits_in_memory(8 * paths * len(likelihood.y), "the paths", "ask for fewer")
    return np.array([likelihood.values(one) for one in spread_over(theta, paths)])


def _trace(
    likelihood: ModelLikelihood,
    points: Floats,
    particles: int,
    accumulators: bool,
    workers: int | None,
    rng: np.random.Generator,
) -> Floats:
    """A path for each row of `points`."""
    particles, paths = likelihood.particles(particles), len(points)
    workers = min(likelihood.workers(workers), paths)
    rows = _Recorder(likelihood, particles, accumulators, workers).rows
    fits_in_memory(8 * paths * len(likelihood.y) * rows, "the paths", "ask for fewer")
    result = np.empty((paths, len(likelihood.y), rows))
    keys, ends = draw_keys(rng, paths), rng.integers(particles, size=paths)
    recorders: list[_Recorder] = []
    outcomes: dict[int, Outcome] = {}

    def set_up(_: threading.Event) -> Callable[[int], None]:
        recorders.append(recorder := _Recorder(likelihood, particles, accumulators))

        def trace(path: int) -> None:
            outcomes[path] = recorder.run(points[path], keys[path])
            result[path] = recorder.ancestry(ends[path], keys[path])

        return trace

    share_out(range(paths), set_up, workers)
    collapses = np.sum([recorder.collapses for recorder in recorders], axis=0)
    recorders[0].warn([outcomes[path] for path in range(paths)], collapses)
    return result
