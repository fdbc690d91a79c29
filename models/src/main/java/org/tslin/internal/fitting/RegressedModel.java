package org.tslin.internal.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.optimiser.Minimiser;

/**
 * x = regression + u, where u follows a nonlinear mean. It fits that mean to what the regression
 * leaves, and then moves both together, by turns.
 */
public record RegressedModel(MeanModel inner) implements MeanModel {
  private static final int MOST_ROUNDS = 6;

  /** A smaller rise in the log-likelihood ends the turns. */
  private static final double RISE = 0.01;

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public int minimumLength() {
    return inner.minimumLength();
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    if (recipe.terms().season() != null) {
      throw new InputException(
          name() + " takes no seasonal lags or differences; use seasonal-means or fourier");
    }
    int n = work.series.length;
    RegressedFit first =
        original instanceof RegressedFit fit && fit.mean.design().serves(recipe.terms(), n)
            ? fit
            : null;
    RegressionDesign design =
        first == null ? RegressionDesign.aboutConstant(recipe.terms(), n) : first.mean.design();
    if (original == null) {
      design.requireFullRank();
    }
    Map<String, Double> held = new LinkedHashMap<>(recipe.held());
    design.names().stream().skip(1).forEach(name -> held.remove(name.toLowerCase(Locale.ROOT)));
    Recipe alone = recipe.with(LinearTerms.NONE).holding(held);
    double[] coefficients = design.regress(work.given);
    Turn best = null;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Fit fit =
          alone.fitOn(
              new Workspace().load(RegressedMean.remainder(design, coefficients, work.given)),
              first == null ? null : first.inner);
      // Orders are chosen once, so that the turns compare likelihoods of the same rows.
      Recipe chosen = best == null ? fit.chosen() : best.chosen;
      alone = fit.fixed();
      RegressedMean mean =
          new RegressedMean(fit.estimate.mean(), design, new DoubleList(coefficients));
      Likelihood likelihood = recipe.likelihood(mean, work);
      Minimiser found =
          Minimiser.best(
              likelihood,
              List.of(start(fit.estimate, design)),
              original == null ? Minimiser.PRECISE : Minimiser.ROUGH);
      Turn turn =
          new Turn(
              fit,
              chosen,
              mean,
              found,
              likelihood.rows() * (found.value + Math.log(likelihood.filter.unit())));
      boolean rises = best == null || turn.loss < best.loss - RISE;
      best = best == null || turn.loss < best.loss ? turn : best;
      if (!rises) {
        break;
      }
      coefficients =
          mean.coefficients(
              mean.theta(likelihood.layout.of(0, found.point)), likelihood.filter.unit());
    }
    Turn last = Objects.requireNonNull(best);
    MeanModel chosen = last.chosen == null ? null : last.chosen.mean();
    return new RegressedFit(
        recipe,
        chosen == null ? null : recipe.with(chosen),
        Estimate.at(recipe.likelihood(last.mean, work), last.solution),
        last.inner);
  }

  private record Turn(
      Fit inner, @Nullable Recipe chosen, RegressedMean mean, Minimiser solution, double loss) {}

  /** The inner estimate, with the regression unmoved between its mean and its variance. */
  private static double[] start(Estimate inner, RegressionDesign design) {
    double[] point = inner.solution == null ? inner.theta : inner.solution.point;
    int own = inner.likelihood.layout.start(1);
    int added = design.values.length - 1;
    double[] start = new double[point.length + added];
    System.arraycopy(point, 0, start, 0, own);
    System.arraycopy(point, own, start, own + added, point.length - own);
    return start;
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return inner.enlarged(fit, lag);
  }
}
