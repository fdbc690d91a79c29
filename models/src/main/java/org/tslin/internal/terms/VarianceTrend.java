package org.tslin.internal.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.tslin.TimeSeries;
import org.tslin.internal.search.ChosenTerm;
import org.tslin.internal.search.FixedVariance;
import org.tslin.internal.search.ProfileFinder;
import org.tslin.models.Term;
import org.tslin.models.Variance;

/** A line in the log of the variance. */
public record VarianceTrend() implements ProfileFinder {
  /** In units of ln N. */
  private static final double CHARGE = 1.8;

  @Override
  public String name() {
    return "variance-trend";
  }

  @Override
  public Function<double[], List<FixedVariance>> on(TimeSeries frame, int period, int[] rows) {
    int n = rows.length;
    double charge = CHARGE * Math.log(n);
    List<double[]> line =
        List.of(
            Arrays.stream(rows)
                .mapToDouble(t -> (2.0 * t - rows[0] - rows[n - 1]) / (rows[n - 1] - rows[0]))
                .toArray());
    return squares -> {
      double[] h = FixedVariance.logLinear(squares, line, charge);
      double ratio = Math.sqrt(h[n - 1] / h[0]);
      String words =
          String.format(
              Locale.ROOT,
              "a standard deviation that %s steadily, to %.2f times what it was",
              ratio > 1 ? "grows" : "shrinks",
              ratio);
      return ratio == 1
          ? List.of()
          : List.of(
              new FixedVariance(
                  h,
                  List.of(
                      ChosenTerm.of(
                          this,
                          Term.of(Variance.trend(), charge, words),
                          "a trend in the variance"))));
    };
  }
}
