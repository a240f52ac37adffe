"""A pseudo-marginal chain on a bank of filter runs, whose inefficiency is linear algebra.

A bank is a weighted sample of the chain's states (θ, z). State i has a stationary mass m_i, and
t_i is the posterior density there times e^z. For a proposal density q, the flow from i to j is
m_i m_j min(q_ij / t_j, q_ji / t_i). These flows make a finite, reversible chain that tends to the
real one as the bank grows.

Every θ must be distinct. Some thousands of states serve in three dimensions, and not in nine.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.sparse.linalg import LinearOperator, cg

from pmlib.compiler.jit import compiled
from pmlib.support.arrays import Floats


class Efficiency(NamedTuple):
    """Of a chain. The inefficiencies have an entry for each function."""

    inefficiency: Floats
    jump_inefficiency: Floats
    acceptance: float


def make_flows(mass: Floats, target: Floats, proposal: np.ndarray) -> np.ndarray:
    """The flows, made in place of q_ij. Single precision halves the time of all that follows."""
    _pair_up(mass, mass / target, proposal)
    return proposal


@compiled
def _pair_up(mass: Floats, volume: Floats, q: np.ndarray) -> None:
    for first in range(0, len(q), 16):  # a few rows at a time, as columns are slow to read
        for j in range(first, len(q)):
            for i in range(first, min(first + 16, j + 1)):
                flow = min(mass[i] * q[i, j] * volume[j], mass[j] * q[j, i] * volume[i])
                q[i, j] = q[j, i] = 0.0 if i == j else flow


def solve(mass: Floats, flows: np.ndarray, functions: Floats) -> Efficiency:
    """Solve the Poisson equation for each column of `functions`, by conjugate gradients."""
    centred = functions - np.average(functions, axis=0, weights=mass)
    outflow = flows.sum(axis=1, dtype=float)
    scale = outflow[:, None] ** -0.5  # this gives the jump chain, which is well conditioned
    root = np.sqrt(outflow / outflow.sum())

    def apply(flat: Floats) -> Floats:
        x = flat.reshape(centred.shape)
        # The last term removes the constant solution, which rounding would otherwise let grow.
        return np.ravel(x - scale * (flows @ np.float32(scale * x)) + np.outer(root, root @ x))

    right = scale * mass[:, None] * centred
    squares = np.sum(right**2, axis=0)  # π(h²/ρ), up to the total mass
    unit = np.ravel(right / np.sqrt(squares))
    solution, failed = cg(LinearOperator((unit.size,) * 2, apply, dtype=float), unit, rtol=3e-3)
    if failed:
        raise RuntimeError("conjugate gradients did not converge")
    gain = 2 * (unit * solution).reshape(centred.shape).sum(axis=0)
    inefficiency = gain * squares / (mass @ centred**2) - 1
    return Efficiency(inefficiency, gain - 1, outflow.sum() / mass.sum())  # by Proposition 2


@compiled
def _jump(sums: np.ndarray, uniforms: Floats, path: np.ndarray) -> None:
    for k in range(1, len(path)):
        row = sums[path[k - 1]]
        path[k] = np.searchsorted(row, uniforms[k] * row[-1])


def chains(
    mass: Floats, flows: np.ndarray, length: int, rng: np.random.Generator
) -> Iterator[np.ndarray]:
    """Independent chains on the bank, as `length` indices each. They start at a typical jump."""
    sums = np.cumsum(flows, axis=1)
    outflow = sums[:, -1].astype(float)
    acceptance, batch = outflow / mass, int(100 + 1.1 * length * outflow.sum() / mass.sum())
    while True:
        jumps = np.full(batch, rng.choice(len(mass), p=outflow / outflow.sum()))
        parts, total = [], 0
        while total < length:
            jumps[0] = jumps[-1]
            _jump(sums, rng.random(len(jumps)), jumps)
            rates = acceptance[jumps[1:]]
            # A bank's error can put a rate above 1. Skipping some visits keeps the mean stay right.
            stays = rng.geometric(np.minimum(rates, 1)) * (rng.random(len(rates)) * rates < 1)
            ends = np.minimum(total + np.cumsum(np.minimum(stays, length)), length)
            parts.append(np.repeat(jumps[1:], np.diff(ends, prepend=total)))
            total = ends[-1]
        yield np.concatenate(parts)


def thin(scores: Floats, size: float, rng: np.random.Generator) -> tuple[np.ndarray, Floats]:
    """Choose about `size` rows, and give the chance that each had, by which to divide its mass.

    Each column of `scores` is an aim that gets an equal share of the places. The choice is
    systematic, so it is spread evenly over the order of the rows.
    """
    share = min(size / scores.shape[1], len(scores))
    chances = np.zeros_like(scores)
    factors = share / scores.sum(axis=0)
    for _ in range(30):  # a row that is sure of its place leaves room for others
        chances = np.minimum(1, factors * scores)
        factors *= share / chances.sum(axis=0)
    chance = np.minimum(1, chances.sum(axis=1))
    (kept,) = np.diff(np.floor(np.cumsum(np.append(rng.random(), chance)))).nonzero()
    return kept, chance[kept]
