"""The user's own statistics, processes, resamplers and models."""

import importlib
import inspect
import math
import random
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from ._errors import InputError, warn

Function = Callable[..., float]
Stat = str | Function | Mapping[str, Function] | Iterable[str | Function | Mapping[str, Function]]
Generator = Callable[..., Iterable[float]]
Process = str | Generator | Mapping[str, Generator] | Iterable[str | Generator]
Json = dict[str, Any]


@dataclass(frozen=True)
class _Marked:
    function: Function
    two_sided: bool = False
    law: Function | None = None

    def __call__(self, *arguments: Any, **named: Any) -> float:
        return self.function(*arguments, **named)


def _marked(function: Function) -> _Marked:
    return function if isinstance(function, _Marked) else _Marked(function)


def two_sided(function: Function) -> Function:
    """Marks a statistic as rejecting for small values as well as large ones."""
    return replace(_marked(function), two_sided=True)


def with_law(function: Function, law: Function) -> Function:
    """Gives a statistic its asymptotic law: law(value), or law(value, lags), is the upper tail."""
    return replace(_marked(function), law=law)


@dataclass(frozen=True)
class NullModel:
    """A null model of your own.

    Args:
        fit: fit(x) returns the estimates, as a dict of numbers.
        residuals: residuals(estimates, x) returns the errors of the last rows, in the units of x.
        simulate: simulate(estimates, errors) returns a value for each error. The first 100 are
            dropped.
        volatility: volatility(estimates, x) returns each error's standard deviation, if that
            changes. `simulate` then gets standardised errors.
    """

    fit: Callable[[Any], Mapping[str, float]]
    residuals: Callable[[Any, Any], Iterable[float]]
    simulate: Callable[[Any, Any], Iterable[float]]
    volatility: Callable[[Any, Any], Iterable[float]] | None = None
    name: str = "custom"


Model = str | NullModel


def _vector(values: list[float]) -> Any:
    try:
        return importlib.import_module("numpy").array(values, dtype=float)
    except ImportError:
        return values


def _number(value: Any, subject: str) -> float:
    try:
        if math.isfinite(value):
            return float(value)
    except TypeError:
        pass
    raise InputError(f"{subject} must return one finite number, not {value!r:.60}")


def _numbers(values: Iterable[float], subject: str, count: int | None = None) -> list[float]:
    numbers = [float(value) for value in values]
    if count not in (None, len(numbers)) or not all(map(math.isfinite, numbers)):
        raise InputError(f"{subject} must return " + (
            "finite numbers" if count is None else f"{count} finite numbers for n = {count}"))
    return numbers


def _seeded(function: Callable[..., Any], takes_rng: bool, seed: int, *arguments: Any) -> list[Any]:
    """The engine seeds each series, so that no result depends on the threads."""
    extra = {"rng": importlib.import_module("numpy.random").default_rng(seed)} if takes_rng else {}
    legacy = sys.modules.get("numpy.random")
    own, numpys = random.getstate(), legacy and legacy.get_state()
    try:
        for generator in filter(None, (random, legacy)):
            generator.seed(seed)
        return list(function(*arguments, **extra))
    finally:
        random.setstate(own)
        if legacy:
            legacy.set_state(numpys)


def _parameters(function: Callable[..., Any]) -> frozenset[str]:
    try:
        return frozenset(inspect.signature(getattr(function, "function", function)).parameters)
    except ValueError:  # Some built-in functions have no signature.
        return frozenset()


class Parts:
    """The specs of an argument, and what is behind those that are the user's."""

    def __init__(self, argument: str, parts: object) -> None:
        self.argument = argument
        self.specs: list[str] = []
        self.own: dict[str, Any] = {}
        self.takes = cache(lambda name, parameter: parameter in _parameters(self.own[name]))
        if parts is not None:
            self._add(parts)
            if not self.specs:
                raise InputError(f"{argument} is empty")

    def _add(self, part: object) -> None:
        if isinstance(part, str):
            self.specs.append(part)
        elif isinstance(part, NullModel):
            self._name(part.name, part)
        elif callable(part):
            name = getattr(part.function if isinstance(part, _Marked) else part, "__name__", "")
            self._name(name if name.isidentifier() else f"own{len(self.own) + 1}", part)
        elif isinstance(part, Mapping):
            for name, function in part.items():
                self._name(str(name), function)
        elif isinstance(part, Iterable):
            for item in part:
                self._add(item)
        else:
            raise InputError(f"{self.argument} takes specs and functions, not {part!r}")

    def _name(self, name: str, part: object) -> None:
        if not (isinstance(part, NullModel) if self.argument == "model" else callable(part)):
            kind = "a NullModel" if self.argument == "model" else "a function"
            raise InputError(f"{self.argument}[{name!r}] must be {kind}")
        if not re.fullmatch(r"[\w-]+", name):
            raise InputError(f"the name {name!r} in {self.argument} may hold only letters, digits, "
                             "_ and -")
        if name in self.own:
            raise InputError(f"{self.argument} has two functions named {name}; name them in a dict")
        self.own[name] = part
        self.specs.append(name)


class Callbacks:
    """The user's parts in one call, and the answers to the engine's questions about them."""

    def __init__(self, options: Mapping[str, Any]) -> None:
        self.parts = {name: Parts(name, options.get(name))
                      for name in ("stat", "process", "calibrate", "model")}
        self.statistics = self.parts["stat"]
        lagless = [name for name in self.statistics.own if not self.statistics.takes(name, "lags")]
        if lagless and options.get("lags") is not None:
            warn(f"lags does not reach {', '.join(lagless)}; give the function an argument lags")

    def specs(self) -> Json:
        return {name: parts.specs or None for name, parts in self.parts.items()}

    def declared(self) -> Json:
        return {
            "batches": True, "processes": list(self.parts["process"].own),
            "resamplers": [{"name": name} for name in self.parts["calibrate"].own],
            "models": [{"name": name} for name in self.parts["model"].own],
            "statistics": [
                {"name": name, "twoSided": _marked(own).two_sided,
                 "lags": self.statistics.takes(name, "lags"), "law": _marked(own).law is not None}
                for name, own in self.statistics.own.items()]}

    def answer(self, batch: Json) -> Json:
        return {"answers": [self._one(call["callback"], call) for call in batch["calls"]]}

    def _one(self, name: str, call: Json) -> Json:
        kind = call.get("kind", "process" if "length" in call else "statistic")
        if kind == "statistic":
            lags = {"lags": call["lags"]} if "lags" in call else {}
            value = self.statistics.own[name](
                _vector(call["series"]), _vector(call["residuals"]), **lags)
            return {"value": _number(value, f"the statistic {name}")}
        if kind == "law":
            law = self.statistics.own[name].law
            lags = {"lags": call["lags"]} if "lags" in _parameters(law) else {}
            return {"value": _number(law(call["value"], **lags), f"the law of {name}")}
        if kind == "process":
            return self._drawn("process", name, call["seed"], call["length"], call["length"])
        if kind == "resample":
            return self._drawn("calibrate", name, call["seed"], len(call["series"]),
                               _vector(call["series"]), _vector(call["residuals"]))
        return _of_model(self.parts["model"].own[name], f"the model {name}", call)

    def _drawn(self, argument: str, name: str, seed: int, count: int, *arguments: Any) -> Json:
        parts = self.parts[argument]
        values = _seeded(parts.own[name], parts.takes(name, "rng"), seed, *arguments)
        kind = "process" if argument == "process" else "resampler"
        return {"values": _numbers(values, f"the {kind} {name}", count)}


def _of_model(model: NullModel, subject: str, call: Json) -> Json:
    if call["kind"] == "simulate":
        values = model.simulate(call["parameters"], _vector(call["errors"]))
        return {"values": _numbers(values, f"simulate of {subject}", len(call["errors"]))}
    x = _vector(call["series"])
    estimates = model.fit(x)
    if not hasattr(estimates, "keys"):
        raise InputError(f"fit of {subject} must return a dict of numbers, not {estimates!r:.60}")
    estimates = {str(key): _number(estimates[key], f"{key} of {subject}")
                 for key in estimates.keys()}
    volatility = () if model.volatility is None else model.volatility(estimates, x)
    return {"parameters": estimates,
            "residuals": _numbers(model.residuals(estimates, x), f"residuals of {subject}"),
            "volatility": _numbers(volatility, f"volatility of {subject}")}
