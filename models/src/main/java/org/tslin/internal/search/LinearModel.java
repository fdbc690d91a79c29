package org.tslin.internal.search;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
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

  /** Returns d + D. */
  public int differences() {
    return outline == null ? 0 : outline.d() + outline.bigD();
  }
}
