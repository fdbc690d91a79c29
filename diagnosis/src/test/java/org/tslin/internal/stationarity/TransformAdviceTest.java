package org.tslin.internal.stationarity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.TimeSeries;
import org.tslin.internal.series.TransformAdvice;
import org.tslin.testing.Data;

class TransformAdviceTest {
  private static final double[] AIR = Data.named("air-passengers");

  private static List<String> typed(List<TransformAdvice> advice) {
    return advice.stream()
        .map(
            each ->
                each.step().options().entrySet().stream()
                    .map(
                        option ->
                            "--"
                                + option.getKey()
                                + " "
                                + (option.getValue().contains("(")
                                    ? "'" + option.getValue() + "'"
                                    : option.getValue()))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static List<String> read(TimeSeries series) {
    return typed(
        Stream.ofNullable(
                Follower.adviser(series.values(), List.of(), series).beforeFit(series).transform())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"smooth-cycle", "sunspots", "log-lynx", "dax-returns"})
  void stationarySeriesGetNothing(String name) {
    assertThat(Follower.follow(Data.named(name), "auto")).isEmpty();
    assertThat(read(TimeSeries.of("x", Data.named(name)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drift|ar|--transform diff",
        "geometric|ar|--transform log,diff",
        "geometric|arima(0,1,1)+trend|--transform log",
        "trend-ar0.5|auto|--model ar+trend",
        "trend-ar0.5|ar(1,method=yule-walker)|--model 'ar(1)+trend'",
        "trend-ar0.5|arma(1,1)|--model 'arma(1,1)+trend'",
        "drift|ar(1)+pulse(at=50)|--model 'arima(1,1,0)+pulse(at=50)+trend'",
        "walk|ar(1)+trend|--model 'arima(1,1,0)+trend'",
        "drift|arima(0,1,1)|",
        "trend-ar0.5|ar(1)+trend|",
        "geometric|given|"
      })
  void oneStepSuitsTheModel(String process, String model, String option) {
    assertThat(typed(Follower.follow(Simulated.of(process, 300, 1), model)))
        .isEqualTo(option == null ? List.of() : List.of(option));
  }

  @Test
  void aSeasonalDefaultNeedsOnlyLogs() {
    assertThat(typed(Follower.follow(AIR, List.of(), "auto", series -> series.withPeriod(12))))
        .containsExactly("--transform log");
    assertThat(read(TimeSeries.of("x", AIR))).containsExactly("--transform log");
  }

  @Test
  void logsGoBeforeDifferences() {
    assertThat(
            typed(
                Follower.follow(
                    AIR, List.of("diff", "diff(12)"), "ar", series -> series.withPeriod(12))))
        .containsExactly("--transform 'log,diff,diff(12)'");
  }

  @Test
  void aRegressionIsDifferencedOnBothSides() {
    double[] z = Data.normal(300, 2);
    double[] walk = Simulated.of("drift", 300, 1);
    double[] y = IntStream.range(0, 300).mapToDouble(t -> walk[t] + z[t]).toArray();
    assertThat(
            typed(Follower.follow(y, List.of(), "ar(1)", series -> series.withRegressor("z", z))))
        .containsExactly("--model 'arima(1,1,0)+trend'");
    assertThat(read(TimeSeries.of("y", y).withRegressor("walk", walk))).isEmpty();
  }

  @Test
  void gapsAndLengthChangeNothing() {
    double[] x = Simulated.of("geometric", 300, 1);
    x[0] = Double.NaN;
    x[100] = Double.NaN;
    assertThat(read(TimeSeries.of("x", x))).containsExactly("--transform log,diff");
    assertThat(read(TimeSeries.of("x", Simulated.of("drift", 100_000, 1))))
        .containsExactly("--transform diff");
    assertThat(read(TimeSeries.of("x", Simulated.of("ar0.95", 100_000, 1)))).isEmpty();
  }

  @Test
  void degenerateSeriesGetNothing() {
    double[] missing = new double[50];
    Arrays.fill(missing, Double.NaN);
    for (double[] x :
        List.of(
            missing, new double[50], Values.ones(50), Values.time(50), new double[] {1, 2, 4})) {
      assertThat(read(TimeSeries.of("x", x))).isEmpty();
    }
  }
}
