"""Beyond the paper: the cost of an effective draw as T grows, for each way of using particles."""

import numpy as np

import pmlib
from pmlib.filters.likelihood import make_likelihood
from pmlib.inference.tuning.correlated import NormalsChain
from pmlib.paper.experiments import chains, noise
from pmlib.paper.experiments.efficiency import pool, stack
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import Arrays, Experiment, Job
from pmlib.support.seeds import generator


def correlation_for(
    case: noise.Case, theta: np.ndarray, particles: int, count: int, seed: int
) -> Arrays:
    """The correlation that gives the log-likelihood ratio a spread of 1.4 with these particles."""
    likelihood = make_likelihood(*noise.model_and_data(case))
    chain = NormalsChain(likelihood, theta, particles, generator(seed))
    gap = chain.find_gap(0.01, 1.4, rounds=8, count=count)
    return {
        "particles": particles,
        "sigma": chain.ratios(1 - gap, count).std(),
        "correlation": 1 - gap,
    }


def exact_draws(case: noise.Case, iterations: int, seed: int) -> Arrays:
    model, y = noise.model_and_data(case)
    run = pmlib.pmmh(
        model,
        y,
        method="exact",
        iterations=iterations,
        chains=1,
        start=noise.AR1_THETA,
        progress=False,
        seed=seed,
    )
    return {"draws": noise.evenly(np.concatenate(list(run.draws.values())).T, 2000)}


def _measure(job: Job, rows: list[Arrays], pilots: dict, count: int) -> Arrays:
    """Run `count` chains for each row of settings, and join the results to the rows."""
    calls = [
        {name: row[name] for name in ("case", "method", "particles", "correlation", "iterations")}
        | {"pilot": pilots[row["case"]], "warmup": _warmup(row)}
        for row in rows
    ]
    done = job.run("chains 1", chains.chain, calls * count)  # a stage's name fixes its seeds
    pooled = [pool(done[k :: len(calls)]) for k in range(len(calls))]
    labels = [
        {k: v for k, v in row.items() if k != "case"} | {"length": row["case"][1]} for row in rows
    ]
    return stack([label | result for label, result in zip(labels, pooled, strict=True)])


def _warmup(row: Arrays) -> int:
    """Long enough for the stored normals to settle; θ starts from the posterior already."""
    return min(row["iterations"] // 3, 80 + round(15 / (1 - row["correlation"])))


def ar1_study(
    job: Job, lengths: list, sigmas: list, grid: list, replicates: int, count: int, iterations: int
) -> Arrays:
    cases = [("ar1", length) for length in lengths]
    runs = job.run(
        "posterior", exact_draws, [dict(case=case, iterations=10 * iterations) for case in cases]
    )
    pilots = {case: run["draws"] for case, run in zip(cases, runs, strict=True)}
    longest = cases[-1]

    # Each method as `tune` sets it, and at the longest series other choices around it.
    aims: list[tuple[noise.Case, str, str, dict[str, float]]] = [
        (case, method, "tuned", {}) for case in cases for method in ("bootstrap", "adapted")
    ]
    aims += [(longest, "bootstrap", "grid", {"sigma": sigma}) for sigma in sigmas]
    aims += [(case, "bootstrap", "tuned", {"correlated": True}) for case in cases]
    calls = [
        dict(case=c, theta=pilots[c].mean(axis=0), method=m, replicates=replicates, **o)
        for c, m, _, o in aims
    ]
    tunings = job.run("tune", noise.tune, calls)
    shared = dict(case=longest, theta=pilots[longest].mean(axis=0), count=replicates // 2)
    tunings += job.run("grid", correlation_for, [dict(shared, particles=n) for n in grid])
    aims += [(longest, "bootstrap", "grid", {})] * len(grid)

    rows: list[Arrays] = [
        dict(t, case=c, method=m, choice=choice)
        for (c, m, choice, _), t in zip(aims, tunings, strict=True)
    ]
    exact = dict(particles=0, sigma=0.0, correlation=0.0, method="exact", choice="tuned")
    rows += [dict(exact, case=case) for case in cases]
    for row in rows:  # the cheaper an iteration, the longer the chain
        steps = row["particles"] * row["case"][1]
        row["iterations"] = round(iterations * np.clip(1.5e6 / max(steps, 1), 1, 4))
    return _measure(job, rows, pilots, count)


def sv_study(job: Job, plans: list, count: int) -> Arrays:
    posteriors = job.load("sv-posterior")
    pilots = {CASES[name]: posteriors[f"{name}_draws"] for name in CASES}
    calls = [
        dict(
            case=CASES[name],
            theta=posteriors[f"{name}_mean"],
            method=method,
            correlated=correlated,
            replicates=replicates,
            sigma=sigma,
        )
        for name, method, correlated, sigma, replicates, _ in plans
    ]
    rows = [
        dict(tuning, case=call["case"], method=call["method"], iterations=plan[-1])
        for call, tuning, plan in zip(calls, job.run("tune", noise.tune, calls), plans, strict=True)
    ]
    return _measure(job, rows, pilots, count)


EXPERIMENTS = (
    Experiment(
        "ar1-correlated",
        "AR(1): plain, adapted and correlated PMMH as T grows; long runs near the tuner's choice",
        ar1_study,
        dict(
            lengths=[100, 300, 900, 2700],
            sigmas=[1.6],
            grid=[16, 32, 64],
            replicates=600,
            count=8,
            iterations=1200,
        ),
        dict(lengths=[100, 300], replicates=40, count=3, iterations=40),
    ),
    Experiment(
        "sv-correlated",
        "SV: bootstrap, guided, and guided with correlation, at T = 300 and 2700",
        sv_study,
        # For each row: case, method, correlated, σ, filters to tune with, and iterations.
        dict(
            plans=[
                ("2700", "guided", False, 1.2, 150, 1200),
                ("2700", "guided", True, 1.4, 150, 1800),
                ("300", "bootstrap", False, 0.4, 1000, 8000),
                ("300", "bootstrap", False, 0.6, 1000, 12_000),
                ("300", "bootstrap", False, 0.85, 1000, 20_000),
                ("300", "bootstrap", False, 1.2, 1000, 35_000),
                ("300", "guided", False, 0.6, 1000, 15_000),
                ("300", "guided", False, 0.85, 1000, 25_000),
                ("300", "guided", False, 1.2, 1000, 40_000),
                ("300", "guided", True, 1.4, 1000, 25_000),
            ],
            count=6,
        ),
        dict(
            plans=[
                ("300", "bootstrap", False, 1.2, 40, 500),
                ("300", "guided", False, 1.2, 40, 500),
                ("300", "guided", True, 1.4, 40, 500),
            ],
            count=3,
        ),
        needs=("sv-posterior",),
    ),
)
