"""How a result is shown: as text, as HTML and as a data frame."""

import html
import importlib
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

# Columns that are long, or the same in every row of a series.
_UNSHOWN = ("series", "n", "seed", "conventions", "warnings", "verdict_p", "verdict_firm",
            "verdict_q")


class Report:
    """A report's `charts` and `latex`. If the reply has none, the call is made again for them."""

    def __init__(self, reply: dict[str, Any], again: Callable[[], dict[str, Any]] | None) -> None:
        self.parts = {name: reply[name] for name in ("charts", "latex") if name in reply}
        self.again = again

    def __getitem__(self, name: str) -> Any:
        if not self.parts and self.again is not None:
            self.parts = Report(self.again(), None).parts
        return self.parts.get(name)

    def __reduce__(self) -> tuple[Any, ...]:
        # The call may hold functions that cannot be pickled.
        return Report, (self.parts, None)


@dataclass(frozen=True)
class View:
    text: str
    html: str
    rows: list[dict[str, Any]]
    report: Report = Report({}, None)

    def part(self, name: str, summary: str) -> "View":
        """The view of one series, since the engine shows a batch only as a whole."""
        rows = [row for row in self.rows if row.get("series") == name]
        return of_rows(f"{name}: {summary}", rows)


def of_rows(title: str, rows: list[dict[str, Any]]) -> View:
    keys = [key for key in (rows[0] if rows else ())
            if _snake(key) not in _UNSHOWN and any(row.get(key) is not None for row in rows)]
    keys = ["series", *keys] if len({row.get("series") for row in rows}) > 1 else keys
    table = [list(map(_snake, keys))] + [[_cell(row.get(key)) for key in keys] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table)]
    lines = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in table]
    text = "\n".join([title, *lines])
    return View(text, preformatted(text), rows)


def number(value: float | None) -> float:
    return math.nan if value is None else float(value)


def preformatted(text: str) -> str:
    return f"<pre>{html.escape(text)}</pre>"


def _cell(value: object) -> str:
    return "" if value is None else f"{value:.4g}" if isinstance(value, float) else str(value)


def _snake(key: str) -> str:
    return re.sub("(?<=[a-z])(?=[A-Z])", "_", key).lower()


def camel(name: str) -> str:
    first, *rest = name.rstrip("_").split("_")
    return first + "".join(word.title() for word in rest)


def pandas() -> Any:
    try:
        return importlib.import_module("pandas")
    except ImportError:
        raise ImportError("a data frame needs pandas; install it with pip install pandas") from None


def frame(rows: list[dict[str, Any]]) -> Any:
    return pandas().DataFrame(rows).rename(columns=_snake)
