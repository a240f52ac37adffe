"""What the chains aim at: a likelihood, and the priors of the parameters that are not fixed."""

from collections.abc import Mapping
from typing import NamedTuple

from pmlib.filters.estimators import UsersEstimator
from pmlib.filters.likelihood import Likelihood, make_likelihood
from pmlib.mcmc.priors import JointPrior, Prior
from pmlib.models.inputs import (
    Distribution,
    as_mapping,
    check_names,
    check_priors,
    check_takes_theta,
    check_theta,
)
from pmlib.models.model import Model
from pmlib.support.checks import real_number


class Posterior(NamedTuple):
    likelihood: Likelihood
    prior: Prior
    fixed: dict[str, float]


def make_posterior(
    model: Model | UsersEstimator,
    y: object,
    priors: Mapping[str, Distribution] | None,
    fixed: Mapping[str, float] | None,
    method: str,
    resampling: str,
    log_prior: JointPrior | None = None,
) -> Posterior:
    """Check a user's arguments. Their priors must stay within the model's own ranges."""
    fixed = as_mapping("fixed", {} if fixed is None else fixed)
    fixed = {name: real_number(name, value) for name, value in fixed.items()}
    given = check_priors(priors) if priors is not None and priors != {} else {}
    likelihood = make_likelihood(model, y, method, resampling, list({**given, **fixed}))
    names, own = likelihood.names, likelihood.priors
    if not names:
        raise TypeError("with a function as the model, priors= must give each parameter's prior")
    check_names("priors", given, names)
    check_names("fixed", fixed, names)
    if set(fixed) == set(names):
        raise ValueError("every parameter is fixed, so there is nothing to sample")
    check_theta(fixed, {name: own.get(name) for name in fixed}, likelihood.may_be_zero)
    for name in set(given) & set(own):
        (low, high), (own_low, own_high) = given[name].support(), own[name].support()
        if low < own_low - 1e-12 or high > own_high + 1e-12:
            raise ValueError(
                f"the prior of {name} reaches outside ({own_low:g}, {own_high:g}), the range "
                "that the model's own prior sets"
            )
    if log_prior is not None:
        check_takes_theta("log_prior", log_prior)
    return Posterior(likelihood, Prior(names, {**own, **given}, fixed, log_prior), fixed)
