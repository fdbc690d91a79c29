package org.tslin.internal.variances;

import java.util.Arrays;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;

/** The APARCH recursion. Before the sample each news term is its own mean, and h that of e^2. */
final class AparchFilter implements VarianceFilter {
  private final int a;
  private double[] theta = new double[0];
  private double[] beta = new double[0];
  private double delta;

  /**
   * For each lag, (|e| - gamma e)^delta and the log of its base, which is 0 where that vanishes.
   */
  private double[][] news = new double[1][0];

  private double[][] logs = new double[0][];
  private double[] s = new double[0];
  private double[] logS = new double[0];
  private double[] spare = new double[0];
  private double[] column = new double[0];

  AparchFilter(int a) {
    this.a = a;
  }

  @Override
  public void variances(double[] parameters, ErrorPath path) {
    theta = parameters;
    delta = theta[theta.length - 1];
    beta = Arrays.copyOfRange(theta, 1 + 2 * a, theta.length - 1);
    if (s.length < path.e.length) {
      int size = path.e.length;
      news = new double[a][size];
      logs = new double[a][size];
      s = new double[size];
      logS = new double[size];
      spare = new double[size];
      column = new double[size];
    }
    Arrays.fill(s, 0, path.pad, Math.pow(path.meanSquare, delta / 2));
    Arrays.fill(s, path.pad, path.end(), theta[0]);
    for (int i = 0; i < a; i++) {
      for (int t = path.pad; t < path.end(); t++) {
        double base = Math.abs(path.e[t]) - theta[1 + a + i] * path.e[t];
        logs[i][t] = base > 0 ? Math.log(base) : 0;
        news[i][t] = base > 0 ? Math.exp(delta * logs[i][t]) : 0;
      }
      addLagged(news[i], i, theta[1 + i], path, s);
    }
    Filters.forward(s, path.pad, path.end(), beta);
    for (int t = path.pad; t < path.end(); t++) {
      logS[t] = Math.log(s[t]);
      path.h[t] = Math.exp(2 / delta * logS[t]);
    }
  }

  /** Adds a weight times the terms at lag i + 1, after putting their mean before the sample. */
  private static void addLagged(
      double[] terms, int i, double weight, ErrorPath path, double[] out) {
    Arrays.fill(terms, 0, path.pad, Kernels.sum(terms, path.pad, path.end()) / path.rows);
    Kernels.add(out, path.pad, weight, terms, path.pad - 1 - i, path.rows);
  }

  private double byError(int i, int t, ErrorPath path) {
    return path.e[t] == 0 ? 0 : delta * news[i][t] / path.e[t];
  }

  @Override
  public double[] gradient(ErrorPath path) {
    int pad = path.pad;
    double[] adjoint = path.byVariance;
    double[] gradient = new double[theta.length];
    for (int k = 0; k < theta.length; k++) {
      derivative(k, path, column);
      gradient[k] = Kernels.dot(adjoint, pad, column, pad, path.rows) / 2;
    }
    for (int t = pad; t < path.end(); t++) {
      adjoint[t] *= path.h[t] / (delta * s[t]);
    }
    Filters.backward(adjoint, pad, path.end(), beta);
    for (int j = 0; j < beta.length; j++) {
      Kernels.add(
          path.byError,
          beta[j]
              * Kernels.sum(adjoint, pad, pad + j + 1)
              * delta
              * s[0]
              / path.meanSquare
              / path.rows,
          path.e,
          path.end());
    }
    for (int i = 0; i < a; i++) {
      double early = Kernels.sum(adjoint, pad, pad + i + 1) / path.rows;
      for (int t = pad; t < path.end(); t++) {
        path.byError[t] += theta[1 + i] * (adjoint[t + 1 + i] + early) * byError(i, t, path);
      }
    }
    return gradient;
  }

  @Override
  public void derivative(int k, ErrorPath path, double[] out) {
    int pad = path.pad;
    boolean power = k == theta.length - 1;
    Arrays.fill(out, 0, pad, power ? s[0] * Math.log(path.meanSquare) / 2 : 0);
    Arrays.fill(out, pad, path.end(), k == 0 ? 1 : 0);
    if (power) {
      for (int i = 0; i < a; i++) {
        Kernels.multiply(news[i], logs[i], spare, path.end());
        addLagged(spare, i, theta[1 + i], path, out);
      }
    } else if (k > 2 * a) {
      System.arraycopy(s, pad - (k - 2 * a), out, pad, path.rows);
    } else if (k > a) {
      int i = k - a - 1;
      double rise = -delta / (1 - theta[k]);
      double fall = delta / (1 + theta[k]);
      for (int t = pad; t < path.end(); t++) {
        spare[t] = news[i][t] * (path.e[t] < 0 ? fall : rise);
      }
      addLagged(spare, i, theta[1 + i], path, out);
    } else if (k > 0) {
      addLagged(news[k - 1], k - 1, 1, path, out);
    }
    toVariance(path, out);
    for (int t = pad; t < path.end() && power; t++) {
      out[t] -= 2 * path.h[t] * logS[t] / (delta * delta);
    }
  }

  @Override
  public void response(double[] mean, ErrorPath path, double[] out) {
    Arrays.fill(out, 0, path.pad, delta / 2 * s[0] / path.meanSquare * path.startResponse(mean));
    Arrays.fill(out, path.pad, path.end(), 0);
    for (int i = 0; i < a; i++) {
      for (int t = path.pad; t < path.end(); t++) {
        spare[t] = -mean[t] * byError(i, t, path);
      }
      addLagged(spare, i, theta[1 + i], path, out);
    }
    toVariance(path, out);
  }

  /** Passes what is added to s through the recursion, and on to h. */
  private void toVariance(ErrorPath path, double[] change) {
    Filters.forward(change, path.pad, path.end(), beta);
    for (int t = path.pad; t < path.end(); t++) {
      change[t] *= 2 / delta * path.h[t] / s[t];
    }
  }
}
