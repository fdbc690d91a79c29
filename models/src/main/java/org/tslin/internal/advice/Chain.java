package org.tslin.internal.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The transforms of a series, in the order in which they apply. */
record Chain(List<String> steps) {
  private static final Pattern DIFF = Pattern.compile("diff(?:\\((\\d+)\\))?");

  Chain {
    steps = steps.stream().filter(step -> !step.equals("none")).toList();
  }

  int differences() {
    return (int) steps.stream().filter(step -> !step.equals("log")).count();
  }

  /** Returns whether it only differences, so that a log may go before it. */
  boolean isLinear() {
    return steps.stream().allMatch(step -> DIFF.matcher(step).matches());
  }

  Chain logged() {
    return with(0, "log");
  }

  Chain differenced() {
    return with(steps.size(), "diff");
  }

  private Chain with(int place, String step) {
    List<String> longer = new ArrayList<>(steps);
    longer.add(place, step);
    return new Chain(longer);
  }

  /** Applies a linear chain to the logs of x. */
  double[] onLogs(double[] x) {
    double[] y = Arrays.stream(x).map(Math::log).toArray();
    for (String step : steps) {
      Matcher diff = DIFF.matcher(step);
      y =
          Values.diff(
              y, diff.matches() && diff.group(1) != null ? Integer.parseInt(diff.group(1)) : 1);
    }
    return y;
  }
}
