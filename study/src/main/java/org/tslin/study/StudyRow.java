package org.tslin.study;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rejections of one test, or of the verdict, in one cell of a study. What does not exist is
 * null.
 *
 * @param process the process' name
 * @param length the length of each series
 * @param noise the noise's name
 * @param statistic the statistic's name, or {@code verdict}
 * @param lags its number of lags
 * @param calibration the calibrator's name
 * @param runs the series drawn
 * @param failed those without a p-value: exploded, not fitted, not converged, or without this
 *     statistic
 * @param rejectionRate the share of the others with p &lt;= alpha
 * @param standardError its binomial standard error; at warp speed, where the critical value is as
 *     noisy again, sqrt(2) times that
 * @param sizeAdjustedRate the rate at the critical p-value that gives the null process a size of
 *     exactly alpha
 * @param unadjustedRate for the verdict, the share of runs in which any member's own p-value was at
 *     most alpha
 * @param mean the mean of the statistic
 * @param variance its variance
 * @param reason why the first failed run failed
 * @param warnings the first three different warnings that the runs gave
 */
public record StudyRow(
    String process,
    int length,
    String noise,
    String statistic,
    @Nullable Integer lags,
    String calibration,
    int runs,
    int failed,
    @Nullable Double rejectionRate,
    @Nullable Double standardError,
    @Nullable Double sizeAdjustedRate,
    @Nullable Double unadjustedRate,
    @Nullable Double mean,
    @Nullable Double variance,
    @Nullable String reason,
    List<String> warnings) {
  /** Copies the list. */
  public StudyRow {
    warnings = warnings instanceof FirmRate ? warnings : List.copyOf(warnings);
  }

  /**
   * Returns the share of rejections that no check undid, for the verdict of an analysis with
   * checks.
   *
   * @since 1.1
   */
  public @Nullable Double firmRate() {
    return warnings instanceof FirmRate known ? Double.valueOf(known.rate) : null;
  }

  /** Equal rows also have the same {@link #firmRate}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StudyRow that && facts().equals(that.facts());
  }

  @Override
  public int hashCode() {
    return facts().hashCode();
  }

  private List<@Nullable Object> facts() {
    return Arrays.asList(
        process,
        length,
        noise,
        statistic,
        lags,
        calibration,
        runs,
        failed,
        rejectionRate,
        standardError,
        sizeAdjustedRate,
        unadjustedRate,
        mean,
        variance,
        reason,
        warnings,
        firmRate());
  }
}
