package org.tslin.internal.stationarity;

import java.util.List;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Season;
import org.tslin.internal.means.ArModel;
import org.tslin.internal.means.ArimaModel;
import org.tslin.internal.means.ArmaModel;
import org.tslin.internal.means.Conditioning;
import org.tslin.internal.means.Effects;
import org.tslin.internal.means.GivenResiduals;
import org.tslin.internal.means.Penalty;

/**
 * A model as it was fitted, and its spec with a trend or a difference more.
 *
 * @param chosen whether its orders were chosen from the data
 */
record Respecification(Recipe recipe, boolean chosen) {
  boolean isGiven() {
    return recipe.mean() instanceof GivenResiduals;
  }

  /** Returns whether a search has already weighed the differences and a trend. */
  boolean choosesDifferences() {
    return chosen && recipe.terms().seasonal();
  }

  boolean hasTrend() {
    return recipe.terms().effects().contains(Effects.Plain.TREND);
  }

  /** Returns whether it is a plain ARMA, so that a transform may do its differencing. */
  boolean isPlain() {
    return recipe.terms().isEmpty() && differences() == 0;
  }

  int differences() {
    return recipe.mean() instanceof ArimaModel arima ? arima.d().low() : 0;
  }

  int seasonalDifferences() {
    Season season = recipe.terms().season();
    return season == null ? 0 : season.d();
  }

  /** Orders that were chosen without the trend are chosen again. Yule-Walker takes no trend. */
  String withTrend() {
    Recipe base = recipe;
    if (recipe.mean() instanceof ArModel ar) {
      base = recipe.with(chosen ? ArModel.sieve() : ar.joinable());
    } else if (chosen && recipe.mean() instanceof ArmaModel arma) {
      base =
          recipe.with(
              new ArmaModel(ArmaModel.HIGHEST, ArmaModel.HIGHEST, Penalty.BIC, arma.method()));
    }
    return base.with(base.terms().with(Effects.Plain.TREND)).name();
  }

  /** One difference turns a trend into a drift, and two leave nothing of it. */
  String withDifference(boolean drifts, int n) {
    MeanModel mean = recipe.mean();
    ArimaModel now =
        mean != null && mean.joinable().withTerms(n) instanceof ArimaModel arima
            ? arima
            : ArimaModel.of(0, 0, 0, Conditioning.ML);
    LinearTerms terms = recipe.terms();
    if (seasonalDifferences() > 0) {
      List<Effect> others =
          terms.effects().stream().filter(effect -> !effect.equals(Effects.Plain.TREND)).toList();
      terms =
          new LinearTerms(
              terms.season(), others, terms.statedPeriod(), terms.frame(), terms.gaps());
    } else if (drifts && !hasTrend()) {
      terms = terms.with(Effects.Plain.TREND);
    }
    return recipe
        .with(ArimaModel.of(now.p().low(), 1, now.q().low(), Conditioning.ML))
        .with(terms)
        .name();
  }
}
