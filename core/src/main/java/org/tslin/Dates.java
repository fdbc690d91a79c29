package org.tslin;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.calendar.ClockChange;
import org.tslin.internal.calendar.DateRule;
import org.tslin.internal.calendar.Spacing;

/** Rising dates of one type, kept as the keys of {@link ClockChange}. Immutable. */
final class Dates extends AbstractList<Temporal> implements Spacing.Known, Serializable {

  private final long[] micros;
  private final Class<?> type;
  private transient volatile @Nullable List<Spacing> spacing;

  private transient volatile @Nullable List<DateRule> rule;

  private Dates(long[] micros, Class<?> type) {
    this.micros = micros;
    this.type = type;
  }

  static Dates of(List<? extends Temporal> dates) {
    if (dates instanceof Dates known) {
      return known;
    }
    long[] micros = ClockChange.keys(dates);
    Class<?> type = dates.isEmpty() ? Year.class : dates.get(0).getClass();
    int row = 0;
    for (Temporal date : dates) {

      if (!type.isInstance(date) || (row > 0 && micros[row] <= micros[row - 1])) {
        throw new InputException(
            "dates must rise and be of one type, but row "
                + (row + 1)
                + " has "
                + date
                + " after "
                + dates.get(row - 1));
      }
      row++;
    }
    return new Dates(micros, type);
  }

  @Override
  public Optional<Spacing> spacing() {
    List<Spacing> known = spacing;
    if (known == null) {
      known = Spacing.found(this).stream().toList();
      spacing = known;
    }
    return known.stream().findFirst();
  }

  @Override
  public Optional<DateRule> rule() {
    List<DateRule> known = rule;
    if (known == null) {
      known = DateRule.found(this).stream().toList();
      rule = known;
    }
    return known.stream().findFirst();
  }

  Dates slice(int from, int to) {
    return new Dates(Arrays.copyOfRange(micros, from, to), type);
  }

  @Override
  public Temporal get(int row) {
    LocalDateTime time = ClockChange.time(micros[row]);
    if (type == Year.class) {
      return Year.from(time);
    }
    return type == YearMonth.class
        ? YearMonth.from(time)
        : type == LocalDate.class ? time.toLocalDate() : time;
  }

  @Override
  public int size() {
    return micros.length;
  }
}
