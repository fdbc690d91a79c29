package org.tslin.internal.dictionary;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.Direction;

/**
 * One direction of the dictionary: a curve at a lag, times a source at another lag if it is a
 * slope. Curves are named by their place in the dictionary.
 *
 * @param slope the curve whose slope changes, or -1
 * @param own a user's direction, which takes the place of the curves
 */
record Heading(
    int curve,
    int lag,
    int slope,
    int slopeLag,
    boolean oneSided,
    double weight,
    @Nullable Direction own)
    implements Serializable {
  Heading times(double factor) {
    return new Heading(curve, lag, slope, slopeLag, oneSided, weight * factor, own);
  }
}
