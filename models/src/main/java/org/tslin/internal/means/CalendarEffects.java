package org.tslin.internal.means;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.calendar.CalendarDays;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.calendar.Coverage;
import org.tslin.internal.calendar.DateRule;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.text.Names;

/** The terms of the regression that are read from the dates. */
public final class CalendarEffects {
  private CalendarEffects() {}

  private static void requireDates(TimeSeries frame, Effect term) {
    if (frame.dates().isEmpty()) {
      throw InputException.of(
          term.spec("")
              + " needs dates, and the series has none; give it dates, or name their column with ",
          Message.option("date-column"));
    }
  }

  /** A function of the days that a row covers. */
  private interface OfDays extends Serializable {
    double of(CalendarDays days);
  }

  private static Effect.Column column(
      String name, Effect term, TimeSeries frame, Set<Spacing.Unit> units, OfDays value) {
    requireDates(frame, term);
    Spacing spacing =
        Spacing.of(frame.dates())
            .filter(found -> units.contains(found.unit))
            .orElseThrow(
                () ->
                    new InputException(
                        term.spec("")
                            + " needs "
                            + String.join(" or ", units.stream().map(Names::label).toList())
                            + " dates; drop it"));
    Coverage coverage = new Coverage(frame, spacing.unit);
    return new Effect.Column(name, false, row -> value.of(coverage.of(row)));
  }

  /** A term that counts the days of each row. */
  private interface CountsDays extends Effect {
    @Override
    default Optional<Warning> assumption(TimeSeries frame) {
      return Spacing.of(frame.dates())
          .flatMap(spacing -> new Coverage(frame, spacing.unit).assumption());
    }
  }

  private static Set<Spacing.Unit> months() {
    return EnumSet.of(Spacing.Unit.QUARTERLY, Spacing.Unit.MONTHLY);
  }

  /** One contrast of weekdays with weekends, or one of each day with Sunday. */
  public record TradingDays(boolean each) implements CountsDays {
    @Override
    public String spec(String period) {
      return Names.spec("trading-days", Names.option("each", each, false));
    }

    @Override
    public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
      return !each
          ? List.of(column("trading-days", this, frame, months(), CalendarDays::tradingDays))
          : EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY).stream()
              .map(
                  day ->
                      column(
                          "trading-days." + Names.label(day),
                          this,
                          frame,
                          months(),
                          days -> days.count(day) - days.count(DayOfWeek.SUNDAY)))
              .toList();
    }
  }

  /** The length of February. */
  public record LeapYear() implements CountsDays {
    @Override
    public String spec(String period) {
      return "leap-year";
    }

    @Override
    public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
      return List.of(column("leap-year", this, frame, months(), CalendarDays::leapYear));
    }
  }

  /** The days before Easter Sunday. */
  public record Easter(int days) implements CountsDays {
    public Easter {
      if (days < 1 || days > 60) {
        throw new InputException("easter takes from 1 to 60 days, not " + days);
      }
    }

    @Override
    public String spec(String period) {
      return "easter(days=" + days + ")";
    }

    @Override
    public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
      return List.of(
          column(
              "easter",
              this,
              frame,
              EnumSet.range(Spacing.Unit.QUARTERLY, Spacing.Unit.DAILY),
              span -> span.easter(days)));
    }
  }

  /** The distance of each season that occurs from the first, so that several such terms add up. */
  public record Means(CalendarSeason by) implements Effect {
    @Override
    public String spec(String period) {
      return "seasonal-means(by=" + Names.label(by) + ")";
    }

    @Override
    public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
      requireDates(frame, this);
      int[] seasons = frame.dates().stream().mapToInt(date -> by.of(Spacing.start(date))).toArray();
      List<Column> columns =
          Arrays.stream(seasons)
              .distinct()
              .sorted()
              .skip(1)
              .mapToObj(
                  season ->
                      new Column(
                          by.label(season),
                          false,
                          row ->
                              (row < seasons.length
                                          ? seasons[row]
                                          : by.of(DateRule.at(frame.dates(), row)))
                                      == season
                                  ? 1
                                  : 0))
              .toList();
      if (columns.isEmpty()) {
        throw new InputException(
            "every date has the same "
                + Names.label(by)
                + ", so there is no such season; drop that term");
      }
      return columns;
    }
  }
}
