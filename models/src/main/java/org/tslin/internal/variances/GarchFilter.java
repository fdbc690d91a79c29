package org.tslin.internal.variances;

import java.util.Arrays;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;

/** The GARCH recursion. Before the sample, e^2 and h equal the mean of e^2. */
final class GarchFilter implements VarianceFilter {
  private final int a;
  private final int b;
  private double[] theta = new double[0];
  private double[] beta = new double[0];
  private double[] bySquare = new double[0];

  GarchFilter(int a, int b) {
    this.a = a;
    this.b = b;
  }

  @Override
  public void variances(double[] parameters, ErrorPath path) {
    theta = parameters;
    beta = Arrays.copyOfRange(theta, 1 + a, theta.length);
    Arrays.fill(path.squares, 0, path.pad, path.meanSquare);
    Kernels.affine(path.h, path.pad, theta[0], theta[1], path.squares, path.pad - 1, path.rows);
    for (int i = 2; i <= a; i++) {
      Kernels.add(path.h, path.pad, theta[i], path.squares, path.pad - i, path.rows);
    }
    Filters.forward(path.h, path.pad, path.end(), beta);
  }

  @Override
  public double[] gradient(ErrorPath path) {
    int pad = path.pad;
    double[] adjoint = path.byVariance;
    Filters.backward(adjoint, pad, path.end(), beta);
    double[] gradient = new double[theta.length];
    gradient[0] = Kernels.sum(adjoint, pad, path.end()) / 2;
    double byStart = 0;
    for (int k = 1; k <= a + b; k++) {
      gradient[k] = Kernels.dot(adjoint, pad, source(k, path), pad - lag(k), path.rows) / 2;
      byStart += theta[k] * Kernels.sum(adjoint, pad, pad + lag(k));
    }
    bySquare = Kernels.atLeast(bySquare, path.e.length);
    Kernels.affine(bySquare, pad, byStart / path.rows, theta[1], adjoint, pad + 1, path.rows);
    for (int i = 2; i <= a; i++) {
      Kernels.add(bySquare, pad, theta[i], adjoint, pad + i, path.rows);
    }
    Kernels.addProducts(path.byError, bySquare, path.e, path.end());
    return gradient;
  }

  @Override
  public void derivative(int k, ErrorPath path, double[] out) {
    Arrays.fill(out, 0, path.pad, 0);
    if (k == 0) {
      Arrays.fill(out, path.pad, path.end(), 1);
    } else {
      System.arraycopy(source(k, path), path.pad - lag(k), out, path.pad, path.rows);
    }
    Filters.forward(out, path.pad, path.end(), beta);
  }

  /** d e^2 = -2 e d mu, and the start, the mean of e^2, moves with it. */
  @Override
  public void response(double[] mean, ErrorPath path, double[] out) {
    Kernels.multiply(mean, path.e, mean, path.end());
    double start = Kernels.sum(mean, path.pad, path.end()) / path.rows;
    Arrays.fill(mean, 0, path.pad, start);
    Arrays.fill(out, 0, path.pad, -2 * start);
    Arrays.fill(out, path.pad, path.end(), 0);
    for (int i = 1; i <= a; i++) {
      Kernels.add(out, path.pad, -2 * theta[i], mean, path.pad - i, path.rows);
    }
    Filters.forward(out, path.pad, path.end(), beta);
  }

  private double[] source(int k, ErrorPath path) {
    return k <= a ? path.squares : path.h;
  }

  private int lag(int k) {
    return k <= a ? k : k - a;
  }
}
