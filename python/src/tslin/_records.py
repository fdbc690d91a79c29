"""The parts of a result: the JSON's objects, with their fields in snake_case."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from functools import cache
from types import UnionType
from typing import Any, TypeVar, cast, get_args, get_origin, get_type_hints

from ._view import camel

T = TypeVar("T")


@dataclass(frozen=True)
class Fit:
    """A fitted model. `residuals` is their number."""

    model: str
    selected: str
    converged: bool
    residuals: int
    log_likelihood: float | None
    aic: float | None
    bic: float | None
    parameters: Mapping[str, float]
    standard_errors: Mapping[str, float | None]
    iid_standard_errors: Mapping[str, float | None]
    intervals: Mapping[str, tuple[float, ...]]
    aic_note: str | None
    t_values: Mapping[str, float | None] = field(default_factory=dict)
    p_values: Mapping[str, float | None] = field(default_factory=dict)


@dataclass(frozen=True)
class StatisticResult:
    """One statistic under one calibration. Where there is no `p`, `reason` says why."""

    statistic: str
    lags: int | None
    calibration: str
    value: float | None
    df: float | None
    p: float | None
    adjusted_p: float | None
    adjustment: str | None
    standard_error: float | None
    actual_size: float | None
    reason: str | None
    conventions: Mapping[str, Any]
    warnings: tuple[str, ...]
    warning_codes: tuple[str, ...]
    size_is_off: bool | None = None
    q: float | None = None
    lag_seconds: float | None = None


@dataclass(frozen=True)
class Check:
    """An outlier, shift or break that was found. `rows` count from 1."""

    kind: str
    description: str
    rows: tuple[int, ...]
    dates: tuple[str, ...]
    p: float | None


@dataclass(frozen=True)
class Form:
    """The form of a finding that the data favour. `explained` is a share of the variance."""

    description: str
    shape: str
    variable: str | None
    lag: int
    slope_of: str | None
    slope_lag: int
    threshold: float | None
    memory: float
    support: float
    explained: float


@dataclass(frozen=True)
class Departure:
    """A way in which the model can fail, and whether it did."""

    departure: str
    status: str
    adjusted_p: float | None
    statistic: str | None
    lag: int | None
    reach: int | None
    form: Form | None = None
    where: str | None = None


@dataclass(frozen=True)
class Member:
    """A test behind the verdict."""

    statistic: str
    lags: int | None
    calibration: str
    departure: str | None
    p: float | None
    adjusted_p: float | None


@dataclass(frozen=True)
class Lead:
    """One series leading another in a joint model."""

    leader: str
    follower: str
    moment: str
    lag: int | None
    adjusted_p: float | None


@dataclass(frozen=True)
class Verdict:
    """One answer for all the tests."""

    p: float | None
    method: str
    members: tuple[str, ...]
    battery: str | None
    rejected: bool
    firm: bool
    summary: str
    findings: tuple[str, ...]
    checks: tuple[Check, ...]
    departures: tuple[Departure, ...]
    leads: tuple[Lead, ...]
    notes: tuple[str, ...]
    advice: tuple[str, ...]
    next: str | None
    tests: tuple[Member, ...]
    q: float | None = None


@dataclass(frozen=True)
class ComparedModel:
    """One model of a comparison."""

    model: str
    selected: str | None
    converged: bool | None
    parameter_count: int | None
    log_likelihood: float | None
    aic: float | None
    bic: float | None
    reason: str | None
    adequate: bool | None
    error: str | None
    warnings: tuple[str, ...]
    warning_codes: tuple[str, ...]
    verdict: Verdict | None


@dataclass(frozen=True)
class AllowedFor:
    """An event, a calendar effect or a variance profile. `rows` count from 1."""

    kind: str
    term: str
    description: str
    rows: tuple[int, ...]
    dates: tuple[str, ...]


@dataclass(frozen=True)
class TriedModel:
    """A model that a diagnosis fitted. `p` is None unless it was tested."""

    model: str
    bic: float | None
    p: float | None
    adequate: bool
    findings: tuple[str, ...]


@dataclass(frozen=True)
class Charge:
    """What one part of a model adds to its score."""

    part: str
    charge: float


@dataclass(frozen=True)
class RankedModel:
    """A model's score in the search; less is better. Only those of one stage can be compared."""

    stage: int
    model: str
    transform: str | None
    score: float
    deviance: float
    law: str
    charges: tuple[Charge, ...]


@dataclass(frozen=True)
class RankedFamily:
    """A family with its best model. `adequate` is None if that was not tested."""

    family: str
    model: str
    transform: str | None
    score: float
    weight: float
    adequate: bool | None


@dataclass(frozen=True)
class Spell:
    """A stay in a regime. Rows count from 1."""

    first_row: int
    last_row: int
    from_: str | None
    to: str | None


@dataclass(frozen=True)
class Regime:
    """A regime of a fit. `probabilities` are those of the last rows, given the whole series."""

    name: str
    equation: str
    share: float
    duration: float | None
    spells: tuple[Spell, ...]
    probabilities: tuple[float, ...]


@dataclass(frozen=True)
class ImpulseResponse:
    """The expected change after a shock of so many standard deviations, and a linear model's."""

    regime: str
    shock: float
    response: tuple[float, ...]
    linear: tuple[float, ...]


@dataclass(frozen=True)
class Pair:
    """Two frequencies that couple into their sum. `p` allows for all the pairs."""

    f1: float
    f2: float
    bicoherence: float
    biphase: float
    p: float
    fixed_lines: bool


@dataclass(frozen=True)
class Coupling:
    """The significant pairs, and the grids over `frequencies`."""

    summary: str
    rate: float | None
    segment: int
    segments: int
    p: float
    q: float | None
    pairs: tuple[Pair, ...]
    frequencies: tuple[float, ...]
    spectrum: tuple[float, ...]
    bicoherence: tuple[tuple[float | None, ...], ...] = field(repr=False)
    biphase: tuple[tuple[float | None, ...], ...] = field(repr=False)
    p_values: tuple[tuple[float | None, ...], ...] = field(repr=False)


@dataclass(frozen=True)
class LossTest:
    """A test of a model's forecasts against the benchmark's. A positive value favours the model."""

    value: float
    p: float


@dataclass(frozen=True)
class Accuracy:
    """One model's forecasts at one step."""

    model: str
    transform: str | None
    step: int
    origins: int
    rmse: float
    mae: float
    mase: float | None
    log_score: float | None
    crps: float | None
    coverage: float
    diebold_mariano: LossTest | None
    clark_west: LossTest | None
    bootstrap_p: float | None
    errors: tuple[float, ...] = field(repr=False)


@dataclass(frozen=True)
class Answer:
    """Whether a series is linear. `p` is under `linear_model`, and `command` repeats it."""

    summary: str
    p: float | None
    q: float | None
    firm: bool
    findings: tuple[str, ...]
    departures: tuple[Departure, ...]
    transform: str | None
    linear_model: str | None
    steps: tuple[str, ...]
    allowances: tuple[AllowedFor, ...]
    model: str | None
    model_transform: str | None
    adequate: bool
    bic_gain: float | None
    tried: tuple[TriedModel, ...]
    remarks: tuple[str, ...]
    command: str | None
    model_command: str | None
    ranking: tuple[RankedModel, ...] = ()
    untried: tuple[str, ...] = ()
    families: tuple[RankedFamily, ...] = ()
    regimes: tuple[Regime, ...] = ()
    evaluate_command: str | None = None


@dataclass(frozen=True)
class StudyRow:
    """The rejection rate of one test in one cell of a study."""

    process: str
    length: int
    noise: str
    statistic: str
    lags: int | None
    calibration: str
    runs: int
    failed: int
    rejection_rate: float | None
    standard_error: float | None
    size_adjusted_rate: float | None
    unadjusted_rate: float | None
    mean: float | None
    variance: float | None
    reason: str | None
    warnings: tuple[str, ...]
    firm_rate: float | None
    model: str | None = None
    alpha: float | None = None
    critical_value: float | None = None


def build(kind: type[T], source: Mapping[str, Any], **given: Any) -> T:
    """Fills a dataclass from JSON, apart from the fields given."""
    layout = _layout(cast(Any, kind))
    return kind(**given, **{name: _convert(hint, source.get(key))
                            for name, key, hint in layout if name not in given})


@cache
def _layout(kind: Any) -> list[tuple[str, str, Any]]:
    hints = get_type_hints(kind)
    return [(one.name, camel(one.name), hints[one.name]) for one in fields(kind)]


def _convert(hint: Any, value: Any) -> Any:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is tuple:
        return tuple(_convert(arguments[0], item) for item in value or ())
    if origin is Mapping:
        return {key: _convert(arguments[1], item) for key, item in (value or {}).items()}
    if value is None:
        return None
    if origin is UnionType:
        return _convert(arguments[0], value)
    if hint is float:
        return float(value)
    return build(hint, value) if is_dataclass(hint) else value
