package org.tslin.internal.forecasts;

import java.util.List;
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

  /** With fewer residuals their own tails are too short, so a normal law serves. */
  private static final int ENOUGH_RESIDUALS = 200;

  /** At [row ahead][path]. */
  final double[][] values;

  private final AtomicInteger failed = new AtomicInteger();

  private final Workbench sample;
  private final RowsAhead ahead;
  private final InverseTransform inverse;
  private final double[] data;
  private final int horizon;
  private final long seed;
  private final List<IntToDoubleFunction> events;
  private final @Nullable FittedLaw law;
  private final double[] pool;

  JointPaths(
      Workbench sample,
      RowsAhead ahead,
      int horizon,
      InverseTransform inverse,
      boolean bootstrapped,
      long seed,
      int threads) {
    this.sample = sample;
    this.ahead = ahead;
    this.horizon = horizon;
    this.inverse = inverse;
    this.seed = Streams.child(seed, "paths");
    data = sample.series();
    values = new double[horizon][Outlook.MOST_PATHS];
    Continuation.Source source = (Continuation.Source) sample.fit();
    events = bootstrapped ? source.events() : List.of();
    law = FittedLaw.of(sample.fit());
    pool =
        bootstrapped && law == null && sample.residualCount() >= ENOUGH_RESIDUALS
            ? new Standardised().load(sample.residuals()).values
            : new double[0];
    Resampler.Generator generator =
        bootstrapped && !(source instanceof ExactLine)
            ? Bootstrap.fitted().prepare(sample, new Remarks())
            : null;
    NullModel fixed = sample.fit().selected().orElse(sample.model());
    Parallel.forEach(
        REFITS,
        threads,
        () -> {
          Continuation own = source.after(data, horizon, ahead.regressors());
          if (generator == null) {
            return refit -> draw(refit, own, own);
          }
          Resampler.Worker worker = generator.newWorker();
          Workbench replicate = sample.forReplicates(fixed);
          return refit -> draw(refit, own, refitted(refit, worker, replicate).orElse(own));
        });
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
      failed.incrementAndGet();
      return Optional.empty();
    }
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
