"""The paper's volatility experiment: PMMH with the bootstrap filter and one N for every θ."""

from typing import Any

import numpy as np
from scipy import stats

from pmlib.paper.experiments import chains, noise
from pmlib.paper.experiments.efficiency import stack
from pmlib.paper.experiments.typical import LENGTH, report, reports, squared_errors, typical
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import Arrays, Experiment, Job

# The exact chain's stand-in. At the posterior mean it is quieter than the paper's, N = 2000.
REFERENCE: dict[str, Any] = dict(method="defensive", particles=320)


def chain(length: int, stretch: int = 0, truth: tuple = (), **options: Any) -> Arrays:
    """The report of the first `length` draws, and the real error of any `stretch` of them."""
    draws, _ = chains.walk(iterations=max(length, stretch), warmup=length // 20, **options)
    found = {"mean": draws.mean(axis=0), "square": np.mean(draws**2, axis=0)}
    if stretch:
        found["squared_errors"] = squared_errors(draws, stretch, *truth)
    return found | noise.prefixed("report", report(draws[:length]))


def sweep(job: Job, counts: list, references: int, length: int, budget: int, held: list) -> Arrays:
    """`counts` chains at each N. The `budget` is iterations times particles."""
    pilot, grid = job.load("sv-posterior")["300_draws"], job.load("sv-constant")
    shared = dict(case=CASES["300"], pilot=pilot, held=held, length=length)
    quiet = job.run("reference", chain, [shared | REFERENCE] * references)
    mean, square = (np.mean([run[name] for run in quiet], axis=0) for name in ("mean", "square"))
    truth = mean, np.sqrt(square - mean**2)

    rows, every = [], []
    for particles, count in zip(grid["particles"].tolist(), counts, strict=True):
        call = dict(shared, particles=particles, stretch=budget // particles, truth=truth)
        runs = job.run(f"N={particles}", chain, [call] * count)
        each, row = reports(runs), {"particles": particles}
        if budget:
            errors = np.array([run["squared_errors"] for run in runs])
            row |= {"mean_loss": errors.mean(), "mean_loss_error": stats.sem(errors.mean(axis=1))}
            each = [r | {"loss": stats.gmean(e)} for r, e in zip(each, errors, strict=True)]
        rows.append(row | typical(each))
        every += [r | {"particles": particles} for r in each]
    return (
        {name: grid[name] for name in grid if name.startswith(("sigma", "reference_sigma"))}
        | noise.prefixed("reference", typical(reports(quiet)))
        | stack(rows)
        | stack(every, "each_")
        | {"length": length, "budget": budget}
    )


def sigma_study(job: Job, grid: list, fine_grid: list, replicates: int, gaussian: list) -> Arrays:
    """The noise at the posterior mean. `gaussian` is one N, and the many runs that it gets."""
    posteriors = job.load("sv-posterior")

    def sigmas(stage: str, name: str, filters: list[dict]) -> list[Arrays]:
        at_mean = dict(case=CASES[name], theta=posteriors[f"{name}_mean"], replicates=replicates)
        calls = [at_mean | {"method": "bootstrap"} | each for each in filters]
        return job.run(stage, noise.measure_sigma, calls)

    paper, reference = sigmas("reference sigma", "300", [dict(particles=2000), REFERENCE])
    centre, (particles, runs) = posteriors["300_mean"][None], gaussian
    logs = noise.replicate(job, "errors", CASES["300"], centre, particles, runs, "bootstrap")
    return (
        {"mean_z_300": np.float32(logs - np.logaddexp.reduce(logs[0]) + np.log(logs.size))}
        | noise.prefixed("bootstrap_2000", paper)
        | noise.prefixed("reference", reference)
        | stack(sigmas("sigma", "300", [dict(particles=n) for n in grid]))
        | stack(sigmas("fine sigma", "fine", [dict(particles=n) for n in fine_grid]), "fine_")
        | {"particles": grid, "fine_particles": fine_grid}
    )


EXPERIMENTS = (
    Experiment(
        "sv-constant",
        "SV: the noise at the posterior mean for each constant N, with 2 substeps and with 20",
        sigma_study,
        dict(
            grid=[1152, 576, 384, 280, 192, 136, 96, 72, 56],
            fine_grid=[72, 96, 136, 192],
            replicates=4000,
            gaussian=(280, 100_000),
        ),
        dict(replicates=40, gaussian=(280, 200)),
        needs=("sv-posterior",),
    ),
    Experiment(
        "sv-sampler",
        "SV: what chains with a constant N report, and their real error, against σ at the mean",
        sweep,
        dict(
            counts=[3, 5, 7, 11, 18, 26, 30, 26, 22],
            references=10,
            length=LENGTH,
            budget=2_000_000,
            held=[],
        ),
        dict(counts=[3] * 9, references=3, length=60, budget=6000),
        needs=("sv-posterior", "sv-constant"),
    ),
    # The leverages explain most of how the noise varies, so holding them nearly levels it.
    Experiment(
        "sv-control",
        "SV: the same chains with the two leverages held fixed",
        sweep,
        dict(
            counts=[3, 3, 4, 5, 7, 10, 14, 10, 8],
            references=6,
            length=LENGTH // 2,  # enough, since these chains do not stick
            budget=0,
            held=["phi1", "phi2"],
        ),
        dict(counts=[3] * 9, references=3, length=60),
        needs=("sv-posterior", "sv-constant"),
    ),
)
