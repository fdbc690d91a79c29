package org.tslin.internal.vectors;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Structure;
import org.tslin.Warning;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.sample.Chosen;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.OwnErrors;

/**
 * A fitted vector autoregression. Each series' residuals have variance 1 and keep their correlation
 * with the others', and so must the innovations that it is given.
 */
final class VarFit implements FittedModel, Chosen, OwnErrors, Continuation.Source {
  private final VarModel model;
  private final Standardised[] series;
  private final VarRegression regression;
  private final int k;
  private final int p;
  private final int rows;
  private final double[][] coefficients;
  private final double[] intercepts;
  private final double[] spreads;
  private final double[] z;
  private final double logDeterminant;
  private volatile double persistence = Double.NaN;

  VarFit(VarModel model, Standardised[] series, VarRegression regression) {
    this.model = model;
    this.series = series;
    this.regression = regression;
    k = regression.k;
    p = regression.p;
    rows = regression.rows;
    coefficients = new double[k][];
    intercepts = new double[k];
    spreads = new double[k];
    z = new double[k * rows];
    logDeterminant = regression.logDeterminant(p);
    for (int i = 0; i < k; i++) {
      coefficients[i] = regression.coefficients(i);
      intercepts[i] =
          regression.means[k * p + i] - Kernels.dot(coefficients[i], regression.means, k * p);
      double[] e = regression.errors(i, intercepts[i], coefficients[i]);
      spreads[i] = Math.sqrt(Kernels.dot(e, e, rows) / rows);
      Kernels.affine(z, i * rows, 0, 1 / spreads[i], e, 0, rows);
    }
  }

  @Override
  public double[] residuals() {
    return z.clone();
  }

  @Override
  public Optional<double[]> volatility() {
    return Optional.of(
        IntStream.range(0, z.length)
            .mapToDouble(t -> series[t / rows].unit * spreads[t / rows])
            .toArray());
  }

  @Override
  public void simulate(double[] innovations, double[] out) {
    int total = innovations.length / k;
    int n = out.length / k;
    // An explosive fit has no stationary start, so it sets out from the data's.
    int first = persistence() < 1 ? 0 : total - n + p;
    double[] past = new double[k * (total + p)];
    for (int t = 0; t < p; t++) {
      for (int i = 0; i < k; i++) {
        past[k * (total - first + p - 1 - t) + i] = series[i].values[t];
      }
    }
    recur(past, innovations, first, out);
  }

  /** Time runs backwards in past, so that a row is followed by its lags. */
  private void recur(double[] past, double[] innovations, int first, double[] out) {
    int total = innovations.length / k;
    int n = out.length / k;
    for (int t = first; t < total; t++) {
      int at = k * (total - 1 - t);
      for (int i = 0; i < k; i++) {
        past[at + i] =
            intercepts[i]
                + spreads[i] * innovations[i * total + t]
                + Kernels.dot(coefficients[i], 0, past, at + k, k * p);
      }
    }
    for (int i = 0; i < k; i++) {
      for (int t = 0; t < n; t++) {
        out[i * n + t] = series[i].level + series[i].unit * past[k * (n - 1 - t) + i];
      }
    }
  }

  /** The largest modulus of the companion matrix's eigenvalues, from the growth of a vector. */
  private double persistence() {
    if (Double.isNaN(persistence)) {
      int steps = 4000;
      double[] state = IntStream.range(0, k * p).mapToDouble(c -> Math.sin(1.0 + c * c)).toArray();
      double logs = 0;
      for (int step = -steps / 4; step < steps && p > 0; step++) {
        double[] next = new double[k * p];
        System.arraycopy(state, 0, next, k, k * (p - 1));
        System.arraycopy(Kernels.times(coefficients, state), 0, next, 0, k);
        double size = Math.max(Double.MIN_NORMAL, Math.sqrt(Kernels.dot(next, next, k * p)));
        Kernels.scale(next, 1 / size, k * p);
        logs += step < 0 ? 0 : Math.log(size);
        state = next;
      }
      persistence = p == 0 ? 0 : Math.exp(logs / steps);
    }
    return persistence;
  }

  @Override
  public int burnIn() {
    return persistence() < 1 ? ArmaGarchRecursion.burnIn(p, persistence()) : 0;
  }

  /**
   * Equation i has {@code NAME.intercept} and {@code NAME.OTHER.arL}; then the errors' covariances.
   */
  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    List<String> names = model.columns();
    for (int i = 0; i < k; i++) {
      String intercept = names.get(i) + ".intercept";
      parameters.put(intercept, series[i].level + series[i].unit * intercepts[i]);
      for (int c = 0; c < k * p; c++) {
        double slope = coefficients[i][c] * series[i].unit / series[c % k].unit;
        parameters.put(names.get(i) + "." + names.get(c % k) + ".ar" + (c / k + 1), slope);
        parameters.merge(intercept, -slope * series[c % k].level, Double::sum);
      }
    }
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        parameters.put(
            i == j ? names.get(i) + ".sigma2" : names.get(i) + "." + names.get(j) + ".covariance",
            series[i].unit
                * spreads[i]
                * series[j].unit
                * spreads[j]
                * Kernels.dot(z, i * rows, z, j * rows, rows)
                / rows);
      }
    }
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public OptionalDouble logLikelihood() {
    return OptionalDouble.of(
        -rows
            * ((k * (1 + Math.log(2 * Math.PI)) + logDeterminant) / 2
                + Arrays.stream(series).mapToDouble(one -> Math.log(one.unit)).sum()));
  }

  @Override
  public Optional<NullModel> selected() {
    return model.order() == VarModel.CHOSEN ? Optional.of(model.withOrder(p)) : Optional.empty();
  }

  @Override
  public int arOrder() {
    return p;
  }

  @Override
  public Optional<Structure> structure() {
    return Optional.of(
        model.order() == VarModel.CHOSEN
            ? Structure.linear().withChosenOrders()
            : Structure.linear());
  }

  @Override
  public Optional<String> enlarged(Departure departure, int lag) {
    return departure == Departure.AUTOCORRELATION
        ? Optional.of(model.withOrder(Math.max(lag, p + 1)).name())
        : Optional.empty();
  }

  @Override
  public List<String> warnings() {
    return codedWarnings().stream().map(Warning::text).toList();
  }

  @Override
  public String criterion() {
    return "BIC";
  }

  @Override
  public List<Warning> codedWarnings() {
    // A random walk seldom has N (1 - root) above 15.
    return rows * (1 - persistence()) > 15 || persistence() < 0.9
        ? List.of()
        : List.of(
            Warning.of(
                "unit-root",
                String.format(
                    Locale.ROOT,
                    "the largest root of the fit is %.3f, so some series may not be stationary;"
                        + " take their differences or returns",
                    persistence())));
  }

  /**
   * Returns the effect of series j, so many rows back, on the error of series i, in their units.
   */
  double filter(int i, int j, int lag) {
    return lag == 0
        ? (i == j ? 1 : 0)
        : -coefficients[i][k * (lag - 1) + j] * series[i].unit / series[j].unit;
  }

  @Override
  public Map<String, Double> standardErrors(boolean robust) {
    Map<String, Double> errors = new LinkedHashMap<>();
    columns(robust).forEach((name, column) -> errors.put(name, Kernels.norm(column)));
    return errors;
  }

  @Override
  public Map<String, double[]> influences() {
    return columns(true);
  }

  /**
   * Each estimate is a weighted sum of its equation's errors. The weights give the usual standard
   * error, and the terms White's.
   */
  private Map<String, double[]> columns(boolean robust) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    double[][] weights = regression.weights();
    double[] constant = new double[rows];
    Arrays.fill(constant, 1.0 / rows);
    for (int c = 0; c < k * p; c++) {
      Kernels.add(
          constant,
          -(regression.means[c] + series[c % k].level / series[c % k].unit),
          weights[c],
          rows);
    }
    Iterator<String> names = parameters().keySet().iterator();
    for (int i = 0; i < k; i++) {
      for (int c = -1; c < k * p; c++) {
        double[] own = Arrays.copyOf(c < 0 ? constant : weights[c], rows);
        if (robust) {
          Kernels.multiply(own, 0, z, i * rows, own, rows);
        }
        Kernels.scale(own, spreads[i] * series[i].unit / (c < 0 ? 1 : series[c % k].unit), rows);
        columns.put(names.next(), own);
      }
    }
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        double[] product = new double[rows];
        Kernels.multiply(z, i * rows, z, j * rows, product, rows);
        Kernels.centre(product, product, rows);
        Kernels.scale(
            product, spreads[i] * series[i].unit * spreads[j] * series[j].unit / rows, rows);
        columns.put(names.next(), product);
      }
    }
    return columns;
  }

  /** Returns the Cholesky factor of the errors' correlations. */
  double[][] correlationFactor() {
    double[][] factor = Kernels.square(k);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        factor[i][j] = Kernels.dot(z, i * rows, z, j * rows, rows) / rows;
      }
    }
    Cholesky.factor(factor, k, 0);
    return factor;
  }

  @Override
  public Continuation after(double[] data, int horizon, Map<String, double[]> regressors) {
    double[][] factor = correlationFactor();
    double[] variances =
        IntStream.range(0, k * horizon)
            .mapToDouble(t -> Math.pow(series[t / horizon].unit * spreads[t / horizon], 2))
            .toArray();
    return Continuation.linear(
        variances,
        innovations -> {
          double[] past = new double[k * (horizon + p)];
          for (int c = 0; c < k * p; c++) {
            past[k * horizon + c] = series[c % k].values[rows + p - 1 - c / k];
          }
          double[] correlated = new double[innovations.length];
          for (int i = 0; i < k; i++) {
            for (int j = 0; j <= i; j++) {
              Kernels.add(correlated, i * horizon, factor[i][j], innovations, j * horizon, horizon);
            }
          }
          double[] out = new double[innovations.length];
          recur(past, correlated, 0, out);
          return out;
        });
  }
}
