"""Calls as users of each release wrote them. Add calls for a new release; never edit one."""

import dataclasses
import inspect
from collections.abc import Mapping

import tslin

WORDED = {"warnings", "advice", "summary", "reason", "notes", "description", "model_choice",
          "aic_note", "next", "command"}


def calls_1_1(lynx):
    return {
        "test": tslin.test(lynx, replicates=99),
        "composed": tslin.test(lynx, "arma(2,1)", stat=["q12", "tsay"], lags=3,
                               calibrate="asymptotic"),
        "batch": dict(tslin.test({"a": lynx, "b": lynx[::-1]}, replicates=39)),
        "fit": tslin.fit(lynx, "ar(2)"),
        "compare": tslin.compare(lynx, ["ar(1)", "ar(2)"], replicates=39),
        "simulate": list(tslin.simulate("M6", 20, seed=3)),
        "study": tslin.study("M7", 80, runs=4, stat="q12", replicates=19),
    }


def calls_1_2(lynx):
    return {
        "diagnose": tslin.diagnose(lynx),
        "forecast": tslin.fit(lynx, "ar(2)").forecast(3),
    }


def calls_1_3(lynx):
    return {
        "bispectrum": tslin.bispectrum(lynx, segment=16, replicates=19),
        "ahead": tslin.forecast(lynx, 2, "ar(2)"),
        "evaluate": tslin.evaluate(lynx, ["ar(1)", "ar(2)"], initial=100, replicates=19),
    }


CALLS = {"1.1.0": calls_1_1, "1.2.0": calls_1_2, "1.3.0": calls_1_3}


def facts(x, path=""):
    """Every number, flag and name by its path. Sentences may be reworded, and are left out."""
    if dataclasses.is_dataclass(x):
        x = {field.name: getattr(x, field.name) for field in dataclasses.fields(x)
             if not field.name.startswith("_") and field.name not in WORDED}
    elif isinstance(x, (list, tuple)):
        x = dict(enumerate(x))
    if not isinstance(x, Mapping):
        return {} if x != x else {path: x}
    return {key: value for name, item in x.items()
            for key, value in facts(item, f"{path}/{name}").items()}


def arguments(name):
    thing = getattr(tslin, name)
    if not inspect.isfunction(thing):
        return []
    return [[p.name, p.kind.name, repr(p.default)]
            for p in inspect.signature(thing).parameters.values()]
