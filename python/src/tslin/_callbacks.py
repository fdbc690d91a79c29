"""The user's own statistics and processes."""

import importlib
import inspect
import math
import random
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ._errors import InputError

Function = Callable[[Any, Any], float]
Stat = str | Function | Mapping[str, Function] | Iterable[str | Function | Mapping[str, Function]]
Generator = Callable[..., Iterable[float]]
Process = str | Generator | Mapping[str, Generator] | Iterable[str | Generator]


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


class _Parts:
    """The specs of an argument, and the functions behind those that are the user's."""

    def __init__(self, argument: str, parts: object) -> None:
        self.argument = argument
        self.specs: list[str] = []
        self.functions: dict[str, Callable[..., Any]] = {}
        if parts is not None:
            self._add(parts)
            if not self.specs:
                raise InputError(f"{argument} is empty")

    def _add(self, part: object) -> None:
        if isinstance(part, str):
            self.specs.append(part)
        elif callable(part):
            inner = part.function if isinstance(part, _TwoSided) else part
            name = getattr(inner, "__name__", "")
            self._name(name if name.isidentifier() else f"own{len(self.functions) + 1}", part)
        elif isinstance(part, Mapping):
            for name, function in part.items():
                self._name(str(name), function)
        elif isinstance(part, Iterable):
            for item in part:
                self._add(item)
        else:
            raise InputError(f"{self.argument} takes specs and functions, not {part!r}")

    def _name(self, name: str, function: Callable[..., Any]) -> None:
        if not callable(function):
            raise InputError(f"{self.argument}[{name!r}] must be a function")
        if not re.fullmatch(r"[\w-]+", name):
            raise InputError(f"the name {name!r} in {self.argument} may hold only letters, digits, "
                             "_ and -")
        if name in self.functions:
            raise InputError(f"{self.argument} has two functions named {name}; name them in a dict")
        self.functions[name] = function
        self.specs.append(name)


class Processes(_Parts):
    def __init__(self, process: Process | None) -> None:
        super().__init__("process", process)

    def draw(self, call: dict[str, Any]) -> list[float]:
        """The engine seeds each series, so a study does not depend on the threads."""
        name, n, seed = call["callback"], call["length"], call["seed"]
        function = self.functions[name]
        extra = {}
        if "rng" in inspect.signature(function).parameters:
            extra["rng"] = importlib.import_module("numpy.random").default_rng(seed)
        legacy = sys.modules.get("numpy.random")
        own, numpys = random.getstate(), legacy and legacy.get_state()
        try:
            for generator in filter(None, (random, legacy)):
                generator.seed(seed)
            values = [float(value) for value in function(n, **extra)]
        finally:
            random.setstate(own)
            if legacy:
                legacy.set_state(numpys)
        if len(values) != n or not all(map(math.isfinite, values)):
            raise InputError(f"the process {name} must return {n} finite numbers for n = {n}")
        return values


class Statistics(_Parts):
    def __init__(self, stat: Stat | None) -> None:
        super().__init__("stat", stat)

    def declared(self) -> list[dict[str, Any]]:
        return [{"name": name, "twoSided": isinstance(function, _TwoSided)}
                for name, function in self.functions.items()]

    def evaluate(self, call: dict[str, Any]) -> float:
        name = call["callback"]
        value = self.functions[name](_vector(call["series"]), _vector(call["residuals"]))
        try:
            if math.isfinite(value):
                return float(value)
        except TypeError:
            pass
        raise InputError(f"the statistic {name} must return one finite number, not {value!r:.60}")
