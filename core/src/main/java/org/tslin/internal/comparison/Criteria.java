package org.tslin.internal.comparison;

import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.sample.QuickFits;

/**
 * A likelihood of the last rows of a series. A change of units by c moves it by -rows ln c, so only
 * likelihoods of the same rows can be compared.
 */
public record Criteria(double logLikelihood, int parameters, int rows) {
  /** Refits at the chosen orders, on the slice that leaves exactly so many residuals. */
  static Criteria onLast(int rows, Sample whole, TimeSeries series, boolean quick) {
    FittedModel fit = whole.fit();
    if (fit.logLikelihood().isEmpty()) {
      throw new InputException("the model gives no likelihood");
    }
    int spare = whole.residualCount() - rows;
    if (spare > 0) {
      NullModel model = fit.selected().orElse(whole.model());
      Sample slice;
      try {
        slice =
            Sample.of(quick ? QuickFits.of(model) : model, series.slice(spare, series.length()));
      } catch (InputException e) {
        throw new InputException("on the common rows, " + e.getMessage());
      }
      if (slice.residualCount() != rows) {
        throw new InputException(
            "its refit has " + slice.residualCount() + " residuals, and the others have " + rows);
      }
      fit = slice.fit();
    }
    double logLikelihood = fit.logLikelihood().orElse(Double.NaN);
    if (!fit.converged() || !Double.isFinite(logLikelihood)) {
      throw new InputException("the fit to the common rows did not converge");
    }
    return new Criteria(logLikelihood, fit.freeParameters(), rows);
  }

  public double aic() {
    return 2 * parameters - 2 * logLikelihood;
  }

  public double bic() {
    return Math.log(rows) * parameters - 2 * logLikelihood;
  }
}
