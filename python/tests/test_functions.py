import dataclasses
import pickle
import subprocess
import zipfile

import numpy as np
import pytest

import tslin
from tslin import _java


def test_numbers_are_those_of_the_command_line(cli, lynx):
    theirs = cli("test", "log-lynx.csv", "--replicates", "49", "--seed", "7")["series"][0]
    ours = tslin.test(lynx, replicates=49, seed=7)
    assert ours.verdict.p == theirs["verdict"]["p"]
    assert ours.fit.parameters == theirs["fit"]["parameters"]
    assert [(r.value, r.p, r.adjusted_p) for r in ours.results] == [
        (r["value"], r["p"], r["adjustedP"]) for r in theirs["results"]]


def test_a_result_is_frozen_shown_and_picklable(lynx):
    result = tslin.test(lynx, stat=["q12", "q21"], lags=range(1, 4), calibrate="asymptotic")
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.verdict.p = 0
    assert result.to_frame()["adjusted_p"].tolist() == [r.adjusted_p for r in result.results]
    assert len(result.results) == 6
    assert "<table" in result._repr_html_() and "q12" in repr(result)
    assert pickle.loads(pickle.dumps(result)) == result


def test_fit_is_least_squares(lynx):
    x = np.array(lynx)
    design = np.column_stack([np.ones(112), x[1:-1], x[:-2]])
    fitted = design @ np.linalg.lstsq(design, x[2:], rcond=None)[0]
    result = tslin.fit(lynx, "ar(2)")
    assert result.fitted == pytest.approx(fitted)
    assert result.residuals == pytest.approx(x[2:] - fitted)
    assert result.volatility == pytest.approx([np.std(x[2:] - fitted)] * 112)
    assert result.residual_frame().index[0] == 3


def test_compare(lynx):
    result = tslin.compare(lynx, ["ar(1..2)", "arma(1,1)"], replicates=19)
    assert [m.model for m in result.models] == ["ar(1)", "ar(2)", "arma(1,1)"]
    assert min(result.models, key=lambda m: m.bic).model == "ar(2)"
    assert len(result.to_frame()) == 3


def test_define():
    define = ["level(a): x = a + 0 e", "own: x = 0.5 |x1| + e"]
    assert list(tslin.simulate("level(3)", 2, define=define).values) == [3, 3]
    study = tslin.study(["own", "M1"], 60, runs=2, calibrate="asymptotic", define=define)
    assert {row.process for row in study.rows} == {"own", "M1"}


def test_simulate(cli):
    theirs = cli("simulate", "--process", "M8", "--length", "60", "--count", "2")["series"]
    ours = tslin.simulate("M8", 60, count=2)
    assert [list(series) for series in ours.values()] == [s["values"] for s in theirs]
    assert ours.to_frame().shape == (60, 2)
    assert list(tslin.fit(ours, "ar(1)")) == list(ours)
    assert tslin.fit(tslin.simulate("M8", 60)).n == 60


def test_study(cli):
    theirs = cli("study", "--process", "M1,M8", "--length", "60", "--runs", "5", "--stat", "q12",
                 "--replicates", "19", "--no-checks")
    ours = tslin.study(["M1", "M8"], 60, runs=5, stat="q12", replicates=19, checks=False)
    assert [(r.mean, r.rejection_rate) for r in ours.rows] == [
        (r["mean"], r["rejectionRate"]) for r in theirs["rows"]]
    assert len(ours.to_frame()) == len(ours.rows)


def test_a_path_follows_the_working_directory(lynx, tmp_path, monkeypatch):
    tslin.fit(lynx)
    monkeypatch.chdir(tmp_path)
    tslin.test(lynx, replicates=19, report="a report.html")
    assert "<html" in (tmp_path / "a report.html").read_text(encoding="utf-8")


def test_errors_name_arguments_and_not_flags(lynx):
    with pytest.raises(tslin.InputError, match="replicates") as error:
        tslin.test(lynx, replicates=-1)
    assert "--" not in str(error.value)


def test_a_warning_points_at_the_caller(lynx):
    with pytest.warns(tslin.TslinWarning) as caught:
        tslin.test(np.cumsum(lynx), "ar(1)", calibrate="asymptotic")
    assert {w.filename for w in caught} == {__file__}


def ljung_box(series, residuals):
    z, n = residuals - residuals.mean(), len(residuals)
    return n * (n + 2) * sum((z[k:] @ z[:-k] / (z @ z)) ** 2 / (n - k) for k in range(1, 5))


def test_a_function_agrees_with_its_built_in_twin(lynx):
    twin, own = tslin.test(lynx, "ar(2)", stat=["ljung-box(lags=4)", ljung_box],
                           calibrate="bootstrap", replicates=99).results
    assert own.statistic == "ljung_box"
    assert own.value == pytest.approx(twin.value, rel=1e-10)
    assert own.p == twin.p


def test_two_sided_rejects_for_small_values(lynx):
    def negative(series, residuals):
        return -ljung_box(series, residuals)
    one, two = tslin.test(lynx, "ar(1)", stat={"one": negative, "two": tslin.two_sided(negative)},
                          calibrate="bootstrap", replicates=99).results
    assert one.p == 1 and two.p <= 0.02


def test_a_function_s_exception_reaches_the_caller(lynx):
    with pytest.raises(ZeroDivisionError):
        tslin.test(lynx, stat=lambda x, e: 1 / 0, replicates=19)
    for value in float("nan"), None, "1", np.ones(2):
        with pytest.raises(tslin.InputError, match="one finite number"):
            tslin.test(lynx, stat=lambda x, e: value, replicates=19)
    assert tslin.fit(lynx).n == 114


def test_a_plugin(lynx, tmp_path):
    (tmp_path / "Own.java").write_text("""
        import org.tslin.*;
        public class Own extends TslinModule {
          protected void configure() {
            add(Statistic.class, "seven", "", "a constant", spec -> Statistic.of("seven", s -> 7));
          }
        }""")
    subprocess.run(["javac", "-proc:none", "-cp", _java.JAR, "Own.java"], cwd=tmp_path, check=True)
    with zipfile.ZipFile(tmp_path / "own.jar", "w") as jar:
        jar.write(tmp_path / "Own.class", "Own.class")
        jar.writestr("META-INF/services/org.tslin.TslinModule", "Own")
    result = tslin.test(lynx, stat="seven", replicates=19, plugin=tmp_path / "own.jar")
    assert result.results[0].value == 7
