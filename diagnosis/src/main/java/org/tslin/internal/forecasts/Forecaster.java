package org.tslin.internal.forecasts;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.tslin.internal.engine.Plan;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Kernels;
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
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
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
  private final Outlook outlook;
  private final Workbench sample;

  /**
   * The rows of a forecast, and what its reader must know.
   *
   * @param total that of the rows, if it was asked for
   */
  public record Result(
      List<ForecastFacts> rows,
      @Nullable ForecastFacts total,
      List<List<Double>> paths,
      boolean bootstrapped,
      List<Warning> warnings)
      implements Serializable {}

  /** The mean and spread are on the raw scale, and the variances on that of the model. */
  private record Summary(
      double mean,
      double median,
      DoubleUnaryOperator quantile,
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
    if (sample.width() > 1 && (outlook.bootstrapped || outlook.total || outlook.paths > 0)) {
      throw InputException.of(
          "a model of several series has no paths, total or bootstrap of its forecasts; use ",
          Message.command("fit"),
          " with ",
          Message.option("horizon"),
          " alone");
    }
    this.series = series;
    this.outlook = outlook;
    this.sample = sample;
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

  public static Result of(Series series, Workbench sample, Outlook outlook, Plan plan) {
    return outlook.horizon() == 0
        ? new Result(List.of(), null, List.of(), false, List.of())
        : new Forecaster(series, sample, outlook).result(plan);
  }

  private Result result(Plan plan) {
    long seed = plan.seed;
    boolean affine = continuation.linearMean() && inverses.get(0).sumsOnly();
    IntFunction<Summary> laws =
        affine && continuation.knownVariance() && law == null ? normal() : simulated(affine, seed);
    JointPaths joint =
        outlook.bootstrapped || outlook.total || outlook.paths > 0
            ? JointPaths.of(
                sample,
                outlook.rivalled && outlook.bootstrapped
                    ? RunnersUp.of(series, sample, plan)
                    : Map.of(),
                new JointPaths.Setting(
                    ahead, horizon, inverses.get(0), outlook.bootstrapped, seed, plan.threads))
            : null;
    List<ForecastFacts> rows =
        IntStream.range(0, size)
            .filter(t -> t % horizon >= ahead.skipped())
            .mapToObj(
                t ->
                    row(
                        t,
                        joint != null && outlook.bootstrapped
                            ? widened(laws.apply(t), joint.values[t].clone())
                            : laws.apply(t)))
            .toList();
    double[][] values =
        joint == null
            ? new double[0][]
            : Arrays.copyOfRange(joint.values, ahead.skipped(), horizon);
    // Neighbouring paths share a refit, so those that are kept lie far apart.
    List<List<Double>> paths =
        IntStream.range(0, outlook.paths)
            .<List<Double>>mapToObj(
                i ->
                    new DoubleList(
                        Arrays.stream(values)
                            .mapToDouble(
                                own -> own[(int) ((long) i * Outlook.MOST_PATHS / outlook.paths)])
                            .toArray()))
            .toList();
    return new Result(
        rows,
        outlook.total ? total(rows, values) : null,
        paths,
        outlook.bootstrapped,
        Stream.of(
                lateStart(),
                moments.warning(rows),
                continuation.caveat(),
                Optional.ofNullable(joint).flatMap(JointPaths::warning))
            .flatMap(Optional::stream)
            .toList());
  }

  /**
   * The centre stays that of the estimates. A spread that does not exist under them does not now.
   */
  private Summary widened(Summary plain, double[] values) {
    Arrays.sort(values);
    return new Summary(
        plain.mean,
        plain.median,
        share -> values[(int) (share * values.length)],
        Double.isNaN(plain.spread) || plain.spread == 0
            ? plain.spread
            : moments.spread(values, false),
        plain.meanVariance,
        plain.medianVariance);
  }

  private ForecastFacts total(List<ForecastFacts> rows, double[][] values) {
    double[] sums = new double[Outlook.MOST_PATHS];
    Arrays.stream(values).forEach(own -> Kernels.add(sums, 1, own, sums.length));
    Arrays.sort(sums);
    return row(
        horizon - 1,
        widened(
            new Summary(
                rows.stream().mapToDouble(ForecastFacts::mean).sum(),
                sums[sums.length / 2],
                share -> Double.NaN,
                rows.stream().mapToDouble(ForecastFacts::standardError).sum(),
                Double.NaN,
                Double.NaN),
            sums));
  }

  private ForecastFacts row(int t, Summary own) {
    int step = t % horizon - ahead.skipped();
    Map<Double, List<Double>> intervals = new LinkedHashMap<>();
    outlook.levels.forEach(
        level ->
            intervals.put(
                level,
                List.of(
                    own.quantile.applyAsDouble((100 - level) / 200),
                    own.quantile.applyAsDouble((100 + level) / 200))));
    Map<Double, Double> quantiles = new LinkedHashMap<>();
    outlook.quantiles.forEach(share -> quantiles.put(share, own.quantile.applyAsDouble(share)));
    return new ForecastFacts(
        series.data.columnNames().get(t / horizon),
        step + 1,
        t % horizon + 1,
        ahead.dates().isEmpty() ? null : ahead.dates().get(step),
        own.mean,
        own.median,
        own.quantile.applyAsDouble(TAIL),
        own.quantile.applyAsDouble(1 - TAIL),
        own.spread,
        Math.sqrt(own.meanVariance),
        Math.sqrt(own.medianVariance),
        intervals,
        quantiles);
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
          share -> value.applyAsDouble(NORMAL.inverseCumulativeProbability(share)),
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
          quantile,
          moments.spread(own, t == 0),
          meanVariance,
          continuation.isDrawn() ? meanVariance : h[h.length / 2]);
    };
  }

  /**
   * By Cantelli's inequality, a quantile of a law of variance 1 lies within 1 / sqrt(tail) of 0.
   */
  private double innovation(double share) {
    DoubleUnaryOperator cdf = law == null ? NORMAL::cumulativeProbability : law.cdf();
    double reach = Math.max(7, 1 / Math.sqrt(Math.min(share, 1 - share)));
    return new BrentSolver(1e-12).solve(200, z -> cdf.applyAsDouble(z) - share, -reach, reach);
  }
}
