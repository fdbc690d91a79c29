package org.tslin.internal.wider;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.ExactFilter;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Standardised;

/**
 * A {@link FilterMean} on one series. It has few parameters, so its derivatives are central
 * differences.
 */
final class FilteredSeries implements MeanFilter {
  private static final double STEP = 1e-6;

  private final FilterMean mean;
  private final Standardised series;
  private final int n;
  private final @Nullable ExactFilter exact;
  private double startVariance = 1;

  FilteredSeries(FilterMean mean, Standardised series) {
    this.mean = mean;
    this.series = series;
    n = series.length;
    exact = mean.exact(this, series);
  }

  @Override
  public double unit() {
    return series.unit;
  }

  @Override
  public int rows() {
    return n - mean.lost();
  }

  private void write(double[] values, ErrorPath path, double[] out) {
    Arrays.fill(out, 0, path.pad, 0);
    System.arraycopy(values, 0, out, path.pad, values.length);
  }

  @Override
  public void errors(double[] theta, ErrorPath path) {
    write(mean.errors(theta, series.values, n), path, path.e);
  }

  @Override
  public void derivative(int k, double[] theta, ErrorPath path, double[] out) {
    double[] moved = theta.clone();
    moved[k] = theta[k] - STEP;
    double[] change = mean.errors(moved, series.values, n);
    moved[k] = theta[k] + STEP;
    Kernels.add(change, -1, mean.errors(moved, series.values, n), change.length);
    Kernels.scale(change, 0.5 / STEP, change.length);
    write(change, path, out);
  }

  @Override
  public void errorResponse(double[] theta, double[] change, ErrorPath path, double[] out) {
    double[] centred = theta.clone();
    Arrays.fill(centred, theta.length - mean.means(), theta.length, 0);
    write(mean.errors(centred, change, n), path, out);
  }

  @Override
  public double[] gradient(double[] theta, ErrorPath path) {
    double[] gradient = new double[theta.length];
    double[] change = new double[path.end()];
    for (int k = 0; k < theta.length; k++) {
      derivative(k, theta, path, change);
      gradient[k] = -Kernels.dot(change, path.pad, path.byError, path.pad, path.rows);
    }
    return gradient;
  }

  @Override
  public List<double[]> starts() {
    List<double[]> starts =
        mean.starts(Arrays.copyOf(series.values, n)).stream().map(mean.box()::clamp).toList();
    double[] e = mean.errors(mean.theta(starts.get(0)), series.values, n);
    startVariance = Kernels.dot(e, e, e.length) / e.length;
    return starts;
  }

  @Override
  public double startVariance() {
    return startVariance;
  }

  @Override
  public double[] carried(double[] theta, MeanFilter from) {
    return theta.clone();
  }

  @Override
  public Reported reported(double[] theta) {
    Reported reported = new Reported(theta.clone());
    for (int k = theta.length - mean.means(); k < theta.length; k++) {
      reported.values[k] = series.level + unit() * theta[k];
      reported.units[k] = unit();
    }
    return reported;
  }

  @Override
  public Dynamic simulator(double[] theta, double scale) {
    return mean.dynamic(
        reported(theta).values, series.level + unit() * series.values[0], unit() * scale);
  }

  @Override
  public @Nullable ExactFilter exact() {
    return exact;
  }

  @Override
  public @Nullable LinearForm linearForm(double[] theta) {
    double[] x = new double[n];
    Kernels.affine(x, 0, series.level, unit(), series.values, 0, n);
    return mean.form(reported(theta).values, x);
  }

  @Override
  public boolean adjusts() {
    return mean.adjusts();
  }
}
