package org.tslin.internal.regimes;

import java.util.Arrays;
import java.util.List;
import org.tslin.internal.optimiser.Box;

/**
 * Two regimes split at a given threshold of the standardised series. The likelihood is a step
 * function of the threshold, which is therefore no part of theta.
 */
record SetarMean(int arOrder, int delay, double threshold) implements RegimeMean {
  /** Weights ignore that the errors move the variance, so the runners-up may be more likely. */
  private static final int RIVALS = 5;

  static SetarMean leastSquares(Lagged data) {
    ThresholdProfile profile = new ThresholdProfile(data, data.equalWeights());
    return new SetarMean(data.order, data.delay, profile.thresholds[profile.best(1)[0]]);
  }

  @Override
  public List<String> names() {
    return coefficientNames();
  }

  @Override
  public Box box() {
    return new Box(2 * arOrder + 2);
  }

  @Override
  public double slope(double[] theta) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double threshold(double[] theta) {
    return threshold;
  }

  @Override
  public List<double[]> starts(Lagged data) {
    return List.of(solve(data, new RegimeRegression(data, data.equalWeights())));
  }

  @Override
  public List<Start> searched(Lagged data, double[] weights) {
    ThresholdProfile profile = new ThresholdProfile(data, weights);
    RegimeRegression regression = new RegimeRegression(data, weights);
    return Arrays.stream(profile.best(RIVALS))
        .mapToObj(i -> new SetarMean(arOrder, delay, profile.thresholds[i]))
        .map(mean -> new Start(mean, mean.solve(data, regression)))
        .toList();
  }

  private double[] solve(Lagged data, RegimeRegression regression) {
    double[] shares = new double[data.rows];
    data.shares(Double.POSITIVE_INFINITY, threshold, shares);
    regression.solve(shares);
    return regression.point();
  }

  @Override
  public List<String> heldElsewhere() {
    return List.of("threshold");
  }
}
