package org.tslin.internal.regimes;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Regime;
import org.tslin.Remarks;
import org.tslin.Warning;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.text.RegimeText;

/** Two fitted regimes, which nothing keeps stationary or well filled. */
final class RegimeFit extends Fit {
  private static final int ROWS_PER_COEFFICIENT = 5;

  private final RegimeMean mean;
  private final Workspace work;

  /** A step's threshold as the data give it: rounding could move its row to the other regime. */
  private final double observed;

  RegimeFit(Recipe recipe, @Nullable Recipe selected, Estimate estimate, Workspace work) {
    super(recipe, selected, estimate);
    mean = (RegimeMean) estimate.mean();
    this.work = work;
    double threshold = mean.threshold(estimate.theta);
    observed =
        IntStream.range(0, work.series.length)
            .filter(t -> work.series.values[t] == threshold)
            .mapToDouble(t -> work.given[t])
            .max()
            .orElse(inUnits(threshold));
  }

  private double inUnits(double standardised) {
    return work.series.level + work.series.unit * standardised;
  }

  @Override
  public Map<String, Double> parameters() {
    if (!(mean instanceof SetarMean)) {
      return super.parameters();
    }
    Map<String, Double> parameters = new LinkedHashMap<>();
    int coefficients = mean.names().size();
    super.parameters()
        .forEach(
            (name, value) -> {
              if (parameters.size() == coefficients) {
                parameters.put("threshold", fixed().held().getOrDefault("threshold", observed));
              }
              parameters.put(name, value);
            });
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public Map<String, double[]> intervals() {
    if (!(mean instanceof SetarMean step) || fixed().held().containsKey("threshold")) {
      return Map.of();
    }
    double[] bounds =
        new ThresholdProfile(mean.rowsOf(work), RegimeSearch.weights(this, work))
            .interval(step.threshold());
    return Map.of(
        "threshold",
        new double[] {
          bounds[0] == step.threshold() ? observed : inUnits(bounds[0]), inUnits(bounds[1])
        });
  }

  @Override
  protected void addWarnings(List<Warning> warnings) {
    super.addWarnings(warnings);
    addOwnWarnings(warnings);
  }

  @Override
  protected void addOwnWarnings(List<Warning> warnings) {
    Lagged data = mean.rowsOf(work);
    warnOfThinRegimes(data, warnings);
    ThresholdProfile profile = new ThresholdProfile(data, data.equalWeights());
    double threshold = mean.threshold(estimate.theta);
    if (threshold <= profile.lowest() || threshold >= profile.highest()) {
      warnings.add(
          Warning.of(
              "threshold-at-edge",
              "the threshold ended at the edge of its range, which leaves 15% of the rows on each"
                  + " side; a better one may lie beyond, or there may be one regime only"));
    }
    if (explosive()) {
      warnings.add(
          Warning.of(
              "not-stationary",
              "the fitted regimes are not stationary: far from the threshold they do not return;"
                  + " difference the series if it trends, or lower the order"));
    }
  }

  private void warnOfThinRegimes(Lagged data, List<Warning> warnings) {
    double[] shares = new double[data.rows];
    data.shares(mean.slope(estimate.theta), mean.threshold(estimate.theta), shares);
    RegimeRegression regression = new RegimeRegression(data, data.equalWeights());
    regression.solve(shares);
    long high = Math.round(Kernels.sum(shares, 0, data.rows));
    for (int regime = 0; regime < 2; regime++) {
      String subject = "the " + RegimeMean.REGIMES.get(regime) + " regime has ";
      long rows = regime == 0 ? data.rows - high : high;
      if (regression.collinear(regime)) {
        warnings.add(
            Warning.of(
                "thin-regime",
                subject + "too few distinct values to identify its coefficients; lower the order"));
      } else if (rows < ROWS_PER_COEFFICIENT * (data.order + 1L)) {
        warnings.add(
            Warning.of(
                "thin-regime",
                subject
                    + rows
                    + " rows, fewer than "
                    + ROWS_PER_COEFFICIENT
                    + " for each coefficient; lower the order or give a longer series"));
      }
    }
  }

  @Override
  public List<Regime> regimes() {
    Lagged data = mean.rowsOf(work);
    double[] high = new double[data.rows];
    data.shares(mean.slope(estimate.theta), mean.threshold(estimate.theta), high);
    Map<String, Double> parameters = parameters();
    double sd = Math.sqrt(parameters.getOrDefault("sigma2", Double.NaN));
    String threshold = RegimeText.number(Objects.requireNonNull(parameters.get("threshold")));
    return List.of(
        Regime.of(
            "low: x" + mean.delay() + " <= " + threshold,
            RegimeText.ofRegime(parameters, "low", sd),
            Arrays.stream(high).map(share -> 1 - share).toArray()),
        Regime.of(
            "high: x" + mean.delay() + " > " + threshold,
            RegimeText.ofRegime(parameters, "high", sd),
            high));
  }

  private boolean explosive() {
    return Skeleton.growth(estimate.theta, mean.arOrder(), mean.delay()) >= 1;
  }

  @Override
  public void remarkOnSimulation(Remarks remarks) {
    if (explosive()) {
      remarks.warn(
          "not-stationary",
          "the fitted regimes are not stationary, so replicates may explode; those count as"
              + " failed");
    }
  }
}
