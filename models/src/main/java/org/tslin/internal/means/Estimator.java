package org.tslin.internal.means;

/** How an autoregression is estimated. */
public enum Estimator {
  LEAST_SQUARES,
  YULE_WALKER
}
