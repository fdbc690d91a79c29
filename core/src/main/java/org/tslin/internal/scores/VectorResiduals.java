package org.tslin.internal.scores;

import java.util.Arrays;
import java.util.List;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.sample.Correlations;
import org.tslin.internal.sample.Workbench;

/** The residuals of each series of a vector model, and what statistics share of them. */
public final class VectorResiduals {
  private VectorResiduals() {}

  /**
   * Returns shared columns with each residual to a power or its size, centred and of variance 1.
   */
  public static double[][] powers(Workbench bench, int power) {
    return bench.memo(
        List.of(VectorResiduals.class, power),
        double[][].class,
        () -> {
          int n = bench.residualCount();
          double[] z = bench.z();
          double[][] columns = new double[bench.width()][];
          for (int i = 0; i < columns.length; i++) {
            double[] u = Arrays.copyOfRange(z, i * n, (i + 1) * n);
            if (power == 2) {
              Kernels.multiply(u, u, u, n);
            } else if (power == Correlations.ABSOLUTE) {
              Arrays.setAll(u, t -> Math.abs(u[t]));
            }
            double mean = Kernels.centre(u, u, n);
            double spread = Math.sqrt(Kernels.dot(u, u, n) / n);
            if (!(spread > 1e-9 * Math.abs(mean))) {
              throw new NotApplicableException(
                  "the residuals of a series all have one size, so their squares have no"
                      + " correlations");
            }
            Kernels.scale(u, 1 / spread, n);
            columns[i] = u;
          }
          return columns;
        });
  }

  /** Returns R[l][i][j], the correlation of whitened series i with series j at lag l = 0..lags. */
  public static double[][][] whitened(Workbench bench, int power, int lags) {
    return bench.memo(
        List.of(VectorResiduals.class, power, lags),
        double[][][].class,
        () -> {
          int n = bench.residualCount();
          double[][] white = whiten(powers(bench, power), n);
          int k = white.length;
          double[][][] r = new double[lags + 1][k][k];
          double[] sums = new double[lags + LaggedProducts.BLOCK];
          for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
              LaggedProducts.direct(white[i], white[j], n, 0, lags, sums);
              for (int l = 0; l <= lags; l++) {
                r[l][i][j] = sums[l] / n;
              }
            }
          }
          return r;
        });
  }

  private static double[][] whiten(double[][] columns, int n) {
    double[][] white = new double[columns.length][];
    for (int i = 0; i < white.length; i++) {
      white[i] = columns[i].clone();
      for (int j = 0; j < i; j++) {
        Kernels.add(white[i], -Kernels.dot(white[i], white[j], n) / n, white[j], n);
      }
      double left = Kernels.dot(white[i], white[i], n) / n;
      if (!(left > 1e-12)) {
        throw new NotApplicableException("the transformed residuals of the series are collinear");
      }
      Kernels.scale(white[i], 1 / Math.sqrt(left), n);
    }
    return white;
  }
}
