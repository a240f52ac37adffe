"""The public plots: what they draw, how they are labelled, and what they refuse."""

import io
import itertools
import subprocess
import sys

import matplotlib as mpl
import nbformat
import numpy as np
import pandas as pd
import pytest
from scipy import stats

import pmlib
from pmlib import plots
from pmlib.models import TwoFactorSV
from pmlib.models.volatility import spliced_exp
from pmlib.plots.volatility import volatility, volatility_paths
from tools import notebooks

pytestmark = pytest.mark.filterwarnings("error::matplotlib.MatplotlibDeprecationWarning")
NORMALS = np.random.default_rng(1).standard_normal((20, 2, 2500))
PATHS = np.arange(101.0)[:, None, None] + np.arange(12).reshape(6, 2)  # quantile q is 100 q


def run_of(draws, fixed=None):
    logs = np.zeros(next(iter(draws.values())).shape)
    return pmlib.Run(draws, logs, 0.2, 1.0, 0, fixed or {}, 10, "bootstrap", 0.0, 0, 0)


RUN = run_of({"a": NORMALS[0], "b": 5 + 2 * NORMALS[1], "c": -NORMALS[0]})


def test_traces_show_each_chain_at_its_own_iterations():
    figure = plots.traces(RUN)
    assert [axes.get_ylabel() for axes in figure.axes] == ["a", "b", "c"]
    assert figure.axes[-1].get_xlabel() == "iteration"
    for axes, chains in zip(figure.axes, RUN.draws.values(), strict=True):
        for line, chain in zip(axes.lines, chains, strict=True):
            steps, values = line.get_data()
            assert 500 < len(steps) <= 1000 and steps[-1] > 2490
            assert np.array_equal(values, chain[steps])


@pytest.mark.parametrize("style", ["frozen", "new"])
def test_marginals_show_the_density_and_the_prior(style):
    if style == "new" and not hasattr(stats, "Normal"):
        pytest.skip("this SciPy has no new-style distributions")
    prior = stats.norm(1, 4) if style == "frozen" else stats.Normal(mu=1, sigma=4)
    (axes,) = plots.marginals(RUN, {"b": prior, "unused": None}, names=["b"]).axes
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("b", "density")
    heights, edges, _ = axes.patches[0].get_data()
    assert heights == pytest.approx(stats.norm.pdf((edges[1:] + edges[:-1]) / 2, 5, 2), abs=0.04)
    x, density = axes.lines[0].get_data()
    assert density == pytest.approx(stats.norm.pdf(x, 1, 4))
    assert not plots.marginals(RUN).axes[0].lines


def test_pairs_keep_draws_together_under_the_right_names():
    figure = plots.pairs(RUN, names=["a", "c", "b"])
    _, a_c, _, a_b, c_b, b = figure.axes
    assert [axes.get_xlabel() for axes in (a_b, c_b, b)] == ["a", "c", "b"]
    assert [axes.get_ylabel() for axes in (a_c, a_b)] == ["c", "b"]
    x, y = a_c.lines[0].get_data()
    assert np.array_equal(y, -x) and (x[0], x[-1]) == (NORMALS[0, 0, 0], NORMALS[0, -1, -1])
    assert a_b.lines[0].get_ydata().mean() == pytest.approx(5, abs=0.3)
    assert a_b.get_xlim() == a_c.get_xlim() and a_b.get_ylim() == c_b.get_ylim() == b.get_xlim()


def test_marginals_overlay_runs_whose_parameters_differ():
    other = run_of({"b": NORMALS[3], "d": NORMALS[4]})
    priors = dict.fromkeys("abcd", stats.norm())
    figure = plots.marginals({"_one $x^$": RUN, "two": other}, priors)
    assert [(axes.get_xlabel(), len(axes.patches)) for axes in figure.axes] == [
        *zip("abcd", [1, 2, 1, 1], strict=True)
    ]
    for patch, (mean, sd) in zip(figure.axes[1].patches, [(5, 2), (0, 1)], strict=True):
        heights, edges, _ = patch.get_data()
        assert heights == pytest.approx(stats.norm.pdf(edges[1:], mean, sd), abs=0.09)
    assert {text.get_text() for text in figure.legends[0].texts} == {"_one $x^$", "two", "prior"}
    figure.savefig(io.BytesIO())


def test_derived_quantities_are_plotted_and_need_no_prior():
    run = RUN.derive(total=lambda theta: theta["a"] + theta["b"])
    *_, parameter, total = plots.marginals(run, dict.fromkeys("abc", stats.norm())).axes
    assert total.get_xlabel() == "total" and parameter.lines and not total.lines
    steps, values = plots.traces(run, names=["total"]).axes[0].lines[0].get_data()
    assert np.array_equal(values, (RUN.draws["a"] + RUN.draws["b"])[0, steps])


def test_states_show_data_and_a_level_on_the_users_axes():
    figure, days = mpl.figure.Figure(), pd.date_range("2020-01-01", periods=6)
    axes, data = figure.subplots(2), pd.Series([1, 2, np.nan, 4, 5, 6], days)
    options = dict(names=["S", "I"], data={"I": data}, level=0.5)
    assert plots.states(PATHS, ax=axes, **options) is figure
    assert len(axes[0].lines) == 1 and "50% band" in axes[1].get_legend_handles_labels()[1]
    outline, first = axes[0].collections[0].get_paths()[0].vertices[:, 1], PATHS[0, :, 0]
    assert np.unique(outline.round(9)) == pytest.approx([*(first + 25), *(first + 75)])
    median, points = axes[1].lines
    np.testing.assert_array_equal(points.get_ydata(), data)
    assert np.array_equal(median.get_xdata(), days) and np.array_equal(points.get_xdata(), days)
    with pytest.raises(ValueError, match="or name its panel"):
        plots.states(PATHS, data=data)
    with pytest.raises(ValueError, match="axes for each entry: 2, not 1"):
        plots.states(PATHS, ax=axes[0])
    with pytest.raises(ValueError, match="data has 5 times and paths 6"):
        plots.states(PATHS[..., 0], data=data[1:])
    with pytest.raises(ValueError, match="level must lie"):
        plots.states(PATHS, level=90)


@pytest.mark.parametrize("shown", [5, 8])
@pytest.mark.parametrize("index", [None, pd.date_range("2020-01-31", periods=8, freq="ME")])
def test_a_forecast_is_placed_after_its_data(index, shown):
    y, theta = pd.Series(np.arange(8.0), index), dict(phi=0.5, mu=0, sigma_x=9)
    future = pmlib.forecast(pmlib.models.AR1PlusNoise(), theta, y[:5], 3, particles=50, paths=9)
    median, points = plots.states(future, data=y[:shown]).axes[0].lines
    times = np.arange(1, 9) if index is None else index
    assert np.array_equal(median.get_xdata(), times[5:])
    assert np.array_equal(median.get_ydata(), np.median(future.y, axis=0))
    assert np.array_equal(points.get_xdata(), times[:shown])


def test_states_show_the_median_and_the_90_percent_band():
    figure = plots.states(PATHS, names=["level", "slope"], times=10 * np.arange(6))
    assert [axes.get_ylabel() for axes in figure.axes] == ["level", "slope"]
    for axes, first in zip(figure.axes, PATHS[0].T, strict=True):
        assert np.array_equal(axes.lines[0].get_data(), [10 * np.arange(6), first + 50])
        outline = axes.collections[0].get_paths()[0].vertices[:, 1]
        assert np.unique(outline.round(9)) == pytest.approx([*(first + 5), *(first + 95)])
    (axes,) = plots.states(PATHS[:, :, 0]).axes
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("time", "state")
    assert axes.lines[0].get_xdata().tolist() == [1, 2, 3, 4, 5, 6]


@pytest.mark.parametrize("days", [1, 16, 100, 2000])
def test_states_take_dates(days):
    dates = pd.date_range("2020-01-01", periods=6, freq=f"{days}D")
    figure = plots.states(PATHS, times=dates)
    figure.draw_without_rendering()
    assert np.array_equal(figure.axes[0].lines[0].get_xdata(), dates)
    assert figure.axes[1].get_xlabel() == "date"


@pytest.mark.parametrize("count", [1, 20])
@pytest.mark.parametrize("plot", [plots.traces, plots.marginals, plots.pairs, plots.states])
def test_awkward_names_are_whole_and_apart(plot, count):
    names = ["a_very_long_name_for_the_rate_of_growth", "cost_$_in_$^", *"abcdefghijklmnopqr"]
    draws = dict(zip(names[:count], 2e9 + NORMALS, strict=False))
    if plot is plots.states:
        figure = plot(np.stack(list(draws.values()), axis=2), names=draws)
    else:
        figure = plot(run_of(draws))
    figure.draw_without_rendering()
    every_axis = [axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)]
    assert set(draws) <= {axis.get_label_text().replace("\n", "") for axis in every_axis}
    texts = [text for axis in every_axis for text in (axis.label, axis.get_offset_text())]
    boxes = [text.get_window_extent() for text in texts if text.get_text()]
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))
    assert all(figure.bbox.padded(1).count_contains(box.corners()) == 4 for box in boxes)


@pytest.mark.parametrize("value", [0.0, 1e-30, -2e9])
@pytest.mark.parametrize("iterations", [1, 50])
def test_a_stuck_chain_is_one_bar_at_its_value(value, iterations):
    run = run_of({"a": np.full((1, iterations), value)})
    for plot in (plots.marginals, plots.pairs):
        heights, edges, _ = plot(run).axes[0].patches[0].get_data()
        (bar,) = np.flatnonzero(heights)
        assert edges[bar] <= value <= edges[bar + 1]
    assert set(plots.traces(run).axes[0].lines[0].get_ydata()) == {value}


def test_the_users_defaults_are_left_alone():
    with mpl.rc_context({"font.size": 7, "axes.grid": False}):
        before = dict(mpl.rcParams.copy())
        figures = [plot(RUN) for plot in (plots.traces, plots.marginals, plots.pairs)]
        for figure in [*figures, plots.states(PATHS), volatility(PATHS[:, :, 0], np.ones(6))]:
            figure.savefig(io.BytesIO())
            assert figure.axes[0].yaxis.label.get_fontsize() == 12
        assert dict(mpl.rcParams.copy()) == before


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: plots.traces(RUN.draws), TypeError, "must be a Run, as pmmh returns, not dict"),
        (lambda: plots.traces(RUN, names="ab"), TypeError, "names must be a list"),
        (lambda: plots.traces(RUN, names=[]), ValueError, "at least one"),
        (lambda: plots.pairs(RUN, names=["z"]), ValueError, "'a', 'b', 'c', not 'z'"),
        (lambda: plots.pairs(run_of({"a": np.array([[np.nan]])})), ValueError, "not all finite"),
        (lambda: plots.pairs(run_of({f"x{k}": NORMALS[0] for k in range(31)})), ValueError, "30"),
        (lambda: plots.marginals(RUN, TwoFactorSV()), TypeError, "such as model.priors"),
        (lambda: plots.marginals(RUN, {"a": stats.norm()}), ValueError, "no entry for b"),
        (lambda: plots.marginals(RUN, {"a": stats.poisson(1)}), TypeError, "prior of a"),
        (lambda: plots.marginals(RUN, {"a": stats.gamma}), TypeError, "prior of a"),
        (lambda: plots.states(RUN), TypeError, "array of real numbers"),
        (lambda: plots.states([1, 2]), ValueError, r"not \(2,\)"),
        (lambda: plots.states([[1, 2], [3]]), ValueError, "same length"),
        (lambda: plots.states(PATHS[:0]), ValueError, "must have shape"),
        (lambda: plots.states(PATHS.T), ValueError, "at most 64 entries"),
        (lambda: plots.states([[np.inf]]), ValueError, "finite"),
        (lambda: plots.states(PATHS, names=["x"]), ValueError, "2, not 1"),
        (lambda: plots.states(PATHS, times=[1, 2]), ValueError, r"shape \(6,\)"),
        (lambda: plots.states(PATHS, times=list("abcdef")), TypeError, "numbers or dates"),
    ],
)
def test_bad_input_is_named(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_volatility_paths_pair_each_path_with_its_own_draw():
    model, y = TwoFactorSV(substeps=2), pmlib.sp500_returns(count=5)
    fixed = dict(k1=0.02, mu1=0.0, sigma1=0.1, k2=1.0, beta12=0.0, mu_y=0.0, phi1=0.0, phi2=0.0)
    run = run_of({"beta2": np.array([[0.1, 0.9]])}, fixed)
    x = pmlib.sample_paths(model, run.draws | fixed, y, particles=500, paths=2)
    expected = np.vectorize(spliced_exp)((x[:, :, 0] + [[0.1], [0.9]] * x[:, :, 1]) / 2)
    assert volatility_paths(model, run, y, paths=2) == pytest.approx(expected)
    with pytest.raises(TypeError, match="not from filter_states"):
        plots.states(pmlib.filter_states(model, run.mean, y))


def test_importing_pmlib_does_not_import_matplotlib():
    script = "import sys, pmlib; print('matplotlib' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"


def test_a_notebook_shows_each_plot_once_with_or_without_pyplot():
    setup = (
        "import sys, numpy as np\nfrom pmlib import Run, plots\nx = np.eye(3)\n"
        "run = Run({'a': x}, x, 0.2, 1.0, 0, {}, 10, 'bootstrap', 0.0, 0, 0)"
    )
    calls = ["plots.traces(run)", "plots.marginals(run)", "plots.pairs(run)", "plots.states(x)"]
    switch = "assert 'matplotlib.pyplot' not in sys.modules\n%matplotlib inline"
    cells = [nbformat.v4.new_code_cell(source) for source in (setup, *calls, switch, *calls)]
    kernel = {"name": "python3", "language": "python", "display_name": "Python 3"}
    executed = notebooks.run(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}))
    shown = [["image/png" in output.data for output in cell.outputs] for cell in executed.cells]
    assert shown == 2 * [[], [True], [True], [True], [True]]


def test_days_across_the_end_of_a_month_have_even_ticks_that_name_the_month():
    data = pd.Series(1.0, pd.date_range("1978-01-22", periods=14))
    figure = plots.states(np.ones((5, 14)), data=data)
    figure.draw_without_rendering()
    (axes,) = figure.axes
    assert len(set(np.diff(axes.get_xticks()))) == 1
    assert {label.get_text()[-3:] for label in axes.get_xticklabels()} == {"Jan", "Feb"}
