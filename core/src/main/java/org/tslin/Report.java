package org.tslin;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that an analysis found for one series.
 *
 * @param n the length of the series
 * @param fit the fitted null model
 * @param results a row for each statistic, lag and calibration
 * @param verdict the overall answer
 * @param warnings the warnings of the fit, the rows and the verdict, each once
 */
public record Report(
    int n, FittedModel fit, List<Result> results, Verdict verdict, List<String> warnings) {
  /** Copies the lists. */
  public Report {
    results = List.copyOf(results);
    warnings = Released.copyOf(warnings);
  }

  /**
   * Returns {@link #warnings()} with their codes.
   *
   * @since 1.1
   */
  public List<Warning> codedWarnings() {
    return Released.coded(warnings);
  }

  /**
   * Returns the row of this statistic and calibration.
   *
   * @throws InputException unless there is exactly one
   */
  public Result result(String statistic, String calibration) {
    return only(statistic, calibration, result -> true);
  }

  /** As {@link #result(String, String)}, for an analysis with several numbers of lags. */
  public Result result(String statistic, int lags, String calibration) {
    return only(statistic, calibration, result -> Objects.equals(result.lags(), lags));
  }

  private Result only(String statistic, String calibration, Predicate<Result> wanted) {
    List<Result> found =
        results.stream()
            .filter(wanted)
            .filter(r -> r.statistic().equals(statistic) && r.calibration().equals(calibration))
            .toList();
    if (found.size() != 1) {
      throw new InputException(
          found.size()
              + " rows match '"
              + statistic
              + "' under '"
              + calibration
              + "'; check the names and give the lags, or see results()");
    }
    return found.get(0);
  }

  /** Equal values also agree in what their later methods give. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Report that && facts().equals(that.facts());
  }

  @Override
  public int hashCode() {
    return facts().hashCode();
  }

  private List<@Nullable Object> facts() {
    return Arrays.asList(n, fit, results, verdict, codedWarnings());
  }
}
