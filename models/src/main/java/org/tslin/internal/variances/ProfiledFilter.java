package org.tslin.internal.variances;

import java.util.Arrays;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.numerics.Kernels;

/**
 * Runs a variance on the errors over sigma(t), and carries its derivatives back by the chain rule.
 */
final class ProfiledFilter implements VarianceFilter {
  private final VarianceFilter inner;
  private final int first;
  private final VarianceProfile profile;
  private final ErrorPath scaled = new ErrorPath();
  private double[] scales = new double[0];
  private double[] spare = new double[0];

  ProfiledFilter(VarianceFilter inner, int first, VarianceProfile profile) {
    this.inner = inner;
    this.first = first;
    this.profile = profile;
  }

  /** The errors are those of the last rows. */
  private int from(ErrorPath path) {
    return profile.frame.length() - path.rows;
  }

  @Override
  public void variances(double[] theta, ErrorPath path) {
    scaled.resize(path.rows, path.pad);
    scales = Kernels.atLeast(scales, path.e.length);
    spare = Kernels.atLeast(spare, path.e.length);
    profile.scales(theta, first, from(path), path.rows, scales, path.pad);
    for (int t = path.pad; t < path.end(); t++) {
      scaled.e[t] = path.e[t] / scales[t];
    }
    Kernels.multiply(scaled.e, scaled.e, scaled.squares, path.end());
    scaled.meanSquare = Kernels.sum(scaled.squares, path.pad, path.end()) / path.rows;
    Arrays.fill(scaled.h, 0, path.pad, scaled.meanSquare);
    inner.variances(Arrays.copyOf(theta, first), scaled);
    for (int t = 0; t < path.end(); t++) {
      scaled.precision[t] = 1 / scaled.h[t];
    }
    for (int t = path.pad; t < path.end(); t++) {
      path.h[t] = scaled.h[t] * scales[t] * scales[t];
    }
  }

  @Override
  public double[] gradient(ErrorPath path) {
    Arrays.fill(scaled.byError, 0);
    for (int t = path.pad; t < path.end(); t++) {
      scaled.byVariance[t] = path.byVariance[t] * scales[t] * scales[t];
    }
    double[] gradient = Arrays.copyOf(inner.gradient(scaled), first + profile.columns.length);
    for (int t = path.pad; t < path.end(); t++) {
      path.byError[t] += scaled.byError[t] / scales[t];
      spare[t] = (path.byVariance[t] * path.h[t] - scaled.byError[t] * scaled.e[t]) / 2;
    }
    for (int k = first; k < gradient.length; k++) {
      gradient[k] = Kernels.dot(spare, path.pad, profile.columns[k - first], from(path), path.rows);
    }
    return gradient;
  }

  @Override
  public void derivative(int k, ErrorPath path, double[] out) {
    if (k < first) {
      inner.derivative(k, scaled, out);
      rescale(path, out);
      return;
    }
    double[] column = profile.columns[k - first];
    int shift = from(path) - path.pad;
    Arrays.fill(spare, 0, path.pad, 0);
    for (int t = path.pad; t < path.end(); t++) {
      spare[t] = scaled.e[t] * column[shift + t] / 2;
    }
    inner.response(spare, scaled, out);
    rescale(path, out);
    for (int t = path.pad; t < path.end(); t++) {
      out[t] += path.h[t] * column[shift + t];
    }
  }

  @Override
  public void response(double[] mean, ErrorPath path, double[] out) {
    for (int t = path.pad; t < path.end(); t++) {
      mean[t] /= scales[t];
    }
    inner.response(mean, scaled, out);
    rescale(path, out);
  }

  private void rescale(ErrorPath path, double[] out) {
    for (int t = path.pad; t < path.end(); t++) {
      out[t] *= scales[t] * scales[t];
    }
  }
}
