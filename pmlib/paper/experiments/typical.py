"""What one volatility chain of a stated length reports, and how far its means really are off.

With a constant N the true inefficiency is set by stays that no run lasts long enough to meet. So
these two measures, which are finite, take its place. "Typical" is the geometric mean over chains.
"""

import math
from collections.abc import Sequence

import numpy as np
from scipy import stats

from pmlib.inference.results.diagnostics import holding_times, initial_sequence
from pmlib.paper.experiments.efficiency import condense, pool
from pmlib.paper.experiments.noise import prefixed
from pmlib.paper.runner import Arrays

LENGTH = 20_000  # the paper gives no length for its chains, so we fixed this one beforehand
WINDOWS = 20  # overlapping stretches of each chain, whose errors are averaged


def report(draws: np.ndarray, found: Arrays | None = None) -> Arrays:
    """What a user would find from this chain alone. One that never moves is worth one draw."""
    lengths = holding_times(draws)[1]
    found = found or condense(draws, (len(lengths) - 1) / len(draws))
    inefficiency = jump = np.full(draws.shape[1], float(len(draws)))
    if len(lengths) > 1:
        inefficiency = np.array([max(initial_sequence(row), 1) for row in found["covariances"]])
        # By Proposition 2. Only a chain far too short gives a value that is not positive.
        jump = (1 + inefficiency) * found["covariances"][:, 0] / found["held_square"] - 1
    return {
        "inefficiency": inefficiency,
        "average_inefficiency": inefficiency.mean(),
        "jump_inefficiency": np.maximum(jump, 1 / len(draws)),
        "acceptance": max(found["acceptance"], 1 / len(draws)),
        "longest_stay": lengths.max(),
    }


def squared_errors(draws: np.ndarray, length: int, mean: np.ndarray, sd: np.ndarray) -> np.ndarray:
    """For stretches of this length, the squared error of their means, in posterior variances.

    It is averaged over the parameters, so its reciprocal is a number of independent draws.
    """
    starts = np.linspace(0, len(draws) - length, WINDOWS).astype(int)
    means = np.array([draws[start : start + length].mean(axis=0) for start in starts])
    return np.mean(((means - mean) / sd) ** 2, axis=1)


def typical(reports: Sequence[Arrays]) -> Arrays:
    """Each entry's geometric mean over independent chains, and its standard error."""
    found: Arrays = {"chains": len(reports)}
    for name in reports[0]:
        logs = np.log([each[name] for each in reports])
        found[name] = np.exp(logs.mean(axis=0))
        found[f"{name}_error"] = found[name] * logs.std(axis=0, ddof=1) / math.sqrt(len(logs))
    return found


def reports(runs: Sequence[Arrays]) -> list[Arrays]:
    """Each run's `report`, and its inefficiencies' `profile`.

    A long stay raises all of a chain's inefficiencies alike. The profile leaves that factor out,
    so its errors are those of a comparison between parameters.
    """
    found = [
        {name.removeprefix("report_"): run[name] for name in run if name.startswith("report_")}
        for run in runs
    ]
    return [r | {"profile": r["inefficiency"] / stats.gmean(r["inefficiency"])} for r in found]


def summarise(draws: np.ndarray, acceptance: float) -> Arrays:
    found = condense(draws, acceptance)
    return found | prefixed("report", report(draws, found))


def true_and_typical(runs: Sequence[Arrays]) -> Arrays:
    """Pooling the chains estimates the true inefficiency, where the noise is level."""
    return pool(runs) | prefixed("typical", typical(reports(runs)))
