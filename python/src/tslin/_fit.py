"""A fitted model, and its forecasts."""

import importlib
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from . import _ahead, _data, _figures, _view
from ._errors import InputError, warn
from ._foreign import Foreign
from ._records import Fit, ImpulseResponse, Regime
from ._results import OfSeries, Shown
from ._server import Json

_COLUMNS = ("mean", "lower", "upper", "volatility", "median", "standard_error", "median_volatility")


@dataclass(frozen=True, repr=False)
class Forecast(Shown):
    """The rows ahead, on the scale of the input. `lower` and `upper` hold 95%.

    `volatility` is the standard deviation of each row's own error, on the scale of the model.
    A figure that does not exist is NaN, and a warning says why. A joint model has its series one
    after another. `intervals` has the lower and the upper ends at each level that was asked for.
    """

    series: tuple[str, ...]
    step: tuple[int, ...]
    dates: tuple[str | None, ...]
    mean: tuple[float, ...]
    lower: tuple[float, ...]
    upper: tuple[float, ...]
    volatility: tuple[float, ...]
    median: tuple[float, ...]
    standard_error: tuple[float, ...]
    _past: _data.Table = field(compare=False)
    _last: int = field(compare=False)
    median_volatility: tuple[float, ...] = ()
    _index: list[Any] | None = field(default=None, compare=False)
    model: str | None = None
    intervals: Mapping[float, tuple[tuple[float, ...], ...]] = field(default_factory=dict)
    quantiles: Mapping[float, tuple[float, ...]] = field(default_factory=dict)
    total: Mapping[str, Any] | None = None
    paths: tuple[tuple[float, ...], ...] = field(default=(), repr=False)

    def __len__(self) -> int:
        return len(self.step)

    def __getitem__(self, column: str) -> tuple[float, ...]:
        if column not in _COLUMNS:
            raise KeyError(column)
        return tuple(getattr(self, column))

    def to_frame(self) -> Any:
        """A DataFrame by date, in the form of the input's dates, or else by step."""
        pandas = _view.pandas()
        index = pandas.Index(self.step, name="step")
        if self._index is not None:
            index = pandas.Index(self._index, name="date")
        names = ("series",) * (len(set(self.series)) > 1) + _COLUMNS
        columns = {name: getattr(self, name) for name in names}
        for level, (lower, upper) in self.intervals.items():
            columns.update({f"lower{level:g}": lower, f"upper{level:g}": upper})
        columns.update({f"q{share:g}": own for share, own in self.quantiles.items()})
        return pandas.DataFrame(columns, index=index)

    def _panels(self) -> list[_figures.Panel]:
        centre = self.mean if all(map(math.isfinite, self.mean)) else self.median
        return [
            _figures.fan(name, self._past.times()[:self._last], values[:self._last], *(
                [value for own, value in zip(self.series, column) if own == name]
                for column in (centre, self.lower, self.upper)))
            for name, values in self._past.columns]


def forecast_of(entry: Json, view: _view.View, past: _data.Table, last: int) -> Forecast:
    """Takes the rows of the input up to its last value."""
    rows = entry["forecast"]
    index = _ahead.dates(past, last, rows)
    for row, shown, date in zip(rows, view.rows, index or ()):
        if isinstance(date, datetime):
            row["date"] = shown["date"] = date.isoformat()[:len(row["date"] or "") or None]

    def column(group: str, k: int, name: str) -> tuple[float, ...]:
        return tuple(_view.number(row[group][k][name]) for row in rows)

    numbers: dict[str, Any] = {
        name: tuple(_view.number(row[_view.camel(name)]) for row in rows) for name in _COLUMNS}
    return Forecast(
        view, series=tuple(row.get("series", entry["name"]) for row in rows),
        step=tuple(row["step"] for row in rows), dates=tuple(row["date"] for row in rows),
        _past=past, _last=last, _index=index, model=entry["fit"]["selected"],
        intervals={one["level"]: (column("intervals", k, "lower"), column("intervals", k, "upper"))
                   for k, one in enumerate(rows[0].get("intervals", ()))},
        quantiles={one["probability"]: column("quantiles", k, "value")
                   for k, one in enumerate(rows[0].get("quantiles", ()))},
        total=entry.get("total"), paths=tuple(map(tuple, entry.get("paths", ()))), **numbers)


def future_of(regressors: _data.Table | None, exog: object) -> dict[str, list[float | None]]:
    """The values of each regressor in the rows ahead."""
    known = [] if regressors is None else [name for name, _ in regressors.columns]
    given = {} if exog is None else dict(_data.read(exog, "exog").columns)
    if not (_data.is_pandas(exog, "DataFrame") or isinstance(exog, Mapping)):
        given = dict(zip(known, given.values())) if len(given) == len(known) else given
    if not set(known) <= set(given) or (given and not known):
        raise InputError("exog must have the future values of the fit's regressors, which "
                         f"are: {', '.join(known) or 'none'}")
    return {name: given[name] for name in known}


def spelt(future: Mapping[str, Any]) -> list[str] | None:
    return [f"{name}={','.join(map(repr, values))}" for name, values in future.items()] or None


@dataclass(frozen=True, repr=False)
class FitResult(OfSeries):
    """A fitted model. The value is fitted + residual; the residual, volatility * standardised."""

    fit: Fit
    fitted: tuple[float, ...]
    residuals: tuple[float, ...]
    volatility: tuple[float, ...]
    standardised: tuple[float, ...]
    covariance: Mapping[str, Mapping[str, float]]
    _rows: list[dict[str, Any]] = field(compare=False)
    _source: Foreign = field(compare=False)
    _again: Callable[[Foreign, Mapping[str, Any]], Json] = field(compare=False)
    regimes: tuple[Regime, ...] = ()
    impulses: tuple[ImpulseResponse, ...] = ()

    @property
    def params(self) -> Any:
        """The estimates by name: a Series for pandas input, and else a dict."""
        values = dict(self.fit.parameters)
        return values if self._source.series.index is None else _view.pandas().Series(values)

    @property
    def resid(self) -> Any:
        """The residuals: on the caller's index for pandas input, and else an array."""
        joint = len(self._source.series.columns)
        if self._source.series.index is None:
            values = importlib.import_module("numpy").array(self.residuals, dtype=float)
            return values if joint == 1 else values.reshape(joint, -1).T
        frame = self.residual_frame()
        if joint == 1:
            return frame["residual"].rename(self.name)
        return frame.pivot(columns="series", values="residual")[list(frame["series"].unique())]

    def summary(self) -> Shown:
        """The table of estimates, with standard errors, t and p values."""
        return Shown(self._shown)

    def forecast(
        self, steps: int = 1, exog: object = None, *, level: float | Iterable[float] | None = None,
        quantile: float | Iterable[float] | None = None, total: bool = False,
        paths: int | None = None, bootstrap_intervals: bool = False,
    ) -> Forecast:
        """Forecasts so many rows. `exog` has any regressors there, by date if it has dates.

        With `bootstrap_intervals` the intervals are those of the function `forecast`, which
        explains the other arguments.
        """
        asked = {"horizon": steps, "level": level, "quantile": quantile, "total": total,
                 "paths": paths, "bootstrap_intervals": bootstrap_intervals}
        given = future_of(self._source.regressors, exog)
        reply = self._again(self._source, {**asked, "future": spelt(given)})
        last = max(int(row["inputRow"] or 0) for row in self._rows)
        index = _ahead.dates(self._source.series, last, reply["result"]["series"][0]["forecast"])
        dates = None if exog is None else _data.read(exog, "exog").dates
        if dates is not None and index is not None:
            at = _ahead.positions(dates, index[:steps])
            if at != list(range(steps)):
                given = {name: [values[t] for t in at] for name, values in given.items()}
                reply = self._again(self._source, {**asked, "future": spelt(given)})
        entry = reply["result"]["series"][0]
        for code, text in zip(entry["warningCodes"], entry["warnings"]):
            if code in ("unbounded-forecast", "missing-end", "failed-replicates"):
                warn(text)
        found = forecast_of(entry, _view.View("", "", reply["rows"]), self._source.series, last)
        view = _view.of_rows(f"Forecast of {self.name}, with a 95% interval", reply["rows"])
        return replace(found, _shown=replace(view, report=reply["report"]))

    def residual_frame(self) -> Any:
        """Those four as a DataFrame, by the input's dates or index, or else by `row`, from 1."""
        source = self._source.series
        rows = [row for row in self._rows if row["inputRow"] is not None]
        frame = _view.frame(rows).drop(columns=["date", "row", "input_row"], errors="ignore")
        at = [row["inputRow"] - 1 for row in rows]
        if source.dates is not None:
            return frame.set_index(_view.pandas().Index([source.dates[t] for t in at], name="date"))
        if source.index is not None:
            return frame.set_index(source.index[at])
        return frame.set_index(_view.pandas().Index([t + 1 for t in at], name="row"))

    def _panels(self) -> list[_figures.Panel]:
        times, panels = self._source.series.times(), []
        for name, _ in self._source.series.columns:
            rows = [row for row in self._rows
                    if row.get("series", name) == name and row["residual"] is not None]
            panels += _figures.of_residuals(name, [times[r["inputRow"] - 1] for r in rows], rows)
        return panels
