"""Save the chains of an unfinished run, and take them up again if the posterior is the same.

Digests tell whether the settings, the data and the code look the same. But Python code can read
anything, so a Python estimator and the priors must also return what they returned then. A compiled
filter is known by its digest alone, since its random numbers may change between releases.
"""

import os
import time
import warnings
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from pmlib.inference.running.identity import posterior_identity, prior_profile
from pmlib.mcmc.adaptation import Adaptation
from pmlib.mcmc.chain import Chain, Progress
from pmlib.mcmc.metropolis import Point
from pmlib.mcmc.posterior import Posterior
from pmlib.support.storage import read_arrays, write_arrays

Arrays = dict[str, np.ndarray]
HISTORY = ("positions", "log_likelihoods", "accepted", "failed")
PAUSE = 1.0  # seconds between saves, at least
RELATIVE, ABSOLUTE = 1e-9, 1e-6  # on a log density


def check_place(path: Path) -> None:
    if path.is_dir() or not path.parent.is_dir():
        raise ValueError(f"checkpoint must be a file in a folder that exists, not {path}")


class Checkpoint:
    def __init__(
        self, path: str | os.PathLike, posterior: Posterior, settings: Mapping[str, object]
    ) -> None:
        self.path, self._posterior = Path(path), posterior
        self._settings = {**settings, **posterior_identity(posterior)}
        self._chains: dict[str, Chain] = {}
        self._due = time.monotonic() + PAUSE
        check_place(self.path)
        profile = prior_profile(posterior.prior)
        self._arrays: dict[str, np.ndarray] = {"priors": profile}
        if not self.path.exists():
            self.save()  # find out now, not in an hour, if the place cannot be written to
            return
        about, stored = read_arrays(self.path, "checkpoint")
        if changed := [k for k, v in self._settings.items() if about["settings"].get(k) != v]:
            self._refuse(", ".join(changed))
        self._arrays |= stored  # version 1 has no profile
        if not np.allclose(self._arrays["priors"], profile, RELATIVE, ABSOLUTE, equal_nan=True):
            self._refuse("priors")

    def follow(self, chains: list[Chain], stage: str = "") -> None:
        """Give the chains what is stored of them, and save them from now on."""
        for chain in chains:
            prefix = f"{stage}{chain.number}/"
            if f"{prefix}positions" in self._arrays:
                self._restore(chain, prefix)
                self._probe(chain)
            self._chains[prefix] = chain

    def remember(
        self, stage: str, compute: Callable[[], dict[str, np.ndarray]]
    ) -> dict[str, np.ndarray]:
        """The arrays stored for this stage, which are computed and saved if there are none."""
        stored = {k.removeprefix(stage): v for k, v in self._arrays.items() if k.startswith(stage)}
        if not stored:
            stored = compute()
            self._arrays |= {stage + name: array for name, array in stored.items()}
            self.save()
        return stored

    def save_if_due(self) -> None:
        """Save now and then, in at most a twentieth of the time."""
        if (start := time.monotonic()) >= self._due:
            self.save()
            self._due = start + max(PAUSE, 20 * (time.monotonic() - start))

    def save(self) -> None:
        arrays: dict[str, object] = {**self._arrays}
        for prefix, chain in self._chains.items():
            if progress := chain.progress:
                fields = {name: getattr(chain, name)[: progress.done] for name in HISTORY}
                fields |= progress.current._asdict() | progress.adaptation._asdict()
                fields["normals"] = progress.normals
                arrays |= {prefix + name: value for name, value in fields.items()}
        write_arrays(self.path, "checkpoint", {"settings": self._settings}, arrays)

    def _restore(self, chain: Chain, prefix: str) -> None:
        def field(name: str) -> Any:
            value = self._arrays[prefix + name]
            return value if value.ndim else value.item()

        done = len(field("positions"))
        for name in HISTORY:
            getattr(chain, name)[:done] = field(name)
        current = Point(*map(field, Point._fields))
        adaptation = Adaptation(*map(field, Adaptation._fields))
        chain.progress = Progress(done, current, adaptation, field("normals"))

    def _probe(self, chain: Chain) -> None:
        """Ask for the prior at the chain's last point, and for its first and last estimates."""
        likelihood, prior, _ = self._posterior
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


def _close(now: float, then: float) -> bool:
    return bool(np.isclose(now, then, RELATIVE, ABSOLUTE, equal_nan=True))
