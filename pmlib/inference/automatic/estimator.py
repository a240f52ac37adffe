"""Decide how to estimate: which filter, and then a constant N, a varying N or correlation."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from pmlib.filters.by_time import huge_n_warnings
from pmlib.filters.likelihood import Likelihood
from pmlib.inference.automatic.search import Found
from pmlib.inference.running.checkpoint import Arrays
from pmlib.inference.running.stages import Stages
from pmlib.inference.tuning.correlated import (
    MANY_PARTICLES,
    NormalsChain,
    choose_correlation,
    correlation_pays,
)
from pmlib.inference.tuning.noise import CORRELATED_SIGMA, measure_noise, sample_sd, whole_vectors
from pmlib.inference.tuning.noise_map import NoiseMap, TrendRule
from pmlib.mcmc.particles import Particles
from pmlib.mcmc.posterior import Posterior
from pmlib.mcmc.priors import Prior
from pmlib.support.arrays import Floats

FEWEST_POINTS = 32  # at which to measure the noise; they give its level to about 10%
CLEARLY_LESS = 2 / 3  # of the variance, for one filter to be preferred to another
VARYING_PAYS = 0.8  # of the constant N; a smaller gain is within the error of the noise map
FEW_PARTICLES = 16  # two vectors, so a varying N has nothing to save
MAX_AUTOMATIC_PARTICLES = 50_000  # a model that needs more needs another filter
MAX_GROWTH = 4  # of N in a round, since early draws have stragglers with a huge noise
# A state of several numbers sorts only roughly, and gains less: a quarter of N, if N is this large.
ROUGH_PARTICLES, ROUGH_SHARE, ROUGH_CORRELATION = 600, 1 / 4, 0.99
COPIES = 14  # of the stored normals: up to seven chains, each with a saved copy


class ParticleChoice(NamedTuple):
    """How to spend particles, and what the next choice needs to know."""

    particles: Particles
    correlation: float = 0.0
    reason: str = "none, as the likelihood is exact"
    wanted: float = 0.0  # the constant N that the noise calls for
    is_short: bool = False  # of the particles that the noise calls for
    cap: int = MAX_AUTOMATIC_PARTICLES
    may_correlate: bool = True
    plain: int = 0  # with correlation, the N that the plain sampler would need
    has_warned: bool = False  # that a few observations call for a huge N
    status: str = ""  # for the progress bar
    measurement: Arrays | None = None  # the latest


def choose_filter(
    stages: Stages, candidates: Mapping[str, Posterior], found: Found
) -> tuple[Posterior, str]:
    """The model's last filter unless another is clearly quieter, or its first is as good.

    The first is the bootstrap filter, whose steps are the cheapest. Later ones are taken to be
    improvements, even where a few runs cannot show it, as they cannot for a heavy tail.
    """
    first, last = list(candidates)[0], list(candidates)[-1]
    if first == last:
        return candidates[first], first
    noise = {}
    for name, posterior in candidates.items():
        measured = measure_noise(stages, posterior, found.particles, found.positions, FEWEST_POINTS)
        noise[name] = math.exp(np.log(measured["measured"]).mean())
    best = min(noise, key=lambda name: noise[name] * (CLEARLY_LESS if name == last else 1))
    if noise[best] > CLEARLY_LESS * noise[first]:
        return candidates[first], f"{first}, as no other has clearly less noise"
    share = noise[best] / noise[first]
    return candidates[best], f"{best}, with {share:.0%} of the {first} filter's variance"


def choose_particles(
    stages: Stages,
    posterior: Posterior,
    last: ParticleChoice,
    draws: Floats,
    points: int,
    target: float,
) -> ParticleChoice:
    """Measure the noise at so many `points` of the draws, and match it to the `target` σ."""
    likelihood, prior, _ = posterior
    if likelihood.is_exact or last.correlation:
        return last
    latest = measure_noise(stages, posterior, last.particles, draws, points)
    both = [last.measurement, latest] if last.measurement else [latest]
    fields = "positions", "measured", "counts"
    noise = NoiseMap(*(np.concatenate([each[name] for each in both]) for name in fields))

    has_warned = last.has_warned
    if last.measurement is None:  # if the run will be long, say why now
        centre, typical = prior.values(np.median(draws, axis=(0, 1))), math.exp(noise.typical)
        for text in huge_n_warnings(likelihood, centre, typical / target**2, stages.workers):
            stages.warn(text)
            has_warned = True

    now = float(np.median(latest["counts"]))
    cap = min(last.cap, int(now)) if _growth_was_futile(both[0], latest, target) else last.cap
    choice = _constant_or_varying(noise, prior, target, limit=min(cap, MAX_GROWTH * now))
    choice = choice._replace(
        cap=cap, measurement=latest, may_correlate=last.may_correlate, has_warned=has_warned
    )
    if likelihood.can_correlate and choice.may_correlate:
        return _with_correlation(stages, posterior, choice, noise, draws, target)
    return choice


def _growth_was_futile(before: Arrays, after: Arrays, target: float) -> bool:
    """Whether far more particles left the noise too high, and no lower."""
    grew = np.median(after["counts"]) > 3 * np.median(before["counts"])
    old, new = np.median(before["measured"]), np.median(after["measured"])
    return bool(grew and new > max(0.9 * old, target**2))


def _constant_or_varying(
    noise: NoiseMap, prior: Prior, target: float, limit: float
) -> ParticleChoice:
    """The cheaper way to a safe N, with at most `limit` particles on average."""
    constant, (middle, mean) = noise.constant(target), noise.varying(target)
    particles: Particles
    if mean < VARYING_PAYS * constant and constant > FEW_PARTICLES:
        particles = TrendRule(prior, noise.trend, noise.typical, middle * min(1, limit / mean))
        drivers = ", ".join(noise.drivers(prior.free)[:3])
        cause = f"with {drivers}" if drivers else "over the posterior"
        reason = f"a varying N, as the noise changes {cause}; a constant one would need"
        reason += f" {_shown(whole_vectors(constant), MAX_AUTOMATIC_PARTICLES)}"
        count = whole_vectors(particles.middle)
    else:
        particles = count = whole_vectors(min(constant, limit))
        low, high = np.quantile(noise.sigmas(count), [0.05, 0.95])
        reason = f"a constant N, for sigma from {low:.1f} to {high:.1f} over 90% of the posterior"
    is_short = min(constant, mean) > 1.5 * limit
    status = f"N = {count}, sigma {np.median(noise.sigmas(count)):.1f}"
    return ParticleChoice(particles, 0.0, reason, constant, is_short, status=status)


def _shown(particles: float, cap: int) -> str:
    return f"{particles:,.0f}" if particles < cap else f"more than the cap of {cap:,}"


def _with_correlation(
    stages: Stages,
    posterior: Posterior,
    choice: ParticleChoice,
    noise: NoiseMap,
    draws: Floats,
    target: float,
) -> ParticleChoice:
    """Try correlation, once the plain sampler needs many particles, and take it if it pays."""
    likelihood, prior, _ = posterior
    if likelihood.sorts_exactly:
        needed, enough, choose = choice.wanted, MANY_PARTICLES, _search_correlation
    else:
        # Early draws have stragglers, whose noise must not decide this.
        needed, enough = math.exp(noise.typical) / target**2, ROUGH_PARTICLES
        choose = _check_correlation
    if needed <= enough:
        return choice
    plain, values = round(min(needed, choice.cap)), prior(np.median(draws, axis=(0, 1)))[0]

    def compute(rng: np.random.Generator) -> Arrays:
        try:
            particles, correlation = choose(likelihood, values, plain, rng)
            likelihood.correlated(particles, correlation, COPIES)
        except ValueError:  # its stored normals would not fit in memory
            particles, correlation = plain, 0.0
        return {"choice": np.array([particles, correlation])}

    particles, correlation = stages.remember("Tuning the correlation", compute)["choice"].tolist()
    choice = choice._replace(may_correlate=False)
    if not correlation_pays(particles, plain):
        return choice
    setting, need = f"correlation {correlation:.4g}", _shown(needed, choice.cap)
    return choice._replace(
        particles=int(particles),
        correlation=correlation,
        reason=f"{setting}, as the plain sampler would need {need}",
        is_short=False,
        plain=plain,
        status=f"N = {particles:.0f}, {setting}",
    )


def _search_correlation(
    likelihood: Likelihood, values: Floats, plain: int, rng: np.random.Generator
) -> tuple[int, float]:
    return choose_correlation(likelihood, values, CORRELATED_SIGMA, plain, 400, rng)[:2]


def _check_correlation(
    likelihood: Likelihood, values: Floats, plain: int, rng: np.random.Generator
) -> tuple[int, float]:
    """The one setting, if its ratios are no noisier than those of the plain sampler."""
    particles = whole_vectors(ROUGH_SHARE * plain)
    ratios = NormalsChain(likelihood, values, particles, rng).ratios(ROUGH_CORRELATION, 150)
    return (particles, ROUGH_CORRELATION) if sample_sd(ratios) < CORRELATED_SIGMA else (plain, 0.0)
