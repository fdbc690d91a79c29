package org.tslin.internal.input.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.series.Origin;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Words;

/** A column as it was read, or why it could not be, before its gaps and transforms are seen to. */
public final class RawColumn {
  final String name;
  final List<Message> notes;
  private final @Nullable Read read;
  private final @Nullable Message error;

  /**
   * @param chosen how many rows were chosen from the first value on, with any missing ones at the
   *     end
   * @param order all the table's rows in time order
   * @param dates a date for each row of the table
   */
  @SuppressWarnings("ArrayRecordComponent") // Shared by the columns, and never compared.
  record Read(
      Observations values,
      int chosen,
      int[] order,
      @Nullable RowDates dates,
      Preparation preparation,
      Origin.@Nullable Stretch epoch) {
    /** Returns the place of the first value in that order. */
    int first() {
      return (int) Arrays.stream(order).takeWhile(row -> row != values.rows[0]).count();
    }
  }

  private RawColumn(
      String name, List<Message> notes, @Nullable Read read, @Nullable Message error) {
    this.name = name;
    this.notes = notes;
    this.read = read;
    this.error = error;
  }

  /** Takes all the table's rows in time order, and notes that reading may add to. */
  public static RawColumn of(
      String name,
      Supplier<Observations> column,
      int[] order,
      @Nullable RowDates dates,
      Preparation preparation,
      List<Message> notes) {
    try {
      Observations all = column.get();
      Observations values = MissingRules.trim(all, notes);
      int chosen = (int) Arrays.stream(all.values).dropWhile(Double::isNaN).count();
      return new RawColumn(
          name, notes, new Read(values, chosen, order, dates, preparation, null), null);
    } catch (InputException e) {
      return failed(name, notes, e);
    }
  }

  public static RawColumn failed(String name, List<Message> notes, InputException cause) {
    return new RawColumn(name, notes, null, cause.message());
  }

  /**
   * Returns the series or its error. A model that follows may prefer another of {@link
   * Series#gaps}.
   */
  public Series prepared() {
    return read == null
        ? new Series(name, new double[0], notes, error)
        : read.preparation.series(name, read, notes);
  }

  /** Cuts it into stretches of so many rows, each of which is then prepared alone. */
  public List<RawColumn> epochs(int rows) {
    if (read == null) {
      return List.of(this);
    }
    int n = read.values.size();
    if (rows > n) {
      return List.of(
          failed(
              name,
              notes,
              InputException.of(
                  Message.option("epoch", rows),
                  " is longer than the series, which has " + n + " rows")));
    }
    List<Message> all = new ArrayList<>(notes);
    if (n % rows > 0) {
      all.add(
          Message.of(
              "left out the last " + Words.count(n % rows, "row") + ", too few for an epoch"));
    }
    int first = read.first();
    List<RawColumn> epochs = new ArrayList<>();
    for (int from = 0; from + rows <= n; from += rows) {
      Observations part = read.values.slice(from, from + rows).trimmed();
      Origin.Stretch stretch = new Origin.Stretch(name, first + from + 1, first + from + rows);
      String label = name + " " + stretch.first() + ".." + stretch.last();
      epochs.add(
          part.size() == 0
              ? failed(label, all, new InputException("the epoch has no values"))
              : new RawColumn(
                  label,
                  all,
                  new Read(part, part.size(), read.order, read.dates, read.preparation, stretch),
                  null));
    }
    return epochs;
  }

  Read require() {
    if (read == null) {
      throw InputException.of("in " + Cells.quote(name) + ", ", Objects.requireNonNull(error));
    }
    return read;
  }
}
