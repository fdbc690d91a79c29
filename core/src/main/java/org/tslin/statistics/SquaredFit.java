package org.tslin.statistics;

import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/** Keenan's term: the square of the autoregression's fitted values. */
record SquaredFit() implements Expansion {
  @Override
  public String label() {
    return "keenan";
  }

  @Override
  public long terms(long p) {
    return 1;
  }

  @Override
  public AddedTerms.Source source(Workbench bench, LagBasis basis) {
    double[] x = bench.x();
    // The basis may be that of a fit's residuals, whose fitted values are all but zero.
    LagBasis linear = LagBasis.of(bench, basis.order, false);
    int skipped = linear.rows - basis.rows;
    int start = bench.xLength() - basis.rows;
    // Centring the fitted values leaves the span unchanged and keeps their square from
    // collinearity.
    double mean = Kernels.sum(x, start, start + basis.rows) / basis.rows;
    return (columns, first, row, size) -> {
      for (int t = 0; t < size; t++) {
        columns[first][t] = x[start + row + t] - linear.residuals[skipped + row + t] - mean;
      }
      Kernels.multiply(columns[first], columns[first], columns[first], size);
    };
  }
}
