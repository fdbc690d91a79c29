package org.tslin.internal.charts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tslin.CheckResult;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** One chart, as report.js reads it. */
final class Chart {
  /** Longer series are thinned to the extremes of this many stretches, which looks the same. */
  static final int STRETCHES = 1500;

  /** Rows, counted from 1, that get a point or else a rule. */
  record Mark(String name, List<Integer> rows, boolean point) {
    static List<Mark> of(List<CheckResult> checks) {
      return checks.stream()
          .map(
              check ->
                  check.kind().equals("outliers")
                      ? new Mark("outlier", check.rows(), true)
                      : new Mark(check.kind().replace('-', ' '), check.rows(), false))
          .toList();
    }
  }

  final String caption;
  final boolean wide;
  final Fields data;
  private final List<Fields> layers = new ArrayList<>();

  Chart(String caption, String xLabel, String yLabel, boolean wide) {
    this.caption = caption;
    this.wide = wide;
    data =
        new Fields()
            .put("x", Document.oneLine(xLabel))
            .put("y", Document.oneLine(yLabel))
            .put("layers", layers);
  }

  /**
   * Adds points drawn as a line, dots (a line with markers), a smooth, a cloud, marks, stems, bars,
   * heat or a band (x, low, high).
   */
  Chart add(String kind, String name, List<double[]> points) {
    return layer(
        kind, name, List.of("cloud", "band", "smooth").contains(kind) ? rounded(points) : points);
  }

  private Chart layer(String kind, String name, List<double[]> points) {
    layers.add(
        new Fields().put("kind", kind).put("name", Document.oneLine(name)).put("points", points));
    return this;
  }

  /** Keeps four digits of each coordinate's range, which no screen tells from all of them. */
  private static List<double[]> rounded(List<double[]> points) {
    for (int i = 0; !points.isEmpty() && i < points.get(0).length; i++) {
      int column = i;
      DoubleSummaryStatistics all =
          points.stream().mapToDouble(point -> point[column]).summaryStatistics();
      double range = all.getMax() - all.getMin();
      if (range > 0 && Double.isFinite(range)) {
        int scale = 3 - (int) Math.floor(Math.log10(range));
        for (double[] point : points) {
          point[i] =
              BigDecimal.valueOf(point[i]).setScale(scale, RoundingMode.HALF_EVEN).doubleValue();
        }
      }
    }
    return points;
  }

  /** Adds a dashed rule across the chart, at this value of the axis x or y. */
  Chart rule(String axis, String name, double at) {
    layers.add(
        new Fields()
            .put("kind", "rule")
            .put("name", Document.oneLine(name))
            .put("axis", axis)
            .put("at", at));
    return this;
  }

  Chart set(String option, Object value) {
    data.put(option, value);
    return this;
  }

  /**
   * Adds values that end with the series' last row, against its dates if it has any, and marks some
   * rows.
   */
  Chart overTime(double[] values, TimeSeries series, List<Mark> marks, int stretches) {
    int n = series.length();
    List<Temporal> dates = series.dates();
    IntToDoubleFunction time = row -> time(series, row);
    int step = (values.length - 1) / stretches + 1;
    List<double[]> points = new ArrayList<>();
    for (int from = 0; from < values.length; from += step) {
      int low = from;
      int high = from;
      for (int t = from; t < Math.min(values.length, from + step); t++) {
        low = values[t] < values[low] ? t : low;
        high = values[t] > values[high] ? t : high;
      }
      IntStream.of(low, high)
          .sorted()
          .distinct()
          .forEach(
              t -> points.add(new double[] {time.applyAsDouble(n - values.length + t), values[t]}));
    }
    layer("line", "", stretches < STRETCHES ? rounded(points) : points);
    int skipped = n - values.length;
    for (Mark check : marks) {
      List<Integer> rows =
          check.rows().stream()
              .map(row -> row - 1)
              .filter(row -> row >= skipped && row < n)
              .toList();
      if (!check.point()) {
        rows.forEach(row -> rule("x", check.name(), time.applyAsDouble(row)));
      } else if (!rows.isEmpty()) {
        layer(
            "marks",
            check.name(),
            rows.stream()
                .map(row -> new double[] {time.applyAsDouble(row), values[row - skipped]})
                .toList());
      }
    }
    return dates.isEmpty()
        ? set("xRange", new double[] {0, n})
        : set("x", "date")
            .set("xRange", new double[] {time.applyAsDouble(0), time.applyAsDouble(n - 1)});
  }

  /** Returns where a row lies on the axis of time. */
  static double time(TimeSeries series, int row) {
    return series.dates().isEmpty() ? row + 1 : time(series.dates().get(row));
  }

  static double time(Temporal date) {
    return (double) Spacing.start(date).toInstant(ZoneOffset.UTC).toEpochMilli();
  }
}
