"""Tests of linearity and model adequacy for time series.

>>> import tslin
>>> result = tslin.test(tslin.simulate("M8", 300))
>>> result.verdict.rejected
True
"""

from ._api import bispectrum, compare, diagnose, evaluate, fit, forecast, simulate, study, test
from ._callbacks import NullModel, two_sided, with_law
from ._errors import EngineError, InputError, TslinError, TslinNote, TslinWarning
from ._fit import FitResult, Forecast
from ._records import (
    Accuracy, AllowedFor, Answer, Charge, Check, ComparedModel, Coupling, Departure, Fit, Form,
    ImpulseResponse, Lead, LossTest, Member, Pair, RankedFamily, RankedModel, Regime, Spell,
    StatisticResult, StudyRow, TriedModel, Verdict,
)
from ._results import (
    Batch, Bispectrum, Comparison, Diagnosis, Evaluation, Simulation, Study, TestResult,
)

__version__ = "1.3.0"
__all__ = [
    "Accuracy", "AllowedFor", "Answer", "Batch", "Bispectrum", "Charge", "Check", "ComparedModel",
    "Comparison", "Coupling", "Departure", "Diagnosis", "EngineError", "Evaluation", "Fit",
    "FitResult", "Forecast", "Form", "ImpulseResponse", "InputError", "Lead", "LossTest", "Member",
    "NullModel", "Pair", "RankedFamily", "RankedModel", "Regime", "Simulation", "Spell",
    "StatisticResult", "Study", "StudyRow", "TestResult", "TriedModel", "TslinError", "TslinNote",
    "TslinWarning", "Verdict", "bispectrum", "compare", "diagnose", "evaluate", "fit", "forecast",
    "simulate", "study", "test", "two_sided", "with_law",
]
