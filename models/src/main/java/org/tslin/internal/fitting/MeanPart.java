package org.tslin.internal.fitting;

import java.util.List;
import java.util.Set;
import org.tslin.Structure;

/** A conditional mean of fixed orders. Equal parts have the same parameters. */
public interface MeanPart extends ModelPart {
  /** Applies it to the workspace's series. */
  MeanFilter on(Workspace work);

  /** Returns how many past errors it reads. */
  int errorLags();

  int arOrder();

  /** Returns the degrees of freedom that it takes from the autocorrelations. */
  int armaParameters();

  default Structure structure() {
    return Structure.linear();
  }

  /** Returns the means with one coefficient less that have the same rows. */
  default List<MeanPart> nested() {
    return List.of();
  }

  /** Returns further starts, for a fit that is reported. */
  default List<double[]> scattered() {
    return List.of();
  }

  /** Returns the names of parameters outside theta, which the mean itself holds if asked to. */
  default List<String> heldElsewhere() {
    return List.of();
  }

  /** Returns how many of these names are coefficients that take a degree of freedom. */
  default int lagsAmong(Set<String> names) {
    return 0;
  }

  /** Returns the columns of its regression. Do not change them. */
  default List<double[]> regressors() {
    return List.of();
  }
}
