"""What tells one run from another, for a checkpoint. Stored files hold these keys and digests."""

from collections.abc import Sequence

import numpy as np
from scipy.stats.distributions import rv_frozen

from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import Posterior
from pmlib.support.arrays import Floats
from pmlib.support.fingerprint import digest


def posterior_identity(posterior: Posterior) -> dict[str, object]:
    likelihood, prior, fixed = posterior
    # Only SciPy's older distributions tell how they were made.
    laws: list[rv_frozen] = [marginal.distribution for marginal in prior.marginals]
    return {
        "fixed": fixed,
        "method": likelihood.method,
        "resampling": likelihood.resampling,
        **likelihood.identity(),
        "priors": [digest(hasattr(d, "kwds") and (d.dist.name, d.args, d.kwds)) for d in laws],
        "log_prior": digest(prior.joint, variables=False) if prior.joint else None,
    }


def plan_identity(plan: Plan) -> dict[str, object]:
    rule, plain = plan.particles, ("correlation", "warmup", "seed", "iterations", "chains")
    return {
        "particles": digest(vars(rule), variables=False) if callable(rule) else rule,
        **{name: getattr(plan, name) for name in plain},
        "start": digest(plan.starts),
        "proposal": plan.proposal.identity() if plan.proposal else digest(None),
    }


def profiles(posteriors: Sequence[Posterior]) -> dict[str, Floats]:
    """What the priors return on a grid across each, and the model's functions at a few points."""
    prior, grid = posteriors[-1].prior, np.linspace(-6, 6, 256)
    rows = [(m.centre, *m.log_density(m.centre + m.scale * grid)) for m in prior.marginals]
    points = [prior.values(prior.centre + step * prior.scale) for step in (-0.9, 0.1, 1.1)]
    model = [each.likelihood.probe(values) for each in posteriors for values in points]
    return {"priors": np.array(rows), "model": np.concatenate(model)}
