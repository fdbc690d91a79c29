package org.tslin.internal.laws;

import java.util.OptionalDouble;
import org.tslin.Law;
import org.tslin.Statistic;

/** P(|T| >= |x|), from the law of a two-sided statistic T. */
public record BothTails(Law signed) implements Law {
  /** Returns the law that gives this statistic's p-value. */
  public static Law ifTwoSided(Statistic statistic, Law law) {
    return !statistic.twoSided() || law instanceof Laws.TwoSidedNormal ? law : new BothTails(law);
  }

  @Override
  public double survival(double x) {
    double size = Math.abs(x);
    return Math.min(1, signed.survival(size) + below(-size));
  }

  private double below(double x) {
    if (signed instanceof Laws.Normal normal) {
      return new Laws.Normal(-normal.mean(), normal.sd()).survival(-x);
    }
    // An upper tail cannot fall to the left of 0; a law that does already counts both tails.
    double above = signed.survival(x);
    return above < signed.survival(0) ? 0 : Math.max(0, 1 - above);
  }

  @Override
  public OptionalDouble df() {
    return signed.df();
  }
}
