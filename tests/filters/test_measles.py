"""The model of the measles page, as its own cells define it."""

import numpy as np
import pytest
from scipy import special, stats

import pmlib
from pmlib.locations import DATA
from tests.benchmarks.measles_page import page

# A few weeks are so surprising that a small filter all but collapses there.
pytestmark = pytest.mark.filterwarnings("ignore:.*collapse")


def estimates(weeks, **options):
    model, theta = page().make_model(weeks), page().published
    return pmlib.log_likelihood(model, theta, weeks.cases, **options)


def test_it_gives_the_published_likelihood():
    """The authors had 76 for the false zero. Our data come from a later source."""
    logs = estimates(page().london.fillna(76), particles=2000, replicates=6, method="ahead")
    assert special.logsumexp(logs, b=1 / len(logs)) == pytest.approx(-3804.9, abs=0.01 * 730)


def test_looking_ahead_keeps_the_likelihood_across_a_missing_week():
    weeks = page().london[:16].copy()
    weeks.loc[weeks.index[8], "cases"] = np.nan
    options = dict(particles=200, replicates=400)
    logs = np.array([estimates(weeks, method=name, **options) for name in ("bootstrap", "ahead")])
    blind, ahead = np.exp(logs - logs.mean())
    error = np.hypot(stats.sem(blind), stats.sem(ahead))
    assert abs(blind.mean() - ahead.mean()) < 4 * error < 0.2 * blind.mean()


def test_the_stored_fit_is_of_the_pages_model():
    """Its chains' estimates must be like fresh ones at the same points, if a little higher."""
    cells, run = page(), pmlib.Run.load(DATA / "measles_fit.npz")
    assert list(run.draws) == cells.free and run.fixed == cells.fixed
    model, gaps = cells.make_model(cells.early), []
    for k in np.linspace(0, run.log_likelihood.size - 1, 24).astype(int):
        theta = cells.fixed | {name: draws.flat[k] for name, draws in run.draws.items()}
        options = dict(particles=run.particles, method=run.method, seed=int(k))
        fresh = pmlib.log_likelihood(model, theta, cells.early.cases, **options)[0]
        gaps.append(run.log_likelihood.flat[k] - fresh)
    assert abs(np.mean(gaps) - run.sigma**2) < 1.5  # σ² higher, on average
