package org.tslin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Registry;
import org.tslin.Result;
import org.tslin.Statistic;
import org.tslin.TimeSeries;
import org.tslin.statistics.RegressionTest;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class SeasonalNullTest {
  private static final Registry REGISTRY = Registry.load();

  /** An AR(1) on a steep trend, a quarterly pattern and a wandering regressor. */
  private static TimeSeries series(int run, int n) {
    double[] u = Data.arma(0.5, 0, Data.normal(n + 100, run));
    double[] z = Data.arma(0.95, 0, Data.normal(n + 100, -1 - run));
    return TimeSeries.of(
            "x",
            IntStream.range(0, n)
                .mapToDouble(t -> u[t] + 0.5 * t + 3 * (t % 4 % 3) + 2 * z[t])
                .toArray())
        .withRegressor("z", z)
        .withPeriod(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bootstrap", "sieve", "lpb", "tft", "surrogate"})
  void everyResamplerHoldsItsLevelAroundARegression(String calibrator) {
    Analysis analysis =
        Analysis.of(REGISTRY.model("ar(1)+seasonal-means+trend"))
            .withStatistics(RegressionTest.tsay())
            .withCalibrators(REGISTRY.calibrator(calibrator))
            .withReplicates(19)
            .withThreads(1);
    int runs = 200;
    MonteCarlo.assertRate(
        MonteCarlo.rate(
            runs, run -> analysis.withSeed(run).run(series(run, 120)).verdict().rejected()),
        0.05,
        runs);
  }

  @Test
  void aBlockKeepsItsRegressorsAndSeason() {
    Statistic slope =
        Statistic.of(
                "slope",
                sample -> {
                  assertThat(sample.fit().parameters().get("z")).isCloseTo(2, within(1.0));
                  assertThat(
                          sample.fit().parameters().get("season3")
                              - sample.fit().parameters().get("season1"))
                      .isCloseTo(6, within(2.0));
                  return 1;
                })
            .withRate(1);
    Result result =
        Analysis.of(REGISTRY.model("ar(1)+seasonal-means+trend+shift(at=100)"))
            .withStatistics(slope)
            .withCalibrators(Subsampling.uncentered().withBlock(60))
            .run(series(1, 200))
            .results()
            .get(0);
    assertThat(result.conventions()).containsEntry("blocks", "141");
  }

  @Test
  void replicatesGetTheDatasGaps() {
    double[] x = Data.normal(100, 1);
    x[7] = Double.NaN;
    Statistic atTheGap = sample -> Math.abs(sample.residuals()[7]);
    Result result =
        Analysis.of(REGISTRY.model("mean"))
            .withStatistics(atTheGap)
            .withCalibrators(Bootstrap.fitted())
            .withReplicates(50)
            .run(TimeSeries.of("x", x))
            .results()
            .get(0);
    assertThat(result.replicates()).hasSize(50).allMatch(size -> size < 0.01);
  }
}
