package org.tslin.internal.inquiry;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.verdict.Ruling;

/**
 * A linear account with its test.
 *
 * @param bare the test without its events and variance profile, if it has any and is rejected
 */
record Trial(Proposal proposal, Candidate linear, @Nullable Candidate bare) {
  Ruling ruling() {
    return linear.verdict().orElseThrow();
  }

  boolean found(Departure departure) {
    return ruling().named().contains(departure);
  }

  /**
   * Whether the rejection comes from autocorrelation alone, which is no evidence against linearity.
   */
  boolean onlyAutocorrelation() {
    return ruling().rejected()
        && ruling().findings().stream()
            .noneMatch(
                one -> one.departure() != Departure.AUTOCORRELATION && one.status().significant())
        && ruling().findings().stream()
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

  /**
   * Returns what in the recording may be the whole cause. Counts do not explain a nonlinear mean.
   */
  Optional<Oddity> excuse(List<Oddity> oddities) {
    return oddities.stream()
        .filter(
            one ->
                one.widespread()
                    && !(one.code().equals("counts") && found(Departure.NONLINEAR_MEAN)))
        .findFirst();
  }

  boolean firm(List<Oddity> oddities) {
    return ruling().firm() && !masked() && !onlyAutocorrelation() && excuse(oddities).isEmpty();
  }
}
