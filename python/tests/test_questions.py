"""Which frequencies couple, of what kind a series is, whether it matters, and the user's parts."""

import pickle

import numpy as np
import pytest
from scipy import signal, stats

import tslin


def test_the_bispectrum_names_the_pair_and_gives_its_grid():
    rng = np.random.default_rng(1)
    a, b = (2 * np.pi * f * np.arange(4096) / 128 + np.cumsum(0.1 * rng.standard_normal(4096))
            for f in (10, 26))
    x = np.cos(a) + np.cos(b) + np.cos(a + b) + rng.standard_normal(4096)
    found = tslin.bispectrum(x, 128, segment=128, replicates=39)
    pair = found.bispectrum.pairs[0]
    assert (pair.f1, pair.f2) == (10, 26)
    assert found.matrix()[10, 26] == found.matrix()[26, 10] == pair.bicoherence
    assert [axes.get_title() for axes in found.plot().axes[:2]] == ["Spectrum", "Bicoherence"]
    assert list(tslin.bispectrum(x, 128, epoch=2048, replicates=19)) == [
        "x 1..2048", "x 2049..4096"]


def test_a_diagnosis_ranks_the_families_and_forecasts_as_the_function_does(lynx):
    answer = tslin.diagnose(lynx)
    assert answer.diagnosis.families[0].family == "setar"
    assert sum(regime.share for regime in answer.diagnosis.regimes) == pytest.approx(1)
    ahead = tslin.forecast(lynx, 3, total=True, paths=5)
    assert answer.forecast(3).intervals == ahead.intervals
    assert ahead.intervals[95] == (ahead.lower, ahead.upper)
    assert ahead.total["mean"] == pytest.approx(sum(ahead.mean))
    assert np.shape(ahead.paths) == (5, 3)
    assert "Series and regimes" in [axes.get_title() for axes in answer.plot(report=True).axes]
    assert pickle.loads(pickle.dumps(answer)).diagnosis == answer.diagnosis


def test_a_linear_diagnosis_forecasts_as_the_function_does():
    x = tslin.simulate("M1", 60, seed=5)
    assert tslin.diagnose(x).forecast(3).intervals == tslin.forecast(x, 3).intervals


def test_an_evaluation_has_the_errors_of_a_loop(lynx):
    found = tslin.evaluate(lynx, ["mean", "ar(2)"], initial=90, replicates=0)
    x = np.asarray(lynx)
    errors = [x[t] - x[:t].mean() for t in range(90, 114)]
    assert found.evaluation[0].errors == pytest.approx(errors)
    assert found.to_frame()["rmse"][1] < found.to_frame()["rmse"][0]


def box_pierce(series, residuals, lags):
    z = residuals - residuals.mean()
    return len(z) * sum((z[k:] @ z[:-k] / (z @ z)) ** 2 for k in range(1, lags + 1))


def test_a_statistic_takes_lags_and_a_law(lynx):
    own = tslin.with_law(box_pierce, lambda value, lags: stats.chi2.sf(value, lags))
    rows = tslin.test(lynx, "mean", stat=[own, "box-pierce"], lags=[2, 4], replicates=39).results
    assert [row.lags for row in rows[:4]] == [2, 2, 4, 4]
    assert [row.p for row in rows[:4]] == pytest.approx([row.p for row in rows[4:8]])
    with pytest.warns(tslin.TslinWarning, match="lags does not reach"):
        tslin.test(lynx, stat={"mine": lambda x, z: z[0]}, lags=2, replicates=19)


def least_squares(x):
    slope, intercept = np.polyfit(x[:-1], x[1:], 1)
    return {"c": intercept, "phi": slope}


AR = tslin.NullModel(least_squares, lambda p, x: x[1:] - p["c"] - p["phi"] * x[:-1],
                     lambda p, e: signal.lfilter([1], [1, -p["phi"]], p["c"] + e))


def test_a_model_and_a_resampler_of_ones_own(lynx):
    own, built = (tslin.test(lynx, model, stat="q12", replicates=99, checks=False)
                  for model in (AR, "ar(1)"))
    assert own.results[0].value == pytest.approx(built.results[0].value)
    assert own.fit.log_likelihood == pytest.approx(built.fit.log_likelihood)
    answer = tslin.diagnose(lynx, AR, replicates=39, effort="quick")
    assert answer.diagnosis.linear_model == "custom"
    shuffled = tslin.test(lynx, "mean", stat="ljung-box", replicates=39, checks=False,
                          calibrate={"shuffle": lambda x, z, rng: rng.permutation(x)})
    assert (shuffled.results[0].calibration, shuffled.results[0].p) == ("shuffle", 1 / 40)


def test_an_error_in_a_model_comes_back_and_the_next_call_works(lynx):
    with pytest.raises(ZeroDivisionError):
        tslin.test(lynx, tslin.NullModel(lambda x: 1 / 0, AR.residuals, AR.simulate))
    assert tslin.fit(lynx, AR).fit.parameters["phi"] == pytest.approx(least_squares(lynx)["phi"])


def test_a_study_has_levels_models_latex_and_figures():
    study = tslin.study(["M1", "M7"], 100, runs=20, stat="q12", replicates=19, alpha=[0.05, 0.1],
                        model=["ar", "ar(1)"], size_adjust="M1", critical_values=True)
    assert {(row.model, row.alpha) for row in study.rows} == {
        (model, alpha) for model in ("ar", "ar(1)") for alpha in (0.05, 0.1)}
    assert r"\toprule" in study.to_latex()
    assert {"level", "size"} <= {axes.get_xlabel() for axes in study.plot().axes}
