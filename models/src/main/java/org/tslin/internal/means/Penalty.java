package org.tslin.internal.means;

/** An information criterion of the form ln(RSS / M) + k penalty. */
public enum Penalty {
  BIC,
  AIC,
  HQ;

  /** Returns what one coefficient adds. */
  double on(int rows) {
    return switch (this) {
          case BIC -> Math.log(rows);
          case AIC -> 2;
          case HQ -> 2 * Math.log(Math.log(rows));
        }
        / rows;
  }
}
