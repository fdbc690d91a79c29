package org.tslin;

import org.tslin.internal.engine.AsymptoticRule;

/** The calibrators that refer a statistic to its large-sample law. */
public final class Asymptotic {
  private static final Calibrator PUBLISHED = Calibrator.of("asymptotic", AsymptoticRule.PUBLISHED);
  private static final Calibrator CORRECTED = Calibrator.of("corrected", AsymptoticRule.CORRECTED);

  private Asymptotic() {}

  /** Returns {@code asymptotic}: the law that each statistic's authors give. */
  public static Calibrator published() {
    return PUBLISHED;
  }

  /**
   * Returns {@code corrected}: for a statistic N sum w_k r(k)^2, the law of sum lambda_i
   * chi-square(1), with lambda the eigenvalues of W^(1/2) Omega W^(1/2). It allows for the
   * estimated parameters and for skewed innovations.
   */
  public static Calibrator corrected() {
    return CORRECTED;
  }

  /**
   * Returns {@code robust}: as {@link #corrected()}, for tests of the mean when the errors are
   * uncorrelated but their variance changes.
   *
   * @since 1.1
   */
  public static Calibrator robust() {
    return Calibrator.of("robust", AsymptoticRule.ROBUST);
  }
}
