package org.tslin.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;

/** Which estimates ended on a bound: what to tell the user, and what to leave out of theta. */
final class Bounds {
  final boolean[] fixed;
  final List<String> warnings = new ArrayList<>();

  /** The coefficient that the others determine when sum alpha + sum beta is on its bound, or -1. */
  int dependent = -1;

  Bounds(Orders orders) {
    fixed = new boolean[orders.reportedSize()];
  }

  Bounds(Constraints box, double[] point) {
    this(box.orders);
    Orders orders = box.orders;
    polynomial(
        box,
        point,
        1,
        1 + orders.p(),
        "the AR part ended on its bound, a root on the unit circle; difference the series");
    polynomial(
        box,
        point,
        1 + orders.p(),
        orders.meanSize(),
        "the MA part ended on its bound, a root on the unit circle; the series may be"
            + " overdifferenced or the model too large");
    if (orders.garch()) {
      variance(box, point);
    }
  }

  private void polynomial(Constraints box, double[] point, int from, int to, String warning) {
    for (int k = from; k < to; k++) {
      if (Math.abs(point[k]) == box.upper[k]) {
        Arrays.fill(fixed, from, to, true);
        warnings.add(warning);
        return;
      }
    }
  }

  private void variance(Constraints box, double[] point) {
    Orders orders = box.orders;
    int first = orders.meanSize();
    for (int k = first; k < point.length; k++) {
      if (point[k] == box.lower[k]) {
        fixed[k] = true;
        warnings.add(orders.name(k) + " ended on its bound, 0, and has no standard error");
      }
    }
    if (Kernels.sum(point, first + 1, first + 1 + orders.a()) == 0) {
      Arrays.fill(fixed, first + 1, point.length, true);
      if (orders.b() > 0) {
        warnings.add("without an ARCH effect beta is not identified; a constant variance may do");
      }
    }
    if (IntStream.range(first + 1, point.length).anyMatch(k -> point[k] == box.upper[k])) {
      warnings.add(
          "the sum of alpha and beta ended on its bound, 1; the variance may be integrated or have"
              + " a break");
      dependent = IntStream.range(first + 1, point.length).filter(k -> !fixed[k]).max().orElse(-1);
      if (dependent >= 0) {
        fixed[dependent] = true;
      }
    }
  }
}
