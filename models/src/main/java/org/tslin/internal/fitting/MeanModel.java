package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TimeSeries;

/** A family of conditional means, which may choose its orders from the data. */
public interface MeanModel extends Serializable {
  /** Returns its spec. */
  String name();

  int minimumLength();

  /**
   * Fits the workspace's series, together with the recipe's other parts.
   *
   * @param original the fit to the data if this is a replicate, which may then be rough
   */
  Fit fit(Recipe recipe, Workspace work, @Nullable Fit original);

  /** Returns a family that takes up the autocorrelation left at this lag, or at none if it is 0. */
  Optional<MeanModel> enlarged(Fit fit, int lag);

  /** Returns the family that also takes a season and a regression, for n values. */
  default MeanModel withTerms(int n) {
    throw new InputException(
        name() + " takes no season, trend or regressor; remove them from the series first");
  }

  /** Returns the one mean that it makes together with another, if it is built on one. */
  default Optional<MeanModel> plus(MeanModel other) {
    return Optional.empty();
  }

  /** Returns it with its dates and seasons fixed to the rows of this series. */
  default MeanModel on(TimeSeries frame) {
    return this;
  }

  default boolean dependsOnRows() {
    return false;
  }

  /** Whether normal errors cannot identify it, so that its default law is another. */
  default boolean needsLaw() {
    return false;
  }

  /** Returns the same family under an estimator that also fits a variance. */
  default MeanModel joinable() {
    return this;
  }

  /** Returns the criterion that chooses its orders, if any are chosen. */
  default String chosenBy() {
    return "BIC";
  }

  /** Returns whether it is linear, so that its exact likelihood can skip a gap. */
  default boolean skipsGaps() {
    return true;
  }
}
