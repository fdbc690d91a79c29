package org.tslin.internal.stationarity;

import java.util.ArrayList;
import java.util.List;
import org.tslin.internal.series.Transform;

/** The transforms of a series, in the order in which they apply. */
record Chain(List<Transform> steps) {
  int differences() {
    return (int) steps.stream().filter(step -> step.lag() > 0).count();
  }

  /** Returns whether it only differences, so that a log may go before it. */
  boolean isLinear() {
    return steps.stream().allMatch(Transform::isDifference);
  }

  /** Returns it with a change of scale first. */
  Chain after(Transform scale) {
    return with(0, scale);
  }

  Chain differenced() {
    return with(steps.size(), Transform.DIFF);
  }

  private Chain with(int place, Transform step) {
    List<Transform> longer = new ArrayList<>(steps);
    longer.add(place, step);
    return new Chain(List.copyOf(longer));
  }

  /** Applies a change of scale, and the differences that follow it. */
  double[] on(double[] x) {
    double[] y = steps.get(0).apply(x, row -> "", false);
    for (Transform step : steps.subList(1, steps.size())) {
      y = Values.diff(y, step.lag());
    }
    return y;
  }
}
