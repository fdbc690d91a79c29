package org.tslin.internal.means;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Structure;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Likelihood;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.MeanPart;
import org.tslin.internal.fitting.Range;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressedModel;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.optimiser.Minimiser;

/** A user's mean: an equation in the data's units, and the ranges of its parameters. */
public record EquationMean(String name, int arOrder, Step equation, List<Range> ranges)
    implements MeanModel, MeanPart {
  /** Gives the mean of x[t] from the values and errors before t. */
  @FunctionalInterface
  public interface Step extends Serializable {
    double at(int t, double[] x, double[] e, double[] theta);
  }

  @Override
  public int minimumLength() {
    return arOrder + 2 * ranges.size() + 10;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    return new Fit(recipe, null, recipe.estimate(this, work, original));
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return Optional.empty();
  }

  @Override
  public MeanModel withTerms(int n) {
    return new RegressedModel(this);
  }

  @Override
  public boolean skipsGaps() {
    return false;
  }

  @Override
  public List<String> names() {
    return Range.names(ranges);
  }

  @Override
  public Box box() {
    return Range.box(ranges);
  }

  @Override
  public boolean hasUnits(int k) {
    return ranges.get(k).power() != 0;
  }

  @Override
  public MeanFilter on(Workspace work) {
    return new EquationFilter(this, work);
  }

  @Override
  public int errorLags() {
    return arOrder;
  }

  @Override
  public int armaParameters() {
    return Math.min(arOrder, ranges.size());
  }

  @Override
  public Structure structure() {
    return Structure.linear().withNonlinearMean();
  }

  /**
   * Nothing says that the likelihood has one peak, so each bounded parameter also starts near
   * either end.
   */
  @Override
  public List<double[]> scattered() {
    List<double[]> starts = new ArrayList<>();
    for (int k = 0; k < ranges.size(); k++) {
      for (double end : new double[] {ranges.get(k).lower(), ranges.get(k).upper()}) {
        if (Double.isFinite(end)) {
          double[] start = Range.start(ranges);
          start[k] += 0.6 * (end - start[k]);
          starts.add(start);
        }
      }
    }
    return starts;
  }

  /** Estimates a mean whose start comes from the data, and so needs no others. */
  public Estimate fromItsStart(Recipe recipe, Workspace work) {
    Likelihood likelihood = recipe.likelihood(this, work);
    return work.rough
        ? Estimate.at(
            likelihood, Minimiser.from(likelihood, likelihood.starts().get(0), Minimiser.ROUGH))
        : Estimate.cold(likelihood, Minimiser.PRECISE);
  }
}
