package org.tslin.internal.inquiry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.verdict.Firmness;
import org.tslin.internal.verdict.VerdictFacts;

/**
 * A linear model with its test.
 *
 * @param bare the test without its events and variance profile, if it has any and is rejected
 * @param levels the test of the series as it stands, if it was transformed and is rejected
 * @param undistorted the test of its normal scores, if those may explain a rejection
 * @param filtered whether the series is band-limited
 * @param doubtsMean whether a variance model accounts for what looked like a nonlinear mean
 */
record Trial(
    LinearModel chosen,
    Candidate linear,
    @Nullable Candidate bare,
    @Nullable Candidate levels,
    @Nullable Candidate undistorted,
    boolean filtered,
    int replicates,
    boolean doubtsMean) {
  VerdictFacts verdict() {
    VerdictFacts own = linear.verdict().orElseThrow();
    return doubtsMean ? own.doubting(Departure.NONLINEAR_MEAN) : own;
  }

  /**
   * A nonlinear mean is in doubt if the best model has only a changing variance, and shows none.
   */
  Trial confirmed(Candidate best) {
    return new Trial(
        chosen,
        linear,
        bare,
        levels,
        undistorted,
        filtered,
        replicates,
        found(Departure.NONLINEAR_MEAN)
            && (found(Departure.CHANGING_VARIANCE) || found(Departure.ASYMMETRY))
            && best.changingVariance()
            && best.sample().orElseThrow().structure().linearMean()
            && best.verdict()
                .filter(own -> own.p() != null && !own.named().contains(Departure.NONLINEAR_MEAN))
                .isPresent());
  }

  boolean found(Departure departure) {
    return verdict().named().contains(departure);
  }

  private Firmness.Searched searched() {
    return new Firmness.Searched(
        bare == null ? null : bare.verdict().orElse(null),
        levels == null ? null : levels.verdict().orElse(null),
        undistorted == null ? null : undistorted.verdict().orElse(null),
        filtered ? linear.verdict().orElseThrow() : null,
        replicates);
  }

  /** Returns what keeps a rejection from being firm. */
  Optional<Firmness.Doubt> doubt() {
    return verdict().rejected() ? Firmness.doubt(verdict(), searched()) : Optional.empty();
  }

  /** Whether this doubt holds, even if a weightier one does too. */
  boolean has(Firmness.Doubt doubt) {
    return Firmness.holds(doubt, verdict(), searched());
  }

  boolean distorted() {
    return doubt().equals(Optional.of(Firmness.Doubt.DISTORTION));
  }

  boolean firm() {
    return verdict().rejected() && doubt().isEmpty();
  }
}
