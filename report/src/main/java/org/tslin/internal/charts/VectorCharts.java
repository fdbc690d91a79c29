package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.VectorResiduals;

/** The charts of several series that were tested together. */
public final class VectorCharts {
  private static final List<String> MEANINGS =
      List.of(
          "r11: the mean follows a value",
          "r12: the mean follows a square",
          "r21: the variance follows a value",
          "r22: the variance follows a square");

  private final TimeSeries series;
  private final Workbench sample;
  private final SeriesResult report;

  public VectorCharts(TimeSeries series, NullModel model, SeriesResult report) {
    this.series = series;
    this.report = report;
    sample = Workbench.fitted(model, series);
  }

  public void addEvidence(Page page, long seed) {
    new EvidenceCharts(sample, report.verdict().orElseThrow(), seed).addTo(page);
    page.section(
        "Cross-correlations",
        "Of a power of the follower's residual with a power of the leader's earlier one."
            + " Independent residuals stay within "
            + Digits.value(1.96 / Math.sqrt(sample.residualCount()))
            + " of zero 95% of the time.",
        IntStream.range(0, 4)
            .mapToObj(i -> heatMap(1 + i / 2, 1 + i % 2, MEANINGS.get(i)))
            .toList());
    page.section(
        "Series",
        "The rows that all of them share.",
        series.columnNames().stream()
            .map(
                name ->
                    new Chart(name, "t", "x", true)
                        .overTime(
                            series.column(name),
                            series,
                            Chart.Mark.of(report.verdict().orElseThrow().checks()),
                            Chart.STRETCHES))
            .toList());
  }

  public void addDiagnostics(Page page) {
    page.section(
        "Null distributions",
        "Bars: the replicates. Curve: the asymptotic density, where one exists. Dashed: the"
            + " observed value.",
        DistributionCharts.of(report.rows()));
  }

  private Chart heatMap(int later, int earlier, String caption) {
    int n = sample.residualCount();
    int lags = Math.max(1, Math.min(12, n / 4));
    List<String> names = series.columnNames();
    List<String> pairs = new ArrayList<>();
    List<double[]> cells = new ArrayList<>();
    try {
      double[][] followers = VectorResiduals.powers(sample, later);
      double[][] leaders = VectorResiduals.powers(sample, earlier);
      for (int j = 0; j < names.size(); j++) {
        for (int i = 0; i < names.size(); i++) {
          for (int lag = 1; lag <= lags; lag++) {
            cells.add(
                new double[] {
                  lag, pairs.size(), Kernels.dot(followers[i], lag, leaders[j], 0, n - lag) / n
                });
          }
          pairs.add(names.get(j) + " \u2192 " + names.get(i));
        }
      }
    } catch (NotApplicableException e) {
      return new Chart(caption + ": " + e.reason(), "lag", "", false);
    }
    // The scale spans at least four standard errors, so that noise stays pale.
    double largest =
        cells.stream().mapToDouble(cell -> Math.abs(cell[2])).reduce(4 / Math.sqrt(n), Math::max);
    return new Chart(caption, "lag", "", false)
        .add("heat", "", cells)
        .set("cell", 1)
        .set("rows", pairs)
        .set("reach", Math.ceil(100 * largest) / 100)
        .set("xRange", new double[] {0, lags + 1})
        .set("yRange", new double[] {-1, pairs.size()});
  }
}
