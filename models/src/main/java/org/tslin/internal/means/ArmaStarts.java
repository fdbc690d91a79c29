package org.tslin.internal.means;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;

/**
 * Starting values of an ARMA's intercept, ar and ma, for a centred series. Belongs to one thread.
 */
final class ArmaStarts {
  /** The variance of the errors of a long autoregression. */
  double variance;

  private final Autoregression autoregression = new Autoregression();
  private double[] errors = new double[0];

  /** Returns the most promising start first. */
  List<double[]> of(double[] x, int n, int p, int q) {
    List<double[]> starts = new ArrayList<>(List.of(hannanRissanen(x, n, p, q)));
    for (double ma : q == 0 ? new double[0] : new double[] {0, 0.6, -0.6}) {
      double[] theta = new double[1 + p + q];
      System.arraycopy(autoregression.yuleWalker(p), 0, theta, 1, p);
      theta[1 + p] = ma;
      starts.add(theta);
    }
    if (p > 0 && q > 0) {
      // Roots that nearly cancel look like white noise to every other start.
      double[] theta = new double[1 + p + q];
      theta[1] = 0.9;
      theta[1 + p] = -0.85;
      starts.add(theta);
    }
    return starts;
  }

  /** Regresses on past values and on the past errors of a long autoregression. */
  private double[] hannanRissanen(double[] x, int n, int p, int q) {
    int depth =
        q == 0 ? p : Math.max(p + 1, Math.min(n / 4, Math.max(p + q, (int) (2 * Math.log(n)))));
    autoregression.load(x, n, depth);
    errors = Kernels.atLeast(errors, n);
    Arrays.fill(errors, 0, depth, 0);
    Filters.residuals(x, n, 0, autoregression.yuleWalker(depth), errors, depth);
    variance = Kernels.dot(errors, errors, n) / (n - depth);
    int count = p + q;
    int first = depth + q;
    double[][] sources = new double[count + 1][];
    int[] from = new int[count + 1];
    Arrays.setAll(sources, i -> i >= p && i < count ? errors : x);
    Arrays.setAll(from, i -> first - (i == count ? 0 : i < p ? i + 1 : i - p + 1));
    double[][] gram = new double[count + 1][count + 1];
    for (int i = 0; i <= count; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Kernels.dot(sources[i], from[i], sources[j], from[j], n - first);
      }
    }
    Cholesky.factor(gram, count + 1, 1e-10);
    Cholesky.solveUpper(gram, count, gram[count]);
    double[] theta = new double[1 + count];
    System.arraycopy(gram[count], 0, theta, 1, count);
    return theta;
  }
}
