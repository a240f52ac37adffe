"""One look for every figure."""

from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib as mpl
from cycler import cycler

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
BLUE, ORANGE, GREEN, RED = "#0072B2", "#E69F00", "#009E73", "#D55E00"
PURPLE, SKY, GREY = "#CC79A7", "#56B4E9", "#555555"
PALETTE = (BLUE, ORANGE, GREEN, RED, PURPLE, SKY, GREY)


def use_style() -> None:
    """Set matplotlib's defaults: narrow figures with large type, which a phone can show."""
    mpl.rcParams.update(
        {
            "axes.grid": True,
            "axes.prop_cycle": cycler(color=PALETTE),
            "axes.spines.right": False,
            "axes.spines.top": False,
            "axes.titlesize": "medium",
            "errorbar.capsize": 2,
            "figure.constrained_layout.use": True,
            "figure.dpi": 130,
            "figure.facecolor": "white",  # opaque, so that it reads on a dark page too
            "figure.figsize": (5.8, 3.6),
            "font.size": 12,
            "grid.alpha": 0.25,
            "legend.columnspacing": 1.2,
            "legend.fontsize": 11.5,
            "legend.frameon": False,
            "legend.handlelength": 1.6,
            "legend.handletextpad": 0.5,
        }
    )


@contextmanager
def styled() -> Iterator[None]:
    """The style for one block, after which the user's own defaults are back."""
    with mpl.rc_context():
        use_style()
        yield
