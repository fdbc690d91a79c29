package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Registry;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.processes.Catalogue;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class ProcessesTest {
  private static final Registry REGISTRY = Registry.load();
  private static final int N = 200_000;

  private static void assertMean(double[] values, double expected) {
    assertThat(Data.mean(values))
        .isCloseTo(
            expected, within(MonteCarlo.ERRORS * Data.sd(values) / Math.sqrt(values.length)));
  }

  /** The skew-normal's skewness is (4 - pi) / 2 times the cube of its mean over its sd. */
  @ParameterizedTest
  @CsvSource({
    "normal,0",
    "t(10),0",
    "gamma(4),1",
    "gamma(0.5),2.828427",
    "skew-normal(-3),-0.667024"
  })
  void noisesAreStandardised(String spec, double skewness) {
    double[] e = new double[N];
    REGISTRY.create(Noise.class, spec).fill(Streams.of(1, 0), e);
    assertMean(e, 0);
    assertMean(Arrays.stream(e).map(x -> x * x).toArray(), 1);
    assertMean(Arrays.stream(e).map(x -> x * x * x).toArray(), skewness);
  }

  /** The last values of independent series, against the stationary mean and mean square. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M1|0|2.777778",
        "M5|0|2.5625",
        "M11|1.5625|8.324219",
        "M17|0.8|2.92",
        "A7|0|0.222222",
        "B2(0.5)|0|1.408451",
        "PR3|0|1.45",
        "K1|0|1.5",
        "arma-garch(mean=2,ma2=0.5,sigma2=4)|2|9"
      })
  void processesHaveTheirMoments(String spec, double mean, double square) {
    DataProcess process = REGISTRY.create(DataProcess.class, spec);
    double[] last =
        IntStream.range(0, 20_000)
            .mapToDouble(run -> Study.series(process, 1, Noise.normal(), 1, run)[0])
            .toArray();
    assertMean(last, mean);
    assertMean(Arrays.stream(last).map(x -> x * x).toArray(), square);
  }

  @Test
  void everyNamedProcessIsStableAndRepeatable() {
    for (Catalogue.Entry entry : Catalogue.ENTRIES) {
      double[] x = Study.series(entry.process(), 2000, Noise.t(8), 1, 0);
      // The blemished processes grow by design.
      assertThat(Data.sd(x))
          .as(entry.process().name())
          .isBetween(0.05, entry.process().name().matches("[RY]\\d+") ? Double.MAX_VALUE : 100.0);
      assertThat(Study.series(Processes.named(entry.process().name()), 2000, Noise.t(8), 1, 0))
          .isEqualTo(x);
    }
  }

  @Test
  void measurementErrorHasItsShareOfTheVariance() {
    double[] clean = Processes.named("M1").sample(N, Noise.normal(), Streams.of(1, 0));
    double[] noisy =
        Processes.named("M1")
            .withMeasurementError(0.05, Noise.gamma(10))
            .sample(N, Noise.normal(), Streams.of(1, 0));
    assertMean(
        IntStream.range(0, N).mapToDouble(t -> Math.pow(noisy[t] - clean[t], 2)).toArray(),
        0.05 * Math.pow(Data.sd(clean), 2));
  }
}
