package org.tslin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Registry;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.internal.numerics.Streams;
import org.tslin.models.Ar;
import org.tslin.models.WhiteNoise;
import org.tslin.statistics.Portmanteau;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

/** Surrogates, the linear process bootstrap and the TFT bootstrap. */
@Tag("slow")
class LinearResamplersTest {
  private static double[] draw(Resampler resampler, double[] x, int index) {
    double[] series = new double[x.length];
    resampler
        .prepare(Sample.of(WhiteNoise.mean(), x), new Remarks())
        .newWorker()
        .draw(Streams.of(1, index), series);
    return series;
  }

  private static double circular(double[] x, int lag) {
    return IntStream.range(0, x.length).mapToDouble(t -> x[t] * x[(t + lag) % x.length]).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 97, 150})
  void surrogatesKeepThePeriodogramOrTheValuesAtAnyLength(int n) {
    double[] x = Data.arma(0.6, 0, Data.skewed(n + 100, n));
    double[] fourier = draw(Surrogates.of(Surrogates.Kind.FOURIER), x, 0);
    assertThat(fourier[0]).isNotCloseTo(x[0], within(1e-6));
    for (int lag = 0; lag < n; lag++) {
      assertThat(circular(fourier, lag)).isCloseTo(circular(x, lag), within(1e-9));
    }
    for (Surrogates.Kind kind : List.of(Surrogates.Kind.AAFT, Surrogates.Kind.IAAFT)) {
      assertThat(Arrays.stream(draw(Surrogates.of(kind), x, 0)).sorted().toArray())
          .containsExactly(Arrays.stream(x).sorted().toArray(), within(1e-12));
    }
  }

  @Test
  void theBandedFactorMultipliesBackToItsMatrix() {
    double[] gamma = {1, 0.45, 0.1};
    int n = 120;
    BandedFactor factor = new BandedFactor(gamma, n);
    double[][] columns = new double[n][n];
    for (int j = 0; j < n; j++) {
      columns[j][j] = 1;
      factor.multiply(columns[j]);
    }
    for (int entry = 0; entry < n * n; entry++) {
      int i = entry / n;
      int j = entry % n;
      assertThat(Arrays.stream(columns).mapToDouble(column -> column[i] * column[j]).sum())
          .isCloseTo(Math.abs(i - j) < 3 ? gamma[Math.abs(i - j)] : 0, within(1e-12));
    }
    factor.solve(columns[5]);
    assertThat(columns[5])
        .containsExactly(
            IntStream.range(0, n).mapToDouble(t -> t == 5 ? 1 : 0).toArray(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"surrogate(kind=aaft)", "surrogate(kind=iaaft)", "lpb", "tft"})
  void replicatesHaveTheMomentsOfTheData(String spec) {
    int n = 4001;
    double[] x = Data.affine(Data.arma(0, 0.5, Data.normal(n + 100, 1)), 3, 7);
    double[] y = draw((Resampler) Registry.load().calibrator(spec), x, 0);
    double error = MonteCarlo.ERRORS / Math.sqrt(n);
    assertThat(Data.correlation(y, y, 1)).isCloseTo(Data.correlation(x, x, 1), within(error));
    assertThat(Data.sd(y) / Data.sd(x)).isCloseTo(1, within(error));
    assertThat(Data.mean(y)).isCloseTo(Data.mean(x), within(4.5 * error));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "surrogate",
        "surrogate(kind=aaft)",
        "surrogate(kind=iaaft)",
        "lpb",
        "tft",
        "sieve"
      })
  void holdsItsLevelOnAGaussianSeries(String spec) {
    int runs = 800;
    Analysis analysis =
        Analysis.of(Ar.selected())
            .withStatistics(Portmanteau.q(1, 2))
            .withCalibrators(Registry.load().calibrator(spec))
            .withReplicates(19)
            .withThreads(1);
    MonteCarlo.assertRate(
        MonteCarlo.rate(
            runs,
            run ->
                analysis
                    .withSeed(run)
                    .run(Data.arma(0.5, 0, Data.normal(228, run)))
                    .verdict()
                    .rejected()),
        0.05,
        runs);
  }
}
