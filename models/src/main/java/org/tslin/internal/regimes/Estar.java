package org.tslin.internal.regimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Regime;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Range;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.RegressedModel;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.means.EquationMean;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.RegimeText;

/**
 * An exponential smooth transition (Terasvirta 1994) between an inner and an outer autoregression.
 * The outer one has the weight 1 - exp(-gamma (x_{t-delay} - centre)^2).
 *
 * @param symmetric whether they have no intercepts; both are autoregressions of x - centre
 */
public record Estar(int order, int delay, boolean symmetric) implements MeanModel {
  /**
   * For a series of variance 1. Below, the weight is nearly a parabola; above, the inner regime is
   * nearly empty.
   */
  private static final double GENTLEST = 0.1;

  private static final double STEEPEST = 30;
  private static final double FIRST_GAMMA = 0.3;
  private static final int CENTRES = 9;
  private static final List<String> REGIMES = List.of("inner", "outer");

  public Estar {
    Orders.checked(order);
    if (delay < 1 || delay > Orders.HIGHEST) {
      throw new InputException(
          "the delay must lie between 1 and " + Orders.HIGHEST + ", not " + delay);
    }
  }

  @Override
  public String name() {
    return Names.spec(
        "estar",
        String.valueOf(order),
        Names.option("delay", delay, 1),
        Names.option("symmetric", symmetric, false));
  }

  @Override
  public int minimumLength() {
    return Math.max(order, delay) + 6 * (order + 1) + 20;
  }

  private static double weight(double gamma, double distance) {
    return -Math.expm1(-gamma * distance * distance);
  }

  private double mean(int t, double[] x, double[] theta) {
    int width = theta.length / 2 - 1;
    double centre = theta[2 * width + 1];
    double inner = symmetric ? centre : centre + theta[0];
    double outer = symmetric ? centre : centre + theta[width];
    for (int j = 0; j < order; j++) {
      inner += theta[width - order + j] * (x[t - 1 - j] - centre);
      outer += theta[2 * width - order + j] * (x[t - 1 - j] - centre);
    }
    double distance = x[t - delay] - centre;
    return outer + Math.exp(-theta[2 * width] * distance * distance) * (inner - outer);
  }

  /** Returns the least squares on a grid of transitions, and then the point that gives them. */
  private static Map.Entry<Double, double[]> grid(Lagged data, double[] centres) {
    RegimeRegression regression = new RegimeRegression(data, data.equalWeights());
    double[] shares = new double[data.rows];
    Map.Entry<Double, double[]> best = Map.entry(Double.POSITIVE_INFINITY, new double[0]);
    for (double centre : centres) {
      // Each gamma is three times the last, so cubes stand in for exponentials.
      Arrays.setAll(shares, t -> weight(FIRST_GAMMA, data.delayed(t) - centre));
      for (double gamma = FIRST_GAMMA; gamma < STEEPEST; gamma *= 3) {
        double squares = regression.solve(shares);
        best = squares < best.getKey() ? Map.entry(squares, regression.point(gamma, centre)) : best;
        Arrays.setAll(shares, t -> 1 - (1 - shares[t]) * (1 - shares[t]) * (1 - shares[t]));
      }
    }
    return best;
  }

  private static double[] sorted(Standardised series) {
    return Arrays.stream(series.values, 0, series.length).sorted().toArray();
  }

  /** A symmetric model's centre is the series' mean. */
  private static double[] centres(double[] sorted, boolean symmetric) {
    return symmetric
        ? new double[1]
        : IntStream.rangeClosed(1, CENTRES)
            .mapToDouble(i -> sorted[i * sorted.length / (CENTRES + 1)])
            .toArray();
  }

  /** Returns the order and the delay with the least BIC on the grid. */
  public static Estar chosen(double[] values, int highest, boolean symmetric) {
    Standardised series = new Standardised().load(values);
    double[] sorted = sorted(series);
    Estar best = new Estar(1, 1, symmetric);
    double least = Double.POSITIVE_INFINITY;
    for (int p = 1; p <= highest; p++) {
      for (int d = 1; d <= p; d++) {
        Lagged data = new Lagged(series, p, d, highest);
        double score =
            data.rows * Math.log(grid(data, centres(sorted, symmetric)).getKey())
                + 2 * p * Math.log(data.rows);
        best = score < least ? new Estar(p, d, symmetric) : best;
        least = Math.min(least, score);
      }
    }
    return best;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    Standardised series = work.series;
    double[] sorted = sorted(series);
    double[] start = grid(new Lagged(series, order, delay), centres(sorted, symmetric)).getValue();
    double centre = start[2 * order + 3];
    List<Range> ranges = new ArrayList<>();
    for (int regime = 0, at = 0; regime < 2; regime++, at += order + 1) {
      if (!symmetric) {
        ranges.add(
            Range.free(
                REGIMES.get(regime) + ".intercept",
                start[at] - centre * (1 - Kernels.sum(start, at + 1, at + 1 + order)),
                1));
      }
      for (int j = 1; j <= order; j++) {
        ranges.add(Range.free(REGIMES.get(regime) + ".ar" + j, start[at + j], 0));
      }
    }
    ranges.add(new Range("gamma", GENTLEST, start[2 * order + 2], STEEPEST, -2));
    ranges.add(
        new Range(
            "centre",
            sorted[sorted.length / 20],
            centre,
            sorted[19 * sorted.length / 20],
            1,
            true));
    EquationMean mean =
        new EquationMean(
            name(), Math.max(order, delay), (t, x, e, theta) -> mean(t, x, theta), ranges);
    double[] given = work.given.clone();
    return new Fit(recipe, null, mean.fromItsStart(recipe, work)) {
      @Override
      public List<Regime> regimes() {
        return Estar.this.regimes(parameters(), given);
      }
    };
  }

  private List<Regime> regimes(Map<String, Double> estimates, double[] x) {
    Map<String, Double> parameters = new HashMap<>(estimates);
    double centre = Objects.requireNonNull(parameters.get("centre"));
    REGIMES.forEach(
        regime ->
            parameters.put(
                regime + ".intercept",
                estimates.getOrDefault(regime + ".intercept", 0.0)
                    + centre
                        * (1
                            - Orders.names(regime + ".ar", order).stream()
                                .mapToDouble(name -> estimates.getOrDefault(name, 0.0))
                                .sum())));
    double gamma = Objects.requireNonNull(parameters.get("gamma"));
    double[] outer =
        IntStream.range(Math.max(order, delay), x.length)
            .mapToDouble(t -> weight(gamma, x[t - delay] - centre))
            .toArray();
    double sd = Math.sqrt(parameters.getOrDefault("sigma2", Double.NaN));
    String range =
        RegimeText.number(Math.sqrt(Math.log(2) / gamma)) + " of " + RegimeText.number(centre);
    return List.of(
        Regime.of(
            "inner: x" + delay + " within " + range,
            RegimeText.ofRegime(parameters, "inner", sd),
            Arrays.stream(outer).map(share -> 1 - share).toArray()),
        Regime.of("outer: further out", RegimeText.ofRegime(parameters, "outer", sd), outer));
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    int longer = Math.max(lag, order + 1);
    return 20 * (longer + 1) > fit.residualCount()
        ? Optional.empty()
        : Optional.of(new Estar(longer, delay, symmetric));
  }

  @Override
  public MeanModel withTerms(int n) {
    return new RegressedModel(this);
  }

  @Override
  public boolean skipsGaps() {
    return false;
  }
}
