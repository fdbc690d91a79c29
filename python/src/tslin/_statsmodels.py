"""Translates a fit of statsmodels into the spec of the same model."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from . import _data
from ._errors import InputError, warn
from ._foreign import CannotRefit, Foreign, fix_term, refuse

Columns = list[tuple[str, list[float]]]
_NOT_LEAST_SQUARES = "coefficients that are not the least-squares estimates on its data"


def translate(x: Any) -> Foreign | None:
    """None if `x` is not from statsmodels."""
    if not any(kind.__module__.startswith("statsmodels.") for kind in type(x).__mro__):
        return None
    if not hasattr(x, "model") or not hasattr(x, "params"):
        raise InputError(f"x is a {type(x).__name__}, not a fitted model; pass what fit() returns")
    if x.model.endog is None:
        refuse("lost its data to remove_data()")
    kind = type(x.model).__name__
    known: dict[str, Callable[[Any], Foreign]] = {
        "ARIMA": _arima, "SARIMAX": _arima, "AutoReg": _autoreg, "OLS": _ols, "VAR": _var}
    try:
        if kind not in known:
            raise CannotRefit(f"the class {kind}")
        return known[kind](x)
    except CannotRefit as reason:
        return _through_residuals(x, str(reason))


def _through_residuals(fit: Any, reason: str) -> Foreign:
    errors = getattr(fit, "resid", None)
    if getattr(errors, "ndim", 0) != 1:
        refuse(f"{reason}, and no one series of residuals")
    assert errors is not None
    warn(f"tslin cannot refit a model with {reason}, so it tests the residuals as given. The "
         "bootstrap then ignores that the model was estimated, and tests of autocorrelation "
         "reject too rarely")
    df = sum(len(getattr(fit, part, ())) for part in (
        "arparams", "maparams", "seasonalarparams", "seasonalmaparams"))
    df += len(getattr(fit.model, "ar_lags", None) or ()) if df == 0 else 0
    start_up = getattr(fit, "loglikelihood_burn", 0)
    return Foreign(f"given(df={df})", _data.read(getattr(errors, "iloc", errors)[start_up:], "x"))


def _lags(lags: Any, prefix: str) -> tuple[int, dict[str, float]]:
    """The order, and a zero for each lag below it that is left out."""
    lags = [] if lags is None else [int(lag) for lag in lags]
    order = max(lags, default=0)
    return order, {f"{prefix}{k}": 0.0 for k in range(1, order) if k not in lags}


def _regression(columns: Columns) -> tuple[_data.Table | None, bool]:
    """The columns that vary, and whether there is a constant among the rest."""
    varying = {name: column for name, column in columns if len(set(column)) > 1}
    constant = any(len(set(column)) == 1 and column[0] for _, column in columns)
    return _data.read(varying, "exog") if varying else None, constant


def _columns(model: Any) -> Columns:
    if model.exog is None:
        return []
    return [(str(name), column) for name, column in zip(model.exog_names, model.exog.T.tolist())]


def _arima(fit: Any) -> Foreign:
    model = fit.model
    regression_form = type(model).__name__ == "ARIMA"
    spec = model._spec_arima if regression_form else model._spec
    if not model.enforce_stationarity:
        raise CannotRefit("enforce_stationarity=False, and so another likelihood")
    for flag in "measurement_error", "time_varying_regression", "simple_differencing":
        if getattr(model, flag):
            raise CannotRefit(flag)
    if not _by_likelihood(fit):
        # Even its Yule-Walker is not ours, since it takes the mean by GLS.
        raise CannotRefit(
            "coefficients that were not estimated on its data (filter, smooth, append, apply)"
            if getattr(fit, "fit_details", None) is None else
            "a method other than maximum likelihood (yule_walker, burg, hannan_rissanen or "
            "innovations)")
    series = _data.read(model.data.orig_endog, "x")
    values, seen = series.columns[0][1], fit.filter_results.endog
    if seen is not None and [v if v == v else None for v in seen.ravel().tolist()] != values:
        refuse("data that were changed after it was made")

    theirs = dict(zip(model.param_names, map(float, fit.params)))
    d, sd, period = spec.diff, spec.seasonal_diff, spec.seasonal_periods
    orders, fixed, names = {}, {}, {"const": "mean", "sigma2": "sigma2"}
    for ours, name, lags, step in (
            ("ar", "ar.L", spec.ar_lags, 1), ("ma", "ma.L", spec.ma_lags, 1),
            ("sar", "ar.S.L", spec.seasonal_ar_lags, period),
            ("sma", "ma.S.L", spec.seasonal_ma_lags, period)):
        orders[ours], zeros = _lags(lags, ours)
        fixed.update(zeros)
        names.update({f"{name}{k * step}": f"{ours}{k}" for k in lags})
    estimates = {ours: theirs[name] for name, ours in names.items() if ".L" in name}

    powers = [int(power) for power in spec.trend_terms]
    columns = _columns(model)
    if regression_form:
        # It holds the trend's terms as its first regressors.
        columns = [one for j, one in enumerate(columns) if j >= len(powers) or powers[j] > 1]
    elif powers:
        # SARIMAX adds its terms to the differenced series, so each difference raises their power.
        if powers != list(range(len(powers))) or powers[-1] + d + sd > 1:
            raise CannotRefit(f"trend={model.trend!r} beside its differences")
        powers = [power + d + sd for power in powers]
    regressors, constant = _regression(columns)
    if d + sd == 0 and not constant and 0 not in powers:
        fixed["mean"] = 0.0
    names.update({name: name for name, _ in columns if re.fullmatch(r"\w+", name)
                  and regressors is not None and name in dict(regressors.columns)})
    for name in fit.fixed_params:
        if name not in names:
            raise CannotRefit(f"the fixed coefficient {name}")
        fixed[names[name]] = theirs[name]

    terms = [f"arima({orders['ar']},{d},{orders['ma']})"]
    if orders["sar"] or sd or orders["sma"]:
        terms.append(f"seasonal({orders['sar']},{sd},{orders['sma']},period={period})")
    terms += ["trend"] * (1 in powers) + fix_term(fixed)
    return Foreign("+".join(terms), series, regressors, estimates,
                   options={"missing": "fill"} if None in values else {})


def _by_likelihood(fit: Any) -> bool:
    details = getattr(fit, "fit_details", None)
    if isinstance(details, dict):
        steps = details.get("arma_results") or [details]
        return bool(steps[-1]) and any(
            key in steps[-1] for key in ("minimize_results", "statespace_results"))
    return getattr(fit, "mle_retvals", None) is not None


def _autoreg(fit: Any) -> Foreign:
    model = fit.model
    p, fixed = _lags(model.ar_lags, "ar")
    if model.exog is not None:
        raise CannotRefit("exog beside the lags (an ARX model; ARIMA with exog has our form)")
    if model._user_deterministic:
        raise CannotRefit("deterministic terms of its own")
    if model.trend not in ("c", "ct", "n") and not (model.seasonal and model.trend == "t"):
        raise CannotRefit(f"trend={model.trend!r}")
    if model.trend == "n" and not model.seasonal:
        fixed["mean"] = 0.0
    terms = ["trend"] if "t" in model.trend else []
    if model.seasonal:
        terms.append(f"seasonal-means(period={model.period})")
    # With these terms, least squares on the lags is the conditional fit of AR disturbances.
    terms.insert(0, f"arima({p},0,0,method=css)" if terms else f"ar({p})")
    series = _data.read(model.data.orig_endog, "x").after((model.hold_back or p) - p)
    lags = [int(lag) for lag in model.ar_lags or ()]
    slopes = list(map(float, fit.params))[len(fit.params) - len(lags):]
    estimates = {f"ar{lag}": value for lag, value in zip(lags, slopes)}
    estimates["sigma2"] = float(fit.sigma2)
    return Foreign("+".join(terms + fix_term(fixed)), series, None, estimates, _NOT_LEAST_SQUARES)


def _ols(fit: Any) -> Foreign:
    model = fit.model
    regressors, constant = _regression(_columns(model))
    if model.k_constant and not constant and regressors is not None:
        raise CannotRefit("dummies that add up to a constant")
    series = _data.read(model.data.orig_endog, "x")
    if len(getattr(model.data, "missing_row_idx", ())) and series.dates is None:
        warn("the regression left out rows with missing values, so the others close up")
    spec = "+".join(["arima(0,0,0)", *fix_term({} if constant else {"mean": 0.0})])
    return Foreign(spec, series, regressors, {"sigma2": float(fit.ssr / fit.nobs)},
                   _NOT_LEAST_SQUARES)


def _var(fit: Any) -> Foreign:
    if fit.trend not in ("c", "ct") or fit.model.exog is not None:
        refuse("several series with exog, or with a trend other than 'c' or 'ct'")
    series = _data.read(fit.model.data.orig_endog, "x")
    series = replace(series, columns=[(str(name), values) for name, (_, values)
                                      in zip(fit.names, series.columns)])
    return Foreign(f"var({fit.k_ar})" + "+trend" * (fit.trend == "ct"), series)
