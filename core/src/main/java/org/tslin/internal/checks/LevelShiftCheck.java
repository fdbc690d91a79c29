package org.tslin.internal.checks;

import java.util.Arrays;
import java.util.Optional;
import org.tslin.Allowance;
import org.tslin.Check;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;

/** One step in the level, if it improves the linear model's BIC by more than 3 ln n. */
public record LevelShiftCheck() implements Check {
  private static final double TRIM = 0.05;
  private static final int ROUNDS = 3;

  @Override
  public String kind() {
    return "level-shift";
  }

  @Override
  public Optional<Allowance> screen(Sample observed, TimeSeries series) {
    LinearFilter filter = new LinearFilter(observed);
    double[] x = observed.series();
    int n = x.length;
    LinearForm before = filter.of(x);
    // A large step passes for a unit root, so the search starts without the autoregression.
    LinearForm form =
        before.differences.length > 0
            ? before
            : new LinearForm(before.level, new double[0], new double[0], new double[0]);
    double[] adjusted = x;
    int row = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Step step = likeliest(x, form);
      row = step.row;
      adjusted = x.clone();
      for (int t = row; t < n; t++) {
        adjusted[t] -= step.size;
      }
      form = filter.of(adjusted);
      // Most series have no step, and show it at once.
      if (gain(x, before, adjusted, form) < (round == ROUNDS - 1 ? 3 : 0) * Math.log(n)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Allowance.adjusted("a level shift at " + series.where(row), adjusted, row)
            .withTerms("shift(at=" + LinearFilter.at(series, row) + ")")
            .plain());
  }

  private record Step(int row, double size) {}

  /** Regresses the errors on those that a step leaves, and on a constant, at every row. */
  private static Step likeliest(double[] x, LinearForm form) {
    int n = x.length;
    int rows = n - form.given();
    double[] e = form.errors(form.centred(x));
    double mean = Kernels.sum(e, 0, n) / rows;
    Arrays.setAll(e, t -> e[t] - mean);
    double[] byValue = form.errorsBackwards(e);
    double[] pulse = LinearFilter.pulseResponse(form, n);
    int trim = Math.max(3, (int) (TRIM * n));
    Step best = new Step(trim, 0);
    double most = 0;
    double response = 0;
    double sum = 0;
    double squares = 0;
    double product = 0;
    for (int t = n - 1; t >= Math.max(trim, form.given() + 1); t--) {
      response += pulse[n - 1 - t];
      sum += response;
      squares += response * response;
      product += byValue[t];
      double size = product / (squares - sum * sum / rows);
      if (t <= n - trim && size * product > most) {
        most = size * product;
        best = new Step(t, size);
      }
    }
    return best;
  }

  private static double gain(double[] x, LinearForm before, double[] adjusted, LinearForm after) {
    int from = Math.max(before.given(), after.given());
    return (x.length - from) * Math.log(squares(x, before, from) / squares(adjusted, after, from))
        + (before.ar.length - after.ar.length) * Math.log(x.length);
  }

  private static double squares(double[] x, LinearForm form, int from) {
    double[] e = form.errors(form.centred(x));
    return Kernels.dot(e, from, e, from, e.length - from);
  }
}
