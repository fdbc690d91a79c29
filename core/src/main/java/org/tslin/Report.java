package org.tslin;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.tslin.internal.text.Warnings;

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
    warnings = Warnings.copyOf(warnings);
  }

  /**
   * Returns {@link #warnings()} with their codes.
   *
   * @since 1.1
   */
  public List<Warning> codedWarnings() {
    return Warnings.coded(warnings);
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
}
