package org.tslin.internal.fitting;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.tslin.InputException;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;

/**
 * The buffers behind one fit at a time. A reported fit keeps its own; a worker reuses one for all
 * its replicates.
 */
public final class Workspace {
  /**
   * Errors below a millionth of the series' spread cannot be told from the rounding of a formula.
   */
  private static final double PREDICTABLE = 1e-12;

  private static final int OPENING = 24;

  public final Standardised series = new Standardised();
  public final Autoregression autoregression = new Autoregression();
  public double[] z = new double[0];

  /** The caller's array, in the data's units. Read it only while fitting. */
  public double[] given = new double[0];

  /** Whether the series is a replicate, whose optimum need not be polished. */
  public boolean rough;

  /** Whether the fit only ranks a model, and so keeps to its own starts. */
  boolean hasty;

  /** Whether a regression moves the standardised values while a filter holds them. */
  public boolean moves;

  final ErrorPath path = new ErrorPath();
  final Sensitivities sensitivities = new Sensitivities();
  final Map<VariancePart, VarianceFilter> recursions = new HashMap<>();
  private final Map<Class<?>, Object> buffers = new HashMap<>();

  /**
   * Loads the user's series, and refuses one that follows a polynomial, a wave or an exponential.
   */
  static Workspace checked(double[] series) {
    Workspace work = new Workspace().load(series);
    int order = 3;
    // No regression on all rows leaves less than the best on the first, so those can clear a
    // series.
    work.autoregression.load(work.series.values, Math.min(series.length, OPENING), order);
    work.autoregression.factor(order);
    if (work.autoregression.rss(order) > Math.sqrt(PREDICTABLE) * series.length) {
      return work;
    }
    work.autoregression.load(work.series.values, series.length, order);
    work.autoregression.factor(order);
    double[] ar = work.autoregression.coefficients();
    work.filter(work.autoregression.intercept(ar), ar);
    return work;
  }

  public Workspace load(double[] values) {
    series.load(values);
    given = values;
    z = Kernels.atLeast(z, values.length);
    return this;
  }

  /** Returns a part's own buffers, which outlive the series. */
  public <T> T buffers(Class<T> type, Supplier<T> create) {
    return type.cast(buffers.computeIfAbsent(type, key -> create.get()));
  }

  /** Writes an autoregression's standardised residuals to z, and returns their variance. */
  public double filter(double intercept, double[] ar) {
    int rows = series.length - ar.length;
    Filters.residuals(series.values, series.length, intercept, ar, z, 0);
    double variance = requireNoise(Kernels.dot(z, z, rows) / rows);
    Kernels.scale(z, 1 / Math.sqrt(variance), rows);
    return variance;
  }

  public static double requireNoise(double variance) {
    if (!(variance > PREDICTABLE)) {
      throw new InputException(
          "the series is perfectly predictable from its past, like a straight line or an index, so"
              + " no noise is left to test; check the column, or difference a strong trend");
    }
    return variance;
  }
}
