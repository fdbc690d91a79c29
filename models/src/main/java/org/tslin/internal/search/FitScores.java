package org.tslin.internal.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.FittedModel;
import org.tslin.TimeSeries;
import org.tslin.internal.comparison.Score;
import org.tslin.internal.densities.Deviance;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.whole.WholeFit;

/** Scores a fit of any model as the search for terms scores its own. */
final class FitScores {
  private FitScores() {}

  /** Takes so many of the last rows. Returns nothing if the fit has no likelihood. */
  static Optional<Score> of(Workbench sample, int rows, Map<String, Double> further) {
    FittedModel fit = sample.fit();
    int count = sample.residualCount();
    if (fit.logLikelihood().isEmpty() || !fit.converged()) {
      return Optional.empty();
    }
    Deviance.Least least;
    int parameters = fit.freeParameters();
    if (fit instanceof WholeFit whole) {
      least = ofQuantiles(whole, rows);
    } else if (fit instanceof Fit own && rows <= count) {
      least = ofErrors(own, sample.frame(), rows);
      parameters -= own.lawParameters();
    } else {
      least = new Deviance.Least(-2 * fit.logLikelihood().getAsDouble() * rows / count, "own");
    }
    Map<String, Double> charges = new LinkedHashMap<>();
    charges.put("parameters", parameters * Math.log(rows));
    charges.putAll(further);
    charges.values().removeIf(charge -> charge == 0);
    return Optional.of(new Score(least.value(), least.law(), charges))
        .filter(score -> Double.isFinite(score.total()));
  }

  /**
   * A law for the quantile residuals reshapes each row's own, so a whole model has the same choice
   * as the others.
   */
  private static Deviance.Least ofQuantiles(WholeFit fit, int rows) {
    double own = -2 * fit.logLikelihoodOfLast(rows);
    double[] z =
        Arrays.copyOfRange(fit.residualBuffer(), fit.residualCount() - rows, fit.residualCount());
    double[] ones = FixedVariance.constant(rows).variances();
    Deviance.Least best = fit.model().counts() ? null : Deviance.CONTINUOUS.of(z, ones);
    return best == null || best.law().equals("normal")
        ? new Deviance.Least(own, "own")
        : new Deviance.Least(own + best.value() - Deviance.normal(z, ones), best.law());
  }

  private static Deviance.Least ofErrors(Fit fit, TimeSeries series, int rows) {
    double[] z = fit.residuals();
    double[] sd = fit.volatility().orElseThrow();
    int[] skipped = fit.skipped();
    int[] seen =
        IntStream.range(z.length - rows, z.length)
            .filter(t -> Arrays.binarySearch(skipped, t) < 0)
            .toArray();
    // In units of the usual deviation no product of variances overflows.
    double unit = Arrays.stream(sd).average().orElseThrow();
    double step = Deviance.resolution(series.values()) / unit;
    Deviance.Least least =
        (step == 0
                ? Deviance.CONTINUOUS
                : new Deviance(Arrays.stream(seen).mapToDouble(t -> step).toArray()))
            .of(
                Arrays.stream(seen).mapToDouble(t -> z[t] * sd[t] / unit).toArray(),
                Arrays.stream(seen).mapToDouble(t -> Math.pow(sd[t] / unit, 2)).toArray());
    return new Deviance.Least(least.value() + 2 * seen.length * Math.log(unit), least.law());
  }
}
