package org.tslin.internal.scores;

import java.util.Arrays;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.sample.Workbench;

/** The centred absolute residuals and their autocorrelations. Belongs to one thread. */
public final class AbsoluteResiduals {
  public double[] centred = new double[0];
  public int count;

  private double[] products = new double[0];
  private int filled;

  private record Key(int depth) {}

  /**
   * Residuals pass leftover autocorrelation on to their sizes, so this many lags of the series are
   * first regressed out of them.
   */
  public static AbsoluteResiduals of(Workbench bench, int depth) {
    Key key = new Key(depth);
    return bench.memo(
        key,
        AbsoluteResiduals.class,
        () -> {
          AbsoluteResiduals sizes =
              bench.workspace(key, AbsoluteResiduals.class, AbsoluteResiduals::new);
          LagBasis basis = depth == 0 ? null : LagBasis.of(bench, depth, true);
          return basis == null
              ? sizes.load(bench.z(), bench.residualCount())
              : sizes.load(basis.residuals, basis.rows);
        });
  }

  private AbsoluteResiduals load(double[] residuals, int rows) {
    count = rows;
    centred = Kernels.atLeast(centred, residuals.length);
    Kernels.absolute(residuals, centred, rows);
    double mean = Kernels.centre(centred, centred, rows);
    if (Kernels.dot(centred, centred, rows) < 1e-18 * rows * mean * mean) {
      throw new NotApplicableException(
          "the residuals all have one size, so it has no correlations");
    }
    filled = -1;
    return this;
  }

  public double correlation(int lag) {
    if (lag > filled) {
      products =
          products.length < lag + LaggedProducts.BLOCK
              ? Arrays.copyOf(products, 2 * lag + LaggedProducts.BLOCK)
              : products;
      filled = LaggedProducts.direct(centred, centred, count, filled + 1, lag, products);
    }
    return products[lag] / products[0];
  }
}
