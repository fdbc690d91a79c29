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

  /** Returns the first order that minimises n ln(v_p) + p penalty. */
  public static int order(double[] partials, int n, double penalty) {
    int best = 0;
    double least = 0;
    double score = 0;
    for (int p = 1; p <= partials.length; p++) {
      score += n * Math.log1p(-partials[p - 1] * partials[p - 1]) + penalty;
      if (score < least) {
        least = score;
        best = p;
      }
    }
    return best;
  }

  /**
   * Returns the autocovariances of an ARMA with unit errors: those of its AR part, filtered by its
   * MA.
   */
  public static double[] autocovariances(double[] partials, double[] ma, int highest) {
    int count = highest + ma.length;
    double[] pure = new double[count + 1];
    double[] ar = new double[partials.length];
    double variance = 1;
    for (double partial : partials) {
      variance /= 1 - partial * partial;
    }
    pure[0] = variance;
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < Math.min(k, ar.length); j++) {
        pure[k + 1] += ar[j] * pure[k - j];
      }
      if (k < ar.length) {
        pure[k + 1] += partials[k] * variance;
        extend(ar, k, partials[k]);
        variance *= 1 - partials[k] * partials[k];
      }
    }
    double[] gamma = new double[highest + 1];
    for (int gap = 0; gap <= ma.length; gap++) {
      double weight =
          gap == 0
              ? (1 + Kernels.dot(ma, ma, ma.length)) / 2
              : ma[gap - 1] + Kernels.dot(ma, 0, ma, gap, ma.length - gap);
      for (int lag = 0; lag <= highest && weight != 0; lag++) {
        gamma[lag] += weight * (pure[lag + gap] + pure[Math.abs(lag - gap)]);
      }
    }
    return gamma;
  }
}
