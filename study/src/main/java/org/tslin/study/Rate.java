package org.tslin.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.runs.RateFacts;

/**
 * The rejections of one test, or of the verdict, in one cell of a study. What does not exist is
 * null. Immutable.
 *
 * @since 1.2
 */
public final class Rate {
  private final RateFacts facts;

  Rate(RateFacts facts) {
    this.facts = facts;
  }

  /** Returns the process' name. */
  public String process() {
    return facts.row().process();
  }

  /** Returns the length of each series. */
  public int length() {
    return facts.row().length();
  }

  /** Returns the noise's name. */
  public String noise() {
    return facts.row().noise();
  }

  /** Returns the statistic's name, or {@code verdict}. */
  public String statistic() {
    return facts.row().statistic();
  }

  /** Returns its number of lags. */
  public @Nullable Integer lags() {
    return facts.row().lags();
  }

  /** Returns the calibrator's name. */
  public String calibration() {
    return facts.row().calibration();
  }

  /** Returns the series drawn. */
  public int runs() {
    return facts.row().runs();
  }

  /** Returns those without a p-value. */
  public int failed() {
    return facts.row().failed();
  }

  /** Returns the share of the others that reach the level. */
  public @Nullable Double rejectionRate() {
    return facts.row().rejectionRate();
  }

  /** Returns its Monte Carlo standard error. */
  public @Nullable Double standardError() {
    return facts.row().standardError();
  }

  /** Returns the rate at the critical p-value that gives the null process its exact size. */
  public @Nullable Double sizeAdjustedRate() {
    return facts.row().sizeAdjustedRate();
  }

  /** Returns the share of runs in which any member of the verdict rejects on its own. */
  public @Nullable Double unadjustedRate() {
    return facts.row().unadjustedRate();
  }

  /** Returns the mean of the statistic. */
  public @Nullable Double mean() {
    return facts.row().mean();
  }

  /** Returns its variance. */
  public @Nullable Double variance() {
    return facts.row().variance();
  }

  /** Returns why the first failed run failed. */
  public @Nullable String reason() {
    return facts.row().reason();
  }

  /** Returns the first three different warnings that the runs gave. */
  public List<String> warnings() {
    return facts.row().warnings();
  }

  /**
   * Returns the share of rejections that no check undid, for the verdict of an analysis with
   * checks.
   */
  public @Nullable Double firmRate() {
    return facts.firmRate();
  }

  /** Returns it as the record of release 1.0. */
  StudyRow released() {
    Double firm = firmRate();
    return firm == null
        ? facts.row()
        : new StudyRow(
            process(),
            length(),
            noise(),
            statistic(),
            lags(),
            calibration(),
            runs(),
            failed(),
            rejectionRate(),
            standardError(),
            sizeAdjustedRate(),
            unadjustedRate(),
            mean(),
            variance(),
            reason(),
            new FirmRate(warnings(), firm));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rate that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
