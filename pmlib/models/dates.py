"""The times that a pandas index tells, however they are written."""

import datetime
import re
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    import pandas as pd

TIME_NAMES = ("year", "quarter", "month", "week", "date", "day", "period", "time", "t")  # by size
OTHERWISE = "or pass .to_numpy() to keep this order"
MONTH = r"(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
OFFSET = r"\d:\d\d.*(Z|[+-]\d\d:?\d\d)$"
WEEKS_IN_A_YEAR = 365.25 / 7


def times_of(name: str, index: "pd.Index") -> "pd.Index | None":
    """The index as times, if it tells them. Mere row numbers may be in any order."""
    import pandas as pd

    if not isinstance(index, pd.MultiIndex):
        times = _as_times(index)
        return None if times is None else _in_order(name, times)
    clock = {k: t for k in range(index.nlevels) if (t := _level(index, k)) is not None}
    parts = {str(index.names[k]).lower(): times for k, times in clock.items()}
    if "year" in parts and len(parts) > 1 and all(t.dtype.kind in "iu" for t in parts.values()):
        together = pd.MultiIndex.from_arrays([parts[k] for k in TIME_NAMES if k in parts])
        if not together.is_unique:
            return None
        _in_order(name, together)
        return _from_calendar(parts)
    # Stacked series repeat their times, so only a level that does not can order the rows.
    return next((_in_order(name, times) for times in clock.values() if times.is_unique), None)


def series_of(index: "pd.Index") -> list[tuple]:
    """For each row of a panel, which series it belongs to: its labels other than the time."""
    others = [k for k in range(index.nlevels) if _level(index, k) is None]
    timed = len(others) < index.nlevels
    return list(zip(*map(index.get_level_values, others), strict=True)) if timed else []


def _level(index: "pd.Index", k: int) -> "pd.Index | None":
    return _as_times(index.get_level_values(k))


def _as_times(index: "pd.Index") -> "pd.Index | None":
    import pandas as pd

    if isinstance(index, pd.DatetimeIndex | pd.PeriodIndex | pd.TimedeltaIndex):
        return index
    first = index[0] if len(index) else None
    if isinstance(first, str):
        return _from_text(index, first.strip())
    if isinstance(first, datetime.date):
        return pd.to_datetime(index, utc=getattr(first, "tzinfo", None) is not None)
    whole = index.dtype.kind in "iu"
    if whole and first and first > 10**7 and (days := _from_text(index, str(first))) is not None:
        return days
    return index if index.dtype.kind in "iuf" and str(index.name).lower() in TIME_NAMES else None


def _from_text(index: "pd.Index", first: str) -> "pd.Index | None":
    import pandas as pd

    def read(text: "pd.Index", form: str) -> "pd.Index":
        # Offsets change with daylight saving, and pandas takes a mix of them only as UTC.
        return pd.to_datetime(
            text, format=form, errors="coerce", utc=bool(re.search(OFFSET, first))
        )

    text = index.astype(str).str.strip()
    if re.match(r"\d{4}-\d\d|\d{4}[/.]\d\d?[/.]\d|\d\d?[./-]\d\d?[./-]\d\d", first):
        return read(text, "ISO8601")  # NaT, and so refused, where day and month could be swapped
    if re.fullmatch(r"(1[5-9]|2[01])\d{6}", first):
        times = read(text, "%Y%m%d")
    elif re.fullmatch(r"\d{4}(/|-|M)\d\d?", first):
        times = read(text.str.replace(r"\D", "-", regex=True), "%Y-%m")
    elif re.fullmatch(r"\d{4}-?W\d\d", first):
        times = read(text.str.replace("-", "") + "1", "%GW%V%u")
    elif re.fullmatch(rf"\d\d?-{MONTH}-\d\d", first):
        times = read(text, "%d-%b-%y")
    elif re.search(MONTH, first) and re.search(r"\d{4}", first):
        times = read(text, "mixed")
    elif re.fullmatch(r"\d{4}\W?Q[1-4]|Q[1-4]\W?\d{4}", first):
        with suppress(ValueError):
            quarters = text.str.replace(r"\W", "", regex=True)
            return pd.PeriodIndex(quarters.str.replace(r"^(Q.)(.*)", r"\2\1", regex=True), freq="Q")
        return None
    else:
        return None
    return None if times.hasnans else times  # which were then names or numbers, after all


def _from_calendar(parts: "dict[str, pd.Index]") -> "pd.Index | None":
    """One index from whole numbers such as a year and a month."""
    import pandas as pd

    fields = {name: np.asarray(part, int) for name, part in parts.items()}
    if set(fields) == {"year", "week"}:  # in years, since not everyone counts weeks as ISO does
        return pd.Index(fields["year"] + (fields["week"] - 1) / WEEKS_IN_A_YEAR, name="year")
    with suppress(ValueError):
        if set(fields) == {"year", "month", "day"}:
            return pd.DatetimeIndex(pd.to_datetime(fields))
        if set(fields) in ({"year", "month"}, {"year", "quarter"}):
            return pd.PeriodIndex.from_fields(**fields, freq="M" if "month" in fields else "Q")
    return None


def _in_order(name: str, times: "pd.Index") -> "pd.Index":
    if times.nlevels == 1 and times.hasnans:
        raise ValueError(
            f"the index of {name} has dates that are missing, or not written as 2003-01-31: "
            f"convert it with pandas.to_datetime, {OTHERWISE}"
        )
    if not times.is_monotonic_increasing:
        order = "runs newest first" if times.is_monotonic_decreasing else "is not in time order"
        # Text sorts by the alphabet, so it must be converted first.
        remedy = "sort it with .sort_index(), after pandas.to_datetime if its dates are text"
        raise ValueError(f"{name} {order}: {remedy}, {OTHERWISE}")
    return times
