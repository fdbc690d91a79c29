"""What the functions return."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar, overload

from . import _dates, _view
from ._errors import InputError, warn
from ._records import Answer, ComparedModel, Fit, StatisticResult, StudyRow, Verdict


@dataclass(frozen=True, repr=False)
class Shown:
    _shown: _view.View = field(compare=False)

    def to_frame(self) -> Any:
        """The result's table, as a pandas DataFrame."""
        return _view.frame(self._shown.rows)

    def __repr__(self) -> str:
        return self._shown.text.rstrip()

    def _repr_html_(self) -> str:
        return self._shown.html


@dataclass(frozen=True, repr=False)
class _OfSeries(Shown):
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
class TestResult(_OfSeries):
    """The fitted null model, each statistic's result and the verdict."""

    __test__: ClassVar[bool] = False  # Not for pytest to collect.

    alpha: float
    fit: Fit
    results: tuple[StatisticResult, ...]
    verdict: Verdict


@dataclass(frozen=True, repr=False)
class Diagnosis(_OfSeries):
    """The answer for a raw series, and the fit of its linear model."""

    alpha: float
    diagnosis: Answer
    fit: Fit | None


@dataclass(frozen=True, repr=False)
class FitResult(_OfSeries):
    """A fitted model. The value is fitted + residual; the residual, volatility * standardised."""

    fit: Fit
    fitted: tuple[float, ...]
    residuals: tuple[float, ...]
    volatility: tuple[float, ...]
    standardised: tuple[float, ...]
    _rows: list[dict[str, Any]] = field(compare=False)
    _labels: Mapping[str, Any] = field(compare=False)
    _index: Any = field(default=None, compare=False)

    def residual_frame(self) -> Any:
        """Those four as a DataFrame, by the input's dates or index, or else by `row`, from 1."""
        frame = _view.frame(self._rows)
        if "date" in frame:
            frame["date"] = [self._labels.get(_dates.instant(date), date) for date in frame["date"]]
        elif self._index is not None and len(self._index) >= self.n:
            # Transforms lose only the first rows, so the fitted rows end where the index does.
            at = frame.pop("row") - 1 + len(self._index) - self.n
            return frame.set_index(self._index[at.to_numpy()])
        elif self._index is not None:
            warn("the rows cannot be matched to the index across missing values, so they are "
                 "numbered from 1; do not align them with the input")
        return frame.set_index("date" if "date" in frame else "row")


@dataclass(frozen=True, repr=False)
class Comparison(_OfSeries):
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


R = TypeVar("R", bound=Shown)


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
