package org.tslin.internal.regimes;

import java.util.Arrays;
import java.util.List;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;

/** Two regimes on one series, given its first max(p, delay) values. */
final class RegimeFilter implements MeanFilter {
  private final RegimeMean mean;
  private final Standardised series;
  private final Lagged data;
  private final int width;

  /** G_t, and the high regime's mean less the low one's, at the theta last filtered. */
  private final double[] shares;

  private final double[] gaps;
  private double startVariance;

  private final Workspace work;

  RegimeFilter(RegimeMean mean, Workspace work) {
    this.work = work;
    this.mean = mean;
    series = work.series;
    data = mean.rowsOf(work);
    width = data.order + 1;
    // A row that crossed a step would make the likelihood jump.
    if (work.moves && mean instanceof SetarMean) {
      data.freeze();
    }
    shares = new double[data.rows];
    gaps = new double[data.rows];
  }

  @Override
  public double unit() {
    return series.unit;
  }

  @Override
  public int rows() {
    return data.rows;
  }

  @Override
  public void errors(double[] theta, ErrorPath path) {
    errors(theta, path.e, path.pad);
  }

  /** Writes the errors from an offset. */
  void errors(double[] theta, double[] e, int from) {
    int rows = data.rows;
    data.shares(mean.slope(theta), mean.threshold(theta), shares);
    System.arraycopy(data.x, data.first, e, from, rows);
    Arrays.fill(gaps, theta[width] - theta[0]);
    for (int j = 1; j < width; j++) {
      Kernels.add(e, from, -theta[j], data.x, data.first - j, rows);
      Kernels.add(gaps, 0, theta[width + j] - theta[j], data.x, data.first - j, rows);
    }
    for (int t = 0; t < rows; t++) {
      e[from + t] -= theta[0] + shares[t] * gaps[t];
    }
  }

  @Override
  public double[] gradient(double[] theta, ErrorPath path) {
    double[] gradient = new double[theta.length];
    double[] by = path.byError;
    subtractProducts(by, path.pad, gradient, 0);
    double threshold = mean.threshold(theta);
    double bySlope = 0;
    double byThreshold = 0;
    for (int t = 0; t < data.rows; t++) {
      by[path.pad + t] *= shares[t];
      double turn = by[path.pad + t] * (1 - shares[t]) * gaps[t];
      bySlope -= turn * (data.delayed(t) - threshold);
      byThreshold += turn;
    }
    subtractProducts(by, path.pad, gradient, width);
    Kernels.add(gradient, 0, -1, gradient, width, width);
    if (theta.length > 2 * width) {
      gradient[2 * width] = bySlope;
      gradient[2 * width + 1] = byThreshold * mean.slope(theta);
    }
    return gradient;
  }

  private void subtractProducts(double[] by, int from, double[] gradient, int at) {
    gradient[at] -= Kernels.sum(by, from, from + data.rows);
    for (int j = 1; j < width; j++) {
      gradient[at + j] -= Kernels.dot(by, from, data.x, data.first - j, data.rows);
    }
  }

  @Override
  public void derivative(int k, double[] theta, ErrorPath path, double[] out) {
    Arrays.fill(out, 0, path.pad, 0);
    double slope = mean.slope(theta);
    double threshold = mean.threshold(theta);
    for (int t = 0; t < data.rows; t++) {
      double share = shares[t];
      if (k < width) {
        out[path.pad + t] = (1 - share) * data.regressor(k, t);
      } else if (k < 2 * width) {
        out[path.pad + t] = share * data.regressor(k - width, t);
      } else {
        out[path.pad + t] =
            share * (1 - share) * gaps[t] * (k == 2 * width ? data.delayed(t) - threshold : -slope);
      }
    }
  }

  @Override
  public List<double[]> starts() {
    List<double[]> starts = mean.starts(data);
    double[] e = new double[data.rows];
    errors(mean.theta(starts.get(0)), e, 0);
    startVariance = work.requireNoise(Kernels.dot(e, e, e.length) / e.length);
    return starts;
  }

  @Override
  public double startVariance() {
    return startVariance;
  }

  @Override
  public double[] carried(double[] theta, MeanFilter from) {
    Standardised old = ((RegimeFilter) from).series;
    return rescaled(theta, (old.level - series.level) / unit(), old.unit / unit());
  }

  /** Returns the parameters of level + unit x. */
  private double[] rescaled(double[] theta, double level, double unit) {
    double[] values = theta.clone();
    for (int at = 0; at <= width; at += width) {
      values[at] = unit * theta[at] + level * (1 - Kernels.sum(theta, at + 1, at + width));
    }
    if (theta.length > 2 * width) {
      values[2 * width] /= unit;
      values[2 * width + 1] = level + unit * theta[2 * width + 1];
    }
    return values;
  }

  /** To hold the reported intercept, a step in a lag's coefficient moves the standardised one. */
  @Override
  public Reported reported(double[] theta) {
    Reported reported = new Reported(rescaled(theta, series.level, unit()));
    for (int at = 0; at <= width; at += width) {
      reported.units[at] = unit();
      for (int j = 1; j < width; j++) {
        reported.steps[at + j][at] = series.level / unit();
      }
    }
    if (theta.length > 2 * width) {
      reported.units[2 * width] = 1 / unit();
      reported.units[2 * width + 1] = unit();
    }
    return reported;
  }

  @Override
  public Dynamic simulator(double[] theta, double scale) {
    return new RegimeDynamic(mean, theta, scale, series.level, unit());
  }

  @Override
  public void errorResponse(double[] theta, double[] change, ErrorPath path, double[] out) {
    Arrays.fill(out, 0, path.pad, 0);
    double slope = mean instanceof SetarMean ? 0 : mean.slope(theta);
    for (int t = 0; t < data.rows; t++) {
      int row = data.first + t;
      double sum =
          change[row] - shares[t] * (1 - shares[t]) * gaps[t] * slope * change[row - data.delay];
      for (int j = 1; j < width; j++) {
        sum -= (theta[j] + shares[t] * (theta[width + j] - theta[j])) * change[row - j];
      }
      out[path.pad + t] = sum;
    }
  }
}
