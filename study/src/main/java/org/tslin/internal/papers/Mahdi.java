package org.tslin.internal.papers;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tslin.Analysis;
import org.tslin.study.Noise;
import org.tslin.study.Rate;

/** Section 4 of Mahdi's paper on mixed portmanteau tests. */
record Mahdi(Lab lab) {
  private static final int RUNS = 5000;
  private static final int THEIR_RUNS = 1000;
  private static final List<String> MODELS =
      List.of(
          "ar(1)",
          "ar(2)",
          "arma(0,1)",
          "arma(2,1)",
          "arma(1,1)",
          "garch(1,1)",
          "arma(1,0)+garch(1,0)",
          "arma(1,0)+garch(1,1)");

  /** Our form comes first, and is set beside the same published figure as the printed one. */
  private static final String MIXED = "c12 c21 c12(form=published) c21(form=published) ";

  private static final String LINEAR = MIXED + "q12 q21 q22 wong-ling(form=published)";
  private static final String GARCH = MIXED + "wong-ling(form=published) li-mak";

  String plan() {
    for (Noise noise : List.of(Noise.normal(), Noise.t(10))) {
      for (int model = 1; model <= MODELS.size(); model++) {
        sizes(noise, model, 100);
        sizes(noise, model, 300);
      }
    }
    lab.plotDistributions(
        "figure-1",
        lab.analysis(
            "arma(1,1)",
            MIXED + "c12(form=published,standardized=false) c21(form=published,standardized=false)",
            3,
            7,
            11,
            14),
        "arma-garch(ar1=0.9,ma1=-0.88)",
        200,
        THEIR_RUNS);
    for (int length : new int[] {100, 300}) {
      for (int step = 1; step < 10; step++) {
        againstParameter("B1", step / 4.0, length);
        againstParameter("B2", step / 4.0, length);
      }
      int[] lags = length == 100 ? new int[] {2, 4, 6, 8, 10} : new int[] {3, 6, 9, 13, 17};
      againstLags("figure-3", lab.analysis("ar", LINEAR, lags), "B3 B4", length);
      againstLags(
          "figure-4", lab.analysis("arma(1,0)+garch(1,0)", GARCH, lags), "D1 D2 D3 D4", length);
    }
    lab.note(
        "c12 and c21 are our corrected form, shown beside the paper's C; form=published is the"
            + " printed recipe, which does not give the printed sizes.");
    lab.note("The empirical applications need stock returns that the paper does not give.");
    return "Mahdi, New mixed portmanteau tests for time series models";
  }

  private void sizes(Noise noise, int model, int length) {
    String table = model <= 5 ? "Table 1" : "Table 2";
    String label = noise.name() + " A" + model + " n=" + length;
    lab.add(
        lab.study(
                lab.analysis(MODELS.get(model - 1), model <= 5 ? LINEAR : GARCH, 5, 10),
                "A" + model,
                length)
            .withNoises(noise),
        RUNS,
        all -> {
          double[] theirs = lab.published(table, label);
          List<Rate> rows = Lab.tests(all);
          for (int i = 0; i < rows.size(); i++) {
            Rate row = rows.get(i);
            int column = (i / 2 < 2 ? i / 2 : i / 2 - 2) + i % 2 * theirs.length / 2;
            lab.compareRate(
                table,
                label,
                row.statistic() + " m=" + row.lags(),
                Lab.rate(row),
                theirs[column] / 100,
                row,
                THEIR_RUNS);
          }
        });
  }

  private void againstParameter(String process, double phi, int length) {
    lab.add(
        lab.study(
            lab.analysis("ar", LINEAR, (int) Math.sqrt(length)), process + "(" + phi + ")", length),
        THEIR_RUNS,
        rows ->
            plot(
                rows,
                row ->
                    lab.plot(
                        "figure-2", process + " n=" + length, row.statistic(), phi, List.of(row))));
  }

  private void againstLags(String figure, Analysis analysis, String processes, int length) {
    lab.add(
        lab.study(analysis, processes, length),
        THEIR_RUNS,
        rows ->
            plot(
                rows,
                row ->
                    lab.plot(
                        figure,
                        row.process() + " n=" + length,
                        row.statistic(),
                        Objects.requireNonNull(row.lags()),
                        List.of(row))));
  }

  /** A point whose every run failed becomes a note. */
  private void plot(List<Rate> rows, Consumer<Rate> point) {
    for (Rate row : Lab.tests(rows)) {
      if (row.rejectionRate() != null) {
        point.accept(row);
      } else {
        lab.note(
            row.process()
                + " at n="
                + row.length()
                + " has no point for "
                + row.statistic()
                + ": "
                + row.reason());
      }
    }
  }
}
