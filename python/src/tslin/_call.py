"""Makes a request of a function's arguments, and results of the reply."""

import os
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, TypeVar

from . import _server
from ._errors import InputError, TslinNote, warn
from ._results import Batch, Shown
from ._server import Json
from ._callbacks import Callbacks
from ._view import Report, View

R = TypeVar("R", bound=Shown)

_PATHS = ("plugin", "report", "checkpoint", "residuals", "runs_output")
_SWITCHES = ("warp_speed", "critical_values", "total", "bootstrap_intervals", "rival_models")
# The charts of these cost little, so they come with the reply.
_CHARTED = ("bispectrum", "forecast", "evaluate", "study")


def _flags(command: str, options: Mapping[str, Any]) -> list[str]:
    flags = []
    for name, value in options.items():
        if value is None:
            continue
        flag = "--" + name.replace("_", "-")
        several = isinstance(value, Iterable) and not isinstance(value, (str, bytes))
        items = list(value) if several else [value]
        if name in ("checks", *_SWITCHES):
            if several or value not in (True, False):
                raise InputError(f"{name} must be True or False, not {value!r}")
            if name == "checks" and not value:
                flags.append("--no-checks")
            elif name != "checks" and value:
                flags.append(flag)
        elif name in _PATHS:
            if not all(isinstance(item, (str, os.PathLike)) for item in items):
                raise InputError(f"{name} must be a path, not {value!r}")
            # The child's working directory is that of the first call.
            flags += [f"{flag}={os.path.abspath(os.path.expanduser(item))}" for item in items]
        elif not items:
            raise InputError(f"{name} is empty")
        elif name == "rows" and several:
            if len(items) != 2 or isinstance(value, range):
                raise InputError("rows must be a pair (first, last), counted from 1")
            flags.append(f"{flag}={items[0]}..{items[1]}")
        elif name in ("define", "future") or (name == "model" and command == "compare"):
            flags += [f"{flag}={item}" for item in items]
        else:
            flags.append(f"{flag}={','.join(map(str, items))}")
    return flags


def ask(command: str, options: Mapping[str, Any], fields: Json | None = None) -> Json:
    """Runs a command. `fields` are those of the request beyond its arguments."""
    callbacks = Callbacks(options)
    flags = _flags(command, {**options, **callbacks.specs()})
    request: Json = {"arguments": [command, *(["-"] if fields else []), *flags],
                     "language": "python", "charts": command in _CHARTED,
                     **callbacks.declared(), **(fields or {})}
    reply = _server.ask(request, callbacks.answer)
    quiet = {name: value for name, value in options.items() if name not in ("report", "residuals")}
    again = partial(ask, command, quiet, {**fields, "charts": True}) if fields else None
    return {**reply, "report": Report(reply, again)}


def run(command: str, options: Mapping[str, Any], fields: Json | None = None) -> Json:
    """The same, and passes on its notes and warnings."""
    reply = ask(command, options, fields)
    for note in reply.get("notes") or ():
        warn(note, TslinNote)
    for warning in reply.get("warnings") or ():
        warn(warning)
    return reply


def view(reply: Json) -> View:
    return View(reply["text"], reply["html"], reply.get("rows") or [], reply["report"])


def collect(reply: Json, whole: View, make: Callable[[Json, View], R],
            summary: Callable[[Json], str]) -> R | Batch[R]:
    """One result, or a batch if the reply has several series."""
    entries = [{**reply["result"], **entry} for entry in reply["result"]["series"]]
    errors = {entry["name"]: entry["error"] for entry in entries if entry.get("error")}
    if len(entries) == 1:
        if errors:
            raise InputError(entries[0]["error"])
        return make(entries[0], whole)
    said = "\n".join(reply.get("warnings") or ())
    for name, error in errors.items():
        if error not in said:
            warn(f"{name} has no result: {error}")
    results = {entry["name"]: make(entry, whole.part(entry["name"], summary(entry)))
               for entry in entries if entry["name"] not in errors}
    return Batch(whole, results, errors)
