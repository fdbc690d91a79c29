package org.tslin.internal.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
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

  /** Noise so far below that again is lost in the last digits of the largest values. */
  private static final double ROUNDING = 1e-16;

  private static final int OPENING = 24;

  public final Standardised series = new Standardised();
  public final Autoregression autoregression = new Autoregression();
  public double[] z = new double[0];

  /** The caller's array, in the data's units. Read it only while fitting. */
  public double[] given = new double[0];

  /** Whether the series is a replicate, whose optimum need not be polished. */
  public boolean rough;

  /** Whether the fit only ranks a model, and so keeps to its own starts. */
  boolean quick;

  /** Whether a regression moves the standardised values while a filter holds them. */
  public boolean moves;

  /** The least variance of the errors that is noise, as a share of the series' own. */
  private double noiseFloor = PREDICTABLE;

  final ErrorPath path = new ErrorPath();
  final Sensitivities sensitivities = new Sensitivities();
  final Map<VariancePart, VarianceFilter> recursions = new HashMap<>();
  private final Map<Class<?>, Object> buffers = new HashMap<>();

  /**
   * Loads the user's series, and refuses one that follows a polynomial, a wave or an exponential.
   */
  public static Workspace checked(double[] series) {
    Workspace work = new Workspace().load(series);
    int order = 3;
    // No regression on all rows leaves less than the best on the first, so those can clear a
    // series.
    work.autoregression.load(work.series.values, Math.min(series.length, OPENING), order);
    work.autoregression.factor(order);
    if (work.autoregression.rss(order) > Math.sqrt(PREDICTABLE) * series.length) {
      return work;
    }
    work.noiseFloor *= noisyOpening(series, order);
    work.autoregression.load(work.series.values, series.length, order);
    work.autoregression.factor(order);
    double[] ar = work.autoregression.coefficients();
    work.filter(work.autoregression.intercept(ar), ar);
    return work;
  }

  /**
   * An explosive series soon dwarfs its noise, which its first rows still show. Returns their share
   * of its variance if they have noise, and else 1.
   */
  private static double noisyOpening(double[] series, int order) {
    double whole = StatUtils.populationVariance(series);
    double[] opening = Arrays.copyOf(series, Math.min(series.length, OPENING));
    Kernels.centre(opening, opening, opening.length);
    double squares = Kernels.dot(opening, opening, opening.length);
    Autoregression regression = new Autoregression();
    regression.load(opening, opening.length, order);
    regression.factor(order);
    return regression.rss(order) > Math.sqrt(PREDICTABLE) * squares
        ? Math.max(ROUNDING, Math.min(1, squares / opening.length / whole))
        : 1;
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

  public double requireNoise(double variance) {
    if (!(variance > noiseFloor)) {
      if (noiseFloor < PREDICTABLE) {
        throw new InputException(
            "the series grows so fast that its noise is lost in the last digits of its largest"
                + " values; take logs, or an earlier stretch");
      }
      throw new InputException(
          "the series is perfectly predictable from its past, like a straight line or an index, so"
              + " no noise is left to test; check the column, or difference a strong trend");
    }
    return variance;
  }
}
