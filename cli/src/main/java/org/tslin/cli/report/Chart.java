package org.tslin.cli.report;

import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tslin.TimeSeries;
import org.tslin.cli.output.Document;
import org.tslin.cli.output.Fields;
import org.tslin.internal.calendar.Spacing;

/** One chart, as report.js reads it. */
final class Chart {
  /** Longer series are thinned to the extremes of this many stretches, which looks the same. */
  private static final int STRETCHES = 1500;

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

  /** Adds points drawn as a line, dots (a line with markers), stems, bars or heat. */
  Chart add(String kind, String name, List<double[]> points) {
    layers.add(
        new Fields().put("kind", kind).put("name", Document.oneLine(name)).put("points", points));
    return this;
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

  /** Adds values that end with the series' last row, against its dates if it has any. */
  Chart overTime(double[] values, TimeSeries series) {
    int n = series.length();
    List<Temporal> dates = series.dates();
    IntToDoubleFunction time =
        row ->
            dates.isEmpty()
                ? row + 1
                : (double) Spacing.start(dates.get(row)).toInstant(ZoneOffset.UTC).toEpochMilli();
    int step = (values.length - 1) / STRETCHES + 1;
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
    add("line", "", points);
    return dates.isEmpty()
        ? set("xRange", new double[] {0, n})
        : set("x", "date")
            .set("xRange", new double[] {time.applyAsDouble(0), time.applyAsDouble(n - 1)});
  }
}
