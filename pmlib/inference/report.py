"""Turn finished chains into a `Run`, and say what may be wrong with it."""

import math
from typing import Any

import numpy as np

from pmlib.filters.health import nan_warnings
from pmlib.inference.results.diagnostics import SHORTEST, bulk_size, stuck_for
from pmlib.inference.results.run import Run
from pmlib.inference.results.summary import MIN_EFFECTIVE_SIZE, Summary
from pmlib.inference.running.checkpoint import Arrays
from pmlib.inference.running.points import Job
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.noise import SIGMA, evenly_spaced, measure_noise, sample_sd
from pmlib.inference.tuning.noise_map import NoiseMap
from pmlib.mcmc.chain import Draws
from pmlib.mcmc.particles import count_at
from pmlib.mcmc.plan import Plan
from pmlib.support.seeds import generator

HEALTH_POINTS = 16  # draws at which to look inside the filter
NOISE_CHECKS = 60  # filter runs spent on measuring sigma after the chains have ended
NOISE_POINTS = 40  # and draws at which to measure it, if that adds under a fifth to the run
STICKY_SIGMA = 2.5  # a held error then takes hundreds of iterations to beat
STICKY_ACCEPTANCE = 0.02  # a tenth of what a well-tuned walk accepts


def make_run(stages: Stages, plan: Plan, kept: Draws, **settings: Any) -> Run:
    """`settings` are the attributes that the plan and the kept draws do not tell."""
    likelihood, prior, fixed = plan.posterior
    draws, particles, sigma = prior.constrain(kept.positions), plan.particles, 0.0
    if callable(particles):
        some = kept.positions.reshape(-1, len(draws))[:: max(1, kept.accepted.size // 4000)]
        particles = round(np.mean([particles(prior(position)[0]) for position in some]))
    if not likelihood.is_exact:
        centre = likelihood.values({k: float(np.median(v)) for k, v in draws.items()} | fixed)
        job, values = Job(likelihood, plan.particles), np.tile(centre, (NOISE_CHECKS, 1))

        def compute(_: np.random.Generator) -> Arrays:
            return {"estimates": stages.estimate(job, values, generator(settings["seed"]))}

        sigma = sample_sd(stages.remember("Measuring the noise", compute, "sigma")["estimates"])
    return Run(
        draws,
        kept.log_likelihoods,
        acceptance=float(kept.accepted.mean(axis=1).mean()),
        sigma=sigma,
        fixed=fixed,
        particles=particles,
        method=likelihood.method,
        correlation=plan.correlation,
        **settings,
    )


def model_warnings(run: Run, plan: Plan, kept: Draws) -> list[str]:
    """Of NaN particles, and of estimates that were NaN."""
    likelihood, prior, _ = plan.posterior
    points = [prior.values(at) for at in evenly_spaced(kept.positions, HEALTH_POINTS)]
    found = nan_warnings(likelihood, points, count_at(plan.particles, points[0]), run.seed)
    if run.failures:
        bias = (
            ". If it fails only by chance at some values, the posterior is biased against them, by "
            "an amount that depends on N: give a failed particle weight zero instead"
        )
        found.append(
            f"the model gave NaN or overflowed for {run.failures:,} proposals, which were "
            "rejected: the draws leave out such parameter values"
            + bias
            * (likelihood.is_python and not likelihood.is_exact)
        )
    return found


def noise_warnings(stages: Stages, run: Run, plan: Plan, kept: Draws) -> list[str]:
    """For a run whose particles the user chose."""
    if run.correlation:
        sticks = (
            f"the chains stick, accepting {run.acceptance:.1%} of proposals: "
            "tune(..., correlated=True) finds better particles and correlation"
        )
        return [sticks] if run.acceptance < STICKY_ACCEPTANCE else []
    if not math.isfinite(run.sigma):
        return [
            f"with {run.particles} particles some estimates at the posterior median are zero or "
            "NaN, so sigma is infinite: use more particles, as tune suggests"
        ]
    if run.sigma > STICKY_SIGMA:
        better = math.ceil(run.particles * (run.sigma / SIGMA) ** 2)
        return [
            f"the chains will stick: with N = {run.particles} particles the log-likelihood "
            f"estimate has sigma = {run.sigma:.1f}. Try N = {better} or more, or ask tune"
        ]
    if run.sigma == 0 or kept.accepted.size < 40 * NOISE_POINTS:
        return []
    found = measure_noise(stages, plan.posterior, plan.particles, kept.positions, NOISE_POINTS)
    noise = NoiseMap(found["positions"], found["measured"], np.ones(NOISE_POINTS))
    if (high := np.quantile(noise.sigmas(1), 0.95)) <= STICKY_SIGMA:
        return []
    return [
        f"the chains will stick in part of the posterior: sigma is {run.sigma:.1f} at its median, "
        f"but about {high:.1f} or more at one draw in twenty. tune(model, run, y) finds a safe N"
    ]


def shortfall_warning(
    run: Run, summary: Summary, kept: Draws, wanted: int, lacks_particles: bool
) -> str:
    """For a run of `sample` that ran out of iterations: what it reached, and the likely cause."""
    length = kept.length
    worst = max(summary.rows, key=lambda name: summary.rows[name]["r_hat"])
    alone = [bulk_size(chain[None]) for chain in run.draws[worst]] if length >= SHORTEST else [0]
    if lacks_particles:
        cause = (
            f"the estimate is still noisy with {run.particles:,} particles. Look for outliers, or "
            "for a model that fits badly"
        )
    elif held := stuck_for(kept.positions):
        cause = (
            f"a chain did not move for {held:,} draws, as after a rare, large overestimate. Try "
            "another filter, or pmmh with more particles"
        )
    elif summary.r_hat > 1.1 and np.median(alone) > 20:
        medians = evenly_spaced(np.sort(np.median(run.draws[worst], axis=1))[:, None], 4)
        centres = ", ".join(f"{median:.3g}" for median in medians.ravel())
        cause = (
            f"the chains disagree, with {worst} near {centres}, so the posterior has several "
            "modes. Rule some out with priors= or log_prior="
        )
    else:
        slowest = min(summary.rows, key=lambda name: summary.rows[name]["ess_bulk"])
        times = max(wanted, MIN_EFFECTIVE_SIZE) / max(min(summary.bulk, summary.tail), 1)
        needed = float(f"{1.5 * max(times, 1) * (run.warmup + length):.2g}")
        cause = f"{slowest} moves slowly. Try max_iterations={needed:.0f} or more"
        cause += ": with the same checkpoint, the run goes on"
    state = "converged" if summary.converged else "have not converged"
    return (
        f"the chains {state}, with an effective size of {summary.bulk:.0f} where {wanted:,} was "
        f"asked for. The likely cause is that {cause}"
    )
