"""Tests of linearity and model adequacy for time series.

>>> import tslin
>>> result = tslin.test(tslin.simulate("M8", 300))
>>> result.verdict.rejected
True
"""

from ._api import compare, diagnose, fit, simulate, study, test
from ._callbacks import two_sided
from ._errors import EngineError, InputError, TslinError, TslinNote, TslinWarning
from ._fit import FitResult, Forecast
from ._records import (
    AllowedFor, Answer, Charge, Check, ComparedModel, Departure, Fit, Form, Lead, Member,
    RankedModel, StatisticResult, StudyRow, TriedModel, Verdict,
)
from ._results import Batch, Comparison, Diagnosis, Simulation, Study, TestResult

__version__ = "1.2.0"
__all__ = [
    "AllowedFor", "Answer", "Diagnosis", "Forecast", "Form", "TriedModel", "diagnose",
    "Batch", "Check", "ComparedModel", "Comparison", "Departure", "EngineError", "Fit",
    "FitResult", "InputError", "Lead", "Member", "Simulation", "StatisticResult", "Study",
    "StudyRow", "TestResult", "TslinError", "TslinNote", "TslinWarning", "Verdict",
    "compare", "fit", "simulate", "study", "test", "two_sided",
    "Charge", "RankedModel",
]
