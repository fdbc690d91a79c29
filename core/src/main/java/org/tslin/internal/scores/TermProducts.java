package org.tslin.internal.scores;

import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.sample.Workbench;

/**
 * A nonlinear term over the whole series, and its products with a regression's lags as it moves
 * back. Terms that differ only by a shift share one. Belongs to one thread.
 */
final class TermProducts {
  double[] values = new double[0];
  double[] products = new double[0];
  double squares;

  /** Its product with the residuals. */
  double score;

  private final double[] sums = new double[3];

  /** Where the regression's rows begin in the values. */
  int from;

  private int rows;

  /** Starts from a term as it is. */
  void load(MeanTerm term, Workbench bench, LagEquations equations, LagBasis basis) {
    rows = basis.rows;
    values = Kernels.atLeast(values, bench.xLength());
    products = Kernels.atLeast(products, basis.order + 1 + LaggedProducts.BLOCK);
    int count = bench.xLength() - term.reach();
    term.fill(bench, count, values);
    from = count - rows;
    equations.withLags(values, from, products);
    Kernels.sumAndDots(values, from, values, from, basis.residuals, 0, rows, sums);
    products[0] = sums[0];
    squares = sums[1];
    score = sums[2];
  }

  /** Moves it one lag back. */
  void shift(LagEquations equations, LagBasis basis) {
    from--;
    double entering = values[from];
    double leaving = values[from + rows];
    equations.sumAndDots(values, from, basis.residuals, sums);
    equations.shift(products, entering, leaving, sums[1]);
    score = sums[2];
    // A huge value that leaves would take the digits of the rest with it.
    squares =
        2 * leaving * leaving > squares
            ? Kernels.dot(values, from, values, from, rows)
            : squares + entering * entering - leaving * leaving;
  }
}
