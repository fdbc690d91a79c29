package org.tslin.statistics;

import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/** The Taylor terms of a smooth transition: x_{t-i} x_{t-delay}^k, k = 1..3. */
record SmoothTransition(int delay) implements Expansion {
  @Override
  public String label() {
    return "star";
  }

  @Override
  public long terms(long p) {
    return 3 * p;
  }

  @Override
  public AddedTerms.Source source(Workbench bench, LagBasis basis) {
    double[] x = bench.x();
    int p = basis.order;
    int start = bench.xLength() - basis.rows - delay;
    return (columns, first, row, size) -> {
      for (int j = 0; j < 3 * p; j++) {
        double[] lower = columns[j < p ? 1 + j : first + j - p];
        for (int t = 0; t < size; t++) {
          columns[first + j][t] = lower[t] * x[start + row + t];
        }
      }
    };
  }
}
