package org.tslin.internal.terms;

import java.io.Serializable;
import java.util.List;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.Spacing;
import org.tslin.models.Mean;
import org.tslin.models.SearchTerm;
import org.tslin.models.Term;

/** The built-in terms that have no place to choose. */
public final class Regressions {
  private static final double CALENDAR = 10;

  public static final SearchTerm DRIFT =
      new Fixed(
          "trend",
          SearchTerm.Kind.TREND,
          (series, period, differences) ->
              differences != 1
                  ? List.of()
                  : List.of(Term.of(Mean.trend(), Math.log(series.length()), "a drift")));

  public static final SearchTerm TRADING_DAYS =
      new Fixed(
          "trading-days",
          SearchTerm.Kind.CALENDAR,
          (series, period, differences) ->
              !monthly(series)
                  ? List.of()
                  : List.of(
                      Term.of(
                          Mean.tradingDays(false),
                          CALENDAR,
                          "the number of working days in a month")));

  public static final SearchTerm EASTER =
      new Fixed(
          "easter",
          SearchTerm.Kind.CALENDAR,
          (series, period, differences) ->
              period == 0 || !monthly(series)
                  ? List.of()
                  : List.of(Term.of(Mean.easter(6), CALENDAR + 2, "the date of Easter")));

  private Regressions() {}

  private static boolean monthly(TimeSeries series) {
    return Spacing.of(series.dates())
        .filter(spacing -> spacing.unit == Spacing.Unit.MONTHLY)
        .isPresent();
  }

  private interface Rule extends Serializable {
    List<Term> of(TimeSeries series, int period, int differences);
  }

  private record Fixed(String name, SearchTerm.Kind kind, Rule rule) implements SearchTerm {
    @Override
    public List<Term> candidates(TimeSeries series, int period, int differences) {
      return rule.of(series, period, differences);
    }
  }
}
