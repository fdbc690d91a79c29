package org.tslin.internal.switching;

import java.util.stream.IntStream;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.Structure;
import org.tslin.internal.sample.QuickFits;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.whole.WholeFit;

/**
 * Twice the log-likelihood of another model less that of the null, on the rows that both cover. It
 * has no chi-square law.
 */
public record LikelihoodRatio(NullModel against, Departure departure) implements Statistic {
  @Override
  public String name() {
    return "likelihood-ratio(against=" + against.name() + ")";
  }

  /** The data and each replicate are fitted in the same quick way, from the same starts. */
  @Override
  public Statistic prepare(Setting setting) {
    Workbench fitted =
        Workbench.fitted(QuickFits.of(against), Workbench.of(setting.observed()).frame());
    Structure own = fitted.structure();
    return new LikelihoodRatio(
        fitted.model(),
        own.linearMean() == own.constantVariance()
            ? Departure.UNSPECIFIED
            : own.linearMean() ? Departure.CHANGING_VARIANCE : Departure.NONLINEAR_MEAN);
  }

  @Override
  public double value(Sample sample) {
    FittedModel other;
    try {
      other = against.fit(sample.series());
    } catch (InputException e) {
      throw new NotApplicableException(against.name() + " cannot be fitted: " + e.getMessage());
    }
    int rows = Math.min(sample.residualCount(), other.residuals().length);
    return 2 * (ofLast(other, rows) - ofLast(sample.fit(), rows));
  }

  /** The few rows that are left out count by their normal density. */
  private static double ofLast(FittedModel fit, int rows) {
    if (fit instanceof WholeFit whole) {
      return whole.logLikelihoodOfLast(rows);
    }
    double all =
        fit.logLikelihood()
            .orElseThrow(
                () ->
                    new NotApplicableException(
                        "a likelihood ratio needs two models that have a likelihood"));
    double[] z = fit.residuals();
    if (z.length == rows) {
      return all;
    }
    return fit.volatility()
        .map(
            sd ->
                all
                    + IntStream.range(0, z.length - rows)
                        .mapToDouble(
                            t -> Math.log(sd[t]) + (Math.log(2 * Math.PI) + z[t] * z[t]) / 2)
                        .sum())
        .orElse(all * rows / z.length);
  }
}
