package org.tslin;

import java.util.OptionalDouble;
import org.tslin.internal.engine.Access;
import org.tslin.internal.engine.PValue;

/** What a calibrator found for one statistic: a p-value, or the reason why there is none. */
public final class Calibration {
  static {
    Access.install(new EngineAccess());
  }

  final PValue found;

  Calibration(PValue found) {
    this.found = found;
  }

  /** Returns a p-value. */
  public static Calibration of(double p) {
    return new Calibration(PValue.of(p, null, 0));
  }

  /**
   * Returns the p-value above / count. A share of 0 would survive any adjustment, so (above + 1) /
   * (count + 1) is what is adjusted.
   */
  public static Calibration ofShare(int above, int count) {
    return new Calibration(PValue.of(above / (double) count, null, count));
  }

  /** Returns the tail of a law at a value. A tail that underflows is given as 2.2e-308. */
  public static Calibration of(Law law, double value) {
    return new Calibration(PValue.of(Math.max(Double.MIN_NORMAL, law.survival(value)), law, 0));
  }

  /** Returns no p-value, for this reason. */
  public static Calibration absent(String reason) {
    return new Calibration(PValue.absent(reason));
  }

  /** Returns a copy that also carries these conventions and warnings. */
  public Calibration withRemarks(Remarks more) {
    return new Calibration(found.with(more));
  }

  /** Returns the p-value, if there is one. */
  public OptionalDouble p() {
    Double p = found.p();
    return p == null ? OptionalDouble.empty() : OptionalDouble.of(p);
  }
}
