package org.tslin.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.tslin.internal.sample.Workbench;
import org.tslin.models.ArmaGarch;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

/**
 * Omega against the covariance of the correlations over simulated series with skewed innovations.
 */
class OmegaTest {
  private static final int LAGS = 2;
  private static final int LENGTH = 8000;
  private static final int RUNS = 1200;
  private static final List<Omega.Block> BLOCKS =
      List.of(
          new Omega.Block(1, 1),
          new Omega.Block(2, 2),
          new Omega.Block(1, 2),
          new Omega.Block(2, 1));

  /** Bounded, with skewness 0.57, so that the eighth moments settle quickly. */
  private static Workbench sample(int length, long seed) {
    double[] z =
        new SplittableRandom(seed)
            .doubles(length + 100)
            .map(u -> (2.0 / 3 - Math.sqrt(u)) * Math.sqrt(18))
            .toArray();
    return Workbench.fitted(
        ArmaGarch.of(1, 0, 1, 0), Data.arma(0.5, 0, Data.garch(0.5, 0.4, 0, z)));
  }

  @Test
  void matchesTheSimulatedCovariance() {
    DMatrixRMaj omega = new Omega(sample(500_000, -1), LAGS, 1).of(BLOCKS);
    List<double[]> draws =
        IntStream.range(0, RUNS)
            .parallel()
            .mapToObj(run -> sample(LENGTH, run))
            .map(
                sample ->
                    BLOCKS.stream()
                        .flatMapToDouble(
                            block ->
                                Arrays.stream(
                                    sample.correlations(block.later(), block.earlier(), LAGS)))
                        .toArray())
            .toList();
    for (int entry = 0; entry < omega.getNumElements(); entry++) {
      int i = entry / omega.numCols;
      int j = entry % omega.numCols;
      double[] products = draws.stream().mapToDouble(r -> LENGTH * r[i] * r[j]).toArray();
      assertThat(omega.get(i, j))
          .as("entry %d, %d", i, j)
          .isCloseTo(
              Data.mean(products), within(MonteCarlo.ERRORS * Data.sd(products) / Math.sqrt(RUNS)));
    }
  }
}
