"""The functions. An argument left at None takes the engine's default."""

import multiprocessing
import os
import random
from collections.abc import Iterable
from functools import partial
from typing import Literal, overload

from . import _call, _figures
from ._callbacks import Model, Parts, Process, Stat
from ._errors import InputError, warn
from ._fit import FitResult, Forecast, forecast_of, future_of, spelt
from ._job import Job, forecast_by, refit
from ._records import build
from ._results import (
    Batch, Bispectrum, Comparison, Diagnosis, Evaluation, Simulation, Study, TestResult,
)
from ._server import Json
from ._typing import on_series
from ._view import View, preformatted

Specs = str | Iterable[str]
Count = int | str
Counts = int | str | Iterable[int]
File = str | os.PathLike[str]
Files = File | Iterable[File]
Rows = str | tuple[int, int]
Numbers = float | Iterable[float]
Models = Model | Iterable[Model]


@on_series
def diagnose(
    x: object, model: Model | None = None, *, exog: object = None, replicates: Count | None = None,
    alpha: float | None = None, battery: str | None = None, check: Specs | None = None,
    seed: int | None = None, threads: int | None = None, transform: Specs | None = None,
    period: int | None = None, missing: str | None = None, rows: Rows | None = None,
    drop_days: Specs | None = None, report: File | None = None, plugin: Files | None = None,
    dated_by: str | None = None, families: Specs | None = None, without: Specs | None = None,
    effort: str | None = None, rate: float | None = None, epoch: int | None = None,
    stat: Stat | None = None, calibrate: Process | None = None,
) -> Diagnosis | Batch[Diagnosis]:
    """Takes a raw series to one answer: linear or not, what was allowed for, and a model.

    What you state is kept. `model` takes terms such as "shift(at=2008-09)", or a whole linear
    model. The battery is "standard-4" by default. `families` names the only families to try, and
    `without` the terms and families to switch off. `effort` is "quick", "normal" or "thorough".
    See `test` for the other arguments.
    """
    job = Job("diagnose", locals())
    reply = job.run()

    def make(entry: Json, view: View) -> Diagnosis:
        table = job.column(entry)
        course = _figures.course(entry["name"], table.times(), table.columns[0][1])
        ahead = partial(forecast_by, job.best(entry)) if entry["diagnosis"]["model"] else None
        return build(Diagnosis, entry, _shown=view, _series=course, _ahead=ahead)

    return _call.collect(reply, _call.view(reply), make, lambda e: str(e["diagnosis"]["summary"]))


@on_series
def test(
    x: object, model: Model | None = None, *, exog: object = None, stat: Stat | None = None,
    lags: Counts | None = None, calibrate: Process | None = None, replicates: Count | None = None,
    alpha: float | None = None, adjust: str | None = None, battery: str | None = None,
    check: Specs | None = None, checks: bool = True, seed: int | None = None,
    threads: int | None = None, transform: Specs | None = None, period: int | None = None,
    missing: str | None = None, rows: Rows | None = None, report: File | None = None,
    plugin: Files | None = None, drop_days: Specs | None = None, dated_by: str | None = None,
    rate: float | None = None, epoch: int | None = None,
) -> TestResult | Batch[TestResult]:
    """Fits a null model, tests what it leaves and gives one verdict.

    Args:
        x: A list, array or pandas object, oldest first; None and NaN are missing. Several columns
            give a Batch, as do a long panel and a list of Series. A fit, ours or that of
            statsmodels, gives both data and model.
        model: The null model, such as "arma(1,1)+garch(1,1)" or a NullModel; by default "ar" or
            "seasonal".
        exog: Regressors of the mean, with a row for each row of x.
        stat: Specs such as "q12", functions f(series, residuals), or dicts that name functions.
            A function rejects for large values, unless it is wrapped in two_sided. It may take
            `lags` too, and with_law gives it an asymptotic law.
        lags: Numbers of lags; by default floor(ln n).
        calibrate: Calibrators; by default "asymptotic" and "bootstrap". A function
            f(series, residuals) or f(series, residuals, rng) draws one replicate.
        replicates: Replicates of each bootstrap; by default 999. "auto" stops early where p
            is plainly large, and is the default of `diagnose`.
        alpha: The level; by default 0.05.
        adjust: "simes", "bh", "holm", "bonferroni" or "min-p".
        battery: "standard-2" by default, "standard-4", "standard-3" or "standard-1".
        check: A plug-in's checks.
        checks: Whether to look for outliers, a level shift, a variance break and uneven dates.
        seed: The seed of every random number; by default 1.
        threads: By default all cores. Results do not depend on it.
        transform: "log", "diff", "diff(k)", "log-return" or "return", or several in turn.
        period: The rows after which the seasons repeat; by default from the dates.
        missing: For gaps: "drop", "longest", "interpolate" or "fill".
        rows: The first and last row to keep, counted from 1.
        drop_days: Weekdays whose rows are dropped after any transform, such as "sunday".
        dated_by: "start" or "end" of its week or quarter; by default from the index's `freq`.
        rate: The samples a second.
        epoch: Cuts the series into stretches of so many rows, which give a Batch.
        report: An HTML file to write, with charts.
        plugin: Jars of further models, statistics, calibrators and processes.
    """
    job = Job("test", locals())
    reply = job.run()

    def make(entry: Json, view: View) -> TestResult:
        return build(TestResult, entry, _shown=view, _fitted=partial(refit, job.source(entry)))

    return _call.collect(reply, _call.view(reply), make, lambda e: str(e["verdict"]["summary"]))


setattr(test, "__test__", False)  # Not for pytest to collect.


@on_series
def fit(
    x: object, model: Model | None = None, *, exog: object = None, seed: int | None = None,
    threads: int | None = None, transform: Specs | None = None, period: int | None = None,
    missing: str | None = None, rows: Rows | None = None, plugin: Files | None = None,
    dated_by: str | None = None, impulse: int | None = None, report: File | None = None,
) -> FitResult | Batch[FitResult]:
    """Fits a model, with its residuals, regimes, forecasts and charts.

    `impulse` asks for the responses to shocks over so many rows. See `test` for the rest.
    """
    return Job("fit", locals()).fit()


@on_series
def bispectrum(
    x: object, rate: float | None = None, *, segment: int | None = None,
    max_frequency: float | None = None, epoch: int | None = None, model: Model | None = None,
    calibrate: Process | None = None, replicates: int | None = None, alpha: float | None = None,
    exog: object = None, seed: int | None = None, threads: int | None = None,
    transform: Specs | None = None, missing: str | None = None, rows: Rows | None = None,
    report: File | None = None, plugin: Files | None = None,
) -> Bispectrum | Batch[Bispectrum]:
    """Says which frequencies couple, with p-values that allow for all the pairs.

    Frequencies are in Hz with `rate`, and else in cycles a row. `segment` is the rows of each
    Fourier transform. See `test` for the other arguments.
    """
    reply = Job("bispectrum", locals()).run()
    return _call.collect(reply, _call.view(reply),
                         lambda entry, view: build(Bispectrum, entry, _shown=view),
                         lambda entry: str(entry["bispectrum"]["summary"]))


@on_series
def forecast(
    x: object, horizon: int, model: str | None = None, *, level: Numbers | None = None,
    quantile: Numbers | None = None, total: bool = False, paths: int | None = None,
    exog: object = None, future: object = None, effort: str | None = None,
    families: Specs | None = None, without: Specs | None = None, seed: int | None = None,
    threads: int | None = None, transform: Specs | None = None, period: int | None = None,
    missing: str | None = None, rows: Rows | None = None, drop_days: Specs | None = None,
    dated_by: str | None = None, report: File | None = None, plugin: Files | None = None,
) -> Forecast | Batch[Forecast]:
    """Takes a raw series to a forecast, whose intervals allow for the error of the estimates.

    Args:
        horizon: The rows to forecast.
        model: By default the one that `diagnose` finds.
        level: The intervals' levels in percent; by default 80 and 95.
        quantile: Probabilities whose quantiles are wanted too.
        total: Whether to forecast the sum over the steps too.
        paths: How many simulated paths to keep.
        future: The values of `exog` in the rows ahead, in their order.

    See `diagnose` for the other arguments.
    """
    job = Job("forecast", locals())
    job.options["future"] = spelt(future_of(job.regressors, future))
    reply = job.run()

    def make(entry: Json, view: View) -> Forecast:
        return forecast_of(entry, view, job.column(entry), entry["lastInputRow"])

    return _call.collect(reply, _call.view(reply), make, lambda e: str(e["fit"]["selected"]))


@on_series
def evaluate(
    x: object, model: Specs | None = None, *, initial: int | None = None,
    horizon: int | None = None, window: int | None = None, refit: int | None = None,
    replicates: int | None = None, alpha: float | None = None, exog: object = None,
    effort: str | None = None, families: Specs | None = None, without: Specs | None = None,
    seed: int | None = None, threads: int | None = None, transform: Specs | None = None,
    period: int | None = None, missing: str | None = None, rows: Rows | None = None,
    drop_days: Specs | None = None, dated_by: str | None = None, report: File | None = None,
    plugin: Files | None = None, rate: float | None = None,
) -> Evaluation | Batch[Evaluation]:
    """Says whether a model forecasts better out of sample.

    Args:
        model: The models, of which the first is the benchmark. By default the rows before the
            first origin choose a linear model and two nonlinear ones.
        initial: The rows before the first origin; by default half, or all but the last 200.
        horizon: The last step to compare; by default 1.
        window: Fits only so many of the latest rows.
        refit: Fits again after so many origins.
        replicates: The most replicates of the bootstrap, or 0 for none; by default 199.

    See `diagnose` for the other arguments.
    """
    reply = Job("evaluate", locals()).run()
    return _call.collect(reply, _call.view(reply),
                         lambda entry, view: build(Evaluation, entry, _shown=view),
                         lambda entry: str(entry["summary"]))


@on_series
def compare(
    x: object, model: Specs | None = None, *, exog: object = None, stat: Stat | None = None,
    lags: Counts | None = None, calibrate: Specs | None = None, replicates: Count | None = None,
    alpha: float | None = None, adjust: str | None = None, battery: str | None = None,
    check: Specs | None = None, checks: bool = True, seed: int | None = None,
    threads: int | None = None, transform: Specs | None = None, period: int | None = None,
    missing: str | None = None, rows: Rows | None = None, plugin: Files | None = None,
    dated_by: str | None = None,
) -> Comparison | Batch[Comparison]:
    """Compares models by AIC, BIC and verdict, or without `model` searches for an adequate one.

    A spec may hold ranges, as in "ar(1..4)". See `test` for the other arguments.
    """
    reply = Job("compare", locals()).run()
    return _call.collect(reply, _call.view(reply),
                         lambda entry, view: build(Comparison, entry, _shown=view),
                         lambda entry: str(entry["reason"]))


class _Default(int):
    """The seed of a call that names none."""


_drawn: set[str] = set()


@overload
def simulate(
    process: str, length: int, *, count: Literal[1] | None = None, noise: str | None = None,
    measurement_error: float | None = None, error_noise: str | None = None,
    seed: int | None = ..., plugin: Files | None = None, define: Specs | None = None,
) -> Simulation:
    ...


@overload
def simulate(
    process: str, length: int, *, count: int | None = None, noise: str | None = None,
    measurement_error: float | Iterable[float] | None = None, error_noise: str | None = None,
    seed: int | None = ..., plugin: Files | None = None, define: Specs | None = None,
) -> Simulation | Batch[Simulation]:
    ...


def simulate(
    process: str, length: int, *, count: int | None = None, noise: str | None = None,
    measurement_error: float | Iterable[float] | None = None, error_noise: str | None = None,
    seed: int | None = _Default(1), plugin: Files | None = None, define: Specs | None = None,
) -> Simulation | Batch[Simulation]:
    """Draws a series from a process, or a Batch of `count`.

    Args:
        process: Such as "M6" or "arma-garch(ar1=0.5,omega=0.1,alpha1=0.4)".
        noise: "normal", "t(df)", "gamma(shape)" or "skew-normal(slant)".
        measurement_error: Adds independent errors with this share of the variance.
        error_noise: The distribution of those errors.
        seed: By default 1. None takes one from the module `random`, and so does a worker process
            by default, since the workers would otherwise all draw the same series.
        define: Your own processes, such as "mine(phi): x = phi |x1| + e", for `process` to name.
    """
    options = dict(locals())
    if isinstance(seed, _Default) and multiprocessing.parent_process() is not None:
        warn("a worker process takes its seed from the module random; give seed to repeat a series")
        seed = None
    elif isinstance(seed, _Default):
        if repr(options) in _drawn:
            warn("this is the same series as before, since the default seed is 1; give seed=None "
                 "to follow random.seed()")
        _drawn.add(repr(options))
    options["seed"] = random.getrandbits(31) if seed is None else seed
    reply = _call.run("simulate", options)

    def shown(text: str) -> View:
        return View(text, preformatted(text), [])

    def summary(entry: Json) -> str:
        start = ", ".join(f"{value:.4g}" for value in entry["values"][:6])
        return f"{entry['name']}: {entry['n']} values: {start}{', ...' * (entry['n'] > 6)}"

    whole = shown("\n".join(map(summary, reply["result"]["series"])))
    return _call.collect(
        reply, whole, lambda e, _: build(Simulation, e, _shown=shown(summary(e))), summary)


def study(
    process: Process, length: Counts, *, runs: int | None = None, noise: Specs | None = None,
    measurement_error: float | Iterable[float] | None = None, error_noise: str | None = None,
    model: Models | None = None, stat: Stat | None = None, lags: Counts | None = None,
    calibrate: Process | None = None, replicates: Count | None = None, alpha: Numbers | None = None,
    adjust: str | None = None, battery: str | None = None, check: Specs | None = None,
    checks: bool = True, seed: int | None = None, threads: int | None = None,
    warp_speed: bool = False, size_adjust: str | None = None, checkpoint: File | None = None,
    report: File | None = None, plugin: Files | None = None, define: Specs | None = None,
    critical_values: bool = False, runs_output: File | None = None,
) -> Study:
    """Measures size and power, crossing processes, lengths, noises, models and levels.

    Args:
        process: Specs, or your own functions f(n) or f(n, rng) that return n values. `rng` is
            a numpy Generator; it, `random` and `numpy.random` are seeded for each series.
        runs: Series in each cell; by default 1000.
        warp_speed: Draws one replicate for each run, and pools them.
        size_adjust: A null process, whose critical values give size-adjusted power.
        checkpoint: A folder in which to store finished work, and from which to resume.
        critical_values: Whether to give each statistic's simulated critical values.
        runs_output: A CSV file for each run's statistic and p-value.

    See `simulate` and `test` for the other arguments.
    """
    options = dict(locals())
    if noise is not None and Parts("process", process).own:
        raise InputError("noise does not reach a function of your own; draw the noise inside it")
    reply = _call.run("study", options)
    return build(Study, reply["result"], _shown=_call.view(reply))
