package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.fitting.Season;
import org.tslin.internal.means.CalendarEffects;
import org.tslin.internal.means.Effects;
import org.tslin.internal.means.Polynomials;
import org.tslin.internal.text.Names;
import org.tslin.models.Ar;
import org.tslin.models.Mean;
import org.tslin.models.SearchTerm;

/**
 * The differences and fixed terms of a linear model.
 *
 * @param season the terms of a fixed pattern
 * @param period that of seasonal differences and ARMA terms, or 0
 */
public record Outline(int d, int bigD, boolean trend, List<Effect> season, int period) {
  static Outline plain(int d, List<Effect> season, int period) {
    return new Outline(d, 0, false, season, period);
  }

  /** Returns nothing if a stated term is lost in the others or in the differences. */
  Optional<BaseModel> base(
      TimeSeries frame, List<Effect> stated, int start, List<SearchTerm> sought) {
    int n = frame.length();
    LinearTerms terms = terms(frame, stated);
    RegressionDesign design =
        new RegressionDesign(
            terms.on(frame, false), Polynomials.differences(d, bigD, Math.max(1, period)), n);
    if (!design.hasFullRank() || n - start < design.values.length + 15) {
      return Optional.empty();
    }
    int seasons =
        season.stream()
            .filter(effect -> !(effect instanceof Effects.Fourier))
            .mapToInt(effect -> effect.columns(frame, terms.period(), true).size())
            .sum();
    // Each seasonal mean rests on n / s values, not n.
    double charge =
        (design.values.length - seasons) * Math.log(n)
            + seasons * (1 + Math.log(n / (seasons + 1.0)));

    return Optional.of(
        new BaseModel(
            frame,
            design.differences,
            List.of(design.values),
            trend,
            charge,
            period,
            start,
            sought));
  }

  private LinearTerms terms(TimeSeries frame, List<Effect> stated) {
    List<Effect> all =
        Stream.of(season, trend ? List.<Effect>of(Effects.Plain.TREND) : List.<Effect>of(), stated)
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new LinearTerms(null, all, frame.period().isPresent() ? 0 : period, null, false);
  }

  /** Returns the model with these orders p, q, P and Q. */
  NullModel model(List<Integer> orders, TimeSeries frame, List<Effect> stated) {
    Season own = new Season(orders.get(2), bigD, orders.get(3), true);
    int p = orders.get(0);
    int q = orders.get(1);
    LinearTerms terms = terms(frame, stated).with(own.equals(Season.NONE) ? null : own);
    if (!terms.seasonal()) {
      terms = new LinearTerms(null, terms.effects(), 0, null, false);
    }
    return (d + q == 0 && own.equals(Season.NONE) ? Ar.of(p) : Mean.arima(p, d, q))
        .plus(Recipes.EMPTY.with(terms));
  }

  /** Returns what it does to the series, in words. */
  public List<String> steps() {
    List<String> steps = new ArrayList<>();
    if (d + bigD > 0) {
      steps.add(
          bigD == 0
              ? "a difference"
              : (d > 0 ? "a difference and " : "") + "a seasonal difference at lag " + period);
    }
    if (trend) {
      steps.add("a linear trend");
    }
    for (Effect effect : season) {
      steps.add(
          effect instanceof CalendarEffects.Means means
              ? "a level for each " + Names.label(means.by()).replace("-of-", " of the ")
              : effect instanceof Effects.Fourier
                  ? "a smooth seasonal pattern"
                  : "a level for each of " + period + " seasons");
    }
    return steps;
  }
}
