package org.tslin.internal.views;

import java.io.IOException;
import java.io.Writer;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.TimeSeries;
import org.tslin.internal.formats.Csv;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/**
 * The output of {@code simulate}: any dates, then each series and its regressors, at full
 * precision, which every command reads back.
 */
public final class SimulationView implements View {
  private static final YearMonth START = YearMonth.of(2000, 1);

  /** Dates are read back only with years of four digits. */
  private static final int MOST_YEARS = 8000;

  private final int length;
  private final int period;
  private final long seed;
  private List<Temporal> dates = List.of();
  private final Speaker speaker;
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final List<Fields> series = new ArrayList<>();

  /** A period of 1 is none. */
  public SimulationView(int length, int period, long seed, Speaker speaker) {
    this.speaker = speaker;
    this.length = length;
    this.period = period;
    this.seed = seed;
  }

  /** Adds a series. The suffix, which its regressors get too, tells it from the others. */
  public void add(String name, String suffix, TimeSeries drawn) {
    dates = drawn.dates();
    List<String> names = drawn.columnNames();
    names.forEach(
        column -> add(names.size() > 1 ? column : name, suffix, drawn.column(column), drawn));
  }

  private void add(String name, String suffix, double[] values, TimeSeries drawn) {
    columns.put(name + suffix, values);
    Fields fields =
        new Fields()
            .put("name", name + suffix)
            .put("n", length)
            .put("error", null)
            .put("warnings", List.of())
            .put("values", values);
    Fields regressors = new Fields();
    for (String regressor : drawn.regressorNames()) {
      double[] z = drawn.regressor(regressor);
      columns.put(regressor + suffix, z);
      regressors.put(regressor + suffix, z);
    }
    series.add(drawn.regressorNames().isEmpty() ? fields : fields.put("regressors", regressors));
  }

  /** Returns whether a column of dates carries the period. */
  private boolean dated() {
    return !dates.isEmpty() || ((period == 4 || period == 12) && length <= MOST_YEARS * period);
  }

  private String date(int row) {
    return !dates.isEmpty()
        ? dates.get(row).toString()
        : START.plusMonths(row * 12L / period).atDay(1).toString();
  }

  private Stream<List<?>> lines() {
    return Stream.concat(
        Stream.of(line("date", columns.keySet().stream())),
        IntStream.range(0, length)
            .mapToObj(t -> line(dated() ? date(t) : "", columns.values().stream().map(x -> x[t]))));
  }

  private List<?> line(String date, Stream<?> cells) {
    return (dated() ? Stream.concat(Stream.of(date), cells) : cells).toList();
  }

  @Override
  public Document document() {
    List<List<String>> lines =
        lines().map(line -> line.stream().map(String::valueOf).toList()).toList();
    return new Document().table(lines.get(0), lines.subList(1, lines.size()), 0);
  }

  @Override
  public Fields json() {
    Fields json = Fields.result().put("seed", seed);
    if (period > 1) {
      json.put("period", period);
    }
    if (dated()) {
      json.put("dates", IntStream.range(0, length).mapToObj(this::date).toList());
    }
    return json.put("series", series);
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
    return period > 1 && !dated()
        ? List.of(
            "no dates carry the period; test the series with "
                + speaker.option("period", String.valueOf(period)))
        : List.of();
  }
}
