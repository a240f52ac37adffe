"""Posteriors with known answers, on which a sampler can look converged and be wrong."""

import math
import warnings
from typing import NamedTuple

from scipy import stats

import pmlib


class Case(NamedTuple):
    estimator: object
    priors: dict
    means: dict
    log_evidence: float


def noise(rng, variance):
    return math.sqrt(variance) * rng.normal() - variance / 2


def ridge(theta, y, particles, rng):
    """b is a², give or take 0.1."""
    exact = -50 * (theta["b"] - theta["a"] ** 2) ** 2 - math.log(0.1 * math.sqrt(2 * math.pi))
    return exact + noise(rng, 30 / particles)


def noisy_side(theta, y, particles, rng):
    """The likelihood is flat, but its estimate is hopeless for large a."""
    return noise(rng, 30 * math.exp(4 * theta["a"]) / particles)


def boxes(theta, y, particles, rng):
    """Zero outside two boxes of 0.05 by 0.03."""
    a, b = theta["a"], theta["b"]
    inside = any(abs(a - x) < 0.025 and abs(b - y) < 0.015 for x, y in [(0.2, 0.7), (0.8, 0.3)])
    return noise(rng, 30 / particles) if inside else -math.inf


CASES = {
    "curved ridge": Case(
        ridge, {"a": stats.norm(), "b": stats.uniform(-50, 100)}, {"a": 0, "b": 1}, -math.log(100)
    ),
    "noisy side": Case(noisy_side, {"a": stats.norm()}, {"a": 0}, 0),
    "two boxes": Case(
        boxes, dict.fromkeys("ab", stats.uniform()), {"a": 0.5, "b": 0.5}, math.log(0.003)
    ),
}


def judged(model, y, means, log_evidence, **options):
    """A run's errors in units of those that it reports, and what it warned of."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        run = pmlib.sample(model, y, **options)
        summary = run.summary()
    errors = {k: (summary["mean"][k] - mean) / summary["mcse"][k] for k, mean in means.items()}
    errors["evidence"] = (run.log_evidence - log_evidence) / run.log_evidence_error
    return {
        "errors": {k: None if math.isnan(z) else round(z, 3) for k, z in errors.items()},
        "warnings": [str(warning.message)[:60] for warning in caught],
        "steps": run.warmup + run.log_likelihood.shape[1],
    }


def hard_run(case, chains, seed):
    estimator, priors, *truth = CASES[case]
    found = judged(estimator, None, *truth, priors=priors, chains=chains, seed=seed)
    return {"case": case, "chains": chains, **found}
