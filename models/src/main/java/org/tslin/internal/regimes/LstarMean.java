package org.tslin.internal.regimes;

import java.util.List;
import java.util.stream.Stream;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.optimiser.Box;

/**
 * Two regimes joined by G = 1 / (1 + exp(-slope (x_{t-delay} - threshold))), with the threshold
 * between two bounds. Theta ends with the slope and the threshold; a point has the slope's
 * logarithm.
 */
record LstarMean(int arOrder, int delay, double lowest, double highest) implements RegimeMean {
  /** Per standard deviation of the series. Below, G is nearly a line; above, nearly a step. */
  static final double GENTLEST = 0.5;

  static final double STEEPEST = 100;

  static LstarMean within(Lagged data) {
    ThresholdProfile profile = new ThresholdProfile(data, data.equalWeights());
    return new LstarMean(data.order, data.delay, profile.lowest(), profile.highest());
  }

  private int slopeAt() {
    return 2 * arOrder + 2;
  }

  @Override
  public List<String> names() {
    return Stream.concat(coefficientNames().stream(), Stream.of("slope", "threshold")).toList();
  }

  @Override
  public Box box() {
    int k = slopeAt();
    return new Box(k + 2)
        .limit(k, k + 1, Math.log(GENTLEST), Math.log(STEEPEST))
        .limit(k + 1, k + 2, lowest, highest);
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = point.clone();
    theta[slopeAt()] = Math.exp(point[slopeAt()]);
    return theta;
  }

  @Override
  public double[][] jacobian(double[] point) {
    double[][] rows = new double[point.length][point.length];
    for (int k = 0; k < rows.length; k++) {
      rows[k][k] = k == slopeAt() ? Math.exp(point[k]) : 1;
    }
    return rows;
  }

  /** The fit warns of a threshold on its bound, as it does for a step. */
  @Override
  public Bounds bounds(double[] point) {
    int k = slopeAt();
    Box box = box();
    Bounds bounds = new Bounds(point.length);
    bounds.fixed[k] = box.touches(point, k);
    bounds.fixed[k + 1] = box.touches(point, k + 1);
    if (bounds.fixed[k]) {
      bounds.warn(
          "on-bound",
          point[k] == box.upper[k]
              ? "slope ended on its upper bound and has no standard error; the change is abrupt, so"
                  + " setar may do"
              : "slope ended on its lower bound and has no standard error; the series reaches"
                  + " neither regime, so their coefficients mean little");
    }
    return bounds;
  }

  @Override
  public double slope(double[] theta) {
    return theta[slopeAt()];
  }

  @Override
  public double threshold(double[] theta) {
    return theta[slopeAt() + 1];
  }

  @Override
  public List<double[]> starts(Lagged data) {
    return TransitionGrid.starts(data, data.equalWeights());
  }

  @Override
  public List<Start> searched(Lagged data, double[] weights) {
    return TransitionGrid.starts(data, weights).stream()
        .map(point -> new Start(this, point))
        .toList();
  }
}
