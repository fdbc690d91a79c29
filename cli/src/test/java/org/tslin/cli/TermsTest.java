package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Terms and calendars, against R and on series whose truth is known. */
class TermsTest {
  private static final Path TERMS = Path.of("src/test/resources/terms");
  private static final String RAW = " src/test/resources/raw/";
  private static final String AIRLINE = "arima(0,1,1)+seasonal(0,1,1)";

  private static JsonNode series(String command) {
    return Run.of(Run.words(command + " --format json")).json().at("/series/0");
  }

  static List<JsonNode> references() throws IOException {
    return new ObjectMapper().readTree(TERMS.resolve("terms.json").toFile()).valueStream().toList();
  }

  @ParameterizedTest
  @MethodSource("references")
  void fitsAreThoseOfR(JsonNode expected) {
    JsonNode fit =
        series(
                "fit "
                    + TERMS.resolve(expected.get("data").asText() + ".csv")
                    + " --model "
                    + expected.get("model").asText()
                    + expected
                        .get("arguments")
                        .valueStream()
                        .map(word -> " " + word.asText())
                        .collect(Collectors.joining()))
            .get("fit");
    assertThat(fit.get("logLikelihood").asDouble())
        .isCloseTo(expected.get("logLikelihood").asDouble(), within(1e-3));
    expected
        .get("parameters")
        .properties()
        .forEach(
            entry ->
                assertThat(fit.at("/parameters/" + entry.getKey()).asDouble())
                    .isCloseTo(
                        entry.getValue().asDouble(),
                        withinPercentage(100 * expected.get("tolerance").asDouble())));
  }

  /** R: arima(y, ..., xreg = x)$loglik; for the VAR, lm with monthly dummies. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sarima-gaps.csv --model " + AIRLINE + "|-201.48",
        "short-season.csv --model " + AIRLINE + "|-24.426",
        "regressor-gap.csv --regressor x --model arima(1,0,0)|-205.24",
        "regressor-lead-na.csv --regressor xlag --model arima(1,0,0)|-220.87",
        "var-season.csv --all-columns --model var(1)+seasonal-means|-643.991"
      })
  void gapsShortSeasonsAndVectorsHaveRsLikelihood(String arguments, double logLikelihood) {
    assertThat(series("fit" + RAW + arguments).at("/fit/logLikelihood").asDouble())
        .isCloseTo(logLikelihood, within(0.006));
  }

  @Test
  void aVarHasTheStandardErrorsOfLm() {
    // R has 0.05401607, with the divisor 239 - 14.
    assertThat(
            series("fit" + RAW + "var-season.csv --all-columns --model var(1)+seasonal-means")
                .at("/fit/iidStandardErrors/a.a.ar1")
                .asDouble())
        .isCloseTo(0.05401607 * Math.sqrt(225 / 239.0), withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sun-thu.csv|5|auto",
        "six-day.csv --period 6|6|auto",
        "office-hours.csv|10|auto",
        "hourly-weekly.csv|24|ar(1)+seasonal-means(by=hour-of-week)",
        "weekly-long.csv|52|ar(1)+seasonal-means(by=week)",
        "weekly-long.csv|52|ar(1)+seasonal-means",
        "trading-day.csv --column y|12|" + AIRLINE + "+trading-days",
        "dst-naive-autumn.csv|24|ar(1)+seasonal-means",
        "dst-offset.csv|24|ar(1)+seasonal-means",
        "temporary-change.csv|12|" + AIRLINE + "+decay(at=121)",
        "monday-var.csv|5|variance-season(by=weekday)",
        "setar-season.csv|12|setar(1)+seasonal-means"
      })
  void aSeriesPassesUnderItsTrueModel(String file, int period, String model) {
    JsonNode series =
        series("test" + RAW + file + " --replicates 39 --calibrate bootstrap --model " + model);
    assertThat(series.get("period").asInt()).isEqualTo(period);
    assertThat(series.at("/verdict/rejected").asBoolean(true)).isFalse();
  }

  @Test
  void aClockChangeIsNoGapAndLosesNoRow() {
    for (String file : List.of("dst-naive-autumn.csv", "dst-offset.csv")) {
      String read = "read" + RAW + file + " --missing fill --dates";
      String out = Run.of(Run.words(read)).out();
      assertThat(out.lines()).hasSize(577).noneMatch(line -> line.endsWith(","));
      assertThat(Run.withText(out, Run.words("read - --missing fill --dates")).out())
          .isEqualTo(out);
    }
    assertThat(series("read" + RAW + "dst-offset.csv").at("/dates/575").asText())
        .isEqualTo("2023-04-07T00:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sunspots.csv --model ar+trading-days|needs dates",
        "nile.csv --model ar+easter|monthly",
        "air-passengers.csv --model ar(1)+seasonal-means+seasonal-means(by=month)|collinear",
        "air-passengers.csv --model variance-season+variance-season(harmonics=1)|collinear",
        "nile.csv --model variance-shift(at=1)|constant",
        "nile.csv --model ar(2)+fix(ar7=0)|unknown parameter of fix 'ar7'",
        "nile.csv --model ar(1)+fix(ar1=2)|no stationary model",
        "sunspots.csv --transform box-cox(0.5)|shift=1",
        "sunspots.csv --transform box-cox(x)|box-cox(L)",
        "sunspots.csv --model setar(2)+seasonal(1,0,0,period=11)|no seasonal lags",
        "sunspots.csv --model garch(dist=ar)|unknown dist"
      })
  void badInputNamesItsCause(String arguments, String words) {
    Run.of(Run.words("fit ../examples/data/" + arguments)).assertRefused(words);
  }

  @Test
  void forecastsAreThoseOfR() throws IOException {
    JsonNode expected =
        references().stream()
            .filter(one -> one.has("forecast"))
            .findFirst()
            .orElseThrow()
            .get("forecast");
    JsonNode rows =
        series(
                "fit "
                    + TERMS.resolve("log-passengers.csv")
                    + " --model "
                    + AIRLINE
                    + " --horizon 14")
            .get("forecast");
    assertThat(rows).hasSize(14);
    for (int step = 0; step < 14; step++) {
      double mean = rows.get(step).get("mean").asDouble();
      assertThat(mean).isCloseTo(expected.get("pred").get(step).asDouble(), within(1e-5));
      assertThat((rows.get(step).get("upper").asDouble() - mean) / 1.959964)
          .isCloseTo(expected.get("se").get(step).asDouble(), within(1e-5));
    }
    assertThat(rows.get(0).get("date").asText()).startsWith("1961-01");
  }

  /** The rows after the last value give the regressor, as the option does. */
  @Test
  void aForecastTakesItsRegressorFromTheFileOrTheOption() {
    String fit = "fit" + RAW + "regressor-gap.csv --regressor x --model arima(1,0,0) --horizon 2";
    Run.of(Run.words(fit)).assertRefused("needs the regressor 'x'", "--future");
    String table =
        "y,x\n"
            + IntStream.range(0, 40)
                .mapToObj(t -> (Math.sin(t * t) + t % 3) + "," + t % 3 + "\n")
                .collect(Collectors.joining());
    String own = "fit - --column y --regressor x --model arima(1,0,0) --horizon 2 --format csv";
    assertThat(Run.withText(table + ",5\n,7\n", Run.words(own)).out())
        .contains("y,2,")
        .isEqualTo(Run.withText(table, Run.words(own + " --future x=5,7")).out());
  }

  /** Differences that a transform takes are summed up again, as those of the model are. */
  @Test
  void aTransformIsUndoneAsTheModelsDifferencesAre() {
    String fit = "fit ../examples/data/air-passengers.csv --horizon 15 --transform log";
    JsonNode inModel = series(fit + " --model " + AIRLINE).at("/forecast/14");
    JsonNode before =
        series(fit + ",diff,diff(12) --model arima(0,0,1)+seasonal(0,0,1)+fix(mean=0)")
            .at("/forecast/14");
    for (String field : List.of("mean", "lower", "upper")) {
      assertThat(before.get(field).asDouble())
          .isCloseTo(inModel.get(field).asDouble(), withinPercentage(1e-3));
    }
    double spread =
        Math.log(inModel.get("upper").asDouble() / inModel.get("median").asDouble()) / 1.959964;
    assertThat(inModel.get("mean").asDouble())
        .isCloseTo(inModel.get("median").asDouble() * Math.exp(spread * spread / 2), within(1e-4));
  }
}
