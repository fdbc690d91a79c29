package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tslin.cli.Run.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.testing.MonteCarlo;

/** What a study makes of its single runs. */
class StudyRunsTest {
  private static final String STUDY =
      "study --process M1,M7 --length 100 --runs 200 --stat q12 --calibrate asymptotic --no-checks"
          + " --format json ";

  private static List<JsonNode> rows(String options) {
    return Run.of(words(STUDY + options))
        .json()
        .get("rows")
        .valueStream()
        .filter(row -> row.get("statistic").asText().equals("q12"))
        .toList();
  }

  @Test
  void theRatesAndCriticalValuesAreThoseOfTheRuns(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("runs.csv");
    List<JsonNode> rows = rows("--alpha 0.05,0.2 --critical-values --runs-output " + file);
    List<String[]> runs =
        Files.readAllLines(file).stream()
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[3].equals("q12"))
            .toList();
    assertThat(rows)
        .hasSize(4)
        .allSatisfy(
            row -> {
              double alpha = row.get("alpha").asDouble();
              List<String[]> own =
                  runs.stream()
                      .filter(cells -> cells[0].equals(row.get("process").asText()))
                      .toList();
              assertThat(own).hasSize(200);
              assertThat(
                      own.stream().filter(cells -> Double.parseDouble(cells[7]) <= alpha).count()
                          / 200.0)
                  .isEqualTo(row.get("rejectionRate").asDouble());
              assertThat(
                      own.stream()
                              .filter(
                                  cells ->
                                      Double.parseDouble(cells[6])
                                          > row.get("criticalValue").asDouble())
                              .count()
                          / 200.0)
                  .isCloseTo(alpha, within(0.0051));
            });
  }

  @Test
  void aCheckpointServesAnotherLevel(@TempDir Path folder) {
    rows("--checkpoint " + folder);
    assertThat(rows("--alpha 0.05,0.2 --checkpoint " + folder)).isEqualTo(rows("--alpha 0.05,0.2"));
  }

  @Test
  void eachModelHasTheRatesOfItsOwnStudy() {
    assertThat(rows("--model ar(1),mean").stream().map(row -> row.get("mean")))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("ar(1)", "mean")
                .flatMap(model -> rows("--model " + model).stream())
                .map(row -> row.get("mean"))
                .toList());
  }

  @Test
  void aRangeTakesFractions() {
    assertThat(
            Run.of(
                    words(
                        "study --process mine(phi=0..0.3:0.1) --length 50 --runs 2 --calibrate"
                            + " asymptotic --format json --define",
                        "mine(phi): x = phi x1 + e"))
                .json()
                .get("rows")
                .findValuesAsText("process")
                .stream()
                .distinct())
        .containsExactly("mine(phi=0)", "mine(phi=0.1)", "mine(phi=0.2)", "mine(phi=0.3)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "block",
        "block(5,kind=moving)",
        "block(5,kind=circular)",
        "fast-double",
        "bootstrap(innovations=mammen)"
      })
  void aResamplerHoldsItsSize(String resampler) {
    MonteCarlo.assertRate(
        Run.of(
                words(
                    "study --process M1 --model ar(1) --length 150 --runs 400 --replicates 39"
                        + " --stat ljung-box --no-checks --format json --calibrate",
                    resampler))
            .json()
            .at("/rows/0/rejectionRate")
            .asDouble(),
        0.05,
        400);
  }

  @Test
  void aMeasureOfDependenceWarnsOfAShortSieve() {
    String series = Run.of(words("simulate --process M3 --length 300")).out();
    String command =
        "test - --stat distance-correlation --calibrate bootstrap --replicates 19 --no-checks"
            + " --model ";
    assertThat(Run.withText(series, words(command + "ar(max=2)")).out())
        .contains("AIC would add lags");
    assertThat(Run.withText(series, words(command + "ar(criterion=aic)")).out())
        .doesNotContain("AIC would add lags");
  }

  @Test
  void blocksWarnOfATestThatTheyDoNotServe() {
    assertThat(
            Run.of(words("test --stat bds --calibrate block --replicates 19", Run.SUNSPOTS)).out())
        .contains("blocks keep the dependence");
  }
}
