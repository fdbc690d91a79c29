package org.tslin.internal.input.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.DatedBy;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.options.MissingPolicy;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.tables.Places;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.IntList;
import org.tslin.internal.series.GapChoices;
import org.tslin.internal.series.LaterRows;
import org.tslin.internal.series.Origin;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.Words;

/** From a column's values to the series that is tested: gaps, transforms, period, regressors. */
public final class Preparation {
  /** A column that explains the mean, with what reads given rows of it and adds its notes. */
  public record Regressor(String name, BiFunction<int[], List<Message>, double[]> values) {}

  private final Places table;
  private final @Nullable Integer period;
  private final @Nullable DatedBy datedBy;
  private final boolean ofFile;

  /** In Hz; 0 where the times are known to be uneven. */
  private final @Nullable Double rate;

  private final ReadOptions options;
  private final List<Transform> chain;
  private final List<Regressor> regressors;

  /** The longest lag of a transform. */
  private final int reach;

  /** Takes the rate that a column of seconds gives, which is 0 if they are uneven. */
  public Preparation(
      Places table, ReadOptions options, @Nullable Double rate, List<Regressor> regressors) {
    this(table, options, regressors, null, rate);
  }

  Preparation(Places table, ReadOptions options, List<Regressor> regressors, TimeSeries given) {
    this(
        table,
        options,
        regressors,
        given,
        given.rate().isPresent() ? Double.valueOf(given.rate().getAsDouble()) : null);
  }

  /** Takes what the options leave open from the series that a program has handed over. */
  private Preparation(
      Places table,
      ReadOptions options,
      List<Regressor> regressors,
      @Nullable TimeSeries given,
      @Nullable Double known) {
    rate = options.rate == null || (known != null && known == 0) ? known : options.rate;
    ofFile = given == null;
    period =
        options.period == null && given != null && given.hasStatedPeriod()
            ? Integer.valueOf(given.period().getAsInt())
            : options.period;
    datedBy =
        options.datedBy == null && given != null ? given.datedBy().orElse(null) : options.datedBy;
    this.table = table;
    this.options = options;
    chain = Transform.chain(options.transforms);
    this.regressors = regressors;
    reach = chain.stream().mapToInt(Transform::lag).max().orElse(0);
  }

  /** Returns the series or its error. */
  Series series(String name, RawColumn.Read read, List<Message> notes) {
    Observations values = read.values();
    MissingPolicy policy = options.missing;
    boolean gaps = Gaps.of(values.values).length > 0;
    boolean places =
        policy == MissingPolicy.FILL
            || (!MissingRules.drops(policy) && !values.lacksOnlyHolidays());
    Series series = attempt(name, places ? values.placed() : values, read, policy, notes);
    if (policy == null) {
      Observations few = values.completed().orElse(values);
      Observations all = values.placed();
      Series seasonal =
          gaps || few.size() > values.size()
              ? attempt(name, few, read, MissingPolicy.FILL, notes)
              : null;
      Series placed =
          all.size() > few.size()
              ? attempt(name, all, read, MissingPolicy.FILL, notes)
              : gaps || !values.lacksOnlyHolidays() ? seasonal : null;
      series =
          series.withGaps(
              series.gaps.with(
                  seasonal == null ? null : seasonal.withGaps(seasonal.gaps.with(null, placed)),
                  placed));
    }
    return series.without(options.droppedDays);
  }

  private Series attempt(
      String name,
      Observations values,
      RawColumn.Read read,
      @Nullable MissingPolicy policy,
      List<Message> earlier) {
    List<Message> notes = new ArrayList<>(earlier);
    try {
      Series series = prepared(name, values, policy, read, notes);
      return series.raw.length == read.values().size()
              && series.raw.length - series.values.length
                  == chain.stream().mapToInt(Transform::lag).sum()
          ? series.withFirstRow(read.first())
          : series;
    } catch (InputException e) {
      return new Series(name, new double[0], notes, e.message());
    }
  }

  /** Takes a series that has a value at each end. */
  Series prepared(
      String name,
      Observations given,
      @Nullable MissingPolicy policy,
      RawColumn.Read read,
      List<Message> notes) {
    Observations all = policy == MissingPolicy.FILL || reach > 1 ? completed(given, notes) : given;
    Observations kept = MissingRules.apply(policy, all, table, notes);
    // A seasonal difference must pair rows by their places, so gaps are dropped only after it.
    boolean dropsLast = reach > 1 && MissingRules.drops(policy) && kept.size() < all.size();
    Observations raw = dropsLast ? all : kept;
    Observations transformed = transformed(raw);
    Observations tested = dropsLast ? transformed.withoutGaps() : transformed.trimmed();
    if (tested.size() == 0) {
      throw new InputException("every transformed value needs a missing one; give more rows");
    }
    if (tested.size() < transformed.size()) {
      notes.add(
          Message.of(
              "the transforms keep each row in its place, which leaves "
                  + tested.size()
                  + " values without the "
                  + (transformed.size() - tested.size())
                  + (dropsLast ? "" : " at the ends")
                  + " that need a missing one"));
    }

    boolean shifted =
        (rate != null && rate == 0)
            || (MissingRules.drops(policy) && kept.size() < all.size())
            || tested.grid().filter(grid -> grid.breaks().findAny().isPresent()).isPresent();
    Map<String, double[]> columns = new LinkedHashMap<>();
    regressors.forEach(column -> columns.put(column.name(), values(column, tested, notes)));
    int[] covered = covered(tested, columns, policy, notes);
    Observations last = covered.length == tested.size() ? tested : tested.select(covered);
    TimeSeries series = withCalendar(name, last, notes);
    for (Map.Entry<String, double[]> column : columns.entrySet()) {
      series =
          series.withRegressor(
              column.getKey(),
              Arrays.stream(covered).mapToDouble(t -> column.getValue()[t]).toArray());
    }
    series = Gaps.masked(series);
    int lost = raw.size() - tested.size();
    double[] before =
        covered.length == tested.size()
            ? raw.values
            : Arrays.copyOfRange(raw.values, covered[0], lost + covered[covered.length - 1] + 1);
    return new Series(
        series,
        series.values(),
        before,
        chain,
        -1,
        GapChoices.settled(shifted || covered[covered.length - 1] - covered[0] >= covered.length),
        new Origin(
            new IntList(last.rows),
            List.of(),
            later(last.rows[last.size() - 1], read),
            read.epoch()),
        notes,
        null);
  }

  /**
   * The rows after one, which only a forecast reads. A regressor that is unreadable there is left
   * out.
   */
  private LaterRows later(int last, RawColumn.Read read) {
    Observations own = read.values();
    int missing = last == own.rows[own.size() - 1] ? read.chosen() - own.size() : 0;
    if (missing == 0 && regressors.isEmpty()) {
      return LaterRows.NONE;
    }
    int[] rows =
        Arrays.stream(read.order())
            .dropWhile(row -> row != last)
            .skip(1)
            .limit(regressors.isEmpty() ? Math.min(missing, LaterRows.MOST) : LaterRows.MOST)
            .toArray();
    Map<String, double[]> later = new LinkedHashMap<>();
    for (Regressor column : regressors) {
      try {
        later.put(column.name(), column.values().apply(rows, new ArrayList<>()));
      } catch (InputException e) {
        later.remove(column.name());
      }
    }
    RowDates dates = read.dates();
    return new LaterRows(
        missing, dates == null ? List.of() : List.copyOf(dates.select(rows)), later, ofFile);
  }

  private Observations completed(Observations series, List<Message> notes) {
    Observations all = series.completed().orElse(null);
    if (all == null && series.dates != null && series.size() > 2) {
      notes.add(
          Message.of(
              "the dates are unevenly spaced, or too many of them are absent, so each row is taken"
                  + " to follow the one before"));
    }
    return all == null ? series : all;
  }

  private Observations transformed(Observations raw) {
    int jump =
        reach > 1 ? raw.grid().map(grid -> grid.breaks().findFirst().orElse(0)).orElse(0) : 0;
    if (jump > 0) {
      RowDates dates = Objects.requireNonNull(raw.dates);
      throw InputException.of(
          "diff("
              + reach
              + ") would pair the wrong rows, as the dates go from "
              + dates.get(jump - 1)
              + " to "
              + dates.get(jump)
              + " on "
              + raw.where(jump, table)
              + "; choose an even stretch with ",
          Message.option("from"),
          " and ",
          Message.option("to"),
          ", or give ",
          Message.option("date-column", "none"),
          " to count rows");
    }
    Observations series = raw;
    for (int i = 0; i < chain.size(); i++) {
      Observations before = series;
      Transform step = chain.get(i);
      double[] values = step.apply(before.values, t -> before.where(t, table), i == 0);
      series = before.slice(step.lag(), before.size()).withValues(values);
    }
    return series;
  }

  private TimeSeries withCalendar(String name, Observations tested, List<Message> notes) {
    TimeSeries series = TimeSeries.of(name, tested.values);
    series = tested.dates == null ? series : series.withDates(tested.dates);
    series = datedBy == null ? series : series.withDatedBy(datedBy);
    series = rate == null || rate == 0 ? series : series.withRate(rate);
    if (period != null) {
      int stated = period;
      Spacing.of(series.dates())
          .filter(spacing -> stated > 0 && !spacing.agrees(stated))
          .ifPresent(
              spacing ->
                  notes.add(
                      Message.of(
                          "the dates are "
                              + spacing.label()
                              + " and suggest the period "
                              + spacing.period
                              + "; ",
                          Message.option("period", stated),
                          " overrules them")));
      if (stated > series.length()) {
        notes.add(
            Message.of(
                "the period "
                    + stated
                    + " is longer than the series, which has "
                    + series.length()
                    + " values and so shows no season; check ",
                Message.option("period")));
      }
      return series.withPeriod(period);
    }
    return reach > 1 && series.period().isEmpty() ? series.withPeriod(reach) : series;
  }

  /** An absent date has no value. */
  private static double[] values(Regressor column, Observations tested, List<Message> notes) {
    double[] read =
        column
            .values()
            .apply(
                Arrays.stream(tested.rows).filter(row -> row != Observations.ABSENT).toArray(),
                notes);
    double[] values = new double[tested.size()];
    for (int t = 0, next = 0; t < values.length; t++) {
      values[t] = tested.rows[t] == Observations.ABSENT ? Double.NaN : read[next++];
    }
    return values;
  }

  /**
   * Returns the rows to keep. One that lacks a regressor is a gap, which keeps its place unless a
   * policy says otherwise.
   */
  private int[] covered(
      Observations tested,
      Map<String, double[]> columns,
      @Nullable MissingPolicy policy,
      List<Message> notes) {
    // Each row's value is its own number, so that those which remain can be read off.
    Observations rows =
        tested.withValues(
            IntStream.range(0, tested.size())
                .mapToDouble(
                    t ->
                        !Double.isNaN(tested.values[t])
                                && columns.values().stream()
                                    .anyMatch(column -> Double.isNaN(column[t]))
                            ? Double.NaN
                            : t)
                .toArray());
    int[] gaps = Gaps.of(rows.values);
    if (gaps.length == 0) {
      return IntStream.range(0, rows.size()).toArray();
    }
    String names =
        columns.entrySet().stream()
            .filter(column -> Arrays.stream(gaps).anyMatch(t -> Double.isNaN(column.getValue()[t])))
            .map(column -> Cells.quote(column.getKey()))
            .collect(Collectors.joining(", "));
    if (gaps.length == rows.size()) {
      throw new InputException("no row has a value of the regressor " + names);
    }
    notes.add(
        Message.of(
            "the regressor "
                + names
                + " has no value in "
                + Words.count(gaps.length, "row")
                + ", the first on "
                + tested.where(gaps[0], table)
                + "; such a row is a gap"));
    Observations kept =
        MissingRules.apply(
            policy == null ? MissingPolicy.FILL : policy,
            MissingRules.trim(rows, notes),
            table,
            notes);
    if (policy == MissingPolicy.INTERPOLATE) {
      columns.values().forEach(Gaps::joined);
    }
    return Arrays.stream(Gaps.joined(kept.values.clone()))
        .mapToInt(t -> (int) Math.round(t))
        .toArray();
  }
}
