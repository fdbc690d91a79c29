package org.tslin.internal.series;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.TimeSeries;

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

  public final List<Message> notes;
  public final @Nullable Message error;

  public Series(String name, double[] values, List<Message> notes, @Nullable Message error) {
    this(TimeSeries.of(name, values), values, values, List.of(), -1, false, null, notes, error);
  }

  public Series(
      TimeSeries data,
      double[] values,
      double[] raw,
      List<Transform> transforms,
      int firstRow,
      boolean shifted,
      @Nullable Series gapped,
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
    this.notes = List.copyOf(notes);
    this.error = error;
  }

  public Series withNote(Message note) {
    List<Message> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Series(data, values, raw, transforms, firstRow, shifted, gapped, more, error);
  }

  public Series withError(@Nullable Message cause) {
    return new Series(data, values, raw, transforms, firstRow, shifted, gapped, notes, cause);
  }

  public Series withGapped(@Nullable Series other) {
    return new Series(data, values, raw, transforms, firstRow, shifted, other, notes, error);
  }

  public Series withFirstRow(int row) {
    return new Series(data, values, raw, transforms, row, shifted, gapped, notes, error);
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
}
