package org.tslin.internal.means;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.Past;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/** An ARMA about a level, whose errors are multiplied by a scale. */
public final class ArmaDynamic implements Dynamic {
  private final ArmaGarchRecursion recursion;
  private final double level;
  private final double scale;

  public ArmaDynamic(double level, double[] ar, double[] ma, double scale) {
    recursion = ArmaGarchRecursion.linear(0, ar, ma, 1);
    this.level = level;
    this.scale = scale;
  }

  @Override
  public int memory() {
    return recursion.ar.length + recursion.ma.length;
  }

  @Override
  public double persistence() {
    return Levinson.persistence(recursion.ar);
  }

  @Override
  public void simulate(double[] errors, double[] series) {
    recursion.simulate(errors, level, scale, series);
  }

  /** The same without a moving average, to within rounding. */
  void autoregressQuickly(double[] errors, double[] series) {
    Filters.forwardQuickly(errors, recursion.ar.length, errors.length, recursion.ar);
    Kernels.affine(series, 0, level, scale, errors, errors.length - series.length, series.length);
  }

  @Override
  public UnaryOperator<double[]> after(Past past) {
    double[] ar = recursion.ar;
    double[] ma = recursion.ma;
    if (past.exact() && Levinson.partialsOf(ar, 1) != null) {
      return exactlyAfter(past);
    }
    return past.following(
        memory(),
        (t, x, e) -> {
          double mean = level;
          for (int i = 0; i < ar.length; i++) {
            mean += ar[i] * (x[t - 1 - i] - level);
          }
          for (int j = 0; j < ma.length; j++) {
            mean += ma[j] * e[t - 1 - j];
          }
          return mean;
        });
  }

  /** Returns the filter that has run over these values, or null if the ARMA is not stationary. */
  @Nullable KalmanFilter filtered(double[] x) {
    double[] partials = Levinson.partialsOf(recursion.ar, 1);
    if (partials == null) {
      return null;
    }
    KalmanFilter kalman = new KalmanFilter();
    kalman.value(x, x.length, level, partials, recursion.ar, recursion.ma);
    return kalman;
  }

  /**
   * The filter runs on through rows that stay at the level. Any other path differs from that one by
   * the response to the change in the innovations.
   */
  private UnaryOperator<double[]> exactlyAfter(Past past) {
    int n = past.values().length;
    double[] x = Arrays.copyOf(past.values(), n + past.horizon());
    Arrays.fill(x, n, x.length, level);
    KalmanFilter kalman = Objects.requireNonNull(filtered(x));
    double[] flat = kalman.innovations();
    return errors -> {
      double[] change = errors.clone();
      Kernels.add(change, 0, -1, flat, n, change.length);
      return Arrays.stream(kalman.coloured(n, change)).map(value -> level + value).toArray();
    };
  }
}
