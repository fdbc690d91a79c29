import dataclasses
import numpy as np
import pandas as pd
import pytest

import tslin
from tslin._records import build


def test_every_container_gives_the_same_fit(lynx):
    gap = lynx[:50] + [None] + lynx[51:]
    array = np.array(gap, dtype=float)
    expected = tslin.fit(lynx[:50] + lynx[51:], "ar(2)").fit
    for x in (gap, iter(gap), array, array[:, None], pd.Series(gap, dtype="Float64"),
              np.ma.masked_invalid(array), pd.DataFrame({"größe": gap}), {"a": gap}):
        assert tslin.fit(x, "ar(2)").fit == expected


@pytest.mark.parametrize("freq, period", [
    ("MS", 12), (pd.offsets.MonthEnd(), 12), (pd.offsets.BMonthEnd(), 12),
    (pd.offsets.QuarterEnd(), 4), ("QS", 4), (pd.offsets.YearEnd(), 1), ("W", 52), ("B", 5),
    ("D", 7), (pd.offsets.Hour(), 24)])
def test_a_datetime_index_gives_the_period_and_comes_back(lynx, freq, period):
    index = pd.date_range("2001-01-01", periods=114, freq=freq)
    result = tslin.fit(pd.Series(lynx, index), "ar(2)")
    assert result.period == period
    assert list(result.residual_frame().index) == list(index[2:])


@pytest.mark.parametrize("freq, period", [
    ("Y", 1), ("Q", 4), ("Q-MAR", 4), ("M", 12), ("W", 52), ("D", 7)])
def test_a_period_index_gives_the_period_and_comes_back(lynx, freq, period):
    index = pd.period_range("1821-01-01", periods=114, freq=freq)
    result = tslin.fit(pd.Series(lynx, index), "ar(2)")
    assert result.period == period
    assert list(result.residual_frame().index) == list(index[2:])


def test_hours_across_a_change_of_the_clocks(lynx):
    index = pd.date_range("2021-10-29", periods=114, freq=pd.offsets.Hour(), tz="Europe/Berlin")
    assert tslin.fit(pd.Series(lynx, index), "ar(2)").period == 24


def test_a_date_column_is_the_dates(air):
    result = tslin.fit(air.reset_index(), "ar(1)", rows=(13, 144))
    assert (result.name, result.period, result.from_[:7]) == ("air-passengers", 12, "1950-01")


def test_a_batch_has_each_column_s_own_result(lynx):
    frame = pd.DataFrame({"a": lynx, "flat": 1.0, "b": lynx[::-1]})
    with pytest.warns(tslin.TslinWarning, match="flat"):
        batch = tslin.test(frame, replicates=19)
    alone = tslin.test(lynx[::-1], replicates=19).results
    assert tuple(dataclasses.replace(row, q=None) for row in batch["b"].results) == alone
    assert (list(batch), list(batch.errors)) == (["a", "b"], ["flat"])
    assert len(batch["b"].to_frame()) == len(batch["b"].results)
    assert "q12" in repr(batch["b"])
    with pytest.raises(tslin.InputError, match="flat"):
        batch["flat"]
    assert tslin.fit(frame[["a", "b"]].to_numpy())[1].fit == batch["b"].fit


def test_leads_are_typed():
    lead = {"leader": "a", "follower": "b", "moment": "mean", "lag": 2, "adjustedP": 0.01}
    assert build(tslin.Verdict, {"leads": [lead]}).leads == (tslin.Lead("a", "b", "mean", 2, 0.01),)


@pytest.mark.parametrize("x, exog, message", [
    ([1, float("inf")], None, "infinite at position 1"),
    ([], None, "no numbers"),
    ("file.csv", None, "not str"),
    ([1j, 2j], None, "not numeric"),
    ([[1, 2], [3]], None, "differ in length"),
    (np.ones((2, 2, 2)), None, "not numeric"),
    (pd.DataFrame({"a": [1, 2], "city": ["x", "y"]}), None, "'city' of x is not numeric"),
    (pd.DataFrame({"kind": pd.Categorical([1, 2])}), None, "'kind' of x is categorical"),
    (pd.DataFrame([[1, 2]], columns=["a", "a"]), None, "two columns named 'a'"),
    (pd.Series([1, 2], pd.to_datetime(["2001", "2000"])), None, "must rise"),
    (pd.Series([1, 2], pd.to_datetime(["2001", None])), None, "date at position 1"),
    ([1, 2], [1], "exog has 1 rows"),
    (pd.Series([1, 2]), pd.Series([1, 2], [1, 0]), "different indexes"),
])
def test_bad_data_are_named(x, exog, message):
    with pytest.raises(tslin.InputError, match=message):
        tslin.test(x, exog=exog)


def test_residuals_keep_an_ordinary_index(lynx):
    y = pd.Series([None, *lynx, None], range(500, 616), dtype=float)
    frame = tslin.fit(y, "ar(2)").residual_frame()
    assert list(frame.index) == list(range(503, 615))
    assert (y - frame["fitted"] - frame["residual"]).abs().max() < 1e-12
