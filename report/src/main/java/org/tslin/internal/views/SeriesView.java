package org.tslin.internal.views;

import java.io.IOException;
import java.io.Writer;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.internal.calendar.ClockChange;
import org.tslin.internal.formats.Csv;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/**
 * The output of {@code read}: a column for each series, at full precision, which every command
 * reads back.
 */
public record SeriesView(List<Shown> series, boolean dated) implements View {

  /** A series' values and dates, which are copied once. */
  private static final class Column {
    private final double[] values;
    private final List<Temporal> dates;
    private final long[] keys;

    Column(Shown one) {
      values = one.result().series().values();
      dates = one.result().series().dates();
      keys = ClockChange.keys(dates);
    }

    Object cell(int t) {
      return t >= 0 && t < values.length && !Double.isNaN(values[t])
          ? Double.valueOf(values[t])
          : "";
    }
  }

  /** With dates, there is a row for each that any series has. */
  private Stream<List<?>> lines() {
    List<Column> columns = series.stream().map(Column::new).toList();
    Map<Long, Temporal> times = new TreeMap<>();
    columns.forEach(
        one ->
            IntStream.range(0, dated ? one.keys.length : 0)
                .forEach(t -> times.putIfAbsent(one.keys[t], one.dates.get(t))));
    Stream<List<?>> rows =
        dated
            ? times.entrySet().stream()
                .map(
                    time ->
                        Stream.concat(
                                Stream.of(time.getValue()),
                                columns.stream()
                                    .map(
                                        one ->
                                            one.cell(Arrays.binarySearch(one.keys, time.getKey()))))
                            .toList())
            : IntStream.range(0, series.stream().mapToInt(Shown::n).max().orElse(0))
                .mapToObj(t -> columns.stream().map(one -> one.cell(t)).toList());
    return Stream.concat(
        Stream.of(
            Stream.concat(
                    dated ? Stream.of("date") : Stream.empty(), series.stream().map(Shown::name))
                .toList()),
        rows);
  }

  @Override
  public Document document() {
    List<List<String>> lines =
        lines().map(line -> line.stream().map(String::valueOf).toList()).toList();
    return new Document().table(lines.get(0), lines.subList(1, lines.size()), 0);
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put(
            "series",
            series.stream()
                .map(
                    one ->
                        new Fields()
                            .put("name", one.name())
                            .put("n", one.n())
                            .put("error", one.error())
                            .put("warnings", one.allWarnings())
                            .put("period", one.period())
                            .put(
                                "dates",
                                one.result().series().dates().isEmpty()
                                    ? null
                                    : one.result().series().dates())
                            .put("values", one.result().series().values()))
                .toList());
  }

  @Override
  public void csv(Writer out) throws IOException {
    Csv.write(lines(), out);
  }

  @Override
  public void text(Writer out) throws IOException {
    csv(out);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(Shown.gathered(series, Shown::name, Shown::allWarnings));
    if (!dated && series.stream().map(Shown::n).distinct().count() > 1) {
      notes.add("each series starts on the first row, so the rows do not share a date");
    }
    return notes;
  }
}
