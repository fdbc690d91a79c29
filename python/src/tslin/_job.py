"""What a function is asked to work on: data, or a fit that brings its data and model."""

import json
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from . import _call, _code, _data, _panels, _statsmodels
from ._callbacks import Parts
from ._errors import InputError
from ._fit import FitResult, Forecast
from ._foreign import Foreign
from ._records import build
from ._results import Batch
from ._server import Json
from ._view import View

# The options that a fit needs to be made again.
_KEPT = ("transform", "period", "missing", "rows", "drop_days", "dated_by", "plugin", "seed",
         "rate")
_PATHS = {"fitted": "fitted", "residuals": "residual", "volatility": "volatility",
          "standardised": "standardised"}


class Job:
    def __init__(self, command: str, arguments: Mapping[str, Any]) -> None:
        self.command = command
        self.options = dict(arguments)
        x, exog = self.options.pop("x"), self.options.pop("exog")
        known = x._source if isinstance(x, FitResult) else _statsmodels.translate(x)
        panel = _panels.read_panel(x) if known is None else None
        if exog is not None and (known or panel):
            raise InputError("exog cannot be given with " + (
                "a fitted model, which settles it" if known else "series that have their own rows"))
        self.tables = panel or [known.series if known else _data.read(x, "x")]
        self.regressors = (known.regressors if known else
                           None if exog is None else _data.read(exog, "exog"))
        names = [name for table in self.tables for name, _ in table.columns]
        self.fields: Json = {
            "data": (_panels.panel_payload(panel) if panel else
                     _data.payload(self.tables[0], self.regressors)),
            "code": _code.of(arguments, names, bool(panel)), "fitted": bool(known)}
        if known:
            self._adopt(known)

    def _adopt(self, known: Foreign) -> None:
        if known.estimates:
            known.verify(_again(known, {})["result"]["series"][0]["fit"])
        # Advice on a fit names another model for its data, and a search takes only the data.
        own = {"model": known.spec} if self.command in ("test", "fit") else {}
        for name, value in {**own, **known.options}.items():
            if self.options.get(name) is None:
                self.options[name] = value

    def run(self) -> Json:
        return _call.run(self.command, self.options, self.fields)

    def table(self, name: str) -> _data.Table:
        own = (table for table in self.tables if table.columns[0][0] == name)
        return next(own, self.tables[0]).only(name)

    def column(self, entry: Json) -> _data.Table:
        """The input of one result, which for an epoch is the whole of its series."""
        return self.table(entry.get("epoch", {}).get("column", entry["name"]))

    def source(self, entry: Json) -> Foreign:
        """One series with its model, at the orders that were chosen."""
        options = {name: self.options.get(name) for name in _KEPT}
        if epoch := entry.get("epoch"):
            options["rows"] = (epoch["firstRow"], epoch["lastRow"])
        own = Parts("model", self.options.get("model")).own
        return Foreign(own.get(entry["fit"]["selected"], entry["fit"]["selected"]),
                       self.column(entry), self.regressors, options=options)

    def best(self, entry: Json) -> Foreign:
        """One series with the model that a diagnosis ended with."""
        answer = entry["diagnosis"]
        source = self.source({**entry, "fit": {"selected": answer["model"]}})
        chosen = {name.replace("-", "_"): value for name, value in answer["step"]["options"].items()
                  if name.replace("-", "_") in _KEPT}
        return replace(source, options={**source.options, **chosen,
                                        "transform": answer["modelTransform"]})

    def fit(self) -> FitResult | Batch[FitResult]:
        return _fits(lambda more: _call.run("fit", {**self.options, **more}, self.fields),
                     self.source)


def _again(source: Foreign, more: Mapping[str, Any]) -> Json:
    """Fits once more, without the notes and warnings that the first call has given."""
    return _call.ask("fit", {**source.options, "model": source.spec, **more},
                     {"data": _data.payload(source.series, source.regressors)})


def refit(source: Foreign) -> FitResult | Batch[FitResult]:
    return _fits(lambda more: _again(source, more), lambda _: source)


def forecast_by(source: Foreign, steps: int, exog: object, **options: Any) -> Forecast:
    fitted = refit(replace(source, options={**source.options, "rival_models": True}))
    assert isinstance(fitted, FitResult)
    options = {"level": (80, 95), "bootstrap_intervals": True, **options}
    return fitted.forecast(steps, exog, **options)


def _fits(ask: Callable[[Mapping[str, Any]], Json],
          source: Callable[[Json], Foreign]) -> FitResult | Batch[FitResult]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "residuals.json")
        reply = ask({"residuals": file})
        tables = {table["name"]: table["rows"] for table in json.loads(file.read_bytes())["series"]}

    def make(entry: Json, view: View) -> FitResult:
        own = tables.get(entry["name"])
        if own is None:  # A joint model has one entry, and residuals for each column.
            own = [{"series": name, **row} for name, table in tables.items() for row in table]
        paths = {name: tuple(row[key] for row in own) for name, key in _PATHS.items()}
        return build(FitResult, entry, _shown=view, _rows=own, _source=source(entry), _again=_again,
                     **paths)

    return _call.collect(reply, _call.view(reply), make, lambda e: str(e["fit"]["selected"]))
