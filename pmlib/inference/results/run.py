"""The result of a run: its draws, their summary, and saving and loading."""

import math
import os
import textwrap
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field, fields, replace
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from pmlib.inference.results.diagnostics import RELIABLE_LENGTH
from pmlib.inference.results.summary import LEVEL, Summary, as_table, as_text, describe
from pmlib.models.inputs import check_takes_theta
from pmlib.support.checks import between
from pmlib.support.storage import read_arrays, write_arrays

if TYPE_CHECKING:
    import pandas as pd

INDEX = ("chain", "draw")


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
    log_evidence, log_evidence_error
        The log of the marginal likelihood p(y), over the free parameters, and its standard error.
        They are NaN for `pmmh`, and wherever `sample` cannot trust them.
    notes
        The warnings that `sample` gave about these draws, and why it has no evidence.
    groups
        With eight chains or more, `sample` starts them in this many groups, and R-hat is the
        nested one. Otherwise 0.
    derived
        The quantities that `derive` added, each an array like those of `draws`.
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
    log_evidence: float = math.nan
    log_evidence_error: float = math.nan
    notes: tuple[str, ...] = ()
    groups: int = 0
    derived: dict[str, np.ndarray] = field(default_factory=dict)

    @property
    def mean(self) -> dict[str, float]:
        """The posterior mean, with the fixed parameters, ready to be `tune`'s `theta`."""
        return {name: float(chains.mean()) for name, chains in self.draws.items()} | self.fixed

    @property
    def converged(self) -> bool:
        """Whether every R-hat is under 1.01 and each bulk and tail size is at least 400."""
        return Summary(self.draws, self.groups).converged

    def summary(self, level: float = LEVEL) -> "pd.DataFrame":
        """A table with each parameter's mean, its Monte Carlo error (`mcse`), standard deviation,
        median and central interval at this `level`, effective sample size for the mean (`ess`),
        R-hat, and the effective sizes that ArviZ and Stan report (`ess_bulk`, `ess_tail`). It warns
        if the chains are too short.
        """
        level, columns = between("level", level, 0, 1), self.draws | self.derived
        table = as_table({name: describe(x, self.groups, level) for name, x in columns.items()})
        least = RELIABLE_LENGTH * (self.groups or len(self.log_likelihood))
        short = [name for name in self.draws if table["ess"][name] < least]
        if len(short):
            warnings.warn(
                f"the chains are too short to trust the errors of {', '.join(short)}: each chain "
                f"should be worth at least {RELIABLE_LENGTH} independent draws",
                stacklevel=2,
            )
        return table

    def derive(self, **functions: Callable[[dict[str, float]], float]) -> "Run":
        """A copy of the run with more quantities, each a function of `theta`, for its summary and
        plots: `run.derive(r=lambda theta: math.exp(theta["log_r"]))`.
        """
        run = self
        for name, function in functions.items():
            if name in self.draws or name in self.fixed:
                raise ValueError(f"{name} is a parameter: give the derived quantity another name")
            check_takes_theta(name, function)
            columns = run.draws | run.derived
            rows = np.reshape([*columns.values()], (len(columns), -1)).T.tolist()
            found = [function(dict(zip(columns, row, strict=True)) | self.fixed) for row in rows]
            values = np.array(found, dtype=float)
            if values.ndim > 1 or not np.isfinite(values).all():
                raise ValueError(f"{name} must give one finite number for every draw")
            values = values.reshape(run.log_likelihood.shape)
            run = replace(run, derived=run.derived | {name: values})
        return run

    def to_dataframe(self) -> "pd.DataFrame":
        """A row for each draw, indexed by chain and draw, with any derived quantities."""
        import pandas as pd

        index = pd.MultiIndex.from_product([*map(range, self.log_likelihood.shape)], names=INDEX)
        return pd.DataFrame({k: x.ravel() for k, x in (self.draws | self.derived).items()}, index)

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
        draws = self.draws | self.derived
        for name in set(INDEX) & set(draws):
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
        about = {name: getattr(self, name) for name in SETTINGS}
        about |= {"names": list(self.draws), "derived_names": list(self.derived)}
        arrays = {"draws": np.stack([*self.draws.values()]), "log_likelihood": self.log_likelihood}
        arrays["derived"] = np.array([*self.derived.values()])
        write_arrays(Path(path), "run", about, arrays, pack=True)

    @classmethod
    def load(cls, path: str | os.PathLike) -> "Run":
        """Read a run that `save` wrote."""
        about, arrays = read_arrays(Path(path), "run")
        draws = dict(zip(about["names"], arrays["draws"], strict=True))
        # Earlier releases wrote fewer attributes.
        settings = {name: about[name] for name in SETTINGS if name in about}
        settings["notes"] = tuple(about.get("notes", ()))
        derived = dict(zip(about.get("derived_names", ()), arrays.get("derived", ()), strict=True))
        return cls(draws, arrays["log_likelihood"], **settings, derived=derived)

    def __repr__(self) -> str:
        chains, iterations = self.log_likelihood.shape
        noise = f"N = {self.particles}, sigma about {self.sigma:.1f}" if self.particles else "exact"
        noise += f", correlation {self.correlation:.4g}" if self.correlation else ""
        choices = self.choices and f"{self.choices}\n"
        return choices + (
            f"{chains} chains of {iterations:,} draws, {noise}, acceptance {self.acceptance:.1%}\n"
            + "\n".join(table_and_verdict(self))
        )

    def _repr_html_(self) -> str:
        return f"<pre>{escape(repr(self))}</pre>"


SETTINGS = [f.name for f in fields(Run) if f.name not in ("draws", "log_likelihood", "derived")]


def table_and_verdict(run: Run) -> tuple[str, str]:
    """The printed summary, and what follows it: the verdict, the evidence and any notes."""
    summary = Summary(run.draws, run.groups)
    rows = summary.rows | {name: describe(x, run.groups) for name, x in run.derived.items()}
    lines = [summary.verdict()]
    if not math.isnan(run.log_evidence):
        lines.append(f"The log evidence is {run.log_evidence:.3f} ± {run.log_evidence_error:.3f}.")
    for note in (*summary.notes(noisy=bool(run.particles)), *run.notes):
        lines.append(textwrap.fill(f"{note[0].upper()}{note[1:]}.", 76))
    return as_text(rows), "\n".join(lines)
