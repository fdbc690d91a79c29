import random

import numpy as np
import pandas as pd
import pytest
from pandas import offsets

import tslin

FREQUENCIES = [
    offsets.YearEnd(), offsets.YearBegin(month=4), offsets.BYearEnd(), offsets.QuarterEnd(),
    offsets.QuarterBegin(startingMonth=2), offsets.BQuarterEnd(), offsets.BQuarterBegin(),
    offsets.MonthEnd(), offsets.MonthBegin(), offsets.MonthEnd(2), offsets.BMonthEnd(),
    offsets.BMonthBegin(), pd.DateOffset(months=1), offsets.SemiMonthEnd(),
    offsets.SemiMonthBegin(), offsets.WeekOfMonth(week=2, weekday=4),
    offsets.LastWeekOfMonth(weekday=0), offsets.Week(weekday=6), offsets.Week(2, weekday=2),
    offsets.Week(4, weekday=5), offsets.Day(), offsets.Day(3), offsets.BDay(), offsets.BDay(2),
    offsets.BusinessHour(), offsets.Hour(), offsets.Hour(2), offsets.Hour(6), offsets.Minute(5),
    offsets.Minute(30), offsets.Second(10)]
# Each with a day on which its clocks change.
ZONES = [(None, "2021-02-28"), ("UTC", "2020-12-31"), ("Europe/Berlin", "2021-10-31"),
         ("America/New_York", "2021-03-14"), ("Australia/Sydney", "2022-04-03"),
         ("Asia/Kolkata", "2019-06-15")]


def noise(n, seed=1):
    return np.random.default_rng(seed).standard_normal(n)


@pytest.mark.parametrize("seed", range(150))
def test_the_dates_ahead_are_those_of_pandas(seed):
    draw = random.Random(seed)
    freq, (zone, day) = draw.choice(FREQUENCIES), draw.choice(ZONES)
    n, steps = draw.randint(60, 140), 12
    within_a_day = isinstance(freq, (offsets.Hour, offsets.Minute, offsets.Second))
    end = pd.Timestamp(day, tz=zone) + pd.Timedelta(hours=4 * within_a_day)
    # The change of the clocks falls among the rows ahead, or just before them.
    last = end + draw.randint(1, 2 * steps) * freq
    # Counted backwards, the first business hour can be the closing time, which is no row's.
    index = pd.date_range(end=last, periods=n + steps + 1, freq=freq)[1:]
    past = pd.DatetimeIndex(list(index[:n]))
    assert past.freq is None
    ahead = tslin.fit(pd.Series(noise(n), past), "ar(1)").forecast(steps).to_frame().index
    assert list(ahead) == list(index[n:]), (freq, zone)
    assert str(ahead.tz) == str(index.tz)


def test_clocks_that_go_back_on_a_saturday():
    index = pd.date_range("2022-03-31", periods=100, freq=offsets.Hour(), tz="America/Santiago")
    fit = tslin.fit(pd.Series(noise(96), index[:96]), "ar(1)")
    assert list(fit.forecast(4).to_frame().index) == list(index[96:])


def test_missing_values_at_the_end_keep_the_origin():
    index = pd.period_range("2001-01", periods=62, freq="M")
    x = pd.Series(noise(60), index[:60])
    short = tslin.fit(x[:58], "ar(1)").forecast(4).to_frame()
    x[58:] = np.nan
    with pytest.warns(tslin.TslinWarning, match="2 missing values"):
        ahead = tslin.fit(x, "ar(1)").forecast(2).to_frame()
    pd.testing.assert_frame_equal(ahead, short[2:])
    assert list(ahead.index) == list(index[60:])


def test_regressors_ahead_are_matched_by_date():
    index = pd.date_range("2001-01", periods=66, freq="MS")
    w = pd.Series(noise(66, 2), index, name="w")
    fit = tslin.fit(w[:60] + noise(60), "ar(1)", exog=w[:60])
    assert fit.forecast(2, w).mean == fit.forecast(2, w.to_numpy()[60:]).mean
    with pytest.raises(tslin.InputError, match="no row for 2006-01-01"):
        fit.forecast(2, w[62:])


def test_a_simulated_forecast_follows_the_seed(lynx):
    first, again, other = (
        tslin.fit(lynx, "setar(1)", seed=seed).forecast(2).upper for seed in (2, 2, 3))
    assert first == again != other


def test_pandas_dates_a_week_by_its_end():
    index = pd.date_range("2005-01-02", periods=400, freq="W")
    x = pd.Series(noise(400) + [5 * offsets.Easter().is_on_offset(day) for day in index], index)
    result = tslin.fit(x, "ar(1)+easter")
    assert result.params["easter"] == pytest.approx(5, abs=1.1)
    assert not result.warnings
