package org.tslin.internal.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.wider.ArmaOrders;
import org.tslin.internal.wider.Bilinear;

/** Screens the bilinear terms by the regression of a series on its lags and on each product. */
final class Products {
  private static final int LAGS = 3;

  /** A value or an error at three lags, times an error at two; a product of errors counts once. */
  static final int CHOICES = 11;

  private Products() {}

  private record Screened(Bilinear model, double score) {}

  /** Returns the best term of each kind, with its best order. */
  static List<Bilinear> likeliest(double[] values) {
    Standardised series = new Standardised().load(values);
    double[] x = series.values;
    int n = series.length;
    int rows = n - 2 * LAGS;
    Autoregression regression = new Autoregression();
    regression.load(x, n, LAGS);
    double[] e = new double[n];
    Filters.residuals(x, n, 0, regression.yuleWalker(LAGS), e, LAGS);
    double[][] columns = new double[LAGS + 2][rows];
    for (int lag = 0; lag <= LAGS; lag++) {
      System.arraycopy(x, 2 * LAGS - lag, columns[lag == 0 ? LAGS + 1 : lag], 0, rows);
    }
    List<Bilinear> best = new ArrayList<>();
    for (Bilinear.Factor of : Bilinear.Factor.values()) {
      List<Screened> all = new ArrayList<>();
      for (int j = 1; j <= 2; j++) {
        for (int i = of == Bilinear.Factor.ERROR ? j : 1; i <= LAGS; i++) {
          Kernels.multiply(
              of == Bilinear.Factor.VALUE ? x : e, 2 * LAGS - i, e, 2 * LAGS - j, columns[0], rows);
          Kernels.centre(columns[0], columns[0], rows);
          double[][] factor = Kernels.moments(columns, LAGS + 2, rows);
          Cholesky.factor(factor, LAGS + 2, 1e-10);
          for (int p = 0; p <= LAGS; p++) {
            double[] left = factor[LAGS + 1];
            all.add(
                new Screened(
                    new Bilinear(new ArmaOrders(p, 0), i, j, of),
                    rows * Math.log(Kernels.dot(left, p + 1, left, p + 1, LAGS + 1 - p))
                        + p * Math.log(rows)));
          }
        }
      }
      best.add(Collections.min(all, Comparator.comparingDouble(Screened::score)).model);
    }
    return best;
  }
}
