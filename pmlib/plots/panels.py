"""What the plots share: a figure that a notebook can show, a grid of panels, and their labels."""

import io
import math
import textwrap

import matplotlib.figure
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis, XAxis
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.ticker import ScalarFormatter


class Figure(matplotlib.figure.Figure):
    """Jupyter learns to show Matplotlib's own figures only once pyplot has been used."""

    def _repr_png_(self) -> bytes:
        picture = io.BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()


def grid(count: int, columns: int, width: float, row_height: float) -> tuple[Figure, list[Axes]]:
    """A figure with `count` panels, filled row by row. The sizes are in inches."""
    rows = math.ceil(count / columns)
    figure = Figure(figsize=(width, 0.6 + row_height * rows))
    cells = figure.add_gridspec(rows, columns)
    return figure, [figure.add_subplot(cells[k]) for k in range(count)]


def time_panels(count: int, xlabel: str) -> tuple[Figure, list[Axes]]:
    """Wide panels for series, with the time axis labelled at the foot of each column."""
    columns = 1 if count <= 3 else 2
    figure, panels = grid(count, columns, 5.8 if columns == 1 else 7, 3 if count == 1 else 1.5)
    for panel in panels:
        panel.locator_params(axis="x", nbins=6 // columns)
    for panel in panels[-columns:]:
        panel.set_xlabel(xlabel)
    return figure, panels


def date_ticks(panel: Axes, times: np.ndarray) -> None:
    """Short labels on the time axis, if it holds dates."""
    if times.dtype.kind == "M":
        days = np.ptp(times) / np.timedelta64(1, "D")
        # Round dates would put the 31st right beside the 1st.
        locator = AutoDateLocator(minticks=3, maxticks=6, interval_multiples=not 3 < days < 100)
        formatter = ConciseDateFormatter(locator, show_offset=days < 366)  # or ticks name the year
        formatter.formats[2] = formatter.zero_formats[2] = "%d %b"  # where the ticks are days
        formatter.offset_formats[2] = "%Y"
        panel.xaxis.set_major_locator(locator)
        panel.xaxis.set_major_formatter(formatter)


def wrap(name: object, width: int) -> list[str]:
    """A name in at most five lines of `width` characters, broken after underscores if it can be."""
    text = str(name).replace("_", "_\f")  # textwrap breaks only at white space
    lines = textwrap.wrap(text, width, replace_whitespace=False, max_lines=5, placeholder="…")
    return [line.replace("\f", "") for line in lines]


def label(axis: Axis, name: object, width: int) -> None:
    """Name an axis whose limits are set, in lines of `width` characters. A `$` is not maths."""
    axis.set_label_text("\n".join(wrap(name, width)), parse_math=False)
    formatter = axis.get_major_formatter()
    if isinstance(axis, XAxis) and isinstance(formatter, ScalarFormatter):
        formatter.set_locs(axis.get_majorticklocs().tolist())
        if formatter.get_offset():  # a factor such as 1e9 takes the line below the ticks
            axis.labelpad += 14
