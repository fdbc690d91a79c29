package org.tslin.examples.plugin;

import org.tslin.NullModel;
import org.tslin.models.Mean;
import org.tslin.models.Variance.Parameter;

/**
 * Haggan and Ozaki's exponential autoregression, whose slope moves from a + b near 0 to a far out.
 */
final class Expar {
  private Expar() {}

  static NullModel mean() {
    return Mean.of(
        "expar",
        1,
        (t, x, e, theta) ->
            (theta[0] + theta[1] * Math.exp(-theta[2] * x[t - 1] * x[t - 1])) * x[t - 1],
        Parameter.of("a", -0.99, 0, 0.99),
        Parameter.of("b", -5, 0.1, 5),
        Parameter.of("gamma", 0.01, 1, 50).withUnitPower(-2));
  }
}
