package org.tslin.internal.forecasts;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Warning;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.InverseTransform;
import org.tslin.internal.series.Series;

/**
 * The law of the rows ahead, given the data and the estimates. It is exact where it is normal
 * before any logs or powers are undone, and is otherwise simulated.
 */
public final class Forecaster {
  private static final int PATHS = 20_000;
  private static final double TAIL = 0.025;
  private static final double NORMAL_END = 1.959963984540054;
  private static final int NODES = 20;

  private final Series series;
  private final int horizon;
  private final int size;
  private final Continuation continuation;
  private final @Nullable FittedLaw law;
  private final List<InverseTransform> inverses;

  /** The mean and spread are on the raw scale. */
  private record Summary(double mean, double median, double lower, double upper, double spread) {}

  private Forecaster(Series series, Workbench sample, Outlook outlook) {
    if (sample.structure().isGiven() || !(sample.fit() instanceof Continuation.Source source)) {
      throw new InputException(
          "the model "
              + sample.model().name()
              + " cannot forecast; that needs a built-in model, or one made with Mean.of and"
              + " Variance.of");
    }
    this.series = series;
    horizon = outlook.horizon();
    size = horizon * sample.width();
    continuation = source.after(sample.series(), horizon, outlook.regressorsOf(series));
    law = FittedLaw.of(sample.fit());
    inverses =
        series.rawColumns().stream()
            .map(raw -> new InverseTransform(series.transforms, raw))
            .toList();
  }

  public static List<ForecastFacts> of(
      Series series, Workbench sample, Outlook outlook, long seed) {
    return outlook.horizon() == 0 ? List.of() : new Forecaster(series, sample, outlook).rows(seed);
  }

  /** Says where a figure is left out. */
  public static Optional<Warning> warning(List<ForecastFacts> rows) {
    return rows.stream()
        .filter(row -> !Double.isFinite(row.mean() + row.upper() + row.lower()))
        .findFirst()
        .map(
            row ->
                Warning.of(
                    "unbounded-forecast",
                    "at step "
                        + row.step()
                        + " the forecast has no finite mean or bound, so those are left empty; use"
                        + " the median, logs in place of a negative power, or a shorter horizon"));
  }

  private List<ForecastFacts> rows(long seed) {
    boolean affine = continuation.linearMean() && inverses.get(0).sumsOnly();
    double[] variances = new double[size];
    List<Summary> laws =
        affine && continuation.knownVariance() && law == null
            ? normal()
            : simulated(affine, variances, seed);
    double[] expected = continuation.expectedVariances().orElse(variances);
    List<Temporal> dates = Spacing.after(series.data.dates(), horizon);
    return IntStream.range(0, size)
        .mapToObj(
            t -> {
              Summary own = laws.get(t);
              return new ForecastFacts(
                  series.data.columnNames().get(t / horizon),
                  t % horizon + 1,
                  dates.isEmpty() ? null : dates.get(t % horizon),
                  own.mean,
                  own.median,
                  own.lower,
                  own.upper,
                  own.spread,
                  Math.sqrt(expected[t]));
            })
        .toList();
  }

  /** The values with their differences undone, but not their logs or powers. */
  private double[] path(double[] innovations, double[] variances) {
    double[] values = continuation.path(innovations, variances);
    for (int i = 0; i < inverses.size(); i++) {
      inverses.get(i).summed(values, i * horizon, horizon);
    }
    return values;
  }

  /** The path of one innovation, with all others 0. */
  private double[] impulse(int at, double innovation) {
    double[] innovations = new double[size];
    innovations[at] = innovation;
    return path(innovations, new double[size]);
  }

  /**
   * A value is its centre plus its response to each innovation, so its variance is the sum of their
   * squares.
   */
  private List<Summary> normal() {
    double[] centres = impulse(0, 0);
    double[] spreads = new double[size];
    for (int j = 0; j < size; j++) {
      double[] moved = impulse(j, 1);
      Arrays.setAll(spreads, t -> Math.hypot(spreads[t], moved[t] - centres[t]));
    }
    GaussIntegrator hermite = new GaussIntegratorFactory().hermite(NODES);
    return IntStream.range(0, size)
        .mapToObj(
            t -> {
              InverseTransform inverse = inverses.get(t / horizon);
              DoubleUnaryOperator value = z -> inverse.rescaled(centres[t] + spreads[t] * z);
              double mean = inverse.rescales() ? expectation(hermite, value) : centres[t];
              return new Summary(
                  mean,
                  value.applyAsDouble(0),
                  value.applyAsDouble(-NORMAL_END),
                  value.applyAsDouble(NORMAL_END),
                  inverse.rescales()
                      ? Math.sqrt(
                          expectation(hermite, z -> Math.pow(value.applyAsDouble(z) - mean, 2)))
                      : spreads[t]);
            })
        .toList();
  }

  private static double expectation(GaussIntegrator hermite, DoubleUnaryOperator ofNormal) {
    return hermite.integrate(u -> ofNormal.applyAsDouble(Math.sqrt(2) * u)) / Math.sqrt(Math.PI);
  }

  private List<Summary> simulated(boolean affine, double[] meanVariances, long seed) {
    double[][] values = new double[size][PATHS];
    double[] innovations = new double[size];
    double[] variances = new double[size];
    for (int path = 0; path < PATHS; path++) {
      FittedLaw.draw(law, Streams.of(Streams.child(seed, "forecast"), path), innovations);
      double[] own = path(innovations, variances);
      for (int t = 0; t < size; t++) {
        values[t][path] = inverses.get(t / horizon).rescaled(own[t]);
      }
      Kernels.add(meanVariances, 1.0 / PATHS, variances, size);
    }
    double[] centres = impulse(0, 0);
    List<Summary> laws = new ArrayList<>();
    for (int t = 0; t < size; t++) {
      double[] own = values[t];
      Arrays.sort(own);
      // The next value of one series rises with its one innovation, so its quantiles are exact.
      boolean next = t == 0 && size == horizon;
      DoubleUnaryOperator quantile =
          share ->
              next
                  ? inverses.get(0).rescaled(impulse(0, innovation(share))[0])
                  : own[(int) (share * PATHS)];
      boolean centred =
          !inverses.get(0).rescales() && (affine || (next && inverses.get(0).sumsOnly()));
      laws.add(
          new Summary(
              centred ? centres[t] : StatUtils.mean(own),
              quantile.applyAsDouble(0.5),
              quantile.applyAsDouble(TAIL),
              quantile.applyAsDouble(1 - TAIL),
              Math.sqrt(StatUtils.variance(own))));
    }
    return laws;
  }

  /** By Cantelli's inequality these quantiles of a law of variance 1 lie within 7 of 0. */
  private double innovation(double share) {
    DoubleUnaryOperator cdf =
        law == null ? new NormalDistribution(null, 0, 1)::cumulativeProbability : law.cdf();
    return new BrentSolver(1e-12).solve(200, z -> cdf.applyAsDouble(z) - share, -7, 7);
  }
}
