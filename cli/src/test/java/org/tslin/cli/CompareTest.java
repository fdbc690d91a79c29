package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Progress;
import org.tslin.diagnosis.Engine;
import org.tslin.testing.Copies;
import org.tslin.testing.LeastSquares;

class CompareTest {
  private static final String CASES = "src/test/resources/cases/";
  private static final String DATA = "../examples/data/";
  private static final String LYNX = DATA + "log-lynx.csv";

  private static JsonNode series(String command) {
    return Run.of(Run.words(command + " --format json")).json().at("/series/0");
  }

  private static JsonNode typed(JsonNode command) {
    return series(command.asText().replace("tslin ", "").replace("'", ""));
  }

  @Test
  void likelihoodsAreThoseOfRegressionsOnTheSameRows() {
    double[] x = Run.of("read", LYNX, "--format", "json").values();
    JsonNode found = series("compare " + LYNX + " --model ar(1..4) --model ar --replicates 19");
    int rows = x.length - 4;
    assertThat(found.get("commonRows").asInt()).isEqualTo(rows);
    assertThat(found.at("/models/4/selected").asText()).isEqualTo("ar(2)");
    int[] orders = {1, 2, 3, 4, 2};
    for (int i = 0; i < orders.length; i++) {
      int p = orders[i];
      double rss = LeastSquares.rss(x, 4, t -> LeastSquares.lags(x, t, p));
      double deviance = rows * (Math.log(2 * Math.PI * rss / rows) + 1);
      JsonNode model = found.at("/models/" + i);
      assertThat(model.get("logLikelihood").asDouble()).isCloseTo(-deviance / 2, within(1e-8));
      assertThat(model.get("aic").asDouble()).isCloseTo(deviance + 2 * (p + 2), within(1e-8));
      assertThat(model.get("bic").asDouble())
          .isCloseTo(deviance + Math.log(rows) * (p + 2), within(1e-8));
    }
  }

  @Test
  void differencesInAicDoNotDependOnTheUnits() {
    String options =
        ".txt --calibrate asymptotic --model"
            + " ar(1),ar(5),arma(1,1,method=ml),arima(0,1,1),ar(1)+garch(1,0)";
    JsonNode big = series("compare " + CASES + "aic-units-big" + options).get("models");
    JsonNode small = series("compare " + CASES + "aic-units-small" + options).get("models");
    double shift = big.at("/0/aic").asDouble() - small.at("/0/aic").asDouble();
    assertThat(Math.abs(shift)).isGreaterThan(100);
    for (int i = 1; i < 5; i++) {
      assertThat(big.get(i).get("aic").asDouble() - small.get(i).get("aic").asDouble())
          .isCloseTo(shift, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lake-huron.csv --model ar",
        "lake-huron.csv --model arma(1,1) --calibrate bootstrap,asymptotic --seed 7",
        "lake-huron.csv --model ar(2) --calibrate asymptotic",
        "lake-huron.csv --model ar(2) --stat q12,tsay --lags 2,4",
        "lake-huron.csv --model ar(2) --battery standard-1",
        "dem-gbp-returns.csv --rows 1..400 --model garch(1,1)"
      })
  void theVerdictHasThePOfTest(String options) {
    String rest = DATA + options + " --replicates 99";
    JsonNode compared = series("compare " + rest).at("/models/0/verdict");
    JsonNode tested = series("test " + rest).get("verdict");
    assertThat(compared.get("p").isNumber()).isTrue();
    for (String field : List.of("p", "tests", "checks", "findings")) {
      assertThat(compared.get(field)).isEqualTo(tested.get(field));
    }
  }

  @Test
  void aModelThatCannotBeFittedGetsItsErrorAndTheRestRun() {
    String command = "compare " + DATA + "lake-huron.csv --replicates 99 --model ar(60)";
    JsonNode found = series(command + " --model ar(2) --model ar(1)+pulse(at=2)");
    assertThat(found.at("/models/0/error").asText()).contains("too few values");
    assertThat(found.at("/models/0/verdict").isNull()).isTrue();
    assertThat(found.at("/models/1/aic").isNumber()).isTrue();
    assertThat(found.get("commonRows").asInt()).isEqualTo(96);
    Run.of(Run.words(command + " --model ar(70)")).assertRefused("no model could be fitted");
  }

  @Test
  void aRefitThatFailsLeavesTheVerdictAndGivesItsReason() {
    JsonNode model =
        series(
                "compare "
                    + CASES
                    + "aic-units-big.txt --calibrate asymptotic --model ar(1)+pulse(at=3),ar(6)")
            .at("/models/0");
    assertThat(model.get("aic").isNull()).isTrue();
    assertThat(model.get("reason").asText()).contains("common rows");
    assertThat(model.at("/verdict/p").isNumber()).isTrue();
  }

  @Test
  void theSearchMendsAnOutlierAndItsCommandGivesTheSameP() {
    JsonNode found = series("compare " + CASES + "one-outlier.txt --replicates 199");
    assertThat(found.get("chosen").asText()).isEqualTo("ar+pulse(at=150)");
    assertThat(found.get("reason").asText()).contains("row 150", "least BIC", "optimistic");
    assertThat(typed(found.get("command")).at("/verdict/p"))
        .isEqualTo(found.at("/models/1/verdict/p"));
  }

  @Test
  void aVarianceBreakJoinsTheModel() {
    assertThat(
            series("compare " + DATA + "us-gdp.csv --transform log-return --replicates 199")
                .get("chosen")
                .asText())
        .contains("variance-shift(at=198");
  }

  @Test
  void aChangeOfSpacingEndsTheSearch() {
    JsonNode found = series("compare " + CASES + "irregular.csv --replicates 199");
    assertThat(found.get("models")).hasSize(1);
    assertThat(found.get("chosen").isNull()).isTrue();
    assertThat(found.get("reason").asText()).contains("row 152", "alone");
    assertThat(typed(found.get("next")).get("n").asInt()).isLessThan(found.get("n").asInt());
  }

  @Test
  void aRemedyIsShownAsInTest() {
    String rest = DATA + "us-gdp.csv --calibrate asymptotic --no-checks";
    JsonNode found = series("compare " + rest);
    assertThat(found.at("/warnings/0")).isEqualTo(series("test " + rest).at("/warnings/0"));
    assertThat(found.get("next").asText()).startsWith("tslin compare").contains("--transform");
  }

  @Test
  void aSeasonalModelKeepsTheGapsForAll(@TempDir Path folder) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(DATA + "air-passengers.csv")));
    lines.set(50, lines.get(50).replaceFirst("[^,]*$", "NA"));
    Path file = Files.write(folder.resolve("gap.csv"), lines);
    JsonNode found =
        series(
            "compare "
                + file
                + " --transform log --calibrate asymptotic --model"
                + " ar(2),arima(0,1,1)+seasonal(0,1,1)");
    assertThat(found.get("n").asInt()).isEqualTo(144);
    assertThat(found.get("commonRows").asInt()).isEqualTo(131);
    assertThat(found.get("models")).allMatch(model -> model.get("bic").isNumber());
  }

  @ParameterizedTest
  @CsvSource({
    "text, Chosen:",
    "markdown, | model",
    "latex, \\toprule",
    "csv, 'series,n,commonRows,model'"
  })
  void everyFormatHasEachModel(String format, String mark) {
    Run run =
        Run.of(
            Run.words(
                "compare " + LYNX + " --model ar(1..2) --calibrate asymptotic --format", format));
    assertThat(run.out()).contains(mark, "ar(1)", "ar(2)");
  }

  @Test
  void aBatchTravelsAndGivesEachSeriesWhatItGetsAlone(@TempDir Path folder) {
    Path file = folder.resolve("two.csv");
    Run.of(Run.words("simulate --process M1 --length 120 --count 2 --output", file));
    String command = "compare " + file + " --all-columns --replicates 39 --format json";
    Engine remote =
        new Engine() {
          @Override
          public <T extends Serializable> void run(
              List<? extends Task<T>> tasks,
              int threads,
              Progress progress,
              BiConsumer<Integer, T> finished) {
            for (int i = 0; i < tasks.size(); i++) {
              finished.accept(i, Copies.of(Copies.of(tasks.get(i)).run(progress)));
            }
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(command.split(" "), remote, InputStream.nullInputStream(), out, out);
    Run local = Run.of(Run.words(command));
    assertThat(out.toString(StandardCharsets.UTF_8)).endsWith(local.out());
    JsonNode second = local.json().at("/series/1");
    JsonNode alone = typed(second.get("command"));
    assertThat(alone.get("name")).isEqualTo(second.get("name"));
    assertThat(alone.at("/verdict/p")).isEqualTo(second.at("/models/0/verdict/p"));
  }
}
