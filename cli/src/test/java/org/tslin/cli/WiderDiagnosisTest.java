package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.testing.Data;

class WiderDiagnosisTest {
  private static JsonNode answer(String csv, String options) {
    return Run.withText(csv, Run.words("diagnose - --replicates auto(99) --format json " + options))
        .json()
        .at("/series/0/diagnosis");
  }

  private static String table(String header, int rows, IntFunction<String> row) {
    return IntStream.range(0, rows)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  /** The score finds each in all but a few series, so most of five must have it. */
  @ParameterizedTest
  @CsvSource({"L7,leads(0", "L9,ar(1)+leads(1)", "L14,ar-shift", "L15,ar-season"})
  void aWiderModelIsNamedForItsProcess(String process, String model) {
    String panel = Run.of("simulate", "--process", process, "--length", 600, "--count", 5).out();
    assertThat(
            Run.withText(
                    panel,
                    Run.words(
                        "diagnose - --all-columns --replicates 19 --families lags --format json"
                            + (process.equals("L15") ? " --period 4" : "")))
                .json()
                .get("series"))
        .filteredOn(one -> one.at("/diagnosis/linearModel").asText().contains(model))
        .hasSizeGreaterThan(2);
  }

  @Test
  void theNileMinimaHaveLongMemory() {
    assertThat(
            Run.of(
                    Run.words(
                        "diagnose ../examples/data/nile-minima.csv --replicates 39 --families"
                            + " lags"))
                .out())
        .contains("arfima(0,0)")
        .containsPattern("long\\s+memory");
  }

  @Test
  void aDelayedResponseIsLinearAndACurvedOneIsNot() {
    double[] x = Data.normal(300, 1);
    double[] e = Data.normal(300, 2);
    JsonNode delayed =
        answer(
            table("y,x", 300, t -> (e[t] + 2 * x[Math.max(0, t - 2)]) + "," + x[t]),
            "--column y --regressor x");
    assertThat(delayed.get("linearModel").asText()).contains("lags(x,1..2)");
    assertThat(delayed.get("steps").toString()).contains("the regressor x");
    String curved = table("y,x", 300, t -> (e[t] + x[t] * x[t]) + "," + x[t]);
    assertThat(answer(curved, "--column y --regressor x").get("firm").asBoolean()).isTrue();
    assertThat(answer(curved, "--column y --regressor x").get("departures").toString())
        .containsPattern("the (square|size) of x");
  }

  @Test
  void withoutRegressorsTheFourthBatteryIsTheThird() {
    assertThat(
            Stream.of("standard-3", "standard-4")
                .map(
                    battery ->
                        Run.of(
                                "test",
                                "../examples/data/lake-huron.csv",
                                "--battery",
                                battery,
                                "--replicates",
                                99,
                                "--format",
                                "json")
                            .json()
                            .at("/series/0/verdict/p")
                            .asDouble())
                .distinct())
        .singleElement()
        .matches(p -> p > 0.01);
  }

  @Test
  void aDailyWaveInRowsOfFiveMinutesGetsItsPeriod() {
    double[] e = Data.normal(1440, 6);
    String csv =
        table(
            "time,x",
            e.length,
            t ->
                LocalDateTime.of(2021, 3, 1, 0, 0).plusMinutes(5L * t)
                    + ","
                    + (e[t] + 3 * Math.sin(2 * Math.PI * t / 288)));
    assertThat(answer(csv, "").get("linearModel").asText()).contains("fourier(1,period=288)");
  }

  @Test
  void intermittentDemandIsNoListOfEvents() {
    Random random = new Random(3);
    assertThat(
            answer(
                    table(
                        "x",
                        200,
                        t -> String.valueOf(random.nextDouble() < 0.8 ? 0 : 1 + random.nextInt(8))),
                    "")
                .get("linearModel")
                .asText())
        .isEqualTo("ar(0)");
  }

  @Test
  void aForecastUnderLeadsSaysThatItIsLinear() {
    String csv = Run.of(Run.words("simulate --process L8 --length 200")).out();
    assertThat(
            Run.withText(csv, Run.words("fit - --model leads(1)+trend --horizon 2 --format json"))
                .json()
                .at("/series/0/warningCodes")
                .toString())
        .contains("linear-forecast");
  }

  /** Within the lag the forecast needs no future value, and beyond it the ones that are given. */
  @Test
  void aForecastTakesLagsFromThePastAndThenFromTheFuture() {
    double[] x = Data.normal(100, 4);
    double[] e = Data.normal(100, 5);
    JsonNode rows =
        Run.withText(
                table("y,x", 100, t -> (1e-3 * e[t] + 2 * x[Math.max(0, t - 1)]) + "," + x[t]),
                Run.words(
                    "fit - --column y --regressor x --model lags(x,1..1) --horizon 2 --future x=5,7"
                        + " --format json"))
            .json()
            .at("/series/0/forecast");
    assertThat(rows.at("/0/mean").asDouble()).isCloseTo(2 * x[99], within(0.01));
    assertThat(rows.at("/1/mean").asDouble()).isCloseTo(10, within(0.01));
  }
}
