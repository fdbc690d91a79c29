package org.tslin.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.wider.ArmaOrders;
import org.tslin.internal.wider.Leads;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/** Each way of turning some of an ARMA's lags into leads. */
public record LeadsFamily() implements ModelFamily {
  /**
   * For the choice of which roots lead. More would save some power against mixtures of regimes, at
   * the price of false alarms on short series.
   */
  private static final double CHARGE = 2;

  private static final int MOST_TERMS = 3;

  @Override
  public String name() {
    return "leads";
  }

  @Override
  public Role role() {
    return Role.LINEAR;
  }

  @Override
  public List<NullModel> candidates(SearchState state) {
    FittedModel fit = state.fit();
    if (!state.rejected()) {
      return List.of();
    }
    List<NullModel> all = new ArrayList<>();
    // Under normal errors BIC may take a short MA for an AR.
    for (ArmaOrders orders :
        Stream.of(
                new ArmaOrders(fit.arOrder(), fit.armaParameters() - fit.arOrder()),
                new ArmaOrders(1, 0),
                new ArmaOrders(0, 1),
                new ArmaOrders(2, 0))
            .distinct()
            .filter(own -> own.p() + own.q() <= MOST_TERMS)
            .toList()) {
      for (int s = 0; s <= orders.p(); s++) {
        for (int r = s == 0 ? 1 : 0; r <= orders.q(); r++) {
          all.add(
              state.withTerms(
                  Recipes.EMPTY.with(
                      new Leads(new ArmaOrders(orders.p() - s, orders.q() - r), s, r))));
        }
      }
    }
    return all;
  }

  @Override
  public double charge(FittedModel fit, int rows) {
    return CHARGE;
  }

  @Override
  public String describe(FittedModel fit) {
    return "In the best linear model the values depend on later shocks too. Such a series is"
        + " linear, but a nonlinear forecast can still do better.";
  }
}
