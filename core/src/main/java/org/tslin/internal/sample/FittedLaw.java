package org.tslin.internal.sample;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.internal.numerics.Variates;

/** A fitted law of the innovations other than the normal, with mean 0 and variance 1. */
public interface FittedLaw extends Serializable {
  DoubleUnaryOperator cdf();

  void fill(UniformRandomProvider random, double[] innovations);

  /** Returns the k from which E|z|^k is infinite; infinity if the tails fall exponentially. */
  default double tailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns a fit's law, or null if it is the normal one or unknown. */
  static @Nullable FittedLaw of(FittedModel fit) {
    return fit instanceof BufferedFit buffered ? buffered.errorLaw() : null;
  }

  /** Draws innovations from a law, or from the normal one for null. */
  static void draw(@Nullable FittedLaw law, UniformRandomProvider random, double[] innovations) {
    if (law == null) {
      Variates.normal(random, innovations);
    } else {
      law.fill(random, innovations);
    }
  }
}
