package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Allowance;
import org.tslin.Analysis;
import org.tslin.Check;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.Verdict;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.models.Ar;
import org.tslin.statistics.RegressionTest;
import org.tslin.testing.Data;

/** Series on which a plain verdict is wrong or misleading. */
class VerdictCasesTest {
  private static JsonNode series(String command) {
    String file = command.contains("/") ? "" : "src/test/resources/cases/";
    return Run.of(Run.words("test " + file + command + " --format json")).json().at("/series/0");
  }

  private static JsonNode verdict(String command) {
    return series(command).get("verdict");
  }

  /** Types the command that the verdict printed. */
  private static JsonNode next(JsonNode verdict) {
    return verdict(verdict.get("next").asText().replace("tslin test ", "").replace("'", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "one-outlier.txt|outliers|150",
        "irregular.csv|spacing|152",
        "../examples/data/us-gdp.csv --transform log,diff|variance-break|99"
      })
  void aSimplerCauseExplainsTheRejection(String command, String kind, int row) {
    JsonNode verdict = verdict(command);
    assertThat(verdict.get("rejected").asBoolean()).isTrue();
    assertThat(verdict.get("firm").asBoolean()).isFalse();
    assertThat(verdict.get("summary").asText())
        .contains("explained by", "row " + row)
        .doesNotContain("is rejected");
    assertThat(verdict.get("checks"))
        .anySatisfy(
            check -> {
              assertThat(check.get("kind").asText()).isEqualTo(kind);
              assertThat(check.at("/rows/0").asInt()).isEqualTo(row);
              assertThat(check.get("p").asDouble()).isGreaterThan(0.05);
            });
    assertThat(next(verdict).get("p").asDouble()).isGreaterThan(verdict.get("p").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sunspots", "log-lynx", "dax-returns"})
  void realNonlinearityStaysFirm(String name) {
    assertThat(
            verdict("../examples/data/" + name + ".csv --replicates 399").get("firm").asBoolean())
        .isTrue();
  }

  @Test
  void theNilesShiftIsDated() {
    assertThat(
            verdict("../examples/data/nile.csv --replicates 19").at("/checks/0/dates/0").asText())
        .isEqualTo("1899");
  }

  @Test
  void aTypingErrorMasksTheLynx() {
    double[] lynx = Data.named("log-lynx");
    lynx[50] *= 10;
    Verdict verdict =
        Analysis.of(Ar.selected()).withCalibrators(Bootstrap.fitted()).run(lynx).verdict();
    assertThat(verdict.rejected()).isFalse();
    assertThat(verdict.summary()).contains("masked by an outlier at row 51");
    assertThat(verdict.checks().get(0).p().orElseThrow()).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q22 --calibrate asymptotic",
        "bds --calibrate subsampling",
        "tsay --calibrate surrogate --replicates 19"
      })
  void aGrossOutlierIsNamedUnderAnyTest(String options) {
    assertThat(series("one-outlier.txt --stat " + options).get("warnings").toString())
        .contains("outlier at row 150");
  }

  @Test
  void startUpResidualsAreNamedAndCut() {
    JsonNode verdict = verdict("first-residual.txt --model given(df=2) --stat ljung-box --lags 10");
    // Box.test(x[-1], 10, "Ljung", fitdf = 2)
    assertThat(verdict.at("/checks/0/p").asDouble()).isCloseTo(1.26e-9, withinPercentage(1));
    assertThat(next(verdict).get("p").asDouble()).isEqualTo(verdict.at("/checks/0/p").asDouble());
    JsonNode twelve = verdict("start-up-residuals.txt --model given --replicates 19");
    assertThat(twelve.get("summary").asText()).contains("start-up residuals in the first 12 rows");
    assertThat(twelve.get("next").asText()).contains("--rows 13..");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "season-left.txt --model given(df=2) --lags 24",
        "season-missed.txt --model given(df=1)"
      })
  void aSeasonLeftInResidualsIsFoundAtItsLag(String command) {
    JsonNode autocorrelation = verdict(command).at("/departures/0");
    assertThat(autocorrelation.get("status").asText()).isEqualTo("found");
    assertThat(autocorrelation.get("lag").asInt()).isEqualTo(12);
  }

  @Test
  void givenDegreesOfFreedomDecide() {
    assertThat(
            verdict("given-underfit.txt --model given(df=4) --stat ljung-box --lags 6")
                .get("p")
                .asDouble())
        .isCloseTo(0.00389, within(5e-6));
  }

  @Test
  void clusteredVolatilityIsNotTakenForAutocorrelation() {
    JsonNode series = series("garch-white.txt --model mean --stat ljung-box --lags 10");
    assertThat(series.at("/results/0/p").asDouble()).isLessThan(0.05);
    assertThat(series.at("/results/0/actualSize").isNull()).isTrue();
    assertThat(series.at("/verdict/p").asDouble()).isCloseTo(0.40, within(0.05));
    assertThat(series.at("/verdict/advice")).isEmpty();
  }

  @Test
  void aVerdictOnGaussianitySaysWhatItSees() {
    JsonNode verdict = verdict("gauss-coin.txt --stat bispectral-gaussianity --replicates 199");
    assertThat(verdict.get("summary").asText()).contains("third moments only");
    assertThat(next(verdict).get("rejected").asBoolean()).isTrue();
  }

  @Test
  void standardisedResidualsCanBeDeclared() {
    JsonNode series =
        series(
            "garch-std-res.txt --model given(arch=1,garch=1) --stat li-mak --calibrate"
                + " corrected,asymptotic");
    assertThat(series.at("/results/0/reason").asText()).contains("residuals do not hold");
    assertThat(series.at("/results/1/conventions/lowestP").asDouble())
        .isLessThan(series.at("/results/1/p").asDouble());
    assertThat(series.at("/verdict/summary").asText())
        .contains("adequacy")
        .doesNotContain("linearity");
  }

  @Test
  void whatACalibratorCannotSeeIsNotTested() {
    JsonNode verdict =
        verdict("garch-white.txt --calibrate bootstrap(innovations=wild) --replicates 39");
    assertThat(verdict.at("/departures/2/departure").asText()).isEqualTo("changing-variance");
    assertThat(verdict.at("/departures/2/status").asText()).isEqualTo("not-tested");
  }

  @Test
  void countsAreNamed() {
    String counts = Run.of(Run.words("simulate --process inar --length 200")).out();
    assertThat(Run.withText(counts, "test", "-", "--replicates", 39).out())
        .contains("small counts");
  }

  @Test
  void aUsersCheckJoinsTheStandardOnes() {
    Check start =
        new Check() {
          @Override
          public String kind() {
            return "burn-in";
          }

          @Override
          public Optional<Allowance> screen(Sample observed, TimeSeries series) {
            return Optional.of(
                Allowance.adjusted("a fault of the gauge", Data.normal(series.length(), 1), 0));
          }
        };
    Verdict verdict =
        Analysis.of(Ar.selected())
            .withStatistics(RegressionTest.tsay())
            .withChecks(Stream.concat(Check.standard().stream(), Stream.of(start)).toList())
            .run(Data.named("sunspots"))
            .verdict();
    assertThat(verdict.firm()).isFalse();
    assertThat(verdict.summary()).contains("explained by a fault of the gauge");
  }

  @Test
  void aFindingKeepsTheRowThatItRestsOn() {
    assertThat(
            verdict(
                    "../examples/data/dem-gbp-returns.csv --model ar --stat ljung-box,q22,tsay"
                        + " --lags 6,24 --calibrate asymptotic")
                .get("findings")
                .toString())
        .isEqualTo("[\"changing-variance\"]");
  }

  /** At a true rate of 5%, more than 6 of 40 has a chance of 0.003. */
  @ParameterizedTest
  @ValueSource(strings = {"asymptotic", "bootstrap"})
  void aGarchHasNoNonlinearMeanAndNoAsymmetry(String calibrator) {
    String table =
        Run.of(Run.words("simulate --process M13 --noise t(5) --length 1000 --count 40")).out();
    String findings =
        Run.withText(
                table,
                Run.words(
                    "test - --all-columns --stat q12,q21,q22 --no-checks --replicates 99 --format"
                        + " json --calibrate "
                        + calibrator))
            .json()
            .findValues("findings")
            .toString();
    assertThat(findings.split("changing-variance", -1)).hasSizeGreaterThan(30);
    assertThat(findings.split("nonlinear-mean", -1).length - 1).isLessThanOrEqualTo(6);
    assertThat(findings.split("asymmetry", -1).length - 1).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"half-missing.csv --missing interpolate,interpolated", "five-values.csv,tied-values"})
  void anArtefactOfTheRecordingExcusesARejection(String command, String code) {
    JsonNode series = series(command + " --replicates 99");
    assertThat(series.at("/verdict/rejected").asBoolean()).isTrue();
    assertThat(series.at("/verdict/firm").asBoolean()).isFalse();
    assertThat(series.get("warningCodes").toString()).contains(code);
    assertThat(series.at("/verdict/advice").toString()).doesNotContain("garch");
  }

  @Test
  void anAlternatingSeriesHasNoTrend() {
    assertThat(series("alternating.csv --replicates 19").at("/verdict/needsTransform").asBoolean())
        .isFalse();
  }

  @Test
  void aWeightedChiSquareHasItsLowerTail() {
    assertThat(
            verdict(
                    "../examples/data/dem-gbp-returns.csv --rows 1..1050 --model garch(1,1) --stat"
                        + " box-pierce --lags 1000 --calibrate corrected --no-checks")
                .get("p")
                .asDouble())
        .isCloseTo(1, within(1e-6));
  }
}
