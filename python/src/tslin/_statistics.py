"""The user's own statistics."""

import importlib
import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ._errors import InputError

Function = Callable[[Any, Any], float]
Stat = str | Function | Mapping[str, Function] | Iterable[str | Function | Mapping[str, Function]]


@dataclass(frozen=True)
class _TwoSided:
    function: Function

    def __call__(self, series: Any, residuals: Any) -> float:
        return self.function(series, residuals)


def two_sided(function: Function) -> Function:
    """Marks a statistic as rejecting for small values as well as large ones."""
    return _TwoSided(function)


def _vector(values: list[float]) -> Any:
    try:
        return importlib.import_module("numpy").array(values, dtype=float)
    except ImportError:
        return values


class Statistics:
    """The specs of `stat`, and the functions behind those that are the user's."""

    def __init__(self, stat: Stat | None) -> None:
        self.specs: list[str] = []
        self._functions: dict[str, Function] = {}
        if stat is not None:
            self._add(stat)
            if not self.specs:
                raise InputError("stat is empty; leave it out for the default statistics")

    def _add(self, stat: object) -> None:
        if isinstance(stat, str):
            self.specs.append(stat)
        elif callable(stat):
            inner = stat.function if isinstance(stat, _TwoSided) else stat
            name = getattr(inner, "__name__", "")
            self._name(name if name.isidentifier() else f"own{len(self._functions) + 1}", stat)
        elif isinstance(stat, Mapping):
            for name, function in stat.items():
                self._name(str(name), function)
        elif isinstance(stat, Iterable):
            for item in stat:
                self._add(item)
        else:
            raise InputError(f"stat takes specs and functions, not {stat!r}")

    def _name(self, name: str, function: Function) -> None:
        if not callable(function):
            raise InputError(f"stat[{name!r}] must be a function of the series and its residuals")
        if not re.fullmatch(r"[\w-]+", name):
            raise InputError(f"the name {name!r} in stat may hold only letters, digits, _ and -")
        if name in self._functions:
            raise InputError(f"stat has two functions named {name}; name them in a dict")
        self._functions[name] = function
        self.specs.append(name)

    def declared(self) -> list[dict[str, Any]]:
        return [{"name": name, "twoSided": isinstance(function, _TwoSided)}
                for name, function in self._functions.items()]

    def evaluate(self, call: dict[str, Any]) -> float:
        name = call["callback"]
        value = self._functions[name](_vector(call["series"]), _vector(call["residuals"]))
        try:
            if math.isfinite(value):
                return float(value)
        except TypeError:
            pass
        raise InputError(f"the statistic {name} must return one finite number, not {value!r:.60}")
