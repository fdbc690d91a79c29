package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tslin.statistics.MixedPortmanteau;
import org.tslin.statistics.Portmanteau;
import org.tslin.statistics.RegressionTest;
import org.tslin.testing.Centring;
import org.tslin.testing.Data;
import org.tslin.testing.NormalNoise;

class AnalysisTest {
  private static final double[] X = Data.normal(80, 1);
  private static final Analysis BASE = Analysis.of(new Centring());

  @Test
  void aSimulatedPValueCountsTheDataAmongTheReplicates() {
    Result result =
        BASE.withStatistics(sample -> sample.correlations(1, 1, 1)[0])
            .withCalibrators(new NormalNoise())
            .withReplicates(99)
            .run(X)
            .results()
            .get(0);
    assertThat(result.replicates()).hasSize(99);
    assertThat(result.p())
        .isEqualTo(
            (1.0 + result.replicates().stream().filter(value -> value >= result.value()).count())
                / 100);
  }

  @Test
  void failedReplicatesAreCountedAndWarnedOf() {
    Statistic fragile = sample -> sample.series()[0] > X[0] + 0.5 ? Double.NaN : sample.series()[1];
    Result result =
        BASE.withStatistics(fragile).withCalibrators(new NormalNoise()).run(X).results().get(0);
    assertThat(Integer.parseInt(result.conventions().get("failedReplicates")))
        .isEqualTo(999 - result.replicates().size())
        .isGreaterThan(50);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("replicates failed"));
  }

  @Test
  void aPairThatCannotWorkGivesAReasonAndTheRestRun() {
    Report report =
        BASE.withStatistics(
                MixedPortmanteau.c12(), RegressionTest.threshold(1), Portmanteau.q(1, 2))
            .run(X);
    assertThat(report.results())
        .extracting(result -> result.p() == null)
        .containsExactly(true, true, false);
    assertThat(report.results().get(0).reason()).contains("derivatives");
    assertThat(report.verdict().p()).isEqualTo(report.results().get(2).p());
  }

  @Test
  void theActualSizeIsTheShareOfReplicatesThatTheLawRejects() {
    Report report =
        BASE.withStatistics(Portmanteau.q(2, 2))
            .withLags(4)
            .withCalibrators(Asymptotic.published(), new NormalNoise())
            .run(X);
    // qchisq(0.95, 4)
    assertThat(report.results().get(0).actualSize())
        .isEqualTo(
            report.results().get(1).replicates().stream().filter(value -> value > 9.487729).count()
                / 999.0);
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> BASE.withLags(80).run(X))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("below the 80 residuals");
    assertThatThrownBy(() -> BASE.run(new double[3])).hasMessageContaining("at least 10");
    double[] infinite = X.clone();
    infinite[6] = Double.POSITIVE_INFINITY;
    assertThatThrownBy(() -> BASE.run(infinite))
        .hasMessageContaining("value 7")
        .hasMessageContaining("infinite");
    assertThatThrownBy(() -> BASE.withAdjustment(Adjustment.MIN_P).run(X))
        .hasMessageContaining("add bootstrap");
  }

  @Test
  void anExtraMemberJoinsTheBattery() {
    Analysis standard = BASE.withCalibrators(new NormalNoise()).withReplicates(199);
    Analysis extended =
        standard.withExtraMembers(
            Statistic.of("level", sample -> Data.mean(sample.series()))
                .withDeparture(Departure.NON_GAUSSIANITY));
    double[] shifted = Data.affine(X, 1, 10);
    Verdict before = standard.run(shifted).verdict();
    Verdict after = extended.run(shifted).verdict();
    assertThat(after.members()).hasSize(before.members().size() + 1);
    assertThat(after.members().subList(0, before.members().size()))
        .extracting(Verdict.Member::p)
        .isEqualTo(before.members().stream().map(Verdict.Member::p).toList());
    assertThat(after.findings()).contains(Departure.NON_GAUSSIANITY);
    assertThat(after.battery()).isEqualTo("standard-2+level");
    assertThat(standard.toString()).contains("statistics=standard-2 ");
    assertThat(extended.toString()).contains("statistics=standard-2+level ");
    assertThatThrownBy(() -> extended.withCalibrators(Asymptotic.published()).run(X))
        .hasMessageContaining("add bootstrap");
    assertThatThrownBy(() -> extended.withStatistics(Portmanteau.ljungBox()).run(X))
        .hasMessageContaining("replaces the battery");
  }
}
