"""A fit from elsewhere, as we would state it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NoReturn

from . import _data
from ._callbacks import Model
from ._errors import InputError, warn


class CannotRefit(Exception):
    """Names what puts a fit outside our models. It is then tested through its residuals."""


def refuse(feature: str) -> NoReturn:
    raise InputError(f"tslin cannot reproduce this fit, which has {feature}; "
                     "pass the series and a model instead")


def fix_term(values: Mapping[str, float]) -> list[str]:
    pairs = ",".join(f"{name}={value!r}" for name, value in values.items())
    return [f"fix({pairs})"] if values else []


@dataclass(frozen=True)
class Foreign:
    """A model with its data. `estimates` are the fit's own, under our names."""

    spec: Model
    series: _data.Table
    regressors: _data.Table | None = None
    estimates: dict[str, float] = field(default_factory=dict)
    # For a fit in closed form, which ours must equal: what it has if ours does not.
    otherwise: str | None = None
    options: Mapping[str, Any] = field(default_factory=dict)

    def verify(self, fit: dict[str, Any]) -> None:
        """Holds our fit of `spec` against the foreign one."""
        for name, theirs in self.estimates.items():
            ours = fit["parameters"][name]
            both = f"{name} is {theirs:.6g} in statsmodels and {ours:.6g} in tslin"
            if self.otherwise is not None:
                if not math.isclose(ours, theirs, rel_tol=1e-4, abs_tol=1e-5 * (name != "sigma2")):
                    refuse(f"{self.otherwise} ({both})")
            elif abs(ours - theirs) > max(0.01, (fit["iidStandardErrors"].get(name) or 0) / 4):
                warn(f"the two searches for the maximum likelihood ended apart: {both}; "
                     "the result is that of tslin's estimates")
                return
