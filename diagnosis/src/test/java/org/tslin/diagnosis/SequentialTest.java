package org.tslin.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tslin.Analysis;
import org.tslin.Progress;
import org.tslin.Reading;
import org.tslin.Resampler;
import org.tslin.TimeSeries;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.bootstrap.Innovations;
import org.tslin.models.WhiteNoise;
import org.tslin.statistics.Battery;

@Tag("slow")
class SequentialTest {
  private static double[] noise(Random random, int n) {
    return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
  }

  private static Reading bent(long seed) {
    double[] x = noise(new Random(seed), 300);
    for (int t = 1; t < x.length; t++) {
      x[t] += 0.9 * Math.abs(x[t - 1]) - 1;
    }
    return Reading.of(TimeSeries.of("bent", x));
  }

  /**
   * The data and the replicates have one law, and the bounds are three standard errors. Above the
   * test's level a p-value must be small at several looks, so there it is only conservative.
   */
  @Test
  void thePValueIsValidAtEveryLevel() {
    Resampler exact = Bootstrap.fitted().withInnovations(Innovations.GAUSSIAN);
    Analysis analysis =
        Analysis.of(WhiteNoise.mean())
            .withCalibrators(exact)
            .withChecks(List.of())
            .withBattery(Battery.standard1())
            .withSequentialReplicates()
            .withThreads(1);
    Random random = new Random(1);
    int runs = 1500;
    double[] p =
        IntStream.range(0, runs)
            .mapToDouble(run -> analysis.withSeed(run).run(noise(random, 30)).verdict().p())
            .toArray();
    for (double level : new double[] {0.01, 0.05, 0.1, 0.3, 0.6}) {
      double error = 3 * Math.sqrt(level * (1 - level) / runs);
      assertThat(Arrays.stream(p).filter(one -> one <= level).count() / (double) runs)
          .isBetween(level <= 0.05 ? level - error : 0, level + error);
    }
  }

  @Test
  void itStopsOnlyWherePIsLargeAndOnAnyNumberOfThreadsAlike() {
    Diagnosis fixed = Diagnosis.standard().withAnalysis(own -> own.withChecks(List.of()));
    for (Reading series :
        List.of(Reading.of(TimeSeries.of("x", noise(new Random(2), 200))), bent(3))) {
      Double whole = fixed.test(series).verdict().orElseThrow().p();
      List<Double> p =
          Stream.of(1, 3)
              .map(
                  threads ->
                      fixed
                          .withAnalysis(own -> own.withSequentialReplicates().withThreads(threads))
                          .test(series)
                          .verdict()
                          .orElseThrow()
                          .p())
              .toList();
      assertThat(p.get(0)).isEqualTo(p.get(1));
      if (series.name().equals("bent")) {
        assertThat(p.get(0)).isEqualTo(whole);
      } else {
        assertThat(160 * p.get(0)).isCloseTo(Math.rint(160 * p.get(0)), within(1e-9));
      }
    }
  }

  /** One of 60 series is a discovery only below p = 0.05 / 60, which 999 replicates cannot give. */
  @Test
  void aBatchGoesOnUntilItsSmallestPValueCounts() {
    Random random = new Random(4);
    List<Reading> batch =
        Stream.concat(
                Stream.of(bent(5)),
                Stream.generate(() -> Reading.of(TimeSeries.of("x", noise(random, 60)))).limit(59))
            .toList();
    List<SeriesResult> results =
        Diagnosis.standard()
            .withAnalysis(own -> own.withSequentialReplicates().withChecks(List.of()))
            .each(batch, Diagnosis::test, Engine.LOCAL, Progress.NONE);
    assertThat(results.get(0).verdict().orElseThrow().p()).isLessThan(0.05 / 60);
    assertThat(results.get(0).q()).isLessThan(0.05);
  }
}
