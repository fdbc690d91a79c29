package org.tslin.cli;

import java.util.ArrayList;
import java.util.List;
import org.tslin.Analysis;
import org.tslin.Progress;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Access;
import org.tslin.internal.sample.Workbench;
import org.tslin.statistics.Portmanteau;

/**
 * A last row for a table whose default Ljung-Box test has no degrees of freedom left. It runs apart
 * and is not adjusted, so that no other p-value changes.
 */
final class LongerLjungBox {
  private LongerLjungBox() {}

  static Report addedTo(Report report, Analysis analysis, TimeSeries series) {
    int parameters = report.fit().armaParameters();
    for (Result row : report.results()) {
      Integer lags = row.lags();
      if (row.statistic().equals(Portmanteau.ljungBox().name())
          && row.p() == null
          && lags != null
          && lags <= parameters
          && parameters + lags < report.fit().residuals().length) {
        return with(report, analysis.withLags(parameters + lags), series);
      }
    }
    return report;
  }

  private static Report with(Report report, Analysis analysis, TimeSeries series) {
    Analysis alone = analysis.withStatistics(Portmanteau.ljungBox()).withChecks(List.of());
    Workbench observed = Workbench.fitted(Access.get().plan(alone).model, series, report.fit());
    List<Result> longer = Access.get().run(alone, observed, Progress.NONE).results();
    if (longer.stream().allMatch(row -> row.law() == null)) {
      // The series is too short for so many lags.
      return report;
    }
    List<Result> results = new ArrayList<>(report.results());
    longer.forEach(row -> results.add(unadjusted(row)));
    return new Report(report.n(), report.fit(), results, report.verdict(), report.warnings());
  }

  private static Result unadjusted(Result row) {
    return new Result(
        row.statistic(),
        row.lags(),
        row.calibration(),
        row.value(),
        row.law(),
        row.p(),
        null,
        row.adjustment(),
        row.actualSize(),
        row.reason(),
        row.conventions(),
        row.warnings(),
        row.replicates());
  }
}
