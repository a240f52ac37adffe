"""The result of a run: its draws, their summary, and saving and loading."""

import os
import warnings
from dataclasses import dataclass, fields
from functools import cached_property
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from pmlib.inference.results.diagnostics import RELIABLE_LENGTH
from pmlib.inference.results.summary import Summary
from pmlib.support.storage import read_arrays, write_arrays

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, repr=False, eq=False)
class Run:
    """What `sample` and `pmmh` return.

    Attributes
    ----------
    draws
        For each free parameter, an array (chains, iterations) on its natural scale.
    log_likelihood
        The estimate that the chain held at each draw, of the same shape.
    acceptance
        The share of proposals accepted after warm-up.
    sigma
        The standard deviation of a fresh log-likelihood estimate at the posterior median,
        from 60 replicates, so good to about 10%.
    failures
        How many proposals were rejected because the model gave NaN or overflowed.
    fixed, particles, method, correlation, warmup, seed
        The run's settings. Where N varies, `particles` is its rounded mean over the draws.
    choices
        What was chosen for you, and why, in a few lines.
    """

    draws: dict[str, np.ndarray]
    log_likelihood: np.ndarray
    acceptance: float
    sigma: float
    failures: int
    fixed: dict[str, float]
    particles: int
    method: str
    correlation: float
    warmup: int
    seed: int
    choices: str = ""

    @property
    def mean(self) -> dict[str, float]:
        """The posterior mean, with the fixed parameters, ready to be `tune`'s `theta`."""
        return {name: float(chains.mean()) for name, chains in self.draws.items()} | self.fixed

    @property
    def converged(self) -> bool:
        """Whether every R-hat is under 1.01 and each bulk and tail size is at least 400."""
        return self._summary.converged

    def summary(self) -> "pd.DataFrame":
        """A table with each parameter's mean, its Monte Carlo error (`mcse`), standard deviation,
        quantiles, effective sample size for the mean (`ess`), R-hat, and the effective sizes that
        ArviZ and Stan report (`ess_bulk`, `ess_tail`). It warns if the chains are too short.
        """
        table = self._summary.table()
        short = table.index[table["ess"] < RELIABLE_LENGTH * len(self.log_likelihood)]
        if len(short):
            warnings.warn(
                f"the chains are too short to trust the errors of {', '.join(short)}: each chain "
                f"should be worth at least {RELIABLE_LENGTH} independent draws",
                stacklevel=2,
            )
        return table

    def to_arviz(self) -> Any:
        """The run as ArviZ's own container. This needs the `arviz` extra.

        ArviZ keeps the names `chain` and `draw` for itself, so such a parameter gains a final `_`.
        """
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", FutureWarning)  # 0.23 announces its successor
                import arviz
        except ImportError:
            raise ImportError("to_arviz needs ArviZ: run pip install arviz") from None
        estimates = {"log_likelihood_estimate": self.log_likelihood}
        draws = dict(self.draws)
        for name in {"chain", "draw"} & set(draws):
            if f"{name}_" in draws:
                raise ValueError(f"ArviZ cannot hold both {name} and {name}_: rename a parameter")
            draws[f"{name}_"] = draws.pop(name)
        groups: Any = {"posterior": draws, "sample_stats": estimates}
        from_dict: Any = arviz.from_dict
        return from_dict(**groups) if arviz.__version__.startswith("0.") else from_dict(groups)

    def save(self, path: str | os.PathLike, *, overwrite: bool = False) -> None:
        """Write the run to an .npz file, which `Run.load` reads."""
        if Path(path).exists() and not overwrite:
            raise FileExistsError(f"{path} exists: choose another path, or pass overwrite=True")
        about = {field.name: getattr(self, field.name) for field in fields(self)[2:]}
        arrays = {"draws": np.stack([*self.draws.values()]), "log_likelihood": self.log_likelihood}
        write_arrays(Path(path), "run", {"names": list(self.draws), **about}, arrays, pack=True)

    @classmethod
    def load(cls, path: str | os.PathLike) -> "Run":
        """Read a run that `save` wrote."""
        about, arrays = read_arrays(Path(path), "run")
        draws = dict(zip(about["names"], arrays["draws"], strict=True))
        settings = {f.name: about[f.name] for f in fields(cls)[2:] if f.name in about}
        return cls(draws, arrays["log_likelihood"], **settings)

    @cached_property
    def _summary(self) -> Summary:
        return Summary(self.draws, noisy=bool(self.particles))

    def __repr__(self) -> str:
        chains, iterations = self.log_likelihood.shape
        noise = f"N = {self.particles}, sigma about {self.sigma:.1f}" if self.particles else "exact"
        noise += f", correlation {self.correlation:.4g}" if self.correlation else ""
        choices = self.choices and f"{self.choices}\n"
        return choices + (
            f"{chains} chains of {iterations:,} draws, {noise}, acceptance {self.acceptance:.1%}\n"
            f"{self._summary.text()}\n{self._summary.verdict()}"
        )

    def _repr_html_(self) -> str:
        return f"<pre>{escape(repr(self))}</pre>"
