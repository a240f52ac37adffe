"""Signs that the data or the covariates are not laid out as the model will read them."""

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import numpy as np

from pmlib.models.data import Table, is_by_position
from pmlib.models.functions import taking_now
from pmlib.models.inputs import quantiles, recipe
from pmlib.models.model import Blueprint
from pmlib.support.arrays import Floats

if TYPE_CHECKING:
    import pandas as pd

LONGEST_HOLIDAY = 14  # days


def data_warnings(model: Blueprint, y: Table, covariates: Table | None) -> Iterator[str]:
    """`covariates` are the model's own as the user gave them, before any matching."""
    if y.values.ndim == 2 and not model.exact and (read := _few_entries_read(model, y.values)):
        yield (
            f"y has shape {y.values.shape}, which is {len(y.values)} times of "
            f"{y.values.shape[1]} numbers each, and log_density uses only {read} of those. Time "
            "goes on the first axis: did you mean y.T?"
        )
    if covariates and _seem_by_substep(covariates, y, model.substeps):
        yield (
            f"covariates has {len(covariates.values):,} rows for {len(y.values):,} observations, "
            f"and each observation takes one row for all its {model.substeps} substeps. For a row "
            f"each substep, give it the shape (T, {model.substeps}, columns), as in "
            f"{recipe('Covariates by substep')}. If not, drop the rows that are not used"
        )
    if not model.covariates and y.times is not None and len(gaps := _gaps(y.times)):
        yield (
            f"the times of y have {len(gaps)} gap{'s' * (len(gaps) > 1)}, the first between "
            f"{y.name(gaps[0])} and {y.name(gaps[0] + 1)}, but the model takes one step for each "
            f"row. Give each missing time a row of NaN, as in {recipe('Missing weeks')}, or pass "
            ".to_numpy() if the gaps do not matter"
        )


def _few_entries_read(model: Blueprint, y: Floats) -> int:
    """How many entries of a row `log_density` uses, if that is about the number of rows."""
    if len(y) >= y.shape[1]:
        return 0
    read: set[int] = set()

    class Row(tuple):
        def __getitem__(self, k: Any) -> Any:
            read.update(np.atleast_1d(np.arange(len(self))[k]).tolist())
            return super().__getitem__(k)

        def __iter__(self) -> Iterator[float]:
            return (self[k] for k in range(len(self)))

    with suppress(Exception), np.errstate(all="ignore"):
        theta = model.theta(np.array([quantiles(prior, 0.5) for prior in model.priors.values()]))
        x = taking_now(model.initial, "initial")(
            theta, (0.1,) * model.normals, model.now(y, 0, "initial")
        )
        if extra := model.method.accumulators:
            x = (*np.atleast_1d(x).tolist(), *(1.0,) * extra)
        now, weigh = model.now(y, 0, "log_density"), model.method.log_density
        try:
            taking_now(weigh, "log_density")(theta, x, Row(np.nan_to_num(y[0]).tolist()), now)
        except Exception:
            return 0  # it may have been about to read the rest
        return len(read) if len(read) <= len(y) else 0
    return 0


def _seem_by_substep(covariates: Table, y: Table, substeps: int) -> bool:
    if substeps == 1 or covariates.values.ndim == 3:
        return False
    if covariates.times is None or y.times is None:
        return is_by_position(covariates, y) and len(covariates.values) >= len(y.values) * substeps
    if len(y.values) < 2 or not covariates.times.is_unique:
        return False
    return bool((np.diff(covariates.times.get_indexer(y.times)) == substeps).all())


def _gaps(times: "pd.Index") -> np.ndarray:
    """The rows after which a time seems to be left out. A market's closed hours do not count."""
    times = times.to_timestamp() if hasattr(times, "to_timestamp") else times
    if dated := times.dtype.kind == "M":
        times = times.tz_localize(None)
    steps = np.diff(times.to_numpy())
    steps = steps / np.timedelta64(1, "D") if steps.dtype.kind == "m" else steps
    coded = times.dtype.kind in "iu" and 150_000 < times[0] < 220_000  # 202012, and then 202101
    if coded or not (steps > 0).any():
        return np.empty(0, int)
    usual = np.quantile(steps[steps > 0], 0.5, method="lower")
    gaps = steps > 1.5 * usual
    if dated and usual <= 1:
        overnight = np.diff(times.normalize().to_numpy()) > np.timedelta64(0)
        closes = times.day_of_week.nunique() < 7 if usual == 1 else times.hour.nunique() < 24
        gaps &= ~(closes & overnight & (steps <= LONGEST_HOLIDAY))
    return np.flatnonzero(gaps)
