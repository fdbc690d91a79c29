package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.CheckResult;
import org.tslin.NotApplicableException;
import org.tslin.Reading;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.bispectrum.Bispectrum;
import org.tslin.bispectrum.BispectrumEstimator;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.diagnosis.TestRow;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Groups;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.sample.Workbench;

/** The charts of one tested series. */
public final class SeriesCharts {
  private static final int HEAT_RESOLUTION = 96;
  private static final int BRIEF_STRETCHES = 200;
  private static final int[][] POWERS = {{1, 1}, {1, 2}, {2, 1}, {2, 2}};
  private static final List<String> MEANINGS =
      List.of("autocorrelation", "nonlinear mean", "asymmetry", "changing variance");

  private final TimeSeries series;
  private final Workbench sample;
  private final Analysis analysis;
  private final SeriesResult report;
  private final double[] residuals;
  private final int lags;

  public SeriesCharts(TimeSeries series, Analysis analysis, SeriesResult report) {
    this.series = series;
    this.analysis = analysis;
    this.report = report;
    sample = Workbench.fitted(analysis.model(), series);
    residuals = sample.fit().residuals();
    lags = Math.max(1, Math.min(24, residuals.length / 4));
  }

  /** Adds the series, the residuals and the QQ plot, with few points. */
  static void addBriefly(
      Page page, String heading, TimeSeries series, Workbench sample, Assessment verdict) {
    List<Chart> charts = course(series, sample, verdict.checks(), BRIEF_STRETCHES);
    charts.add(QuantileChart.of(sample.fit()));
    page.section(heading, "Any outliers and breaks that the checks found are marked.", charts);
  }

  private static List<Chart> course(
      TimeSeries series, Sample sample, List<CheckResult> checks, int stretches) {
    String caption =
        Gaps.of(series.values()).length == 0
            ? "Series"
            : "Series, with its gaps filled by the model";
    return new ArrayList<>(
        List.of(
            new Chart(caption, "t", "x", true)
                .overTime(sample.series(), series, Chart.Mark.of(checks), stretches),
            new Chart("Standardised residuals", "t", "z", true)
                .overTime(sample.residuals(), series, Chart.Mark.of(checks), stretches)));
  }

  /** Adds what stands between the verdict and the tables. */
  public void addEvidence(Page page) {
    new EvidenceCharts(sample, report.verdict().orElseThrow(), analysis.seed()).addTo(page);
    List<CheckResult> checks = report.verdict().orElseThrow().checks();
    List<Chart> course = course(series, sample, checks, Chart.STRETCHES);
    course.add(
        new Chart(
                sample.fit().heteroscedastic()
                    ? "Fitted volatility"
                    : "Local volatility of the residuals",
                "t",
                "standard deviation",
                true)
            .overTime(
                volatility(),
                series,
                Chart.Mark.of(checks).stream().filter(mark -> !mark.point()).toList(),
                Chart.STRETCHES));
    page.section(
        "Series, residuals and volatility",
        sample.fit().heteroscedastic()
            ? "The residuals are divided by the fitted volatility."
            : "The model's variance is constant; the last chart is a moving root mean square of z,"
                + " which should stay near 1.",
        course);
  }

  public void addDiagnostics(Page page) {
    page.section(
        "The distribution of the residuals",
        "Residuals that follow the distribution lie on the line. Ends that are steeper than it are"
            + " heavier tails.",
        List.of(QuantileChart.of(sample.fit())));
    page.section(
        "Generalised correlograms",
        "Correlations of a power of the residual with a power of an earlier one. Independent"
            + " residuals stay within the dashed band 95% of the time.",
        correlograms());
    page.section(
        "P-values against lag",
        "Each point tests all lags up to its own. The dashed line is the level.",
        againstLags());
    page.section(
        "Null distributions",
        "Bars: the replicates. Curve: the asymptotic density, where one exists. Dashed: the"
            + " observed value.",
        DistributionCharts.of(report.rows()));
    page.section(
        "Normalised bispectrum",
        "Of the prewhitened series, scaled to average 2 for a Gaussian one. It is flat for any"
            + " linear series.",
        series.length() < 20 ? List.of() : List.of(heatMap()));
  }

  private double[] volatility() {
    Optional<double[]> fitted =
        sample.fit().heteroscedastic() ? sample.fit().volatility() : Optional.empty();
    return fitted.orElseGet(
        () -> {
          int half = (int) Math.sqrt(residuals.length) / 2 + 1;
          double[] sums = new double[residuals.length + 1];
          for (int t = 0; t < residuals.length; t++) {
            sums[t + 1] = sums[t] + residuals[t] * residuals[t];
          }
          return IntStream.range(0, residuals.length)
              .mapToDouble(
                  t -> {
                    int from = Math.max(0, t - half);
                    int to = Math.min(residuals.length, t + half + 1);
                    return Math.sqrt((sums[to] - sums[from]) / (to - from));
                  })
              .toArray();
        });
  }

  private List<Chart> correlograms() {
    double band = 1.96 / Math.sqrt(residuals.length);
    List<Chart> charts = new ArrayList<>();
    for (int i = 0; i < POWERS.length; i++) {
      String name = "r" + POWERS[i][0] + POWERS[i][1];
      try {
        double[] r = sample.correlations(POWERS[i][0], POWERS[i][1], lags);
        double reach =
            Math.ceil(11 * Math.max(band, Arrays.stream(r).map(Math::abs).max().orElse(0))) / 10;
        charts.add(
            new Chart(name + ": " + MEANINGS.get(i), "lag", name, false)
                .add(
                    "stems",
                    "",
                    IntStream.range(0, lags).mapToObj(k -> new double[] {k + 1, r[k]}).toList())
                .rule("y", "", band)
                .rule("y", "", -band)
                .set("yRange", new double[] {-reach, reach})
                .set("xRange", new double[] {0, lags + 1}));
      } catch (NotApplicableException e) {
        charts.add(new Chart(name + ": " + e.reason(), "lag", name, false));
      }
    }
    return charts;
  }

  /**
   * The user's own rows if they cover several lags; else the four Q statistics under their best
   * formula.
   */
  private List<Chart> againstLags() {
    List<TestRow> results =
        report.rows().stream()
            // The Ljung-Box row that is added for its degrees of freedom has no adjusted p-value.
            .filter(
                result ->
                    result.lags() != null && (result.p() == null || result.adjustedP() != null))
            .toList();
    if (results.stream().map(result -> result.statistic() + result.calibration()).distinct().count()
        == results.size()) {
      results =
          Diagnosis.standard()
              .withAnalysis(
                  ours ->
                      Analysis.of(analysis.model())
                          .withChecks(List.of())
                          .withLags(IntStream.rangeClosed(1, lags).toArray())
                          .withCalibrators(
                              sample.fit().derivatives().isPresent()
                                  ? Asymptotic.corrected()
                                  : Asymptotic.published()))
              .test(Reading.of(series))
              .rows();
    }
    List<Chart> charts = new ArrayList<>();
    Groups.of(results, TestRow::calibration)
        .forEach(
            (calibration, rows) -> {
              Chart chart =
                  new Chart("Under " + calibration, "lags", "p-value", true)
                      .set("logarithmic", true)
                      .rule("y", "", analysis.alpha());
              Groups.of(rows, TestRow::statistic)
                  .forEach(
                      (statistic, own) ->
                          chart.add(
                              "dots",
                              statistic,
                              own.stream()
                                  .filter(row -> row.p() != null)
                                  .map(
                                      row ->
                                          new double[] {
                                            Objects.requireNonNull(row.lags()),
                                            Objects.requireNonNull(row.p())
                                          })
                                  .toList()));
              charts.add(chart);
            });
    return charts;
  }

  private Chart heatMap() {
    Bispectrum bispectrum = BispectrumEstimator.of().estimate(sample.series());
    List<double[]> cells =
        bispectrum.grid(HEAT_RESOLUTION).stream()
            .map(
                point ->
                    new double[] {
                      point.w1() / (2 * Math.PI),
                      point.w2() / (2 * Math.PI),
                      bispectrum.scale() * point.normalized()
                    })
            .toList();
    return new Chart(
            "Bandwidth "
                + Digits.value(bispectrum.bandwidth())
                + ", after an AR("
                + bispectrum.prewhiteningOrder()
                + ")",
            "first frequency (cycles per step)",
            "second frequency",
            true)
        .add("heat", "", cells)
        .set("cell", 1 / (HEAT_RESOLUTION + 0.5))
        .set("xRange", new double[] {0, 0.5})
        .set("yRange", new double[] {0, 0.35});
  }
}
