"""What a run's draws say about each parameter, and whether they can be trusted."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from pmlib.inference.results.diagnostics import (
    SHORTEST,
    bulk_size,
    mean_size,
    r_hat,
    separate_parts,
    short_chains_size,
    stan_size,
    stuck_for,
    tail_size,
)
from pmlib.support.arrays import Floats

if TYPE_CHECKING:
    import pandas as pd

MAX_R_HAT, MIN_EFFECTIVE_SIZE = 1.01, 400  # the usual rules, as in Stan and ArviZ
LEVEL = 0.9
DIGITS = {"mcse": ".2g", "bulk": ".0f", "tail": ".0f", "r_hat": ".3f"}


def describe(chains: Floats, groups: int = 0, level: float = LEVEL) -> dict[str, float]:
    judged = chains.shape[1] >= SHORTEST
    for_mean, for_ranks = (short_chains_size,) * 2 if groups else (mean_size, stan_size)
    size = for_mean(chains) if judged else 0.0
    points = (1 - level) / 2, 0.5, (1 + level) / 2
    return {
        "mean": chains.mean(),
        "mcse": chains.std() / math.sqrt(size) if size else math.inf,
        "sd": chains.std(),
        **{f"{100 * point:.10g}%": np.quantile(chains, round(point, 12)) for point in points},
        "ess": size,
        "r_hat": r_hat(chains, groups) if judged else math.inf,
        "ess_bulk": bulk_size(chains, for_ranks) if judged else 0.0,
        "ess_tail": tail_size(chains, for_ranks) if judged else 0.0,
    }


def as_table(rows: Mapping[str, Mapping[str, float]]) -> "pd.DataFrame":
    import pandas as pd  # slow to import, and the filters do not need it

    return pd.DataFrame.from_dict(rows, orient="index")


def as_text(rows: Mapping[str, Mapping[str, float]]) -> str:
    table = as_table(rows).rename(columns={"ess_bulk": "bulk", "ess_tail": "tail"})
    table = table[["mean", "mcse", "sd", "5%", "50%", "95%", "bulk", "tail", "r_hat"]]
    formats = [f"{{:{DIGITS.get(name, '.3g')}}}".format for name in table.columns]
    return str(table.to_string(formatters=formats, col_space=7))


class Summary:
    """`draws` has an array (chains, iterations) for each parameter. `groups` is as for R-hat."""

    def __init__(self, draws: Mapping[str, Floats], groups: int = 0) -> None:
        self._draws, self._groups = draws, groups
        self.rows = {name: describe(chains, groups) for name, chains in draws.items()}
        self.r_hat = max(row["r_hat"] for row in self.rows.values())
        self.bulk = min(row["ess_bulk"] for row in self.rows.values())
        self.tail = min(row["ess_tail"] for row in self.rows.values())
        enough = min(self.bulk, self.tail) >= MIN_EFFECTIVE_SIZE
        self.converged = bool(enough and self.r_hat < MAX_R_HAT)

    def verdict(self) -> str:
        return (
            f"The chains have {'' if self.converged else 'NOT '}converged.\nThe largest "
            f"{'nested ' * bool(self._groups)}R-hat is {self.r_hat:.3f} (aim: under {MAX_R_HAT}), "
            f"and the smallest effective\nsizes are {self.bulk:.0f} in the bulk and "
            f"{self.tail:.0f} in the tails (aim: {MIN_EFFECTIVE_SIZE} or more)."
        )

    def notes(self, noisy: bool) -> list[str]:
        """What else a reader of the table must know."""
        notes = []
        if noisy and not self.converged and (held := stuck_for([*self._draws.values()][0])):
            notes.append(
                f"one chain did not move for {held:,} draws, probably on a rare, large "
                "overestimate of the likelihood. More particles make that rarer"
            )
        for name, chains in self._draws.items():
            if parts := separate_parts(chains):
                places = [f"{np.median(x):.3g} ({x.size / chains.size:.0%})" for x in parts]
                notes.append(
                    f"the posterior has separate parts, with {name} near {' and '.join(places)}, "
                    "so its mean may lie where there is no mass: see plots.marginals"
                )
        return notes
