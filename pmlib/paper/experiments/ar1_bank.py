"""The true inefficiencies for AR(1) plus noise, and what a chain of a stated length reports.

A task draws θ from a wide law, makes one conditional run at each, and thins these to a bank. That
one bank serves every proposal, and every cut: the posterior restricted to φ below some value.
"""

from itertools import islice
from typing import Any

import numpy as np
from scipy import special, stats

from pmlib.filters.likelihood import ModelLikelihood
from pmlib.paper import bank
from pmlib.paper.conditional import ConditionalFilter
from pmlib.paper.experiments import ar1, noise
from pmlib.paper.experiments.efficiency import reported, stack, typical
from pmlib.paper.runner import Arrays, Experiment, Job
from pmlib.paper.smoother import smooth
from pmlib.support.arrays import Floats
from pmlib.support.seeds import draw_keys, generator

CASE, NOISE_VARIANCE, DF = ("ar1", 300), 0.5, 5
CUTS = (0.9, 0.95, 0.99, 1.0)
CUT, UNCUT = CUTS.index(0.95), CUTS.index(1.0)  # the results are stated for the first
PLACES = np.array([0.62, 0.22, 0.11, 0.05])  # a bank's shares for the stretch of φ up to each cut

# The wide law of atanh φ is uniform between these edges, and favours where the filter is noisy.
# Outside them the posterior is negligible.
EDGES = np.array([0, 0.6, *np.arctanh(CUTS[:-1]), 4, 12])
SHARES = np.array([0.01, 0.45, 0.4, 0.12, 0.015, 0.005])


def wide_law(u: Floats) -> tuple[Floats, Floats]:
    """Positions from rows of three uniforms, and the log of their density.

    Given φ, log σ_η and μ follow the posterior roughly, with heavier tails. So the draws go all
    the way into the funnel near φ = 1.
    """
    y, (mode, covariance) = noise.model_and_data(CASE)[1], ar1.laplace(CASE[1])
    first = stats.rv_histogram((SHARES, EDGES), density=False)
    a = first.ppf(u[:, 0])
    line = mode[2] + covariance[0, 2] / covariance[0, 0] * (a - mode[0])
    third = stats.logistic(np.maximum(line, -1.1), 0.1)
    c, gap = third.ppf(u[:, 1]), 1 - np.tanh(a)
    mu_variance = np.exp(2 * c) / (gap * (2 - gap) + len(y) * gap**2) + NOISE_VARIANCE / len(y)
    second = stats.logistic(gap * y.mean(), 0.8 * gap * np.sqrt(mu_variance))
    b = second.ppf(u[:, 2])
    return np.column_stack([a, b, c]), first.logpdf(a) + second.logpdf(b) + third.logpdf(c)


def held_errors(thetas: Floats, particles: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """At each θ, the exact log-likelihood and one conditional run's error: 0 with no particles."""
    likelihood = ModelLikelihood(*noise.model_and_data(CASE), "adapted")
    run, exact, errors = ConditionalFilter(likelihood, max(particles, 1)), [], []
    for part in np.array_split(thetas, 1 + len(thetas) // 2000):
        logs, paths = smooth(part, likelihood.y, NOISE_VARIANCE, rng)
        runs = map(run, part, paths[:, :-1, None], draw_keys(rng, len(part)))
        exact.append(logs)
        errors.append((np.array(list(runs)) if particles else logs) - logs)
    return np.concatenate(exact), np.concatenate(errors)


def log_joint(positions: Floats, log_likelihoods: Floats) -> Floats:
    return log_likelihoods + stats.norm.logpdf(positions, scale=ar1.PRIOR_SD).sum(axis=1)


def posterior_summary(points: int, seed: int) -> Arrays:
    """The log evidence, the mean, the spread and the mass up to each cut, by quasi-Monte Carlo."""
    rng = generator(seed)
    positions, log_density = wide_law(stats.qmc.Sobol(3, bits=52, seed=rng).random(points))
    thetas = ar1.natural(positions)
    logs = log_joint(positions, held_errors(thetas, 0, rng)[0]) - log_density
    mass = special.softmax(logs)
    return {
        "log_evidence": special.logsumexp(logs) - np.log(points),
        "theta": mass @ thetas,
        "sd": np.sqrt(mass @ (thetas - mass @ thetas) ** 2),
        "mass": [mass[thetas[:, 0] <= cut].sum() for cut in CUTS],
    }


def proposal_density(start: Floats, end: Floats, rho: float) -> np.ndarray:
    """The density of the paper's proposal, in its wide reading, from each `start` to each `end`."""
    mode, covariance = ar1.laplace(CASE[1])
    shape = (1 - rho**2) * covariance
    whiten = np.linalg.inv(np.linalg.cholesky(DF * shape)).T
    u, v = (np.asarray(x @ whiten, np.float32) for x in (rho * (start - mode), end - mode))
    q = u @ (-2 * v.T)
    q += np.sum(u**2, axis=1)[:, None]
    q += np.sum(v**2, axis=1) + 1  # so q is 1 + |v - u|²
    q *= q  # twice, for the power (DF + 3) / 2
    q *= q
    return np.divide(float(stats.multivariate_t(mode, shape, DF).pdf(mode)), q, out=q)


def make_bank(
    particles: int, runs: int, size: int, posterior: Arrays, rng: np.random.Generator
) -> tuple[Floats, Floats, Floats]:
    """The positions, masses and targets of about `size` of the runs, in order of cut.

    Half of the places go where the chain jumps, and half where it waits. Both favour the tails.
    """
    positions, log_density = wide_law(rng.random((runs, 3)))
    thetas = ar1.natural(positions)
    exact, errors = held_errors(thetas, particles, rng)
    log_posterior = log_joint(positions, exact) - posterior["log_evidence"]
    mass, target = np.exp(log_posterior - log_density), np.exp(log_posterior + errors)

    stay = 1 + target / proposal_density(positions[:1], positions, 0)[0]  # roughly, at ρ = 0
    distance = 1 + np.mean(((thetas - posterior["theta"]) / posterior["sd"]) ** 2, axis=1)
    scores = (mass * distance)[:, None] * np.column_stack([1 / stay, stay])
    order = np.argsort(stay)
    stretch = np.searchsorted(CUTS, thetas[order, 0])
    rows, masses = [], []
    for k, total in enumerate(np.diff(posterior["mass"], prepend=0)):
        kept, chance = bank.thin(scores[order[stretch == k]], PLACES[k] * size, rng)
        rows.append(order[stretch == k][kept])
        weights = mass[rows[-1]] / chance
        masses.append(total * weights / weights.sum())
    row = np.concatenate(rows)
    return positions[row], np.concatenate(masses), target[row]


def one_bank(
    particles: int,
    runs: int,
    size: int,
    posterior: Arrays,
    rhos: list,
    length: int,
    chains: int,
    seed: int,
) -> Arrays:
    """For each ρ: the truth at each cut, and what some uncut chains of this length report."""
    rng, results = generator(seed), []
    positions, mass, target = make_bank(particles, runs, size, posterior, rng)
    thetas = ar1.natural(positions)
    ends = [np.count_nonzero(thetas[:, 0] <= cut) for cut in CUTS]
    for rho in rhos:
        flows = bank.make_flows(mass, target, proposal_density(positions, positions, rho))
        truths = [bank.solve(mass[:n], flows[:n, :n], thetas[:n])._asdict() for n in ends]
        paths = islice(bank.chains(mass, flows, length, rng), chains)
        results.append(stack(truths) | {"reported": [reported(thetas[path]) for path in paths]})
    return stack(results)


def combine(banks: list[Arrays]) -> Arrays:
    """Means over independent banks, and medians of their chains' reports, with standard errors."""
    each = stack(banks)
    result: Arrays = {}
    each["average_inefficiency"] = each["inefficiency"].mean(axis=-1)
    reports = each.pop("reported")
    for name, values in each.items():
        result |= {name: values.mean(axis=0), f"{name}_error": stats.sem(values)}
    return result | stack([typical(reports[:, k]) for k in range(reports.shape[1])])


def bank_study(
    job: Job, grid: list, runs: list, banks: int, replicates: int, points: int, **shared: Any
) -> Arrays:
    """`runs` has the conditional runs in one bank for each N, and last for the exact chain.

    The results' axes are N, ρ, the cut and the parameter, as far as each applies.
    """
    (posterior,) = job.run("posterior", posterior_summary, [dict(points=points)])
    call = dict(case=CASE, theta=posterior["theta"], replicates=replicates, method="adapted")
    sigmas = stack(job.run("sigma", noise.measure_sigma, [dict(call, particles=n) for n in grid]))
    *noisy, exact = (
        combine(
            job.run(
                f"N={n}",
                one_bank,
                [dict(shared, particles=n, runs=count, posterior=posterior)] * banks,
            )
        )
        for n, count in zip([*grid, 0], runs, strict=True)
    )
    design = {"particles": grid, "rhos": shared["rhos"], "length": shared["length"], "cuts": CUTS}
    return design | posterior | sigmas | stack(noisy) | noise.prefixed("exact", exact)


EXPERIMENTS = (
    Experiment(
        "ar1-bank",
        "AR(1): the true inefficiencies, and those that a chain reports, for four ρ and eleven N",
        bank_study,
        dict(
            rhos=[0, 0.4, 0.6, 0.9],
            grid=[11, 16, 22, 31, 43, 60, 83, 116, 161, 224, 312],
            runs=[1000 * k for k in (50, 100, 60, 35, 25, 16, 12, 12, 10, 10, 10, 30)],
            banks=16,
            size=3000,
            length=ar1.LENGTH,
            chains=6,
            replicates=40_000,
            points=2**17,
        ),
        dict(
            runs=[600] * 12, banks=3, size=300, length=2000, chains=2, replicates=200, points=2**12
        ),
    ),
)
