package org.tslin.internal.sample;

import java.util.Optional;
import java.util.function.BinaryOperator;

/** The rows ahead of a model that draws its own values. */
record DrawnContinuation(BinaryOperator<double[]> values) implements Continuation {
  @Override
  public double[] path(double[] innovations, double[] variances) {
    return values.apply(innovations, variances);
  }

  @Override
  public boolean isDrawn() {
    return true;
  }

  @Override
  public boolean linearMean() {
    return false;
  }

  @Override
  public boolean knownVariance() {
    return false;
  }

  @Override
  public Optional<double[]> expectedVariances() {
    return Optional.empty();
  }
}
