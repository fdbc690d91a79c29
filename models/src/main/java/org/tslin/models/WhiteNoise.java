package org.tslin.models;

import java.util.Optional;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Remarks;
import org.tslin.internal.text.Names;

/** Independent values about a constant mean. Immutable. */
public final class WhiteNoise implements NullModel {
  private final String name;
  private final int fitted;

  private WhiteNoise(String name, int fitted) {
    this.name = name;
    this.fitted = fitted;
  }

  /** Returns {@code mean}, whose residuals are x minus its mean. */
  public static WhiteNoise mean() {
    return new WhiteNoise("mean", 0);
  }

  /**
   * Returns {@code given(df=d)}: the series already is the residuals of a model with d ARMA
   * parameters.
   */
  public static WhiteNoise given(int df) {
    if (df < 0) {
      throw new InputException("df of given must be 0 or more, not " + df);
    }
    return new WhiteNoise(Names.spec("given", Names.option("df", df, 0)), df);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public FittedModel fit(double[] series) {
    return fit(Workspace.checked(this, series));
  }

  @Override
  public Refitter refitter(FittedModel original) {
    Workspace work = new Workspace();
    return series -> fit(work.load(series));
  }

  private Fit fit(Workspace work) {
    Estimate estimate =
        new Estimate(Orders.arma(0, 0), new double[1], work.filter(0, new double[0]), null, false);
    return fitted == 0
        ? new Fit(work, estimate, null)
        : new ForeignResiduals(work, estimate, fitted);
  }

  /**
   * The residuals of a model that is not known here, so that it can be neither differentiated nor
   * refitted.
   */
  private static final class ForeignResiduals extends Fit {
    private final int fitted;

    ForeignResiduals(Workspace work, Estimate estimate, int fitted) {
      super(work, estimate, null);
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
          "the model behind given residuals cannot be refitted, so tests of autocorrelation reject"
              + " too seldom and actual sizes mislead; give the series itself and its model");
    }
  }
}
