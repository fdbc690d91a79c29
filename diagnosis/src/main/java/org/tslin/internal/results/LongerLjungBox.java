package org.tslin.internal.results;

import java.util.List;
import org.tslin.Progress;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.Row;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.verdict.Conclusion;
import org.tslin.internal.verdict.Outcome;
import org.tslin.statistics.Portmanteau;

/**
 * A last row for a table whose default Ljung-Box test has no degrees of freedom left. It runs apart
 * and is not adjusted, so that no other p-value changes.
 */
public final class LongerLjungBox {
  private LongerLjungBox() {}

  /**
   * Returns the rows to add, if the table is ours to choose. The first battery keeps that of its
   * release.
   */
  public static List<Row> after(Outcome outcome, Plan plan, TimeSeries series) {
    if (!plan.usesBattery() || !plan.lags.isEmpty() || plan.judgesAsAtFirst()) {
      return List.of();
    }
    int parameters = outcome.fit().armaParameters();
    for (Row row : outcome.rows()) {
      Integer lags = row.lags();
      if (row.statistic().equals(Portmanteau.ljungBox().name())
          && row.p() == null
          && lags != null
          && lags <= parameters
          && parameters + lags < outcome.fit().residuals().length) {
        Plan alone =
            plan.with(
                copy -> {
                  copy.lags = List.of(parameters + lags);
                  copy.statistics = List.of(Portmanteau.ljungBox());
                  copy.checks = List.of();
                  copy.adviser = null;
                  copy.extraMembers = List.of();
                });
        List<Row> longer =
            Conclusion.of(
                    alone, Workbench.fitted(alone.model, series, outcome.fit()), Progress.NONE)
                .rows();
        // Without a law the series is too short for so many lags.
        return longer.stream().allMatch(each -> each.law() == null)
            ? List.of()
            : longer.stream().map(Row::unadjusted).toList();
      }
    }
    return List.of();
  }
}
