package org.tslin.internal.forecasts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Warning;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.InverseTransform;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Words;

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
  private final RowsAhead ahead;

  /** The rows from the last value on, with any that are missing before the forecast starts. */
  private final int horizon;

  private final int size;
  private final Continuation continuation;
  private final @Nullable FittedLaw law;
  private final List<InverseTransform> inverses;
  private final Moments moments;

  /** The rows of a forecast, and what its reader must know. */
  public record Result(List<ForecastFacts> rows, List<Warning> warnings) {}

  /** The mean and spread are on the raw scale, and the variances on that of the model. */
  private record Summary(
      double mean,
      double median,
      double lower,
      double upper,
      double spread,
      double meanVariance,
      double medianVariance) {}

  private Forecaster(Series series, Workbench sample, Outlook outlook) {
    if (sample.structure().isGiven() || !(sample.fit() instanceof Continuation.Source source)) {
      throw new InputException(
          "the model "
              + sample.model().name()
              + " cannot forecast; that needs a built-in model, a WholeModel, or one made with"
              + " Mean.of and Variance.of");
    }
    this.series = series;
    ahead = RowsAhead.of(series, outlook);
    horizon = ahead.skipped() + outlook.horizon();
    size = horizon * sample.width();
    continuation = source.after(sample.series(), horizon, ahead.regressors());
    law = FittedLaw.of(sample.fit());
    inverses =
        series.rawColumns().stream()
            .map(raw -> new InverseTransform(series.transforms, raw))
            .toList();
    moments = new Moments(law, continuation, inverses.get(0).growth());
  }

  public static Result of(Series series, Workbench sample, Outlook outlook, long seed) {
    return outlook.horizon() == 0
        ? new Result(List.of(), List.of())
        : new Forecaster(series, sample, outlook).result(seed);
  }

  private Result result(long seed) {
    boolean affine = continuation.linearMean() && inverses.get(0).sumsOnly();
    IntFunction<Summary> laws =
        affine && continuation.knownVariance() && law == null ? normal() : simulated(affine, seed);
    List<ForecastFacts> rows =
        IntStream.range(0, size)
            .filter(t -> t % horizon >= ahead.skipped())
            .mapToObj(t -> row(t, laws.apply(t)))
            .toList();
    return new Result(
        rows,
        Stream.of(lateStart(), moments.warning(rows), continuation.caveat())
            .flatMap(Optional::stream)
            .toList());
  }

  private ForecastFacts row(int t, Summary own) {
    int step = t % horizon - ahead.skipped();
    return new ForecastFacts(
        series.data.columnNames().get(t / horizon),
        step + 1,
        t % horizon + 1,
        ahead.dates().isEmpty() ? null : ahead.dates().get(step),
        own.mean,
        own.median,
        own.lower,
        own.upper,
        own.spread,
        Math.sqrt(own.meanVariance),
        Math.sqrt(own.medianVariance));
  }

  private Optional<Warning> lateStart() {
    return ahead.skipped() == 0
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "missing-end",
                Message.of(
                    "the series ends with "
                        + Words.count(ahead.skipped(), "missing value")
                        + ", so the first forecast lies "
                        + (ahead.skipped() + 1)
                        + " steps after the last value; to forecast the empty rows themselves,"
                        + " leave them out with ",
                    Message.option("rows"))));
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
    double[] innovations = new double[size + continuation.unknowns()];
    innovations[at] = innovation;
    return path(innovations, new double[size]);
  }

  /**
   * A value is its centre plus its response to each innovation, so its variance is the sum of their
   * squares.
   */
  private IntFunction<Summary> normal() {
    double[] centres = impulse(0, 0);
    double[] variances = continuation.expectedVariances().orElseThrow();
    double[] spreads = new double[size];
    for (int j = 0; j < size + continuation.unknowns(); j++) {
      Parallel.checkInterrupt();
      double[] moved = impulse(j, 1);
      Arrays.setAll(spreads, t -> Math.hypot(spreads[t], moved[t] - centres[t]));
    }
    GaussIntegrator hermite = new GaussIntegratorFactory().hermite(NODES);
    return t -> {
      InverseTransform inverse = inverses.get(t / horizon);
      DoubleUnaryOperator value = z -> inverse.rescaled(centres[t] + spreads[t] * z);
      double mean = inverse.rescales() ? expectation(hermite, value) : centres[t];
      return new Summary(
          mean,
          value.applyAsDouble(0),
          value.applyAsDouble(-NORMAL_END),
          value.applyAsDouble(NORMAL_END),
          inverse.rescales()
              ? Math.sqrt(expectation(hermite, z -> Math.pow(value.applyAsDouble(z) - mean, 2)))
              : spreads[t],
          variances[t],
          variances[t]);
    };
  }

  private static double expectation(GaussIntegrator hermite, DoubleUnaryOperator ofNormal) {
    return hermite.integrate(u -> ofNormal.applyAsDouble(Math.sqrt(2) * u)) / Math.sqrt(Math.PI);
  }

  private IntFunction<Summary> simulated(boolean affine, long seed) {
    double[][] values = new double[size][PATHS];
    // Single precision serves the variances, and a long horizon then fits a small heap.
    float[][] ratios = new float[continuation.knownVariance() ? 0 : size][PATHS];
    double[] innovations = new double[size + continuation.unknowns()];
    double[] variances = new double[size];
    double[] units = new double[size];
    double[] centres = path(innovations, units);
    if (continuation.isDrawn()) {
      Arrays.fill(units, 1);
    }
    for (int path = 0; path < PATHS; path++) {
      Parallel.checkInterrupt();
      FittedLaw.draw(law, Streams.of(Streams.child(seed, "forecast"), path), innovations);
      double[] own = path(innovations, variances);
      for (int t = 0; t < size; t++) {
        values[t][path] = inverses.get(t / horizon).rescaled(own[t]);
      }
      for (int t = 0; t < ratios.length; t++) {
        ratios[t][path] = (float) (variances[t] / units[t]);
      }
    }
    Optional<double[]> expected = continuation.expectedVariances();
    return t -> {
      double[] own = values[t];
      Arrays.sort(own);
      double[] h =
          ratios.length == 0
              ? new double[] {units[t]}
              : IntStream.range(0, PATHS)
                  .mapToDouble(path -> ratios[t][path] * units[t])
                  .sorted()
                  .toArray();
      // The next value of one series rises with its one innovation, so its quantiles are exact.
      boolean next = t == 0 && innovations.length == horizon && !continuation.isDrawn();
      DoubleUnaryOperator quantile =
          share ->
              next
                  ? inverses.get(0).rescaled(impulse(0, innovation(share))[0])
                  : own[(int) (share * PATHS)];
      boolean centred =
          !inverses.get(0).rescales() && (affine || (next && inverses.get(0).sumsOnly()));
      double meanVariance =
          expected.isPresent() ? expected.get()[t] : moments.meanVariance(h, t == 0);
      return new Summary(
          centred ? centres[t] : moments.mean(own, t == 0),
          quantile.applyAsDouble(0.5),
          quantile.applyAsDouble(TAIL),
          quantile.applyAsDouble(1 - TAIL),
          moments.spread(own, t == 0),
          meanVariance,
          continuation.isDrawn() ? meanVariance : h[h.length / 2]);
    };
  }

  /** By Cantelli's inequality these quantiles of a law of variance 1 lie within 7 of 0. */
  private double innovation(double share) {
    DoubleUnaryOperator cdf =
        law == null ? new NormalDistribution(null, 0, 1)::cumulativeProbability : law.cdf();
    return new BrentSolver(1e-12).solve(200, z -> cdf.applyAsDouble(z) - share, -7, 7);
  }
}
