package org.tslin.examples.plugin;

import org.tslin.NullModel;
import org.tslin.models.ErrorLaw;

/** The Laplace law with variance 1. */
final class Laplace {
  private static final double SCALE = Math.sqrt(0.5);

  private Laplace() {}

  static NullModel law() {
    return ErrorLaw.of(
        "laplace",
        (z, theta) -> Math.exp(-Math.abs(z) / SCALE) / (2 * SCALE),
        (random, theta) ->
            (random.nextBoolean() ? SCALE : -SCALE) * Math.log1p(-random.nextDouble()));
  }
}
