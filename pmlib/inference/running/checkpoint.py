"""Save an unfinished run, and take it up again if the posterior is the same.

Digests tell whether the settings, the data and the code look the same. But Python code can read
anything, so the priors, a model's functions and a Python estimator must also return what they
returned then. A compiled filter is not run again, since its random numbers may change between
releases.
"""

import os
import re
import time
import warnings
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

import numpy as np

from pmlib.filters.batch import Batch
from pmlib.inference.running.identity import posterior_identity, profiles
from pmlib.mcmc.adaptation import Adaptation
from pmlib.mcmc.chain import Chain, Draws, Progress
from pmlib.mcmc.metropolis import Point
from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import Posterior
from pmlib.support.fingerprint import digest
from pmlib.support.storage import read_arrays, write_arrays

Arrays = dict[str, np.ndarray]
PAUSE = 1.0  # seconds between saves, at least
RELATIVE, ABSOLUTE = 1e-9, 1e-6  # on a log density: above rounding, below any real change
PROBED_CHAINS = 4  # of each stage, since probes run here and not on the executor


class Goal(NamedTuple):
    """When `sample` stops. These are the settings that may be raised on resuming."""

    effective_size: int = 0
    max_iterations: int = 0


def check_place(path: Path) -> None:
    if path.is_dir() or not path.parent.is_dir():
        raise ValueError(f"checkpoint must be a file in a folder that exists, not {path}")


class Checkpoint:
    """`posteriors` differ only in their filter, and the last names the run."""

    def __init__(
        self,
        path: str | os.PathLike,
        posteriors: Sequence[Posterior],
        settings: Mapping[str, object],
    ) -> None:
        self.path, self._posterior = Path(path), posteriors[-1]
        self.settings: dict[str, Any] = {**settings, **posterior_identity(self._posterior)}
        self._arrays = profiles(posteriors)
        self._plans: dict[str, dict[str, Any]] = {}  # of each stage of chains
        self._earlier_goals: list[list[int]] = []  # the last stage under each, and the goal
        self._chains: dict[str, Chain] = {}
        self._due, self._has_failed = time.monotonic() + PAUSE, False
        check_place(self.path)
        if self.path.exists():
            self._load()
        else:
            self._write()  # find out now, not in an hour, if the place cannot be written to

    def earlier_goal(self, stage: int) -> Goal | None:
        """The goal under which the stages after this one were made, if it has been raised since."""
        return next((Goal(*goal) for last, *goal in self._earlier_goals if stage < last), None)

    def planned(self, name: str, title: str, plan: Plan) -> Plan:
        """The plan with the lengths that this stage had before, if it is not new."""
        lengths = {"title": title, "warmup": plan.warmup, "iterations": plan.iterations}
        stored = self._plans.setdefault(name, lengths)
        return plan._replace(warmup=stored["warmup"], iterations=stored["iterations"])

    def follow(self, chains: list[Chain], name: str) -> None:
        """Give the chains what is stored of them, and save them from now on."""
        for chain in chains:
            prefix = f"{name}{chain.number}/"
            if f"{prefix}positions" in self._arrays:
                self._restore(chain, prefix)
                if chain.number < PROBED_CHAINS:
                    self._probe(chain)
            self._chains[prefix] = chain

    def follow_batch(self, batch: Batch, particles: int) -> None:
        """Likewise for estimates at many points, which are kept until their stage is whole."""
        prefix = f"batch {digest([particles, batch.values, np.array(batch.keys)])}/"
        for name in ("estimates", "done"):
            array = getattr(batch, name)
            array[:] = self._arrays.get(prefix + name, array)
            self._arrays[prefix + name] = array
        finite = np.flatnonzero(np.isfinite(batch.estimates))
        if self._posterior.likelihood.is_python and len(finite):
            k = finite[0]
            again = partial(batch.make(1), batch.values[k], batch.keys[k])
            self._expect(batch.estimates[k], again)

    def remember(self, name: str, compute: Callable[[], Arrays]) -> Arrays:
        """The arrays stored under this name, which are computed and saved if there are none."""
        stored = {k.removeprefix(name): v for k, v in self._arrays.items() if k.startswith(name)}
        if not stored:
            stored = compute()
            self._arrays = {k: v for k, v in self._arrays.items() if not k.startswith("batch ")}
            self._arrays |= {name + key: array for key, array in stored.items()}
            self.save()
        return stored

    def save_if_due(self) -> None:
        """Save now and then, in at most a twentieth of the time."""
        if (start := time.monotonic()) >= self._due:
            self.save()
            self._due = start + max(PAUSE, 20 * (time.monotonic() - start))

    def save(self) -> None:
        """A full disk must not end a run that can still finish."""
        try:
            self._write()
        except OSError as error:
            if not self._has_failed:
                warnings.warn(f"the run goes on, but cannot be saved: {error}", stacklevel=2)
            self._has_failed = True

    def _write(self) -> None:
        # Threads fill a batch meanwhile, so its marks are copied before its estimates are written.
        arrays: dict[str, object] = {
            name: array.copy() if name.endswith("/done") else array
            for name, array in self._arrays.items()
        }
        for prefix, chain in self._chains.items():
            if progress := chain.progress:
                fields = {name: getattr(chain, name)[: progress.done] for name in Draws._fields}
                fields |= progress.current._asdict() | progress.adaptation._asdict()
                fields["normals"] = progress.normals
                arrays |= {prefix + name: value for name, value in fields.items()}
        about = {"settings": self.settings, "plans": self._plans, "goals": self._earlier_goals}
        write_arrays(self.path, "checkpoint", about, arrays)

    def _load(self) -> None:
        about, stored = read_arrays(self.path, "checkpoint")
        then, now = about["settings"], self.settings
        if about["version"] < 3:  # `sample` had four chains, and `fit` did not keep its options
            then = {"chains": 4, **{k: v for k, v in now.items() if k.startswith("--")}, **then}
        raised = [name for name in Goal._fields if name in then and now.get(name, 0) > then[name]]
        if changed := [name for name in now if then.get(name) != now[name] and name not in raised]:
            self._refuse(", ".join(changed))
        for name, profile in self._arrays.items():
            old = stored.get(name, profile)  # earlier versions have fewer
            if old.shape != profile.shape or not _close(profile, old):
                self._refuse(name)
        self.settings, self._arrays = then | now, self._arrays | stored
        self._plans, self._earlier_goals = about.get("plans", {}), about.get("goals", [])
        if raised:
            numbers = re.findall(r"\bstage (\d+)/", " ".join([*stored, *self._plans]))
            last = max(map(int, numbers), default=0)
            self._earlier_goals.append([last, *(then[name] for name in Goal._fields)])

    def _restore(self, chain: Chain, prefix: str) -> None:
        def field(name: str) -> Any:
            value = self._arrays[prefix + name]
            return value if value.ndim else value.item()

        done = len(field("positions"))
        for name in Draws._fields:
            if prefix + name in self._arrays:  # version 2 has no log_weights
                getattr(chain, name)[:done] = field(name)
        current = Point(*map(field, Point._fields))
        adaptation = Adaptation(*map(field, Adaptation._fields))
        chain.progress = Progress(done, current, adaptation, field("normals"))

    def _probe(self, chain: Chain) -> None:
        """Ask for the prior at the chain's last point, and for its first and last estimates."""
        likelihood, prior, _ = chain.plan.posterior
        if chain.progress and not _close(
            prior(chain.progress.current.position)[1], chain.progress.current.log_prior
        ):
            self._refuse("priors")
        moves = np.flatnonzero(chain.accepted)
        if likelihood.is_python and len(moves):
            estimator = chain.plan.estimator()
            for i in moves[[0, -1]].tolist():
                values, key = prior(chain.positions[i])[0], chain.key_at(i)
                self._expect(chain.log_likelihoods[i], partial(estimator, values, key))

    def _expect(self, then: float, estimate: Callable[[], float]) -> None:
        if _close(now := estimate(), then):
            return
        if _close(now, estimate()):
            self._refuse(
                f"model (it gave a log-likelihood of {then:.8g} where it now gives {now:.8g})"
            )
        warnings.warn(
            "the estimator has random numbers that do not come from its rng, so the checkpoint "
            "cannot tell whether it has changed",
            stacklevel=5,
        )

    def _refuse(self, changed: str) -> NoReturn:
        raise ValueError(
            f"the checkpoint {self.path} is from a run with other {changed}: "
            "use the same as then, or another path"
        )


def _close(now: float | np.ndarray, then: float | np.ndarray) -> bool:
    return bool(np.allclose(now, then, RELATIVE, ABSOLUTE, equal_nan=True))
