"""Tests of linearity and model adequacy for time series.

>>> import tslin
>>> result = tslin.test(tslin.simulate("M8", 300))
>>> result.verdict.rejected
True
"""

from ._api import compare, fit, simulate, study, test
from ._errors import EngineError, InputError, TslinError, TslinNote, TslinWarning
from ._records import (
    Check, ComparedModel, Departure, Fit, Lead, Member, StatisticResult, StudyRow, Verdict,
)
from ._results import Batch, Comparison, FitResult, Simulation, Study, TestResult
from ._statistics import two_sided

__version__ = "1.1.0"
__all__ = [
    "Batch", "Check", "ComparedModel", "Comparison", "Departure", "EngineError", "Fit",
    "FitResult", "InputError", "Lead", "Member", "Simulation", "StatisticResult", "Study",
    "StudyRow", "TestResult", "TslinError", "TslinNote", "TslinWarning", "Verdict",
    "compare", "fit", "simulate", "study", "test", "two_sided",
]
