package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Analysis;
import org.tslin.Registry;
import org.tslin.testing.MonteCarlo;

@Tag("slow")
class VolatilityNullTest {
  private static final Registry REGISTRY = Registry.load();

  private static List<StudyRow> study(
      String model, String process, String noise, String statistic, String calibrator, int runs) {
    Analysis analysis =
        Analysis.of(REGISTRY.model(model))
            .withStatistics(REGISTRY.statistic(statistic))
            .withCalibrators(REGISTRY.calibrator(calibrator))
            .withChecks(List.of());
    return Study.of(analysis, REGISTRY.create(DataProcess.class, process))
        .withNoises(REGISTRY.create(Noise.class, noise))
        .withLengths(500)
        .withRuns(runs)
        .withWarpSpeed()
        .run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"gjr(dist=t)|gjr|gamma(4)", "egarch|egarch|normal"})
  void theCorrectedLawHoldsItsLevel(String model, String process, String noise) {
    MonteCarlo.assertRate(
        study(model, process, noise, "c21", "corrected", 300).get(0).rejectionRate(), 0.05, 300);
  }

  @Test
  void theTestOfTheFittedLawHoldsItsLevelAndHasPower() {
    // At warp speed the critical value is as noisy as the rate, which halves the runs' worth.
    MonteCarlo.assertRate(
        study("garch(dist=t)", "A6", "t(6)", "anderson-darling", "bootstrap", 300)
            .get(0)
            .rejectionRate(),
        0.05,
        150);
    assertThat(
            study("garch(dist=t)", "A6", "skew-t(6,0.6)", "anderson-darling", "bootstrap", 100)
                .get(0)
                .rejectionRate())
        .isGreaterThan(0.8);
  }
}
