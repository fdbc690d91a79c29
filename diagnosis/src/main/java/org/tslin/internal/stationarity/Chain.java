package org.tslin.internal.stationarity;

import java.util.ArrayList;
import java.util.Arrays;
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

  Chain logged() {
    return with(0, Transform.LOG);
  }

  Chain differenced() {
    return with(steps.size(), Transform.DIFF);
  }

  private Chain with(int place, Transform step) {
    List<Transform> longer = new ArrayList<>(steps);
    longer.add(place, step);
    return new Chain(List.copyOf(longer));
  }

  /** Applies a linear chain to the logs of x. */
  double[] onLogs(double[] x) {
    double[] y = Arrays.stream(x).map(Math::log).toArray();
    for (Transform step : steps) {
      y = Values.diff(y, step.lag());
    }
    return y;
  }
}
