package org.tslin.internal.means;

import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.ExactFilter;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/** The exact likelihood of the differenced disturbances. */
final class ExactArima implements ExactFilter {
  private static final double CENTRAL = 1e-6;
  private static final double ONE_SIDED = 1e-7;

  private final ArimaFilter filter;
  private final ArimaMean mean;
  private final KalmanFilter kalman;
  private final boolean rough;
  private double value;
  private @Nullable MissingValues missing;

  ExactArima(ArimaFilter filter, Workspace work) {
    this.filter = filter;
    mean = filter.mean;
    kalman = work.buffers(KalmanFilter.class, KalmanFilter::new);
    rough = work.rough;
  }

  @Override
  public int rows() {
    return filter.n;
  }

  @Override
  public double value(double[] point) {
    value = whole(kalman, point, filter.disturbances(point));
    missing = skipping(kalman, value);
    value = missing == null ? value : missing.loss();
    return value;
  }

  private @Nullable MissingValues skipping(KalmanFilter by, double loss) {
    return filter.design.gaps.length == 0 || Double.isNaN(loss)
        ? null
        : new MissingValues(by, filter.design.gaps, filter.design.differences);
  }

  private double value(KalmanFilter by, double[] point, double[] u) {
    double loss = whole(by, point, u);
    MissingValues gaps = skipping(by, loss);
    return gaps == null ? loss : gaps.loss();
  }

  private double whole(KalmanFilter by, double[] point, double[] u) {
    double[] theta = mean.theta(point);
    double[] ar = mean.ar(theta);
    double[] partials = Levinson.partialsOf(ar, 1);
    return partials == null ? Double.NaN : by.value(u, filter.n, 0, partials, ar, mean.ma(theta));
  }

  /** Returns the loss at the last point on the last rows alone, given the earlier ones. */
  double lossOnLast(int rows) {
    return missing == null ? kalman.lossOnLast(rows) : missing.lossOnLast(rows);
  }

  @Override
  public double[] gradient(double[] point) {
    double[] gradient = new double[point.length];
    int first = mean.orders().coefficients();
    if (point.length > first) {
      double[] products = filter.design.products(byValue(point));
      for (int k = first; k < point.length; k++) {
        gradient[k] = -products[k - first];
      }
    }
    double[] u = filter.disturbances(point);
    double[] moved = point.clone();
    KalmanFilter spare = kalman.spare();
    for (int k = 0; k < first; k++) {
      moved[k] = point[k] + (rough ? ONE_SIDED : CENTRAL);
      double up = value(spare, moved, u);
      moved[k] = point[k] - CENTRAL;
      gradient[k] =
          rough ? (up - value) / ONE_SIDED : (up - value(spare, moved, u)) / (2 * CENTRAL);
      moved[k] = point[k];
    }
    return gradient;
  }

  @Override
  public double[] innovations() {
    return missing == null ? kalman.innovations() : missing.innovations;
  }

  @Override
  public MeanFilter conditional(double[] theta) {
    return filter;
  }

  @Override
  public double[] relativeVariances(double[] point) {
    value(point);
    return missing == null ? kalman.variances() : missing.variances;
  }

  /**
   * The pulses minimise the sum of squares, so its derivatives are those of the smoothed series.
   */
  private double[] byValue(double[] point) {
    MissingValues gaps = missing;
    if (gaps == null) {
      return kalman.gradient();
    }
    whole(kalman.spare(), point, gaps.smoothed(filter.disturbances(point)));
    double[] byValue = kalman.spare().gradient();
    Kernels.scale(byValue, 1 - gaps.skipped.length / (double) filter.n, filter.n);
    return byValue;
  }

  @Override
  public int[] skipped() {
    return missing == null ? new int[0] : missing.skipped;
  }
}
