package org.tslin.internal.vectors;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tslin.internal.sample.Continuation;

/** The rows ahead of a vector autoregression, whose variances are constant. */
final class VarContinuation implements Continuation {
  private final double[] variances;
  private final UnaryOperator<double[]> values;

  VarContinuation(double[] variances, UnaryOperator<double[]> values) {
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
