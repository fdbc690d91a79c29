package org.tslin.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;

/** Starting points for the likelihood of a standardised series. Belongs to one thread. */
final class Starts {
  /** Sums of alpha and of beta, from the usual to the short-lived and the nearly integrated. */
  private static final double[][] PERSISTENCE = {
    {0.1, 0.8}, {0.3, 0.3}, {0.05, 0.93}, {0.3, 0}, {0.6, 0.35}
  };

  private final Autoregression autoregression = new Autoregression();
  private double[] errors = new double[0];

  /** Returns the most promising start first. */
  List<double[]> of(double[] x, int n, Constraints box) {
    Orders orders = box.orders;
    List<double[]> means = new ArrayList<>(List.of(hannanRissanen(x, n, orders)));
    for (double ma : orders.q() == 0 ? new double[0] : new double[] {0, 0.6, -0.6}) {
      double[] theta = new double[orders.size()];
      System.arraycopy(autoregression.yuleWalker(orders.p()), 0, theta, 1, orders.p());
      theta[1 + orders.p()] = ma;
      means.add(theta);
    }
    if (orders.p() > 0 && orders.q() > 0) {
      // Roots that nearly cancel look like white noise to every other start.
      double[] theta = new double[orders.size()];
      theta[1] = 0.9;
      theta[1 + orders.p()] = -0.85;
      means.add(theta);
    }
    List<double[]> starts = new ArrayList<>();
    for (double[] theta : means) {
      int variants = !orders.garch() ? 0 : starts.isEmpty() ? PERSISTENCE.length : 1;
      for (int i = 0; i < variants; i++) {
        starts.add(
            box.point(
                withVariance(theta, orders, PERSISTENCE[i], means.get(0)[orders.meanSize()])));
      }
      if (variants == 0) {
        starts.add(box.point(theta));
      }
    }
    return starts;
  }

  /** Sets omega so that the model's variance is that of the long autoregression's errors. */
  private double[] withVariance(
      double[] mean, Orders orders, double[] persistence, double variance) {
    double[] theta = mean.clone();
    int first = orders.meanSize();
    Arrays.fill(theta, first + 1, first + 1 + orders.a(), persistence[0] / orders.a());
    Arrays.fill(
        theta, first + 1 + orders.a(), theta.length, persistence[1] / Math.max(1, orders.b()));
    theta[first] = variance * (1 - Kernels.sum(theta, first + 1, theta.length));
    return theta;
  }

  /**
   * Regresses on past values and on the past errors of a long autoregression. Omega's place gets
   * their variance.
   */
  private double[] hannanRissanen(double[] x, int n, Orders orders) {
    int p = orders.p();
    int depth =
        orders.q() == 0
            ? p
            : Math.max(p + 1, Math.min(n / 4, Math.max(p + orders.q(), (int) (2 * Math.log(n)))));
    autoregression.load(x, n, depth);
    errors = Kernels.atLeast(errors, n);
    Arrays.fill(errors, 0, depth, 0);
    Filters.residuals(x, n, 0, autoregression.yuleWalker(depth), errors, depth);
    int count = p + orders.q();
    int first = depth + orders.q();
    double[][] gram = new double[count + 1][count + 1];
    for (int i = 0; i <= count; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] =
            Kernels.dot(
                source(i, x, orders),
                first - lag(i, orders),
                source(j, x, orders),
                first - lag(j, orders),
                n - first);
      }
    }
    Cholesky.factor(gram, count + 1, 1e-10);
    Cholesky.solveUpper(gram, count, gram[count]);
    double[] theta = new double[orders.size()];
    System.arraycopy(gram[count], 0, theta, 1, count);
    if (orders.garch()) {
      theta[orders.meanSize()] = Kernels.dot(errors, errors, n) / (n - depth);
    }
    return theta;
  }

  private double[] source(int column, double[] x, Orders orders) {
    return column >= orders.p() && column < orders.p() + orders.q() ? errors : x;
  }

  private static int lag(int column, Orders orders) {
    return column == orders.p() + orders.q()
        ? 0
        : column < orders.p() ? column + 1 : column - orders.p() + 1;
  }
}
