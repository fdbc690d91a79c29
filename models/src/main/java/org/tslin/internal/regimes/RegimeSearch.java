package org.tslin.internal.regimes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Likelihood;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Minimiser;

/** Estimates two regimes of given orders, with the recipe's variance and law. */
final class RegimeSearch {
  private static final int MOST_ROUNDS = 10;

  /** A smaller rise in the log-likelihood is within the optimiser's tolerance. */
  private static final double RISE = 1e-3;

  private final Recipe recipe;
  private final Workspace work;
  private final @Nullable Fit original;

  RegimeSearch(Recipe recipe, Workspace work, @Nullable Fit original) {
    this.recipe = recipe;
    this.work = work;
    this.original = original;
  }

  Estimate from(RegimeMean mean) {
    if (recipe.variance() == null) {
      return mean instanceof SetarMean
              && recipe.held().keySet().stream().allMatch(mean.heldElsewhere()::contains)
          ? solved(mean)
          : maximised(mean);
    }
    Estimate estimate = maximised(mean);
    for (int round = 0; round < MOST_ROUNDS && !recipe.held().containsKey("threshold"); round++) {
      Estimate next = reweighted(estimate);
      if (!rises(estimate.loss(), next.loss(), next.likelihood)) {
        return next;
      }
      estimate = next;
    }
    return estimate;
  }

  /** Returns 1 / sqrt(h_t) in the units of the standardised series. */
  static double[] weights(Fit fit, Workspace work) {
    return Arrays.stream(fit.volatility().orElseThrow()).map(sd -> work.series.unit / sd).toArray();
  }

  private Estimate solved(RegimeMean mean) {
    RegimeFilter filter = new RegimeFilter(mean, work);
    double[] theta = filter.starts().get(0);
    filter.errors(theta, work.z, 0);
    Kernels.scale(work.z, 1 / Math.sqrt(filter.startVariance()), filter.rows());
    return Estimate.solved(work, mean, theta, filter.startVariance());
  }

  /** A replicate searches its own mean, and starts only its variance from the data's. */
  private Estimate maximised(RegimeMean mean) {
    if (original == null) {
      return recipe.estimate(mean, work, null);
    }
    Likelihood likelihood = recipe.likelihood(mean, work);
    if (recipe.variance() != null && original.heteroscedastic()) {
      double[] start = joined(mean.starts(mean.rowsOf(work)).get(0), original.estimate);
      if (start.length == likelihood.box().lower.length) {
        Minimiser warm = Minimiser.from(likelihood, likelihood.box().clamp(start), Minimiser.ROUGH);
        if (warm.converged) {
          return Estimate.at(likelihood, warm);
        }
      }
    }
    return Estimate.cold(likelihood, Minimiser.ROUGH);
  }

  /** Searches the threshold under an estimate's variances, and returns the best of all. */
  private Estimate reweighted(Estimate estimate) {
    RegimeMean mean = (RegimeMean) estimate.mean();
    Minimiser best = Objects.requireNonNull(estimate.solution);
    double[] weights = weights(new Fit(recipe, null, estimate), work);
    for (RegimeMean.Start start : mean.searched(mean.rowsOf(work), weights)) {
      Likelihood likelihood = recipe.likelihood(start.mean, work);
      Minimiser rival = Minimiser.from(likelihood, joined(start.point, estimate), Minimiser.ROUGH);
      if (rival.converged && rises(best.value, rival.value, likelihood)) {
        best =
            original == null
                ? Minimiser.best(likelihood, List.of(rival.point), Minimiser.PRECISE)
                : rival;
        mean = start.mean;
      }
    }
    // A new likelihood, since the rivals have overwritten the workspace.
    return Estimate.at(recipe.likelihood(mean, work), best);
  }

  private static boolean rises(double lossBefore, double lossAfter, Likelihood likelihood) {
    return (lossBefore - lossAfter) * likelihood.rows() > RISE;
  }

  /** Returns a mean's point, followed by an estimate's variance and law. */
  private static double[] joined(double[] ofMean, Estimate estimate) {
    double[] point = Objects.requireNonNull(estimate.solution).point;
    return DoubleStream.concat(
            Arrays.stream(ofMean),
            Arrays.stream(point, estimate.mean().names().size(), point.length))
        .toArray();
  }
}
