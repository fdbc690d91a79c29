package org.tslin.internal.vectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Structure;
import org.tslin.Warning;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Chosen;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.OwnErrors;

/**
 * x = regression + u for several series, where u is a vector autoregression. The likelihood is
 * maximised by turns: the lags by least squares, and the regression by generalised least squares.
 */
final class RegressedVar implements FittedModel, Chosen, OwnErrors, Continuation.Source {
  private static final int MOST_ROUNDS = 30;

  private final VarModel model;
  private final RegressionDesign design;
  private final int k;
  private final int terms;

  /** For each series; the constant's stays 0, as the level is the autoregression's. */
  private final double[][] coefficients;

  private final VarFit inner;

  private RegressedVar(
      VarModel model,
      RegressionDesign design,
      double[][] coefficients,
      double[] stacked,
      int order) {
    this.model = model;
    this.design = design;
    this.coefficients = coefficients;
    k = coefficients.length;
    terms = design.values.length - 1;
    double[] u = stacked.clone();
    addLevels(u, -1);
    inner = model.plain(u, order);
  }

  static RegressedVar of(VarModel model, RegressionDesign design, double[] stacked) {
    double[][] coefficients = new double[model.columns().size()][];
    int n = design.rows;
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = design.regress(Arrays.copyOfRange(stacked, i * n, (i + 1) * n));
      coefficients[i][0] = 0;
    }
    RegressedVar fit = new RegressedVar(model, design, coefficients, stacked, model.order());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = fit.logLikelihood().orElseThrow();
      fit = new RegressedVar(model, design, fit.moved(), stacked, fit.arOrder());
      if (fit.logLikelihood().orElseThrow() - before < 1e-5) {
        break;
      }
    }
    return fit;
  }

  private void addLevels(double[] stacked, int sign) {
    int n = stacked.length / k;
    for (int i = 0; i < k; i++) {
      Kernels.add(stacked, i * n, sign, design.level(coefficients[i], n), 0, n);
    }
  }

  /**
   * Returns each term of each series as the lags filter it, and last the errors; all centred, and
   * made uncorrelated across the series.
   */
  private double[][] whitened() {
    double[] z = inner.residuals();
    double[] spreads = inner.volatility().orElseThrow();
    int rows = z.length / k;
    int p = arOrder();
    double[][] factor = inner.correlationFactor();
    double[][] columns = new double[k * terms + 1][z.length];
    columns[k * terms] = z;
    for (int c = 0; c < columns.length; c++) {
      double[] column = columns[c];
      for (int i = 0; i < k; i++) {
        double[] own = Arrays.copyOfRange(column, i * rows, (i + 1) * rows);
        for (int lag = 0; lag <= p && c < k * terms; lag++) {
          Kernels.add(
              own,
              0,
              inner.filter(i, c / terms, lag) / spreads[i * rows],
              design.values[1 + c % terms],
              p - lag,
              rows);
        }
        Kernels.centre(own, own, rows);
        for (int j = 0; j < i; j++) {
          Kernels.add(own, 0, -factor[i][j], column, j * rows, rows);
        }
        Kernels.affine(column, i * rows, 0, 1 / factor[i][i], own, 0, rows);
      }
    }
    return columns;
  }

  private static double[][] factored(double[][] columns) {
    double[][] gram = Kernels.square(columns.length);
    Kernels.gram(columns, columns.length, columns[0].length, gram);
    Cholesky.factor(gram, columns.length, 1e-11);
    return gram;
  }

  private double[][] moved() {
    double[][] factor = factored(whitened());
    double[] step = factor[k * terms];
    Cholesky.solveUpper(factor, k * terms, step);
    double[][] moved = Arrays.stream(coefficients).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < k; i++) {
      Kernels.add(moved[i], 1, 1, step, i * terms, terms);
    }
    return moved;
  }

  private String name(int c) {
    return model.columns().get(c / terms) + "." + design.names().get(1 + c % terms);
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> all = new LinkedHashMap<>(inner.parameters());
    for (int c = 0; c < k * terms; c++) {
      all.put(name(c), coefficients[c / terms][1 + c % terms]);
    }
    return Collections.unmodifiableMap(all);
  }

  /** An intercept's own error would ignore that of the terms, so it has none. */
  @Override
  public Map<String, Double> standardErrors(boolean robust) {
    Map<String, Double> errors = inner.standardErrors(robust);
    model.columns().forEach(name -> errors.remove(name + ".intercept"));
    for (TermError term : termErrors()) {
      if (!robust || term.spread) {
        errors.put(term.name, robust ? Kernels.norm(term.influence) : term.plain);
      }
    }
    return errors;
  }

  @Override
  public Map<String, double[]> influences() {
    Map<String, double[]> influences = inner.influences();
    model.columns().forEach(name -> influences.remove(name + ".intercept"));
    termErrors().forEach(term -> influences.put(term.name, term.influence));
    return influences;
  }

  /**
   * A pulse fits its own row exactly and is not {@code spread}, so the scores there say nothing of
   * its error.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record TermError(String name, double[] influence, double plain, boolean spread) {}

  private List<TermError> termErrors() {
    List<TermError> errors = new ArrayList<>();
    double[][] columns = whitened();
    double[][] factor = factored(columns);
    int count = k * terms;
    int rows = columns[0].length / k;
    for (int c = 0; c < count; c++) {
      double[] unit = new double[count];
      unit[c] = 1;
      Cholesky.solveLower(factor, count, unit);
      Cholesky.solveUpper(factor, count, unit);
      double[] weights = new double[k * rows];
      for (int j = 0; j < count; j++) {
        Kernels.add(weights, unit[j], columns[j], weights.length);
      }
      double[] scores = new double[rows];
      double[] leverage = new double[rows];
      for (int t = 0; t < weights.length; t++) {
        scores[t % rows] += weights[t] * columns[count][t];
        leverage[t % rows] += weights[t] * weights[t];
      }
      errors.add(
          new TermError(
              name(c),
              scores,
              Math.sqrt(unit[c]),
              unit[c] * unit[c] > 3 * Kernels.dot(leverage, leverage, rows)));
    }
    return errors;
  }

  @Override
  public void simulate(double[] innovations, double[] series) {
    inner.simulate(innovations, series);
    addLevels(series, 1);
  }

  @Override
  public double[] residuals() {
    return inner.residuals();
  }

  @Override
  public Optional<double[]> volatility() {
    return inner.volatility();
  }

  @Override
  public int burnIn() {
    return inner.burnIn();
  }

  @Override
  public OptionalDouble logLikelihood() {
    return inner.logLikelihood();
  }

  @Override
  public Optional<NullModel> selected() {
    return inner.selected();
  }

  @Override
  public String criterion() {
    return inner.criterion();
  }

  @Override
  public int arOrder() {
    return inner.arOrder();
  }

  @Override
  public Optional<Structure> structure() {
    return inner.structure();
  }

  @Override
  public Optional<String> enlarged(Departure departure, int lag) {
    return inner.enlarged(departure, lag);
  }

  @Override
  public List<String> warnings() {
    return inner.warnings();
  }

  @Override
  public List<Warning> codedWarnings() {
    return Stream.concat(model.terms().assumptions().stream(), inner.codedWarnings().stream())
        .toList();
  }

  @Override
  public Continuation after(double[] series, int horizon, Map<String, double[]> regressors) {
    Continuation rest = inner.after(series, horizon, regressors);
    double[] levels =
        Arrays.stream(coefficients)
            .flatMapToDouble(own -> Arrays.stream(design.ahead(own, horizon, regressors)))
            .toArray();
    return Continuation.linear(
        rest.expectedVariances().orElseThrow(),
        innovations -> {
          double[] values = rest.path(innovations, new double[levels.length]);
          Kernels.add(values, 1, levels, levels.length);
          return values;
        });
  }
}
