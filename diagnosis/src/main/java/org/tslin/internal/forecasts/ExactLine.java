package org.tslin.internal.forecasts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Structure;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.Workbench;

/**
 * A constant or a straight line without noise. No model can be estimated on it, but it can be
 * carried on. It is its own fit.
 */
public record ExactLine(double start, double slope, int length)
    implements NullModel, FittedModel, Continuation.Source {
  /**
   * A distance from the line below this share of the series' range, or of its level, is rounding.
   */
  private static final double OF_RANGE = 1e-7;

  private static final double OF_LEVEL = 1e-13;
  private static final int FEWEST = 4;

  /** Returns the line on which all the values lie, if they do. */
  public static Optional<ExactLine> of(TimeSeries series) {
    double[] x = series.values();
    int[] seen = IntStream.range(0, x.length).filter(t -> Double.isFinite(x[t])).toArray();
    if (seen.length < FEWEST || series.columnNames().size() > 1) {
      return Optional.empty();
    }
    int first = seen[0];
    int last = seen[seen.length - 1];
    double range = Math.abs(x[last] - x[first]);
    double rounding = Math.max(OF_RANGE * range, OF_LEVEL * Math.abs(x[first]));
    double slope = range <= rounding ? 0 : (x[last] - x[first]) / (last - first);
    ExactLine line = new ExactLine(x[first] - slope * first, slope, x.length);
    return Optional.of(line)
        .filter(own -> Arrays.stream(seen).allMatch(t -> Math.abs(x[t] - own.at(t)) <= rounding));
  }

  private double at(int row) {
    return start + slope * row;
  }

  /** Returns it as fitted to its series, whose gaps it fills. */
  public Workbench on(TimeSeries series) {
    double[] values = new double[length];
    Arrays.setAll(values, this::at);
    return Workbench.fitted(this, TimeSeries.of(series.name(), values));
  }

  @Override
  public String name() {
    return slope == 0 ? "arima(0,0,0)" : "arima(0,1,0)+trend";
  }

  @Override
  public int minimumLength() {
    return FEWEST;
  }

  @Override
  public FittedModel fit(double[] series) {
    return this;
  }

  @Override
  public double[] residuals() {
    return new double[length];
  }

  @Override
  public Optional<double[]> volatility() {
    return Optional.of(new double[length]);
  }

  @Override
  public void simulate(double[] innovations, double[] series) {
    Arrays.setAll(series, this::at);
  }

  @Override
  public Map<String, Double> parameters() {
    return new TreeMap<>(
        slope == 0 ? Map.of("mean", start, "sigma2", 0.0) : Map.of("trend", slope, "sigma2", 0.0));
  }

  @Override
  public Optional<Structure> structure() {
    return Optional.of(Structure.linear());
  }

  @Override
  public List<Warning> codedWarnings() {
    return List.of(
        Warning.of(
            "no-noise",
            "the series is "
                + (slope == 0 ? "constant" : "an exact straight line")
                + ", so no other model was fitted; a forecast carries it on, with an interval of no"
                + " width"));
  }

  @Override
  public Continuation after(double[] series, int horizon, Map<String, double[]> regressors) {
    return Continuation.linear(
        new double[horizon],
        innovations -> IntStream.range(length, length + horizon).mapToDouble(this::at).toArray());
  }
}
