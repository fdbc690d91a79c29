package org.tslin.models;

import java.io.Serializable;
import java.util.Arrays;
import org.tslin.InputException;
import org.tslin.internal.numerics.Kernels;

/**
 * The orders of an ARMA(p, q)-GARCH(a, b), and the layout of theta: intercept, ar, ma and, if a
 * &gt; 0, omega, alpha, beta.
 */
record Orders(int p, int q, int a, int b) implements Serializable {
  private static final int HIGHEST = 2000;

  Orders {
    if (Math.min(Math.min(p, q), Math.min(a, b)) < 0
        || Math.max(Math.max(p, q), Math.max(a, b)) > HIGHEST) {
      throw new InputException("a model's orders must lie between 0 and " + HIGHEST);
    }
  }

  static Orders arma(int p, int q) {
    return new Orders(p, q, 0, 0);
  }

  boolean garch() {
    return a > 0;
  }

  /** The number of mean parameters, which is also the position of omega. */
  int meanSize() {
    return 1 + p + q;
  }

  int size() {
    return garch() ? reportedSize() : meanSize();
  }

  /** The number of parameters reported, which for a linear model includes sigma2. */
  int reportedSize() {
    return meanSize() + 1 + a + b;
  }

  int minimumLength() {
    return 2 * (p + q + a + b) + (garch() ? 20 : 10);
  }

  double[] ar(double[] theta) {
    return Arrays.copyOfRange(theta, 1, 1 + p);
  }

  double[] ma(double[] theta) {
    return Arrays.copyOfRange(theta, 1 + p, meanSize());
  }

  /** The coefficients of the filter that undoes the moving average. */
  double[] inverseMa(double[] theta) {
    double[] c = ma(theta);
    Kernels.scale(c, -1, q);
    return c;
  }

  double[] alpha(double[] theta) {
    return Arrays.copyOfRange(theta, size() - a - b, size() - b);
  }

  double[] beta(double[] theta) {
    return Arrays.copyOfRange(theta, size() - b, size());
  }

  /** Returns 1 - sum ar, the intercept over the mean. */
  double gap(double[] theta) {
    return 1 - Kernels.sum(theta, 1, 1 + p);
  }

  /**
   * The name of parameter k as it is reported. A linear model's sigma2 stands where omega would.
   */
  String name(int k) {
    if (k < meanSize()) {
      return k == 0 ? "mean" : k <= p ? "ar" + k : "ma" + (k - p);
    }
    int i = k - meanSize();
    if (i == 0) {
      return garch() ? "omega" : "sigma2";
    }
    return i <= a ? "alpha" + i : "beta" + (i - a);
  }

  /** Parameter k in the data's units is this multiple of the standardised one. */
  double unit(int k, double unit) {
    return k == 0 ? unit : k == meanSize() ? unit * unit : 1;
  }
}
