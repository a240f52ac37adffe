"""Covariates by substep, and warnings for data that the model would read in another way."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import pmlib
from pmlib.filters.likelihood import make_likelihood

pytestmark = pytest.mark.filterwarnings("error")
PRIORS, THETA = {"a": stats.norm()}, {"a": 0.0}


def adding(covariates, substeps=4):
    return pmlib.Model(
        PRIORS,
        lambda theta, u, now: 1000 * now.covariates,
        lambda theta, x, u, now: x + (now.substep + 1) * now.covariates,
        lambda theta, x, y, now: y * now.covariates,
        observe=lambda theta, x, rng, now: now.covariates,
        substeps=substeps,
        covariates=covariates,
    )


def test_each_substep_gets_its_own_row():
    rows = np.arange(1.0, 17).reshape(4, 4, 1)
    model, y = adding(rows), [1, 10, 100]
    states = 1000 + np.cumsum(rows[..., 0] @ [1, 2, 3, 4])
    assert pmlib.log_likelihood(model, THETA, y, particles=3) == 4 + 80 + 1200
    assert np.array_equal(pmlib.filter_states(model, THETA, y).mean[:, 0], states[:3])
    simulated = model.simulate(THETA, 4, states=True)
    assert simulated.y.tolist() == [4, 8, 12, 16] and np.array_equal(simulated.states[:, 0], states)
    future = pmlib.forecast(model, THETA, y, 1, covariates=rows, paths=1)
    assert (future.y.item(), future.states.item()) == (16, states[3])
    with pytest.raises(ValueError, match=r"shape \(T, 4, columns\)"):
        adding(rows.reshape(2, 8, 1))


def test_a_row_for_each_substep_in_the_wrong_shape():
    days = pd.date_range("2020-01-01", periods=12)
    daily, y = pd.Series(np.arange(12.0), days), pd.Series(0.0, days[3::4])
    for covariates in (daily.to_numpy(), daily):
        with pytest.warns(UserWarning, match=r"12 rows for 3 obs.*\(T, 4, columns\)"):
            make_likelihood(adding(covariates), y)
    make_likelihood(adding(np.arange(5.0)), y)
    make_likelihood(adding(np.arange(12.0), substeps=1), y)


def blind(log_density=lambda theta, x, y: 0.0):
    return pmlib.Model(PRIORS, lambda theta, u: 0.0, lambda theta, x, u: x, log_density)


def test_time_on_the_second_axis():
    pair, y = blind(lambda theta, x, y: y[0] + y[1]), np.ones((2, 30))
    with pytest.warns(UserWarning, match="uses only 2 of those. Time goes on the first axis"):
        make_likelihood(pair, y)
    make_likelihood(pair, y.T)
    make_likelihood(blind(lambda theta, x, y: sum(y)), y)  # two groups of thirty


WEEKS = pd.date_range("2020-01-05", periods=40, freq="W")
MINUTES = pd.date_range("2020-01-06 09:30", periods=5000, freq="5min", tz="America/New_York")
OPEN = MINUTES[MINUTES.indexer_between_time("09:30", "16:00")]
REGULAR = {
    "weeks": WEEKS,
    "text": WEEKS.strftime("%d-%b-%Y"),
    "year and week": pd.MultiIndex.from_frame(
        (WEEKS + pd.Timedelta(weeks=40)).isocalendar().iloc[:, :2]
    ),
    "days": pd.date_range("2020-03-01", periods=40, tz="America/New_York"),
    "months": pd.period_range("2020-01", periods=40, freq="M"),
    "years": pd.Index(range(1950, 1990), name="year"),
    "trading days": pd.bdate_range("2001-09-03", periods=60).delete([6, 7, 8, 9, 40]),
    "trading hours": OPEN[OPEN.day_of_week < 5],
}


@pytest.mark.parametrize("index", REGULAR.values(), ids=REGULAR)
def test_a_gap_in_the_dates(index):
    y = pd.Series(0.0, index)
    make_likelihood(blind(), y)
    with pytest.warns(UserWarning, match=r"1 gap, .* y\[9\] .* and y\[10\].*Missing weeks"):
        make_likelihood(blind(), y.drop(index[10:26]))
    make_likelihood(adding(y, substeps=1), y.drop(index[10:26]))  # which may tell it the gaps
