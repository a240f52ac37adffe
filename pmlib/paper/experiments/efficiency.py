"""Inefficiencies with standard errors, pooled over chains that ran as separate tasks."""

from collections.abc import Sequence

import numpy as np

from pmlib.inference.results.diagnostics import autocovariances, holding_times, initial_sequence
from pmlib.paper.runner import Arrays

MAX_LAG = 20_000


def condense(draws: np.ndarray, acceptance: float) -> Arrays:
    """What pooling needs from one chain's draws, of shape (iterations, parameters)."""
    starts, lengths = holding_times(draws)
    squares = (draws[starts] - draws.mean(axis=0)) ** 2
    return {
        "mean": draws.mean(axis=0),
        "covariances": autocovariances(draws.T)[:, :MAX_LAG],
        # A stay of τ steps has E τ(τ + 1)/2 = 1/ρ², so this estimates π(h²/ρ) for centred h.
        "held_square": (lengths * (lengths + 1) / 2) @ squares / len(draws),
        "acceptance": acceptance,
    }


def _estimates(chains: Sequence[Arrays]) -> Arrays:
    pooled = {name: np.mean([chain[name] for chain in chains], axis=0) for name in chains[0]}
    between = np.var([chain["mean"] for chain in chains], axis=0, ddof=min(1, len(chains) - 1))
    covariances = pooled["covariances"] + between[:, None]
    with np.errstate(invalid="ignore"):  # in a quick run, a chain may never move
        inefficiency = np.array([initial_sequence(row) for row in covariances])
        jump = (1 + inefficiency) * pooled["covariances"][:, 0] / pooled["held_square"] - 1
    return {
        "mean": pooled["mean"],
        "sd": np.sqrt(covariances[:, 0]),
        "inefficiency": inefficiency,
        "average_inefficiency": inefficiency.mean(),
        "jump_inefficiency": jump,  # by Proposition 2
        "acceptance": pooled["acceptance"],
    }


def pool(chains: Sequence[Arrays]) -> Arrays:
    """Pooled estimates, each with a jackknife standard error under the name `..._error`."""
    chains = [
        {name: chain[name] for name in ("mean", "covariances", "held_square", "acceptance")}
        for chain in chains
    ]
    result = _estimates(chains)
    without = [_estimates([*chains[:k], *chains[k + 1 :]]) for k in range(len(chains))]
    for name in list(result):
        spread = np.std([estimates[name] for estimates in without], axis=0)
        result[f"{name}_error"] = spread * np.sqrt(len(chains) - 1)
    return result | {"chains": len(chains)}


def reported(draws: np.ndarray) -> np.ndarray:
    """The inefficiency of each column of the draws, as one chain alone would estimate it."""
    return np.array([initial_sequence(row) for row in autocovariances(draws.T)])


def typical(reports: np.ndarray) -> Arrays:
    """The median of what chains report, for each parameter and for their average.

    The axes are independent groups, a group's chains, and the parameters. The standard errors come
    from resampling the groups.
    """
    groups = np.random.default_rng(0).integers(len(reports), size=(500, len(reports)))
    result = {"reports": reports.mean(axis=2).ravel()}
    for name, values in ("typical", reports), ("average_typical", reports.mean(axis=2)):
        result[name] = np.median(values, axis=(0, 1))
        result[f"{name}_error"] = np.median(values[groups], axis=(1, 2)).std(axis=0)
    return result


def stack(results: Sequence[Arrays], prefix: str = "", shape: tuple[int, ...] = (-1,)) -> Arrays:
    """One array for each name, whose first axes, of the given shape, run over the results."""
    arrays = {name: np.array([result[name] for result in results]) for name in results[0]}
    return {prefix + name: a.reshape(*shape, *a.shape[1:]) for name, a in arrays.items()}
