"""The caller's expressions for what is no literal, so that an advised call runs as printed."""

import inspect
from collections.abc import Mapping
from typing import Any

from . import _data, _panels


def _variable(value: object) -> str | None:
    """The name under which the first frame outside this package holds a value."""
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
    known = {} if frame is None else {**frame.f_globals, **frame.f_locals}
    return next((name for name, held in known.items()
                 if held is value and name.isidentifier() and not name.startswith("_")), None)


def _statistics(stat: Any) -> str:
    if isinstance(stat, str):
        return repr(stat)
    if name := _variable(stat):
        return name
    if isinstance(stat, Mapping):
        return "{" + ", ".join(f"{k!r}: {_statistics(f)}" for k, f in stat.items()) + "}"
    if isinstance(stat, (list, tuple)):
        return "[" + ", ".join(map(_statistics, stat)) + "]"
    return "stat"


def of(arguments: Mapping[str, Any], names: list[str], panel: bool) -> dict[str, Any]:
    """The request's `code`. A value that has no name goes by that of its argument."""
    x = arguments["x"]
    data = _variable(x) or "x"
    held = {}
    if arguments.get("exog") is not None:
        held["exog"] = _variable(arguments["exog"]) or "exog"
    if arguments.get("stat") is not None:
        held["stat"] = _statistics(arguments["stat"])
    if _data.is_pandas(x, "DataFrame") or isinstance(x, Mapping):
        columns = {str(key): f"{data}[{key!r}]" for key in x.keys()}
    else:
        pick = "{}[:, {}]" if hasattr(x, "ndim") else "[row[{1}] for row in {0}]"
        columns = {name: pick.format(data, j) for j, name in enumerate(names)}
    if panel:
        columns = {name: _panels.panel_code(x, data, j) for j, name in enumerate(names)}
    return {"data": data, "arguments": held, "series": columns}
