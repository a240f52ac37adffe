"""The paper's volatility experiment: PMMH with the bootstrap filter and one N for every θ."""

from typing import Any

import numpy as np
from scipy import stats

from pmlib.paper.experiments import chains, noise
from pmlib.paper.experiments.efficiency import stack
from pmlib.paper.experiments.typical import LENGTH, report, squared_errors, typical
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import Arrays, Experiment, Job

# The exact chain's stand-in. At the posterior mean it is quieter than the paper's, N = 2000.
REFERENCE: dict[str, Any] = dict(method="defensive", particles=320)
LEVERAGES = ("phi1", "phi2")


def chain(length: int, stretch: int = 0, truth: tuple = (), **options: Any) -> Arrays:
    """The report of the first `length` draws, and the real error of any `stretch` of them."""
    draws, _ = chains.walk(iterations=max(length, stretch), warmup=length // 20, **options)
    found = {"mean": draws.mean(axis=0), "square": np.mean(draws**2, axis=0)}
    if stretch:
        found["squared_errors"] = squared_errors(draws, stretch, *truth)
    return found | noise.prefixed("report", report(draws[:length]))


def reports(runs: list[Arrays]) -> list[Arrays]:
    return [
        {name.removeprefix("report_"): run[name] for name in run if name.startswith("report_")}
        for run in runs
    ]


def sweep(
    job: Job, grid: list, counts: list, references: int, length: int, budget: int, held: tuple = ()
) -> Arrays:
    """`counts` chains at each N of the grid. The `budget` is iterations times particles."""
    pilot = job.load("sv-posterior")["300_draws"]
    shared = dict(case=CASES["300"], pilot=pilot, held=held, length=length)
    quiet = job.run("reference", chain, [shared | REFERENCE] * references)
    mean, square = (np.mean([run[name] for run in quiet], axis=0) for name in ("mean", "square"))
    truth = mean, np.sqrt(square - mean**2)

    rows, every = [], []
    for particles, count in zip(grid, counts, strict=True):
        call = dict(shared, particles=particles, stretch=budget // particles, truth=truth)
        runs = job.run(f"N={particles}", chain, [call] * count)
        each, row = reports(runs), {"particles": particles}
        if budget:
            errors = np.array([run["squared_errors"] for run in runs])
            row |= {"mean_loss": errors.mean(), "mean_loss_error": stats.sem(errors.mean(axis=1))}
            each = [r | {"loss": stats.gmean(e)} for r, e in zip(each, errors, strict=True)]
        rows.append(row | typical(each))
        every += [r | {"particles": particles} for r in each]
    reference = noise.prefixed("reference", typical(reports(quiet)))
    return reference | stack(rows) | stack(every, "each_") | {"length": length, "budget": budget}


def constant_study(
    job: Job, grid: list, fine_grid: list, replicates: int, gaussian: list, **design: Any
) -> Arrays:
    """The sweep, and the noise at the posterior mean. `gaussian` is an N, and its many runs."""
    posteriors = job.load("sv-posterior")

    def sigmas(stage: str, name: str, filters: list[dict]) -> list[Arrays]:
        at_mean = dict(case=CASES[name], theta=posteriors[f"{name}_mean"], replicates=replicates)
        calls = [at_mean | {"method": "bootstrap"} | each for each in filters]
        return job.run(stage, noise.measure_sigma, calls)

    paper, reference = sigmas("reference sigma", "300", [dict(particles=2000), REFERENCE])
    centre = posteriors["300_mean"][None]
    logs = noise.replicate(job, "errors", CASES["300"], centre, *gaussian, "bootstrap")
    return (
        {"mean_z_300": np.float32(logs - np.logaddexp.reduce(logs[0]) + np.log(logs.size))}
        | noise.prefixed("bootstrap_2000", paper)
        | noise.prefixed("reference", reference)
        | stack(sigmas("sigma", "300", [dict(particles=n) for n in grid]))
        | stack(sigmas("fine sigma", "fine", [dict(particles=n) for n in fine_grid]), "fine_")
        | {"fine_particles": fine_grid}
        | sweep(job, grid, **design)
    )


def control_study(job: Job, **design: Any) -> Arrays:
    """The leverages explain most of how the noise varies, so holding them nearly levels it."""
    free = job.load("sv-constant")
    sigmas = {name: free[name] for name in ("sigma", "sigma_error")}
    return sigmas | sweep(job, free["particles"].tolist(), budget=0, held=LEVERAGES, **design)


EXPERIMENTS = (
    Experiment(
        "sv-constant",
        "SV: what chains with a constant N report, and their real error, against σ at the mean",
        constant_study,
        dict(
            grid=[1152, 576, 384, 280, 192, 136, 96, 72, 56],
            counts=[4, 6, 9, 14, 22, 30, 36, 32, 28],
            references=12,
            length=LENGTH,
            budget=2_000_000,
            fine_grid=[72, 96, 136, 192],
            replicates=4000,
            gaussian=(280, 100_000),
        ),
        dict(
            counts=[3] * 9, references=3, length=60, budget=6000, replicates=40, gaussian=(280, 200)
        ),
        needs=("sv-posterior",),
    ),
    Experiment(
        "sv-control",
        "SV: the same chains with the two leverages held fixed",
        control_study,
        dict(counts=[3, 4, 5, 6, 8, 12, 16, 12, 10], references=7, length=LENGTH),
        dict(counts=[3] * 9, references=3, length=60),
        needs=("sv-posterior", "sv-constant"),
    ),
)
