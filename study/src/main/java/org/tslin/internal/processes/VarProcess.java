package org.tslin.internal.processes;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/**
 * A VAR(1) of k series: each follows its own past by {@code ar1} and that of the series before it
 * by {@code cross}. The errors are equally correlated, and that of x1 spills over into the variance
 * of x2 at a lag, as h = 1 - spillover + spillover e^2.
 */
public record VarProcess(
    int k, double ar1, double cross, double correlation, double spillover, int lag)
    implements DataProcess {
  public VarProcess {
    if (k < 2
        || k > 100
        || !(Math.abs(ar1) < 1)
        || !(correlation >= 0 && correlation < 1)
        || !(spillover >= 0 && spillover < 1)
        || lag < 1
        || lag > Recursion.LONGEST_LAG) {
      throw new InputException(
          "the process var needs k from 2 to 100, |ar1| below 1, a correlation and a spillover from"
              + " 0 to below 1, and a lag from 1 to "
              + Recursion.LONGEST_LAG);
    }
  }

  @Override
  public String name() {
    return "var(k="
        + k
        + ",ar1="
        + StandardNoise.plain(ar1)
        + ",cross="
        + StandardNoise.plain(cross)
        + ",correlation="
        + StandardNoise.plain(correlation)
        + (spillover == 0 ? "" : ",spillover=" + StandardNoise.plain(spillover) + ",lag=" + lag)
        + ")";
  }

  /** Returns the first series. */
  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    return draw(length, noise, random).values();
  }

  @Override
  public TimeSeries draw(int length, Noise noise, UniformRandomProvider random) {
    int total = Recursion.BURN_IN + length;
    double[] common = new double[total];
    noise.fill(random, common);
    double[][] x = new double[k][total];
    for (double[] e : x) {
      noise.fill(random, e);
      Kernels.scale(e, Math.sqrt(1 - correlation), total);
      Kernels.add(e, Math.sqrt(correlation), common, total);
    }
    for (int t = lag; t < total; t++) {
      x[1][t] *= Math.sqrt(1 - spillover + spillover * x[0][t - lag] * x[0][t - lag]);
    }
    for (int i = 0; i < k; i++) {
      if (i > 0) {
        Kernels.add(x[i], 1, cross, x[i - 1], 0, total - 1);
      }
      Filters.forward(x[i], 1, total, new double[] {ar1});
    }
    TimeSeries series = TimeSeries.of("x1", Arrays.copyOfRange(x[0], Recursion.BURN_IN, total));
    for (int i = 1; i < k; i++) {
      series = series.withColumn("x" + (i + 1), Arrays.copyOfRange(x[i], Recursion.BURN_IN, total));
    }
    return series;
  }
}
