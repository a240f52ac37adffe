"""Tasks that run `pmmh` with a random walk: to find a posterior, and to measure efficiency."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

import pmlib
from pmlib.mcmc.priors import Prior
from pmlib.paper.experiments import noise
from pmlib.paper.experiments.efficiency import condense
from pmlib.paper.runner import Arrays

KEPT = 500  # draws stored from each chain


def prior_of(model: pmlib.Model) -> Prior:
    return Prior(list(model.priors), model.priors, {})


def step_covariance(case: noise.Case, draws: np.ndarray, held: Sequence[str] = ()) -> np.ndarray:
    """The covariance of the walk's steps: 2²/d times the posterior's, on the real line.

    That is under the Gaussian optimum of 2.38²/d, since these posteriors are curved. The `held`
    parameters take no steps, and are left out.
    """
    model, _ = noise.model_and_data(case)
    positions = prior_of(model).unconstrain(noise.by_name(model, draws.T))
    free = positions.T[[name not in held for name in model.parameters]]
    return 2.0**2 / len(free) * (np.cov(free) + 1e-8 * np.eye(len(free)))


def walk(
    case: noise.Case, pilot: np.ndarray, seed: int, held: Sequence[str] = (), **options: Any
) -> tuple[np.ndarray, float]:
    """A chain's draws and acceptance rate. The `pilot` draws give its start and fixed proposal.

    With a single pilot draw, the proposal adapts in warm-up instead. The `held` parameters stay
    at the pilot's mean.
    """
    model, y = noise.model_and_data(case)
    start = noise.by_name(model, pilot[seed % len(pilot)])
    mean = noise.by_name(model, pilot.mean(axis=0))
    proposal = pmlib.RandomWalk(step_covariance(case, pilot, held)) if len(pilot) > 1 else None
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the chains (will )?stick")  # some are meant to
        run = pmlib.pmmh(
            model,
            y,
            chains=1,
            start=start,
            fixed={name: mean[name] for name in held},
            proposal=proposal,
            progress=False,
            workers=1,
            seed=seed,
            **options,
        )
    return np.concatenate(list(run.draws.values())).T, run.acceptance


def chain(**options: Any) -> Arrays:
    """What `pool` needs of one `walk`, and a few of its draws."""
    draws, acceptance = walk(**options)
    return condense(draws, acceptance) | {"draws": noise.evenly(draws, KEPT)}
