package org.tslin.internal.switching;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.optimiser.Objective;
import org.tslin.internal.whole.BuiltInWhole;

/**
 * A Markov model's likelihood by Hamilton's filter, and its gradient from Kim's smoothed
 * probabilities (Fisher's identity). A point has the logs of the variances, and for each regime the
 * log odds of its moves against the last. Belongs to one thread.
 */
final class HamiltonFilter implements Objective {
  private final Markov model;
  private final double[] x;
  private final double[][] regressors;
  private final Box box;
  private final int rows;
  private final int states;

  /** At [row * states + state]. The filtered probabilities become smoothed ones. */
  private final double[] probabilities;

  private final double[] predicted;
  private final double[] errors;

  private final double[] u;
  private double[] point = new double[0];
  private double[] parameters = new double[0];
  private double[][] chain = new double[0][];
  private double[] gradient = new double[0];
  private double[] curvature = new double[0];
  private boolean smoothed;

  HamiltonFilter(Markov model, double[] x, double[][] regressors, Box box) {
    this.model = model;
    this.x = x;
    this.regressors = regressors;
    this.box = box;
    rows = x.length - model.p;
    states = model.states;
    probabilities = new double[rows * states];
    predicted = new double[rows * states];
    errors = new double[rows * states];
    u = new double[x.length];
  }

  static double[] parameters(Markov model, double[] point) {
    double[] own = point.clone();
    for (int at = model.varianceAt; at < model.regressionAt; at++) {
      own[at] = Math.exp(point[at]);
    }
    for (int at = model.chainAt; at < model.regressionAt; at += model.k - 1) {
      double total = 1 + Kernels.sum(own, at, at + model.k - 1);
      for (int slot = 0; slot < model.k - 1; slot++) {
        own[at + slot] /= total;
      }
    }
    return own;
  }

  static double[] point(Markov model, double[] parameters) {
    double[] own = parameters.clone();
    for (int at = model.varianceAt; at < model.regressionAt; at++) {
      int first = at - (at - model.chainAt) % (model.k - 1);
      own[at] =
          Math.log(
              at < model.chainAt
                  ? parameters[at]
                  : parameters[at] / (1 - Kernels.sum(parameters, first, first + model.k - 1)));
    }
    return own;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int kinked() {
    return 0;
  }

  @Override
  public double value(double[] at) {
    point = at;
    parameters = parameters(model, at);
    chain = model.chain(parameters);
    smoothed = false;
    Arrays.setAll(u, t -> x[t] - BuiltInWhole.regressed(parameters, regressors[t]));
    int k = model.k;
    double[] offsets = model.offsets(parameters);
    double[] prior = model.firstStates(chain);
    double[] precisions =
        IntStream.range(0, k)
            .mapToDouble(s -> 1 / Math.sqrt(parameters[model.variance(s)]))
            .toArray();
    int[] lags = IntStream.range(0, k).map(model::ar).toArray();
    double logs = 0;
    double product = 1;
    for (int t = 0; t < rows; t++) {
      int row = t * states;
      double least = Double.POSITIVE_INFINITY;
      for (int s = 0; s < k; s++) {
        double left = u[t + model.p];
        for (int i = 0; i < model.p; i++) {
          left -= parameters[lags[s] + i] * u[t + model.p - 1 - i];
        }
        for (int state = s; state < states; state += k) {
          errors[row + state] = left - offsets[state];
          double z = errors[row + state] * precisions[s];
          probabilities[row + state] = z * z / 2;
          least = Math.min(least, z * z / 2);
        }
      }
      double total = 0;
      for (int s = 0; s < k; s++) {
        for (int state = s; state < states; state += k) {
          probabilities[row + state] =
              prior[state] * precisions[s] * Math.exp(least - probabilities[row + state]);
          total += probabilities[row + state];
        }
      }
      for (int state = 0; state < states; state++) {
        probabilities[row + state] /= total;
      }
      System.arraycopy(prior, 0, predicted, row, states);
      model.predict(chain, probabilities, row, prior);
      // Rows share a logarithm until their product nears the ends of the doubles.
      logs -= least;
      product *= total;
      if (!(product > 1e-100 && product < 1e100)) {
        logs += Math.log(product);
        product = 1;
      }
    }
    double loss = -(logs + Math.log(product)) / rows;
    return Double.isFinite(loss) ? loss : Double.POSITIVE_INFINITY;
  }

  /** Smooths backwards, and returns the expected number of each move. */
  private double[][] smooth() {
    int k = model.k;
    double[][] moves = Kernels.square(k);
    double[] ratios = new double[states];
    for (int row = (rows - 2) * states; row >= 0; row -= states) {
      for (int state = 0; state < states; state++) {
        ratios[state] =
            probabilities[row + states + state]
                / Math.max(Double.MIN_NORMAL, predicted[row + states + state]);
      }
      for (int state = 0, regime = 0, base = 0; state < states; state++) {
        double sum = 0;
        for (int s = 0; s < k; s++) {
          double joint = probabilities[row + state] * chain[regime][s] * ratios[base + s];
          moves[regime][s] += joint;
          sum += joint;
        }
        probabilities[row + state] = sum;
        regime = regime + 1 == k ? 0 : regime + 1;
        base = base + k == states ? 0 : base + k;
      }
    }
    return moves;
  }

  private void differentiate() {
    if (smoothed) {
      return;
    }
    smoothed = true;
    gradient = new double[point.length];
    curvature = new double[point.length];
    addChain(smooth());
    addRegimes();
    Kernels.scale(gradient, -1.0 / rows, gradient.length);
  }

  private void addChain(double[][] moves) {
    int k = model.k;
    double base = firstLogs(point);
    for (int at = model.chainAt; at < model.regressionAt; at++) {
      int from = (at - model.chainAt) / (k - 1);
      int to = model.moved(from, (at - model.chainAt) % (k - 1));
      double total = Kernels.sum(moves[from], 0, k);
      double[] moved = point.clone();
      moved[at] += 1e-7;
      gradient[at] = moves[from][to] - total * chain[from][to] + (firstLogs(moved) - base) / 1e-7;
      curvature[at] = (total + 1) * chain[from][to] * (1 - chain[from][to]);
    }
  }

  /** The expected log probability of the first state. */
  private double firstLogs(double[] at) {
    double[] first = model.firstStates(model.chain(parameters(model, at)));
    return IntStream.range(0, states)
        .mapToDouble(state -> probabilities[state] * Math.log(first[state]))
        .sum();
  }

  private void addRegimes() {
    int k = model.k;
    int p = model.p;
    double[] byValue = new double[u.length];
    double[] pulls = new double[states];
    double[] masses = new double[states];
    for (int s = 0; s < k; s++) {
      double precision = 1 / parameters[model.variance(s)];
      int ar = model.ar(s);
      double squares = 0;
      for (int t = 0; t < rows; t++) {
        double pull = 0;
        for (int state = s; state < states; state += k) {
          double own = probabilities[t * states + state] * errors[t * states + state] * precision;
          pull += own;
          pulls[state] += own;
          masses[state] += probabilities[t * states + state];
          squares += own * errors[t * states + state];
        }
        byValue[t + p] += pull;
        for (int i = 0; i < p; i++) {
          gradient[ar + i] += pull * u[t + p - 1 - i];
          byValue[t + p - 1 - i] -= pull * parameters[ar + i];
        }
      }
      gradient[model.variance(s)] += squares / 2;
    }
    for (int state = 0; state < states; state++) {
      int s = state % k;
      double weight = masses[state] / parameters[model.variance(s)];
      gradient[model.variance(s)] -= masses[state] / 2;
      curvature[model.variance(s)] += masses[state] / 2;
      double[] byMean = new double[k];
      byMean[model.mean(s)] = 1;
      for (int i = 0, rest = state / k; i < p; i++, rest /= k) {
        gradient[model.ar(s) + i] -= pulls[state] * parameters[model.mean(rest % k)];
        curvature[model.ar(s) + i] += weight;
        byMean[model.mean(rest % k)] -= parameters[model.ar(s) + i];
      }
      for (int j = 0; j < model.arAt; j++) {
        gradient[j] += pulls[state] * byMean[j];
        curvature[j] += weight * byMean[j] * byMean[j];
      }
    }
    for (int t = 0; t < u.length; t++) {
      for (int j = 0; j < regressors[t].length; j++) {
        gradient[model.regressionAt + j] += byValue[t] * regressors[t][j];
        curvature[model.regressionAt + j] +=
            regressors[t][j] * regressors[t][j] / parameters[model.varianceAt];
      }
    }
  }

  @Override
  public double[] gradient() {
    differentiate();
    return gradient;
  }

  /** The diagonal that known regimes would give, so that the first step is about that of EM. */
  @Override
  public double[][] information() {
    differentiate();
    double[][] information = Kernels.square(point.length);
    for (int at = 0; at < point.length; at++) {
      information[at][at] = (curvature[at] + 1e-3) / rows;
    }
    return information;
  }

  /** Returns each regime's smoothed probabilities at a point. */
  double[][] regimes(double[] at) {
    value(at);
    differentiate();
    double[][] regimes = new double[model.k][rows];
    for (int i = 0; i < probabilities.length; i++) {
      regimes[i % model.k][i / states] += probabilities[i];
    }
    return regimes;
  }
}
