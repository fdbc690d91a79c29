package org.tslin.study;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.runs.RateFacts;
import org.tslin.internal.runs.RunValues;

/**
 * The rejections of one test, or of the verdict, in one cell of a study. What does not exist is
 * null. Immutable.
 *
 * @since 1.2
 */
public final class Rate {
  private final RateFacts facts;

  private final RunValues runs;

  Rate(RateFacts facts, RunValues runs) {
    this.facts = facts;
    this.runs = runs;
  }

  /**
   * Returns the null model's name.
   *
   * @since 1.3
   */
  public String model() {
    return facts.model();
  }

  /**
   * Returns the level of the rates.
   *
   * @since 1.3
   */
  public double level() {
    return facts.level();
  }

  /**
   * Returns each run's p-value, with NaN for a failure; none unless all the runs were kept.
   *
   * @since 1.3
   */
  public double[] pValues() {
    return runs.p();
  }

  /**
   * Returns each run's statistic in the same way. The verdict has none.
   *
   * @since 1.3
   */
  public double[] values() {
    return runs.values();
  }

  /**
   * Returns the value that the statistic exceeds in a share of the runs equal to the level; for a
   * two-sided one, its absolute value. It is a critical value if the process follows the null.
   *
   * @since 1.3
   */
  public @Nullable Double criticalValue() {
    double[] sorted =
        Arrays.stream(values())
            .filter(Double::isFinite)
            .map(x -> facts.twoSided() ? Math.abs(x) : x)
            .sorted()
            .toArray();
    int above = (int) (level() * sorted.length + 1e-9);
    return above == 0 ? null : Double.valueOf(sorted[sorted.length - 1 - above]);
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
