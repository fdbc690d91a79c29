package org.tslin.statistics;

import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/** All products of two lags (Tsay), and of three if cubic (Terasvirta). */
record LagProducts(boolean cubic) implements Expansion {
  @Override
  public String label() {
    return cubic ? "terasvirta" : "tsay";
  }

  @Override
  public long terms(long p) {
    return cubic ? p * (p + 1) * (p + 5) / 6 : p * (p + 1) / 2;
  }

  @Override
  public boolean likelihoodRatio() {
    return cubic;
  }

  @Override
  public AddedTerms.Source source(Workbench bench, LagBasis basis) {
    int p = basis.order;
    return (columns, first, row, size) -> {
      int next = first;
      for (int i = 1; i <= p; i++) {
        for (int j = i; j <= p; j++) {
          double[] pair = columns[next++];
          Kernels.multiply(columns[i], columns[j], pair, size);
          for (int k = j; k <= p && cubic; k++) {
            Kernels.multiply(pair, columns[k], columns[next++], size);
          }
        }
      }
    };
  }
}
