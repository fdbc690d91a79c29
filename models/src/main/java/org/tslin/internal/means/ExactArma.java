package org.tslin.internal.means;

import java.util.Arrays;
import org.tslin.internal.fitting.ExactFilter;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.released.ReleasedKalman;

/** The exact likelihood of an ARMA, which has a residual for every value. */
final class ExactArma implements ExactFilter {
  private static final double DIFFERENCE = 1e-6;

  private final ArmaMean mean;
  private final Workspace work;
  private final double[] x;
  private final int n;
  private final ReleasedKalman kalman;

  ExactArma(ArmaMean mean, Workspace work, double[] x, int n) {
    this.mean = mean;
    this.work = work;
    this.x = x;
    this.n = n;
    kalman = work.buffers(ReleasedKalman.class, ReleasedKalman::new);
  }

  @Override
  public int rows() {
    return n;
  }

  @Override
  public double value(double[] point) {
    double[] theta = mean.theta(point);
    return kalman.value(
        x,
        n,
        theta[0] / mean.gap(theta),
        Arrays.copyOfRange(point, 1, 1 + mean.p()),
        mean.ar(theta),
        mean.ma(theta));
  }

  @Override
  public double[] gradient(double[] point) {
    double[] gradient = new double[point.length];
    for (int k = 0; k < point.length; k++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] moved = point.clone();
        moved[k] += sign * DIFFERENCE;
        gradient[k] += sign * value(moved) / (2 * DIFFERENCE);
      }
    }
    value(point);
    return gradient;
  }

  @Override
  public double[] innovations() {
    return kalman.innovations;
  }

  /** The values before the sample are the mean. */
  @Override
  public MeanFilter conditional(double[] theta) {
    double[] padded = new double[mean.p() + n];
    Arrays.fill(padded, 0, mean.p(), theta[0] / mean.gap(theta));
    System.arraycopy(x, 0, padded, mean.p(), n);
    return new ArmaFilter(mean, work, padded, padded.length);
  }

  @Override
  public double[] relativeVariances(double[] point) {
    value(point);
    return Arrays.copyOf(kalman.variances, n);
  }
}
