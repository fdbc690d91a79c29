package org.tslin.internal.fitting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.optimiser.Minimiser;

/** What was found for the standardised series. */
public final class Estimate {
  public final Likelihood likelihood;
  public final double[] theta;

  /** The mean square of the errors. */
  public final double variance;

  /** The optimiser's result; null for a closed form. */
  public final @Nullable Minimiser solution;

  /** The rows without a residual. */
  final int[] skipped;

  private Estimate(
      Likelihood likelihood, double[] theta, double variance, @Nullable Minimiser solution) {
    this.likelihood = likelihood;
    this.theta = theta;
    this.variance = variance;
    this.solution = solution;
    skipped = likelihood.skipped();
  }

  /** Takes a mean that was solved for, whose standardised residuals are in the workspace. */
  public static Estimate solved(Workspace work, MeanPart mean, double[] theta, double variance) {
    return new Estimate(new SumOfSquares(work, mean, mean.on(work)), theta, variance, null);
  }

  /** Maximises from every start. */
  public static Estimate cold(Likelihood likelihood, double tolerance) {
    return at(likelihood, Minimiser.best(likelihood, likelihood.starts(), tolerance));
  }

  /** Starts from an estimate on another series, and tries the other starts only if that fails. */
  public static Estimate warm(Likelihood likelihood, Estimate origin) {
    if (origin.solution == null
        || !origin.likelihood.layout.parts.equals(likelihood.layout.parts)) {
      return cold(likelihood, Minimiser.ROUGH);
    }
    double[] start = origin.solution.point.clone();
    double[] carried = likelihood.carried(origin.theta, origin.likelihood);
    for (int k = 0; k < start.length; k++) {
      start[k] = carried[k] == origin.theta[k] ? start[k] : carried[k];
    }
    Minimiser solution = Minimiser.from(likelihood, likelihood.box().clamp(start), Minimiser.ROUGH);
    return solution.converged ? at(likelihood, solution) : cold(likelihood, Minimiser.ROUGH);
  }

  /** Takes the optimiser's result, and leaves the standardised residuals in the workspace. */
  public static Estimate at(Likelihood likelihood, Minimiser solution) {
    if (Double.isInfinite(likelihood.value(solution.point))) {
      throw new InputException(
          likelihood.restriction == null
              ? "the likelihood is not finite on this series; try a smaller model"
              : "no stationary model has the values that fix holds; change them, or hold fewer");
    }
    double variance = likelihood.work.requireNoise(likelihood.residuals(likelihood.work.z));
    return new Estimate(likelihood, likelihood.layout.theta(solution.point), variance, solution);
  }

  public MeanPart mean() {
    return likelihood.mean;
  }

  /** Minus the mean log-likelihood, without its constant. */
  public double loss() {
    return solution == null ? (Math.log(variance) + 1) / 2 : solution.value;
  }

  double[] theta(int part) {
    return likelihood.layout.of(part, theta);
  }

  Bounds bounds(int part) {
    ParameterLayout layout = likelihood.layout;
    Bounds bounds =
        solution == null
            ? new Bounds(theta.length)
            : layout.parts.get(part).bounds(layout.of(part, solution.point));
    Restriction held = likelihood.restriction;
    if (held != null) {
      Arrays.stream(held.positions)
          .filter(k -> k >= layout.start(part) && k < layout.start(part + 1))
          .forEach(k -> bounds.hold(k - layout.start(part)));
    }
    return bounds;
  }

  /** Returns a part's parameters in the data's units. */
  Reported reported(int part) {
    return likelihood.reported(part, theta);
  }
}
