package org.tslin.internal.sample;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** Values that are affine in the innovations, with variances that are known. */
final class LinearContinuation implements Continuation {
  private final double[] variances;
  private final UnaryOperator<double[]> values;

  LinearContinuation(double[] variances, UnaryOperator<double[]> values) {
    this.variances = variances;
    this.values = values;
  }

  @Override
  public double[] path(double[] innovations, double[] out) {
    System.arraycopy(variances, 0, out, 0, out.length);
    return values.apply(innovations);
  }

  @Override
  public boolean linearMean() {
    return true;
  }

  @Override
  public boolean knownVariance() {
    return true;
  }

  @Override
  public Optional<double[]> expectedVariances() {
    return Optional.of(variances.clone());
  }
}
