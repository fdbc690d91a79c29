package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tslin.internal.engine.MinP;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class AdjustmentTest {
  private static final double[] P = {0.04, 0.01, 0.03, 0.5, 0.011};

  @Test
  void matchesTheDefinitions() {
    assertThat(Adjustment.BONFERRONI.adjust(P))
        .containsExactly(new double[] {0.2, 0.05, 0.15, 1, 0.055}, within(1e-15));
    assertThat(Adjustment.HOLM.adjust(P))
        .containsExactly(new double[] {0.09, 0.05, 0.09, 0.5, 0.05}, within(1e-15));
    assertThat(Adjustment.BENJAMINI_HOCHBERG.adjust(P))
        .containsExactly(new double[] {0.05, 0.0275, 0.05, 0.5, 0.0275}, within(1e-15));
    assertThat(Adjustment.SIMES.adjust(P))
        .containsExactly(new double[] {0.05, 0.05, 0.05, 0.5, 0.0275}, within(1e-15));
  }

  @Test
  void minPOfCopiesCostsNothing() {
    double[] draws = Data.normal(199, 1);
    double own = (1.0 + Arrays.stream(draws).filter(x -> x >= 1.5).count()) / 200;
    assertThat(MinP.adjust(new double[] {1.5, 3}, new double[][] {draws, Data.affine(draws, 2, 0)}))
        .containsExactly(own, own);
  }

  @Test
  void minPOfIndependentTestsStepsDownLikeSidak() {
    int count = 40_000;
    double[][] draws =
        IntStream.range(0, 3)
            .mapToObj(i -> new SplittableRandom(i).doubles(count).toArray())
            .toArray(double[][]::new);
    double[] adjusted = MinP.adjust(new double[] {0.9, 0.98, 0.5}, draws);
    MonteCarlo.assertRate(adjusted[1], 1 - Math.pow(0.98, 3), count / 3);
    MonteCarlo.assertRate(adjusted[0], 1 - Math.pow(0.9, 2), count / 2);
    MonteCarlo.assertRate(adjusted[2], 0.5, count);
  }

  @Test
  void minPIsExactEvenWithFewReplicates() {
    double rate =
        MonteCarlo.rate(
            4000,
            run -> {
              double[][] draws =
                  IntStream.range(0, 8)
                      .mapToObj(i -> Data.normal(19, 8L * run + i))
                      .toArray(double[][]::new);
              return Arrays.stream(MinP.adjust(Data.normal(8, -1 - run), draws)).min().orElseThrow()
                  <= 0.05;
            });
    MonteCarlo.assertRate(rate, 0.05, 4000);
  }
}
