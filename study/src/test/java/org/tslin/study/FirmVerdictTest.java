package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Departure;
import org.tslin.Registry;
import org.tslin.Sample;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.models.Ar;
import org.tslin.statistics.JarqueBera;
import org.tslin.statistics.Portmanteau;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

@Tag("slow")
class FirmVerdictTest {
  private static final Registry REGISTRY = Registry.load();
  private static final Analysis DEFAULT =
      Analysis.of(Ar.selected()).withCalibrators(Bootstrap.fitted()).withReplicates(39);
  private static final int RUNS = 200;

  private static double[] series(String process, int length, int run) {
    return Study.series(
        REGISTRY.create(DataProcess.class, process), length, Noise.normal(), 1, run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"outliers(count=3,size=5)", "shift(size=4)", "variance-break"})
  void aSimplerCauseIsSeldomAFirmRejection(String cause) {
    List<StudyRow> rows =
        Study.of(DEFAULT, REGISTRY.create(DataProcess.class, "arima(ar1=0.5)+" + cause))
            .withRuns(RUNS)
            .run();
    StudyRow verdict = rows.get(rows.size() - 1);
    assertThat(verdict.rejectionRate()).isGreaterThan(0.2);
    MonteCarlo.assertRateBetween(verdict.firmRate(), 0, 0.05, RUNS);
  }

  @ParameterizedTest
  @CsvSource({"M12,NONLINEAR_MEAN", "M14,NONLINEAR_MEAN", "M7,CHANGING_VARIANCE"})
  void aFindingHoldsItsOwnLevel(String process, Departure absent) {
    Analysis analysis = DEFAULT.withChecks(List.of()).withThreads(1);
    MonteCarlo.assertRateBetween(
        MonteCarlo.rate(
            RUNS,
            run ->
                analysis
                    .withSeed(run)
                    .run(series(process, 200, run))
                    .verdict()
                    .findings()
                    .contains(absent)),
        0,
        0.05,
        RUNS);
  }

  @ParameterizedTest
  @CsvSource({"A6,mean", "A7,ar(1)"})
  void theRobustLawHoldsItsLevelWhereChiSquareDoesNot(String process, String model) {
    List<StudyRow> rows =
        Study.of(
                Analysis.of(REGISTRY.model(model))
                    .withStatistics(Portmanteau.ljungBox())
                    .withLags(10)
                    .withCalibrators(Asymptotic.published(), Asymptotic.robust())
                    .withChecks(List.of()),
                Processes.named(process))
            .withLengths(500)
            .withRuns(1000)
            .run();
    assertThat(rows.get(0).rejectionRate()).isGreaterThan(0.08);
    MonteCarlo.assertRateBetween(rows.get(1).rejectionRate(), 0.03, 0.05, 1000);
  }

  @Test
  void jarqueBeraIsTseries() {
    // jarque.bera.test of the residuals of lm for an AR(2)
    assertThat(Sample.of(Ar.of(2), Data.named("dax-returns")).valueOf(JarqueBera.of()))
        .isCloseTo(3103.40919550519, within(1e-6));
  }

  @Test
  void thePeakHoldsItsLevel() {
    Analysis analysis =
        Analysis.of(REGISTRY.model("mean"))
            .withStatistics(REGISTRY.statistic("peak"))
            .withChecks(List.of());
    MonteCarlo.assertRate(
        MonteCarlo.rate(
            2000, run -> analysis.run(Data.normal(200, run)).results().get(0).p() <= 0.05),
        0.05,
        2000);
  }
}
