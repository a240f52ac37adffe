"""A proposal fitted to earlier draws: independent draws from a mixture, and random-walk steps.

An independent draw can cross the whole posterior in one move, if the mixture is close to it. The
walk gets a chain out of places that the mixture has missed. Each kind of move leaves the posterior
invariant, so they can take turns.
"""

import math
from typing import NamedTuple

import numpy as np

from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.mixture import (
    Mixture,
    covariance,
    distinct,
    fit_mixture,
    frontier,
    single,
)
from pmlib.mcmc.chain import Draws
from pmlib.mcmc.plan import Plan
from pmlib.mcmc.priors import Prior
from pmlib.mcmc.proposals import Move, RandomWalk
from pmlib.support.arrays import Floats
from pmlib.support.fingerprint import digest

CYCLE = 5  # moves, of which at least one is the walk's; every block starts a new cycle
FRONTIER_SHARE = 0.15  # for components beyond the extreme draws; they cost a few percent in speed
FEW_PARAMETERS = 20  # with more, such components are many, and are never accepted
WIDE_SHARE, WIDENING = 0.1, 2.0  # a last component, in case the draws have missed a tail
DEFENSIVE_SHARE = 0.04  # while learning: proposals from all over the prior, to find a lost mode
WALK_ACCEPTANCE, FINE_WALK = 0.15, (0.06, 0.45)  # a wide band, as noise alone may halve the rate


class FittedProposal(NamedTuple):
    mixture: Mixture
    shape: Floats  # the posterior's covariance within a mode
    scale: float  # of the walk's steps, against the size that is best for a Gaussian
    independent: int  # how many moves of each cycle come from the mixture

    def dimension(self) -> int:
        return len(self.shape)

    def identity(self) -> str:
        return digest((vars(self.mixture), *self[1:]))

    def moves(self, rng: np.random.Generator, count: int) -> Move:
        size = (2.38 * self.scale) ** 2 / len(self.shape)
        walk = RandomWalk(size * self.shape).moves(rng, count)
        points = self.mixture.draw(rng, count)
        densities = self.mixture.log_density(points).tolist()
        known = {point.tobytes(): log_q for point, log_q in zip(points, densities, strict=True)}

        def move(i: int, position: Floats) -> tuple[Floats, float]:
            if i % CYCLE >= self.independent:
                return walk(i, position)
            if (here := position.tobytes()) not in known:
                known[here] = self.mixture.log_density(position[None]).item()
            return points[i], known[here] - densities[i]

        return move

    def log_weights(self, proposals: Floats, densities: Floats) -> Floats:
        logs = np.where(densities < math.inf, densities, -math.inf)
        independent = np.arange(len(logs)) % CYCLE < self.independent
        return np.where(independent, logs - self.mixture.log_density(proposals), math.nan)


class Training(NamedTuple):
    """What the next proposal is fitted to, and how the last one did."""

    rounds: tuple[Floats, ...]  # of draws, each (chains, iterations, parameters)
    shape: Floats
    scale: float = 1.0
    advantage: float = 1.0  # how many times the walk's squared jump an independent move makes

    @classmethod
    def first(cls, draws: Floats, shape: Floats) -> "Training":
        """`shape` serves if the draws never moved."""
        seen = draws.var(axis=(0, 1))
        return cls((draws,), np.diag(seen) if seen.all() else shape)

    @property
    def mixture_wins(self) -> bool:
        return self.advantage >= 1

    @property
    def reason(self) -> str:
        if not self.mixture_wins:
            return "a random walk, as draws from a fitted mixture moved the chains less"
        gain = f", which moved the chains {self.advantage:.2g} times as fast as a random walk"
        return f"mostly draws from a fitted mixture{gain * (1.05 < self.advantage < 100)}"

    def proposal(self, rng: np.random.Generator, defensive: Prior | None = None) -> FittedProposal:
        """With a `defensive` prior, one to learn further with; without, one to keep draws with."""
        shape, size = self.shape, len(self.shape)
        points, weights = distinct(np.concatenate([r.reshape(-1, size) for r in self.rounds]))
        centre = np.average(points, axis=0, weights=weights)
        if len(np.unique(points, axis=0)) > 2 * size + 8:
            mixture, overall = fit_mixture(points, weights, rng), covariance(points, weights)
            trust = len(points) / (len(points) + size * (size + 3))
            shape = trust * mixture.mean_scale() + (1 - trust) * shape
            if size <= FEW_PARAMETERS:
                mixture = mixture.plus(FRONTIER_SHARE, frontier(points))
        else:  # the chains have hardly moved
            overall = shape * self.scale**2
            mixture = Mixture(np.ones(len(points)), points, np.array([overall] * len(points)))
        mixture = mixture.plus(WIDE_SHARE, single(centre, WIDENING * overall))
        if defensive:
            everywhere = single(defensive.centre, np.diag(defensive.scale**2))
            mixture = mixture.plus(DEFENSIVE_SHARE, everywhere)
        independent = CYCLE - 1 if self.mixture_wins else 1 if defensive else 0
        return FittedProposal(mixture, shape, self.scale, independent)

    def after(self, proposal: FittedProposal, draws: Floats, forget: bool = True) -> "Training":
        """Take in a round that was run with `proposal`, and `forget` all but one before it."""
        rounds = (*(self.rounds[-1:] if forget else self.rounds), draws)
        jumps = np.square(np.diff(draws, axis=1))
        independent = np.arange(1, draws.shape[1]) % CYCLE < proposal.independent
        if independent.all() or not independent.any():
            return self._replace(rounds=rounds, shape=proposal.shape)
        scale, moved = self.scale, jumps[:, ~independent].any(axis=2).mean()
        if not FINE_WALK[0] < moved < FINE_WALK[1]:
            scale *= float(np.clip(moved / WALK_ACCEPTANCE, 0.2, 3))
        # Each kind is judged by the parameter that it moves least.
        variances = np.maximum(draws.var(axis=(0, 1)), np.finfo(float).tiny)
        mixed, walked = (jumps[:, kind].mean(axis=(0, 1)) for kind in (independent, ~independent))
        advantage = (mixed / variances).min() / max((walked / variances).min(), 1e-9)
        return Training(rounds, proposal.shape, scale, float(advantage))


def train(
    stages: Stages, title: str, training: Training, plan: Plan, starts: Floats | None = None
) -> tuple[Training, Draws]:
    """One round of learning: fit a proposal, run the chains with it, and see how it did."""
    proposal = training.proposal(stages.next_rng(), defensive=plan.posterior.prior)
    draws = stages.run(title, plan._replace(proposal=proposal, exploring=True), starts)
    return training.after(proposal, draws.positions), draws
