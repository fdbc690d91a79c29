package org.tslin.internal.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.TimeSeries;
import org.tslin.internal.advice.Remedy;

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
  public final List<String> transforms;

  /** Whether the rows close up over gaps or absent dates, and so leave their seasons. */
  public final boolean shifted;

  /** The series under {@code --missing fill}, where the choice of that is left to the model. */
  public final @Nullable Series gapped;

  /**
   * The row of the table, in time order from 0, of the first raw value; -1 if rows were dropped or
   * added.
   */
  private final int firstRow;

  public final List<String> warnings;
  public final @Nullable String error;

  public Series(String name, double[] values, List<String> warnings, @Nullable String error) {
    this(TimeSeries.of(name, values), values, values, List.of(), -1, false, null, warnings, error);
  }

  public Series(
      TimeSeries data,
      double[] values,
      double[] raw,
      List<String> transforms,
      int firstRow,
      boolean shifted,
      @Nullable Series gapped,
      List<String> warnings,
      @Nullable String error) {
    this.name = data.name();
    this.data = data;
    this.values = values;
    this.raw = raw;
    this.transforms = List.copyOf(transforms);
    this.shifted = shifted;
    this.firstRow = firstRow;
    this.gapped = gapped;
    this.warnings = List.copyOf(warnings);
    this.error = error;
  }

  /** Returns what the series needs before this fit, or the default one, can be trusted. */
  public Optional<Remedy> remedy(@Nullable FittedModel fit) {
    return Remedy.advised(raw, transforms, data, fit);
  }

  /** Words it. Over a narrow range no test tells a difference from a return, so both are named. */
  public String worded(Remedy remedy) {
    boolean prices =
        remedy.transforms().equals(List.of("diff")) && Arrays.stream(raw).noneMatch(x -> x <= 0);
    return remedy.forCommandLine() + (prices ? " or, for prices, --transform log-return" : "");
  }

  public Series withNote(String note) {
    List<String> notes = Stream.concat(warnings.stream(), Stream.of(note)).toList();
    return new Series(data, values, raw, transforms, firstRow, shifted, gapped, notes, error);
  }

  public Series withError(@Nullable String cause) {
    return new Series(data, values, raw, transforms, firstRow, shifted, gapped, warnings, cause);
  }

  public Series withGapped(@Nullable Series other) {
    return new Series(data, values, raw, transforms, firstRow, shifted, other, warnings, error);
  }

  public Series withFirstRow(int row) {
    return new Series(data, values, raw, transforms, row, shifted, gapped, warnings, error);
  }

  /**
   * Returns the {@code --rows} that gives these values, if they lie in the table one after another.
   */
  public Optional<String> tableRows(int from, int to) {
    return firstRow < 0
        ? Optional.empty()
        : Optional.of((firstRow + from + 1) + ".." + (firstRow + to + raw.length - values.length));
  }
}
