"""Q_ex, Q and Q* on a continuous target, with artificial noise added to its log density.

The noise is drawn from a law that does not depend on theta, so Assumption 1 holds exactly.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pmlib.mcmc.metropolis import Point, metropolis_hastings
from pmlib.mcmc.proposals import Move
from pmlib.support.checks import between, fits_in_memory, whole_number
from pmlib.theory.noise import DiscreteNoise, Noise, check_noise

BLOCK = 20_000  # iterations whose random numbers are drawn together

LogTarget = Callable[[np.ndarray], float]


class ToyRun(NamedTuple):
    """The state after each iteration, and whether that iteration accepted."""

    theta: np.ndarray  # (iterations, dimension)
    z: np.ndarray  # (iterations,)
    accepted: np.ndarray  # (iterations,)


def standard_normal(theta: np.ndarray) -> float:
    """The log density of independent standard normals, up to a constant."""
    return -0.5 * float(theta.dot(theta))


def simulate(
    iterations: int,
    *,
    step: float | None,
    noise: Noise | None = None,
    bounding: bool = False,
    dimension: int = 1,
    log_target: LogTarget = standard_normal,
    seed: int,
) -> ToyRun:
    """Run Q_ex if there is no `noise`, Q if there is, and Q* if `bounding` is also set.

    The proposal is a Gaussian random walk whose steps have standard deviation `step`. With
    `step=None` it draws independent standard normals: the perfect proposal for the default
    target. The chain starts from standard normals and from pi_z, so for the default target
    it is stationary and needs no warm-up.
    """
    iterations = whole_number("iterations", iterations)
    dimension = whole_number("dimension", dimension, high=1_000)
    fits_in_memory(16 * iterations * (dimension + 2), "the draws", "use fewer iterations")
    step = None if step is None else between("step", step, 0, np.inf)
    law = DiscreteNoise([0.0], [1.0]) if noise is None else check_noise(noise)
    rng = np.random.default_rng(whole_number("seed", seed, 0))

    start, z = rng.standard_normal(dimension), law.sample(1, rng, stationary=True)
    if not np.isfinite(log_target(start)):
        raise ValueError(f"log_target must be finite at the start, {start}")
    steps = _bounding_steps if bounding else _pseudo_marginal_steps
    theta, blocks = start, []
    for done in range(0, iterations, BLOCK):
        count = min(BLOCK, iterations - done)
        errors = law.sample(count, rng)
        move = _proposal(step, rng.standard_normal((count, dimension)))
        positions, accepted = steps(theta, z[-1], log_target, move, errors, rng)
        # Each iteration holds the error of the latest accepted proposal.
        theta, z = positions[-1], np.append(z[-1], errors[accepted])[accepted.cumsum()]
        blocks.append((positions, z, accepted))
    return ToyRun(*map(np.concatenate, zip(*blocks, strict=True)))


def _pseudo_marginal_steps(
    theta: np.ndarray,
    z: float,
    log_target: LogTarget,
    move: Move,
    errors: np.ndarray,
    rng: np.random.Generator,
) -> tuple[np.ndarray, np.ndarray]:
    """The library's own loop, with a flat prior: the whole target is the noisy "likelihood"."""
    remaining = iter(errors.tolist())
    _, trace = metropolis_hastings(
        Point(theta, 0.0, log_target(theta) + z),
        lambda position: (position, 0.0),
        lambda position, key: log_target(position) + next(remaining),
        move,
        len(errors),
        rng,
    )
    return trace.positions, trace.accepted


def _bounding_steps(
    theta: np.ndarray,
    z: float,
    log_target: LogTarget,
    move: Move,
    errors: np.ndarray,
    rng: np.random.Generator,
) -> tuple[np.ndarray, np.ndarray]:
    """Q* judges the move and the new error separately, and accepts only if both pass."""
    positions, accepted = [], []
    log_uniforms = (-rng.standard_exponential((len(errors), 2))).tolist()
    for i, (for_move, for_error) in enumerate(log_uniforms):
        proposed, log_hastings = move(i, theta)
        log_ratio = log_target(proposed) - log_target(theta) + log_hastings
        accepted.append(for_move < log_ratio and for_error < errors[i] - z)
        if accepted[-1]:
            theta, z = proposed, errors[i]
        positions.append(theta)
    return np.array(positions), np.array(accepted)


def _proposal(step: float | None, normals: np.ndarray) -> Move:
    if step is None:
        return lambda i, theta: (normals[i], standard_normal(theta) - standard_normal(normals[i]))
    steps = step * normals
    return lambda i, theta: (theta + steps[i], 0.0)
