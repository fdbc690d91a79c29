package org.tslin.internal.regimes;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.tslin.NotApplicableException;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.Past;

/** Two regimes at given parameters. They run in standardised units, from the series' mean. */
final class RegimeDynamic implements Dynamic {
  /** So many standard deviations of the data from their mean, a path has exploded. */
  private static final double EXPLODED = 1000;

  /** A path may stay in one regime for longer than either regime's roots suggest. */
  private static final double LEAST_PERSISTENCE = 0.95;

  private final RegimeMean mean;
  private final double[] theta;
  private final double scale;
  private final double level;
  private final double unit;
  private final double persistence;

  RegimeDynamic(RegimeMean mean, double[] theta, double scale, double level, double unit) {
    this.mean = mean;
    this.theta = theta;
    this.scale = scale;
    this.level = level;
    this.unit = unit;
    double growth = Skeleton.growth(theta, mean.arOrder(), mean.delay());
    // A longer burn-in only gives an explosive fit more time to escape.
    persistence = growth < 1 ? Math.max(growth, LEAST_PERSISTENCE) : LEAST_PERSISTENCE;
  }

  @Override
  public int memory() {
    return Math.max(mean.arOrder(), mean.delay());
  }

  @Override
  public double persistence() {
    return persistence;
  }

  @Override
  public void simulate(double[] errors, double[] series) {
    double slope = mean.slope(theta);
    double threshold = mean.threshold(theta);
    double[] x = errors;
    for (int t = 0; t < x.length; t++) {
      x[t] = expected(t, x, slope, threshold) + scale * errors[t];
      if (!(Math.abs(x[t]) < EXPLODED)) {
        throw new NotApplicableException(
            "the fitted model explodes when simulated; difference the series if it trends, or lower"
                + " the order");
      }
    }
    int burnIn = x.length - series.length;
    Arrays.setAll(series, t -> level + unit * x[burnIn + t]);
  }

  private double expected(int t, double[] x, double slope, double threshold) {
    int width = mean.arOrder() + 1;
    int delay = mean.delay();
    double low = theta[0];
    double high = theta[width];
    for (int j = 1; j < width && j <= t; j++) {
      low += theta[j] * x[t - j];
      high += theta[width + j] * x[t - j];
    }
    return low + Lagged.share(slope, (t < delay ? 0 : x[t - delay]) - threshold) * (high - low);
  }

  @Override
  public UnaryOperator<double[]> after(Past past) {
    double slope = mean.slope(theta);
    // A value that is the threshold must not pass it by rounding.
    double threshold = mean.threshold(theta) + 1e-12;
    UnaryOperator<double[]> standardised =
        past.with(Arrays.stream(past.values()).map(x -> (x - level) / unit).toArray())
            .following(memory(), (t, x, e) -> expected(t, x, slope, threshold));
    return errors ->
        Arrays.stream(standardised.apply(Arrays.stream(errors).map(e -> e / unit).toArray()))
            .map(x -> level + unit * x)
            .toArray();
  }
}
