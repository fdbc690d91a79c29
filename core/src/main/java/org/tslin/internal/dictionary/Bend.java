package org.tslin.internal.dictionary;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.tslin.internal.numerics.Kernels;

/**
 * A function of u = s - knot, for a standardised s. All are rational, since exp would double the
 * cost.
 */
public record Bend(Kind kind, double knot) implements Serializable {
  /** The shapes. */
  public enum Kind {
    /** u. */
    LINE,
    /** |u|. */
    KINK,
    /** u / sqrt(u^2 + 1/9), which is close to tanh(3 u). */
    STEP,
    /** u^2. */
    SQUARE,
    /** (1 + u^2 / 4)^-4, which is close to exp(-u^2). */
    BUMP,
    /** u times the bump. */
    WAVE,
    /** u / (1 + u^2 / 8)^2. */
    SWELL,
    /** max(-u, 0). */
    FALL,
    /** max(u, 0). */
    RISE
  }

  static List<Bend> at(Kind kind, double... knots) {
    return Arrays.stream(knots).mapToObj(knot -> new Bend(kind, knot)).toList();
  }

  static List<Bend> of(Kind... kinds) {
    return Arrays.stream(kinds).map(kind -> new Bend(kind, 0)).toList();
  }

  /** One loop for each shape, which the JIT can vectorise. */
  void apply(double[] s, double[] y, int n) {
    for (int t = 0; t < n; t++) {
      y[t] = s[t] - knot;
    }
    switch (kind) {
      case LINE -> {}
      case KINK -> Kernels.absolute(y, y, n);
      case SQUARE -> Kernels.multiply(y, y, y, n);
      case STEP -> step(y, n);
      case BUMP -> bump(y, n);
      case WAVE -> {
        bump(y, n);
        Kernels.multiply(y, s, y, n);
      }
      case SWELL -> swell(y, n);
      case FALL -> half(y, -1, n);
      case RISE -> half(y, 1, n);
    }
  }

  private static void step(double[] y, int n) {
    for (int t = 0; t < n; t++) {
      y[t] /= Math.sqrt(y[t] * y[t] + 1.0 / 9);
    }
  }

  private static void bump(double[] y, int n) {
    for (int t = 0; t < n; t++) {
      double bell = 1 + y[t] * y[t] * 0.25;
      y[t] = 1 / (bell * bell * bell * bell);
    }
  }

  private static void swell(double[] y, int n) {
    for (int t = 0; t < n; t++) {
      double bell = 1 + y[t] * y[t] * 0.125;
      y[t] /= bell * bell;
    }
  }

  private static void half(double[] y, double sign, int n) {
    for (int t = 0; t < n; t++) {
      y[t] = 0.5 * (Math.abs(y[t]) + sign * y[t]);
    }
  }
}
