package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers behind the report's charts. */
class ReportChartsTest {
  @TempDir Path directory;

  private String page(String command) throws IOException {
    Path report = directory.resolve("report.html");
    Run run = Run.of(Run.words(command + " --report", report));
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(report);
  }

  private static List<JsonNode> charts(String page) throws IOException {
    return list(
        new ObjectMapper()
            .readTree(page.substring(page.indexOf('>', page.indexOf("id=\"charts\"")) + 1)));
  }

  private static List<JsonNode> list(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).toList();
  }

  private static JsonNode labelled(List<JsonNode> charts, String x) {
    return charts.stream()
        .filter(chart -> chart.get("x").asText().equals(x))
        .findFirst()
        .orElseThrow();
  }

  /** Tong (1990) has the lynx' threshold at lag 2, with a steeper fall above it. */
  @Test
  void theLynxBendsOutOfTheBandAtLagTwo() throws IOException {
    String page = page("test ../examples/data/log-lynx.csv --replicates 199");
    assertThat(page).contains("<title>log-lynx.csv: ", "<td>changing-slope</td>");
    List<JsonNode> charts = charts(page);
    JsonNode first = charts.get(0);
    assertThat(first.get("x").asText()).isEqualTo("value at t \u2212 2");
    assertThat(first.at("/layers/2/points/22/1").asDouble())
        .isGreaterThan(first.at("/layers/1/points/22/2").asDouble());
    assertThat(first.at("/layers/2/points/36/1").asDouble())
        .isLessThan(first.at("/layers/1/points/36/1").asDouble());
    // R: qnorm(0.5 / 112).
    assertThat(
            labelled(charts, "quantile of the distribution").at("/layers/0/points/0/0").asDouble())
        .isCloseTo(-2.6148, within(1e-3));
  }

  /** R: exp(predict(arima(log(AirPassengers), c(0, 1, 1), c(0, 1, 1)))$pred) is 450.4. */
  @Test
  void aForecastIsDrawnOnTheSeriesOwnScale() throws IOException {
    String page =
        page(
            "fit ../examples/data/air-passengers.csv --transform log --horizon 12 --model"
                + " arima(0,1,1)+seasonal(0,1,1)");
    double january = Instant.parse("1961-01-01T00:00:00Z").toEpochMilli();
    assertThat(
            list(charts(page).get(0).get("layers")).stream()
                .flatMap(layer -> layer.path("points").valueStream())
                .filter(
                    point ->
                        point.size() == 2
                            && Math.abs(point.get(0).asDouble() - january) < 86_400_000))
        .singleElement()
        .satisfies(point -> assertThat(point.get(1).asDouble()).isCloseTo(450.4, within(0.5)));
  }

  @Test
  void theGreatModerationIsMarkedAtItsDate() throws IOException {
    JsonNode series =
        labelled(
            charts(page("test ../examples/data/us-gdp.csv --transform log,diff --replicates 99")),
            "date");
    assertThat(list(series.get("layers")))
        .filteredOn(layer -> layer.get("name").asText().equals("variance break"))
        .extracting(layer -> layer.get("at").asLong())
        .containsExactly(Instant.parse("1983-10-01T00:00:00Z").toEpochMilli());
  }

  @Test
  void aSweptParameterIsANumericAxisAboveTheTable() throws IOException {
    String page =
        page(
            "study --process B1(0.4),B1(0.1),B1(0.2),M1 --length 60 --runs 100 --stat tsay"
                + " --calibrate asymptotic");
    assertThat(page.indexOf("<figure")).isLessThan(page.indexOf("<table"));
    JsonNode power = labelled(charts(page), "parameter");
    assertThat(list(power.at("/layers/1/points")))
        .extracting(point -> point.get(0).asDouble())
        .containsExactly(0.1, 0.2, 0.4);
    // 0.05 + 1.96 sqrt(0.05 * 0.95 / 100).
    assertThat(power.at("/strip/1").asDouble()).isCloseTo(0.0927, within(1e-4));
  }
}
