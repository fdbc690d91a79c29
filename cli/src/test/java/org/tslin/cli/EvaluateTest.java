package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tslin.cli.Run.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

/** The commands forecast and evaluate. */
class EvaluateTest {
  private static final String LYNX = "../examples/data/log-lynx.csv";

  private static JsonNode one(String command) {
    return Run.of(words(command + " --format json")).json().at("/series/0");
  }

  private static List<Double> numbers(JsonNode array) {
    return array.valueStream().map(JsonNode::asDouble).toList();
  }

  /** The values are those of R's arima, refitted at each origin, and of forecast::dm.test. */
  @ParameterizedTest
  @CsvSource({
    "1,54,0.36399625,0.2425439,0.19876162,3.19019999,0.00238921",
    "3,52,0.72024857,0.53335324,0.44889944,3.26500416,0.00195899"
  })
  void equalsALoopInR(
      int step, int origins, double first, double second, double mae, double statistic, double p) {
    JsonNode rows =
        one("evaluate "
                + LYNX
                + " --model arima(1,0,0) --model arima(2,0,0) --initial 60 --replicates 0 --horizon"
                + " "
                + step)
            .get("evaluation");
    JsonNode rival = rows.get(2 * step - 1);
    assertThat(rival.get("origins").asInt()).isEqualTo(origins);
    assertThat(rows.get(step - 1).get("rmse").asDouble()).isCloseTo(first, within(1e-4));
    assertThat(rival.get("rmse").asDouble()).isCloseTo(second, within(1e-4));
    assertThat(rival.get("mae").asDouble()).isCloseTo(mae, within(1e-4));
    assertThat(rival.at("/dieboldMariano/value").asDouble()).isCloseTo(statistic, within(0.005));
    assertThat(rival.at("/dieboldMariano/p").asDouble()).isCloseTo(p, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--model auto --model setar --transform log",
        "--model arma --model markov --window 60 --refit 7"
      })
  void laterRowsDoNotMoveAForecast(String options) {
    double[] x = Data.named("log-lynx");
    List<JsonNode> both =
        Stream.of(1.0, 5.0)
            .map(
                factor ->
                    Run.withText(
                            "x\n"
                                + IntStream.range(0, x.length)
                                    .mapToObj(
                                        t -> String.valueOf(x[t] * (t < 95 ? 1 : factor + t % 2)))
                                    .collect(Collectors.joining("\n")),
                            words(
                                "evaluate - --initial 80 --replicates 0 --format json " + options))
                        .json()
                        .at("/series/0/evaluation"))
            .toList();
    assertThat(both.get(0).size()).isGreaterThan(1).isEqualTo(both.get(1).size());
    for (int model = 0; model < both.get(0).size(); model++) {
      List<Double> before = numbers(both.get(0).get(model).get("errors"));
      List<Double> after = numbers(both.get(1).get(model).get("errors"));
      assertThat(after.subList(0, 15)).isEqualTo(before.subList(0, 15));
      // Row 96 has changed, and its forecast has not.
      assertThat(after.get(15) - before.get(15)).isCloseTo(4 * x[95], within(1e-9));
    }
  }

  @Test
  void aThresholdModelWinsOnItsOwnProcess() {
    String series = Run.of(words("simulate --process M6 --length 300")).out();
    assertThat(
            Run.withText(
                    series,
                    words("evaluate - --model ar --model setar(1) --replicates 19 --refit 10"))
                .out())
        .startsWith("The model setar(1) forecasts better than ar");
  }

  /** A beaver's temperature, which rises once (Reynolds 1994, Case Studies in Biometry). */
  @Test
  void theFirstLineSaysWhenTheNaiveForecastBeatsTheWinner() {
    assertThat(one("evaluate src/test/resources/cases/beaver.csv --replicates 39").toString())
        .contains("forecasts better than the linear model")
        .contains("But the naive forecast does better than both (RMSE -25%).")
        .contains("weak-benchmark");
  }

  @Test
  void theTotalAndTheLevelsOfWhiteNoiseAreThoseOfItsLaw() {
    JsonNode found =
        one("fit " + LYNX + " --model mean --horizon 4 --total --level 50 --quantile 0.9");
    double mean = found.at("/fit/parameters/mean").asDouble();
    double sd = Math.sqrt(found.at("/fit/parameters/sigma2").asDouble());
    assertThat(found.at("/forecast/0/intervals/0/upper").asDouble())
        .isCloseTo(mean + 0.67449 * sd, within(1e-4));
    assertThat(found.at("/forecast/0/quantiles/0/value").asDouble())
        .isCloseTo(mean + 1.28155 * sd, within(1e-4));
    // The 97.5% point of 20,000 paths has a standard error of 0.019 standard deviations.
    assertThat(found.at("/total/upper").asDouble())
        .isCloseTo(4 * mean + 1.96 * 2 * sd, within(MonteCarlo.ERRORS * 0.019 * 2 * sd));
  }

  @Test
  void theIntervalsAllowForTheEstimatesAndForPastShifts() {
    for (String model : List.of("trend --rows 1..12", "ar(1)+shift(at=1899)")) {
      String options = " ../examples/data/nile.csv --horizon 12 --model " + model;
      assertThat(one("forecast" + options).at("/forecast/11/standardError").asDouble())
          .isGreaterThan(1.1 * one("fit" + options).at("/forecast/11/standardError").asDouble());
    }
  }

  @Test
  void aDiagnosedModelGetsTheIntervalsOfTheCommand() {
    String file = " ../examples/data/lake-huron.csv";
    assertThat(
            one("fit"
                    + file
                    + " --horizon 2 --level 80,95 --bootstrap-intervals --rival-models --model "
                    + one("diagnose" + file).at("/diagnosis/model").asText())
                .get("forecast"))
        .isEqualTo(one("forecast" + file + " --horizon 2").get("forecast"));
  }

  @Test
  void aRootNearOneGivesNoWildInterval() {
    String options =
        " ../examples/data/us-gdp.csv --transform log --model arima(1,0,0) --horizon 1";
    assertThat(one("forecast" + options).at("/forecast/0/standardError").asDouble())
        .isLessThan(2 * one("fit" + options).at("/forecast/0/standardError").asDouble());
  }

  @Test
  void theNaiveForecastRepeatsTheSeason() {
    double[] x = Data.named("air-passengers");
    assertThat(
            one("evaluate ../examples/data/air-passengers.csv --model ar(1) --initial 120"
                    + " --replicates 0")
                .at("/evaluation/1/errors/0")
                .asDouble())
        .isCloseTo(x[120] - x[108], within(1e-9));
  }

  @Test
  void refusesWhatCannotBeCompared() {
    Run.of(words("evaluate " + LYNX + " --initial 113")).assertRefused("origin");
    Run.of(words("evaluate " + LYNX + " --model ar(1)+shift(at=100)"))
        .assertRefused("before the first origin");
    Run.of(words("forecast " + LYNX + " --horizon 2 --level 120")).assertRefused("level");
  }
}
