package org.tslin.internal.calendar;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import org.tslin.DatedBy;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.Warning;

/** The days that each row of a series covers: as the user stated, or as its dates suggest. */
public record Coverage(TimeSeries series, Spacing.Unit unit) implements Serializable {
  /** A date so near either end of its month stands for that end. */
  private static final int NEAR = 7;

  public CalendarDays of(int row) {
    LocalDateTime date = DateRule.at(series.dates(), row);
    DatedBy end = series.datedBy().or(this::suggested).orElse(null);
    return end != null
        ? CalendarDays.of(date, unit, end)
        : CalendarDays.of(
            date.minusMonths((date.getMonthValue() - 1) % unit.months), unit, DatedBy.START);
  }

  /** Empty for the calendar quarter in which the date lies, which its last month often names. */
  private Optional<DatedBy> suggested() {
    LocalDate first = Spacing.start(series.dates().get(0)).toLocalDate();
    if (unit != Spacing.Unit.QUARTERLY
        || (first.getDayOfMonth() <= NEAR && first.getMonthValue() % 3 != 0)) {
      return Optional.of(DatedBy.START);
    }
    return Optional.of(DatedBy.END)
        .filter(end -> first.lengthOfMonth() - first.getDayOfMonth() < NEAR);
  }

  /** Says what was assumed, where the dates leave it open. */
  public Optional<Warning> assumption() {
    CalendarDays days = of(0);
    boolean open =
        unit == Spacing.Unit.WEEKLY
            || (unit == Spacing.Unit.QUARTERLY
                && (suggested().isEmpty() || days.start().getMonthValue() % 3 != 1));
    return !open || series.datedBy().isPresent()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "assumed-dates",
                Message.of(
                    "the calendar terms take the row dated "
                        + series.dates().get(0)
                        + " to run from "
                        + days.start()
                        + " to "
                        + days.end().minusDays(1)
                        + ", and are wrong if it does not; say whether a date begins or ends its "
                        + (unit == Spacing.Unit.WEEKLY ? "week" : "quarter")
                        + ", with ",
                    Message.option("dated-by", "start"),
                    " or ",
                    Message.option("dated-by", "end"))));
  }
}
