package org.tslin.internal.sample;

import java.util.Map;

/** A fit that has standard errors, but no derivatives of one series. */
public interface OwnErrors {
  /** Returns them by name: robust, or for independent innovations. */
  Map<String, Double> standardErrors(boolean robust);

  /**
   * Returns what each row adds to the error of each estimate. Their products sum to the robust
   * covariances.
   */
  Map<String, double[]> influences();
}
