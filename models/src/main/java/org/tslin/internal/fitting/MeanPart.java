package org.tslin.internal.fitting;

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
}
