package org.tslin.internal.forecasts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Warning;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.numerics.Variates;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.InverseTransform;

/**
 * Draws whole paths of one series ahead, on the raw scale. With the bootstrap they follow the
 * estimates of refitted replicates (Pascual, Romo and Ruiz 2004), and events like the past ones
 * happen at the past's rate.
 */
final class JointPaths {
  private static final int REFITS = 100;
  private static final int PER_REFIT = Outlook.MOST_PATHS / REFITS;

  /** No error of the estimates moves the next value by so many standard deviations. */
  private static final double FURTHEST = 5;

  /** With fewer residuals their own tails are too short, so a normal law serves. */
  private static final int ENOUGH_RESIDUALS = 200;

  /** At [row ahead][path]. */
  final double[][] values;

  private final AtomicInteger failed = new AtomicInteger();

  private final Workbench sample;
  private final Continuation.Source source;
  private final Setting setting;
  private final RowsAhead ahead;
  private final InverseTransform inverse;
  private final double[] data;
  private final int horizon;
  private final long seed;
  private final List<IntToDoubleFunction> events;
  private final @Nullable FittedLaw law;
  private final double[] pool;

  /** What the paths of all the models share. */
  record Setting(
      RowsAhead ahead,
      int horizon,
      InverseTransform inverse,
      boolean bootstrapped,
      long seed,
      int threads) {}

  /** Gives each rival its share of the paths, and the chosen model the rest. */
  static JointPaths of(Workbench sample, Map<NullModel, Double> rivals, Setting setting) {
    double[][] values = new double[setting.horizon][Outlook.MOST_PATHS];
    int from = 0;
    for (Map.Entry<NullModel, Double> rival : rivals.entrySet()) {
      int to = from + (int) (REFITS * rival.getValue());
      Workbench own =
          to == from ? null : Candidate.of(rival.getKey(), sample.frame()).sample().orElse(null);
      if (own != null && own.fit().converged() && own.fit().warnings().isEmpty()) {
        new JointPaths(own, setting, values).fill(from, to);
        from = to;
      }
    }
    return new JointPaths(sample, setting, values).fill(from, REFITS);
  }

  private JointPaths(Workbench sample, Setting setting, double[][] values) {
    this.sample = sample;
    this.setting = setting;
    this.values = values;
    ahead = setting.ahead;
    horizon = setting.horizon;
    inverse = setting.inverse;
    boolean bootstrapped = setting.bootstrapped;
    seed = Streams.child(setting.seed, "paths");
    data = sample.series();
    source = (Continuation.Source) sample.fit();
    events = bootstrapped ? source.events() : List.of();
    law = FittedLaw.of(sample.fit());
    pool =
        bootstrapped && law == null && sample.residualCount() >= ENOUGH_RESIDUALS
            ? new Standardised().load(sample.residuals()).values
            : new double[0];
  }

  private JointPaths fill(int from, int to) {
    Resampler.Generator generator =
        setting.bootstrapped && !(source instanceof ExactLine)
            ? Bootstrap.fitted().prepare(sample, new Remarks())
            : null;
    NullModel fixed = sample.fit().selected().orElse(sample.model());
    Parallel.forEach(
        to - from,
        setting.threads,
        () -> {
          Continuation own = source.after(data, horizon, ahead.regressors());
          if (generator == null) {
            return i -> draw(from + i, own, own);
          }
          Resampler.Worker worker = generator.newWorker();
          Workbench replicate = sample.forReplicates(fixed);
          return i ->
              draw(
                  from + i,
                  own,
                  refitted(from + i, worker, replicate)
                      .filter(refit -> near(own, refit))
                      .orElseGet(
                          () -> {
                            failed.incrementAndGet();
                            return own;
                          }));
        });
    return this;
  }

  private Optional<Continuation> refitted(int refit, Resampler.Worker worker, Workbench replicate) {
    try {
      double[] series = new double[data.length];
      worker.draw(Streams.of(Streams.child(seed, "refit"), refit), series);
      replicate.load(series);
      return Optional.of(
          ((Continuation.Source) replicate.fit())
              .after(data, horizon, ahead.regressors(), sample.fit()));
    } catch (NotApplicableException | InputException e) {
      return Optional.empty();
    }
  }

  /** Near a unit root a replicate lies far from the data, and its mean says nothing of theirs. */
  private boolean near(Continuation fitted, Continuation refitted) {
    double[] zeros = new double[horizon + Math.max(fitted.unknowns(), refitted.unknowns())];
    double[] variances = new double[horizon];
    double next = refitted.path(zeros, variances)[0];
    return fitted.isDrawn()
        || Math.abs(next - fitted.path(zeros, variances)[0]) < FURTHEST * Math.sqrt(variances[0]);
  }

  private void draw(int refit, Continuation fitted, Continuation refitted) {
    // The truth lies from the estimate as that lies from a refit, so a linear path is mirrored.
    // That also takes out the estimates' bias, which a refit would double.
    boolean mirrors = !refitted.equals(fitted) && fitted.linearMean() && fitted.knownVariance();
    double[] innovations = new double[horizon + Math.max(fitted.unknowns(), refitted.unknowns())];
    double[] variances = new double[horizon];
    for (int path = refit * PER_REFIT; path < (refit + 1) * PER_REFIT; path++) {
      UniformRandomProvider random = Streams.of(seed, path);
      FittedLaw.draw(law, random, innovations);
      if (pool.length > 0) {
        Variates.resample(random, pool, innovations, horizon);
      }
      double[] own = refitted.path(innovations, variances);
      if (mirrors) {
        Kernels.scale(own, -1, horizon);
        Kernels.add(own, 2, fitted.path(innovations, variances), horizon);
      }
      addEvents(random, own);
      inverse.summed(own, 0, horizon);
      for (int t = 0; t < horizon; t++) {
        values[t][path] = inverse.rescaled(own[t]);
      }
    }
  }

  /** A new event is one of the past ones, upwards or downwards. */
  private void addEvents(UniformRandomProvider random, double[] path) {
    for (int t = 0; t < horizon && !events.isEmpty(); t++) {
      int past = random.nextInt(data.length);
      double sign = random.nextBoolean() ? 1 : -1;
      for (int k = 0; past < events.size() && t + k < horizon; k++) {
        path[t + k] += sign * events.get(past).applyAsDouble(k);
      }
    }
  }

  Optional<Warning> warning() {
    return 20 * failed.get() <= REFITS
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "failed-replicates",
                failed.get()
                    + " of "
                    + REFITS
                    + " refits failed, and their paths take the estimates as true, so the intervals"
                    + " may be too narrow"));
  }
}
