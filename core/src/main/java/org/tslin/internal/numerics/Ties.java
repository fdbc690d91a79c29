package org.tslin.internal.numerics;

/**
 * Values that are equal but for rounding must tie, or p-values on discrete data would depend on
 * units.
 */
public final class Ties {
  private Ties() {}

  /** The least value that counts as reaching x. */
  public static double floor(double x) {
    return x - 1e-9 * Math.abs(x);
  }
}
