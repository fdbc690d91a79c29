package org.tslin.internal.variances;

import java.util.Arrays;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.numerics.Kernels;

/**
 * The derivatives of any recursion h_t = f(theta, past e, past h), from those of one step. Before
 * the sample e is 0 and h is the mean of e^2.
 */
abstract class LinearisedFilter implements VarianceFilter {
  final int lags;
  double[] theta = new double[0];

  /** The partial derivatives of h_t by theta_k, by e_{t-1-i} and by h_{t-1-i}. */
  double[][] byTheta = new double[0][];

  double[][] byError = new double[0][];
  double[][] byVariance = new double[0][];
  private boolean linearised;

  LinearisedFilter(int lags) {
    this.lags = lags;
  }

  /** Writes the path's variances. */
  abstract void filter(ErrorPath path);

  /** Writes the partial derivatives. */
  abstract void differentiate(ErrorPath path);

  @Override
  public final void variances(double[] parameters, ErrorPath path) {
    theta = parameters;
    linearised = false;
    filter(path);
  }

  private void linearise(ErrorPath path) {
    if (byTheta.length == 0 || byTheta[0].length < path.e.length) {
      byTheta = new double[theta.length][path.e.length];
      byError = new double[lags][path.e.length];
      byVariance = new double[lags][path.e.length];
    }
    if (!linearised) {
      differentiate(path);
      linearised = true;
    }
  }

  @Override
  public final double[] gradient(ErrorPath path) {
    linearise(path);
    double[] adjoint = path.byVariance;
    Arrays.fill(adjoint, 0, path.pad, 0);
    for (int t = path.end() - 1; t >= path.pad; t--) {
      for (int i = 0; i < lags; i++) {
        adjoint[t - 1 - i] += adjoint[t] * byVariance[i][t];
        path.byError[t - 1 - i] += adjoint[t] * byError[i][t] / 2;
      }
    }
    Kernels.add(path.byError, Kernels.sum(adjoint, 0, path.pad) / path.rows, path.e, path.end());
    double[] gradient = new double[theta.length];
    Arrays.setAll(
        gradient, k -> Kernels.dot(adjoint, path.pad, byTheta[k], path.pad, path.rows) / 2);
    return gradient;
  }

  @Override
  public final void derivative(int k, ErrorPath path, double[] out) {
    linearise(path);
    Arrays.fill(out, 0, path.pad, 0);
    System.arraycopy(byTheta[k], path.pad, out, path.pad, path.rows);
    propagate(path, out);
  }

  @Override
  public final void response(double[] mean, ErrorPath path, double[] out) {
    linearise(path);
    Arrays.fill(mean, 0, path.pad, 0);
    Arrays.fill(out, 0, path.pad, path.startResponse(mean));
    Arrays.fill(out, path.pad, path.end(), 0);
    for (int i = 0; i < lags; i++) {
      for (int t = path.pad; t < path.end(); t++) {
        out[t] -= byError[i][t] * mean[t - 1 - i];
      }
    }
    propagate(path, out);
  }

  private void propagate(ErrorPath path, double[] change) {
    for (int t = path.pad; t < path.end(); t++) {
      for (int i = 0; i < lags; i++) {
        change[t] += byVariance[i][t] * change[t - 1 - i];
      }
    }
  }
}
