"""What the functions return."""

import importlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar, overload

from . import _charts, _drawing, _figures, _view
from ._errors import InputError
from ._records import (
    Accuracy, Answer, ComparedModel, Coupling, Departure, Fit, StatisticResult, StudyRow, Verdict,
)


@dataclass(frozen=True, repr=False)
class Shown:
    _shown: _view.View = field(compare=False)

    def to_frame(self) -> Any:
        """The result's table, as a pandas DataFrame."""
        return _view.frame(self._shown.rows)

    def __repr__(self) -> str:
        return self._shown.text.rstrip()

    def _repr_html_(self) -> str:
        return self._shown.html + "".join(map(_drawing.svg, self._panels()))

    def _panels(self) -> list[_figures.Panel]:
        return []

    def plot(self, report: bool = False) -> Any:
        """The result's charts as a matplotlib Figure, or with `report` all those of its report."""
        if not report and (panels := self._panels()):
            return _drawing.figure(panels)
        if not (charts := self._shown.report["charts"]):
            raise InputError(f"this {type(self).__name__} has no chart; see `report`")
        return _charts.figure(charts)

    def to_latex(self) -> str:
        """The result's tables as LaTeX, which needs the package booktabs."""
        if (latex := self._shown.report["latex"]) is None:
            raise InputError(f"this {type(self).__name__} has no tables of its own; see `to_frame`")
        return str(latex)


def _evidence(p: float | None, departures: Sequence[Departure], alpha: float,
              whole: str = "verdict") -> _figures.Panel:
    named = {whole: p, **{one.departure: one.adjusted_p for one in departures}}
    return _figures.evidence({name: p for name, p in named.items() if p is not None}, alpha)


@dataclass(frozen=True, repr=False)
class OfSeries(Shown):
    name: str
    n: int
    from_: str | None
    to: str | None
    period: int | None
    model_choice: str | None
    seed: int
    warnings: tuple[str, ...]
    warning_codes: tuple[str, ...]


@dataclass(frozen=True, repr=False)
class TestResult(OfSeries):
    """The fitted null model, each statistic's result and the verdict."""

    __test__: ClassVar[bool] = False  # Not for pytest to collect.

    alpha: float
    fit: Fit
    results: tuple[StatisticResult, ...]
    verdict: Verdict
    _fitted: Callable[[], Shown] | None = field(default=None, compare=False)

    def _panels(self) -> list[_figures.Panel]:
        panels = [] if self._fitted is None else self._fitted()._panels()
        if self.verdict.p is None:
            return panels
        # The kinds of departure are judged once any outliers and breaks are allowed for.
        whole = "as it stands" if self.verdict.checks else "verdict"
        return [*panels[:-1], _evidence(self.verdict.p, self.verdict.departures, self.alpha, whole)]


@dataclass(frozen=True, repr=False)
class Diagnosis(OfSeries):
    """The answer for a raw series, and the fit of its linear model."""

    alpha: float
    diagnosis: Answer
    fit: Fit | None
    _series: _figures.Panel | None = field(default=None, compare=False)
    _ahead: Callable[..., Any] | None = field(default=None, compare=False)

    def forecast(self, steps: int = 1, exog: object = None, **options: Any) -> Any:
        """A Forecast by the best model. It takes the options of the function `forecast`."""
        if self._ahead is None:
            raise InputError(f"there is no model to forecast by: {self.diagnosis.summary}")
        return self._ahead(steps, exog, **options)

    predict = forecast

    def _panels(self) -> list[_figures.Panel]:
        answer = self.diagnosis
        panels = [] if self._series is None else [self._series]
        if answer.p is None:
            return panels
        return [*panels, _evidence(answer.p, answer.departures, self.alpha)]


@dataclass(frozen=True, repr=False)
class Bispectrum(OfSeries):
    """Which frequencies couple. Its frame has the significant pairs."""

    alpha: float
    bispectrum: Coupling

    def matrix(self, name: str = "bicoherence") -> Any:
        """The grid "bicoherence", "biphase" or "p_values" as an array, with NaN for no pair."""
        return importlib.import_module("numpy").array(getattr(self.bispectrum, name), dtype=float)


@dataclass(frozen=True, repr=False)
class Evaluation(OfSeries):
    """Forecasts out of sample, with a row for each model and step."""

    summary: str
    p: float | None
    evaluation: tuple[Accuracy, ...]


@dataclass(frozen=True, repr=False)
class Comparison(OfSeries):
    """Models side by side, and the one chosen."""

    alpha: float
    searched: bool
    common_rows: int | None
    models: tuple[ComparedModel, ...]
    chosen: str | None
    reason: str | None
    command: str | None
    next: str | None


@dataclass(frozen=True, repr=False)
class Simulation(Shown, Sequence[float]):
    """A drawn series, which is a sequence of its values."""

    name: str
    seed: int
    values: tuple[float, ...]

    @overload
    def __getitem__(self, at: int) -> float:
        ...

    @overload
    def __getitem__(self, at: slice) -> tuple[float, ...]:
        ...

    def __getitem__(self, at: int | slice) -> float | tuple[float, ...]:
        return self.values[at]

    def __len__(self) -> int:
        return len(self.values)

    def to_frame(self) -> Any:
        """The values, as a pandas DataFrame of one column."""
        return _view.pandas().DataFrame({self.name: self.values})


@dataclass(frozen=True, repr=False)
class Study(Shown):
    """Rejection rates by Monte Carlo."""

    seed: int
    alpha: float
    model: str
    warp_speed: bool
    rows: tuple[StudyRow, ...]


R = TypeVar("R", bound=Shown, covariant=True)


@dataclass(frozen=True, repr=False)
class Batch(Shown, Mapping[str, R]):
    """The result of each column, by name. A column that failed is in `errors` instead."""

    results: Mapping[str, R]
    errors: Mapping[str, str]

    def __getitem__(self, name: object) -> R:
        if str(name) in self.errors:
            raise InputError(f"{name}: {self.errors[str(name)]}")
        return self.results[str(name)]

    def __contains__(self, name: object) -> bool:
        return str(name) in self.results

    def __iter__(self) -> Iterator[str]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def to_frame(self) -> Any:
        """The rows of every series as one DataFrame; for drawn series, a column each."""
        drawn = {name: r.values for name, r in self.items() if isinstance(r, Simulation)}
        return _view.pandas().DataFrame(drawn) if drawn else super().to_frame()
