package org.tslin.internal.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Warning;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.whole.BuiltInWhole;
import org.tslin.internal.whole.NamedEstimates;

/**
 * Maximises a Markov model's likelihood on the standardised series from several starts, and says
 * what is wrong with the result.
 */
final class MarkovSearch {
  /**
   * No variance may fall below this share of a linear model's, since the likelihood has no bound
   * there.
   */
  private static final double FLOOR = 0.01;

  private static final double LARGEST_ODDS = 9;
  private static final double PRECISE = 1e-8;

  /** Starts are ranked once they are this near an optimum, in squared standard errors. */
  private static final double SCREEN = 1e-3;

  /** An optimum this near the best in log-likelihood fits as well. */
  private static final double CLOSE = 2;

  private final Markov model;
  private final List<String> names;
  private final double[] slopes;
  private final double[] sizes;
  private final Standardised series;
  private final double[] ar;
  private final double variance;
  private final HamiltonFilter filter;

  MarkovSearch(Markov model, double[] values, double[][] regressors, List<String> columns) {
    this.model = model;
    names = model.names(columns);
    int n = values.length;
    slopes = BuiltInWhole.regression(values, regressors, columns);
    sizes =
        IntStream.range(0, slopes.length)
            .mapToDouble(
                j ->
                    Arrays.stream(regressors)
                        .mapToDouble(row -> Math.abs(row[j]))
                        .max()
                        .orElseThrow())
            .toArray();
    series =
        new Standardised()
            .load(
                IntStream.range(0, n)
                    .mapToDouble(t -> values[t] - BuiltInWhole.regressed(slopes, regressors[t]))
                    .toArray());
    Autoregression regression = new Autoregression();
    regression.load(series.values, n, model.p);
    ar = regression.yuleWalker(model.p);
    variance =
        Arrays.stream(regression.partials(model.p))
            .reduce(1, (left, partial) -> left * (1 - partial * partial));
    filter =
        new HamiltonFilter(
            model,
            series.values,
            slopes.length == 0
                ? regressors
                : Arrays.stream(regressors)
                    .map(
                        row ->
                            IntStream.range(0, row.length)
                                .mapToDouble(j -> row[j] / sizes[j])
                                .toArray())
                    .toArray(double[][]::new),
            new Box(names.size())
                .limit(0, model.arAt, -10, 10)
                .limit(model.arAt, model.varianceAt, -3, 3)
                .limit(model.varianceAt, model.chainAt, Math.log(FLOOR * variance), 6)
                .limit(model.chainAt, model.regressionAt, -LARGEST_ODDS, LARGEST_ODDS));
  }

  /** Takes a replicate's original estimate, which is then its only start. */
  NamedEstimates best(double @Nullable [] original) {
    List<double[]> starts =
        original == null ? starts() : List.of(HamiltonFilter.point(model, standardised(original)));
    List<Minimiser> found =
        starts.stream()
            .map(start -> Minimiser.from(filter, filter.box().clamp(start), SCREEN))
            .sorted(Comparator.comparingDouble(own -> own.value))
            .toList();
    Minimiser best =
        Minimiser.from(filter, found.get(0).point, original == null ? PRECISE : Minimiser.ROUGH);
    if (Double.isInfinite(best.value)) {
      throw new InputException("the likelihood is not finite on this series; try a smaller model");
    }
    double[][] regimes = filter.regimes(best.point);
    List<Warning> warnings = new ArrayList<>();
    if (Arrays.stream(regimes).anyMatch(own -> Kernels.sum(own, 0, own.length) < model.p + 3)) {
      warnings.add(
          Warning.of(
              "empty-regime",
              "a regime holds next to no rows, so its estimates mean nothing; try fewer regimes, or"
                  + " allow for the outliers"));
    }
    if (IntStream.range(model.varianceAt, model.chainAt)
        .anyMatch(at -> best.point[at] == filter.box().lower[at])) {
      warnings.add(
          Warning.of(
              "variance-on-floor",
              "a variance ended on its floor, 1% of a linear model's, so the likelihood is not a"
                  + " true maximum; look for repeated values"));
    }
    boolean degenerate = !warnings.isEmpty();
    if (found.stream()
        .skip(1)
        .anyMatch(
            other ->
                (other.value - best.value) * filter.rows() < CLOSE
                    && (other.value - best.value) * filter.rows() > 0.05
                    && differs(regimes, filter.regimes(other.point)))) {
      warnings.add(
          Warning.of(
              "several-optima",
              "another start ends at other regimes that fit about as well, so do not rely on their"
                  + " dates"));
    }
    if (!best.converged) {
      warnings.add(Warning.of("not-converged", "the fit did not converge; try a smaller model"));
    }
    return new NamedEstimates(
        names,
        inUnits(ordered(HamiltonFilter.parameters(model, best.point))),
        warnings,
        degenerate);
  }

  /** Whether some regime has no counterpart that holds much the same rows. */
  private static boolean differs(double[][] one, double[][] other) {
    return Arrays.stream(one)
        .anyMatch(
            own ->
                Arrays.stream(other)
                    .allMatch(
                        rival ->
                            IntStream.range(0, own.length)
                                    .mapToDouble(t -> Math.abs(own[t] - rival[t]))
                                    .sum()
                                > 0.15 * own.length));
  }

  /**
   * The regimes may last or flicker, be alike in size or hold a rare one at either end, and differ
   * in each part either way.
   */
  private List<double[]> starts() {
    List<double[]> starts =
        new ArrayList<>(
            List.of(
                start(0.9, 0.9, 0, 1),
                start(0.4, 0.4, 0, 1),
                start(0.6, 0.92, -0.7, -1),
                start(0.92, 0.6, 0.7, 1)));
    if (model.switching.size() > 1 || model.k > 2) {
      starts.addAll(List.of(start(0.9, 0.9, 0, -1), start(0.6, 0.92, -0.7, 1)));
    }
    return starts;
  }

  private double[] start(double firstStay, double lastStay, double lean, int sign) {
    double[] own = new double[names.size()];
    boolean means = model.switching.contains(Markov.Part.MEAN);
    for (int s = 0; s < model.k; s++) {
      double place = 2.0 * s / (model.k - 1) - 1;
      own[model.mean(s)] = means ? 0.8 * (place + lean) : 0;
      for (int i = 0; i < model.p; i++) {
        // Lasting regimes of the mean take up some of the autocorrelation.
        own[model.ar(s) + i] =
            (means && firstStay + lastStay > 1 ? 0.5 : 1) * ar[i]
                + (i == 0 && model.switching.contains(Markov.Part.AR) ? 0.4 * sign * place : 0);
      }
      own[model.variance(s)] =
          variance
              * (means ? 0.6 : 0.9)
              * (model.switching.contains(Markov.Part.VARIANCE) ? Math.exp(0.7 * sign * place) : 1);
      double stay = s == 0 ? firstStay : lastStay;
      Arrays.fill(
          own,
          model.chainAt + s * (model.k - 1),
          model.chainAt + (s + 1) * (model.k - 1),
          (1 - stay) / 2);
      own[model.chainAt + s * (model.k - 1)] = stay;
    }
    return HamiltonFilter.point(model, own);
  }

  /** Numbers the regimes by their means, or else by their variances or their first slopes. */
  private double[] ordered(double[] parameters) {
    IntUnaryOperator key =
        model.switching.contains(Markov.Part.MEAN)
            ? model::mean
            : model.switching.contains(Markov.Part.VARIANCE) ? model::variance : model::ar;
    List<Integer> order =
        IntStream.range(0, model.k)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> parameters[key.applyAsInt(s)]))
            .toList();
    double[][] chain = model.chain(parameters);
    double[] own = parameters.clone();
    for (int s = 0; s < model.k; s++) {
      int old = order.get(s);
      own[model.mean(s)] = parameters[model.mean(old)];
      own[model.variance(s)] = parameters[model.variance(old)];
      System.arraycopy(parameters, model.ar(old), own, model.ar(s), model.p);
      for (int slot = 0; slot < model.k - 1; slot++) {
        own[model.chainAt + s * (model.k - 1) + slot] = chain[old][order.get(model.moved(s, slot))];
      }
    }
    return own;
  }

  private double origin(int at) {
    return at < model.arAt
        ? series.level
        : at < model.regressionAt ? 0 : slopes[at - model.regressionAt];
  }

  private double unit(int at) {
    if (at >= model.regressionAt) {
      return series.unit / sizes[at - model.regressionAt];
    }
    return at < model.arAt
        ? series.unit
        : at >= model.varianceAt && at < model.chainAt ? series.unit * series.unit : 1;
  }

  private double[] inUnits(double[] own) {
    return IntStream.range(0, own.length)
        .mapToDouble(at -> origin(at) + unit(at) * own[at])
        .toArray();
  }

  private double[] standardised(double[] own) {
    return IntStream.range(0, own.length)
        .mapToDouble(at -> (own[at] - origin(at)) / unit(at))
        .toArray();
  }
}
