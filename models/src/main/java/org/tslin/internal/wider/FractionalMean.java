package org.tslin.internal.wider;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.ExactFilter;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Past;
import org.tslin.internal.means.Polynomials;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.optimiser.Box;

/**
 * An ARFIMA of fixed orders. Theta holds d, ar, ma and, unless the series is differenced, the mean.
 */
record FractionalMean(ArmaOrders orders, boolean differenced) implements FilterMean {
  static final double LARGEST = 0.499;

  /** The lags of the autoregression that stands in for the filter. */
  private static final int SIEVE = 10;

  @Override
  public List<String> names() {
    return Stream.of(
            List.of("d"),
            Orders.names("ar", orders.p()),
            Orders.names("ma", orders.q()),
            Collections.nCopies(means(), "mean"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Box box() {
    return new Box(armaParameters() + means())
        .limit(0, 1, lost() - LARGEST, lost() + LARGEST)
        .limit(1, armaParameters(), -0.99, 0.99);
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = point.clone();
    Polynomials.coefficients(point, 1, orders.p(), 1, theta);
    Polynomials.coefficients(point, 1 + orders.p(), orders.q(), -1, theta);
    return theta;
  }

  @Override
  public int arOrder() {
    return orders.p();
  }

  @Override
  public int armaParameters() {
    return 1 + orders.p() + orders.q();
  }

  @Override
  public int means() {
    return differenced ? 0 : 1;
  }

  @Override
  public int lost() {
    return differenced ? 1 : 0;
  }

  /** Returns the part of the first n values that is stationary about 0. */
  double[] stationary(double[] theta, double[] x, int n) {
    double[] w = new double[n - lost()];
    Arrays.setAll(w, t -> differenced ? x[t + 1] - x[t] : x[t] - theta[theta.length - 1]);
    return w;
  }

  private double[] weights(double[] theta, int count) {
    return Arfima.weights(theta[0] - lost(), count);
  }

  /** Earlier values are taken to lie at the mean. */
  @Override
  public double[] errors(double[] theta, double[] x, int n) {
    double[] e = stationary(theta, x, n);
    LagFilters.apply(e, e.length, weights(theta, e.length - 1), 1);
    LagFilters.apply(e, e.length, Polynomials.block(theta, 1, orders.p(), 1), 1);
    LagFilters.invert(e, 0, e.length, Polynomials.block(theta, 1 + orders.p(), orders.q(), -1), 1);
    return e;
  }

  /** Those of the ARMA, convolved with those of fractional noise, for errors of variance 1. */
  double[] autocovariances(double[] theta, int count) {
    double[] ar = Polynomials.block(theta, 1, orders.p(), 1);
    int reach =
        orders.q()
            + (ar.length == 0
                ? 0
                : (int)
                    Math.min(
                        5000,
                        ar.length
                            - 30
                                / Math.log(
                                    Math.max(0.1, Math.min(0.999, Levinson.persistence(ar))))));
    double[] arma =
        Levinson.autocovariances(
            Objects.requireNonNullElse(Levinson.partialsOf(ar, 1), new double[0]),
            Polynomials.block(theta, 1 + orders.p(), orders.q(), 1),
            reach);
    double d = theta[0] - lost();
    // Index reach + k holds lag k.
    double[] noise = new double[count + 2 * reach];
    noise[reach] = Math.exp(Gamma.logGamma(1 - 2 * d) - 2 * Gamma.logGamma(1 - d));
    for (int k = 1; k < count + reach; k++) {
      noise[reach + k] = noise[reach + k - 1] * (k - 1 + d) / (k - d);
      noise[reach - Math.min(k, reach)] = noise[reach + Math.min(k, reach)];
    }
    double[] g = new double[count];
    for (int j = -reach; j <= reach; j++) {
      Kernels.add(g, 0, arma[Math.abs(j)], noise, reach + j, count);
    }
    return g;
  }

  @Override
  public List<double[]> starts(double[] x) {
    double[] memory = new double[armaParameters() + means()];
    memory[0] = differenced ? 0.9 : 0.25;
    // A root near 1 and long memory can stand in for each other.
    double[] root = memory.clone();
    if (orders.p() == 0) {
      return List.<double[]>of(memory);
    }
    root[0] = differenced ? 0.6 : -0.1;
    root[1] = 0.7;
    return List.of(memory, root);
  }

  @Override
  public boolean adjusts() {
    return differenced;
  }

  @Override
  public LinearForm form(double[] theta, double[] x) {
    return new LinearForm(
        Arrays.stream(x).map(any -> differenced ? 0 : theta[theta.length - 1]).toArray(),
        differenced ? new double[] {1} : new double[0],
        Polynomials.product(weights(theta, SIEVE), Polynomials.block(theta, 1, orders.p(), 1), 1),
        Polynomials.block(theta, 1 + orders.p(), orders.q(), 1));
  }

  @Override
  public ExactFilter exact(MeanFilter conditional, Standardised series) {
    return new ExactFractional(this, conditional, series);
  }

  @Override
  public Dynamic dynamic(double[] theta, double first, double scale) {
    return new LongMemory(this, new DoubleList(theta), first, scale);
  }

  /** No burn-in is long enough, so each value follows from its exact predictor. */
  private record LongMemory(
      FractionalMean mean, List<Double> parameters, double first, double scale) implements Dynamic {
    private double[] theta() {
      return parameters.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public int memory() {
      return 0;
    }

    @Override
    public double persistence() {
      return 0;
    }

    private double[] values(double[] w, double before) {
      double[] x = new double[w.length];
      Arrays.setAll(
          x,
          t ->
              w[t]
                  + (!mean.differenced
                      ? parameters.get(parameters.size() - 1)
                      : t == 0 ? before : x[t - 1]));
      return x;
    }

    @Override
    public void simulate(double[] errors, double[] series) {
      int n = series.length - mean.lost();
      double[] w = new double[n];
      DurbinLevinson predictor = new DurbinLevinson(mean.autocovariances(theta(), n));
      for (int t = 0; t < n; t++) {
        w[t] =
            predictor.next(w)
                + scale * Math.sqrt(predictor.variance()) * errors[errors.length - n + t];
      }
      series[0] = first;
      System.arraycopy(values(w, first), 0, series, mean.lost(), n);
    }

    @Override
    public UnaryOperator<double[]> after(Past past) {
      int horizon = past.horizon();
      double[] x = past.values();
      int n = x.length - mean.lost();
      double[] w = Arrays.copyOf(mean.stationary(theta(), x, x.length), n + horizon);
      DurbinLevinson predictor = new DurbinLevinson(mean.autocovariances(theta(), w.length));
      double[][] weights = new double[horizon][];
      for (int t = 0; t < w.length; t++) {
        double expected = predictor.next(w);
        if (t >= n) {
          w[t] = expected;
          weights[t - n] = predictor.lastWeights(t - n);
        }
      }
      return errors -> {
        double[] change = new double[horizon];
        Arrays.setAll(change, t -> errors[t] + Kernels.dot(weights[t], change, t));
        Kernels.add(change, 0, 1, w, n, horizon);
        return values(change, x[x.length - 1]);
      };
    }
  }
}
