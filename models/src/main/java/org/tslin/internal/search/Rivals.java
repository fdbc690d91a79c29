package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.NullModel;
import org.tslin.internal.comparison.Score;
import org.tslin.internal.densities.Deviance;
import org.tslin.internal.means.QuickArma;
import org.tslin.internal.sample.Workbench;
import org.tslin.models.ErrorLaw;
import org.tslin.models.Mean;
import org.tslin.models.SearchState;
import org.tslin.models.Variance;

/**
 * The nonlinear models that a wider linear one must beat. The set is fixed, so that no later family
 * can move a verdict on linearity: a threshold, a GARCH, a GJR, and the best one or two simple
 * functions of the past.
 */
final class Rivals {
  private static final int LAGS = 3;

  /** A function is chosen from some thirty, and so costs more than ln N. */
  private static final double CHOICE = 5;

  private Rivals() {}

  record Rival(NullModel model, boolean ofMean) {}

  /** Takes a stationary fit, for its regression, and the mean of the best linear model. */
  static List<Rival> of(SearchState stationary, NullModel linear) {
    return Stream.concat(
            Stream.of(1, 2).map(p -> new Rival(stationary.withTerms(Mean.setar(p)), true)),
            Stream.of(Variance.garch(1, 1), Variance.gjr(1, 1))
                .map(variance -> new Rival(linear.plus(variance).plus(ErrorLaw.t()), false)))
        .toList();
  }

  /** Returns the score of a linear fit's errors less their regression on the best functions. */
  static Score ofFunctions(Workbench linear, int rows, Score own) {
    double[] x = Arrays.copyOf(linear.x(), linear.xLength());
    double[] z = linear.fit().residuals();
    List<double[]> lags = new ArrayList<>();
    for (int lag = 1; lag <= LAGS; lag++) {
      lags.add(lagged(x, lag, rows));
    }
    List<double[]> sources = new ArrayList<>(lags);
    sources.addAll(List.of(lagged(z, 1, rows), lagged(z, 2, rows)));
    List<double[]> functions = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      double[] a = sources.get(i);
      Stream.<DoubleUnaryOperator>of(Math::abs, Math::signum, v -> v * Math.exp(-v * v / 2))
          .forEach(bend -> functions.add(Arrays.stream(a).map(bend).toArray()));
      sources
          .subList(i, sources.size())
          .forEach(
              b -> functions.add(IntStream.range(0, rows).mapToDouble(t -> a[t] * b[t]).toArray()));
    }
    double[] ones = FixedVariance.constant(rows).variances();
    double[] e = lagged(z, 0, rows);
    double before = Deviance.CONTINUOUS.of(e, ones).value();
    Whitener none = new Whitener(QuickArma.white(0), new double[0], ones);
    List<double[]> kept = new ArrayList<>(List.of(ones));
    kept.addAll(lags.subList(0, 2));
    Score best = own;
    for (int count = 1; count <= 2; count++) {
      WeightedRegression so = new WeightedRegression(e, kept, none);
      kept.add(functions.stream().max(Comparator.comparingDouble(so::gain)).orElseThrow());
      Deviance.Least least =
          Deviance.CONTINUOUS.of(new WeightedRegression(e, kept, none).left, ones);
      Map<String, Double> charges = new LinkedHashMap<>(own.charges());
      charges.put("functions", count * (Math.log(rows) + CHOICE));
      Score score = new Score(own.deviance() + least.value() - before, least.law(), charges);
      best = count == 1 || score.total() < best.total() ? score : best;
    }
    return best;
  }

  private static double[] lagged(double[] x, int lag, int rows) {
    return IntStream.range(x.length - rows - lag, x.length - lag)
        .mapToDouble(t -> t < 0 ? 0 : x[t])
        .toArray();
  }
}
