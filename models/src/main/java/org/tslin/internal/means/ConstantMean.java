package org.tslin.internal.means;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Derivatives;
import org.tslin.Remarks;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.models.Arma;

/** A constant, under its spec, about the residuals of a model with {@code fitted} ARMA terms. */
public record ConstantMean(String name, int fitted) implements MeanModel {
  private static final ArmaMean MEAN = new ArmaMean(0, 0, false);

  @Override
  public int minimumLength() {
    return 10;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    Estimate estimate =
        recipe.variance() == null
            ? Estimate.solved(work, MEAN, new double[1], work.filter(0, new double[0]))
            : recipe.estimate(MEAN, work, original);
    return fitted == 0
        ? new Fit(recipe, null, estimate)
        : new ForeignResiduals(recipe, estimate, fitted);
  }

  @Override
  public MeanModel withTerms(int n) {
    return name.equals("mean")
        ? ArimaModel.of(0, 0, 0, Arma.Method.ML)
        : MeanModel.super.withTerms(n);
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return fitted == 0 ? ArModel.reaching(fit, lag) : Optional.empty();
  }

  /**
   * The residuals of a model that is not known here, and can be neither differentiated nor
   * refitted.
   */
  private static final class ForeignResiduals extends Fit {
    private final int fitted;

    ForeignResiduals(Recipe recipe, Estimate estimate, int fitted) {
      super(recipe, null, estimate);
      this.fitted = fitted;
    }

    @Override
    public int armaParameters() {
      return fitted;
    }

    @Override
    public synchronized Optional<Derivatives> derivatives() {
      return Optional.empty();
    }

    @Override
    public void remarkOnSimulation(Remarks remarks) {
      remarks.warn(
          "not-refitted",
          "the model behind given residuals cannot be refitted, so tests of autocorrelation reject"
              + " too seldom and actual sizes mislead; give the series itself and its model");
    }
  }
}
