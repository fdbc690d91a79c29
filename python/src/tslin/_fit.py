"""A fitted model, and its forecasts."""

import importlib
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from . import _ahead, _data, _figures, _view
from ._errors import InputError, warn
from ._foreign import Foreign
from ._records import Fit
from ._results import OfSeries, Shown
from ._server import Json

_COLUMNS = ("mean", "lower", "upper", "volatility", "median", "standard_error", "median_volatility")


@dataclass(frozen=True, repr=False)
class Forecast(Shown):
    """The rows ahead, on the scale of the input. `lower` and `upper` hold 95%.

    `volatility` is the standard deviation of each row's own error, on the scale of the model.
    A figure that does not exist is NaN, and a warning says why. A joint model has its series one
    after another.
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
        return pandas.DataFrame({name: getattr(self, name) for name in names}, index=index)

    def _panels(self) -> list[_figures.Panel]:
        centre = self.mean if all(map(math.isfinite, self.mean)) else self.median
        return [
            _figures.fan(name, self._past.times()[:self._last], values[:self._last], *(
                [value for own, value in zip(self.series, column) if own == name]
                for column in (centre, self.lower, self.upper)))
            for name, values in self._past.columns]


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

    def forecast(self, steps: int = 1, exog: object = None) -> Forecast:
        """Forecasts so many rows. `exog` has any regressors there, by date if it has dates."""
        table = None if exog is None else _data.read(exog, "exog")
        given = self._future(exog, table)
        reply, index = self._forecast(steps, given)
        if table is not None and table.dates is not None and index is not None:
            at = _ahead.positions(table.dates, index[:steps])
            if at != list(range(steps)):
                reply, _ = self._forecast(
                    steps, {name: [values[t] for t in at] for name, values in given.items()})
        entry = reply["result"]["series"][0]
        for code, text in zip(entry["warningCodes"], entry["warnings"]):
            if code in ("unbounded-forecast", "missing-end"):
                warn(text)
        rows = entry["forecast"]
        for row, shown, date in zip(rows, reply["rows"], index or ()):
            if isinstance(date, datetime):
                width = len(row["date"] or "") or None
                row["date"] = shown["date"] = date.isoformat()[:width]
        numbers: dict[str, Any] = {
            name: tuple(_view.number(row[_view.camel(name)]) for row in rows) for name in _COLUMNS}
        return Forecast(
            _view.of_rows(f"Forecast of {self.name}, with a 95% interval", reply["rows"]),
            series=tuple(row.get("series", self.name) for row in rows),
            step=tuple(row["step"] for row in rows), dates=tuple(row["date"] for row in rows),
            _past=self._source.series, _last=self._last(), _index=index, **numbers)

    def _last(self) -> int:
        return max(int(row["inputRow"] or 0) for row in self._rows)

    def _forecast(self, steps: int, given: Mapping[str, Any]) -> tuple[Json, list[Any] | None]:
        future = [f"{name}={','.join(map(repr, values))}" for name, values in given.items()]
        reply = self._again(self._source, {"horizon": steps, "future": future or None})
        rows = reply["result"]["series"][0]["forecast"]
        return reply, _ahead.dates(self._source.series, self._last(), rows)

    def _future(self, exog: object, table: _data.Table | None) -> dict[str, list[float | None]]:
        regressors = self._source.regressors
        known = [] if regressors is None else [name for name, _ in regressors.columns]
        given = {} if table is None else dict(table.columns)
        if not (_data.is_pandas(exog, "DataFrame") or isinstance(exog, Mapping)):
            given = dict(zip(known, given.values())) if len(given) == len(known) else given
        if not set(known) <= set(given) or (given and not known):
            raise InputError("exog must have the future values of the fit's regressors, which "
                             f"are: {', '.join(known) or 'none'}")
        return {name: given[name] for name in known}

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
