"""What the charts of a result show, apart from how they are drawn."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

BLUE, ORANGE, PALE = "#0072b2", "#d55e00", "#9cc4de"


@dataclass(frozen=True)
class Layer:
    kind: Literal["line", "stems", "area"]
    x: Sequence[float]
    y: Sequence[float]
    colour: str = BLUE


@dataclass(frozen=True)
class Panel:
    """`rules` are dashed lines across it, and `labels` name the stems."""

    title: str
    layers: list[Layer]
    rules: tuple[float, ...] = ()
    labels: tuple[str, ...] = ()


def _correlogram(title: str, values: list[float]) -> Panel:
    mean = sum(values) / len(values)
    d = [value - mean for value in values]
    lags = range(1, max(1, min(24, len(d) // 4)) + 1)
    r = [sum(a * b for a, b in zip(d, d[k:])) / (sum(a * a for a in d) or 1) for k in lags]
    band = 1.96 / math.sqrt(len(d))
    return Panel(title, [Layer("stems", lags, r)], (-band, band))


def of_residuals(name: str, times: list[float], rows: list[dict[str, Any]]) -> list[Panel]:
    z = [row["standardised"] for row in rows]
    return [
        Panel(f"{name}, with the fitted values in orange", [
            Layer("line", times, [row["fitted"] + row["residual"] for row in rows]),
            Layer("line", times, [row["fitted"] for row in rows], ORANGE)]),
        Panel("Standardised residuals", [Layer("line", times, z)], (-2, 2)),
        _correlogram("ACF of the residuals", z),
        _correlogram("ACF of the squared residuals", [value * value for value in z])]


def course(name: str, times: list[float], values: list[float | None]) -> Panel:
    seen = [(t, value) for t, value in zip(times, values) if value is not None]
    return Panel(name, [Layer("line", [t for t, _ in seen], [value for _, value in seen])])


def evidence(p: dict[str, float], alpha: float) -> Panel:
    heights = [-math.log10(max(value, 1e-6)) for value in p.values()]
    return Panel("Evidence, as -log10(p); the dashed line is the level",
                 [Layer("stems", range(len(p)), heights)], (-math.log10(alpha),), tuple(p))


def fan(name: str, times: list[float], values: list[float | None], mean: list[float],
        lower: list[float], upper: list[float]) -> Panel:
    past = [(t, v) for t, v in zip(times, values) if v is not None][-max(100, 10 * len(mean)):]
    (first, _), (end, last) = past[0], past[-1]
    known = [t for t in range(len(mean)) if math.isfinite(mean[t] + lower[t] + upper[t])]
    # The rows ahead are drawn at the mean spacing of those shown.
    ahead = [end + (t + 1) * (end - first) / (len(past) - 1) for t in known]
    edge = [last, *(lower[t] for t in known), *(upper[t] for t in reversed(known))]
    return Panel(f"{name}, with a 95% interval", [
        Layer("area", [end, *ahead, *reversed(ahead)], edge, PALE),
        Layer("line", [t for t, _ in past], [v for _, v in past]),
        Layer("line", [end, *ahead], [last, *(mean[t] for t in known)], ORANGE)])
