package org.tslin.internal.means;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.ExactFilter;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Standardised;

/** An ARMA given the first p values, with earlier errors zero. */
final class ArmaFilter implements MeanFilter {
  private final ArmaMean mean;
  private final Workspace work;
  private final double[] x;
  private final int n;
  private final int p;
  private double startVariance;

  /** Takes n values in the units of the workspace's series. */
  ArmaFilter(ArmaMean mean, Workspace work, double[] x, int n) {
    this.mean = mean;
    this.work = work;
    this.x = x;
    this.n = n;
    p = mean.p();
  }

  @Override
  public double unit() {
    return work.series.unit;
  }

  @Override
  public int rows() {
    return n - p;
  }

  @Override
  public void errors(double[] theta, ErrorPath path) {
    Filters.residuals(x, n, theta[0], mean.ar(theta), path.e, path.pad);
    Filters.forward(path.e, path.pad, path.end(), mean.inverseMa(theta));
  }

  @Override
  public double[] gradient(double[] theta, ErrorPath path) {
    Filters.backward(path.byError, path.pad, path.end(), mean.inverseMa(theta));
    double[] gradient = new double[theta.length];
    gradient[0] = -Kernels.sum(path.byError, path.pad, path.end());
    for (int k = 1; k < gradient.length; k++) {
      gradient[k] =
          -Kernels.dot(path.byError, path.pad, source(k, path), offset(k, path), path.rows);
    }
    return gradient;
  }

  @Override
  public void derivative(int k, double[] theta, ErrorPath path, double[] out) {
    Arrays.fill(out, 0, path.pad, 0);
    if (k == 0) {
      Arrays.fill(out, path.pad, path.end(), 1);
    } else {
      System.arraycopy(source(k, path), offset(k, path), out, path.pad, path.rows);
    }
    Filters.forward(out, path.pad, path.end(), mean.inverseMa(theta));
  }

  private double[] source(int k, ErrorPath path) {
    return k <= p ? x : path.e;
  }

  private int offset(int k, ErrorPath path) {
    return k <= p ? p - k : path.pad - (k - p);
  }

  @Override
  public List<double[]> starts() {
    ArmaStarts starts = work.buffers(ArmaStarts.class, ArmaStarts::new);
    List<double[]> points = starts.of(x, n, p, mean.q()).stream().map(mean::point).toList();
    startVariance = starts.variance;
    return points;
  }

  @Override
  public double startVariance() {
    return startVariance;
  }

  @Override
  public double[] carried(double[] theta, MeanFilter from) {
    Standardised old = ((ArmaFilter) from).work.series;
    double[] carried = theta.clone();
    carried[0] =
        theta[0] * (old.unit / unit()) + mean.gap(theta) * (old.level - work.series.level) / unit();
    return carried;
  }

  /** The mean stands in for the intercept, which is mean (1 - sum ar). */
  @Override
  public Reported reported(double[] theta) {
    double gap = mean.gap(theta);
    Reported reported = new Reported(theta.clone());
    reported.values[0] = level(theta);
    reported.units[0] = unit();
    reported.steps[0][0] = gap;
    for (int i = 1; i <= p; i++) {
      reported.steps[i][0] = -theta[0] / gap;
    }
    return reported;
  }

  @Override
  public Dynamic simulator(double[] theta, double scale) {
    return new ArmaDynamic(level(theta), mean.ar(theta), mean.ma(theta), unit() * scale);
  }

  @Override
  public @Nullable ExactFilter exact() {
    return mean.exact() ? new ExactArma(mean, work, x, n) : null;
  }

  @Override
  public LinearForm linearForm(double[] theta) {
    return LinearForm.about(level(theta), n, mean.ar(theta), mean.ma(theta));
  }

  private double level(double[] theta) {
    return work.series.level + unit() * (theta[0] / mean.gap(theta));
  }
}
