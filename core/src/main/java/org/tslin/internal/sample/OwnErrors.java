package org.tslin.internal.sample;

import java.util.Map;

/** A fit that has standard errors, but no derivatives of one series. */
public interface OwnErrors {
  /** Returns them by name: robust, or for independent innovations. */
  Map<String, Double> standardErrors(boolean robust);
}
