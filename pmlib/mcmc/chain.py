"""One chain: its start, its warm-up and its draws, made in blocks that a checkpoint can resume."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pmlib.filters.by_time import dead_end
from pmlib.filters.estimators import Estimator, KeepsNormals
from pmlib.mcmc.adaptation import Adaptation
from pmlib.mcmc.metropolis import LogPrior, Point, Trace, metropolis_hastings
from pmlib.mcmc.particles import count_at
from pmlib.mcmc.plan import WARMUP_BLOCK, Plan
from pmlib.mcmc.proposals import Weighs
from pmlib.support.arrays import Flags, Floats
from pmlib.support.seeds import draw_keys, generator

CANDIDATES = 10  # starts to compare, so that none lies where the filter is hopeless
MAX_TRIES = 100  # to find one whose estimate is not zero


class Progress(NamedTuple):
    """How far a chain has come, with all it needs to go on."""

    done: int
    current: Point
    adaptation: Adaptation
    normals: Floats  # the correlated filter's, or empty


def run_blocks(
    plan: Plan, number: int, progress: Progress | None, earlier: Floats, prior: LogPrior
) -> Iterator[tuple[Trace, Progress]]:
    """Go on with chain `number`, whose positions so far in warm-up are `earlier`.

    The normals in each `Progress` are the filter's own, so copy them before asking for the next.
    """
    estimator, proposal = plan.estimator(), plan.proposal
    correlated = estimator if isinstance(estimator, KeepsNormals) else None
    if progress is None:
        done, current, adaptation = 0, _start(plan, number, estimator), Adaptation(plan.covariance)
    else:
        done, current, adaptation, normals = progress
        if correlated:
            correlated.normals[:] = normals
    warmup = np.zeros((plan.warmup if done < plan.warmup else 0, len(plan.covariance)))
    warmup[: len(earlier)] = earlier

    while done < plan.length:
        end = plan.block_end(done)
        rng, count = generator(plan.seed, number, 1 + done), end - done
        if done >= plan.warmup:
            proposal = proposal or adaptation.proposal()
        move = proposal.moves(rng, count) if proposal else adaptation.moves(rng, count)
        current, block = metropolis_hastings(current, prior, estimator, move, count, rng)
        if proposal is None:
            warmup[done:end] = block.positions
            adaptation = adaptation.after(block, done // WARMUP_BLOCK, warmup[:end], plan.warmup)
        done, normals = end, correlated.normals if correlated else np.empty(0)
        yield block, Progress(done, current, adaptation, normals)


def _start(plan: Plan, number: int, estimator: Estimator) -> Point:
    """A given start, or the best of a few near the prior's centre. Its estimate is not 0."""
    prior, starts = plan.posterior.prior, plan.starts
    rng, best, gave_nan = generator(plan.seed, number, 0), None, False
    if isinstance(estimator, KeepsNormals):
        estimator.refresh(rng)
    for tries, key in enumerate(draw_keys(rng, MAX_TRIES), start=1):
        if starts is None:
            reach = np.minimum(prior.scale, 1) / 2 if tries <= CANDIDATES else prior.scale
            position = prior.centre + reach * rng.standard_normal(len(reach))
        else:
            position = starts[rng.integers(len(starts))]
        values, density = prior(position)
        estimate = estimator(values, key) if density > -math.inf else -math.inf
        gave_nan |= not estimate < math.inf
        to_beat = best.log_prior + best.log_likelihood if best else -math.inf
        if to_beat < density + estimate < math.inf:
            best = Point(position, density, estimate)
            if isinstance(estimator, KeepsNormals):
                estimator.accept()
        if best and (starts is not None or tries >= CANDIDATES):
            return best
    last = [values] if density > -math.inf else []
    raise ValueError(
        f"the start had {'NaN or ' if gave_nan else ''}zero likelihood in all {MAX_TRIES} "
        "tries: give another start= or more particles, or check the model's log_density"
        + dead_end(plan.posterior.likelihood, last, count_at(plan.particles, values))
    )


class Chain:
    """A chain's history. `progress` is replaced whole, so another thread can save it any time."""

    def __init__(self, plan: Plan, number: int) -> None:
        self.plan, self.number = plan, number
        self.positions = np.zeros((plan.length, len(plan.covariance)))
        self.log_likelihoods = np.zeros(plan.length)
        self.accepted, self.failed = np.zeros(plan.length, bool), np.zeros(plan.length, bool)
        self.log_weights = np.full(plan.length, math.nan)
        self.progress: Progress | None = None

    @property
    def done(self) -> int:
        return self.progress.done if self.progress else 0

    @property
    def is_finished(self) -> bool:
        return self.done == self.plan.length

    def resumption(self) -> tuple[Progress | None, Floats]:
        """What `run_blocks` needs to go on: the progress, and any warm-up that it learns from."""
        return self.progress, self.positions[: self.done if self.done < self.plan.warmup else 0]

    def record(self, block: Trace, progress: Progress) -> None:
        span = slice(progress.done - len(block.accepted), progress.done)
        self.positions[span], self.log_likelihoods[span] = block.positions, block.log_likelihoods
        self.accepted[span], self.failed[span] = block.accepted, np.isnan(block.log_ratios)
        if isinstance(proposal := self.plan.proposal, Weighs):
            self.log_weights[span] = proposal.log_weights(block.proposals, block.proposed_densities)
        self.progress = progress

    def successor(self, plan: Plan) -> "Chain":
        """A chain that goes on from this one's end, and takes over any stored normals."""
        chain = Chain(plan, self.number)
        if self.progress:
            chain.progress = self.progress._replace(done=0)
            self.progress = self.progress._replace(normals=np.empty(0))
        return chain

    def key_at(self, iteration: int) -> int:
        """The key that the estimator was given at this iteration."""
        plan, start = self.plan, 0
        while (end := plan.block_end(start)) <= iteration:
            start = end
        rng = generator(plan.seed, self.number, 1 + start)
        (plan.proposal or Adaptation(plan.covariance).proposal()).moves(rng, end - start)
        return draw_keys(rng, end - start)[iteration - start]


class Draws(NamedTuple):
    """What chains did after their warm-up. The first two axes are (chains, iterations)."""

    positions: Floats
    log_likelihoods: Floats
    accepted: Flags
    failed: Flags
    log_weights: Floats  # of the proposals, for the evidence; NaN where there is none

    @classmethod
    def of(cls, chains: list[Chain]) -> "Draws":
        kept = slice(chains[0].plan.warmup, None)
        return cls(*(np.stack([getattr(c, name)[kept] for c in chains]) for name in cls._fields))

    @property
    def length(self) -> int:
        return self.accepted.shape[1]

    def then(self, later: "Draws") -> "Draws":
        return Draws(*(np.concatenate(pair, axis=1) for pair in zip(self, later, strict=True)))
