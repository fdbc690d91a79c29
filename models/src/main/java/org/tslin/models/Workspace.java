package org.tslin.models;

import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.sample.Workbench;

/**
 * The buffers behind one fit at a time. A reported fit keeps its own; a worker reuses one for all
 * its replicates.
 */
final class Workspace {
  /**
   * Errors below a millionth of the series' spread cannot be told from the rounding of a formula.
   */
  private static final double PREDICTABLE = 1e-12;

  final Standardised series = new Standardised();
  final Autoregression autoregression = new Autoregression();
  final ConditionalLikelihood conditional = new ConditionalLikelihood();
  final ExactLikelihood exact = new ExactLikelihood();
  final Sensitivities sensitivities = new Sensitivities();
  final Starts starts = new Starts();
  double[] z = new double[0];
  double[] spare = new double[0];

  /**
   * Loads the user's series, and refuses one that is too short or follows a polynomial, a wave or
   * an exponential.
   */
  static Workspace checked(NullModel model, double[] series) {
    Workbench.requireLength(model, series.length);
    Workspace work = new Workspace().load(series);
    int order = 3;
    work.autoregression.load(work.series.values, series.length, order);
    work.autoregression.factor(order);
    double[] ar = work.autoregression.coefficients();
    work.filter(work.autoregression.intercept(ar), ar);
    return work;
  }

  Workspace load(double[] values) {
    series.load(values);
    z = Kernels.atLeast(z, values.length);
    return this;
  }

  /** Writes an autoregression's standardised residuals to z, and returns their variance. */
  double filter(double intercept, double[] ar) {
    int rows = series.length - ar.length;
    Filters.residuals(series.values, series.length, intercept, ar, z, 0);
    double variance = requireNoise(Kernels.dot(z, z, rows) / rows);
    Kernels.scale(z, 1 / Math.sqrt(variance), rows);
    return variance;
  }

  static double requireNoise(double variance) {
    if (!(variance > PREDICTABLE)) {
      throw new InputException(
          "the series is perfectly predictable from its past, like a straight line or an index, so"
              + " no noise is left to test; check the column, or difference a strong trend");
    }
    return variance;
  }
}
