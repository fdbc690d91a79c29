package org.tslin.internal.dictionary;

/** A standardised series of which directions are functions. */
public enum Source {
  VALUE,
  RESIDUAL,
  /** A value less the one before it. */
  CHANGE,
  /** A value plus the one before it. */
  SUM;

  /** Names it at a lag. */
  String at(int lag) {
    return switch (this) {
      case VALUE -> "the value at lag " + lag;
      case RESIDUAL -> "the residual at lag " + lag;
      case CHANGE -> "the change from lag " + (lag + 1) + " to lag " + lag;
      case SUM -> "the sum of the values at lags " + lag + " and " + (lag + 1);
    };
  }
}
