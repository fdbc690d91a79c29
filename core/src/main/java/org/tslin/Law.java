package org.tslin;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.tslin.internal.laws.Laws;
import org.tslin.internal.laws.WeightedChiSquare;

/** The null distribution of a statistic. */
@FunctionalInterface
public interface Law extends Serializable {
  /** Returns the p-value of x, computed as a tail and never as 1 - CDF. */
  double survival(double x);

  /** Returns the degrees of freedom; for an F law, those of the numerator. */
  default OptionalDouble df() {
    return OptionalDouble.empty();
  }

  /** Returns chi-square(df). */
  static Law chiSquare(double df) {
    return scaledChiSquare(1, df);
  }

  /** Returns the law of scale times chi-square(df). */
  static Law scaledChiSquare(double scale, double df) {
    return new Laws.ChiSquare(scale, df);
  }

  /**
   * Returns the law of the sum of weight_i chi-square(1), for positive weights; relative error
   * about 1e-10.
   */
  static Law weightedChiSquare(double... weights) {
    return new WeightedChiSquare(weights);
  }

  /** Returns F(numerator, denominator). */
  static Law f(double numerator, double denominator) {
    return new Laws.Fisher(numerator, denominator);
  }

  /** Returns the upper tail of a normal law. */
  static Law normal(double mean, double sd) {
    return new Laws.Normal(mean, sd);
  }

  /** Returns both tails of the standard normal law. */
  static Law twoSidedNormal() {
    return new Laws.TwoSidedNormal();
  }
}
