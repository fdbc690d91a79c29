package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.Allowance;
import org.tslin.Analysis;
import org.tslin.Check;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.Reading;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.Verdict;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.Engine;
import org.tslin.diagnosis.Lead;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.io.SeriesFile;
import org.tslin.models.Ar;
import org.tslin.models.Mean;
import org.tslin.report.Caller;
import org.tslin.report.Format;
import org.tslin.report.Output;
import org.tslin.testing.Copies;

/** Java gets all that a command gives. */
@Tag("slow")
class OneLibraryTest {
  private static final Path DATA = Path.of("../examples/data");
  private static final Diagnosis QUICK =
      Diagnosis.standard().withAnalysis(a -> a.withReplicates(39));

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(DATA)) {
      return files.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
    }
  }

  private static Caller shell(String command, Path file) {
    return Caller.shell("tslin").typed(command, file.toString());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleGivesEqualJson(Path file) {
    List<Reading> all = SeriesFile.of(file).openEach();
    assertThat(
            Output.ofBatch(QUICK.each(all, Diagnosis::test, Engine.LOCAL, Progress.NONE))
                .to(shell("test", file).withOption("replicates", "39"))
                .as(Format.JSON))
        .isEqualTo(
            Run.of("test", file, "--replicates", 39, "--all-columns", "--format", "json").out());
    String column = all.get(0).name();
    Reading first = SeriesFile.of(file).with("column", column).open();
    assertThat(
            Output.of(QUICK.test(first))
                .to(shell("test", file).withOption("replicates", "39").withOption("column", column))
                .as(Format.JSON))
        .isEqualTo(
            Run.of("test", file, "--replicates", 39, "--column", column, "--format", "json").out());
    assertThat(
            Output.of(QUICK.fit(first))
                .to(shell("fit", file).withOption("column", column))
                .as(Format.JSON))
        .isEqualTo(Run.of("fit", file, "--column", column, "--format", "json").out());
  }

  @Test
  void loggedGdpIsToldToDifferenceAndIsNeverFirm() {
    SeriesResult result =
        QUICK.test(SeriesFile.of(DATA.resolve("us-gdp.csv")).with("transform", "log").open());
    Assessment verdict = result.verdict().orElseThrow();
    assertThat(result.warnings().get(0).code()).isEqualTo("unit-root");
    assertThat(result.next().orElseThrow().options()).isEqualTo(Map.of("transform", "log,diff"));
    assertThat(verdict.next()).isEqualTo(result.next());
    assertThat(verdict.firm()).isFalse();
    assertThat(verdict.summary()).startsWith("There is no verdict").doesNotContain("firm");
  }

  @Test
  void gapsInASeasonalSeriesKeepTheirPlaces(@TempDir Path directory) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(DATA.resolve("air-passengers.csv")));
    for (int row : new int[] {20, 51, 77, 120}) {
      lines.set(row, lines.get(row).replaceFirst("[^,]*$", "NA"));
    }
    Path file = Files.write(directory.resolve("air.csv"), lines);
    SeriesResult result = QUICK.test(SeriesFile.of(file).with("transform", "log").open());
    assertThat(result.series().length()).isEqualTo(144);
    assertThat(result.verdict().orElseThrow().p())
        .isEqualTo(
            Run.of(Run.words("test --transform log --replicates 39 --format json", file))
                .json()
                .at("/series/0/verdict/p")
                .asDouble());
  }

  @Test
  void aVarGivesItsLeadsAndAReport() throws IOException {
    SeriesResult result =
        Diagnosis.standard()
            .withModel(Mean.var(1))
            .withAnalysis(a -> a.withReplicates(199))
            .test(
                SeriesFile.of(DATA.resolve("eu-returns.csv"))
                    .with("column", "DAX")
                    .with("column", "FTSE")
                    .open());
    assertThat(result.verdict().orElseThrow().leads())
        .extracting(Lead::moment)
        .contains("variance");
    StringWriter page = new StringWriter();
    Output.of(result).writeReport(page);
    assertThat(page.toString()).contains("Cross-correlations", "echarts");
  }

  @Test
  void aVerdictRebuiltWithoutItsChecksIsAnotherVerdict() {
    Verdict first =
        Analysis.of(Ar.selected())
            .withCalibrators(Bootstrap.fitted())
            .withReplicates(199)
            .run(
                SeriesFile.of(DATA.resolve("us-gdp.csv"))
                    .with("transform", "log,diff")
                    .read(note -> {}))
            .verdict();
    Verdict rebuilt =
        new Verdict(
            first.p(),
            first.method(),
            first.battery(),
            first.alpha(),
            List.copyOf(first.members()),
            first.summary(),
            first.advice());
    assertThat(first.firm()).isNotEqualTo(rebuilt.firm());
    assertThat(first).isNotEqualTo(rebuilt).isEqualTo(Copies.of(first));
  }

  @Test
  void aCheckThatNamesARowPastTheEndIsRefused() {
    Reading nile = SeriesFile.of(DATA.resolve("nile.csv")).open();
    for (Allowance wrong :
        List.of(
            Allowance.adjusted("a", new double[100], 100),
            Allowance.adjusted("a", new double[99], 3),
            Allowance.stretch("a", 0, 101),
            Allowance.stretch("a", 0, 50, -1))) {
      Check check =
          new Check() {
            @Override
            public String kind() {
              return "mine";
            }

            @Override
            public Optional<Allowance> screen(Sample observed, TimeSeries series) {
              return Optional.of(wrong.plain());
            }
          };
      assertThatThrownBy(() -> QUICK.withAnalysis(a -> a.withChecks(List.of(check))).test(nile))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("the check mine");
    }
  }
}
