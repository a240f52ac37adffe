"""Observations and covariates as arrays. Their dates are respected or refused, never dropped."""

import sys
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from pmlib.models.dates import series_of, times_of
from pmlib.models.inputs import warn
from pmlib.support.arrays import Floats

if TYPE_CHECKING:
    import pandas as pd

MAX_COLUMNS = 64
REMEDY = "give both the same index, or pass .to_numpy() to match them by position"


class Table(NamedTuple):
    """Numbers of shape (T,) or (T, columns), or for covariates (T, substeps, columns)."""

    values: Floats
    times: "pd.Index | None" = None
    pandas_index: "pd.Index | None" = None

    @property
    def labels(self) -> "pd.Index | None":
        """The index, unless it has mere row numbers."""
        index = self.pandas_index
        return None if index is None or (self.times is None and index.dtype.kind in "iu") else index

    def rows(self, chosen: slice | np.ndarray) -> "Table":
        return Table(self.values[chosen], *(k if k is None else k[chosen] for k in self[1:]))

    def name(self, t: int) -> str:
        """What a message calls an observation."""
        shown = f" = {self.values[t]:g}" if self.values.ndim == 1 else ""
        return f"y[{t}]{shown}" + ("" if self.times is None else f" ({self.times.astype(str)[t]})")


def as_observations(y: object) -> Table:
    table = _as_table("y", y)
    advice = "observations must be finite, or NaN where missing"
    _refuse("y", table.values, np.isinf(table.values), advice)
    return table


def as_covariates(covariates: object, substeps: int) -> Table:
    table = _as_table("covariates", covariates, by_substep=True)
    _refuse("covariates", table.values, ~np.isfinite(table.values), "covariates must be finite")
    if table.values.ndim == 3 and table.values.shape[1] != substeps:
        raise ValueError(
            f"covariates by substep must have the shape (T, {substeps}, columns), as "
            f"substeps={substeps}, not {table.values.shape}"
        )
    return table


def matched(covariates: Table, y: Table) -> Table:
    """The covariates, from the row of the first observation on, as the two indexes match them."""
    if (keys := _keys(covariates, y)) is None:
        _warn_of_other_row_numbers(covariates, y)
        return covariates
    theirs, wanted = keys
    if theirs[: len(wanted)].equals(wanted):
        rows = np.arange(len(wanted))
    elif not theirs.is_unique:
        raise ValueError(f"covariates has several rows for one time, unlike y: {REMEDY}")
    elif theirs.nlevels != wanted.nlevels:
        raise ValueError(f"the indexes of y and covariates have different levels: {REMEDY}")
    elif ((rows := theirs.get_indexer(wanted)) < 0).any():
        raise ValueError(f"covariates has no row for {wanted[np.argmin(rows)]}: {REMEDY}")
    if not (np.diff(rows) == 1).all():
        return covariates.rows(rows)
    # The later rows can serve a forecast, as far as they belong to the same series of a panel.
    series = series_of(theirs) if theirs.nlevels > 1 else []
    others = (k for k in range(rows[-1], len(series)) if series[k] != series[rows[-1]])
    return covariates.rows(slice(rows[0], next(others, None)))


def is_by_position(covariates: Table, y: Table) -> bool:
    """Whether nothing but their order tells which rows go together."""
    return _keys(covariates, y) is None


def _keys(covariates: Table, y: Table) -> "tuple[pd.Index, pd.Index] | None":
    theirs, wanted = covariates.labels, y.labels
    if theirs is None or wanted is None:
        return None
    if covariates.times is not None and y.times is not None:
        return covariates.times, y.times
    # Labels that we cannot read may still be times, or tell which series of a panel a row is from.
    may_be_times = all(any(map(str.isdigit, str(labels[0]))) for labels in (theirs, wanted))
    return (theirs, wanted) if may_be_times or wanted[0] in theirs else None


def _warn_of_other_row_numbers(covariates: Table, y: Table) -> None:
    """Years in an index with no name look like row numbers, and so does a slice of a table."""
    theirs, wanted = covariates.pandas_index, y.pandas_index
    if theirs is None or wanted is None or not theirs.dtype.kind == wanted.dtype.kind == "i":
        return
    shifted = not theirs[: len(wanted)].equals(wanted) and wanted.isin(theirs).all()
    if shifted and wanted.is_monotonic_increasing:
        warn(
            "y and covariates are matched by position, though their indexes hold different "
            'numbers. If those are times, say so with .rename_axis("t") on both; if not, pass '
            ".to_numpy()"
        )


def _as_table(name: str, values: object, by_substep: bool = False) -> Table:
    """A fresh float64 array, in which masked entries become NaN."""
    if type(values) is np.ndarray and values.dtype == float and values.ndim == 1 and len(values):
        return Table(values.copy())
    times = index = None
    if hasattr(values, "to_pandas") and hasattr(values, "coords"):  # xarray
        values = values.to_pandas()
    if pandas := sys.modules.get("pandas"):  # which is slow to import, and then not in use
        if isinstance(values, pandas.DataFrame):
            _check_columns(name, values)
        if isinstance(values, pandas.Series | pandas.DataFrame):
            times, index = times_of(name, values.index), values.index
    try:
        if kind := _not_real(values, "cmMSU"):
            raise TypeError(f"its type is {kind}")
        if hasattr(values, "to_numpy") and hasattr(values, "isna"):  # pandas, with its own NA
            values = values.to_numpy(dtype=float, na_value=np.nan)
        if np.ma.isMaskedArray(values) or not isinstance(values, np.ndarray):
            values = np.ma.filled(np.ma.asarray(values, dtype=float), np.nan)
        table = np.array(values, dtype=float, order="C")
    except (TypeError, ValueError) as error:
        raise TypeError(f"{name} must be an array of real numbers: {error}") from None
    if not 1 <= table.ndim <= 2 + by_substep or table.size == 0:
        raise ValueError(f"{name} must have a number or a row per time, not shape {table.shape}")
    if table.ndim > 1 and table.shape[-1] > MAX_COLUMNS:
        raise ValueError(
            f"{name} has shape {table.shape}, but at most {MAX_COLUMNS} columns fit; time goes on "
            "the first axis"
        )
    return Table(table.ravel() if table.shape[1:] == (1,) else table, times, index)


def _not_real(values: object, kinds: str) -> str:
    """The type, if it is of one of these kinds. Only pandas' own tells of dates with a zone."""
    own = getattr(values, "dtype", None)
    own = getattr(getattr(own, "categories", None), "dtype", own)
    types = own, np.asarray(values).dtype
    return next((str(kind) for kind in types if getattr(kind, "kind", "O") in kinds), "")


def _check_columns(name: str, frame: "pd.DataFrame") -> None:
    for title, column in frame.items():
        try:
            if _not_real(column, "cmM"):
                raise TypeError
            column.to_numpy(dtype=float, na_value=np.nan)
        except (TypeError, ValueError):
            raise TypeError(
                f"the column {title!r} of {name} holds {column.dtype}, not real numbers: drop it, "
                f"or make it the index with .set_index({title!r})"
            ) from None


def _refuse(name: str, table: Floats, bad: np.ndarray, advice: str) -> None:
    if np.count_nonzero(bad):
        place = tuple(np.argwhere(bad)[0].tolist())
        raise ValueError(f"{name}{list(place)} is {table[place]}: {advice}")
