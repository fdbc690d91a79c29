package org.tslin.internal.means;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.Past;
import org.tslin.internal.fitting.Range;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;

/**
 * A user's mean on one series, given its first values and with earlier errors zero. Its derivatives
 * follow from central differences of one step.
 */
final class EquationFilter implements MeanFilter {
  private static final double STEP = 1e-5;

  /** So many standard deviations of the data from their mean, a path has exploded. */
  private static final double EXPLODED = 1000;

  private final EquationMean mean;
  private final Standardised series;
  private final int lags;
  private final int n;
  private final double origin;
  private final double[] given;
  private final double[] unmoved;

  /** In the data's units, as the equation takes them. */
  private final double[] x;

  private final double[] e;
  private double[] parameters = new double[0];

  /** The partial derivatives of mu_t by x_{t-1-i} and by e_{t-1-i}, once they are asked for. */
  private double @Nullable [][] byValue;

  private double @Nullable [][] byError;
  private double startVariance = 1;

  EquationFilter(EquationMean mean, Workspace work) {
    this.mean = mean;
    series = work.series;
    lags = mean.arOrder();
    n = series.length;
    origin = mean.ranges().stream().anyMatch(Range::located) ? series.level : 0;
    given = Arrays.stream(work.given).map(value -> value - origin).toArray();
    unmoved = series.values.clone();
    x = new double[n];
    e = new double[n];
  }

  @Override
  public double unit() {
    return series.unit;
  }

  @Override
  public int rows() {
    return n - lags;
  }

  private void filter(double[] theta) {
    parameters = Range.inUnits(mean.ranges(), theta, unit()).values;
    byValue = null;
    byError = null;
    Arrays.setAll(x, t -> given[t] + unit() * (series.values[t] - unmoved[t]));
    for (int t = lags; t < n; t++) {
      e[t] = x[t] - mean.equation().at(t, x, e, parameters);
    }
  }

  @Override
  public void errors(double[] theta, ErrorPath path) {
    filter(theta);
    Kernels.affine(path.e, path.pad, 0, 1 / unit(), e, lags, rows());
  }

  private double slope(int t, double[] input, int at, double step) {
    double kept = input[at];
    input[at] = kept + step;
    double up = mean.equation().at(t, x, e, parameters);
    input[at] = kept - step;
    double down = mean.equation().at(t, x, e, parameters);
    input[at] = kept;
    return (up - down) / (2 * step);
  }

  private double[][] byLags(double[] input) {
    double[][] slopes = new double[lags][n];
    for (int i = 0; i < lags; i++) {
      for (int t = lags; t < n; t++) {
        slopes[i][t] = slope(t, input, t - 1 - i, STEP * unit());
      }
    }
    return slopes;
  }

  /** A change in one error moves the later ones the other way. */
  private void propagate(ErrorPath path, double[] out) {
    double[][] slopes = byError == null ? byLags(e) : byError;
    byError = slopes;
    Arrays.fill(out, 0, path.pad, 0);
    for (int t = 0; t < path.rows; t++) {
      for (int i = 0; i < lags; i++) {
        out[path.pad + t] -= slopes[i][lags + t] * out[path.pad + t - 1 - i];
      }
    }
  }

  @Override
  public void derivative(int k, double[] theta, ErrorPath path, double[] out) {
    double size = Math.pow(unit(), mean.ranges().get(k).power());
    for (int t = lags; t < n; t++) {
      out[path.pad + t - lags] =
          slope(t, parameters, k, STEP * size * Math.max(1e-2, Math.abs(theta[k]))) * size / unit();
    }
    propagate(path, out);
  }

  @Override
  public void errorResponse(double[] theta, double[] change, ErrorPath path, double[] out) {
    double[][] slopes = byValue == null ? byLags(x) : byValue;
    byValue = slopes;
    for (int t = lags; t < n; t++) {
      double sum = change[t];
      for (int i = 0; i < lags; i++) {
        sum -= slopes[i][t] * change[t - 1 - i];
      }
      out[path.pad + t - lags] = sum;
    }
    propagate(path, out);
  }

  @Override
  public double[] gradient(double[] theta, ErrorPath path) {
    double[] gradient = new double[theta.length];
    double[] change = new double[path.e.length];
    for (int k = 0; k < theta.length; k++) {
      derivative(k, theta, path, change);
      gradient[k] = -Kernels.dot(change, path.pad, path.byError, path.pad, path.rows);
    }
    return gradient;
  }

  @Override
  public List<double[]> starts() {
    double[] start = Range.start(mean.ranges());
    filter(start);
    startVariance = Kernels.dot(e, e, n) / rows() / unit() / unit();
    if (!Double.isFinite(startVariance)) {
      throw new InputException(
          "the mean " + mean.name() + " is not finite at its starting values; check its equation");
    }
    return List.of(start);
  }

  @Override
  public double startVariance() {
    return startVariance;
  }

  @Override
  public double[] carried(double[] theta, MeanFilter from) {
    return Range.inUnits(mean.ranges(), theta, from.unit() / unit()).values;
  }

  @Override
  public Reported reported(double[] theta) {
    Reported reported = Range.inUnits(mean.ranges(), theta, unit());
    Arrays.setAll(
        reported.values, k -> reported.values[k] + (mean.ranges().get(k).located() ? origin : 0));
    return reported;
  }

  @Override
  public Dynamic simulator(double[] theta, double scale) {
    return new Trajectory(
        mean, new DoubleList(reported(theta).values), series.level, unit(), scale);
  }

  /** It sets out from the data's mean. */
  private record Trajectory(
      EquationMean mean, List<Double> parameters, double level, double unit, double scale)
      implements Dynamic {
    @Override
    public int memory() {
      return mean.arOrder();
    }

    /** It cannot be read off an equation, so a slow decay is assumed. */
    @Override
    public double persistence() {
      return 0.99;
    }

    @Override
    public void simulate(double[] errors, double[] series) {
      int lags = memory();
      double[] theta = parameters.stream().mapToDouble(Double::doubleValue).toArray();
      double[] x = new double[lags + errors.length];
      double[] e = new double[x.length];
      Arrays.fill(x, 0, lags, level);
      for (int t = lags; t < x.length; t++) {
        double expected = mean.equation().at(t, x, e, theta);
        e[t] = unit * scale * errors[t - lags];
        x[t] = expected + e[t];
        if (!(Math.abs(x[t] - level) < EXPLODED * unit)) {
          throw new NotApplicableException(
              "the fitted model explodes when simulated; narrow the ranges of its parameters");
        }
      }
      System.arraycopy(x, x.length - series.length, series, 0, series.length);
    }

    @Override
    public UnaryOperator<double[]> after(Past past) {
      double[] theta = parameters.stream().mapToDouble(Double::doubleValue).toArray();
      return past.following(memory(), (t, x, e) -> mean.equation().at(t, x, e, theta));
    }
  }
}
