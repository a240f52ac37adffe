"""Effective draws per second: the time of an iteration, to go with the stored inefficiencies."""

from contextlib import ExitStack

import numpy as np
from harness import Peer, timed

import pmlib
from pmlib.paper.experiments import chains, noise
from pmlib.paper.experiments.volatility import CASES
from pmlib.paper.runner import load

CORES, ROUNDS = 2, 7


def draw_timer(case, pilot, particles, method, correlation):
    """A function that times one draw, with two chains on two cores and the set-up taken out."""
    model, y = noise.model_and_data(case)
    options = dict(particles=particles, method=method, correlation=correlation, warmup=0)
    options |= dict(start=noise.by_name(model, pilot.mean(axis=0)), chains=CORES, workers=CORES)
    options |= dict(proposal=pmlib.RandomWalk(chains.step_covariance(case, pilot)))
    steps = max(particles, 20) * len(y) * model.substeps
    count = int(np.clip(1e8 / steps, 30, 4000))

    def seconds(iterations):
        return timed(lambda: pmlib.pmmh(model, y, iterations=iterations, **options))[0]

    setup = min(seconds(1), seconds(1))
    return lambda: (seconds(count + 1) - setup) / (CORES * count)


def _time_rows(stored, case_of, pilot_of):
    """The rows take turns, so that a drift in the machine's speed affects them all alike."""
    timers = [
        draw_timer(
            case_of(length),
            pilot_of(length, k),
            int(stored["particles"][k]),
            str(stored["method"][k]),
            float(stored["correlation"][k]),
        )
        for k, length in enumerate(stored["length"].tolist())
    ]
    return np.median([[timer() for timer in timers] for _ in range(ROUNDS)], axis=0).tolist()


def ar1_iterations():
    """Seconds a draw, for each row of the experiment ar1-correlated."""
    stored, rng = load("ar1-correlated"), np.random.default_rng(0)
    return _time_rows(
        stored,
        lambda length: ("ar1", length),
        lambda _, k: rng.normal(stored["mean"][k], stored["sd"][k] / 3, (200, 3)),
    )


def sv_iterations():
    """Seconds a draw, for each row of the experiment sv-correlated."""
    draws = load("sv-posterior")
    return _time_rows(
        load("sv-correlated"),
        lambda length: CASES[str(length)],
        lambda length, _: draws[f"{length}_draws"],
    )


def particles_iterations():
    """The same for `particles`' PMMH in two processes, at each bootstrap row with T = 300."""
    stored, pilot, rows = load("sv-correlated"), load("sv-posterior")["300_draws"], []
    model, y = noise.model_and_data(CASES["300"])
    prior = chains.prior_of(model)
    shared = dict(
        y=y,
        substeps=model.substeps,
        prior=[(m.low, m.high, m.centre, m.scale / 0.994458) for m in prior.marginals],  # 84% point
        start=prior.unconstrain(noise.by_name(model, pilot.mean(axis=0))),
        covariance=chains.step_covariance(CASES["300"], pilot),
    )
    with ExitStack() as stack:
        pair = [stack.enter_context(Peer("particles")) for _ in range(CORES)]
        for k in np.flatnonzero((stored["method"] == "bootstrap") & (stored["length"] == 300)):
            for iterations in (3, 300):  # the first compiles its resampling
                for peer in pair:
                    peer.prepare(
                        "particles_pmmh", n=stored["particles"][k], iterations=iterations, **shared
                    )
                    peer.start()
                seconds, acceptance = np.mean([peer.finish() for peer in pair], axis=0)
            rows.append(
                {"row": int(k), "seconds": seconds / (CORES * iterations), "acceptance": acceptance}
            )
    return rows
