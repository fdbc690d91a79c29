package org.tslin.internal.fitting;

/** A mean from the values and errors before t, or a variance from the errors and variances. */
@FunctionalInterface
public interface OneStep {
  double at(int t, double[] first, double[] second);
}
