package org.tslin.internal.means;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;

/** A constant. */
public record ConstantMean() implements MeanModel {
  private static final ArmaMean MEAN = new ArmaMean(0, 0, false);

  static Estimate centred(Workspace work) {
    return Estimate.solved(work, MEAN, new double[1], work.filter(0, new double[0]));
  }

  @Override
  public String name() {
    return "mean";
  }

  @Override
  public int minimumLength() {
    return 10;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    return new Fit(
        recipe, null, recipe.solvable() ? centred(work) : recipe.estimate(MEAN, work, original));
  }

  @Override
  public MeanModel withTerms(int n) {
    return ArimaModel.of(0, 0, 0, Conditioning.ML);
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return ArModel.reaching(fit, lag);
  }
}
