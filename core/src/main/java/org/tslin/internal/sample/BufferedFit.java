package org.tslin.internal.sample;

import java.util.Arrays;
import org.tslin.FittedModel;

/** A fit that lends its residuals, so that a replicate copies nothing. */
public interface BufferedFit extends FittedModel {
  /** Returns an array that starts with the residuals. Do not change it. */
  double[] residualBuffer();

  int residualCount();

  @Override
  default double[] residuals() {
    return Arrays.copyOf(residualBuffer(), residualCount());
  }
}
