package org.tslin.examples.plugin;

import org.tslin.NullModel;
import org.tslin.models.Variance;
import org.tslin.models.Variance.Parameter;

/** A variance in which falls and rises count differently. It works under any mean. */
final class GjrGarch {
  private GjrGarch() {}

  static NullModel variance() {
    return Variance.of(
        "gjr-garch",
        1,
        (t, e, h, theta) ->
            theta[0] + theta[e[t - 1] < 0 ? 2 : 1] * e[t - 1] * e[t - 1] + theta[3] * h[t - 1],
        Parameter.of("omega", 1e-6, 0.1, 10).withUnitPower(2),
        Parameter.of("rise", 0, 0.1, 1),
        Parameter.of("fall", 0, 0.1, 1),
        Parameter.of("beta", 0, 0.8, 0.999));
  }
}
