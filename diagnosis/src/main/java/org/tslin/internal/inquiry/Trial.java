package org.tslin.internal.inquiry;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.verdict.VerdictFacts;

/**
 * A linear account with its test.
 *
 * @param bare the test without its events and variance profile, if it has any and is rejected
 * @param narrow whether it has such allowances and p is above half the level; an event just too
 *     small to be kept can cause that
 * @param doubtsMean whether a variance model accounts for what looked like a nonlinear mean
 */
record Trial(
    Proposal proposal,
    Candidate linear,
    @Nullable Candidate bare,
    boolean narrow,
    boolean doubtsMean) {
  Trial(Proposal proposal, Candidate linear) {
    this(proposal, linear, null, false, false);
  }

  VerdictFacts verdict() {
    VerdictFacts own = linear.verdict().orElseThrow();
    return doubtsMean ? own.doubting(Departure.NONLINEAR_MEAN) : own;
  }

  /**
   * Where the volatility clusters too, a nonlinear mean must still show under the best variance
   * model.
   */
  Trial confirmed(List<Candidate> fitted, Consumer<Candidate> test) {
    if (!found(Departure.NONLINEAR_MEAN)
        || !(found(Departure.CHANGING_VARIANCE) || found(Departure.ASYMMETRY))) {
      return this;
    }
    Optional<Candidate> best =
        fitted.stream()
            .filter(
                one ->
                    !one.equals(linear)
                        && one.sound()
                        && one.sample().orElseThrow().structure().linearMean()
                        && !one.sample().orElseThrow().structure().constantVariance())
            .min(Comparator.comparingDouble(Candidate::bic));
    best.filter(one -> one.verdict().isEmpty()).ifPresent(test);
    return new Trial(
        proposal,
        linear,
        bare,
        narrow,
        best.flatMap(Candidate::verdict)
            .filter(own -> own.p() != null && !own.named().contains(Departure.NONLINEAR_MEAN))
            .isPresent());
  }

  boolean found(Departure departure) {
    return verdict().named().contains(departure);
  }

  /**
   * Whether the rejection comes from autocorrelation alone, which is no evidence against linearity.
   */
  boolean onlyAutocorrelation() {
    return verdict().rejected()
        && verdict().findings().stream()
            .noneMatch(
                one -> one.departure() != Departure.AUTOCORRELATION && one.status().significant())
        && verdict().findings().stream()
            .filter(one -> one.adjustedP() != null)
            .min(Comparator.comparing(one -> Objects.requireNonNull(one.adjustedP())))
            .filter(one -> one.departure() == Departure.AUTOCORRELATION)
            .isPresent();
  }

  /**
   * Whether only the allowances bring the rejection out. A wrong allowance must cost power and
   * never level.
   */
  boolean masked() {
    return bare != null
        && bare.verdict().filter(own -> own.p() != null && !own.rejected()).isPresent();
  }

  boolean firm() {
    return verdict().firm() && !masked() && !narrow && !onlyAutocorrelation();
  }
}
