package org.tslin.internal.sample;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.numerics.Sorter;

/**
 * The transforms of one sample's residuals and their cross-correlations, each computed once.
 * Belongs to one thread.
 */
public final class Correlations {
  /** Transforms 1 to 6 are the powers. */
  public static final int HIGHEST_POWER = 6;

  public static final int ABSOLUTE = 7;
  public static final int RANK = 8;
  public static final int RANK_OF_ABSOLUTE = 9;
  private static final int KINDS = 10;

  private final double[][] transforms = empty(KINDS);
  private final double[] spreads = new double[KINDS];
  private final double[][] values = empty(KINDS * KINDS);
  private final int[] filled = new int[KINDS * KINDS];
  private final LaggedProducts products = new LaggedProducts();
  private final Sorter sorter = new Sorter();
  private double[] z = new double[0];
  private int n;

  /** The data's correlations, and the share of each lag's that a replicate keeps. */
  private @Nullable Correlations data;

  private IntToDoubleFunction kept = lag -> 0;

  /** Centres all later correlations on what a resampler leaves of those of these residuals. */
  public void centreOn(double[] residuals, IntToDoubleFunction share) {
    data = new Correlations();
    data.load(residuals, residuals.length);
    kept = share;
  }

  /** A study makes one of these for each series, so the rows share one array until they grow. */
  private static double[][] empty(int rows) {
    double[][] table = new double[rows][];
    Arrays.fill(table, new double[0]);
    return table;
  }

  void load(double[] residuals, int count) {
    z = residuals;
    n = count;
    Arrays.fill(spreads, 0);
    Arrays.fill(filled, 0);
  }

  /** Returns a shared array with r(k) at index k = 1..lags. */
  public double[] of(int later, int earlier, int lags) {
    if (lags >= n) {
      throw new NotApplicableException(
          "lag " + lags + " needs more than " + n + " residuals; use fewer lags");
    }
    int pair = later * KINDS + earlier;
    int known = filled[pair];
    if (known < lags) {
      if (values[pair].length < lags + LaggedProducts.BLOCK) {
        values[pair] = Arrays.copyOf(values[pair], lags + LaggedProducts.BLOCK);
      }
      int last = products.fill(centred(later), centred(earlier), n, known + 1, lags, values[pair]);
      double scale = 1 / (n * spreads[later] * spreads[earlier]);
      for (int k = known + 1; k <= last; k++) {
        values[pair][k] *= scale;
      }
      if (data != null) {
        last = lags;
        double[] centre = data.of(later, earlier, lags);
        for (int k = known + 1; k <= last; k++) {
          values[pair][k] -= kept.applyAsDouble(k) * centre[k];
        }
      }
      filled[pair] = last;
    }
    return values[pair];
  }

  /** Returns the standard deviation of a transform, with divisor N. */
  public double spread(int kind) {
    centred(kind);
    return spreads[kind];
  }

  /** Returns a shared array with the transform minus its mean. */
  public double[] centred(int kind) {
    if (spreads[kind] > 0) {
      return transforms[kind];
    }
    double[] u = Kernels.atLeast(transforms[kind], n);
    transforms[kind] = u;
    double mean = Kernels.centre(kind == 1 ? z : transform(kind, u), u, n);
    double spread = Math.sqrt(Kernels.dot(u, u, n) / n);
    if (!(spread > 1e-9 * Math.abs(mean)) || Double.isInfinite(spread)) {
      throw new NotApplicableException(
          "the "
              + (kind > HIGHEST_POWER ? "transformed residuals" : "residuals to the power " + kind)
              + " are constant or overflow, so they have no correlations");
    }
    spreads[kind] = spread;
    return u;
  }

  private double[] transform(int kind, double[] u) {
    double[] x = z;
    if (kind <= HIGHEST_POWER) {
      Kernels.multiply(x, x, u, n);
      for (int power = 2; power < kind; power++) {
        for (int t = 0; t < n; t++) {
          u[t] *= x[t];
        }
      }
      return u;
    }
    for (int t = 0; t < n; t++) {
      u[t] = kind == RANK ? x[t] : Math.abs(x[t]);
    }
    if (kind != ABSOLUTE) {
      rank(u);
    }
    return u;
  }

  /** Mid-ranks. Values within rounding tie, so that ranks do not depend on units. */
  private void rank(double[] u) {
    int[] order = sorter.order(u, n);
    int from = 0;
    while (from < n) {
      int to = from + 1;
      while (to < n && u[order[to]] - u[order[from]] < 1e-9) {
        to++;
      }
      for (int i = from; i < to; i++) {
        u[order[i]] = (from + to) / 2.0;
      }
      from = to;
    }
  }
}
