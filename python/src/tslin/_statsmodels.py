"""Translates a fit of statsmodels into the spec of the same model, or refuses it."""

import math
from dataclasses import dataclass, replace
from typing import Any, NoReturn

from . import _data
from ._errors import InputError, warn


@dataclass(frozen=True)
class Foreign:
    """A fit as we would state it. `estimates` are its own, under our names."""

    spec: str
    series: _data.Table
    regressors: _data.Table | None
    estimates: dict[str, float]
    # For a fit in closed form, which ours must equal: what it has if ours does not.
    otherwise: str | None = None

    def verify(self, fit: dict[str, Any]) -> None:
        """Holds our fit of `spec` against the foreign one."""
        for name, theirs in self.estimates.items():
            ours = fit["parameters"][name]
            both = f"{name} is {theirs:.6g} in statsmodels and {ours:.6g} in tslin"
            if self.otherwise is not None:
                if not math.isclose(ours, theirs, rel_tol=1e-4, abs_tol=1e-5 * (name != "sigma2")):
                    _refuse(f"{self.otherwise} ({both})")
            elif abs(ours - theirs) > max(0.01, (fit["iidStandardErrors"].get(name) or 0) / 4):
                warn(f"the two searches for the maximum likelihood ended apart: {both}; "
                     "the result is that of tslin's estimates")
                return


def translate(x: Any) -> Foreign | None:
    """None if `x` is not from statsmodels."""
    if not any(kind.__module__.startswith("statsmodels.") for kind in type(x).__mro__):
        return None
    if not hasattr(x, "model") or not hasattr(x, "params"):
        raise InputError(f"x is a {type(x).__name__}, not a fitted model; pass what fit() returns")
    kind = type(x.model).__name__
    if kind not in ("ARIMA", "AutoReg"):
        raise InputError(f"x is a fit of {kind}; of statsmodels' fits, tslin takes those of "
                         "tsa.arima.model.ARIMA and tsa.ar_model.AutoReg")
    if x.model.endog is None:
        _refuse("lost its data to remove_data()")
    series = _data.read(x.model.data.orig_endog, "x")
    if None in series.columns[0][1] or len(getattr(x.model.data, "missing_row_idx", ())):
        _refuse("missing values")
    estimates = dict(zip(x.model.param_names if kind == "ARIMA" else x.model.exog_names,
                         map(float, x.params)))
    return (_arima if kind == "ARIMA" else _autoreg)(x, series, estimates)


def _refuse(feature: str) -> NoReturn:
    raise InputError(f"tslin cannot reproduce this fit, which has {feature}; "
                     "pass the series and a model instead")


def _order(lags: Any, what: str) -> int:
    lags = [] if lags is None else [int(lag) for lag in lags]
    if lags != list(range(1, len(lags) + 1)):
        _refuse(f"gaps in its {what} lags {lags}")
    return len(lags)


def _arima(fit: Any, series: _data.Table, theirs: dict[str, float]) -> Foreign:
    model, spec = fit.model, fit.model._spec_arima
    if fit.fixed_params:
        _refuse(f"fixed coefficients ({', '.join(fit.fixed_params)})")
    p, q = _order(spec.ar_lags, "AR"), _order(spec.ma_lags, "MA")
    sp = _order(spec.seasonal_ar_lags, "seasonal AR")
    sq = _order(spec.seasonal_ma_lags, "seasonal MA")
    d, sd, period = spec.diff, spec.seasonal_diff, spec.seasonal_periods
    if not model.enforce_stationarity:
        _refuse("enforce_stationarity=False, and so another likelihood")
    values = series.columns[0][1]
    seen = fit.filter_results.endog
    if seen is not None and seen.ravel().tolist() != values:
        _refuse("data that were changed after it was made")

    terms = [f"arima({p},{d},{q})"]
    if sp or sd or sq:
        terms.append(f"seasonal({sp},{sd},{sq},period={period})")
    powers = [int(power) for power in spec.trend_terms]
    if 1 in powers:
        terms.append("trend")
    # statsmodels holds the trend's terms as its first regressors.
    columns = [] if model.exog is None else list(zip(model.exog_names, model.exog.T.tolist()))
    columns = [(str(name), column) for j, (name, column) in enumerate(columns)
               if j >= len(powers) or powers[j] > 1]
    varying = [(name, column) for name, column in columns if len(set(column)) > 1]
    constant = 0 in powers or any(len(set(column)) == 1 and column[0] for _, column in columns)
    if d + sd == 0 and not constant:
        _refuse(f"no constant (trend={model.trend!r})")
    regressors = _data.read(dict(varying), "exog") if varying else None

    estimates = {f"{ours}{k}": theirs[f"{name}{k * step}"] for ours, name, order, step in (
        ("ar", "ar.L", p, 1), ("ma", "ma.L", q, 1),
        ("sar", "ar.S.L", sp, period), ("sma", "ma.S.L", sq, period)) for k in range(1, order + 1)}
    if _by_likelihood(fit):
        return Foreign("+".join(terms), series, regressors, estimates)
    if getattr(fit, "fit_details", None) is None:
        _refuse("coefficients that were not estimated on its data (filter, smooth, append, apply)")
    # Even its Yule-Walker is not ours, since it takes the mean by GLS.
    _refuse("a method other than maximum likelihood (yule_walker, burg, hannan_rissanen or "
            "innovations)")


def _by_likelihood(fit: Any) -> bool:
    details = getattr(fit, "fit_details", None)
    if isinstance(details, dict):
        steps = details.get("arma_results") or [details]
        return bool(steps[-1]) and any(
            key in steps[-1] for key in ("minimize_results", "statespace_results"))
    return getattr(fit, "mle_retvals", None) is not None


def _autoreg(fit: Any, series: _data.Table, theirs: dict[str, float]) -> Foreign:
    model = fit.model
    p = _order(model.ar_lags, "AR")
    if model.exog is not None:
        _refuse("exog beside the lags (an ARX model; ARIMA with exog has our form)")
    if model._user_deterministic:
        _refuse("deterministic terms of its own")
    if model.trend not in ("c", "ct") and not (model.seasonal and model.trend in ("n", "t")):
        _refuse(f"trend={model.trend!r}, and not 'c' or 'ct'")
    terms = ["trend"] if "t" in model.trend else []
    if model.seasonal:
        terms.append(f"seasonal-means(period={model.period})")
    # With these terms, least squares on the lags is the conditional fit of AR disturbances.
    terms.insert(0, f"arima({p},0,0,method=css)" if terms else f"ar({p})")
    if skip := (model.hold_back or p) - p:
        series = replace(series, columns=[(n, values[skip:]) for n, values in series.columns],
                         dates=series.dates and series.dates[skip:], index=None)
    lags = list(theirs.values())[len(theirs) - p:]
    estimates = {f"ar{k}": value for k, value in enumerate(lags, 1)}
    estimates["sigma2"] = float(fit.sigma2)
    return Foreign("+".join(terms), series, None, estimates,
                   "coefficients that are not the least-squares estimates on its data")
