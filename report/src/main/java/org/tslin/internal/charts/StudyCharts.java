package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Groups;
import org.tslin.study.Rate;
import org.tslin.study.StudyResult;

/** A study's size with its Monte Carlo band, and its power against whatever number varies. */
public final class StudyCharts {
  private final List<Rate> rows;
  private final double alpha;
  private final double margin;
  private final Map<String, Sweep> sweeps;

  /** Whether a test has several lags in one cell. Default lags also vary, but with the length. */
  private final boolean byLags;

  private final @Nullable String reference;
  private final boolean warpSpeed;
  private final String under;

  /** Takes the rates of one model, and charts those at the analysis' own level. */
  StudyCharts(List<Rate> results, StudyResult study, String under) {
    this.under = under;
    warpSpeed = study.warpSpeed();
    reference = study.sizeReference().orElse(null);
    alpha =
        results.stream().anyMatch(row -> row.level() == study.analysis().alpha())
            ? study.analysis().alpha()
            : results.get(0).level();
    rows =
        results.stream()
            .filter(row -> row.rejectionRate() != null && row.level() == alpha)
            .toList();
    // At warp speed the critical value doubles the variance.
    margin = 1.96 * Math.sqrt((warpSpeed ? 2 : 1) * alpha * (1 - alpha) / results.get(0).runs());
    sweeps = Sweep.among(rows.stream().map(Rate::process).distinct().toList());
    byLags =
        Groups.of(rows, row -> cell(row) + test(row)).values().stream()
            .anyMatch(same -> same.size() > 1);
  }

  public void addTo(Page page) {
    page.paragraph(
        "The dashed line in each chart of rates is the level, "
            + alpha
            + ", and the strip around it is the Monte Carlo band.");
    List<Rate> near = new ArrayList<>();
    List<Rate> far = new ArrayList<>();
    for (List<Rate> own : Groups.of(rows, Rate::process).values()) {
      double mean = own.stream().mapToDouble(StudyCharts::rate).average().orElseThrow();
      boolean isNull =
          reference == null ? mean <= 2 * alpha + margin : own.get(0).process().equals(reference);
      (isNull ? near : far).addAll(own);
    }
    page.section(
        (reference == null ? "Rates near the level" : "Size") + under,
        reference != null
            ? "Under the null process an exact test falls in the Monte Carlo band 95% of the time."
            : "If a process follows the null model, this is the size, and an exact test falls in"
                + " the Monte Carlo band 95% of the time. If it does not, these rates are a lack"
                + " of power.",
        near.isEmpty() ? List.of() : List.of(byCell(near, false)));
    PValueCharts distributions = new PValueCharts(near, far, warpSpeed, byLags);
    distributions.addDiscrepancies(page, under);
    List<Chart> power = new ArrayList<>();
    power.addAll(
        curves(
            rows.stream().filter(row -> sweeps.containsKey(row.process())).toList(),
            row -> sweep(row).family() + ", n = " + row.length() + noise(row),
            row -> sweep(row).parameter(),
            row -> sweep(row).value(),
            this::curve));
    List<Rate> single = far.stream().filter(row -> !sweeps.containsKey(row.process())).toList();
    if (rows.stream().map(Rate::length).distinct().count() > 1) {
      power.addAll(
          curves(single, row -> row.process() + noise(row), row -> "n", Rate::length, this::curve));
    } else if (!single.isEmpty() && !byLags) {
      power.add(byCell(single, true));
    }
    if (byLags) {
      power.addAll(
          curves(
              far.stream().filter(row -> row.lags() != null).toList(),
              StudyCharts::cell,
              row -> "lags",
              row -> Objects.requireNonNull(row.lags()),
              StudyCharts::test));
    }
    page.section(
        "Power" + under,
        reference != null
            ? "Size-adjusted rejection rates, at the critical values of " + reference + "."
            : "Rejection rates, not adjusted for size. For a process that follows the null model, a"
                + " rate above the band is a test that rejects too often.",
        power);
    distributions.addSizeAndPower(page, under);
  }

  private double power(Rate row) {
    return reference == null
        ? rate(row)
        : Objects.requireNonNullElse(row.sizeAdjustedRate(), Double.NaN);
  }

  private String axis() {
    return reference == null ? "rejection rate" : "size-adjusted rate";
  }

  private Sweep sweep(Rate row) {
    return Objects.requireNonNull(sweeps.get(row.process()));
  }

  private static double rate(Rate row) {
    return Objects.requireNonNull(row.rejectionRate());
  }

  private static String noise(Rate row) {
    return row.noise().equals("normal") ? "" : ", " + row.noise() + " noise";
  }

  static String cell(Rate row) {
    return row.process() + ", n = " + row.length() + noise(row);
  }

  private static String test(Rate row) {
    return row.statistic() + ", " + row.calibration();
  }

  private String curve(Rate row) {
    return test(row) + (byLags && row.lags() != null ? ", " + row.lags() + " lags" : "");
  }

  /** A line of dots for each cell, since processes have no order. */
  private Chart byCell(List<Rate> own, boolean whole) {
    List<String> cells = own.stream().map(StudyCharts::cell).distinct().toList();
    double highest = own.stream().mapToDouble(StudyCharts::rate).reduce(alpha + margin, Math::max);
    Chart chart =
        level(new Chart("Rejection rates", whole ? axis() : "rejection rate", "", true), "x")
            .set("categories", cells.stream().map(Document::oneLine).toList())
            .set("xRange", new double[] {0, whole ? 1 : Math.min(1, Math.ceil(21 * highest) / 20)});
    Map<String, List<Rate>> tests = Groups.of(own, this::curve);
    tests.forEach(
        (name, points) ->
            chart.add(
                "dots",
                name,
                points.stream()
                    .map(
                        row ->
                            new double[] {whole ? power(row) : rate(row), cells.indexOf(cell(row))})
                    .toList()));
    return chart.set("order", order(this::curve));
  }

  private List<Chart> curves(
      List<Rate> all,
      Function<Rate, String> panel,
      Function<Rate, String> axis,
      ToDoubleFunction<Rate> x,
      Function<Rate, String> curve) {
    List<Chart> charts = new ArrayList<>();
    Groups.of(all, panel)
        .forEach(
            (caption, own) -> {
              Chart chart =
                  level(new Chart(caption, axis.apply(own.get(0)), axis(), false), "y")
                      .set("order", order(curve))
                      .set("yRange", new double[] {0, 1});
              Groups.of(own, curve)
                  .forEach(
                      (name, points) ->
                          chart.add(
                              "dots",
                              name,
                              points.stream()
                                  .sorted(Comparator.comparingDouble(x))
                                  .map(row -> new double[] {x.applyAsDouble(row), power(row)})
                                  .toList()));
              charts.add(chart);
            });
    return charts;
  }

  /** Gives a test the same colour in every chart. */
  private List<String> order(Function<Rate, String> curve) {
    return rows.stream().map(curve).map(Document::oneLine).distinct().toList();
  }

  private Chart level(Chart chart, String axis) {
    return chart
        .rule(axis, "", alpha)
        .set("strip", new double[] {Math.max(0, alpha - margin), Math.min(1, alpha + margin)});
  }
}
