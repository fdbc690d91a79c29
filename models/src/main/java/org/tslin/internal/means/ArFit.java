package org.tslin.internal.means;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.Remarks;
import org.tslin.Warning;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.numerics.Standardised;

/** An autoregression in closed form, which nothing keeps stationary. */
final class ArFit extends Fit {
  private final Standardised series;

  ArFit(Recipe recipe, @Nullable Recipe selected, Estimate estimate, Workspace work) {
    super(recipe, selected, estimate);
    series = work.series;
  }

  @Override
  public boolean closedForm() {
    return true;
  }

  @Override
  public void simulateQuickly(double[] innovations, double[] out) {
    ((ArmaDynamic) simulator().mean()).autoregressQuickly(innovations, out);
  }

  /** Yule-Walker fits no further terms. */
  @Override
  public NullModel takingTerms(NullModel model) {
    return fixed().mean() instanceof ArModel ar && ar.method() == Estimator.YULE_WALKER
        ? fixed().joinable()
        : model;
  }

  private boolean explosive() {
    return Levinson.partialsOf(Arrays.copyOfRange(estimate.theta, 1, estimate.theta.length), 1)
        == null;
  }

  @Override
  protected Dynamic dynamic(double scale) {
    if (!explosive()) {
      return super.dynamic(scale);
    }
    Autoregression stable = new Autoregression();
    stable.load(series.values, series.length, arOrder());
    return new ArmaDynamic(
        series.level, stable.yuleWalker(arOrder()), new double[0], series.unit * scale);
  }

  @Override
  protected void addWarnings(List<Warning> warnings) {
    if (explosive()) {
      warnings.add(
          Warning.of(
              "explosive",
              "the least-squares fit is explosive; difference the series if it trends, or look for"
                  + " outliers"));
    }
  }

  @Override
  public void remarkOnSimulation(Remarks remarks) {
    if (explosive()) {
      remarks.warn(
          "explosive",
          "the least-squares fit is explosive, so the replicates follow the Yule-Walker fit");
    }
  }
}
