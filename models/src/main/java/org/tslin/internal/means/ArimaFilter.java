package org.tslin.internal.means;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.internal.numerics.LinearForm;

/**
 * A seasonal ARIMA with a regression, given its first values and with earlier errors zero. Where it
 * only steers the exact likelihood, it has all rows, and earlier disturbances are zero too.
 */
final class ArimaFilter implements MeanFilter {
  final ArimaMean mean;
  final RegressionDesign design;
  final int n;
  private final Workspace work;

  /** The differenced series less its least-squares regression, with mean square 1. */
  private final double[] y;

  private final double[] leastSquares;
  private final double spread;
  private final int given;
  private final double[] u;
  private final double[] column;
  private final @Nullable ExactArima exact;
  private double startVariance = 1;

  ArimaFilter(ArimaMean mean, Workspace work) {
    this.mean = mean;
    this.work = work;
    design = mean.design();
    n = design.rows;
    y = design.differenced(work.series.values);
    leastSquares = design.removed(y);
    spread = Math.sqrt(work.requireNoise(Kernels.dot(y, y, n) / n));
    Kernels.scale(y, 1 / spread, n);
    given = mean.exact() ? 0 : mean.orders().given();
    u = new double[n];
    column = new double[n];
    exact = mean.exact() ? new ExactArima(this, work) : null;
  }

  @Override
  public double unit() {
    return work.series.unit * spread;
  }

  @Override
  public int rows() {
    return n - given;
  }

  /** Returns a shared array with the differenced disturbances. */
  double[] disturbances(double[] theta) {
    System.arraycopy(y, 0, u, 0, n);
    design.subtract(u, theta, mean.orders().coefficients());
    return u;
  }

  @Override
  public void errors(double[] theta, ErrorPath path) {
    whiten(disturbances(theta), -1, 0, theta, path, path.e);
  }

  /** Passes a lagged vector through the AR factors, but for one, and the inverse MA ones. */
  private void whiten(
      double[] vector, int without, int lag, double[] theta, ErrorPath path, double[] out) {
    lagged(vector, 0, n, lag, column, 0);
    for (int factor = ArimaMean.AR; factor <= ArimaMean.SEASONAL_AR; factor += 2) {
      if (factor != without) {
        LagFilters.apply(column, n, mean.factor(factor, theta), mean.stride(factor));
      }
    }
    System.arraycopy(column, given, out, path.pad, path.rows);
    for (int factor = ArimaMean.MA; factor <= ArimaMean.SEASONAL_MA; factor += 2) {
      LagFilters.invert(out, path.pad, path.end(), mean.factor(factor, theta), mean.stride(factor));
    }
  }

  private static void lagged(double[] from, int start, int count, int lag, double[] to, int at) {
    int zeros = Math.min(lag, count);
    Arrays.fill(to, at, at + zeros, 0);
    System.arraycopy(from, start, to, at + zeros, count - zeros);
  }

  @Override
  public void derivative(int k, double[] theta, ErrorPath path, double[] out) {
    Arrays.fill(out, 0, path.pad, 0);
    if (k >= mean.orders().coefficients()) {
      whiten(design.basis[k - mean.orders().coefficients()], -1, 0, theta, path, out);
      return;
    }
    int factor = ArimaMean.SEASONAL_MA;
    while (mean.start(factor) > k) {
      factor--;
    }
    int lag = (k - mean.start(factor) + 1) * mean.stride(factor);
    if (factor == ArimaMean.AR || factor == ArimaMean.SEASONAL_AR) {
      whiten(u, factor, lag, theta, path, out);
    } else {
      lagged(path.e, path.pad, path.rows, lag, out, path.pad);
      LagFilters.invert(out, path.pad, path.end(), mean.factor(factor, theta), mean.stride(factor));
    }
  }

  /** The regression may have many columns, so its part comes from one backward pass. */
  @Override
  public double[] gradient(double[] theta, ErrorPath path) {
    double[] gradient = new double[theta.length];
    double[] change = new double[path.end()];
    int first = mean.orders().coefficients();
    for (int k = 0; k < first; k++) {
      derivative(k, theta, path, change);
      gradient[k] = -Kernels.dot(change, path.pad, path.byError, path.pad, path.rows);
    }
    double[] products = withRegression(path.byError, theta, path);
    for (int j = 0; j < products.length; j++) {
      gradient[first + j] = -products[j];
    }
    return gradient;
  }

  /**
   * Returns the products of a vector at the path's indices with the derivatives by the regression.
   */
  double[] withRegression(double[] vector, double[] theta, ErrorPath path) {
    Arrays.fill(column, 0, given, 0);
    System.arraycopy(vector, path.pad, column, given, path.rows);
    for (int factor = ArimaMean.MA; factor <= ArimaMean.SEASONAL_MA; factor += 2) {
      LagFilters.invertBackwards(column, given, n, mean.factor(factor, theta), mean.stride(factor));
    }
    for (int factor = ArimaMean.AR; factor <= ArimaMean.SEASONAL_AR; factor += 2) {
      LagFilters.applyBackwards(column, n, mean.factor(factor, theta), mean.stride(factor));
    }
    return design.products(column);
  }

  @Override
  public double @Nullable [][] products(double[] theta, ErrorPath path) {
    return design.isSparse()
        ? work.buffers(DerivativeProducts.class, DerivativeProducts::new).of(this, theta, path)
        : null;
  }

  /** The seasonal factors start from the autocorrelation at the period. */
  @Override
  public List<double[]> starts() {
    ArimaOrders orders = mean.orders();
    int s = orders.period();
    double seasonal = s > 1 && s < n ? Kernels.dot(y, s, y, 0, n - s) / n : 0;
    double[] rest = y.clone();
    LagFilters.apply(rest, n, new double[] {orders.season().p() > 0 ? seasonal : 0}, s);
    ArmaStarts regular = work.buffers(ArmaStarts.class, ArmaStarts::new);
    List<double[]> starts = new ArrayList<>();
    for (double[] arma : regular.of(rest, n, orders.p(), orders.q())) {
      double[] theta = new double[mean.size()];
      System.arraycopy(arma, 1, theta, 0, arma.length - 1);
      if (orders.coefficients() >= arma.length) {
        theta[arma.length - 1] = seasonal;
      }
      starts.add(mean.point(theta));
    }
    startVariance = regular.variance;
    return starts;
  }

  @Override
  public double startVariance() {
    return startVariance;
  }

  @Override
  public double[] carried(double[] theta, MeanFilter from) {
    return Arrays.copyOf(Arrays.copyOf(theta, mean.orders().coefficients()), theta.length);
  }

  private double[] coefficients(double[] theta) {
    double[] weights = new double[leastSquares.length];
    Arrays.setAll(
        weights,
        j ->
            work.series.unit
                * (leastSquares[j] + spread * theta[mean.orders().coefficients() + j]));
    double[] coefficients = design.coefficients(weights);
    for (int j = 0; j < coefficients.length; j++) {
      coefficients[j] += design.columns.get(j).level() ? work.series.level : 0;
    }
    return coefficients;
  }

  @Override
  public Reported reported(double[] theta) {
    Reported reported = new Reported(theta.clone());
    int first = mean.orders().coefficients();
    double[] coefficients = coefficients(theta);
    for (int j = 0; j < coefficients.length; j++) {
      double[] loadings = design.loadings[j];
      double size = Math.max(Double.MIN_NORMAL, Math.sqrt(Kernels.dot(loadings, loadings, j + 1)));
      reported.values[first + j] = coefficients[j];
      reported.units[first + j] = unit() / size;
      for (int i = 0; i <= j; i++) {
        reported.steps[first + j][first + i] = loadings[i] / size;
      }
    }
    return reported;
  }

  @Override
  public boolean adjusts() {
    return design.adjusts();
  }

  @Override
  public LinearForm linearForm(double[] theta) {
    return new LinearForm(
        design.level(coefficients(theta), work.series.length),
        design.differences,
        mean.ar(theta),
        mean.ma(theta));
  }

  @Override
  public Dynamic simulator(double[] theta, double scale) {
    double[] first = new double[design.differences.length];
    Arrays.setAll(first, t -> work.series.level + work.series.unit * work.series.values[t]);
    return new ArimaDynamic(
        new ArmaDynamic(0, mean.ar(theta), mean.ma(theta), unit() * scale),
        design,
        coefficients(theta),
        first);
  }

  @Override
  public @Nullable ExactArima exact() {
    return exact;
  }
}
