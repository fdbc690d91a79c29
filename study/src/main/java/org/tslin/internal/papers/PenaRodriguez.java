package org.tslin.internal.papers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tslin.Analysis;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Result;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.study.Rate;

/** The experiments and the example of Pena and Rodriguez (2002). */
record PenaRodriguez(Lab lab) {
  private static final int RUNS = 10_000;
  private static final int THEIR_POWER_RUNS = 1000;
  private static final String PLAIN = "pena-rodriguez ljung-box monti";
  private static final String SQUARED = "pena-rodriguez(power=2) mcleod-li monti(power=2)";

  String plan() {
    IntStream.of(50, 100, 500).forEach(this::moments);
    for (String phi : List.of("0.1", "0.3", "0.5", "0.7", "0.9")) {
      for (double alpha : new double[] {0.05, 0.01}) {
        rates(
            "Table 3",
            "alpha=" + alpha + " ar1=" + phi,
            lab.analysis("ar(1)", PLAIN, 10, 15, 20).withAlpha(alpha),
            "arma-garch(ar1=" + phi + ")",
            100,
            RUNS);
      }
    }
    for (int i = 1; i <= 24; i++) {
      rates(
          "Table 4",
          "PR" + i,
          lab.analysis(i <= 12 ? "arma(1,0,method=ml)" : "arma(0,1,method=ml)", PLAIN, 10, 20),
          "PR" + i,
          100,
          THEIR_POWER_RUNS);
    }
    for (int i = 1; i <= 4; i++) {
      rates(
          "Table 5",
          "K" + i,
          lab.analysis("ar(criterion=aic,min=1,max=4)", SQUARED, 7, 12, 24),
          "K" + i,
          204,
          THEIR_POWER_RUNS);
    }
    sunspots();
    lab.plotDistributions(
        "figure-1",
        lab.analysis("ar(1)", "pena-rodriguez(standardized=false) pena-rodriguez", 20),
        "arma-garch(ar1=0.5)",
        100,
        RUNS);
    lab.note(
        "Tables 6 and 7 need the coefficients of a four-regime threshold model, which the paper"
            + " does not give.");
    lab.note(
        "The paper does not say how Table 4's models were fitted. Here it is by exact likelihood.");
    return "Pena and Rodriguez (2002), A powerful portmanteau test of lack of fit for time series";
  }

  /**
   * The tables run through the statistics within each lag; a study runs through the lags within
   * each statistic.
   */
  private static List<Rate> byLags(List<Rate> rows) {
    return Lab.tests(rows).stream()
        .sorted(Comparator.comparingInt(row -> Objects.requireNonNull(row.lags())))
        .toList();
  }

  private static String column(Rate row) {
    return row.statistic() + " m=" + row.lags();
  }

  private void moments(int length) {
    String label = "n=" + length;
    lab.add(
        lab.study(
            lab.analysis("mean", "pena-rodriguez(standardized=false) " + PLAIN, 7, 15, 20),
            "iid",
            length),
        RUNS,
        all -> {
          List<Rate> rows = byLags(all);
          for (int c = 0; c < rows.size(); c++) {
            Rate row = rows.get(c);
            double mean = Lab.known(row.mean(), row);
            double variance = Lab.known(row.variance(), row);
            double both = 1.0 / row.runs() + 1.0 / RUNS;
            lab.compare(
                new Replay.Entry(
                    "Table 1",
                    label,
                    column(row),
                    mean,
                    lab.published("Table 1", label)[c],
                    Math.sqrt(variance * both),
                    row.failed()));
            // A gamma law with these moments has the excess kurtosis 6 variance / mean^2.
            lab.compare(
                new Replay.Entry(
                    "Table 2",
                    label,
                    column(row),
                    variance,
                    lab.published("Table 2", label)[c],
                    variance * Math.sqrt((2 + 6 * variance / (mean * mean)) * both),
                    row.failed()));
          }
        });
  }

  private void rates(
      String table, String label, Analysis analysis, String process, int length, int theirRuns) {
    lab.add(
        lab.study(analysis, process, length),
        RUNS,
        all -> {
          List<Rate> rows = byLags(all);
          for (int c = 0; c < rows.size(); c++) {
            lab.compareRate(
                table,
                label,
                column(rows.get(c)),
                Lab.rate(rows.get(c)),
                lab.published(table, label)[c],
                rows.get(c),
                theirRuns);
          }
        });
  }

  /**
   * Takes a series for residuals. Unlike {@code given} it does not centre them before they are
   * squared, and neither does the paper.
   */
  private record AsTheyAre() implements NullModel {
    @Override
    public String name() {
      return "residuals";
    }

    @Override
    public FittedModel fit(double[] series) {
      double[] z = series.clone();
      Kernels.scale(z, Math.sqrt(z.length / Kernels.dot(z, z, z.length)), z.length);
      return new FittedModel() {
        @Override
        public double[] residuals() {
          return z.clone();
        }

        @Override
        public void simulate(double[] innovations, double[] out) {
          System.arraycopy(innovations, burnIn(), out, 0, out.length);
        }
      };
    }
  }

  /** An exact AR(9) fit, with residuals filtered from a pre-sample at the mean. */
  private void sunspots() {
    int order = 9;
    double[] x = lab.publishedTable("sunspots");
    double[] theta =
        lab.registry.model("arma(9,0,method=ml)").fit(x).parameters().values().stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    double[] padded = new double[order + x.length];
    Arrays.setAll(padded, t -> t < order ? 0 : x[t - order] - theta[0]);
    double[] residuals = new double[x.length];
    Filters.residuals(
        padded, padded.length, 0, Arrays.copyOfRange(theta, 1, 1 + order), residuals, 0);
    for (int m : new int[] {7, 12, 24}) {
      List<Result> results = lab.analysis(new AsTheyAre(), SQUARED, m).run(residuals).results();
      for (int c = 0; c < results.size(); c++) {
        lab.compare(
            new Replay.Entry(
                "Table 8",
                "m=" + m,
                results.get(c).statistic(),
                Objects.requireNonNull(results.get(c).value()),
                lab.published("Table 8", "m=" + m)[c],
                null,
                0));
      }
    }
  }
}
