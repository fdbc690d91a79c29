package org.tslin;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Ties;

/** What a calibrator found for one statistic: a p-value, or the reason why there is none. */
public final class Calibration {
  final @Nullable Double p;
  final @Nullable String reason;
  final @Nullable Law law;
  final @Nullable Draws draws;
  final Remarks remarks = new Remarks();

  /** The number of cases of which p is a plain share, or 0. */
  private int cases;

  /**
   * Simulated values, NaN where a replicate failed. Those of one group come from the same series.
   */
  static final class Draws {
    final double[] values;
    final int group;

    /** Null unless it was asked for and the replicates follow the statistic's null. */
    final @Nullable Double asymptoticSize;

    Draws(double[] values, int group, @Nullable Double asymptoticSize) {
      this.values = values;
      this.group = group;
      this.asymptoticSize = asymptoticSize;
    }
  }

  private Calibration(
      @Nullable Double p, @Nullable String reason, @Nullable Law law, @Nullable Draws draws) {
    if (p != null && !(p >= 0 && p <= 1)) {
      throw new NotApplicableException("the calibrator gave " + p + ", which is not a probability");
    }
    this.p = p;
    this.reason = reason;
    this.law = law;
    this.draws = draws;
  }

  /** Returns a p-value. */
  public static Calibration of(double p) {
    return new Calibration(p, null, null, null);
  }

  /**
   * Returns the p-value above / count. A share of 0 would survive any adjustment, so (above + 1) /
   * (count + 1) is what is adjusted.
   */
  public static Calibration ofShare(int above, int count) {
    Calibration share = of(above / (double) count);
    share.cases = count;
    return share;
  }

  double toAdjust() {
    return cases == 0 ? p().orElseThrow() : (p().orElseThrow() * cases + 1) / (cases + 1);
  }

  /** Returns the tail of a law at a value. A tail that underflows is given as 2.2e-308. */
  public static Calibration of(Law law, double value) {
    return new Calibration(Math.max(Double.MIN_NORMAL, law.survival(value)), null, law, null);
  }

  /** Returns no p-value, for this reason. */
  public static Calibration absent(String reason) {
    return new Calibration(null, reason, null, null);
  }

  /** p = (1 + #{T* >= T}) / (B + 1) over the B replicates that did not fail. */
  static Calibration simulated(double observed, Draws draws) {
    double threshold = Ties.floor(observed);
    int valid = 0;
    int above = 0;
    for (double value : draws.values) {
      valid += Double.isNaN(value) ? 0 : 1;
      above += value >= threshold ? 1 : 0;
    }
    return valid == 0
        ? new Calibration(
            null, "every replicate failed; try a smaller model or a longer series", null, draws)
        : new Calibration((1.0 + above) / (valid + 1), null, null, draws);
  }

  /** Returns a copy that also carries these conventions and warnings. */
  public Calibration withRemarks(Remarks more) {
    Calibration copy = new Calibration(p, reason, law, draws);
    copy.cases = cases;
    copy.remarks.addAll(remarks);
    copy.remarks.addAll(more);
    return copy;
  }

  /** Returns the p-value, if there is one. */
  public OptionalDouble p() {
    return p == null ? OptionalDouble.empty() : OptionalDouble.of(p);
  }
}
