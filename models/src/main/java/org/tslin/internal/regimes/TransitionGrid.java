package org.tslin.internal.regimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Starts for a logistic transition, from least squares on a grid of slopes and thresholds. */
final class TransitionGrid {
  private static final double[] SLOPES = {1, 2.5, 6, 15};
  private static final int THRESHOLDS = 13;

  private TransitionGrid() {}

  /** Returns the best point at each slope, and the best step, in the order of their fit. */
  static List<double[]> starts(Lagged data, double[] weights) {
    ThresholdProfile profile = new ThresholdProfile(data, weights);
    RegimeRegression regression = new RegimeRegression(data, weights);
    double[] shares = new double[data.rows];
    double[] odds = new double[data.rows];
    List<Map.Entry<Double, double[]>> found = new ArrayList<>();
    for (double slope : SLOPES) {
      // exp(-slope (x - c)) factors, so all thresholds share one exponential of each row.
      Arrays.setAll(odds, t -> Math.exp(-slope * data.delayed(t)));
      List<Map.Entry<Double, double[]>> line = new ArrayList<>();
      for (int i = 0; i < THRESHOLDS; i++) {
        double threshold = profile.thresholds[i * (profile.count - 1) / (THRESHOLDS - 1)];
        double factor = Math.exp(slope * threshold);
        for (int t = 0; t < shares.length; t++) {
          shares[t] = 1 / (1 + factor * odds[t]);
        }
        line.add(Map.entry(regression.solve(shares), regression.point(Math.log(slope), threshold)));
      }
      found.add(Collections.min(line, Map.Entry.comparingByKey()));
    }
    int best = profile.best(1)[0];
    double step =
        Math.min(profile.highest(), (profile.thresholds[best] + profile.thresholds[best + 1]) / 2);
    data.shares(LstarMean.STEEPEST, step, shares);
    found.add(
        Map.entry(regression.solve(shares), regression.point(Math.log(LstarMean.STEEPEST), step)));
    return found.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }
}
