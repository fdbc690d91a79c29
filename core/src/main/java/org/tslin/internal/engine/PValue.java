package org.tslin.internal.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tslin.Calibration;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;

/**
 * What a {@link Calibration} holds: a p-value with its origin, or the reason why there is none.
 *
 * @param cases the number of cases of which p is a plain share, or 0
 * @param remarks never changed; see {@link #with}
 */
public record PValue(
    @Nullable Double p,
    @Nullable String reason,
    @Nullable Law law,
    @Nullable Draws draws,
    int cases,
    Remarks remarks) {
  public PValue {
    if (p != null && !(p >= 0 && p <= 1)) {
      throw new NotApplicableException("the calibrator gave " + p + ", which is not a probability");
    }
  }

  public static PValue of(double p, @Nullable Law law, int cases) {
    return new PValue(p, null, law, null, cases, new Remarks());
  }

  public static PValue absent(String reason) {
    return new PValue(null, reason, null, null, 0, new Remarks());
  }

  static PValue simulated(Draws draws) {
    Double p = Draws.pValue(draws.observed, draws.values);
    String reason =
        p == null ? "every replicate failed; try a smaller model or a longer series" : null;
    return new PValue(p, reason, null, draws, 0, new Remarks());
  }

  Calibration calibration() {
    return Access.get().wrap(this);
  }

  private static boolean isEmpty(Remarks remarks) {
    return Access.get().isEmpty(remarks);
  }

  /** Whether its remarks say that its replicates follow another null. */
  static boolean ofOtherNull(Remarks remarks) {
    return Access.get().otherNull(remarks);
  }

  public PValue with(Remarks more) {
    if (isEmpty(more)) {
      return this;
    }
    Remarks all = new Remarks();
    all.addAll(remarks);
    all.addAll(more);
    return new PValue(p, reason, law, draws, cases, all);
  }

  /** As {@link #with}, for remarks that their maker gives up. */
  PValue taking(Remarks more) {
    return isEmpty(remarks) ? new PValue(p, reason, law, draws, cases, more) : with(more);
  }

  /** A share of 0 would survive any adjustment, so the data count as one more case. */
  public double toAdjust() {
    double known = Objects.requireNonNull(p);
    return cases == 0 ? known : (known * cases + 1) / (cases + 1);
  }
}
