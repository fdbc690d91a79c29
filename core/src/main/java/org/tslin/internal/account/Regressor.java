package org.tslin.internal.account;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.DatedBy;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.CalendarDays;
import org.tslin.internal.calendar.Spacing;

/**
 * A column that the search may add.
 *
 * @param charge the gain in deviance that it must bring
 */
@SuppressWarnings("ArrayRecordComponent")
record Regressor(Blemish blemish, double[] values, double charge) {
  static final double DECAY = 0.7;
  private static final double CALENDAR = 10;

  /** Returns what is left of an event after one more row. */
  static double rate(Blemish.Kind kind) {
    return kind == Blemish.Kind.PULSE ? 0 : kind == Blemish.Kind.SHIFT ? 1 : DECAY;
  }

  /**
   * A t of 3.8, or more where there are many rows to choose from. A pulse goes before its near
   * twins.
   */
  static double charge(Blemish.Kind kind, int rows) {
    return Math.max(3.8 * 3.8, 2.6 * Math.log(rows)) + (kind == Blemish.Kind.PULSE ? 0 : 0.5);
  }

  static Regressor event(Blemish.Kind kind, TimeSeries frame, int row, int rows) {
    double[] values = new double[frame.length()];
    double value = 1;
    for (int t = row; t < values.length && value > 1e-12; t++) {
      values[t] = value;
      value *= rate(kind);
    }
    return new Regressor(Blemish.at(kind, frame, row, 0), values, charge(kind, rows));
  }

  /** Returns the drift and the calendar's terms, where they are sought and the dates bear them. */
  static List<Regressor> optional(Premise premise) {
    TimeSeries frame = premise.frame();
    int n = frame.length();
    List<Regressor> all = new ArrayList<>();
    all.add(
        new Regressor(
            new Blemish(Blemish.Kind.TREND, "trend", -1, 0, "a drift"),
            IntStream.range(0, n).mapToDouble(t -> t).toArray(),
            Math.log(n)));
    Spacing.of(frame.dates())
        .filter(spacing -> spacing.unit == Spacing.Unit.MONTHLY)
        .ifPresent(
            spacing -> {
              List<CalendarDays> days =
                  frame.dates().stream()
                      .map(
                          date -> CalendarDays.of(Spacing.start(date), spacing.unit, DatedBy.START))
                      .toList();
              all.add(
                  new Regressor(
                      new Blemish(
                          Blemish.Kind.TRADING_DAYS,
                          "trading-days",
                          -1,
                          0,
                          "the number of working days in a month"),
                      days.stream().mapToDouble(CalendarDays::tradingDays).toArray(),
                      CALENDAR));
              if (premise.period() > 0) {
                all.add(
                    new Regressor(
                        new Blemish(Blemish.Kind.EASTER, "easter", -1, 0, "the date of Easter"),
                        days.stream().mapToDouble(one -> one.easter(6)).toArray(),
                        CALENDAR + 2));
              }
            });
    all.removeIf(one -> !premise.sought().contains(one.blemish.kind()));
    return all;
  }
}
