import warnings

import numpy as np
import pandas as pd
import pytest
from statsmodels.api import OLS, add_constant
from statsmodels.tsa.api import VAR, ExponentialSmoothing
from statsmodels.tsa.ar_model import AutoReg
from statsmodels.tsa.arima.model import ARIMA
from statsmodels.tsa.statespace.sarimax import SARIMAX

import tslin

pytestmark = pytest.mark.filterwarnings("ignore")
WAVE = pd.Series(np.sin(np.arange(98) / 5), name="wave")


def test_the_airline_model(air):
    theirs = ARIMA(np.log(air), order=(0, 1, 1), seasonal_order=(0, 1, 1, 12)).fit()
    ours = tslin.test(theirs, stat="ljung-box", lags=24, calibrate="asymptotic")
    assert (round(ours.results[0].value, 3), ours.results[0].df) == (23.915, 22)
    assert ours.fit.parameters["sma1"] == pytest.approx(theirs.params["ma.S.L12"], abs=1e-3)


@pytest.mark.parametrize("arguments, method", [
    (dict(order=(1, 0, 1)), None),
    (dict(order=(1, 0, 1)), "innovations_mle"),
    (dict(order=(0, 0, 0)), None),
    (dict(order=(2, 0, 0), trend="ct"), None),
    (dict(order=(0, 1, 1), trend="t"), None),
    (dict(order=(2, 0, 0), exog=WAVE), None),
    (dict(order=(2, 0, 0), exog=WAVE.to_frame().assign(one=1.0), trend="n"), None),
    (dict(order=(0, 1, 1), exog=WAVE), None),
    (dict(order=(1, 0, 0), seasonal_order=(1, 0, 0, 4)), None),
])
def test_arima_has_the_same_likelihood_and_coefficients(huron, arguments, method):
    theirs = ARIMA(huron - 579, **arguments).fit(method=method)
    warnings.filterwarnings("error", "the two searches")
    ours = tslin.fit(theirs).fit
    assert len(ours.parameters) == len(theirs.params)
    assert ours.log_likelihood == pytest.approx(theirs.llf, abs=2e-3)
    assert sorted(ours.parameters.values()) == pytest.approx(sorted(theirs.params), abs=0.03)


@pytest.mark.parametrize("arguments", [
    dict(lags=2), dict(lags=0), dict(lags=2, hold_back=5), dict(lags=2, trend="ct"),
    dict(lags=1, seasonal=True, period=4), dict(lags=1, seasonal=True, period=4, trend="n")])
def test_autoreg_has_the_same_residuals(huron, arguments):
    theirs = AutoReg(huron, **arguments).fit()
    assert tslin.fit(theirs).residuals == pytest.approx(theirs.resid.tolist(), abs=1e-4)


def without_data(x):
    fit = ARIMA(x, order=(1, 0, 0)).fit()
    fit.remove_data()
    return fit


def changed(x):
    values = x.to_numpy().copy()
    fit = ARIMA(values, order=(1, 0, 0)).fit()
    values[3] += 1
    return fit


@pytest.mark.parametrize("make", [
    lambda x: ARIMA(x, order=(1, 0, 0)).fit_constrained({"const": 579}),
    lambda x: ARIMA(x, order=([1, 3], 0, 0)).fit(),
    lambda x: ARIMA(x - 579, order=(1, 0, 0), trend="n").fit(),
    lambda x: ARIMA(x.mask(x.index == 9), order=(1, 0, 0)).fit(),
    lambda x: SARIMAX(x - 579).fit(disp=False),
    lambda x: SARIMAX(x - 578, order=(2, 0, 0), trend="c").fit(disp=False),
    lambda x: SARIMAX(x - 579, order=(1, 1, 0), trend="c").fit(disp=False),
    lambda x: SARIMAX(x - 579, WAVE, order=(1, 0, 0), seasonal_order=(1, 0, 0, 4)).fit(disp=False),
    lambda x: OLS(x, add_constant(WAVE)).fit(),
    lambda x: OLS(x - 579, WAVE).fit(),
    lambda x: AutoReg(x, [2]).fit(),
    lambda x: AutoReg(x - 579, 1, trend="n").fit(),
    lambda x: VAR(pd.DataFrame({"a": x, "b": x.diff().shift(3)}).dropna()).fit(2),
])
def test_other_fits_have_the_same_likelihood(huron, make):
    theirs = make(huron)
    warnings.filterwarnings("error", "the two searches|tslin cannot")
    assert tslin.fit(theirs).fit.log_likelihood == pytest.approx(theirs.llf, abs=2e-3)


@pytest.mark.parametrize("make, message", [
    (lambda x: ARIMA(x, order=(2, 0, 0)).fit(method="burg"), "burg"),
    (lambda x: ARIMA(x, order=(1, 0, 0)).filter([579, 0.5, 1]), "not estimated"),
    (lambda x: ARIMA(x[:80], order=(1, 0, 0)).fit().append(x[80:]), "not estimated"),
    (lambda x: ARIMA(x, order=(1, 0, 0), enforce_stationarity=False).fit(), "enforce_stat"),
    (lambda x: AutoReg(x, 1, exog=WAVE).fit(), "ARX"),
    (lambda x: ExponentialSmoothing(x).fit(), "ExponentialSmoothing"),
])
def test_what_cannot_be_refitted_is_tested_as_given(huron, make, message):
    fit = make(huron)
    with pytest.warns(tslin.TslinWarning, match=message + ".* too rarely"):
        assert tslin.test(fit, replicates=19).fit.model.startswith("given")


@pytest.mark.parametrize("make, message", [
    (lambda x: ARIMA(x), "not a fitted model"),
    (without_data, "remove_data"),
    (changed, "changed"),
])
def test_what_cannot_be_reproduced_is_refused_by_name(huron, make, message):
    fit = make(huron)
    with pytest.raises(tslin.InputError, match=message):
        tslin.test(fit)


def test_a_search_that_stopped_early_is_reported(huron):
    fit = ARIMA(huron, order=(1, 0, 0)).fit([579, 0.1, 1], method_kwargs={"maxiter": 1})
    with pytest.warns(tslin.TslinWarning, match="ended apart"):
        tslin.fit(fit)


def test_a_fit_settles_its_regressors_but_not_the_model(huron):
    fit = AutoReg(huron, 1).fit()
    assert tslin.fit(fit, "ar(2)").fit.selected == "ar(2)"
    with pytest.raises(tslin.InputError, match="exog cannot be given"):
        tslin.test(fit, exog=huron)
