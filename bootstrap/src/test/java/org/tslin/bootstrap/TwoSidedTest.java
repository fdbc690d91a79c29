package org.tslin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Law;
import org.tslin.Report;
import org.tslin.Statistic;
import org.tslin.models.WhiteNoise;
import org.tslin.testing.Data;

/** Every calibrator must judge a two-sided statistic by its absolute value. */
class TwoSidedTest {
  private static final Statistic R1 =
      sample -> Math.sqrt(sample.residualCount()) * sample.correlations(1, 1, 1)[0];
  private static final Analysis MEAN = Analysis.of(WhiteNoise.mean());

  static Stream<Law> laws() {
    Law upper = Law.normal(0, 1);
    return Stream.of(
        upper, Law.twoSidedNormal(), x -> upper.survival(x), x -> 2 * upper.survival(Math.abs(x)));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aLawGivesBothTails(Law law) {
    for (double value : new double[] {-1.959963985, 1.959963985}) {
      Statistic fixed = Statistic.of("fixed", sample -> value).withTwoSided().withLaw(law);
      // qnorm(0.975)
      assertThat(MEAN.withStatistics(fixed).run(Data.normal(50, 1)).results().get(0).p())
          .isCloseTo(0.05, within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theActualSizeCountsBothTails(Law law) {
    Report report =
        MEAN.withStatistics(Statistic.of("r1", R1).withLaw(law).withTwoSided())
            .withCalibrators(Asymptotic.published(), Bootstrap.fitted())
            .run(Data.normal(200, 1));
    assertThat(report.results().get(0).actualSize())
        .isEqualTo(
            report.results().get(1).replicates().stream().filter(value -> value > 1.959964).count()
                / 999.0);
  }

  @Test
  void allCalibratorsRejectALargeNegativeValue() {
    Statistic oneSided = Statistic.of("r1", R1).withRate(0.5).withLaw(Law.normal(0, 1));
    Report report =
        MEAN.withStatistics(Statistic.of("wrapped", oneSided).withTwoSided())
            .withCalibrators(
                Asymptotic.published(),
                Bootstrap.fitted(),
                Subsampling.uncentered(),
                Subsampling.centered())
            .run(Data.arma(-0.6, 0, Data.normal(400, 1)));
    assertThat(report.results()).allMatch(result -> result.value() < -5 && result.p() < 0.01);
  }
}
