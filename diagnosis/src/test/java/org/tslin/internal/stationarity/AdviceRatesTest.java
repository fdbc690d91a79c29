package org.tslin.internal.stationarity;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.testing.MonteCarlo;

/** The rates in docs/accuracy.md, on other seeds. Following the advice always ends. */
@Tag("slow")
class AdviceRatesTest {
  private static final int RUNS = 200;

  @ParameterizedTest
  @CsvSource({
    "noise,100,any,0,0.01",
    "noise,300,any,0,0.01",
    "ar0.5,100,any,0,0.01",
    "ar0.5,300,any,0,0.01",
    "cycle,100,any,0,0.01",
    "slow-cycle,100,any,0,0.02",
    "slow-cycle,300,any,0,0.01",
    "garch,100,any,0,0.01",
    "garch,300,any,0,0.01",
    "skewed,100,any,0,0.03",
    "skewed,300,any,0,0.02",
    "ar0.9,100,any,0,0.5",
    "ar0.9,300,any,0,0.01",
    "ar0.95,100,any,0,0.75",
    "ar0.95,300,any,0,0.37",
    "walk,100,unit-root,0.85,1",
    "walk,300,unit-root,0.93,1",
    "drift,100,unit-root,0.96,1",
    "drift,300,trend,0,0.01",
    "drift,300,log,0,0.01",
    "garch-walk,300,log,0,0.02",
    "geometric,100,log,0.55,1",
    "geometric,300,log,0.99,1",
    "trend-ar0.5,100,trend,0.97,1",
    "trend-ar0.8,300,trend,0.99,1"
  })
  void firstAdvice(String process, int n, String kind, double low, double high) {
    double rate =
        MonteCarlo.rate(
            RUNS,
            seed ->
                Follower.follow(Simulated.of(process, n, seed), "ar").stream()
                    .limit(1)
                    .anyMatch(
                        advice ->
                            kind.equals("any")
                                || advice.code().equals(kind)
                                || advice.step().transforms().stream()
                                    .anyMatch(step -> step.label().equals(kind))));
    MonteCarlo.assertRateBetween(rate, low, high, RUNS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skewed", "drift", "trend-ar0.5"})
  void anAdditiveSeasonNeedsNoLogs(String process) {
    double rate =
        MonteCarlo.rate(
            RUNS,
            seed -> {
              double[] x = Simulated.of(process, 144, seed);
              double[] y =
                  IntStream.range(0, 144)
                      .mapToDouble(t -> x[t] + 1 + Math.sin(t * Math.PI / 6))
                      .toArray();
              return GrowingErrors.of(y, 12, List.of()).isPresent();
            });
    MonteCarlo.assertRateBetween(rate, 0, 0.03, RUNS);
  }
}
