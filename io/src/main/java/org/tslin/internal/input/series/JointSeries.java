package org.tslin.internal.input.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.options.MissingPolicy;
import org.tslin.internal.series.GapChoices;
import org.tslin.internal.series.Origin;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Gathered;
import org.tslin.internal.text.Words;

/**
 * GivenColumns on the rows that they share. Rows go before the transforms, so all returns span
 * alike.
 */
public final class JointSeries {
  private JointSeries() {}

  public static Series of(List<RawColumn> columns, @Nullable MissingPolicy policy) {
    if (policy == MissingPolicy.FILL) {
      throw InputException.of(
          "a model of several series fills no gaps; give ",
          Message.option("missing", "drop"),
          ", longest or interpolate");
    }
    List<Observations> aligned = aligned(columns.stream().map(RawColumn::require).toList());
    int n = aligned.get(0).size();
    int[] gaps =
        IntStream.range(0, n)
            .filter(t -> aligned.stream().anyMatch(one -> Double.isNaN(one.values[t])))
            .toArray();
    if (gaps.length == n || (policy == null && 10L * gaps.length > n)) {
      throw InputException.of(
          gaps.length == n
              ? "the series have no row in common"
              : Message.of(
                  gaps.length
                      + " of the "
                      + n
                      + " rows lack a value in some series, which is over 10%; give ",
                  Message.option("missing", "drop"),
                  ", longest or interpolate"));
    }
    List<Message> notes =
        new ArrayList<>(Gathered.of(columns, column -> column.name, column -> column.notes));
    if (columns.stream().anyMatch(column -> column.require().values().size() > n)) {
      notes.add(Message.of("kept the " + n + " rows that every series spans"));
    }
    if (gaps.length > 0 && policy != MissingPolicy.INTERPOLATE) {
      aligned.forEach(one -> Arrays.stream(gaps).forEach(t -> one.values[t] = Double.NaN));
      RowDates dates = aligned.get(0).dates;
      notes.add(
          Message.of(
              "dropped from every series "
                  + Words.count(gaps.length, "row")
                  + " missing in some"
                  + (dates == null ? "" : ", the first on " + dates.get(gaps[0]))
                  + (policy == MissingPolicy.LONGEST
                      ? ", and kept the longest stretch between them"
                      : "")));
    }
    List<Series> each = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      RawColumn column = columns.get(i);
      List<Message> own = new ArrayList<>();
      try {
        each.add(
            column
                .require()
                .preparation()
                .prepared(
                    column.name,
                    aligned.get(i).trimmed(),
                    policy == null ? MissingPolicy.DROP : policy,
                    column.require(),
                    own));
      } catch (InputException e) {
        throw InputException.of("in " + Cells.quote(column.name) + ", ", e.message());
      }
      if (policy == MissingPolicy.INTERPOLATE) {
        own.forEach(note -> notes.add(Message.of(column.name + ": ", note)));
      }
    }
    Series first = each.get(0);
    TimeSeries data = first.data;
    for (Series next : each.subList(1, each.size())) {
      data = data.withColumn(next.name, next.values);
    }
    return new Series(
        data,
        first.values,
        first.raw,
        first.transforms,
        -1,
        GapChoices.NONE,
        new Origin(
            first.origin.rows(),
            each.stream().skip(1).map(one -> one.raw).toList(),
            first.origin.later()),
        notes,
        null);
  }

  /** Puts the columns on all the times between the latest start and the earliest end. */
  private static List<Observations> aligned(List<RawColumn.Read> read) {
    List<Observations> columns = read.stream().map(RawColumn.Read::values).toList();
    RowDates dated = columns.get(0).dates;
    if (columns.stream()
        .anyMatch(
            one ->
                one.dates == null
                    ? dated != null
                    : dated == null || one.dates.precision != dated.precision)) {
      throw new InputException(
          "the series have dates of different kinds, so their rows cannot be paired; take series of"
              + " one frequency");
    }
    List<long[]> keys = read.stream().map(one -> keys(one.values(), one.first())).toList();

    long from = keys.stream().mapToLong(own -> own[0]).max().orElseThrow();
    long to = keys.stream().mapToLong(own -> own[own.length - 1]).min().orElseThrow();
    long[] all =
        keys.stream()
            .flatMapToLong(Arrays::stream)
            .filter(key -> key >= from && key <= to)
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(0, columns.size())
        .mapToObj(
            i -> {
              Observations one = columns.get(i);
              int[] at =
                  Arrays.stream(all)
                      .mapToInt(key -> Arrays.binarySearch(keys.get(i), key))
                      .toArray();
              return new Observations(
                  Arrays.stream(at).mapToDouble(t -> t < 0 ? Double.NaN : one.values[t]).toArray(),
                  Arrays.stream(at).map(t -> t < 0 ? Observations.ABSENT : one.rows[t]).toArray(),
                  dated == null ? null : new RowDates(all, dated.precision));
            })
        .toList();
  }

  private static long[] keys(Observations column, int first) {
    return column.dates == null
        ? LongStream.range(first, first + (long) column.size()).toArray()
        : column.dates.micros;
  }
}
