package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Execution;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Result;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.models.Ar;
import org.tslin.models.WhiteNoise;
import org.tslin.statistics.Portmanteau;
import org.tslin.testing.Copies;
import org.tslin.testing.MonteCarlo;

@Tag("slow")
class StudyTest {
  private static final Analysis ANALYSIS =
      Analysis.of(Ar.selected())
          .withStatistics(Portmanteau.q(1, 2))
          .withCalibrators(Asymptotic.published(), Bootstrap.fitted())
          .withReplicates(19);
  private static final Study STUDY =
      Study.of(ANALYSIS, Processes.named("M8"), Processes.named("M10"))
          .withLengths(60, 90)
          .withRuns(50)
          .withSizeAdjustment(Processes.named("M1"));

  @TempDir Path directory;

  @Test
  void ratesAreThoseOfAPlainLoop() {
    DataProcess process = Processes.named("M8");
    Analysis analysis = ANALYSIS.withCalibrators(Asymptotic.published());
    List<Result> results =
        IntStream.range(0, 130)
            .mapToObj(
                run ->
                    analysis
                        .run(Study.series(process, 200, Noise.normal(), 1, run))
                        .results()
                        .get(0))
            .toList();
    StudyRow row = Study.of(analysis, process).withRuns(130).run().get(0);
    double rate = results.stream().filter(result -> result.p() <= 0.05).count() / 130.0;
    assertThat(row.rejectionRate()).isEqualTo(rate);
    assertThat(row.standardError()).isCloseTo(Math.sqrt(rate * (1 - rate) / 130), within(1e-15));
    assertThat(row.mean())
        .isCloseTo(
            results.stream().mapToDouble(Result::value).average().orElseThrow(), within(1e-10));
  }

  @Test
  void anyThreadsOrderOrSerialisationGiveTheSameNumbers() {
    StudyEngine backwards =
        (units, progress, finished) -> {
          for (int i = units.size() - 1; i >= 0; i--) {
            finished.accept(Copies.of(Copies.of(units.get(i)).run(progress)));
          }
        };
    assertThat(STUDY.run(StudyEngine.local(1), Progress.NONE))
        .isEqualTo(STUDY.run(StudyEngine.local(5), Progress.NONE))
        .isEqualTo(STUDY.run(backwards, Progress.NONE));
  }

  @Test
  void explosiveDrawsAreCounted() {
    DataProcess sometimes =
        DataProcess.of("sometimes", (t, x, e) -> e[0] > 0 ? 100 * x[t - 1] + e[t] : e[t]);
    StudyRow row = Study.of(ANALYSIS, sometimes).withRuns(400).run().get(0);
    MonteCarlo.assertRate(row.failed() / 400.0, 0.5, 400);
    assertThat(row.reason()).contains("exploded");
  }

  @Test
  void sizeAdjustmentUndoesAWrongLaw() {
    Analysis analysis =
        Analysis.of(WhiteNoise.mean())
            .withStatistics(
                Statistic.of("right", Portmanteau.ljungBox().withLags(3)),
                Statistic.of("liberal", Portmanteau.ljungBox().withLags(3))
                    .withLaw(Law.chiSquare(1)));
    List<StudyRow> rows =
        Study.of(analysis, Processes.armaGarch(Map.of("ar1", 0.15)))
            .withRuns(4000)
            .withSizeAdjustment(Processes.named("iid"))
            .run();
    assertThat(rows.get(1).rejectionRate()).isGreaterThan(0.2);
    assertThat(rows.get(1).sizeAdjustedRate()).isCloseTo(0.05, within(1e-12));
    // The two differ only by the width of a bin.
    assertThat(rows.get(4).sizeAdjustedRate())
        .isCloseTo(rows.get(3).sizeAdjustedRate(), within(0.005));
  }

  @Test
  void warpSpeedHoldsTheLevel() {
    List<StudyRow> rows =
        Study.of(ANALYSIS, Processes.named("M1"), Processes.named("M6"))
            .withRuns(3000)
            .withWarpSpeed()
            .run();
    MonteCarlo.assertRate(rows.get(1).rejectionRate(), 0.05, 1500);
    assertThat(rows.get(4).rejectionRate()).isGreaterThan(0.95);
  }

  @Test
  void aStoppedStudyResumesAndADamagedUnitIsRunAgain() throws IOException {
    Study study = STUDY.withCheckpoint(directory);
    StudyEngine stopping =
        (units, progress, finished) -> {
          units.subList(0, 100).forEach(unit -> finished.accept(unit.run(progress)));
          throw new CancellationException();
        };
    assertThatThrownBy(() -> study.run(stopping, Progress.NONE))
        .isInstanceOf(CancellationException.class);
    String whole = Files.readString(directory.resolve("unit-7.txt"));
    Files.writeString(directory.resolve("unit-7.txt"), whole.substring(0, whole.length() / 2));
    Files.writeString(directory.resolve("unit-8.txt"), "");
    Files.writeString(
        directory.resolve("unit-9.txt"),
        Files.readString(directory.resolve("unit-9.txt")).replaceFirst("\t0\t", "\t1\t"));
    StudyEngine counting =
        (units, progress, finished) -> {
          assertThat(units).hasSize(6 * 40 - 100 + 3);
          StudyEngine.local(2).run(units, progress, finished);
        };
    assertThat(study.run(counting, Progress.NONE)).isEqualTo(STUDY.run());
  }

  @Test
  void aDirectoryInUseIsRefusedUnderAnyNameAndThenFreed() {
    Study study = STUDY.withRuns(2);
    StudyEngine meddling =
        (units, progress, finished) -> {
          assertThatThrownBy(() -> study.withCheckpoint(directory.resolve(".")).run())
              .isInstanceOf(InputException.class)
              .hasMessageContaining("another study is using");
          StudyEngine.local(1).run(units, progress, finished);
        };
    List<StudyRow> rows = study.withCheckpoint(directory).run(meddling, Progress.NONE);
    assertThat(directory.toFile().list()).allMatch(name -> name.startsWith("unit-"));
    assertThat(study.withCheckpoint(directory).run()).isEqualTo(rows);
  }

  @Test
  void theCheckpointsOfAnotherStudyOrALaterFormatAreRefused() throws IOException {
    STUDY.withRuns(2).withCheckpoint(directory).run();
    assertThatThrownBy(() -> STUDY.withRuns(3).withCheckpoint(directory).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("different study");
    Files.writeString(directory.resolve("unit-0.txt"), "tslin checkpoint 99\n");
    assertThatThrownBy(() -> STUDY.withRuns(2).withCheckpoint(directory).run())
        .hasMessageContaining("later tslin");
  }

  @Test
  void aCalibratorOfItsOwnKeepsItsReplicatesAtWarpSpeed() {
    Calibrator own =
        new Calibrator() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public List<Calibration> calibrate(
              List<Statistic> statistics, Sample observed, Execution execution) {
            return statistics.stream()
                .map(any -> Calibration.of(1.0 / (execution.replicates() + 1)))
                .toList();
          }
        };
    Analysis analysis =
        Analysis.of(Ar.of(1))
            .withStatistics(Portmanteau.q(1, 2))
            .withCalibrators(own)
            .withChecks(List.of());
    assertThat(
            Study.of(analysis, Processes.named("M7"))
                .withRuns(100)
                .withWarpSpeed()
                .run()
                .get(0)
                .rejectionRate())
        .isEqualTo(1);
  }

  @Test
  void aRateThatCouldNotBeMeasuredSaysWhy() {
    Analysis analysis =
        Analysis.of(Ar.of(1))
            .withStatistics(Registry.load().statistic("threshold"))
            .withCalibrators(Asymptotic.published(), Bootstrap.fitted())
            .withReplicates(9);
    List<StudyRow> rows = Study.of(analysis, Processes.named("M7")).withRuns(3).run();
    assertThat(rows.get(0).failed()).isZero();
    assertThat(rows.get(0).reason()).contains("distribution");
    assertThat(rows.get(1).warnings().toString()).contains("9 replicates", "at least 19");
    assertThat(rows.get(2).warnings().toString()).contains("9 replicates");
  }
}
