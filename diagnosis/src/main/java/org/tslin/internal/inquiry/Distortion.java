package org.tslin.internal.inquiry;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tslin.FittedModel;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.search.Outline;
import org.tslin.internal.series.Series;
import org.tslin.models.Ar;

/** Asks whether a series is a monotone function of a linear one, as behind a saturating sensor. */
final class Distortion {
  /** The free marginal law costs as much as so many coefficients. */
  private static final int PARAMETERS = 6;

  private Distortion() {}

  /**
   * Returns the best linear model of the normal scores, if the series is likelier under it than
   * under the rejected one.
   */
  static Optional<LinearModel> undone(Trial rejected, LinearSearch search) {
    Series series = rejected.chosen().series();
    Outline outline = rejected.chosen().outline();
    double[] x = series.values;
    if (outline == null
        || !outline.steps().isEmpty()
        || Gaps.of(x).length > 0
        || !series.data.regressorNames().isEmpty()
        || !rejected.chosen().scale().widths().isEmpty()) {
      return Optional.empty();
    }
    double[] scores =
        Arrays.stream(new NaturalRanking().rank(x))
            .map(
                rank ->
                    NormalDistribution.of(0, 1).inverseCumulativeProbability(rank / (x.length + 1)))
            .toArray();
    // Minus twice a log-likelihood is 2 n times the entropy of the errors. For the distorted series
    // that is the marginal entropy, less what the scores' past explains.
    double gain =
        2
            * x.length
            * (entropy(errors(x)) - entropy(x) - Math.log(spread(errors(scores)) / spread(scores)));
    return gain < PARAMETERS * Math.log(x.length)
        ? Optional.empty()
        : search.stationary(Series.of(series.data.withValues(scores)));
  }

  private static double[] errors(double[] x) {
    FittedModel fit = Ar.selected().fit(x);
    double[] errors = fit.residuals();
    Kernels.scale(errors, fit.volatility().orElseThrow()[0], errors.length);
    return errors;
  }

  private static double spread(double[] x) {
    return Math.sqrt(Kernels.dot(x, x, x.length) / x.length);
  }

  /** Vasicek's (1976) estimate from the spacings of the sorted values. */
  private static double entropy(double[] values) {
    double[] x = Arrays.stream(values).sorted().toArray();
    int n = x.length;
    int m = (int) Math.sqrt(n) / 2;
    double least = 1e-9 * (x[n - 1] - x[0]);
    return IntStream.range(0, n)
        .mapToDouble(
            t -> {
              int low = Math.max(0, t - m);
              int high = Math.min(n - 1, t + m);
              return Math.log(Math.max(least, x[high] - x[low]) * n / (high - low));
            })
        .average()
        .orElseThrow();
  }
}
