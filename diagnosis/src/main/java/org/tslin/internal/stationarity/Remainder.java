package org.tslin.internal.stationarity;

import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Structure;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.models.Mean;

/**
 * What a model leaves of a series for its ARMA to describe.
 *
 * @param model null if it is not made of our parts
 */
@SuppressWarnings("ArrayRecordComponent") // Subjects are never compared.
record Remainder(double[] disturbances, int period, @Nullable Respecification model) {
  /** The default model looks for a season in so many values, or in five periods. */
  private static final int SEASON_ROWS = 1000;

  static Remainder of(double[] x, TimeSeries tested, FittedModel fitted) {
    int own = fitted.structure().map(Structure::period).orElse(1);
    int period = own > 1 ? own : tested.period().orElse(1);
    if (fitted instanceof Fit fit) {
      LinearForm form = fit.linearForm();
      if (form != null) {
        return new Remainder(
            fit.adjusts() ? form.disturbances(x) : x,
            period,
            new Respecification(fit.fixed(), fit.chosen() != null));
      }
    }
    return new Remainder(x, period, null);
  }

  /** Returns null if the default model refuses the series, which a test of it then explains. */
  static @Nullable Remainder ofDefault(double[] x, TimeSeries tested) {
    int period = tested.period().orElse(1);
    int from = Math.max(0, x.length - Math.max(SEASON_ROWS, 5 * period));
    try {
      if (!(Mean.automatic().forSeries(tested.slice(from, x.length)) instanceof Recipe recipe)) {
        return null;
      }
      if (recipe.terms().seasonal()) {
        return new Remainder(x, recipe.terms().period(), new Respecification(recipe, true));
      }
      return tested.regressorNames().isEmpty()
          ? new Remainder(x, period, new Respecification(recipe, true))
          : of(x, tested, recipe.forSeries(tested).fit(x));
    } catch (InputException refused) {
      return null;
    }
  }
}
