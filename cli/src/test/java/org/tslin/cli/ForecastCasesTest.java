package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.testing.Data;

/** Forecasts that were once wrong. The values are those of R's arima and predict, or of pandas. */
class ForecastCasesTest {
  private static final String SALES =
      " --column sales --regressor price --regressor promo --model arima(1,0,0)";

  private static Run run(String command) {
    return Run.of(Run.words("fit src/test/resources/cases/" + command + " --format json"));
  }

  private static JsonNode fit(String command) {
    return run(command).json().at("/series/0");
  }

  private static double[] column(JsonNode series, String name) {
    return series
        .get("forecast")
        .valueStream()
        .mapToDouble(row -> row.get(name).asDouble(Double.NaN))
        .toArray();
  }

  private static List<String> dates(JsonNode series) {
    return series.get("forecast").findValuesAsText("date");
  }

  private static JsonNode huron(Set<Integer> missing, String options) {
    double[] x = Data.named("lake-huron");
    String text =
        IntStream.range(0, x.length)
            .mapToObj(t -> t + 1 + "," + (missing.contains(t + 1) ? "NA" : x[t]))
            .collect(Collectors.joining("\n", "t,x\n", "\n"));
    return Run.withText(
            text, Run.words("fit - --model arima(2,0,0) --horizon 2 --format json " + options))
        .json()
        .at("/series/0");
  }

  @Test
  void futureValuesKeepTheirRepeats() {
    assertThat(
            column(
                fit(
                    "future-repeats.csv"
                        + SALES
                        + " --horizon 2 --future price=9,9,14,14 --future promo=0,0,1,1"),
                "mean"))
        .containsExactly(new double[] {5.45836, 5.89267}, within(1e-4));
    assertThat(
            column(
                fit(
                    "future-repeats.csv"
                        + SALES
                        + " --horizon 3 --future price=10,11,12 --future promo=0,0,1"),
                "mean"))
        .containsExactly(new double[] {3.97979, 2.93552, 9.74838}, within(1e-4));
    run("future-repeats.csv" + SALES + " --horizon 1 --future price=1 --future price=2")
        .assertRefused("twice");
  }

  @Test
  void rowsAheadMustBeTheNextDates() {
    run("future-rows-skip.csv" + SALES + " --horizon 4").assertRefused("2020-01-01 and 2020-02-01");
  }

  @Test
  void aMomentThatDoesNotExistIsLeftOut() {
    JsonNode series =
        fit("egarch-t-prices.csv --transform log-return --model egarch(1,1,dist=t) --horizon 10");
    assertThat(column(series, "mean")).containsOnly(Double.NaN);
    assertThat(column(series, "volatility")[0]).isPositive();
    assertThat(column(series, "volatility")[1]).isNaN();
    // From 200,000 paths of another program.
    assertThat(column(series, "medianVolatility")[9]).isCloseTo(0.04174, withinPercentage(1));
    assertThat(column(series, "median")[9]).isCloseTo(554.77, withinPercentage(0.5));
    assertThat(series.get("warnings").toString()).contains("infinite", "use the median");
    assertThat(
            column(
                fit("egarch-t-prices.csv --transform log-return --model ar(1) --horizon 2"),
                "mean")[1])
        .isPositive();
  }

  @Test
  void aGapNearTheEndIsUnknown() {
    JsonNode series = huron(Set.of(97), "--missing fill");
    assertThat(column(series, "mean")[0]).isCloseTo(579.8648, within(1e-4));
    assertThat(column(series, "standardError")[0])
        .isGreaterThan(1.01 * column(series, "volatility")[0]);
  }

  @Test
  void missingValuesAtTheEndKeepTheOrigin() {
    JsonNode series = huron(Set.of(97, 98), "");
    assertThat(column(series, "lead")).containsExactly(3, 4);
    assertThat(series.get("warningCodes").toString()).contains("missing-end");
    assertThat(column(huron(Set.of(97, 98), "--rows 1..96"), "lead")).containsExactly(1, 2);
  }

  @Test
  void datesFollowTheRuleOfThemAll() {
    assertThat(dates(fit("business-month-end.csv --model ar(1) --horizon 4")))
        .containsExactly("2022-05-31", "2022-06-30", "2022-07-29", "2022-08-31");
    assertThat(dates(fit("twenty-eighth.csv --horizon 2")))
        .containsExactly("2023-03-28", "2023-04-28");
  }

  @Test
  void closedGapsDrawAWarningThatNamesTheOption() {
    String command = "drift-gap.csv --model arima(0,1,0)+trend --horizon 12";
    assertThat(fit(command).get("warnings").toString())
        .contains("6 gaps", "the forecast", "--missing fill");
    JsonNode filled = fit(command + " --missing fill");
    assertThat(filled.get("warningCodes").toString()).doesNotContain("closed-gaps");
    assertThat(
            Stream.of("mean", "lower", "upper")
                .mapToDouble(name -> column(filled, name)[11])
                .toArray())
        .containsExactly(new double[] {378.9044, 375.4794, 382.3295}, within(1e-4));
  }

  @Test
  void absentRowsAreGaps() {
    assertThat(fit("absent-months.csv").get("warnings").toString()).contains("91 gaps");
    assertThat(fit("absent-months.csv --missing fill").get("n").asInt()).isEqualTo(300);
    assertThat(Run.of("diagnose", "src/test/resources/cases/absent-months.csv").out())
        .contains("n = 300", "--missing fill");
  }

  @ParameterizedTest
  @CsvSource({
    "constant.csv,7,0",
    "exact-line.csv --model arima(0|1|0)+trend,130,2.5",
    "exact-line.csv --transform diff,130,2.5"
  })
  void aSeriesWithoutNoiseIsCarriedOn(String command, double next, double slope) {
    JsonNode series = fit(command.replace('|', ',') + " --horizon 2");
    assertThat(column(series, "mean"))
        .containsExactly(new double[] {next, next + slope}, within(1e-9));
    assertThat(series.get("warningCodes").toString()).contains("no-noise");
  }

  @Test
  void anExplosiveSeriesHasNoise() {
    JsonNode fit = fit("explosive.csv").get("fit");
    assertThat(fit.at("/parameters/ar1").asDouble()).isCloseTo(1.1, within(1e-8));
    assertThat(fit.at("/standardErrors/ar1").asDouble()).isLessThan(1e-8);
    assertThat(Run.of("diagnose", "src/test/resources/cases/explosive.csv").out())
        .contains("No evidence", "Linear model: ar(1)\n", "explosive");
    assertThat(Run.of("test", "src/test/resources/cases/explosive.csv", "--replicates", 39).out())
        .doesNotContain("masked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"arima(2,0,0)", "arma(2,0,method=ml)"})
  void thePersistentMeanHasItsStandardError(String model) {
    JsonNode fit = fit("persistent-mean-se.csv --model " + model).get("fit");
    assertThat(fit.at("/iidStandardErrors/mean").asDouble())
        .isCloseTo(12.8602, withinPercentage(1));
    assertThat(fit.at("/standardErrors/mean").asDouble()).isCloseTo(12.8602, withinPercentage(2));
  }

  @Test
  void aWeekMayBeDatedByItsEnd() {
    assertThat(fit("week-ending.csv --model ar(1)+easter").get("warnings").toString())
        .contains("2005-01-02 to 2005-01-08", "--dated-by end");
    JsonNode series = fit("week-ending.csv --model ar(1)+easter --dated-by end");
    assertThat(series.get("warnings")).isEmpty();
    assertThat(series.at("/fit/parameters/easter").asDouble())
        .isCloseTo(5, within(3 * series.at("/fit/iidStandardErrors/easter").asDouble()));
  }

  @ParameterizedTest
  @CsvSource({"0,''", "0,--dated-by start", "2,''", "2,--dated-by end"})
  void aFiscalQuarterCountsItsOwnDays(int month, String option) {
    double[] noise = Data.normal(120, 1);
    StringBuilder csv = new StringBuilder("date,y\n");
    for (int t = 0; t < noise.length; t++) {
      LocalDate start = LocalDate.of(1990, 2, 1).plusMonths(3L * t);
      double days =
          start
              .datesUntil(start.plusMonths(3))
              .mapToDouble(day -> day.getDayOfWeek().getValue() < 6 ? 1 : -2.5)
              .sum();
      csv.append(
          (month == 0 ? start : start.plusMonths(3).minusDays(1))
              + ","
              + (days + 0.1 * noise[t])
              + "\n");
    }
    JsonNode series =
        Run.withText(
                csv.toString(),
                Run.words("fit - --model mean+trading-days --format json " + option))
            .json()
            .at("/series/0");
    assertThat(series.at("/fit/parameters/trading-days").asDouble()).isCloseTo(1, within(0.03));
    assertThat(series.get("warningCodes").toString().contains("assumed-dates"))
        .isEqualTo(option.isEmpty());
  }

  @Test
  void anEgarchWithoutStandardErrorsSaysThatItIsDegenerate() {
    String table = Run.of(Run.words("simulate --process M7 --length 100 --count 40")).out();
    JsonNode all =
        Run.withText(
                table, Run.words("fit - --all-columns --model ar(1)+egarch(1,1) --format json"))
            .json()
            .get("series");
    assertThat(all.valueStream().filter(one -> one.at("/fit/iidStandardErrors/omega").isNull()))
        .isNotEmpty()
        .allSatisfy(
            one -> assertThat(one.get("warningCodes").toString()).contains("degenerate-fit"));
  }

  @Test
  void limitsAreStated() {
    run("explosive.csv --simulate 2000000000").assertRefused("10000000 values at most");
    for (String option :
        List.of(
            "--horizon 20000000000",
            "--model ar(20000000000)",
            "--transform diff(20000000000)",
            "--period 2000000000")) {
      run("explosive.csv " + option).assertRefused("too large");
    }
    run("explosive.csv --output x.html").assertRefused("--report x.html");
    assertThat(run("explosive.csv --period 500 --model ar(1)").err())
        .contains("period 500 is longer than the series");
  }
}
