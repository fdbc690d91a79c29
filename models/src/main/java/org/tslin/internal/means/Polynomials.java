package org.tslin.internal.means;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/** Lag polynomials 1 - sum c_i B^i, kept stable through their partial autocorrelations. */
public final class Polynomials {
  public static final double LARGEST_PARTIAL = 0.9999;

  private Polynomials() {}

  /**
   * Writes sign times the coefficients of the partials from {@code from} on, at the same places.
   */
  public static void coefficients(
      double[] point, int from, int order, double sign, double[] theta) {
    if (order == 0) {
      return;
    }
    double[] c = Levinson.coefficients(point, from, new double[order]);
    for (int i = 0; i < order; i++) {
      theta[from + i] = sign * c[i];
    }
  }

  /** The inverse, after pulling the roots outside the unit circle. */
  public static void partials(double[] theta, int from, int order, double sign, double[] point) {
    double[] polynomial = block(theta, from, order, sign);
    Arrays.fill(point, from, from + order, 0);
    for (double radius = 1; radius < 100; radius *= 1.03) {
      double[] partials = Levinson.partialsOf(polynomial, radius);
      if (partials != null) {
        System.arraycopy(partials, 0, point, from, order);
        return;
      }
    }
  }

  public static double[] block(double[] theta, int from, int order, double sign) {
    double[] c = Arrays.copyOfRange(theta, from, from + order);
    Kernels.scale(c, sign, order);
    return c;
  }

  /** A root on the unit circle takes its whole polynomial with it. */
  public static boolean onBound(double[] point, int from, int order, Bounds bounds) {
    boolean reached =
        IntStream.range(from, from + order).anyMatch(k -> Math.abs(point[k]) == LARGEST_PARTIAL);
    if (reached) {
      Arrays.fill(bounds.fixed, from, from + order, true);
    }
    return reached;
  }

  /** Returns the c of a polynomial in B times one in B^period. */
  public static double[] product(double[] regular, double[] seasonal, int period) {
    double[] c = Arrays.copyOf(regular, regular.length + period * seasonal.length);
    for (int j = 1; j <= seasonal.length; j++) {
      c[j * period - 1] += seasonal[j - 1];
      Kernels.add(c, j * period, -seasonal[j - 1], regular, 0, regular.length);
    }
    return c;
  }

  /** Returns the c of (1 - B)^d (1 - B^period)^seasonalD. */
  public static double[] differences(int d, int seasonalD, int period) {
    double[] c = {};
    for (int i = 0; i < d + seasonalD; i++) {
      c = product(c, new double[] {1}, i < d ? 1 : period);
    }
    return c;
  }

  /**
   * Returns points at which an AR and an MA factor nearly cancel: a real root of either sign, and
   * pairs of roots across the frequencies. The likelihood has its further peaks there.
   */
  static List<double[]> scattered(int size, int from, int p, int q) {
    List<double[]> points = new ArrayList<>();
    for (int sign = -1; sign <= 1 && Math.min(p, q) >= 1; sign += 2) {
      for (double ar : new double[] {0.7, 0.95}) {
        double[] point = new double[size];
        point[from] = sign * ar;
        point[from + p] = sign * (ar < 0.9 ? 0.95 : 0.8);
        points.add(point);
      }
    }
    for (int i = 0; i < 8 && Math.min(p, q) >= 2; i++) {
      double[] point = new double[size];
      point[from] = Math.cos(Math.PI * (i + 0.5) / 8);
      point[from + p] = point[from];
      point[from + 1] = -0.8;
      point[from + p + 1] = -0.9;
      points.add(point);
    }
    return points;
  }
}
