package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SeasonalTest {
  private static final Path DATA = Path.of("src/test/resources/seasonal");
  private static final Path NOTTINGHAM = DATA.resolve("nottingham.csv");
  private static final String LJUNG_BOX = " --stat ljung-box --lags 24 --calibrate asymptotic";

  static Stream<JsonNode> references() throws IOException {
    return new ObjectMapper().readTree(DATA.resolve("arima.json").toFile()).valueStream();
  }

  @ParameterizedTest
  @MethodSource("references")
  void arimaAgreesWithR(JsonNode expected) {
    Object[] arguments =
        Stream.concat(
                Stream.of(
                    DATA.resolve(expected.get("data").asText() + ".csv"),
                    "--model",
                    expected.get("model").asText()),
                expected.get("arguments").valueStream().map(JsonNode::asText))
            .toArray();
    JsonNode series =
        Run.of(Run.words("test --format json" + LJUNG_BOX, arguments)).json().at("/series/0");
    Stream.concat(
            expected
                .get("parameters")
                .propertyStream()
                .map(entry -> "/parameters/" + entry.getKey()),
            Stream.of("/logLikelihood", "/results/0/value", "/results/0/p"))
        .forEach(
            path ->
                assertThat(series.at(path.startsWith("/results") ? path : "/fit" + path).asDouble())
                    .as(path)
                    .isCloseTo(
                        expected.at(path).asDouble(),
                        withinPercentage(100 * expected.get("tolerance").asDouble())));
  }

  /** R's Box.test, which keeps the places, has p = 2.9e-6. */
  @Test
  void fillingFindsTheSeasonThatDroppingHides() {
    String command = "test --format json --model given" + LJUNG_BOX;
    Run dropped = Run.of(Run.words(command, DATA.resolve("na-season.txt")));
    assertThat(dropped.json().at("/series/0/results/0/p").asDouble()).isBetween(0.125, 0.135);
    assertThat(dropped.err()).contains("shifts the lags", "--missing fill");
    Run filled = Run.of(Run.words(command + " --missing fill", DATA.resolve("na-season.txt")));
    assertThat(filled.json().at("/series/0/n").asInt()).isEqualTo(240);
    assertThat(filled.json().at("/series/0/results/0/p").asDouble()).isLessThan(1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "'',from its monthly dates",
    "--period 12,from --period",
    "--date-column none,found in its values",
    "--date-column none --transform diff(12),as in diff(12)"
  })
  void theDefaultSaysThatItBecameSeasonal(String options, String source) {
    JsonNode series =
        Run.of(Run.words("fit --format json " + options, NOTTINGHAM)).json().at("/series/0");
    assertThat(series.at("/fit/model").asText()).startsWith("seasonal");
    assertThat(series.get("period").asInt()).isEqualTo(12);
    assertThat(series.get("modelChoice").asText()).contains("period 12", source, "--model ar");
  }

  @Test
  void theTextShowsTheSpanAndTheChoice() {
    assertThat(Run.of(Run.words("test --to 1929" + LJUNG_BOX, NOTTINGHAM)).out())
        .contains("n = 120, 1920-01-01 to 1929-12-01", "season of period 12");
  }

  @Test
  void aTypedModelAndASeriesWithoutASeasonKeepTheSieve() {
    JsonNode typed =
        Run.of(Run.words("fit --format json --model ar", NOTTINGHAM)).json().at("/series/0");
    assertThat(typed.at("/fit/selected").asText()).startsWith("ar(");
    assertThat(typed.get("modelChoice").isNull()).isTrue();
    assertThat(typed.get("from").asText()).isEqualTo("1920-01-01");
    assertThat(typed.get("to").asText()).isEqualTo("1939-12-01");
    assertThat(Run.of(Run.words("fit --format json", Run.SUNSPOTS)).json())
        .isEqualTo(Run.of(Run.words("fit --format json --model ar", Run.SUNSPOTS)).json());
  }

  @Test
  void eachSeriesOfABatchGetsItsOwnModel() {
    JsonNode series =
        Run.of(
                Run.words(
                    "fit --format json --column y --column petrol",
                    DATA.resolve("log-drivers.csv")))
            .json()
            .get("series");
    assertThat(series.findValuesAsText("model")).containsExactly("seasonal", "ar");
  }

  private static String withGaps() throws IOException {
    return Files.readString(NOTTINGHAM)
        .replaceFirst("1925-03-01,.*", "1925-03-01,NA")
        .replaceFirst("1931-08-01,.*\n", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|240|a seasonal model keeps gaps in place",
        "--model ar(1)+seasonal-means|240|a seasonal model keeps gaps in place",
        "--model ar|238|shifts the lags",
        "--model ar(1)+seasonal-means --missing drop|238|shifts the seasons"
      })
  void onlyASeasonalModelFillsUnasked(String options, int n, String note) throws IOException {
    Run run = Run.withText(withGaps(), Run.words("fit - --format json " + options));
    assertThat(run.json().at("/series/0/n").asInt()).isEqualTo(n);
    assertThat(run.err()).contains(note);
    assertThat(run.json().at("/series/0/warnings").toString()).contains(note);
  }

  @Test
  void theReportDrawsTheFilledSeriesAgainstItsDates(@TempDir Path directory) throws IOException {
    Path report = directory.resolve("report.html");
    Run run = Run.withText(withGaps(), Run.words("test -" + LJUNG_BOX + " --report", report));
    assertThat(run.status()).as(run.err()).isZero();
    String page = Files.readString(report);
    JsonNode chart =
        new ObjectMapper()
                .readTree(page.substring(page.indexOf('>', page.indexOf("id=\"charts\"")) + 1))
                .findParents("x")
                .stream()
                .filter(one -> one.get("x").asText().equals("date"))
                .findFirst()
                .orElseThrow();
    JsonNode points = chart.at("/layers/0/points");
    assertThat(points.at("/0/0").asLong())
        .isEqualTo(Instant.parse("1920-01-01T00:00:00Z").toEpochMilli());
    assertThat(points).hasSize(240).allMatch(point -> point.get(1).asDouble() > 30);
  }
}
