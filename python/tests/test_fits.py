import random
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.arima.model import ARIMA

import tslin

matplotlib.use("Agg")


def test_forecasts_are_those_of_statsmodels(air):
    theirs = ARIMA(np.log(air), order=(0, 1, 1), seasonal_order=(0, 1, 1, 12)).fit()
    expected = np.exp(theirs.get_forecast(14).summary_frame())
    ours = tslin.fit(air, "arima(0,1,1)+seasonal(0,1,1)", transform="log").forecast(14).to_frame()
    assert list(ours.index) == list(expected.index)
    assert ours[["median", "lower", "upper"]].to_numpy() == pytest.approx(
        expected[["mean", "mean_ci_lower", "mean_ci_upper"]].to_numpy(), rel=1e-3)


def test_a_forecast_needs_its_regressors(huron):
    fit = tslin.fit(huron, "arima(0,0,0)", exog={"w": np.sin(np.arange(98))})
    with pytest.raises(tslin.InputError, match="future values"):
        fit.forecast(2)
    expected = fit.params["mean"] + 3 * fit.params["w"]
    assert fit.forecast(2, [0, 3]).mean[1] == pytest.approx(expected)


def test_residuals_lie_on_the_callers_index_across_gaps(huron):
    x = huron.mask(huron.index.isin([0, 1, 40])).set_axis(range(500, 598))
    fit = tslin.fit(x, "ar(2)")
    assert len(fit.resid) == 93
    assert (x - fit.residual_frame()["fitted"] - fit.resid).dropna().abs().max() < 1e-9
    assert tslin.fit(huron.tolist(), "ar(2)").resid.shape == (96,)


def test_the_summary_has_t_values_from_the_covariance(lynx):
    fit = tslin.fit(lynx, "ar(2)")
    t = fit.params["ar2"] / fit.covariance["ar2"]["ar2"] ** 0.5
    assert fit.fit.t_values["ar2"] == pytest.approx(t)
    assert f"{t:.2f}" in str(fit.summary())


def test_our_own_fit_is_tested_for_its_adequacy(huron):
    fit = tslin.fit(huron, "ar(2)+trend", transform="log")
    result = tslin.test(fit, replicates=99)
    assert result.verdict.p == tslin.test(
        huron, "ar(2)+trend", transform="log", replicates=99).verdict.p
    assert "adequa" in result.verdict.summary


def test_results_have_charts(air):
    fit = tslin.fit(air.rename("<a> & $b"), "arima(0,1,1)+seasonal(0,1,1)", transform="log")
    for result, count in ((fit, 4), (fit.forecast(12), 1), (tslin.test(fit, replicates=19), 4),
                          (tslin.diagnose(air, replicates=39), 2)):
        assert len(result.plot().axes) == count
        page = result._repr_html_()
        assert len(ElementTree.fromstring(f"<p>{page[page.index('<svg'):]}</p>")) == count


def test_panels_give_each_series_its_own_result(air):
    parts = {"long": np.log(air), "short": np.log(air)[30:]}
    stacked = pd.concat(parts, names=["id", "date"]).rename("y")
    alone = tslin.fit(parts["short"], "ar(2)")
    for panel in parts, stacked, stacked.reset_index(), [s.rename(n) for n, s in parts.items()]:
        own = tslin.fit(panel, "ar(2)")["short"]
        assert own.fit == alone.fit and own.forecast().dates == alone.forecast().dates
    with pytest.raises(tslin.InputError, match="side by side"):
        tslin.fit(parts, "var(1)")


def test_a_study_draws_from_the_users_function():
    def walk(n, rng):
        return np.cumsum(rng.normal(size=n))

    def noise(n):
        return np.random.normal(size=n)

    before = np.random.get_state()[1].tolist()
    one, two = (tslin.study([walk, noise], 100, runs=200, model="mean", stat="ljung-box",
                            calibrate="asymptotic", threads=threads) for threads in (1, 2))
    assert one.rows == two.rows and np.random.get_state()[1].tolist() == before
    rates = {row.process: row.rejection_rate for row in one.rows if row.statistic == "ljung-box"}
    # Three standard errors.
    assert rates["walk"] == 1 and rates["noise"] == pytest.approx(0.05, abs=0.046)


def test_a_seed_of_none_follows_random_and_a_repeat_warns():
    random.seed(3)
    first, second = (tslin.simulate("M1", 31, seed=None).values for _ in range(2))
    random.seed(3)
    assert first != second and tslin.simulate("M1", 31, seed=None).values == first
    assert tslin.simulate("M1", 31).values == tslin.simulate("M1", 31, seed=1).values
    with pytest.warns(tslin.TslinWarning, match="same series"):
        tslin.simulate("M1", 31)
