"""Check the arguments of `pmmh`, and those that `sample` shares with it."""

from collections.abc import Mapping

import numpy as np

from pmlib.inference.results.run import Run
from pmlib.mcmc.particles import UsersParticles, check_particles
from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import Posterior
from pmlib.mcmc.proposals import Proposal
from pmlib.models.inputs import as_mapping, check_names, check_theta
from pmlib.support.arrays import Floats
from pmlib.support.checks import fits_in_memory, real_number, whole_number

MAX_CHAINS = 1024
Start = Mapping[str, float] | Run | None


def make_plan(
    posterior: Posterior,
    particles: int | UsersParticles | None,
    correlation: float,
    proposal: Proposal | None,
    start: Start,
    chains: int,
    warmup: int | None,
    iterations: int,
    seed: int,
) -> Plan:
    """Check the arguments of `pmmh`, and fill in its defaults."""
    free, rule = posterior.prior.free, check_particles(particles, posterior.likelihood)
    iterations = whole_number("iterations", iterations)
    chains = whole_number("chains", chains, high=MAX_CHAINS)
    warmup = max(iterations // 4, 400 * len(free)) if warmup is None else warmup
    warmup, seed = whole_number("warmup", warmup, low=0), whole_number("seed", seed, low=0)
    check_length(chains * (warmup + iterations), len(free))
    correlation = real_number("correlation", correlation)
    if not 0 <= correlation < 1:
        raise ValueError(f"correlation must be at least 0 and below 1, not {correlation}")
    if correlation and callable(rule):
        raise ValueError(
            "particles cannot be a function when there is a correlation, since the stored "
            "normals are laid out for one N: give a number, or leave correlation out"
        )
    if proposal is not None and not isinstance(proposal, Proposal):
        raise TypeError(
            f'proposal must be a RandomWalk, an Autoregressive or "fitted", not {proposal!r}'
        )
    if proposal is not None and proposal.dimension() != len(free):
        raise ValueError(f"proposal must have {len(free)} dimensions, for {', '.join(free)}")
    starts, guess = starting_points(start, posterior)
    return Plan(
        posterior, rule, correlation, proposal, starts, guess, chains, warmup, iterations, seed
    )


def check_length(draws: int, parameters: int) -> None:
    """Refuse more draws than fit in memory, counting the copies made on the way to a `Run`."""
    fits_in_memory(draws * 8 * (3 * parameters + 3), "the draws", "use fewer iterations or chains")


def starting_points(start: Start, posterior: Posterior) -> tuple[Floats | None, Floats]:
    """The positions that a chain may start from, and a first guess of the posterior covariance."""
    prior = posterior.prior
    guess = np.diag((0.1 * np.minimum(prior.scale, 1)) ** 2)
    if start is None:
        return None, guess
    if isinstance(start, Run):
        if missing := [name for name in prior.free if name not in start.draws]:
            raise ValueError(f"the run given as start has no draws of {', '.join(missing)}")
        with np.errstate(all="ignore"):
            positions = prior.unconstrain(start.draws).reshape(-1, len(prior.free))
        if not np.isfinite(positions).all():
            raise ValueError("the run given as start has draws outside these priors")
        seen = np.atleast_2d(np.cov(positions.T, ddof=0))
        if len(np.unique(positions[:, 0])) > 10 * len(seen):
            guess = seen
        return positions, guess
    start = as_mapping("start", start)
    check_names("start", start, posterior.likelihood.names)
    free = {name: start[name] for name in prior.free if name in start}
    ranges = {name: m.distribution for name, m in zip(prior.free, prior.marginals, strict=True)}
    values = check_theta(free, ranges, (), "start")
    return prior.unconstrain(dict(zip(prior.free, values, strict=True)))[None], guess
