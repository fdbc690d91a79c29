package org.tslin.internal.engine;

/** How many of the replicates an asymptotic test rejected, of those on which it had an answer. */
record ActualSize(int rejected, int answered) {
  /** An inexact law may go this far from the level towards 1: to 24% at a level of 5%. */
  private static final double TOLERATED = 0.2;

  private static final double STANDARD_ERRORS = 3;

  double share() {
    return rejected / (double) answered;
  }

  /** Whether neither an inexact law nor Monte Carlo error explains the share. */
  boolean farBeyond(double alpha) {
    double limit = alpha + TOLERATED * (1 - alpha);
    return share() > limit + STANDARD_ERRORS * Math.sqrt(limit * (1 - limit) / answered);
  }
}
