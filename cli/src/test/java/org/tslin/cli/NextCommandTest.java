package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;
import org.tslin.testing.Data;

/** The command that a result advises must run. */
class NextCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "dax-returns.csv --rows 1..900 --no-checks --replicates 99 --model arma(1,1,method=ml) |"
            + " --model arma(1,1)+garch(1,1)",
        "dax-returns.csv --rows 1..900 --no-checks --replicates 99 --model ar(2,method=yule-walker)"
            + " | --model ar(2)+garch(1,1)",
        "nile.csv --model ar(0,method=yule-walker) | --model ar(0)+shift(at=1899)",
        "us-gdp.csv --transform log,diff --model ar+shift(at=1984Q1)+pulse(at=199) |"
            + " variance-shift(at=1983-10)",
        "us-gdp.csv --transform log,diff --from 1962 | --model"
            + " ar+decay(at=2008-10)+variance-shift(at=1983-10)"
      })
  void theAdvisedCommandRuns(String arguments, String change) {
    String advised =
        Run.of(Run.words("test ../examples/data/" + arguments + " --calibrate bootstrap"))
            .out()
            .lines()
            .filter(line -> line.startsWith("Next: tslin "))
            .findFirst()
            .orElseThrow()
            .replace("Next: tslin ", "")
            .replace("'", "");
    assertThat(advised).endsWith(change);
    Run next = Run.of(Run.words(advised));
    assertThat(next.status()).as(next.err()).isZero();
  }

  @Test
  void aVerdictThatWaitsForATransformSaysSo() {
    String test = "test ../examples/data/us-gdp.csv --replicates 99 --transform log";
    assertThat(Run.of(Run.words(test)).out())
        .containsSubsequence(
            "Verdict: There is no verdict", "As the series stands", "--transform log,diff");
    assertThat(Run.of(Run.words(test + ",diff")).out())
        .contains("Verdict:")
        .doesNotContain("no verdict");
  }

  @Test
  void aSeriesTooShortForTheLongerLjungBoxGetsItsTableWithout() {
    Run run =
        Run.of(
            Run.words(
                "test ../examples/data/nile.csv --rows 1..24 --model given(df=22) --format json"));
    assertThat(run.json().at("/series/0/results")).hasSize(8);
  }

  @Test
  void rejectedCountsAreNotSentToARegimeModel() {
    double[] x = Study.series(Processes.named("M7"), 400, Noise.normal(), 1, 0);
    for (int level : new int[] {10, 100}) {
      String values =
          Arrays.stream(x)
              .mapToObj(v -> Math.round(level + 2 * v) + "\n")
              .collect(Collectors.joining());
      assertThat(Run.withText(values, "test", "-", "--replicates", 99).out())
          .contains(
              "Linearity is rejected", level < 20 ? "Next: Test a model for counts" : "setar(");
      assertThat(Run.withText(values, "test", "-", "--replicates", 99, "--stat", "bds").out())
          .contains("is rejected")
          .doesNotContain("a model for counts");
    }
  }

  private static String prices() {
    double[] returns = Data.named("dax-returns");
    Arrays.parallelPrefix(returns, Double::sum);
    return Arrays.stream(returns)
        .mapToObj(sum -> 100 * Math.exp(sum / 100) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void pricesGetOneStepEverywhere() {
    JsonNode series =
        Run.withText(prices(), Run.words("test - --replicates 39 --format json"))
            .json()
            .at("/series/0");
    assertThat(series.at("/verdict/step/kind").asText()).isEqualTo("transform");
    String transform = series.at("/verdict/step/options/transform").asText();
    for (String field : List.of("/verdict/advice/0", "/verdict/next", "/warnings/0")) {
      assertThat(series.at(field).asText()).contains("transform " + transform);
    }
    assertThat(series.toString()).doesNotContain("garch");
    assertThat(series.at("/verdict/firm").asBoolean()).isFalse();
  }

  @Test
  void theStepSurvivesADoubleDashAndIsCodeInMarkdown() {
    assertThat(
            Run.of(
                    Run.words(
                        "test --replicates=39 --format markdown --transform log --"
                            + " ../examples/data/us-gdp.csv"))
                .out())
        .contains(
            "Next: `tslin test ../examples/data/us-gdp.csv --replicates 39 --transform log,diff`");
  }

  @Test
  void eachSeriesOfABatchHasItsStep() {
    String batch =
        "test ../examples/data/eu-returns.csv --all-columns --rows 1000..1800 --replicates 39";
    assertThat(Run.of(Run.words(batch)).out())
        .contains("Next for DAX: tslin test ../examples/data/eu-returns.csv");
    assertThat(
            Run.of(Run.words(batch + " --format json"))
                .json()
                .at("/series/1/verdict/next")
                .asText())
        .contains("--column SMI")
        .doesNotContain("--all-columns");
  }
}
