"""Run an experiment's tasks on an executor, keeping each result so that a killed run can go on."""

import json
import platform
import shutil
import time
import zlib
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from tqdm import tqdm

from pmlib.locations import RESULTS
from pmlib.support.executors import finished
from pmlib.support.fingerprint import digest
from pmlib.support.seeds import generator
from pmlib.support.storage import FORMAT_VERSIONS, atomic_write, read_arrays, write_arrays

Arrays = dict[str, Any]
SEED = 2015


@dataclass(frozen=True)
class Experiment:
    """`conduct(job, **settings)` hands stages of tasks to `job.run`, and returns the results.

    The settings identify the design, so a change of design must change both sets of them.
    """

    name: str
    description: str
    conduct: Callable[..., Arrays]
    full: dict[str, Any]
    quick: dict[str, Any]  # the settings that differ from the full ones
    needs: tuple[str, ...] = ()

    def settings(self, quick: bool) -> dict[str, Any]:
        return json.loads(json.dumps(self.full | self.quick if quick else self.full))


def _stem(name: str, number: int) -> str:
    """A folder's first design of an experiment is in NAME.npz, its second in NAME.2.npz."""
    return name if number == 1 else f"{name}.{number}"


def _latest(name: str, folder: Path | str) -> int:
    numbers = (path.name.split(".")[-2] for path in Path(folder).glob(f"{name}.*.npz"))
    return max((int(number) for number in numbers if number.isdecimal()), default=1)


def results_path(name: str, folder: Path | str = RESULTS) -> Path:
    """The file for the folder's latest results of an experiment, which may not exist."""
    return Path(folder) / f"{_stem(name, _latest(name, folder))}.npz"


def load(name: str, folder: Path | str = RESULTS) -> Arrays:
    """The stored arrays of an experiment."""
    path = results_path(name, folder)
    if not path.is_file():
        raise ValueError(f"{folder} has no results of {name}: run pmlib reproduce {name}")
    return read_arrays(path, "experiment")[1]


def load_manifest(name: str, folder: Path | str = RESULTS) -> dict[str, Any]:
    """The settings, seeds and timings of a stored experiment."""
    path = results_path(name, folder).with_suffix(".json")
    try:
        return dict(json.loads(path.read_bytes()))
    except (ValueError, TypeError) as error:
        raise ValueError(f"{path} is damaged, or is not a pmlib manifest: {error}") from None


def _timed(task: Callable[..., Arrays], arguments: dict[str, Any]) -> tuple[Arrays, float]:
    start = time.process_time()
    return task(**arguments), time.process_time() - start


class Job:
    """One experiment on its way into one folder."""

    def __init__(
        self, experiment: Experiment, folder: Path, quick: bool, executor: Executor
    ) -> None:
        self.experiment, self.folder, self.executor = experiment, folder, executor
        self.about: dict[str, Any] = {
            "quick": quick,
            "seed": SEED,
            "settings": experiment.settings(quick),
        }
        stems = (_stem(experiment.name, k) for k in count(_latest(experiment.name, folder)))
        self.stem = next(stem for stem in stems if self._may_use(stem))
        self.partial = folder / f"{self.stem}.partial"
        self.log: list[dict[str, Any]] = []

    def _may_use(self, stem: str) -> bool:
        """Whether these files are free or ours. Those of another design are left as they are."""
        tasks = sorted((self.folder / f"{stem}.partial").glob("*.npz"))
        for path in filter(Path.exists, [self.folder / f"{stem}.npz", *tasks[:1]]):
            about = read_arrays(path, "experiment")[0]
            if about.get("quick") != self.about["quick"]:
                size = "quick" if about.get("quick") else "full-size"
                raise ValueError(
                    f"{path} holds {size} results made with other settings: "
                    "choose another folder with --out, or delete them"
                )
            return all(about.get(key) == value for key, value in self.about.items())
        return True

    def is_done(self) -> bool:
        """Whether results with today's settings are there already."""
        return (self.folder / f"{self.stem}.npz").exists()

    def load(self, name: str) -> Arrays:
        """The results of an experiment that this one needs."""
        return load(name, self.folder)

    def run(
        self, stage: str, task: Callable[..., Arrays], calls: Sequence[Mapping[str, Any]]
    ) -> list[Arrays]:
        """`task(**call, seed=...)` for each call. A seed depends on the task's place alone."""
        label = f"{self.experiment.name}: {stage}"
        seeds = generator(SEED, zlib.crc32(label.encode())).integers(2**52, size=len(calls))
        calls = [{**call, "seed": seed} for call, seed in zip(calls, seeds.tolist(), strict=True)]
        paths = [self._task_path(f"{stage} {index}", call) for index, call in enumerate(calls)]
        futures = {
            self.executor.submit(_timed, task, dict(call)): (call, path)
            for call, path in zip(calls, paths, strict=True)
            if not path.exists()
        }
        try:
            done = len(calls) - len(futures)
            with tqdm(desc=label, total=len(calls), initial=done, smoothing=0, unit="task") as bar:
                while futures:
                    for future in finished(futures):
                        (call, path), (arrays, seconds) = futures.pop(future), future.result()
                        origin = {"call": digest(call), "seconds": seconds}
                        write_arrays(path, "experiment", self.about | origin, arrays)
                        bar.update()
        finally:
            for future in futures:
                future.cancel()

        results = []
        for call, path in zip(calls, paths, strict=True):
            about, arrays = read_arrays(path, "experiment")
            plain = {k: v for k, v in call.items() if isinstance(v, int | float | str)}
            self.log.append({"stage": stage, **plain, "seconds": round(about["seconds"], 3)})
            results.append({k: v if v.ndim else v.item() for k, v in arrays.items()})
        return results

    def _task_path(self, place: str, call: Mapping[str, Any]) -> Path:
        """A task that was saved from other arguments, as by another release, is not mixed in."""
        path = self.partial / f"{place}.npz"
        if path.exists() and read_arrays(path, "experiment")[0].get("call") != digest(call):
            return self.partial / f"{place} {digest(call)}.npz"
        return path

    def complete(self) -> None:
        """Conduct the experiment, and store its results beside their manifest."""
        self.partial.mkdir(parents=True, exist_ok=True)
        name, settings = self.experiment.name, self.about["settings"]
        arrays = self.experiment.conduct(self, **settings)
        seconds: float = sum(task["seconds"] for task in self.log)
        manifest = {
            "format": "pmlib experiment",
            "version": FORMAT_VERSIONS["experiment"],
            "experiment": name,
            **self.about,
            "software": {"python": platform.python_version(), "numpy": np.__version__},
            "seconds": round(seconds, 1),
            "tasks": self.log,
        }
        with atomic_write(self.folder / f"{self.stem}.json") as file:
            file.write(json.dumps(manifest, indent=1).encode() + b"\n")
        # The arrays come last, since they mark the experiment as done.
        write_arrays(self.folder / f"{self.stem}.npz", "experiment", self.about, arrays, pack=True)
        shutil.rmtree(self.partial)
