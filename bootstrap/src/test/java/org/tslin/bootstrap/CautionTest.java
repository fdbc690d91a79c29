package org.tslin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Adjustment;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.NamedStatistic;
import org.tslin.Registry;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Statistic;
import org.tslin.Warning;
import org.tslin.statistics.Bds;
import org.tslin.statistics.Portmanteau;
import org.tslin.statistics.RegressionTest;
import org.tslin.testing.Data;

/** Where a p-value could mislead, the report must say so or leave it out. */
class CautionTest {
  private static final Registry REGISTRY = Registry.load();

  private static Analysis of(String model, String calibrator) {
    return Analysis.of(REGISTRY.model(model))
        .withCalibrators(Asymptotic.published(), REGISTRY.calibrator(calibrator))
        .withReplicates(99);
  }

  @Test
  void aSeasonThatTheSieveMissesIsNeverCalledNonlinearity() {
    int rejected = 0;
    for (int run = 0; run < 20; run++) {
      double[] x = Data.normal(700, run);
      for (int t = 12; t < x.length; t++) {
        x[t] += 0.8 * x[t - 12];
      }
      Report report = of("ar", "bootstrap").run(Arrays.copyOfRange(x, 300, 700));
      if (report.verdict().rejected()) {
        rejected++;
        assertThat(report.verdict().summary()).startsWith("This linear model is rejected");
        String larger = report.fit().enlarged(Departure.AUTOCORRELATION, 12).orElse("enlarge");
        assertThat(report.warnings())
            .anyMatch(warning -> warning.contains("at lag 12") && warning.contains(larger));
      }
    }
    assertThat(rejected).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "tsay,bootstrap,-0.9,confirm with",
    "q12,bootstrap(innovations=gaussian),0,are Gaussian",
    "q12,bootstrap(innovations=wild),0,impose symmetry",
    "q22,subsampling,0,only approximate"
  })
  void skewedSeriesAreWarnedOf(String statistic, String calibrator, double ma, String words) {
    Result result =
        of("ar", calibrator)
            .withStatistics(REGISTRY.statistic(statistic))
            .run(Data.arma(0, ma, Data.skewed(600, 1)))
            .results()
            .get(1);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains(words));
  }

  @Test
  void aRegressionLawIsWarnedOfUnderAMovingAverage() {
    assertThat(
            of("arma(0,1)", "bootstrap")
                .withStatistics(RegressionTest.tsay())
                .run(Data.arma(0, -0.9, Data.skewed(400, 1)))
                .result("tsay", "asymptotic")
                .warnings())
        .anyMatch(warning -> warning.contains("more terms"));
  }

  @Test
  void tiesAreWarnedOf() {
    double[] counts = Arrays.stream(Data.skewed(300, 1)).map(Math::rint).toArray();
    assertThat(of("ar(1)", "bootstrap").withStatistics(Bds.of(2, 1)).run(counts).results())
        .allMatch(result -> result.warnings().toString().contains("tied"));
  }

  @Test
  void aTwoSidedLawMakesTheBootstrapTwoSided() {
    Statistic first =
        Statistic.of(
                "r1", sample -> Math.sqrt(sample.residualCount()) * sample.correlations(1, 1, 1)[0])
            .withLaw(Law.twoSidedNormal());
    assertThat(
            of("mean", "bootstrap")
                .withStatistics(first)
                .run(Data.arma(-0.6, 0, Data.normal(400, 1)))
                .result("r1", "bootstrap")
                .p())
        .isEqualTo(0.01);
  }

  @Test
  void aShareOfZeroDoesNotSurviveAdjustment() {
    Result result =
        of("mean", "subsampling(block=30)")
            .withStatistics(Portmanteau.ljungBox(), Portmanteau.q(1, 2))
            .withAdjustment(Adjustment.BONFERRONI)
            .run(Data.arma(0.9, 0, Data.normal(400, 1)))
            .result("ljung-box", "subsampling(block=30)");
    assertThat(result.p()).isZero();
    assertThat(result.adjustedP()).isCloseTo(2.0 / 272, within(1e-15));
  }

  @Test
  void replicatesThatDoNotFollowTheNullGiveNoActualSize() {
    assertThat(
            of("mean", "surrogate")
                .withStatistics(Portmanteau.ljungBox())
                .run(Data.arma(0.8, 0, Data.normal(400, 1)))
                .results()
                .get(0)
                .actualSize())
        .isNull();
  }

  @Test
  void aLawThatContradictsTheReplicatesIsWarnedOf() {
    // Jarque and Bera's statistic, which tests Gaussianity but is left at the default hypothesis.
    NamedStatistic wrong =
        Statistic.of(
                "jb",
                sample -> {
                  double[] z = sample.residuals();
                  double skewness = Data.mean(Arrays.stream(z).map(x -> x * x * x).toArray());
                  double excess = Data.mean(Arrays.stream(z).map(x -> x * x * x * x).toArray()) - 3;
                  return z.length * (skewness * skewness / 6 + excess * excess / 24);
                })
            .withLaw(Law.chiSquare(2));
    double[] x = Data.skewed(400, 1);
    Report report = of("mean", "bootstrap").withStatistics(wrong).run(x);
    assertThat(report.results())
        .allSatisfy(
            result ->
                assertThat(result.codedWarnings())
                    .extracting(Warning::code)
                    .contains("law-disagrees"));
    assertThat(report.codedWarnings()).extracting(Warning::code).containsExactly("law-disagrees");
    assertThat(report.verdict().summary()).startsWith("In doubt").contains("jb");
    Analysis right =
        of("mean", "bootstrap").withStatistics(wrong.withHypothesis(Hypothesis.GAUSSIAN));
    assertThat(right.run(x).warnings()).isEmpty();
    assertThat(
            of("mean", "bootstrap").withStatistics(wrong).withReplicates(1).run(x).codedWarnings())
        .as("one replicate shows nothing")
        .extracting(Warning::code)
        .doesNotContain("law-disagrees");
  }
}
