package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
}
