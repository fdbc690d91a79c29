package org.tslin.internal.densities;

import java.util.Arrays;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.LawPart;
import org.tslin.internal.fitting.ModelPart;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.LawScores;

/**
 * An error law given by its log density and its scores; the likelihood's needs follow from them.
 */
interface ShapedLaw extends LawPart {
  /** Returns the sum of ln f(z_t), and may overwrite the spare array. */
  double logDensity(double[] theta, double[] z, int n, double[] spare);

  /** Writes -d ln f / dz to g[0], and d ln f / d theta_k to g[2 + k]. */
  void scores(double[] theta, double[] z, int n, double[][] g);

  @Override
  default double loss(double[] theta, ErrorPath path) {
    double[] z = path.standardised();
    return -logDensity(theta, z, path.rows, path.scores(theta.length)[0])
        - path.rows * Math.log(2 * Math.PI) / 2;
  }

  /** Also writes the score of the log variance, (z g_0 - 1) / 2, to g[1]. */
  private double[][] allScores(double[] theta, double[] z, int n, double[][] g) {
    scores(theta, z, n, g);
    for (int t = 0; t < n; t++) {
      g[1][t] = (z[t] * g[0][t] - 1) / 2;
    }
    return g;
  }

  @Override
  default double[] gradient(double[] theta, ErrorPath path) {
    double[][] g = allScores(theta, path.z, path.rows, path.scores(theta.length));
    for (int t = 0; t < path.rows; t++) {
      path.byError[path.pad + t] = g[0][t] * path.weights[t];
      path.byVariance[path.pad + t] = -2 * g[1][t] * path.precision[path.pad + t];
    }
    double[] gradient = new double[theta.length];
    Arrays.setAll(gradient, k -> -Kernels.sum(g[2 + k], 0, path.rows));
    return gradient;
  }

  @Override
  default double[][] information(double[] theta, ErrorPath path) {
    return Kernels.moments(
        allScores(theta, path.z, path.rows, path.scores(theta.length)),
        2 + theta.length,
        path.rows);
  }

  /**
   * The law need not be the true one, so the expected Hessian is measured: the mean scores are
   * moved with the location, the log variance and each parameter. Wide steps smooth over a cusp.
   */
  @Override
  default LawScores scoresAt(double[] theta, double[] z, int n) {
    int size = 2 + theta.length;
    double[][] g = new double[size][n];
    double[][] hessian = new double[size][size];
    double[] moved = new double[n];
    for (int c = 0; c < size; c++) {
      double step = c < 2 ? 0.05 : 1e-4 * Math.max(0.1, Math.abs(theta[c - 2]));
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] shape = theta.clone();
        if (c >= 2) {
          shape[c - 2] += sign * step;
        }
        Kernels.affine(
            moved, 0, c == 0 ? -sign * step : 0, c == 1 ? Math.exp(-sign * step / 2) : 1, z, 0, n);
        allScores(shape, moved, n, g);
        for (int d = 0; d < size; d++) {
          double half = -sign * Kernels.sum(g[d], 0, n) / n / (4 * step);
          hessian[c][d] += half;
          hessian[d][c] += half;
        }
      }
    }
    return new LawScores(z, n, allScores(theta, z, n, g), hessian);
  }

  @Override
  default double[] embedded(ModelPart nested, double[] point) {
    double[] embedded = neutral();
    System.arraycopy(point, 0, embedded, 0, point.length);
    return embedded;
  }

  /** Returns the point at which it is nearest to the laws nested in it. */
  double[] neutral();
}
