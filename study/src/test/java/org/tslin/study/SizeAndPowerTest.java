package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Statistic;
import org.tslin.Verdict;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.internal.papers.Replay;
import org.tslin.testing.MonteCarlo;

/** Small seeded parts of the simulations that the manual reports. */
@Tag("slow")
class SizeAndPowerTest {
  private static final Registry REGISTRY = Registry.load();

  private static List<StudyRow> run(
      String model,
      String statistics,
      String calibrator,
      String process,
      String noise,
      int length,
      int runs) {
    Analysis analysis =
        Analysis.of(REGISTRY.model(model))
            .withCalibrators(REGISTRY.calibrator(calibrator))
            .withReplicates(39)
            .withLags(5);
    analysis =
        statistics == null
            ? analysis
            : analysis.withStatistics(
                Pattern.compile(" ")
                    .splitAsStream(statistics)
                    .map(REGISTRY::statistic)
                    .toArray(Statistic[]::new));
    return Study.of(analysis, Processes.named(process))
        .withNoises(REGISTRY.create(Noise.class, noise))
        .withLengths(length)
        .withRuns(runs)
        .run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A1|ar(1)|gamma(4)",
        "A5|arma(1,1)|t(10)",
        "A6|garch(1,1)|normal",
        "A8|arma(1,0)+garch(1,1)|gamma(4)"
      })
  void mixedTestsHoldTheirLevel(String process, String model, String noise) {
    for (StudyRow row :
        run(model, "c12 c21 li-mak", "corrected", process, noise, 300, 1000).subList(0, 3)) {
      MonteCarlo.assertRateBetween(row.rejectionRate(), 0.03, 0.075, 1000);
      assertThat(row.failed()).isLessThanOrEqualTo(5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "white,asymptotic,normal",
    "threshold,bootstrap,gamma(4)",
    "q22(transform=rank),asymptotic,t(3)",
    "q21(transform=abs),asymptotic,t(5)",
    "ljung-box(period=12),asymptotic,normal",
    "q12,corrected,gamma(4)",
    "bds,bootstrap,normal"
  })
  void furtherTestsHoldTheirLevel(String statistic, String calibrator, String noise) {
    MonteCarlo.assertRate(
        run("ar", statistic, calibrator, "M1", noise, 300, 1000).get(0).rejectionRate(),
        0.05,
        1000);
  }

  /** The expected rates come from 2,000 runs or more of a separate implementation. */
  @ParameterizedTest
  @CsvSource({
    "bispectral-gaussianity,asymptotic,M1,normal,0.052",
    "bispectral-gaussianity,asymptotic,iid,t(5),0.539",
    "bispectral-gaussianity,bootstrap,M5,normal,0.056",
    "bispectral-gaussianity,bootstrap(innovations=symmetric),iid,t(5),0.034",
    "bispectral-linearity,bootstrap,M1,gamma(1),0.05",
    "bispectral-linearity,bootstrap,M12,normal,0.581"
  })
  void bispectralTestsHaveTheirRates(
      String statistic, String calibrator, String process, String noise, double expected) {
    MonteCarlo.assertRate(
        run("ar", statistic, calibrator, process, noise, 500, 400).get(0).rejectionRate(),
        expected,
        333);
  }

  @ParameterizedTest
  @CsvSource({"M3,gamma(4)", "M4,t(5)"})
  void theDefaultVerdictHoldsItsLevel(String process, String noise) {
    MonteCarlo.assertRate(
        run("ar", null, "bootstrap", process, noise, 200, 1000).get(4).rejectionRate(), 0.05, 1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M2|ar(1)|AUTOCORRELATION|too small",
        "T4|ar|NONLINEAR_MEAN|Linearity is rejected",
        "M13|ar|CHANGING_VARIANCE|Linearity is rejected",
        "T7|ar|ASYMMETRY|Linearity is rejected",
        "H6|garch(1,1)|ASYMMETRY|not adequate"
      })
  void theVerdictNamesWhatIsThereAndSeldomAnythingElse(
      String process, String model, Departure departure, String words) {
    Analysis analysis =
        Analysis.of(REGISTRY.model(model)).withCalibrators(Bootstrap.fitted()).withReplicates(99);
    List<Verdict> verdicts =
        IntStream.range(0, 20)
            .mapToObj(
                run ->
                    analysis
                        .run(Study.series(Processes.named(process), 1000, Noise.normal(), 1, run))
                        .verdict())
            .toList();
    assertThat(
            verdicts.stream()
                .filter(
                    verdict ->
                        verdict.findings().equals(List.of(departure))
                            && verdict.summary().contains(words)))
        .hasSizeGreaterThan(10);
  }

  @Test
  void thePapersTablesComeOutOfAShortReproduction() {
    List<Replay.Entry> cells =
        Replay.run("pena-rodriguez", REGISTRY, 150, 1, StudyEngine.local(2), Progress.NONE)
            .comparisons();
    assertThat(cells.stream().filter(cell -> cell.table().equals("Table 8")))
        .hasSize(9)
        .allMatch(cell -> Math.abs(cell.difference()) < 0.02 * cell.published());
    assertThat(cells.stream().filter(cell -> cell.table().matches("Table [15]")))
        .hasSize(72)
        .allMatch(cell -> Math.abs(cell.difference()) < MonteCarlo.ERRORS * cell.standardError());
  }
}
