"""Labels on data are respected or refused, never dropped."""

import io

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import pmlib

DAYS = pd.date_range("2021-01-11", periods=4)
MONTHS = pd.period_range("2020-11", periods=4, freq="M")
Y = [1.0, 2.0, 4.0, 8.0]
INDEXES = {
    "timestamps": DAYS,
    "zoned": DAYS.tz_localize("Europe/Paris"),
    "periods": DAYS.to_period("D"),
    "dates": pd.Index(DAYS.date),
    "text": DAYS.strftime("%Y-%m-%d"),
    "years": pd.Index([1990, 1991, 1992, 1993], name="Year"),
    "two levels": pd.MultiIndex.from_product([["IBM"], DAYS]),
    **{form: DAYS.strftime(form) for form in ("%Y/%m/%d", "%d-%b-%Y", "%d-%b-%y", "%B %d, %Y")},
    "digits": DAYS.strftime("%Y%m%d"),
    "digits as numbers": DAYS.strftime("%Y%m%d").astype(int),
    **{form: MONTHS.strftime(form) for form in ("%b %Y", "%Y/%m", "%YM%m")},
    "quarters": pd.Index(["2020Q3", "2020Q4", "2021Q1", "2021Q2"]),
    "quarter first": pd.Index(["Q3 2020", "Q4 2020", "Q1 2021", "Q2 2021"]),
    "weeks": pd.Index(["2020-W52", "2020-W53", "2021-W01", "2021-W02"]),
    "year and month": pd.MultiIndex.from_arrays(
        [MONTHS.year, MONTHS.month], names=["year", "month"]
    ),
    "daylight saving": pd.date_range("2021-03-13", periods=4, tz="America/New_York").astype(str),
}
each_index = pytest.mark.parametrize("index", INDEXES.values(), ids=INDEXES)


def product(y, covariates):
    """The sum of each observation times its covariate, as the filter pairs them."""
    model = pmlib.Model(
        {"a": stats.norm()},
        lambda theta, u: 0.0,
        lambda theta, x, u: x,
        lambda theta, x, y, now: y * now.covariates,
        covariates=covariates,
    )
    return pmlib.log_likelihood(model, {"a": 0}, y, particles=1)[0]


@each_index
def test_data_out_of_time_order_are_refused(index):
    y = pd.Series(Y, index)
    assert product(y, [1, 0, 0, 0]) == product(y.to_frame(), [1, 0, 0, 0]) == 1
    with pytest.raises(ValueError, match="y runs newest first: sort it"):
        product(y.iloc[::-1], Y)
    with pytest.raises(ValueError, match="y is not in time order: sort it"):
        product(y.iloc[[0, 2, 1, 3]].to_frame(), Y)
    with pytest.raises(ValueError, match="covariates runs newest first"):
        product(Y, y.iloc[::-1])


@each_index
def test_covariates_are_matched_by_date(index):
    y, covariates = pd.Series(Y, index), pd.Series([1000, 100, 10, 1], index)
    assert product(y.iloc[1:], covariates) == 248
    assert product(y.iloc[[0, 2]], covariates) == 1040
    assert product(y.iloc[1:].to_numpy(), covariates) == 2480
    with pytest.raises(ValueError, match="covariates has no row for (202[01]|1990)"):
        product(y, covariates.iloc[1:])


def test_row_numbers_are_not_times():
    frame = pd.DataFrame({"day": DAYS[::-1], "y": Y[::-1]}).sort_values("day")
    assert product(frame["y"], pd.Series([1, 0, 0, 0])) == 1


@pytest.mark.parametrize("column", [*list(INDEXES.values())[:5], DAYS - DAYS[0]])
def test_a_column_of_dates_is_named(column):
    frame = pd.DataFrame({"when": column, "count": Y})
    with pytest.raises(TypeError, match="column 'when' of y .*set_index"):
        product(frame, Y)
    with pytest.raises(TypeError, match="column 'when' of covariates"):
        product(Y, frame)


@pytest.mark.parametrize("index", [DAYS.strftime("%d/%m/%Y"), DAYS.where(np.arange(4) != 1)])
def test_dates_that_cannot_be_read_are_refused(index):
    with pytest.raises(ValueError, match="index of y has dates that are missing, or not written"):
        product(pd.Series(Y, index), Y)


@pytest.mark.parametrize(
    "index",
    [
        pd.MultiIndex.from_arrays([MONTHS.year, MONTHS.month]),
        pd.Index(["week 1", "week 2", "week 3", "week 4"]),
        pd.MultiIndex.from_product([["Leeds", "York"], DAYS[:2]]),
    ],
)
def test_other_labels_are_matched_or_refused(index):
    y, covariates = pd.Series(Y, index), pd.Series([1000, 100, 10, 1], index)
    assert product(y.iloc[1:], covariates) == 248
    assert product(y.iloc[2:], covariates) == 48
    with pytest.raises(ValueError, match="covariates has no row for"):
        product(y, covariates.iloc[1:])
    with pytest.raises(ValueError, match="give both the same index"):
        product(pd.Series(Y, DAYS), covariates)


def test_a_csv_file_across_daylight_saving_matches_its_source():
    days = pd.date_range("2021-03-13", periods=4, tz="America/New_York")
    y = pd.read_csv(io.StringIO(pd.Series(Y, days).to_csv()), index_col=0, parse_dates=True)
    assert product(y.iloc[1:], pd.Series([1000, 100, 10, 1], days)) == 248


def test_numbers_that_may_be_years_are_not_shifted_in_silence():
    y = pd.Series(Y, range(1990, 1994))
    with pytest.warns(UserWarning, match="matched by position"):
        product(y.iloc[1:], y)


@pytest.mark.parametrize(
    "dates", [DAYS, DAYS.tz_localize("UTC"), DAYS.tz_localize("UTC").astype("category")]
)
def test_dates_are_not_observations(dates):
    for y in (pd.Series(dates), dates):
        with pytest.raises(TypeError, match="y must be an array of real numbers"):
            product(y, Y)
