package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.testing.LeastSquares;

/** The residuals of {@code fit}, and its note on AIC. */
class FitOutputTest {
  private static final String RETURNS = "../examples/data/dem-gbp-returns.csv";
  private static final String NILE = "../examples/data/nile.csv";

  @TempDir Path folder;

  @Test
  void residualsAreThoseOfTheRegression() throws IOException {
    Path file = folder.resolve("e.csv");
    Run.of("fit", NILE, "--model", "ar(2)", "--residuals", file);
    JsonNode read = Run.of("read", NILE, "--format", "json").json().at("/series/0");
    double[] x = Run.of("read", NILE, "--format", "json").values();
    double[] e = LeastSquares.of(x, 2, t -> LeastSquares.lags(x, t, 2)).estimateResiduals();
    double sd = Math.sqrt(LeastSquares.rss(x, 2, t -> LeastSquares.lags(x, t, 2)) / e.length);
    List<String> lines = Files.readAllLines(file);
    assertThat(lines)
        .hasSize(e.length + 1)
        .startsWith("date,fitted,residual,volatility,standardised");
    for (int t = 0; t < e.length; t++) {
      String[] cells = lines.get(t + 1).split(",", -1);
      assertThat(cells[0]).isEqualTo(read.get("dates").get(t + 2).asText());
      double[] expected = {x[t + 2] - e[t], e[t], sd, e[t] / sd};
      for (int k = 0; k < 4; k++) {
        assertThat(Double.parseDouble(cells[k + 1])).isCloseTo(expected[k], within(1e-8));
      }
    }
  }

  @Test
  void volatilityFollowsTheGarchRecursion() throws IOException {
    Path file = folder.resolve("e.json");
    JsonNode theta =
        Run.of("fit", RETURNS, "--model", "garch(1,1)", "--residuals", file, "--format", "json")
            .json()
            .at("/series/0/fit/parameters");
    JsonNode rows = new ObjectMapper().readTree(file.toFile()).at("/series/0/rows");
    assertThat(rows).hasSize(1974);
    for (int t = 1; t < rows.size(); t++) {
      double h =
          theta.get("omega").asDouble()
              + theta.get("alpha1").asDouble()
                  * Math.pow(rows.get(t - 1).get("residual").asDouble(), 2)
              + theta.get("beta1").asDouble()
                  * Math.pow(rows.get(t - 1).get("volatility").asDouble(), 2);
      assertThat(rows.get(t).get("volatility").asDouble()).isCloseTo(Math.sqrt(h), within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "e.CSV;--format json;date,fitted",
        "e.md;--quiet;| date",
        "e.tex;--quiet;\\toprule",
        "e.txt;--quiet;----  ",
        "e.out;--format=json;\"rows\"",
        "e.out;--format text;----  ",
        "e.out;--quiet;date,fitted"
      })
  void theFormatFollowsTheEndingThenTheOption(String name, String option, String mark) {
    Run.of(Run.words("fit " + NILE + " " + option + " --residuals", folder.resolve(name)));
    assertThat(folder.resolve(name)).content().contains(mark);
  }

  @Test
  void aBatchNamesItsSeriesAndAGapHasNoResidual() throws IOException {
    StringBuilder table = new StringBuilder("a,b\n");
    for (int t = 1; t <= 40; t++) {
      table.append(Math.sin(t * t) + "," + (t == 20 ? "NA" : Math.cos(t * t)) + "\n");
    }
    Path file = folder.resolve("e.csv");
    Run.withText(
        table.toString(),
        Run.words("fit - --all-columns --model ar(1) --missing fill --residuals", file));
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(80).startsWith("row,series,fitted,residual,volatility,standardised");
    assertThat(lines.get(1)).startsWith("2,a,");
    assertThat(lines)
        .filteredOn(line -> line.contains(",,"))
        .singleElement()
        .asString()
        .startsWith("20,b,");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path copy = Files.copy(Path.of(NILE), folder.resolve("x.csv"));
    Run.of("fit", copy, "--residuals", copy).assertRefused("never overwritten");
  }

  @ParameterizedTest
  @CsvSource({"ar(2), number of residuals", "mean --transform diff, another transform", "mean,"})
  void theJsonSaysWhenAicCannotBeCompared(String options, @Nullable String words) {
    String command = "fit " + NILE + " --model " + options;
    JsonNode note =
        Run.of(Run.words(command + " --format json")).json().at("/series/0/fit/aicNote");
    assertThat(Run.of(Run.words(command)).out())
        .contains("AIC")
        .doesNotContain("cannot be compared");
    if (words == null) {
      assertThat(note.isNull()).isTrue();
    } else {
      assertThat(note.asText()).contains(words, "tslin compare");
    }
  }
}
