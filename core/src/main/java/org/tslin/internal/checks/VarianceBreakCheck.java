package org.tslin.internal.checks;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.tslin.Allowance;
import org.tslin.Check;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.sample.Workbench;

/**
 * One step in the errors' variance, if it improves the deviance by 2.5 ln N and fits better than a
 * GARCH(1,1). The errors are brought to one variance and filtered back.
 */
public record VarianceBreakCheck() implements Check {
  private static final double TRIM = 0.1;
  private static final double[] ALPHAS = {0.03, 0.07, 0.12, 0.2, 0.35, 0.55};
  private static final double[] PERSISTENCES = {0.6, 0.8, 0.9, 0.96, 0.99};

  @Override
  public String kind() {
    return "variance-break";
  }

  @Override
  public Optional<Allowance> screen(Sample observed, TimeSeries series) {
    if (!Workbench.of(observed).structure().constantVariance()
        || observed.fit().heteroscedastic()) {
      return Optional.empty();
    }
    double[] x = observed.series();
    LinearForm form = new LinearFilter(observed).of(x);
    double[] e = form.errors(form.centred(x));
    int rows = x.length - form.given();
    double[] squares =
        Arrays.stream(e, form.given(), e.length).map(error -> error * error).toArray();
    Kernels.scale(squares, rows / Kernels.sum(squares, 0, rows), rows);
    int trim = Math.max(5, (int) (TRIM * rows));
    int best = 0;
    double most = 2.5 * Math.log(rows);
    double sum = Kernels.sum(squares, 0, Math.min(rows, trim));
    for (int count = trim; count <= rows - trim; sum += squares[count++]) {
      double gain =
          -count * Math.log(sum / count) - (rows - count) * Math.log((rows - sum) / (rows - count));
      if (gain > most && Double.isFinite(gain)) {
        most = gain;
        best = count;
      }
    }
    if (best == 0 || most < garchGain(squares)) {
      return Optional.empty();
    }
    double early = Math.sqrt(Kernels.sum(squares, 0, best) / best);
    double late = Math.sqrt(Kernels.sum(squares, best, rows) / (rows - best));
    int row = form.given() + best;
    Arrays.setAll(e, t -> e[t] / (t < row ? early : late) - e[t]);
    Kernels.add(x, 1, form.response(e), x.length);
    return Optional.of(
        Allowance.adjusted(
            String.format(
                Locale.ROOT,
                "a variance break at %s, where the errors' standard deviation becomes %.2f times"
                    + " what it was",
                series.where(row),
                late / early),
            x,
            row));
  }

  /** The best gain in deviance of a GARCH(1,1) with variance 1, over a grid. */
  private static double garchGain(double[] squares) {
    double[] h = new double[squares.length];
    double best = 0;
    for (double persistence : PERSISTENCES) {
      for (double alpha : ALPHAS) {
        double sum = 0;
        for (int t = 0; t < h.length; t++) {
          h[t] =
              t == 0
                  ? 1
                  : 1 - persistence + alpha * squares[t - 1] + (persistence - alpha) * h[t - 1];
          sum += squares[t] / h[t];
        }
        best = Math.max(best, h.length - sum - Kernels.sumOfLogs(h, 0, h.length, 32));
      }
    }
    return best;
  }
}
