package org.tslin.internal.evaluation;

import java.io.Serializable;
import org.tslin.InputException;
import org.tslin.Message;

/**
 * Where the origins lie, and how far each looks. A value of 0 leaves the choice open.
 *
 * @param window the rows of each fit, or 0 for all up to the origin
 * @param refit so many origins share a fit
 */
public record Scheme(int initial, int horizon, int window, int refit, boolean bootstraps)
    implements Serializable {
  static final int FEWEST_ORIGINS = 10;
  private static final int MOST_ORIGINS = 200;

  /** Models that the search chose are fitted so often by default, since some take long. */
  private static final int FITS = 10;

  /** By default the first fit has half of the rows, and all but the last 200 of a long series. */
  Scheme on(int n, boolean searched) {
    int first =
        initial > 0 ? initial : window > 0 ? window : Math.max(n - MOST_ORIGINS, (n + 1) / 2);
    int origins = n - first - horizon + 1;
    if (origins < Math.max(FEWEST_ORIGINS, 2 * horizon)) {
      throw InputException.of(
          "too few origins: "
              + n
              + " rows leave "
              + Math.max(0, origins)
              + " after the first "
              + first
              + " at step "
              + horizon
              + ", and a comparison needs "
              + Math.max(FEWEST_ORIGINS, 2 * horizon)
              + "; lower ",
          Message.option("initial"),
          " or ",
          Message.option("horizon"));
    }
    if (window > first) {
      throw InputException.of(
          Message.option("window", window),
          " is longer than the " + first + " rows before the first origin; raise ",
          Message.option("initial"));
    }
    return new Scheme(
        first,
        horizon,
        window,
        refit > 0 ? refit : searched ? (n - first - 1) / FITS + 1 : 1,
        bootstraps);
  }
}
