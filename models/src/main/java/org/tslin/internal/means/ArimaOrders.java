package org.tslin.internal.means;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.tslin.internal.fitting.Season;

/** The orders (p, d, q) and the seasonal ones at a period. */
public record ArimaOrders(int p, int d, int q, Season season, int period) implements Serializable {
  int coefficients() {
    return p + q + season.p() + season.q();
  }

  /** Returns the values that a conditional likelihood takes as given. */
  int given() {
    return p + period * season.p();
  }

  /** Returns the orders with one coefficient less. AR terms count only where the rows stay. */
  List<ArimaOrders> nested(boolean exact) {
    List<ArimaOrders> nested = new ArrayList<>();
    if (q > 0) {
      nested.add(new ArimaOrders(p, d, q - 1, season, period));
    }
    if (season.q() > 0) {
      nested.add(
          new ArimaOrders(
              p, d, q, new Season(season.p(), season.d(), season.q() - 1, true), period));
    }
    // Without a moving average the likelihood has one peak.
    boolean several = exact && !nested.isEmpty();
    if (several && p > 0) {
      nested.add(new ArimaOrders(p - 1, d, q, season, period));
    }
    if (several && season.p() > 0) {
      nested.add(
          new ArimaOrders(
              p, d, q, new Season(season.p() - 1, season.d(), season.q(), true), period));
    }
    return nested;
  }
}
