"""The paper's experiments on the two-factor volatility model and the S&P 500."""

import math
from typing import Any

import numpy as np

from pmlib.mcmc.proposals import RandomWalk
from pmlib.models.model import blueprint
from pmlib.models.volatility import plausible_theta
from pmlib.paper.experiments import chains, noise
from pmlib.paper.experiments.efficiency import pool, stack
from pmlib.paper.experiments.noise import FIRST_DAY, HARD_DAY
from pmlib.paper.runner import SEED, Arrays, Experiment, Job
from pmlib.support.seeds import generator

CASES: dict[str, noise.Case] = {
    "2700": ("sv", 2700, FIRST_DAY, 2),
    "hard": ("sv", 300, HARD_DAY, 2),
    "fine": ("sv", 300, FIRST_DAY, 20),
    "300": ("sv", 300, FIRST_DAY, 2),
    "40": ("sv", 40, FIRST_DAY, 2),
}


def posterior_study(job: Job, plans: dict, effort: float) -> Arrays:
    """Each posterior by the guided filter: two pilots, each setting the next one's proposal."""
    pilots = {}
    for name, case in CASES.items():
        model, y = noise.model_and_data(case)
        pilots[name] = blueprint(model).values(plausible_theta(y))[None]
    for stage, count, share, warmup in [
        ("pilot", 2, 0.3, 0.6),
        ("second pilot", 2, 0.6, 0.05),
        ("chains", 4, 1, 0.05),
    ]:
        calls = [
            dict(
                case=CASES[name],
                pilot=pilots[name],
                method="guided",
                particles=particles,
                correlation=correlation,
                iterations=round(share * effort * iterations),
                warmup=round(warmup * effort * iterations),
            )
            for name, (particles, correlation, iterations) in plans.items()
            for _ in range(count)
        ]
        done = iter(job.run(stage, chains.chain, calls))
        runs = {name: [next(done) for _ in range(count)] for name in plans}
        pilots = {name: np.concatenate([run["draws"] for run in runs[name]]) for name in plans}
    results = {f"{name}_draws": draws for name, draws in pilots.items()}
    for name in plans:
        results |= noise.prefixed(name, pool(runs[name]))
    return results


def proposed(case: noise.Case, draws: np.ndarray, count: int) -> np.ndarray:
    """`count` values of θ as the random walk proposes them at stationarity."""
    prior = chains.prior_of(noise.model_and_data(case)[0])
    move = RandomWalk(chains.step_covariance(case, draws)).moves(generator(SEED), count)
    starts = prior.unconstrain(dict(zip(prior.free, noise.evenly(draws, count).T, strict=True)))
    return np.array([prior(move(k, start)[0])[0] for k, start in enumerate(starts)])


def noise_study(job: Job, sizes: dict, costly_grid: list, costly_replicates: int) -> Arrays:
    """At T = 2700 the filter is the guided one: the bootstrap filter, whose noise is measured
    too, would need over 100,000 particles and some hundred core-hours for the paper's design.
    """
    posteriors = job.load("sv-posterior")
    methods = {name: "guided" if name == "2700" else "bootstrap" for name in sizes}
    shared = {name: dict(case=CASES[name], theta=posteriors[f"{name}_mean"]) for name in sizes}
    calls = [
        dict(shared[name], method=methods[name], sigma=size[0], replicates=size[1])
        for name, size in sizes.items()
    ]
    tunings = job.run("tune", noise.tune, calls)
    costly: Any = dict(shared["2700"], method="bootstrap", replicates=costly_replicates)
    sigmas = job.run(
        "bootstrap", noise.measure_sigma, [dict(costly, particles=n) for n in costly_grid]
    )
    results = stack(sigmas, "bootstrap_2700_") | {
        "bootstrap_2700_particles": costly_grid,
        "lengths": [int(name) for name in sizes],
        "methods": list(methods.values()),
        "particles": [tuning["particles"] for tuning in tunings],
    }
    for (name, size), tuning in zip(sizes.items(), tunings, strict=True):
        centre, draws = posteriors[f"{name}_mean"], posteriors[f"{name}_draws"]
        results |= noise_at(
            job, CASES[name], centre, draws, tuning["particles"], methods[name], size
        )
    return results


def noise_at(
    job: Job,
    case: noise.Case,
    mean: np.ndarray,
    draws: np.ndarray,
    particles: int,
    method: str,
    size: list,
) -> Arrays:
    """A filter's errors at the posterior mean, over the posterior and over the proposal."""
    (_, _, at_mean, count, per_draw), length = size, case[1]
    results: Arrays = {}
    for place, thetas, replicates in [
        ("mean", mean[None], at_mean),
        ("posterior", noise.evenly(draws, count), per_draw),
        ("proposal", proposed(case, draws, count), per_draw),
    ]:
        stage = f"T={length} {place}"
        logs = noise.replicate(job, stage, case, thetas, particles, replicates, method)
        # The likelihood is unknown, so as in the paper the mean of the estimates stands in.
        truth = np.logaddexp.reduce(logs, axis=1) - math.log(replicates)
        results |= {
            f"{place}_theta_{length}": thetas,
            f"{place}_log_likelihood_{length}": truth,
            f"{place}_z_{length}": np.float32(logs - truth[:, None]),
        }
    return results


def window_study(job: Job, grid: list, replicates: int, particles: int, iterations: int) -> Arrays:
    posteriors = job.load("sv-posterior")
    # The first look at the hard window sticks in the posterior's noisy corners, so it is run again.
    call: Any = dict(case=CASES["hard"], pilot=posteriors["hard_draws"], method="guided")
    call |= dict(particles=particles, iterations=iterations, warmup=iterations // 20)
    runs = job.run("hard posterior", chains.chain, [call] * 6)
    results = {"particles": grid, "hard_draws": np.concatenate([run["draws"] for run in runs])}
    results |= noise.prefixed("hard", pool(runs))
    for name, theta in [("300", posteriors["300_mean"]), ("hard", results["hard_mean"])]:
        for method in ("bootstrap", "guided"):
            shared: Any = dict(case=CASES[name], theta=theta, method=method)
            calls = [dict(shared, particles=n, replicates=replicates) for n in grid]
            sigmas = job.run(f"{name} {method}", noise.measure_sigma, calls)
            results |= stack(sigmas, f"{name}_{method}_")
    return results


EXPERIMENTS = (
    Experiment(
        "sv-posterior",
        "SV: the posterior for T = 40, 300 and 2700, with 20 substeps, and in the hard window",
        posterior_study,
        # For each case: particles, correlation and iterations.
        dict(
            plans={
                "2700": (256, 0.98, 7000),
                "hard": (128, 0.0, 25_000),
                "fine": (48, 0.0, 16_000),
                "300": (64, 0.0, 40_000),
                "40": (32, 0.0, 40_000),
            },
            effort=1,
        ),
        dict(effort=0.03),
    ),
    Experiment(
        "sv-noise",
        "SV: the noise at the posterior mean, over the posterior and over the proposal",
        noise_study,
        # For each T: σ, filters to tune with, filters at the mean, draws of θ, filters at each.
        dict(
            sizes={
                "40": (1, 4000, 6000, 200, 300),
                "300": (1, 2000, 6000, 200, 300),
                "2700": (1, 200, 2000, 30, 80),
            },
            costly_grid=[700, 4000, 24_000],
            costly_replicates=40,
        ),
        dict(
            sizes={
                "40": (1, 100, 200, 8, 30),
                "300": (1, 100, 200, 8, 30),
                "2700": (4, 20, 40, 4, 10),
            },
            costly_grid=[100, 700],
            costly_replicates=10,
        ),
        needs=("sv-posterior",),
    ),
    Experiment(
        "sv-windows",
        "SV: the hard window's posterior, and σ against N there and in the calm window",
        window_study,
        dict(
            grid=[16, 32, 64, 128, 256, 512, 1024, 2048],
            replicates=600,
            particles=320,
            iterations=10_000,
        ),
        dict(replicates=30, iterations=200),
        needs=("sv-posterior",),
    ),
)
