"""What tells one run from another, for a checkpoint. Stored files hold these keys and digests."""

import numpy as np
from scipy.stats.distributions import rv_frozen

from pmlib.mcmc.plan import Plan
from pmlib.mcmc.posterior import Posterior
from pmlib.mcmc.priors import Prior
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


def prior_profile(prior: Prior) -> Floats:
    """What the priors return, on a grid across each."""
    grid = np.linspace(-6, 6, 256)
    return np.array(
        [(m.centre, *m.log_density(m.centre + m.scale * grid)) for m in prior.marginals]
    )
