package org.tslin.internal.means;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.fitting.Season;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.text.Names;

/**
 * A linear mean with the recipe's season and regression. Each order is chosen from its span, and
 * replicates are refitted at the data's orders.
 */
public record ArimaModel(Span p, Span d, Span q, Conditioning method, Penalty criterion)
    implements MeanModel {
  /** The orders from low to high. */
  public record Span(int low, int high) implements Serializable {
    public static Span of(int order) {
      return new Span(Orders.checked(order), order);
    }

    boolean fixed() {
      return low == high;
    }

    int nearest(int order) {
      return Math.max(low, Math.min(high, order));
    }
  }

  public ArimaModel {
    if (d.high > 2) {
      throw new InputException("arima(p,d,q) takes d from 0 to 2");
    }
  }

  public static ArimaModel of(int p, int d, int q, Conditioning method) {
    return new ArimaModel(Span.of(p), Span.of(d), Span.of(q), method, Penalty.BIC);
  }

  public static ArimaModel chosen(Conditioning method) {
    return new ArimaModel(new Span(0, 6), new Span(0, 1), new Span(0, 2), method, Penalty.BIC);
  }

  private boolean fixed() {
    return p.fixed() && d.fixed() && q.fixed();
  }

  @Override
  public String name() {
    return Names.spec(
        "arima",
        fixed() ? p.low + "," + d.low + "," + q.low : "",
        Names.option("method", method, Conditioning.ML));
  }

  @Override
  public int minimumLength() {
    return fixed() ? 2 * (p.low + q.low) + d.low + 10 : 20;
  }

  @Override
  public MeanModel withTerms(int n) {
    return this;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    LinearTerms terms = recipe.terms();
    int n = work.series.length;
    Season season = Objects.requireNonNullElse(terms.season(), Season.NONE);
    if (original != null
        && original.estimate.mean() instanceof ArimaMean first
        && first.design().serves(terms, n)) {
      return new Fit(recipe, original.chosen(), recipe.estimate(first, work, original));
    }
    if (!fixed() || !season.fixed()) {
      Recipe chosen = new ArimaSearch(this, recipe, work).best();
      return new Fit(recipe, chosen, chosen.fitOn(work, null).estimate);
    }
    RegressionDesign design =
        new RegressionDesign(terms, Polynomials.differences(d.low, season.d(), terms.period()), n);
    ArimaMean mean =
        new ArimaMean(
            new ArimaOrders(p.low, d.low, q.low, season, terms.seasonal() ? terms.period() : 1),
            design,
            (method == Conditioning.ML || terms.gaps()) && recipe.variance() == null);
    if (design.rows
            - design.gaps.length
            - (mean.exact() && terms.seasonal() ? 0 : mean.orders().given())
        < mean.size() + (terms.seasonal() ? 2 : 5)) {
      throw new InputException(
          "too few values: "
              + n
              + " cannot bear the "
              + mean.size()
              + " coefficients of "
              + recipe.name()
              + "; give a longer series or a smaller model");
    }
    // A block may miss a shift or a pulse, which then drops out.
    if (original == null) {
      design.requireFullRank();
    }
    return new Fit(recipe, null, recipe.estimate(mean, work, original));
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return fit.estimate.mean() instanceof ArimaMean mean && 4 * lag < fit.residualCount()
        ? Optional.of(
            of(Math.max(lag, mean.orders().p() + 1), mean.orders().d(), mean.orders().q(), method))
        : Optional.empty();
  }
}
