package org.tslin.internal.input.series;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.calendar.DateSpan;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.options.ReadOptions;

/** Decides which rows are kept, by {@code --rows}, {@code --from} and {@code --to}. */
public final class RowChoice {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})?\\.\\.(\\d{1,9})?");

  private RowChoice() {}

  /** Takes the table's rows in time order, and a date for each row of the table. */
  public static int[] choose(int[] all, @Nullable RowDates byRow, ReadOptions options) {
    int[] rows = options.rows == null ? all : range(all, options.rows);
    if (options.from == null && options.to == null) {
      return rows;
    }
    if (byRow == null) {
      throw InputException.of(
          Message.option("from"),
          " and ",
          Message.option("to"),
          " need dates, and the series has none; give ",
          Message.option("rows"),
          " A..B, or settle the dates with ",
          Message.option("date-column"),
          " or ",
          Message.option("date-order"));
    }
    RowDates dates = byRow.select(rows);
    int from =
        options.from == null
            ? 0
            : DateSpan.firstFrom(dates, span("from", options.from, dates).start());
    int to =
        options.to == null
            ? rows.length
            : DateSpan.firstFrom(dates, span("to", options.to, dates).end());
    if (from >= to) {
      throw InputException.of(
          Message.option("from"),
          " and ",
          Message.option("to"),
          " leave no row of " + extent(dates));
    }
    return Arrays.copyOfRange(rows, from, to);
  }

  private static DateSpan span(String option, String text, RowDates dates) {
    DateSpan span =
        DateSpan.of(text.strip())
            .orElseThrow(
                () ->
                    InputException.of(
                        Message.option(option),
                        " takes a date such as 1984, 1984Q1, 1984-03, 1984-03-15 or"
                            + " 1984-03-15T09:30, not "
                            + Cells.quote(text)));
    if (!span.end().isAfter(dates.start(0)) || !span.start().isBefore(end(dates))) {
      throw InputException.of(Message.option(option, text), " lies outside " + extent(dates));
    }
    return span;
  }

  /** The last row lasts until the next would begin. */
  private static LocalDateTime end(RowDates dates) {
    Temporal last = dates.get(dates.size() - 1);
    ChronoUnit unit =
        switch (dates.precision) {
          case YEAR -> ChronoUnit.YEARS;
          case MONTH -> ChronoUnit.MONTHS;
          case DAY -> ChronoUnit.DAYS;
          case TIME -> ChronoUnit.MICROS;
        };
    return Spacing.start(
        Spacing.of(dates).map(spacing -> spacing.next(last)).orElse(last.plus(1, unit)));
  }

  private static String extent(RowDates dates) {
    return "the series, which runs from " + dates.get(0) + " to " + dates.get(dates.size() - 1);
  }

  private static int[] range(int[] rows, String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw InputException.of(
          Message.option("rows"), " takes A..B, such as 1..246, not " + Cells.quote(text));
    }
    int from = range.group(1) == null ? 1 : Integer.parseInt(range.group(1));
    int to = range.group(2) == null ? rows.length : Integer.parseInt(range.group(2));
    if (from < 1 || from > to || to > rows.length) {
      throw InputException.of(
          Message.option("rows", text),
          " must lie within 1.." + rows.length + ", the rows of the table");
    }
    return Arrays.copyOfRange(rows, from - 1, to);
  }
}
