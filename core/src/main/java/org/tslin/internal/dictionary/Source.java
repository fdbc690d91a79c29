package org.tslin.internal.dictionary;

/** A standardised series of which directions are functions. */
public enum Source {
  VALUE,
  RESIDUAL,
  /** A value less the one before it. */
  CHANGE,
  /** A value plus the one before it. */
  SUM;

  /** Names it at a lag: x2 is the value two rows back, and e2 the residual. */
  String at(int lag) {
    return switch (this) {
      case VALUE -> "x" + lag;
      case RESIDUAL -> "e" + lag;
      case CHANGE -> "x" + lag + " - x" + (lag + 1);
      case SUM -> "x" + lag + " + x" + (lag + 1);
    };
  }
}
