"""The bootstrap filter on 2700 returns, with the paper's own number of particles."""

import numpy as np
from scipy import special

from pmlib.paper.experiments import noise
from pmlib.paper.experiments.volatility import CASES, proposed
from pmlib.paper.runner import Arrays, Experiment, Job


def long_study(job: Job, particles: int, guides: int, sizes: dict) -> Arrays:
    """The errors at the posterior mean, over the posterior and over the proposal.

    They are too large for their own average to stand in for the likelihood, as it does in the
    paper. A few runs of the guided filter with `guides` particles, whose σ is about 1, give it.
    """
    case, posteriors = CASES["2700"], job.load("sv-posterior")
    draws = posteriors["2700_draws"]
    places = {
        "mean": posteriors["2700_mean"][None],
        "posterior": noise.evenly(draws, sizes["posterior"][0]),
        "proposal": proposed(case, draws, sizes["proposal"][0]),
    }
    results: Arrays = {"lengths": [2700], "particles": [particles]}
    for place, thetas in places.items():
        _, runs, guided_runs = sizes[place]
        logs = noise.replicate(job, place, case, thetas, particles, runs, "bootstrap")
        quiet = noise.replicate(job, f"{place} truth", case, thetas, guides, guided_runs, "guided")
        truth = special.logsumexp(quiet, axis=1) - np.log(guided_runs)
        results |= {
            f"{place}_theta_2700": thetas,
            f"{place}_log_likelihood_2700": truth,
            f"{place}_z_2700": np.float32(logs - truth[:, None]),
        }
    return results


EXPERIMENTS = (
    Experiment(
        "sv-long",
        "SV: the bootstrap filter's noise on 2700 returns, with the paper's 700 particles",
        long_study,
        # For each place: values of θ, and the bootstrap and guided filters to run at each.
        dict(
            particles=700,
            guides=2000,
            sizes={"mean": (1, 800, 30), "posterior": (80, 60, 2), "proposal": (40, 15, 2)},
        ),
        dict(
            particles=50,
            guides=100,
            sizes={"mean": (1, 40, 2), "posterior": (6, 10, 2), "proposal": (6, 10, 2)},
        ),
        needs=("sv-posterior",),
    ),
)
