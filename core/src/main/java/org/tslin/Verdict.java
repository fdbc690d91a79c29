package org.tslin;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.verdict.Members;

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
    members = members instanceof Members ? members : List.copyOf(members);
    advice = List.copyOf(advice);
  }

  /**
   * Returns what was not tested, not confirmed or cannot be seen, and why.
   *
   * @since 1.1
   */
  public List<String> notes() {
    return Members.details(this).notes();
  }

  /**
   * Returns the checks whose screens fired.
   *
   * @since 1.1
   */
  public List<CheckResult> checks() {
    return Members.details(this).checks();
  }

  /**
   * Returns whether the null model is rejected and no check undoes that.
   *
   * @since 1.1
   */
  public boolean firm() {
    return rejected() && checks().stream().noneMatch(check -> check.p().orElse(0) > alpha);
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
    return Members.details(this).named();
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
