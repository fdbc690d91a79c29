"""Draws panels: with matplotlib for `plot`, and as SVG for a notebook, which needs no library."""

import html
import importlib
from typing import Any

from ._figures import Panel

_WIDTH, _HEIGHT, _LEFT, _TOP, _BOTTOM = 440, 200, 56, 24, 36


def pyplot() -> Any:
    try:
        return importlib.import_module("matplotlib.pyplot")
    except ImportError:
        raise ImportError("plot needs matplotlib; install it with pip install matplotlib") from None


def figure(panels: list[Panel]) -> Any:
    columns = 2 if len(panels) > 3 else 1
    rows = -(-len(panels) // columns)
    drawn = pyplot().figure(figsize=(10, 3.2 * rows), constrained_layout=True)
    for k, panel in enumerate(panels, 1):
        axes = drawn.add_subplot(rows, columns, k)
        # A dollar would start a formula.
        axes.set_title(panel.title.replace("$", r"\$"), fontsize=10)
        for layer in panel.layers:
            if layer.kind == "stems":
                axes.vlines(layer.x, 0, layer.y, color=layer.colour, linewidth=4)
            else:
                draw = axes.fill if layer.kind == "area" else axes.plot
                draw(layer.x, layer.y, color=layer.colour, linewidth=1)
        for rule in panel.rules:
            axes.axhline(rule, color="grey", linestyle="--", linewidth=1)
        if panel.labels:
            axes.set_xticks(range(len(panel.labels)), panel.labels, rotation=20, ha="right")
    return drawn


def svg(panel: Panel) -> str:
    xs = [x for layer in panel.layers for x in layer.x]
    ys = [y for layer in panel.layers for y in (*layer.y, *[0] * (layer.kind == "stems"))]
    low, high = min(*ys, *panel.rules), max(*ys, *panel.rules)
    margin = 0.5 if panel.labels else 0
    first, last = min(xs) - margin, max(xs) + margin

    def across(x: float) -> float:
        return round(_LEFT + (x - first) / (last - first or 1) * (_WIDTH - _LEFT - 20), 1)

    def down(y: float) -> float:
        return round(_TOP + (high - y) / (high - low or 1) * (_HEIGHT - _TOP - _BOTTOM), 1)

    def text(x: float, y: float, words: str, anchor: str) -> str:
        return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{html.escape(words)}</text>'

    parts = [text(_LEFT, 12, panel.title, "start")]
    parts += [text(_LEFT - 6, down(y) + 4, f"{y:.4g}", "end") for y in (low, high)]
    ticks = enumerate(panel.labels) if panel.labels else ((x, f"{x:.0f}") for x in (first, last))
    parts += [text(across(x), _HEIGHT - 20 + 13 * (k % 2) * bool(panel.labels), words, "middle")
              for k, (x, words) in enumerate(ticks)]
    for layer in panel.layers:
        stem = f"M{{0}},{down(0)}V{{1}}" if layer.kind == "stems" else "L{0},{1}"
        path = "M" + "".join(map(stem.format, map(across, layer.x), map(down, layer.y)))[1:]
        fill = layer.colour if layer.kind == "area" else "none"
        width = 5 if layer.kind == "stems" else 1
        parts.append(f'<path d="{path}" fill="{fill}" stroke="{layer.colour}" '
                     f'stroke-width="{width}"/>')
    parts += [f'<path d="M{_LEFT},{down(rule)}H{_WIDTH - 20}" stroke="grey" stroke-dasharray="4"/>'
              for rule in panel.rules]
    return (f'<svg role="img" width="{_WIDTH}" height="{_HEIGHT}" font-size="11" '
            f'font-family="sans-serif" fill="currentColor">{"".join(parts)}</svg>')
