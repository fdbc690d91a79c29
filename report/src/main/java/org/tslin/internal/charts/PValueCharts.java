package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Groups;
import org.tslin.study.Rate;

/**
 * The p-value discrepancy plots and size-power curves of Davidson and MacKinnon (1998). The charts
 * of a cell's calibrations follow each other, and share their axes.
 *
 * @param nulls the rates of the processes that are taken to follow the null model
 */
record PValueCharts(List<Rate> nulls, List<Rate> alternatives, boolean warpSpeed, boolean byLags) {
  private static final int MOST_CELLS = 24;
  private static final int POINTS = 50;
  private static final double HIGHEST_LEVEL = 0.25;

  private static double[] sorted(Rate row) {
    return Arrays.stream(row.pValues()).filter(Double::isFinite).sorted().toArray();
  }

  /** Returns the share of sorted values up to x. */
  private static double share(double[] sorted, double x) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (double) low / sorted.length;
  }

  private String test(Rate row) {
    return row.statistic() + (byLags && row.lags() != null ? ", " + row.lags() + " lags" : "");
  }

  /** Draws a line for each test, in a chart for each calibration of one cell. */
  private List<Chart> charts(
      List<Rate> cell, Function<String, Chart> empty, Function<Rate, List<double[]>> line) {
    List<String> order = cell.stream().map(row -> Document.oneLine(test(row))).distinct().toList();
    return Groups.of(cell, Rate::calibration).values().stream()
        .map(
            own -> {
              Chart chart =
                  empty
                      .apply(StudyCharts.cell(own.get(0)) + ": " + own.get(0).calibration())
                      .set("order", order)
                      .set("dashes", true)
                      .set("height", 280);
              own.forEach(row -> chart.add("line", test(row), line.apply(row)));
              return chart;
            })
        .toList();
  }

  /** The verdict is left out where it is the only test of its calibration or there are others. */
  private static List<List<Rate>> cells(List<Rate> rows) {
    boolean tests = rows.stream().anyMatch(row -> row.mean() != null);
    return Groups.of(
            rows.stream()
                .filter(row -> (row.mean() != null || !tests) && row.pValues().length > 0)
                .toList(),
            StudyCharts::cell)
        .values()
        .stream()
        .limit(MOST_CELLS)
        .toList();
  }

  private static String limit(List<Rate> rows) {
    return Groups.of(rows, StudyCharts::cell).size() > MOST_CELLS
        ? " Only the first " + MOST_CELLS + " cells are drawn."
        : "";
  }

  /** A resampled p-value takes few values, and is exact only at those. */
  private static List<double[]> discrepancy(Rate row) {
    double[] p = sorted(row);
    double[] taken =
        Arrays.stream(p).filter(x -> x <= HIGHEST_LEVEL).distinct().limit(POINTS + 1).toArray();
    DoubleStream levels =
        taken.length <= POINTS && 2 * taken.length < HIGHEST_LEVEL * p.length && taken.length > 0
            ? Arrays.stream(taken)
            : IntStream.rangeClosed(1, POINTS).mapToDouble(i -> i * HIGHEST_LEVEL / POINTS);
    return Stream.concat(
            Stream.of(new double[2]), levels.mapToObj(x -> new double[] {x, share(p, x) - x}))
        .toList();
  }

  void addDiscrepancies(Page page, String under) {
    List<Chart> all = new ArrayList<>();
    for (List<Rate> cell : cells(nulls)) {
      // At warp speed the critical value doubles the variance.
      DoubleUnaryOperator margin =
          x -> 1.96 * Math.sqrt((warpSpeed ? 2 : 1) * x * (1 - x) / cell.get(0).runs());
      double reach =
          Math.ceil(
                  100
                      * cell.stream()
                          .flatMap(row -> discrepancy(row).stream())
                          .mapToDouble(point -> Math.abs(point[1]))
                          .reduce(1.2 * margin.applyAsDouble(HIGHEST_LEVEL), Math::max))
              / 100;
      all.addAll(
          charts(
              cell,
              caption ->
                  new Chart(caption, "level", "rejection rate less level", false)
                      .set("xRange", new double[] {0, HIGHEST_LEVEL})
                      .set("yRange", new double[] {-reach, reach})
                      .add(
                          "band",
                          "",
                          IntStream.rangeClosed(0, POINTS)
                              .mapToDouble(i -> i * HIGHEST_LEVEL / POINTS)
                              .mapToObj(
                                  x ->
                                      new double[] {
                                        x, -margin.applyAsDouble(x), margin.applyAsDouble(x)
                                      })
                              .toList())
                      .rule("y", "", 0),
              PValueCharts::discrepancy));
    }
    page.section(
        "P-value discrepancy" + under,
        "A test above 0 rejects too often. At each level, an exact test lies in the band 95% of the"
            + " time."
            + limit(nulls),
        all);
  }

  private Optional<Rate> underNull(Rate row) {
    return nulls.stream()
        .filter(
            own ->
                own.process().equals(nulls.get(0).process())
                    && own.length() == row.length()
                    && own.noise().equals(row.noise())
                    && test(own).equals(test(row))
                    && own.calibration().equals(row.calibration()))
        .findFirst();
  }

  private List<double[]> sizeAndPower(Rate row) {
    double[] size = sorted(underNull(row).orElseThrow());
    double[] power = sorted(row);
    // The points crowd towards the small sizes, where the curve is steep.
    return Stream.concat(
            Stream.of(new double[2]),
            IntStream.rangeClosed(1, size.length == 0 ? 0 : POINTS)
                .mapToDouble(
                    i -> size[(int) (Math.pow((double) i / POINTS, 2) * (size.length - 1))])
                .distinct()
                .mapToObj(x -> new double[] {share(size, x), share(power, x)}))
        .toList();
  }

  void addSizeAndPower(Page page, String under) {
    List<Chart> all =
        cells(alternatives.stream().filter(row -> underNull(row).isPresent()).toList()).stream()
            .flatMap(
                cell ->
                    charts(
                        cell,
                        caption ->
                            new Chart(caption, "size", "power", false)
                                .set("xRange", new double[] {0, 1})
                                .set("yRange", new double[] {0, 1})
                                .add("guide", "", List.of(new double[2], new double[] {1, 1})),
                        this::sizeAndPower)
                        .stream())
            .toList();
    page.section(
        "Size and power" + under,
        all.isEmpty()
            ? ""
            : "The rate under each process against that under "
                + nulls.get(0).process()
                + ", over all critical values. A higher curve is a better test."
                + limit(alternatives),
        all);
  }
}
