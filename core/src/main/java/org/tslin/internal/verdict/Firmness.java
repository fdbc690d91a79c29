package org.tslin.internal.verdict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;

/** The one rule for when a rejection is firm, and why it is not. */
public final class Firmness {
  private Firmness() {}

  /** What keeps a rejection from being firm, the weightiest first. */
  public enum Doubt {
    /** The series needs a transform, or the model has a difference too many. */
    TRANSFORM,
    /** The way in which the series was recorded may be the whole cause. */
    ARTEFACT,
    /** It goes once a check's finding is allowed for. */
    EXPLAINED,
    /** Only the chosen terms bring it out. A wrong term must cost power and never level. */
    MASKED,
    /**
     * With chosen terms p is above half the level, which an event just too small to be kept can
     * cause.
     */
    NARROW,
    /** It follows a transform that the search chose, and the series passes as it stands. */
    SCALE,
    /** The series is a monotone function of a linear one. */
    DISTORTION,
    /** Autocorrelation that the model leaves could explain it. */
    AUTOCORRELATION,
    /**
     * It shows no nonlinear mean, behind a filter. No autoregression undoes such a filter, so the
     * squared residuals of heavy-tailed noise stay correlated.
     */
    FILTER
  }

  /**
   * What is known of a linear model that the search chose.
   *
   * @param bare the verdict without its events and variance profile, if it has any
   * @param levels that of the best model of the series as it stands, if the search chose a
   *     transform
   * @param undistorted that of the series' normal scores, if a linear model of those scores better
   * @param filtered the verdict before any kind was sought, if the series is band-limited
   */
  public record Searched(
      @Nullable VerdictFacts bare,
      @Nullable VerdictFacts levels,
      @Nullable VerdictFacts undistorted,
      @Nullable VerdictFacts filtered,
      int replicates) {}

  /** Takes a verdict that rejects, and null for a model that the user named. */
  public static Optional<Doubt> doubt(VerdictFacts verdict, @Nullable Searched searched) {
    return Arrays.stream(Doubt.values())
        .filter(doubt -> holds(doubt, verdict, searched))
        .findFirst();
  }

  public static boolean holds(Doubt doubt, VerdictFacts verdict, @Nullable Searched searched) {
    VerdictFacts bare = searched == null ? null : searched.bare;
    return switch (doubt) {
      case TRANSFORM -> verdict.advice().waits();
      case ARTEFACT -> verdict.excuse().isPresent();
      case EXPLAINED ->
          verdict.checks().stream().anyMatch(check -> check.p().orElse(0) > verdict.alpha());
      case MASKED -> passes(bare);
      case NARROW ->
          searched != null
              && bare != null
              && Objects.requireNonNull(verdict.p())
                  > Math.max(verdict.alpha() / 2, 1.5 / (searched.replicates + 1));
      case SCALE -> searched != null && passes(searched.levels);
      case DISTORTION -> searched != null && passes(searched.undistorted);
      case AUTOCORRELATION ->
          verdict.correlated() || (searched != null && onlyAutocorrelation(verdict.findings()));
      case FILTER ->
          searched != null
              && searched.filtered != null
              && !searched.filtered.named().contains(Departure.NONLINEAR_MEAN);
    };
  }

  private static boolean passes(@Nullable VerdictFacts verdict) {
    return verdict != null && verdict.p() != null && !verdict.rejected();
  }

  private static boolean onlyAutocorrelation(List<FindingFacts> findings) {
    return findings.stream()
            .noneMatch(
                one -> one.departure() != Departure.AUTOCORRELATION && one.status().significant())
        && findings.stream()
            .filter(one -> one.adjustedP() != null)
            .min(Comparator.comparing(one -> Objects.requireNonNull(one.adjustedP())))
            .filter(one -> one.departure() == Departure.AUTOCORRELATION)
            .isPresent();
  }
}
