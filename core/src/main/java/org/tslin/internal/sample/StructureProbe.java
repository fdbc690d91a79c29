package org.tslin.internal.sample;

import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.FittedModel;
import org.tslin.Structure;
import org.tslin.internal.numerics.Streams;

/** Works out the structure of a fit that declares none. */
final class StructureProbe {
  /** Innovations this large carry a series across any threshold that the data could show. */
  private static final double LARGE = 50;

  /** Leaves room for a model that computes in single precision. */
  private static final double ROUNDING = 1e-5;

  private StructureProbe() {}

  static Structure of(FittedModel fit, int length) {
    Structure structure = Structure.linear();
    if (fit.heteroscedastic()) {
      // A changing variance is not affine either, so the probe could not tell about the mean.
      structure = structure.withChangingVariance();
    } else if (!affine(fit, length)) {
      structure = structure.withNonlinearMean();
    }
    if (fit.selected().isEmpty()) {
      return structure;
    }
    return fit.armaParameters() == fit.arOrder()
        ? structure.withSieve()
        : structure.withChosenOrders();
  }

  /** Whether f((u + v) / 2) = (f(u) + f(v)) / 2, for ordinary innovations u and large ones v. */
  private static boolean affine(FittedModel fit, int length) {
    double[][] series = new double[3][length];
    try {
      double[][] innovations = new double[3][fit.burnIn() + length];
      UniformRandomProvider random = Streams.of(0, 0);
      for (int t = 0; t < innovations[0].length; t++) {
        innovations[0][t] = random.nextDouble(-2, 2);
        innovations[1][t] = random.nextDouble(-LARGE, LARGE);
        innovations[2][t] = (innovations[0][t] + innovations[1][t]) / 2;
      }
      for (int i = 0; i < 3; i++) {
        fit.simulate(innovations[i], series[i]);
      }
    } catch (RuntimeException e) {
      // A model that cannot simulate may still be tested by a law.
      return false;
    }
    double gap = 0;
    double allowed = 0;
    for (int t = 0; t < length; t++) {
      gap = Math.max(gap, Math.abs(series[2][t] - (series[0][t] + series[1][t]) / 2));
      allowed =
          Math.max(
              allowed,
              ROUNDING * Math.abs(series[1][t] - series[0][t]) + 16 * Math.ulp(series[0][t]));
    }
    return Double.isFinite(gap) && gap <= allowed;
  }
}
