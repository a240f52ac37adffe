"""The plot of paths: of the hidden state, of a forecast, or of simulated data."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, cast

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from pmlib.models.data import Table, as_observations
from pmlib.models.simulation import Simulation
from pmlib.plots import panels
from pmlib.plots.style import BLUE, GREY, styled
from pmlib.support.checks import between, one_of

if TYPE_CHECKING:
    import pandas as pd

MAX_ENTRIES = 64  # more is most likely an array with its axes in another order


def states(
    paths: ArrayLike | Simulation,
    *,
    names: Iterable[str] | None = None,
    times: ArrayLike | None = None,
    data: ArrayLike | Mapping[str, ArrayLike] | None = None,
    level: float = 0.9,
    ax: Axes | Iterable[Axes] | None = None,
) -> Figure:
    """The median of the paths and a central band, with a panel for each entry.

    Parameters
    ----------
    paths
        Of shape (paths, T, entries) or (paths, T), as from `sample_paths` or `simulate`. Or the
        result of `forecast`, whose `y` is then shown after the data that it was made from.
    names
        A label for each entry.
    times
        T numbers or dates. The default is those of `data`, or else a count from 1.
    data
        Observations to show as points, with a column for each panel, or by the panel's name, as
        in `{"infected": y}`. With a forecast they may go on into its times.
    level
        The share of the paths that the band holds at each time.
    ax
        Axes to draw on, one for each entry, in place of a new figure.
    """
    known, simulated = getattr(paths, "known", 0), isinstance(paths, Simulation)
    values = _as_paths(paths.y if isinstance(paths, Simulation) else paths)
    (_, length, entries), level = values.shape, between("level", level, 0, 1)
    labels = _as_labels(names, entries, "y" if simulated else "state")
    observed = _by_panel(data, labels)
    first = next(iter(observed.values()), None)
    when = _as_times(_default_times(first, known, length) if times is None else times, length)
    with styled():
        figure, axes = _panels(ax, entries, "date" if when.dtype.kind == "M" else "time")
        for k, panel in enumerate(axes):
            band(panel, when, values[:, :, k], "median", level)
            if k in observed:
                at, seen = _data_times(observed[k], when, known), observed[k].values
                size = 6 if len(seen) <= 100 else 3
                panel.plot(at, seen, ".", color=GREY, markersize=size, label="data")
                panels.date_ticks(panel, np.concatenate([at, when]))
            panels.label(panel.yaxis, labels[k], 30 if entries == 1 else 14)
        # On the panel, so that a user who adds lines can replace it by calling legend again.
        handles = axes[next(iter(observed), 0)].get_legend_handles_labels()
        if entries > 3 and observed and ax is None:  # too wide for one of two columns
            figure.legend(*handles, loc="outside upper center", ncols=3)
        else:
            axes[0].legend(
                *handles, loc="lower right", bbox_to_anchor=(1, 1), ncols=3, columnspacing=1
            )
    return figure


def band(panel: Axes, times: np.ndarray, paths: np.ndarray, label: str, level: float = 0.9) -> None:
    """Draw the median and the central band of paths of shape (paths, T)."""
    low, median, high = np.quantile(paths, [(1 - level) / 2, 0.5, (1 + level) / 2], axis=0)
    panel.plot(times, median, color=BLUE, marker="o" if len(times) == 1 else "", label=label)
    name, width = f"{100 * level:g}% band", 6 if len(times) == 1 else 0  # one time has no area
    panel.fill_between(times, low, high, color=BLUE, alpha=0.25, linewidth=width, label=name)
    panels.date_ticks(panel, times)


def _panels(ax: object, entries: int, xlabel: str) -> tuple[Figure, list[Axes]]:
    if ax is None:
        return panels.time_panels(entries, xlabel)
    axes = np.ravel(np.array(ax, object)).tolist()
    if not all(isinstance(panel, Axes) for panel in axes):
        raise TypeError(f"ax must be Matplotlib axes, not {type(ax).__name__}")
    if len(axes) != entries:
        raise ValueError(f"ax must have axes for each entry: {entries}, not {len(axes)}")
    return cast(Figure, axes[0].figure), axes


def _by_panel(data: object, labels: list[str]) -> dict[int, Table]:
    if data is None:
        return {}
    if isinstance(data, Mapping):
        for name in data:
            one_of("each name in data", name, labels)
        tables = {labels.index(name): as_observations(series) for name, series in data.items()}
        if any(table.values.ndim > 1 for table in tables.values()):
            raise ValueError("each name in data must have one series")
        return tables
    table = as_observations(data)
    columns = table.values.reshape(len(table.values), -1).T
    if len(columns) != len(labels):
        raise ValueError(
            f"data must have a column for each of the {len(labels)} panels, or name its panel, "
            f"as in data={{{labels[0]!r}: y}}"
        )
    return {k: table._replace(values=column) for k, column in enumerate(columns)}


def _default_times(data: Table | None, known: int, length: int) -> np.ndarray:
    """Those of the data, carried on at their own pace where a forecast goes beyond them."""
    if data is not None and not known and len(data.values) != length:
        raise ValueError(f"data has {len(data.values)} times and paths {length}: give times=")
    if data is None or data.times is None or len(data.times) < min(2, known + length):
        return np.arange(known, known + length) + 1
    times, more = _drawable(data.times), known + length - len(data.times)
    if more > 0:
        times = np.concatenate([times, _carried_on(times, more)])
    return times[known : known + length]


def _carried_on(times: np.ndarray, more: int) -> np.ndarray:
    import pandas as pd

    pace, ahead = np.median(np.diff(times)), range(1, more + 1)
    if times.dtype.kind == "M":
        last, months = pd.Timestamp(times[-1]), pace / np.timedelta64(1, "D") / (365.25 / 12)
        if months > 0.5 and abs(months - round(months)) < 0.05:  # which differ in length
            to_end = pd.offsets.MonthEnd(0) if last.is_month_end else pd.Timedelta(0)
            later = [last + pd.DateOffset(months=round(months) * k) + to_end for k in ahead]
            return np.array(later, times.dtype)
    return times[-1] + pace * np.array(ahead)


def _data_times(data: Table, when: np.ndarray, known: int) -> np.ndarray:
    dated = when.dtype.kind == "M"
    if data.times is not None and ((own := _drawable(data.times)).dtype.kind == "M") == dated:
        return own
    if not dated and np.array_equal(when, np.arange(known, known + len(when)) + 1):
        return np.arange(len(data.values)) + 1
    if known or len(data.values) != len(when):
        raise ValueError("to be placed among these times, data needs an index of times like them")
    return when


def _drawable(times: "pd.Index") -> np.ndarray:
    """Numbers, or dates with no zone. Durations are in days."""
    times = times.to_timestamp() if hasattr(times, "to_timestamp") else times
    values = (times.tz_localize(None) if times.dtype.kind == "M" else times).to_numpy()
    return values / np.timedelta64(1, "D") if values.dtype.kind == "m" else values


def _as_paths(paths: ArrayLike) -> np.ndarray:
    if hasattr(paths, "sd"):  # as an array, the mean and sd would pass for two paths
        raise TypeError("paths must come from sample_paths, not from filter_states")
    try:
        values = np.asarray(paths)
    except ValueError:
        raise ValueError("paths must all have the same length") from None
    if values.dtype.kind not in "biuf":
        raise TypeError("paths must be an array of real numbers, as sample_paths returns")
    if values.ndim not in (2, 3) or values.size == 0:
        raise ValueError(
            f"paths must have shape (paths, T, entries) or (paths, T), not {values.shape}"
        )
    values = np.atleast_3d(values).astype(float, copy=False)
    if values.shape[2] > MAX_ENTRIES:
        raise ValueError(f"paths has shape {values.shape}, but at most {MAX_ENTRIES} entries fit")
    if not np.isfinite(values).all():
        raise ValueError("paths must hold only finite numbers")
    return values


def _as_labels(names: Iterable[str] | None, entries: int, default: str) -> list[str]:
    if names is None:
        return [default] if entries == 1 else [f"{default}[{k}]" for k in range(entries)]
    if isinstance(names, str) or not isinstance(names, Iterable):
        raise TypeError(f"names must be a list of labels, not {names!r}")
    labels = list(names)
    if len(labels) != entries:
        raise ValueError(f"names must have one label for each entry: {entries}, not {len(labels)}")
    return labels


def _as_times(times: ArrayLike, length: int) -> np.ndarray:
    when = np.asarray(times)
    if when.shape != (length,):
        raise ValueError(f"times must have shape ({length},), as paths has, not {when.shape}")
    if when.dtype.kind in "iuf":
        return when
    try:
        return when.astype("datetime64[us]")
    except (TypeError, ValueError):
        raise TypeError("times must hold numbers or dates") from None
