package org.tslin;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.verdict.Conclusion;
import org.tslin.statistics.Battery;

/**
 * A null model, statistics and calibrators, ready to run on any series. Immutable: each {@code
 * with} method returns a copy.
 *
 * <p>It takes the series as prepared. For a raw one use {@code org.tslin.diagnosis.Diagnosis},
 * which also settles gaps and advises transforms, as the command line does.
 *
 * <p>Without {@link #withStatistics} the rows are {@code ljung-box}, {@code q12}, {@code q21} and
 * {@code q22}, and with a {@link Resampler} the verdict is min-p over the {@link Battery}.
 * Otherwise the verdict covers the rows that ran: by min-p under the first resampler, or else by
 * Simes' rule.
 */
public final class Analysis implements Serializable {
  private static final int MOST_REPLICATES = 10_000_000;
  final Plan plan;

  Analysis(Plan plan) {
    this.plan = plan;
  }

  /**
   * Starts from the defaults: asymptotic p-values, floor(ln n) lags, level 0.05, 999 replicates,
   * seed 1, all cores.
   */
  public static Analysis of(NullModel model) {
    return new Analysis(new Plan(model));
  }

  /**
   * Sets the null model.
   *
   * @since 1.1
   */
  public Analysis withModel(NullModel model) {
    return with(copy -> copy.model = model);
  }

  /** Sets the statistics. */
  public Analysis withStatistics(Statistic... statistics) {
    require(statistics.length > 0, "give at least one statistic");
    return with(copy -> copy.statistics = List.of(statistics));
  }

  /**
   * Sets the statistics that join the {@link Battery} in the verdict, at floor(ln n) lags unless
   * they have their own. Like the battery, they need a {@link Resampler} and no {@link
   * #withStatistics}.
   *
   * @since 1.1
   */
  public Analysis withExtraMembers(Statistic... members) {
    return with(copy -> copy.extraMembers = List.of(members));
  }

  /**
   * Sets the battery; {@link Battery#standard2()} by default.
   *
   * @since 1.1
   */
  public Analysis withBattery(Battery battery) {
    return with(copy -> copy.battery = battery);
  }

  /**
   * Sets the checks behind a firm verdict; {@link Check#standard()} by default. The list may be
   * empty.
   *
   * @since 1.1
   */
  public Analysis withChecks(List<Check> checks) {
    require(
        checks.stream().map(Check::kind).distinct().count() == checks.size(),
        "a check is given twice; give each once");
    return with(copy -> copy.checks = List.copyOf(checks));
  }

  /** Sets the calibrators. */
  public Analysis withCalibrators(Calibrator... calibrators) {
    require(calibrators.length > 0, "give at least one calibrator");
    require(
        Arrays.stream(calibrators).map(Calibrator::name).distinct().count() == calibrators.length,
        "a calibrator is given twice; give each once");
    return with(copy -> copy.calibrators = List.of(calibrators));
  }

  /** Sets the numbers of lags; each statistic that takes lags gives a row for each. */
  public Analysis withLags(int... lags) {
    require(lags.length > 0 && Arrays.stream(lags).allMatch(m -> m >= 1), "lags must be 1 or more");
    return with(copy -> copy.lags = Arrays.stream(lags).distinct().boxed().toList());
  }

  /**
   * Sets how the rows of each calibration are adjusted. By default simulated rows get min-p and the
   * others Simes' rule.
   */
  public Analysis withAdjustment(Adjustment adjustment) {
    return with(copy -> copy.adjustment = adjustment);
  }

  /** Sets B for every resampler. */
  public Analysis withReplicates(int replicates) {
    require(
        replicates >= 1 && replicates <= MOST_REPLICATES,
        "replicates must lie between 1 and " + MOST_REPLICATES + ", not " + replicates);
    return with(
        copy -> {
          copy.statedReplicates = replicates;
          copy.drawing = Plan.Drawing.FIXED;
        });
  }

  /**
   * Lets each resampler stop early where a p-value is plainly large. The verdict's p-value stays
   * valid, and the same on any number of threads. It takes at most 999 replicates at 5%, and more
   * at lower levels.
   *
   * @since 1.2
   */
  public Analysis withSequentialReplicates() {
    return with(
        copy -> {
          copy.statedReplicates = 0;
          copy.drawing = Plan.Drawing.SEQUENTIAL;
        });
  }

  /**
   * The same with this limit, which only a small p-value reaches.
   *
   * @since 1.2
   */
  public Analysis withSequentialReplicates(int most) {
    return withReplicates(most).with(copy -> copy.drawing = Plan.Drawing.SEQUENTIAL);
  }

  /** Sets the level of the verdict and of the actual sizes. */
  public Analysis withAlpha(double alpha) {
    require(alpha > 0 && alpha < 1, "alpha must lie between 0 and 1, such as 0.05, not " + alpha);
    return with(copy -> copy.alpha = alpha);
  }

  /** Sets the seed, from which every random number follows. */
  public Analysis withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets the number of threads. Results are the same, bit for bit, for any number. */
  public Analysis withThreads(int threads) {
    require(threads >= 1 && threads <= 4096, "threads must lie between 1 and 4096, not " + threads);
    return with(copy -> copy.threads = threads);
  }

  /**
   * Sets the registry whose terms and families the checks and the search use; by default, that of
   * the class path.
   *
   * @since 1.3
   */
  public Analysis withSearchParts(Registry registry) {
    return with(
        copy ->
            copy.parts =
                new SearchParts(
                    registry.searchParts(), plan.parts.families(), plan.parts.without()));
  }

  /**
   * Names the only families that the search tries beyond the linear ones.
   *
   * @since 1.3
   */
  public Analysis withFamilies(String... names) {
    return with(
        copy ->
            copy.parts =
                new SearchParts(plan.parts.registered(), List.of(names), plan.parts.without()));
  }

  /**
   * Switches terms and families of the search off, by their names.
   *
   * @since 1.3
   */
  public Analysis withoutSearchParts(String... names) {
    return with(
        copy ->
            copy.parts =
                new SearchParts(plan.parts.registered(), plan.parts.families(), List.of(names)));
  }

  /**
   * Sets how hard a diagnosis seeks the kind of nonlinearity.
   *
   * @since 1.3
   */
  public Analysis withEffort(Effort effort) {
    return with(copy -> copy.effort = effort);
  }

  /** Returns the null model. */
  public NullModel model() {
    return plan.model;
  }

  /** Returns the level. */
  public double alpha() {
    return plan.alpha;
  }

  /** Returns the seed. */
  public long seed() {
    return plan.seed;
  }

  /** Returns the number of threads. */
  public int threads() {
    return plan.threads;
  }

  /**
   * Fits the model and runs every test.
   *
   * @throws InputException if the series cannot be analysed as asked
   */
  public Report run(double[] series) {
    return run(series, Progress.NONE);
  }

  /** As {@link #run(double[])}, telling {@code progress} of each replicate. */
  public Report run(double[] series, Progress progress) {
    return run(whole(series), progress);
  }

  /**
   * As {@link #run(double[])}, for a series with dates, a period, regressors or gaps.
   *
   * @since 1.1
   */
  public Report run(TimeSeries series) {
    return run(series, Progress.NONE);
  }

  /**
   * As {@link #run(TimeSeries)}, telling {@code progress} of each replicate.
   *
   * @since 1.1
   */
  public Report run(TimeSeries series, Progress progress) {
    return Released.report(Conclusion.of(plan, new SeriesRun(plan, series, progress)));
  }

  /** A bare array has no gaps, so NaN in it is a mistake. */
  private static TimeSeries whole(double[] series) {
    Standardised.requireFinite(series);
    return TimeSeries.of("x", series);
  }

  /**
   * The warp-speed bootstrap (Giacomini, Politis and White 2013), for Monte Carlo studies only:
   * each series draws one replicate, and is compared with the replicates of all.
   *
   * @param count the number of series, all from one process
   * @param series gives series 0..count-1
   * @param reports receives the report of each series that could be fitted
   * @param failures receives the error of each other series
   */
  public void runWarpSpeed(
      int count,
      IntFunction<double[]> series,
      Consumer<Report> reports,
      Consumer<InputException> failures) {
    Conclusion.atWarpSpeed(
        plan,
        count,
        i -> whole(series.apply(i)),
        outcome -> reports.accept(Released.report(outcome)),
        failures);
  }

  /** Returns every choice that changes a number, on one line. Checkpoints are matched by it. */
  @Override
  public String toString() {
    Adjustment adjustment = plan.adjustment;
    return "model="
        + plan.model.name()
        + " statistics="
        + (plan.usesBattery()
            ? plan.batteryName()
            : plan.statistics.stream().map(Statistic::name).toList())
        + " calibrators="
        + plan.calibrators.stream().map(Calibrator::name).toList()
        + " lags="
        + plan.lags
        + " adjust="
        + (adjustment == null ? "default" : adjustment.label())
        + " replicates="
        + plan.replicatesOption()
        + " alpha="
        + plan.alpha
        + " seed="
        + plan.seed
        + (plan.usesBattery() || plan.judgesAsAtFirst() ? "" : " battery=" + plan.battery().name())
        + (plan.question == Plan.Question.DIAGNOSIS ? " diagnose" : "")
        + (plan.parts.without().isEmpty() ? "" : " without=" + plan.parts.without())
        + (plan.checks.isEmpty()
            ? ""
            : " checks=" + plan.checks.stream().map(Check::kind).toList());
  }

  private Analysis with(Consumer<Plan> change) {
    return new Analysis(plan.with(change));
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  /**
   * Returns the adjustment that was asked for, if any was.
   *
   * @since 1.2
   */
  public Optional<Adjustment> adjustment() {
    return Optional.ofNullable(plan.adjustment);
  }
}
