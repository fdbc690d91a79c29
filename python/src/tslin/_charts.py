"""Draws the charts of a report with matplotlib."""

import textwrap
from datetime import datetime, timedelta
from typing import Any

from ._drawing import pyplot
from ._figures import PALE

Json = dict[str, Any]

# Okabe and Ito's colours, as in the report.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
_DASHES = ("-", "--", ":", "-.")
_MARKERS = "os^Dv"


def _plain(text: str) -> str:
    """A dollar would start a formula."""
    return text.replace("$", r"\$")


def figure(charts: list[Json]) -> Any:
    """Narrow charts stand in pairs, and wide ones alone."""
    places, cell = [], 0
    for chart in charts:
        cell += cell % 2 if chart["wide"] else 0
        places.append((cell // 2, slice(0, 2) if chart["wide"] else cell % 2))
        cell += 2 if chart["wide"] else 1
    rows = (cell + 1) // 2
    drawn = pyplot().figure(figsize=(10, 3.4 * rows), constrained_layout=True)
    grid = drawn.add_gridspec(rows, 2)
    for chart, place in zip(charts, places):
        _draw(drawn.add_subplot(grid[place]), chart)
    return drawn


def _draw(axes: Any, chart: Json) -> None:
    def across(x: float) -> Any:
        return datetime(1970, 1, 1) + timedelta(milliseconds=x) if chart["x"] == "date" else x

    names = [layer["name"] for layer in chart["layers"] if layer["kind"] != "rule"]
    for layer in chart["layers"]:
        if layer["kind"] == "rule":
            on_x = layer["axis"] == "x"
            (axes.axvline if on_x else axes.axhline)(
                across(layer["at"]) if on_x else layer["at"], color="grey", ls="--", lw=1)
            if "strip" in chart:
                (axes.axvspan if on_x else axes.axhspan)(*chart["strip"], color=PALE, alpha=0.4)
        elif layer["kind"] == "shade":
            for k, ends in enumerate(layer["points"]):
                axes.axvspan(*map(across, ends), color=_COLOURS[names.index(layer["name"])], lw=0,
                             alpha=0.25, label=None if k else _plain(layer["name"]))
        elif layer["points"]:
            order = chart.get("order", names)
            x, *values = zip(*layer["points"])
            _layer(axes, chart, layer, order.index(layer["name"]) if layer["name"] in order else 0,
                   [across(at) for at in x], values)
    axes.set_title(_plain(textwrap.fill(chart["caption"], 110 if chart["wide"] else 55)), size=10)
    axes.set(xlabel=_plain(chart["x"]), ylabel=_plain(chart["y"]), ylim=chart.get("yRange"),
             xlim=[across(end) for end in chart["xRange"]] if "xRange" in chart else None)
    if labels := chart.get("categories") or chart.get("rows"):
        axes.set_yticks(range(len(labels)), [_plain(label) for label in labels])
        axes.set_ylim(len(labels) - 0.5, -0.5)
    if chart.get("logarithmic"):
        axes.set_yscale("log")
    if any(names):
        axes.legend(fontsize=8, frameon=False)


def _layer(axes: Any, chart: Json, layer: Json, index: int, x: list[Any], y: list[Any]) -> None:
    kind, colour = layer["kind"], _COLOURS[index % len(_COLOURS)]
    label = _plain(layer["name"]) or None
    if kind == "band":
        axes.fill_between(x, *y, color=PALE, alpha=0.6, lw=0, label=label)
    elif kind == "heat":
        columns, rows = ({at: k for k, at in enumerate(sorted(set(own)))} for own in (x, y[0]))
        cells = [[float("nan")] * len(columns) for _ in rows]
        for column, row, value in zip(x, *y):
            cells[rows[row]][columns[column]] = value
        axes.figure.colorbar(axes.pcolormesh(list(columns), list(rows), cells, shading="nearest",
                                             vmax=chart.get("top")), ax=axes)
    elif kind in ("bars", "stems"):
        axes.bar(x, y[0], chart.get("cell", 0.5), color=PALE if kind == "bars" else colour,
                 label=label)
    elif kind == "cloud":
        axes.scatter(x, y[0], s=6, color="grey", alpha=0.55, label=label)
    elif kind == "marks":
        axes.scatter(x, y[0], s=70, facecolors="none", edgecolors=_COLOURS[1], lw=2, label=label)
    else:
        dashes = ":" if kind == "guide" else _DASHES[index % 4] if chart.get("dashes") else "-"
        axes.plot(x, y[0], color={"smooth": _COLOURS[1], "guide": "grey"}.get(kind, colour), lw=1.2,
                  ls="" if "categories" in chart else dashes, label=label, ms=4,
                  marker=_MARKERS[index % len(_MARKERS)] if kind == "dots" else "")
