package org.tslin.internal.fitting;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.LawScores;

/** A law of the innovations z, with mean 0 and variance 1. */
public interface LawPart extends ModelPart {
  /** Returns the option that names it in a variance's spec. */
  String option();

  double[] start();

  /** Returns the sum of -ln f(z_t) over the path, less N ln(2 pi) / 2. */
  double loss(double[] theta, ErrorPath path);

  /**
   * Writes the path's direct derivatives at the last loss, and returns the gradient. The normal law
   * leaves that by the errors to {@link VarianceFilter#normalGradient}.
   */
  double[] gradient(double[] theta, ErrorPath path);

  /**
   * Returns the second moments of the scores for the mean, for the log variance and for each of its
   * parameters.
   */
  double[][] information(double[] theta, ErrorPath path);

  /** Returns the scores and their moments over a fit's residuals. */
  LawScores scoresAt(double[] theta, double[] z, int n);

  /** Returns the law at these parameters, or null for the normal one. */
  @Nullable FittedLaw at(double[] theta);

  default List<LawPart> nested() {
    return List.of();
  }

  /** Returns the next law to try if this one does not fit. */
  default Optional<LawPart> enlarged() {
    return Optional.empty();
  }

  /** Whether its information in a sample is singular only if the fit is degenerate. */
  default boolean hasSteadyInformation() {
    return true;
  }
}
