package org.tslin.internal.families;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.wider.Arfima;
import org.tslin.models.Mean;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/** An ARFIMA, where the autocorrelation lasts. */
public record LongMemoryFamily() implements ModelFamily {
  /** Its likelihood takes n^2 steps. */
  private static final int LONGEST = 2000;

  private static final int SHORTEST = 100;

  /**
   * The screen cuts the filter off after so many lags, leaves out the first rows, and may be this
   * much too gloomy.
   */
  private static final int REACH = 150;

  private static final int FIRST = 15;
  private static final double DOUBT = 1;

  /**
   * Long memory and level shifts pass for each other, and shifts are charged for their dates; so it
   * needs no margin.
   */
  private static final double CHARGE = -4;

  @Override
  public String name() {
    return "arfima";
  }

  @Override
  public Role role() {
    return Role.LINEAR;
  }

  @Override
  public List<NullModel> candidates(SearchState state) {
    double[] x = state.series().values();
    if (x.length < SHORTEST
        || x.length > LONGEST
        || state.fit().structure().filter(own -> own.period() > 1).isPresent()) {
      return List.of();
    }
    if (!(state.fit() instanceof BufferedFit fit) || fit.linearForm() == null) {
      return List.of();
    }
    LinearForm form = Objects.requireNonNull(fit.linearForm());
    double[] u = form.centred(Gaps.joined(x));
    double least = bic(form.errors(u), fit.armaParameters()) + DOUBT;
    int best = -1;
    // Least squares on a grid of d says whether an exact fit is worth its cost.
    for (double d = 0.15; d < 1.4; d += 0.1) {
      double[] e = u.clone();
      LagFilters.apply(e, e.length, Arfima.weights(d, Math.min(e.length - 1, REACH)), 1);
      for (int p = 0; p <= 1; p++) {
        LagFilters.apply(
            e,
            e.length,
            new double[] {
              p
                  * Kernels.dot(e, FIRST, e, FIRST - 1, e.length - FIRST)
                  / Kernels.dot(e, FIRST - 1, e, FIRST - 1, e.length - FIRST)
            },
            1);
        double bic = bic(e, 1 + p);
        best = bic < least ? p : best;
        least = Math.min(least, bic);
      }
    }
    return best < 0 ? List.of() : List.of(state.withTerms(Mean.arfima(best, 0)));
  }

  private static double bic(double[] e, int parameters) {
    int rows = e.length - FIRST;
    return rows * Math.log(Kernels.dot(e, FIRST, e, FIRST, rows)) + parameters * Math.log(rows);
  }

  @Override
  public double charge(FittedModel fit, int rows) {
    return CHARGE;
  }

  @Override
  public String describe(FittedModel fit) {
    return String.format(
        Locale.ROOT,
        "The series has long memory (d = %.2f): a shock fades more slowly than in any ARMA."
            + " Occasional level shifts can look the same.",
        fit.parameters().get("d"));
  }
}
