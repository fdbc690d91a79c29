package org.tslin.internal.switching;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Regime;
import org.tslin.Structure;
import org.tslin.Warning;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.RegimeText;
import org.tslin.internal.whole.BuiltInWhole;
import org.tslin.internal.whole.NamedEstimates;
import org.tslin.internal.whole.NormalMixture;
import org.tslin.models.Predictor;

/**
 * A threshold autoregression with normal errors, for what two plain regimes cannot do: a third
 * regime, a variance or an order for each, and a threshold on the last change or on a regressor.
 * Any other regressors are taken out first, by least squares.
 */
public final class Thresholds extends BuiltInWhole {
  public static final String VALUE = "value";
  public static final String CHANGE = "change";

  /** One for each regime, the lowest first. */
  public final List<Integer> orders;

  public final int delay;
  public final String by;
  public final boolean ownVariances;

  /**
   * Takes {@link #VALUE}, {@link #CHANGE} or a regressor's name. Only a regressor may act without
   * delay.
   */
  public Thresholds(List<Integer> orders, int delay, String by, boolean ownVariances) {
    if (orders.size() < 2 || orders.size() > 3) {
      throw new InputException("setar takes 2 or 3 regimes, not " + orders.size());
    }
    orders.forEach(Orders::checked);
    this.orders = List.copyOf(orders);
    this.delay = Orders.checked(delay);
    this.by = by;
    this.ownVariances = ownVariances;
    if (delay == 0 && !byRegressor()) {
      throw new InputException(
          "the delay must be 1 or more, unless a regressor decides the regime");
    }
  }

  private boolean byRegressor() {
    return !by.equals(VALUE) && !by.equals(CHANGE);
  }

  private int order() {
    return Collections.max(orders);
  }

  @Override
  public String name() {
    return Names.spec(
        "setar",
        String.valueOf(order()),
        "delay=" + delay,
        Names.option("regimes", orders.size(), 2),
        Set.copyOf(orders).size() == 1
            ? ""
            : orders.stream().map(String::valueOf).collect(Collectors.joining("&", "orders=", "")),
        by.equals(VALUE) ? "" : "by=" + by,
        ownVariances ? "variance=each" : "");
  }

  @Override
  public int givenRows() {
    return Math.max(order(), delay + (by.equals(CHANGE) ? 1 : 0));
  }

  @Override
  public int minimumLength() {
    return givenRows() + 10 * (orders.size() - 1) * (order() + 3);
  }

  @Override
  public Structure structure() {
    Structure own = Structure.linear().withNonlinearMean();
    return ownVariances ? own.withChangingVariance() : own;
  }

  private List<String> labels() {
    return orders.size() == 2 ? List.of("low", "high") : List.of("low", "middle", "high");
  }

  @Override
  public Predictor estimate(
      double[] series, double[][] regressors, List<String> names, @Nullable Predictor original) {
    int column = byRegressor() ? names.indexOf(by) : -1;
    if (byRegressor() && column < 0) {
      throw InputException.of(
          "by takes value, change or the name of a regressor, and '"
              + by
              + "' is none; add it with ",
          Message.option("regressor"));
    }
    List<String> others = names.stream().filter(name -> column < 0 || !name.equals(by)).toList();
    double[][] rows =
        Arrays.stream(regressors).map(row -> without(row, column)).toArray(double[][]::new);
    double[] slopes = regression(series, rows, others);
    double[] u =
        IntStream.range(0, series.length)
            .mapToDouble(t -> series[t] - regressed(slopes, rows[t]))
            .toArray();
    double[] selector =
        IntStream.range(givenRows(), u.length)
            .mapToDouble(
                t ->
                    column >= 0
                        ? regressors[t - delay][column]
                        : u[t - delay] - (by.equals(CHANGE) ? u[t - delay - 1] : 0))
            .toArray();
    ThresholdSplit split = new ThresholdSplit(u, selector, orders, ownVariances);
    Map<String, Double> all = new LinkedHashMap<>();
    for (int s = 0; s < orders.size(); s++) {
      double[] own = split.coefficients(s);
      for (int j = 0; j < own.length; j++) {
        all.put(labels().get(s) + (j == 0 ? ".intercept" : ".ar" + j), own[j]);
      }
    }
    IntStream.range(1, orders.size())
        .forEach(
            s ->
                all.put(
                    "threshold" + (orders.size() == 2 ? "" : String.valueOf(s)),
                    split.threshold(s)));
    IntStream.range(0, ownVariances ? orders.size() : 1)
        .forEach(
            s -> all.put(ownVariances ? labels().get(s) + ".sigma2" : "sigma2", split.variance(s)));
    IntStream.range(0, slopes.length).forEach(j -> all.put(others.get(j), slopes[j]));
    List<Warning> warnings = split.warnings();
    return new Fitted(
        new NamedEstimates(
            List.copyOf(all.keySet()),
            all.values().stream().mapToDouble(Double::doubleValue).toArray(),
            warnings,
            split.degenerate()),
        column,
        new double[givenRows()],
        new double[delay + 1]);
  }

  private static double[] without(double[] row, int column) {
    return column < 0
        ? row
        : IntStream.range(0, row.length)
            .filter(j -> j != column)
            .mapToDouble(j -> row[j])
            .toArray();
  }

  /** Returns where a regime's coefficients start; after the last, the thresholds do. */
  private int at(int regime) {
    int at = 0;
    for (int s = 0; s < regime; s++) {
      at += orders.get(s) + 1;
    }
    return at;
  }

  private final class Fitted implements Estimated {
    private final NamedEstimates estimates;
    private final int column;

    /**
     * The last values less their regression, and those of the deciding regressor; the newest first.
     */
    private final double[] past;

    private final double[] inputs;

    Fitted(NamedEstimates estimates, int column, double[] past, double[] inputs) {
      this.estimates = estimates;
      this.column = column;
      this.past = past;
      this.inputs = inputs;
    }

    @Override
    public NamedEstimates estimates() {
      return estimates;
    }

    private double sd(int regime) {
      return Math.sqrt(
          estimates.values()[at(orders.size()) + orders.size() - 1 + (ownVariances ? regime : 0)]);
    }

    /** The likelihood is a step function of a threshold, and the regression is not at its peak. */
    @Override
    public Optional<Predictor> with(String parameter, double value) {
      int index = estimates.names().indexOf(parameter) - at(orders.size()) - (orders.size() - 1);
      boolean smooth =
          index < 1 - orders.size()
              || (index >= 0 && index < (ownVariances ? orders.size() : 1) && value > 0);
      return smooth
          ? Optional.of(new Fitted(estimates.with(parameter, value), column, past, inputs))
          : Optional.empty();
    }

    private int regime(double[] regressors) {
      double value =
          column >= 0
              ? (delay == 0 ? regressors[column] : inputs[delay - 1])
              : past[delay - 1] - (by.equals(CHANGE) ? past[delay] : 0);
      int regime = 0;
      while (regime < orders.size() - 1 && value > estimates.values()[at(orders.size()) + regime]) {
        regime++;
      }
      return regime;
    }

    private Fitted seen(double x, double[] regressors) {
      return new Fitted(
          estimates,
          column,
          pushed(past, x - regressed(estimates.values(), without(regressors, column))),
          column < 0 ? inputs : pushed(inputs, regressors[column]));
    }

    @Override
    public Predictive next(double[] regressors) {
      double[] own = estimates.values();
      int regime = regime(regressors);
      int at = at(regime);
      double mean = own[at] + regressed(own, without(regressors, column));
      for (int j = 0; j < orders.get(regime); j++) {
        mean += own[at + 1 + j] * past[j];
      }
      return new NormalMixture(mean, sd(regime)) {
        @Override
        public Predictor after(double x) {
          return seen(x, regressors);
        }
      };
    }

    @Override
    public List<Regime> regimes(double[] series, double[][] regressors) {
      double[][] inside = new double[orders.size()][series.length - givenRows()];
      Fitted now = this;
      for (int t = 0; t < series.length; t++) {
        if (t >= givenRows()) {
          inside[now.regime(regressors[t])][t - givenRows()] = 1;
        }
        now = now.seen(series[t], regressors[t]);
      }
      String what =
          column >= 0
              ? by + (delay == 0 ? "" : " at lag " + delay)
              : "x" + delay + (by.equals(CHANGE) ? " - x" + (delay + 1) : "");
      IntFunction<String> threshold =
          s -> RegimeText.number(estimates.values()[at(orders.size()) + s]);
      return IntStream.range(0, orders.size())
          .mapToObj(
              s ->
                  Regime.of(
                      labels().get(s)
                          + ": "
                          + (s == orders.size() - 1
                              ? what + " > " + threshold.apply(s - 1)
                              : (s == 0 ? "" : threshold.apply(s - 1) + " < ")
                                  + what
                                  + " <= "
                                  + threshold.apply(s)),
                      RegimeText.ofRegime(parameters(), labels().get(s), sd(s)),
                      inside[s]))
          .toList();
    }
  }
}
