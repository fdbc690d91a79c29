package org.tslin.internal.series;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.Words;

/** One column as it was understood, or why it could not be. It owns its arrays. */
public final class Series implements Serializable {
  public final String name;

  /** What is tested, with NaN for a gap that keeps its place. */
  public final double[] values;

  /** The same values with their dates, period and regressors. */
  public final TimeSeries data;

  /** The values before the transforms, with NaN for a gap that kept its place through them. */
  public final double[] raw;

  /** The steps of {@code --transform} in order, such as log and diff(12). */
  public final List<Transform> transforms;

  public final GapChoices gaps;

  /**
   * The row of the table, in time order from 0, of the first raw value; -1 if rows were dropped or
   * added.
   */
  private final int firstRow;

  public final Origin origin;

  public final List<Message> notes;
  public final @Nullable Message error;

  public Series(String name, double[] values, List<Message> notes, @Nullable Message error) {
    this(
        TimeSeries.of(name, values),
        values,
        values,
        List.of(),
        -1,
        GapChoices.NONE,
        Origin.UNKNOWN,
        notes,
        error);
  }

  public Series(
      TimeSeries data,
      double[] values,
      double[] raw,
      List<Transform> transforms,
      int firstRow,
      GapChoices gaps,
      Origin origin,
      List<Message> notes,
      @Nullable Message error) {
    this.name = data.name();
    this.data = data;
    this.values = values;
    this.raw = raw;
    this.transforms = List.copyOf(transforms);

    this.firstRow = firstRow;
    this.gaps = gaps;
    this.origin = origin;
    this.notes = List.copyOf(notes);
    this.error = error;
  }

  /** Takes a series as it is. Its gaps keep their places. */
  public static Series of(TimeSeries series) {
    double[] values = series.values();
    return new Series(
        series, values, values, List.of(), 0, GapChoices.NONE, Origin.UNKNOWN, List.of(), null);
  }

  /** Returns so many of its last rows, unless they do not lie in the table one after another. */
  public Optional<Series> last(int count) {
    int dropped = values.length - count;
    if (firstRow < 0 || Double.isNaN(values[dropped])) {
      return Optional.empty();
    }
    int[] kept = IntStream.range(dropped, values.length).toArray();
    TimeSeries next = select(kept, Arrays.copyOfRange(values, dropped, values.length));
    return Optional.of(
        new Series(
            next,
            next.values(),
            Arrays.copyOfRange(raw, dropped, raw.length),
            transforms,
            firstRow + dropped,
            GapChoices.settled(gaps.shifted()),
            origin.select(kept, origin.later()),
            notes,
            error));
  }

  /** Returns some rows, with nothing of those after them. */
  public Series slice(int from, int to) {
    TimeSeries next =
        select(IntStream.range(from, to).toArray(), Arrays.copyOfRange(values, from, to));
    return new Series(
        next,
        next.values(),
        Arrays.copyOfRange(raw, from, to + raw.length - values.length),
        transforms,
        -1,
        GapChoices.NONE,
        Origin.UNKNOWN,
        List.of(),
        null);
  }

  /** Returns it with other raw values, after the same transforms. */
  public Series withRaw(double[] other) {
    double[] own = other;
    for (Transform step : transforms) {
      own = step.apply(own, t -> "row " + (t + 1), false);
    }
    return new Series(
        data.withValues(own),
        own,
        other,
        transforms,
        -1,
        GapChoices.NONE,
        Origin.UNKNOWN,
        List.of(),
        null);
  }

  /** Returns each column before the transforms. */
  public List<double[]> rawColumns() {
    return transforms.isEmpty()
        ? data.columnNames().stream().map(data::column).toList()
        : Stream.concat(Stream.of(raw), origin.others().stream()).toList();
  }

  /** Warns if it closes up gaps, though the user did not ask for that. */
  public Optional<Warning> closedGaps() {
    Series placed = gaps.placed();
    int closed = placed == null ? 0 : placed.values.length - values.length;
    return closed <= 0
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "closed-gaps",
                Message.of(
                    "the rows close up over "
                        + Words.count(closed, "gap")
                        + " (missing values or absent dates), which affects the fit, the tests and"
                        + " the forecast; ",
                    Message.option("missing", "fill"),
                    " keeps their places")));
  }

  public Series withNote(Message note) {
    List<Message> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Series(data, values, raw, transforms, firstRow, gaps, origin, more, error);
  }

  public Series withError(@Nullable Message cause) {
    return new Series(data, values, raw, transforms, firstRow, gaps, origin, notes, cause);
  }

  public Series withGaps(GapChoices other) {
    return new Series(data, values, raw, transforms, firstRow, other, origin, notes, error);
  }

  public Series withFirstRow(int row) {
    return new Series(data, values, raw, transforms, row, gaps, origin, notes, error);
  }

  /**
   * Returns a step with the rows of the table in place of those of the series, unless they do not
   * lie there one after another.
   */
  public Optional<NextStep> onTable(NextStep step) {
    if (!step.cuts()) {
      return Optional.of(step);
    }
    return firstRow < 0
        ? Optional.empty()
        : Optional.of(
            NextStep.ofRows(
                firstRow + step.from(),
                firstRow + step.to() + raw.length - values.length,
                step.model()));
  }

  /**
   * Returns it after one more transform. A seasonal lag is left to the reader, which pairs the rows
   * by their dates.
   */
  public Series after(Transform step) {
    int[] kept = IntStream.range(step.lag(), values.length).toArray();
    TimeSeries next = select(kept, step.apply(values, data::where, false));
    return new Series(
        next,
        next.values(),
        raw,
        Stream.concat(transforms.stream(), Stream.of(step)).toList(),
        firstRow,
        GapChoices.settled(gaps.shifted()),
        origin.select(kept, origin.later()),
        notes,
        error);
  }

  /** Returns it without the rows of these weekdays. */
  public Series without(Set<DayOfWeek> days) {
    if (error != null || days.isEmpty()) {
      return this;
    }
    if (data.dates().isEmpty()) {
      return withError(
          Message.of(Message.option("drop-days"), " needs dates, and the series has none"));
    }
    Predicate<Temporal> dropped = date -> days.contains(Spacing.start(date).getDayOfWeek());
    int[] kept =
        IntStream.range(0, values.length).filter(t -> !dropped.test(data.dates().get(t))).toArray();
    if (kept.length == 0) {
      return withError(Message.of(Message.option("drop-days"), " leaves no row"));
    }
    int lost = raw.length - values.length;
    TimeSeries next = select(kept, Arrays.stream(kept).mapToDouble(t -> values[t]).toArray());
    return new Series(
            next,
            next.values(),
            DoubleStream.concat(
                    Arrays.stream(raw, 0, lost),
                    Arrays.stream(kept).mapToDouble(t -> raw[lost + t]))
                .toArray(),
            transforms,
            -1,
            gaps.map(other -> other.without(days)),
            origin.select(kept, origin.later().without(dropped)),
            notes,
            null)
        .withNote(
            Message.of(
                "dropped the "
                    + Words.count(values.length - kept.length, "row")
                    + " on "
                    + Words.list(days.stream().sorted().map(Names::label).toList())));
  }

  private TimeSeries select(int[] rows, double[] own) {
    TimeSeries next = TimeSeries.of(name, own);
    next =
        data.dates().isEmpty()
            ? next
            : next.withDates(Arrays.stream(rows).mapToObj(data.dates()::get).toList());
    for (String regressor : data.regressorNames()) {
      double[] column = data.regressor(regressor);
      next =
          next.withRegressor(regressor, Arrays.stream(rows).mapToDouble(t -> column[t]).toArray());
    }
    next = data.rate().isPresent() ? next.withRate(data.rate().getAsDouble()) : next;
    next = data.datedBy().map(next::withDatedBy).orElse(next);
    return data.hasStatedPeriod() ? next.withPeriod(data.period().getAsInt()) : next;
  }
}
