"""The filter's diagnostics by time, and the messages that name an observation."""

import math

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import pmlib
from pmlib import draw, logpdf, plots

# Independent times, for which the weights' moments have a closed form.
LEVEL = pmlib.Model(
    {"mu": stats.norm(0, 0.1)},
    lambda theta, u: 0.0,
    lambda theta, x, u: theta.mu + u[0],
    lambda theta, x, y: logpdf.normal(y, x, 0.5),
)
COUNTS = pmlib.Model(
    {"mean": stats.lognorm(1)},
    lambda theta, u: 0.0,
    lambda theta, x, u: draw.poisson(u[0], theta.mean),
    lambda theta, x, y: logpdf.binomial(y, x, 0.5),
)
DAYS = pd.date_range("2020-03-01", periods=8)
Y = pd.Series([0, 1, -1, 2.5, 0.5, 0, -2, 1], DAYS)


def test_sizes_and_shares_match_their_closed_forms():
    table = pmlib.noise_by_time(LEVEL, {"mu": 0}, Y, particles=1000, replicates=8000)
    mean = stats.norm.pdf(Y, 0, 1.25**0.5)
    ratio = stats.norm.pdf(Y, 0, 1.125**0.5) / math.sqrt(math.pi) / mean**2  # E(w²) / E(w)²
    assert table.index.equals(DAYS)
    np.testing.assert_allclose(table["log_likelihood"], np.log(mean), atol=0.007)
    np.testing.assert_allclose(table["effective_size"], 1000 / ratio, rtol=0.03)
    np.testing.assert_allclose(table["share"], (ratio - 1) / (ratio - 1).sum(), atol=0.025)
    assert table["share"].sum() == pytest.approx(1)


def test_workers_do_not_matter():
    one, two = (pmlib.noise_by_time(LEVEL, {"mu": 0}, Y, workers=k) for k in (1, 3))
    pd.testing.assert_frame_equal(one, two)


def test_failed_runs_are_counted_where_they_end():
    table = pmlib.noise_by_time(COUNTS, {"mean": 1}, [0, 3, 0], particles=5, replicates=4000)
    expected = [0, stats.poisson.cdf(2, 1) ** 5, 0]
    np.testing.assert_allclose(table["failed"], expected, atol=0.03)
    exact = stats.poisson.logpmf([0, 3, 0], 0.5)
    np.testing.assert_allclose(table["log_likelihood"], exact, atol=0.12)
    assert "failed runs" in plots.noise(table).axes[2].get_legend_handles_labels()[1]


@pytest.mark.parametrize(
    "index", [DAYS, DAYS.to_period("D"), DAYS.tz_localize("UTC"), DAYS - DAYS[0]]
)
def test_the_plot_shows_each_column(index, tmp_path):
    table = pmlib.noise_by_time(LEVEL, {"mu": 0}, Y.set_axis(index), replicates=20)
    figure = plots.noise(table)
    figure.savefig(tmp_path / "noise.png")
    for panel, name in zip(figure.axes, ["log_likelihood", "effective_size"], strict=False):
        np.testing.assert_array_equal(panel.lines[0].get_ydata(), table[name])
    tops = [segment[1, 1] for segment in figure.axes[2].collections[0].get_segments()]
    np.testing.assert_array_equal(tops, table["share"])


def test_tune_and_sample_name_an_outlier():
    y, named = Y.where(Y != 2.5, 5.5), r"noise comes from y\[3\] = 5.5 \(2020-03-04\):"
    with pytest.warns(UserWarning) as caught:
        pmlib.tune(LEVEL, {"mu": 0}, y, replicates=100)
    assert any(pd.Series([str(w.message) for w in caught]).str.contains(named))
    with pytest.warns(UserWarning) as caught:
        pmlib.sample(LEVEL, y, max_iterations=6000)
    assert any(pd.Series([str(w.message) for w in caught]).str.contains(named))


def test_evenly_spread_noise_blames_nothing():
    assert pmlib.tune(LEVEL, {"mu": 0}, np.ones(30), sigma=0.12).particles > 2000


def test_an_impossible_observation_is_named():
    y, named = [1, 0, 2, 0.5, 1], r"y\[3\] = 0.5: logpdf.binomial needs a whole count y, not 0.5$"
    with pytest.raises(ValueError, match=named):
        pmlib.tune(COUNTS, {"mean": 2}, y)
    with pytest.raises(ValueError, match=named):
        pmlib.sample(COUNTS, y)
    with pytest.raises(ValueError, match=named):
        pmlib.pmmh(COUNTS, y, particles=100, iterations=10, start={"mean": 2})


def test_refusals():
    with pytest.raises(ValueError, match="needs a pmlib.Model"):
        pmlib.noise_by_time(lambda theta, y, particles, rng: 0.0, {"mu": 0}, Y)
    with pytest.raises(TypeError, match="noise_by_time"):
        plots.noise(Y)
