package org.tslin.internal.search;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.means.ArModel;
import org.tslin.internal.means.ArimaModel;
import org.tslin.internal.series.Series;

/**
 * A linear model as the search ranks it.
 *
 * @param series on the model's scale
 * @param outline null where the user stated the mean
 * @param base the model before the terms
 */
public record LinearModel(
    Series series,
    Scale scale,
    @Nullable Outline outline,
    NullModel base,
    List<ChosenTerm> terms,
    TermFit fit) {
  public double score() {
    return fit.score().total();
  }

  public NullModel model() {
    return ChosenTerm.added(base, terms);
  }

  /** Returns it on another base, which may have chosen one of the terms itself. */
  public LinearModel with(NullModel other) {
    return new LinearModel(series, scale, outline, other, terms, fit)
        .keeping(term -> !term.isIn(other));
  }

  /** Returns it with the mean, the law and the regression of its fit, less its chosen terms. */
  LinearModel settled(Recipe fitted) {
    List<String> chosen = terms.stream().map(term -> term.model().name()).toList();
    LinearTerms all = fitted.terms();
    Recipe own =
        fitted.with(
            new LinearTerms(
                all.season(),
                all.effects().stream().filter(effect -> !chosen.contains(effect.spec(""))).toList(),
                all.statedPeriod(),
                null,
                false));
    return with(
        base instanceof Recipe typed
            ? new Recipe(
                own.mean(),
                own.terms(),
                typed.variance(),
                typed.law(),
                typed.held(),
                typed.defaults())
            : base);
  }

  /** Returns it for a series that is already on this scale. */
  public LinearModel on(Scale taken) {
    return new LinearModel(series, taken, outline, base, terms, fit);
  }

  public LinearModel keeping(Predicate<ChosenTerm> kept) {
    return new LinearModel(series, scale, outline, base, terms.stream().filter(kept).toList(), fit);
  }

  /** Returns it without the events and the variance profile. */
  public LinearModel bare() {
    return keeping(term -> !term.isEvent() && !term.ofVariance());
  }

  /** Returns it without what a richer model may describe. */
  public LinearModel lasting() {
    return keeping(term -> !term.passing() && !term.ofVariance());
  }

  /**
   * Returns what the terms cost beyond the ln N of each coefficient, since their places were
   * chosen.
   */
  public double surcharge() {
    double unit = Math.log(series.values.length);
    return terms.stream()
        .filter(term -> term.row() >= 0)
        .mapToDouble(term -> term.charge() - unit)
        .sum();
  }

  /** Whether its mean is an ARIMA, and none of the wider models. */
  public boolean isArima() {
    return base instanceof Recipe recipe
        && (recipe.mean() == null
            || recipe.mean() instanceof ArModel
            || recipe.mean() instanceof ArimaModel);
  }

  /** Returns d + D. */
  public int differences() {
    return outline == null ? 0 : outline.d() + outline.bigD();
  }
}
