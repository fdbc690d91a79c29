package org.tslin;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.verdict.VerdictFacts;

/**
 * One answer for the whole analysis, with a known error rate.
 *
 * @param p the overall p-value; null if no row has a p-value
 * @param method {@code min-p} or {@code simes}
 * @param battery the name of the battery, or null if the verdict covers the rows that ran
 * @param alpha the level
 * @param members the tests behind it
 * @param summary what was found, in words
 * @param advice what to try next
 */
public record Verdict(
    @Nullable Double p,
    String method,
    @Nullable String battery,
    double alpha,
    List<Member> members,
    String summary,
    List<String> advice)
    implements Serializable {
  /** Copies the lists. */
  public Verdict {
    members = Released.copyOf(members);
    advice = List.copyOf(advice);
  }

  /**
   * Returns what was not tested, not confirmed or cannot be seen, and why.
   *
   * @since 1.1
   */
  public List<String> notes() {
    return Released.verdict(this).map(VerdictFacts::notes).orElse(List.of());
  }

  /**
   * Returns the checks whose screens fired.
   *
   * @since 1.1
   */
  public List<CheckResult> checks() {
    return Released.verdict(this).map(VerdictFacts::checks).orElse(List.of());
  }

  /**
   * Returns whether the null model is rejected and no check undoes that.
   *
   * @since 1.1
   */
  public boolean firm() {
    return rejected() && Released.verdict(this).map(VerdictFacts::firm).orElse(true);
  }

  /** Returns whether the null model is rejected at the level. */
  public boolean rejected() {
    return p != null && p <= alpha;
  }

  /**
   * Returns the departures whose adjusted p-values reach the level and that no other departure
   * explains, the strongest first.
   */
  public List<Departure> findings() {
    return Released.verdict(this)
        .map(VerdictFacts::named)
        .orElseGet(() -> VerdictFacts.significant(members, alpha));
  }

  /** Equal values also agree in what their later methods give. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Verdict that && facts().equals(that.facts());
  }

  @Override
  public int hashCode() {
    return facts().hashCode();
  }

  private List<@Nullable Object> facts() {
    return Arrays.asList(
        p, method, battery, alpha, members, summary, advice, notes(), checks(), firm(), findings());
  }

  /**
   * One test behind a verdict.
   *
   * @param statistic the statistic's name
   * @param lags its number of lags
   * @param calibration the calibrator's name
   * @param departure what its rejection points to
   * @param p its own p-value
   * @param adjustedP its p-value adjusted over the members: by min-p, or under Simes' rule by
   *     Benjamini and Hochberg's
   */
  public record Member(
      String statistic,
      @Nullable Integer lags,
      String calibration,
      Departure departure,
      double p,
      double adjustedP)
      implements Serializable {}
}
