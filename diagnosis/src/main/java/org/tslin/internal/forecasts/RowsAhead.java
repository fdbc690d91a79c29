package org.tslin.internal.forecasts;

import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.calendar.DateRule;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.series.LaterRows;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Words;

/**
 * The rows from a series' last value to the end of its forecast.
 *
 * @param skipped how many of them are missing values at the end of the series, after which the
 *     forecast starts
 * @param dates those of the rows to forecast, or none
 * @param regressors the values of each in all the rows
 */
record RowsAhead(int skipped, List<Temporal> dates, Map<String, double[]> regressors) {
  private static final int MOST_SKIPPED = LaterRows.MOST / 2;

  static RowsAhead of(Series series, Outlook outlook) {
    List<String> names = series.data.regressorNames();
    for (String name : outlook.regressors.keySet()) {
      if (!names.contains(name)) {
        throw InputException.unknown("regressor", name, names);
      }
    }
    LaterRows later = series.origin.later();
    boolean fromTable = !outlook.regressors.keySet().containsAll(names);
    // In a file, rows with regressors and no value are the rows ahead, whatever overrules them.
    boolean ahead =
        fromTable
            || (later.ofFile()
                && later.regressors().values().stream()
                    .anyMatch(values -> values.length > 0 && Double.isFinite(values[0])));
    Calendar calendar = new Calendar(series);
    int skipped = ahead || later.missing() == 0 ? 0 : calendar.skipped();
    Map<String, double[]> regressors = new LinkedHashMap<>();
    names.forEach(name -> regressors.put(name, values(name, series, outlook, skipped)));
    return new RowsAhead(
        skipped,
        fromTable
            ? calendar.ofTable(outlook.horizon())
            : calendar.after(skipped > 0, outlook.horizon()),
        regressors);
  }

  private static double[] values(String name, Series series, Outlook outlook, int skipped) {
    double[] table = series.origin.later().regressors().getOrDefault(name, new double[0]);
    List<Double> given = outlook.regressors.get(name);
    double[] values =
        given == null ? table : given.stream().mapToDouble(Double::doubleValue).toArray();
    long known = Arrays.stream(values).takeWhile(Double::isFinite).count();
    if (known < outlook.horizon()) {
      throw InputException.of(
          "the forecast needs the regressor '"
              + name
              + "' in the "
              + Words.count(outlook.horizon(), "row")
              + " ahead, and has it in "
              + known
              + "; add those rows with the series left empty, or give ",
          Message.option("future"));
    }
    // A regressor acts on its own row alone, unless a transform sums the rows up.
    boolean summed = series.transforms.stream().anyMatch(step -> step.lag() > 0);
    double[] before = Arrays.stream(table).limit(skipped).takeWhile(Double::isFinite).toArray();
    if (summed && before.length < skipped) {
      throw new InputException(
          "the forecast needs the regressor '"
              + name
              + "' in the rows whose values are missing at the end; give it there, or leave those"
              + " rows out");
    }
    return DoubleStream.concat(Arrays.stream(Arrays.copyOf(before, skipped)), Arrays.stream(values))
        .toArray();
  }

  /** The dates after a series: those of its rule, and those of its table. */
  private static final class Calendar {
    private final List<Temporal> dates;
    private final LaterRows later;
    private final @Nullable DateRule rule;

    /** Where the past closes up over holidays, each later row is one step too. */
    private final boolean countsRows;

    Calendar(Series series) {
      dates = series.data.dates();
      later = series.origin.later();
      rule = DateRule.of(dates).orElse(null);
      countsRows =
          series.gaps.shifted() && Spacing.of(dates).filter(Spacing::isWorkingTime).isPresent();
    }

    private Temporal last() {
      return dates.get(dates.size() - 1);
    }

    int skipped() {
      int rows = later.missing();
      int steps =
          rule == null || countsRows || rows > MOST_SKIPPED
              ? rows
              : rule.steps(last(), later.dates().get(rows - 1));
      if (steps > MOST_SKIPPED) {
        throw InputException.of(
            "the last "
                + steps
                + " rows have no value, too many to forecast across; leave them out with ",
            Message.option("rows"));
      }
      return steps;
    }

    List<Temporal> after(boolean missing, int count) {
      return rule == null
          ? List.of()
          : rule.after(missing ? later.dates().get(later.missing() - 1) : last())
              .limit(count)
              .toList();
    }

    /** Refuses rows that are not the next dates, since their regressors belong to other steps. */
    List<Temporal> ofTable(int count) {
      List<Temporal> own = later.dates().stream().limit(count).toList();
      for (int t = 0; t < own.size() && rule != null && !countsRows; t++) {
        Temporal before = t == 0 ? last() : own.get(t - 1);
        int steps = rule.steps(before, own.get(t));
        if (steps != 1) {
          throw InputException.of(
              "the rows ahead go from "
                  + before
                  + " to "
                  + own.get(t)
                  + (steps == 0
                      ? ", which is less than a step; remove that row"
                      : ", so the forecast has no regressors for "
                          + Words.list(
                              rule.after(before)
                                  .limit(Math.min(steps - 1, 6))
                                  .map(String::valueOf)
                                  .toList())
                          + (steps > 7 ? " and more" : "")
                          + "; add those rows")
                  + ", or give every regressor with ",
              Message.option("future"));
        }
      }
      return own;
    }
  }
}
