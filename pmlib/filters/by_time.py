"""What each observation adds to the log-likelihood, and to its noise."""

import math
import threading
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import logsumexp

from pmlib.filters.health import COLLAPSED
from pmlib.filters.likelihood import MAX_REPLICATES, Likelihood, ModelLikelihood, filter_likelihood
from pmlib.filters.particle import History
from pmlib.models.model import Model
from pmlib.support.arrays import Floats
from pmlib.support.checks import fits_in_memory, whole_number
from pmlib.support.parallel import share_out
from pmlib.support.seeds import seed_keys

if TYPE_CHECKING:
    import pandas as pd

HUGE_N = 2000  # from here on it is worth asking which observations are to blame
BLAME_RUNS, MOST_BLAMED = 100, 3


def noise_by_time(
    model: Model,
    theta: Mapping[str, float],
    y: ArrayLike,
    *,
    particles: int = 1000,
    replicates: int = 200,
    method: str = "bootstrap",
    workers: int | None = None,
    seed: int = 0,
) -> "pd.DataFrame":
    """Find which observations the filter struggles with. `plots.noise` draws the result.

    The arguments are as in `log_likelihood`.

    Returns
    -------
    pandas.DataFrame
        A row for each time, with the dates of `y` if it has any. `log_likelihood` is that of the
        observation given the earlier ones, and `effective_size` the mean number of particles that
        its weights are worth. `share` is the covariance of its term with the whole estimate, over
        σ², so the shares add up to 1. `failed` is the fraction of the runs that ended there, with
        an estimate of zero; `share` leaves those runs out.
    """
    import pandas as pd

    likelihood = filter_likelihood(model, y, method)
    keys = seed_keys(seed, whole_number("replicates", replicates, low=2, high=MAX_REPLICATES))
    points = [likelihood.values(theta)] * len(keys)
    totals, sizes = _runs(likelihood, points, likelihood.particles(particles), keys, workers)
    alive = np.isfinite(totals)
    with np.errstate(invalid="ignore", divide="ignore"):  # NaN after the last run has ended
        so_far = logsumexp(np.where(alive, totals, -math.inf), axis=0) - math.log(len(keys))
        columns = {
            "log_likelihood": np.diff(so_far, prepend=0),
            "effective_size": np.where(alive, sizes, 0).sum(axis=0) / alive.sum(axis=0),
            "share": _shares(totals),
            "failed": np.diff((~alive).sum(axis=0), prepend=0) / len(keys),
        }
    times = likelihood.times
    return pd.DataFrame(columns, pd.RangeIndex(len(so_far), name="t") if times is None else times)


def dead_end(likelihood: Likelihood, points: Sequence[Floats], particles: int) -> str:
    """Last sentences for an error message, if every run at these points ends early."""
    if not (isinstance(likelihood, ModelLikelihood) and points and particles):
        return ""
    plain, points = likelihood.filter(particles), points[:BLAME_RUNS]
    outcomes = list(map(plain.runner(), points, seed_keys(0, len(points))))
    if any(math.isfinite(outcome.estimate) for outcome in outcomes):
        return ""
    furthest = max(outcomes, key=lambda outcome: outcome.end)
    cause = plain.cause(furthest, furthest.end)
    end = likelihood.data.name(furthest.end)
    return f". The filter got no further than {end}{cause and f'. {cause}'}"


def blame(likelihood: Likelihood, values: Floats, workers: int) -> str:
    """A last sentence, if a few observations make most of the runs' failures, or of their noise."""
    if not isinstance(likelihood, ModelLikelihood):
        return ""
    keys = seed_keys(0, BLAME_RUNS)
    totals, sizes = _runs(likelihood, [values] * BLAME_RUNS, HUGE_N, keys, workers)
    length, ends = totals.shape[1], np.isfinite(totals).sum(axis=1)
    if ends.max() < length and (certain := dead_end(likelihood, [values], HUGE_N)):
        return certain
    if len(early := ends[ends < length]):
        shares, verb = np.bincount(early) / len(early), "failures come"
    else:
        shares, verb = _shares(totals), "noise comes"
    worst = [t for t in np.argsort(-shares)[:MOST_BLAMED] if shares[t] > 0.1]
    if shares[worst].sum() >= 0.5 and 2 * len(worst) <= length:
        return f". Most of the {verb} from " + " and ".join(map(likelihood.data.name, worst))
    # After a collapse the filter is lost for a while, which spreads the noise over later times.
    collapses = np.flatnonzero(np.median(sizes, axis=0) < COLLAPSED).tolist()
    return f". It collapses to one at {likelihood.data.name(collapses[0])}" if collapses else ""


def huge_n_warnings(
    likelihood: Likelihood, values: Floats, particles: float, workers: int
) -> list[str]:
    if particles < HUGE_N or not (blamed := blame(likelihood, values, workers)):
        return []
    return [
        f"the filter needs {HUGE_N:,} particles or more{blamed}: check the data, give "
        "log_density heavier tails, or write a guided filter. noise_by_time has the details"
    ]


def _runs(
    likelihood: ModelLikelihood,
    points: Sequence[Floats],
    particles: int,
    keys: Sequence[int],
    workers: int | None,
) -> tuple[Floats, Floats]:
    """For each run and time: the log-likelihood so far, and the effective size. NaN once over."""
    shape = len(keys), len(likelihood.y)
    fits_in_memory(48 * math.prod(shape), "the record of the runs", "use fewer replicates")
    totals, sizes = np.empty(shape), np.empty(shape)
    workers = min(likelihood.workers(workers), len(keys))

    def set_up(_: threading.Event) -> Callable[[int], None]:
        history = History.empty(shape[1], particles=0, rows=0)
        estimate = likelihood.filter(particles, workers).estimator(history=history)

        def run(k: int) -> None:
            history.totals[:], history.sizes[:] = math.nan, particles
            estimate(points[k], keys[k])
            totals[k], sizes[k] = history.totals, history.sizes

        return run

    share_out(range(len(keys)), set_up, workers)
    return totals, sizes


def _shares(totals: Floats) -> Floats:
    whole = totals[np.isfinite(totals[:, -1])]
    if len(whole) < 2 or np.ptp(whole[:, -1]) == 0:
        return np.full(totals.shape[1], math.nan)
    errors = whole - whole.mean(axis=0)
    return errors[:, -1] @ np.diff(errors, prepend=0) / (errors[:, -1] @ errors[:, -1])
