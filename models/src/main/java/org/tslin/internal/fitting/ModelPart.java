package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.List;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;

/**
 * A mean, a variance or an error law: a block of the parameters theta, for a standardised series.
 * The optimiser moves a point in a box, which the part maps onto its admissible theta.
 */
public interface ModelPart extends Serializable {
  /** Returns the names of the parameters as they are reported. */
  List<String> names();

  Box box();

  /** Maps a point to theta. A parameter that has units must be its own coordinate. */
  default double[] theta(double[] point) {
    return point;
  }

  /**
   * Row k is d theta / d point_k. A unit step gives it where theta is affine in each coordinate.
   */
  default double[][] jacobian(double[] point) {
    double[] base = theta(point);
    double[][] rows = new double[point.length][];
    for (int k = 0; k < rows.length; k++) {
      double[] moved = point.clone();
      moved[k] += 1;
      rows[k] = theta(moved);
      Kernels.add(rows[k], -1, base, base.length);
    }
    return rows;
  }

  /**
   * Whether a parameter's bounds are for the standardised series, and so mean nothing to the
   * reader.
   */
  default boolean hasUnits(int k) {
    return false;
  }

  /** Says which estimates ended on a bound. */
  default Bounds bounds(double[] point) {
    Bounds bounds = new Bounds(point.length);
    Box box = box();
    for (int k = 0; k < point.length; k++) {
      if (box.touches(point, k)) {
        bounds.fix(k, names().get(k), hasUnits(k) ? Double.NaN : theta(point)[k]);
      }
    }
    return bounds;
  }

  /** Returns the point that gives a nested part's model; by default, zero for what that lacks. */
  default double[] embedded(ModelPart nested, double[] point) {
    List<String> known = nested.names();
    return names().stream()
        .mapToDouble(name -> known.contains(name) ? point[known.indexOf(name)] : 0)
        .toArray();
  }

  /** Returns whether the likelihood has no kink where an error is 0. */
  default boolean smooth() {
    return true;
  }
}
