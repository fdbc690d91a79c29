package org.tslin.internal.fitting;

import java.util.Arrays;
import org.tslin.internal.numerics.Kernels;

/** The map of a part that leads a point whose further coordinates are their own parameters. */
public final class Leading {
  private Leading() {}

  public static double[] theta(ModelPart part, double[] point) {
    double[] theta = point.clone();
    double[] own = part.theta(Arrays.copyOf(point, part.box().lower.length));
    System.arraycopy(own, 0, theta, 0, own.length);
    return theta;
  }

  public static double[][] jacobian(ModelPart part, double[] point) {
    double[][] own = part.jacobian(Arrays.copyOf(point, part.box().lower.length));
    double[][] rows = Kernels.square(point.length);
    for (int k = 0; k < rows.length; k++) {
      if (k < own.length) {
        System.arraycopy(own[k], 0, rows[k], 0, own.length);
      } else {
        rows[k][k] = 1;
      }
    }
    return rows;
  }
}
