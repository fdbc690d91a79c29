package org.tslin.models;

/** An information criterion, ln(RSS / M) + k penalty / M for k coefficients fitted on M rows. */
public enum Criterion {
  /** Schwarz's, with penalty ln M. The default. */
  BIC,
  /** Akaike's, with penalty 2. */
  AIC,
  /** Hannan and Quinn's, with penalty 2 ln ln M. */
  HQ
}
