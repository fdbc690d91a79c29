package org.tslin.internal.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Durbin-Levinson recursion, between autocovariances, partial autocorrelations and AR
 * coefficients.
 */
public final class Levinson {
  private Levinson() {}

  /**
   * Returns the partial autocorrelations 1..order of g[0..order]; fewer if the Toeplitz matrix
   * stops being positive definite.
   */
  public static double[] partials(double[] g, int order) {
    double[] partials = new double[order];
    double[] ar = new double[order];
    double variance = g[0];
    for (int k = 0; k < order; k++) {
      double sum = g[k + 1];
      for (int j = 0; j < k; j++) {
        sum -= ar[j] * g[k - j];
      }
      partials[k] = sum / variance;
      if (!(Math.abs(partials[k]) < 1)) {
        return Arrays.copyOf(partials, k);
      }
      extend(ar, k, partials[k]);
      variance *= 1 - partials[k] * partials[k];
    }
    return partials;
  }

  /** Writes the AR coefficients of partials[from..from + ar.length). */
  public static double[] coefficients(double[] partials, int from, double[] ar) {
    for (int k = 0; k < ar.length; k++) {
      extend(ar, k, partials[from + k]);
    }
    return ar;
  }

  /** Raises an AR(k) to an AR(k + 1) with this partial autocorrelation. */
  public static void extend(double[] ar, int k, double partial) {
    for (int i = 0, j = k - 1; i <= j; i++, j--) {
      double low = ar[i];
      double high = ar[j];
      ar[i] = low - partial * high;
      ar[j] = high - partial * low;
    }
    ar[k] = partial;
  }

  /**
   * Returns the partial autocorrelations of 1 - sum ar_i B^i, or null if a root has modulus 1 /
   * radius or less.
   */
  public static double @Nullable [] partialsOf(double[] ar, double radius) {
    double[] c = ar.clone();
    double power = 1;
    for (int i = 0; i < c.length; i++) {
      power *= radius;
      c[i] /= power;
    }
    for (int k = c.length - 1; k >= 0; k--) {
      double partial = c[k];
      if (!(Math.abs(partial) < 1)) {
        return null;
      }
      extend(c, k, -partial);
      Kernels.scale(c, 1 / (1 - partial * partial), k);
      c[k] = partial;
    }
    return c;
  }

  /** Returns the largest modulus of the inverse roots, capped at 1. */
  public static double persistence(double[] ar) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < 20; i++) {
      double middle = (low + high) / 2;
      if (partialsOf(ar, middle) == null) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
