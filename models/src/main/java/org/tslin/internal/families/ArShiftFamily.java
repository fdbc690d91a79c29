package org.tslin.internal.families;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.search.ChosenTerm;
import org.tslin.models.Ar;
import org.tslin.models.Mean;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/** A break in an autoregression, at the row where least squares gains most (Quandt 1960). */
public record ArShiftFamily() implements ModelFamily {
  /** Each regime has at least this share of the rows. */
  private static final double TRIM = 0.15;

  private static final int MOST_PLACES = 100;

  @Override
  public String name() {
    return "ar-shift";
  }

  @Override
  public Role role() {
    return Role.LINEAR;
  }

  @Override
  public List<NullModel> candidates(SearchState state) {
    if (!state.rejected()) {
      return List.of();
    }
    double[] x = Gaps.joined(state.series().values());
    LinearForm form = state.fit() instanceof BufferedFit own ? own.linearForm() : null;
    double[] u = form == null ? x : form.centred(x);
    return IntStream.of(1, 2)
        .mapToObj(
            p ->
                state.withTerms(
                    Ar.of(p).plus(Mean.arShift(ChosenTerm.place(state.series(), place(u, p))))))
        .toList();
  }

  /** Looks on a grid, and then between the best place's neighbours. */
  private static int place(double[] x, int p) {
    int edge = Math.max(p + 8, (int) (TRIM * x.length));
    int step = 1 + x.length / MOST_PLACES;
    int near = best(x, p, edge, x.length - edge, step);
    return best(
        x,
        p,
        Math.max(edge, near - step),
        Math.min(x.length - edge, near + step),
        1 + step / MOST_PLACES);
  }

  private static int best(double[] x, int p, int from, int to, int step) {
    int best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int row = from; row <= to; row += step) {
      double squares =
          squares(Arrays.copyOf(x, row), p) + squares(Arrays.copyOfRange(x, row - p, x.length), p);
      best = squares < least ? row : best;
      least = Math.min(least, squares);
    }
    return best;
  }

  private static double squares(double[] x, int p) {
    Autoregression regression = new Autoregression();
    regression.load(x, x.length, p);
    regression.factor(p);
    return regression.rss(p);
  }

  /** The date counts as a parameter. */
  @Override
  public double charge(FittedModel fit, int rows) {
    return Math.log(rows);
  }

  @Override
  public String describe(FittedModel fit) {
    return "In the best linear model the dependence on the past changes at one date.";
  }
}
