"""What a run's draws say about each parameter, and whether they can be trusted."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from pmlib.inference.results.diagnostics import (
    SHORTEST,
    bulk_size,
    pooled_inefficiency,
    r_hat,
    split,
    stuck_for,
    tail_size,
)
from pmlib.support.arrays import Floats

if TYPE_CHECKING:
    import pandas as pd

MAX_R_HAT, MIN_EFFECTIVE_SIZE = 1.01, 400  # the usual rules, as in Stan and ArviZ
DIGITS = {"mcse": ".2g", "bulk": ".0f", "tail": ".0f", "r_hat": ".3f"}


def _describe(chains: Floats) -> dict[str, float]:
    judged = chains.shape[1] >= SHORTEST
    size = chains.size / pooled_inefficiency(split(chains)) if judged else 0.0
    return {
        "mean": chains.mean(),
        "mcse": chains.std() / math.sqrt(size) if size else math.inf,
        "sd": chains.std(),
        **dict(zip(("5%", "50%", "95%"), np.quantile(chains, [0.05, 0.5, 0.95]), strict=True)),
        "ess": size,
        "r_hat": r_hat(chains) if judged else math.inf,
        "ess_bulk": bulk_size(chains) if judged else 0.0,
        "ess_tail": tail_size(chains) if judged else 0.0,
    }


class Summary:
    """`draws` has an array (chains, iterations) for each parameter."""

    def __init__(self, draws: Mapping[str, Floats], noisy: bool) -> None:
        self.rows = {name: _describe(chains) for name, chains in draws.items()}
        self.r_hat = max(row["r_hat"] for row in self.rows.values())
        self.bulk = min(row["ess_bulk"] for row in self.rows.values())
        self.tail = min(row["ess_tail"] for row in self.rows.values())
        enough = min(self.bulk, self.tail) >= MIN_EFFECTIVE_SIZE
        self.converged = bool(enough and self.r_hat < MAX_R_HAT)
        self._chains, self._noisy = next(iter(draws.values())), noisy

    def table(self) -> "pd.DataFrame":
        import pandas as pd  # slow to import, and the filters do not need it

        return pd.DataFrame.from_dict(self.rows, orient="index")

    def text(self) -> str:
        table = self.table().rename(columns={"ess_bulk": "bulk", "ess_tail": "tail"})
        table = table[["mean", "mcse", "sd", "5%", "50%", "95%", "bulk", "tail", "r_hat"]]
        formats = [f"{{:{DIGITS.get(name, '.3g')}}}".format for name in table.columns]
        return str(table.to_string(formatters=formats, col_space=7))

    def verdict(self) -> str:
        return (
            f"The chains have {'' if self.converged else 'NOT '}converged.\nThe largest R-hat is "
            f"{self.r_hat:.3f} (aim: under {MAX_R_HAT}), and the smallest effective\n"
            f"sizes are {self.bulk:.0f} in the bulk and {self.tail:.0f} in the tails "
            f"(aim: {MIN_EFFECTIVE_SIZE} or more)."
            f"{'' if self.converged else self._stuck_note()}"
        )

    def _stuck_note(self) -> str:
        if not (self._noisy and (held := stuck_for(self._chains))):
            return ""
        return (
            f"\nOne chain did not move for {held:,} draws, probably on a rare, large\n"
            "overestimate of the likelihood. More particles make that rarer."
        )
