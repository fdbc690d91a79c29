package org.tslin.internal.series;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.TimeSeries;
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

  /** Whether the rows close up over gaps or absent dates, and so leave their seasons. */
  public final boolean shifted;

  /** The series under {@code --missing fill}, where the choice of that is left to the model. */
  public final @Nullable Series gapped;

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
        false,
        null,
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
      boolean shifted,
      @Nullable Series gapped,
      Origin origin,
      List<Message> notes,
      @Nullable Message error) {
    this.name = data.name();
    this.data = data;
    this.values = values;
    this.raw = raw;
    this.transforms = List.copyOf(transforms);
    this.shifted = shifted;
    this.firstRow = firstRow;
    this.gapped = gapped;
    this.origin = origin;
    this.notes = List.copyOf(notes);
    this.error = error;
  }

  /** Returns each column before the transforms. */
  public List<double[]> rawColumns() {
    return transforms.isEmpty()
        ? data.columnNames().stream().map(data::column).toList()
        : Stream.concat(Stream.of(raw), origin.others().stream()).toList();
  }

  public Series withNote(Message note) {
    List<Message> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Series(
        data, values, raw, transforms, firstRow, shifted, gapped, origin, more, error);
  }

  public Series withError(@Nullable Message cause) {
    return new Series(
        data, values, raw, transforms, firstRow, shifted, gapped, origin, notes, cause);
  }

  public Series withGapped(@Nullable Series other) {
    return new Series(
        data, values, raw, transforms, firstRow, shifted, other, origin, notes, error);
  }

  public Series withFirstRow(int row) {
    return new Series(data, values, raw, transforms, row, shifted, gapped, origin, notes, error);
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
        shifted,
        null,
        origin.select(kept),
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
    int[] kept =
        IntStream.range(0, values.length)
            .filter(t -> !days.contains(Spacing.start(data.dates().get(t)).getDayOfWeek()))
            .toArray();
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
            shifted,
            gapped == null ? null : gapped.without(days),
            origin.select(kept),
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
    return data.hasStatedPeriod() ? next.withPeriod(data.period().getAsInt()) : next;
  }
}
