package org.tslin.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Execution;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.laws.BothTails;
import org.tslin.internal.sample.KeepsCorrelations;
import org.tslin.internal.sample.Workbench;

/** Runs the replicates of a resampler: draw, refit, recompute. */
public final class Replication {
  private static final double FAILURES_TOLERATED = 0.05;

  private static final ClassValue<Boolean> ONLY_DRAWS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(method -> method.getName().equals("calibrate"))
              .allMatch(method -> method.getDeclaringClass() == Resampler.class);
        }
      };
  private final List<Statistic> statistics;
  private final Map<Statistic, Statistic> asymptotic;
  private final Sample observed;
  private final Execution execution;
  private final Stages stages;

  /** 0 where the asymptotic test gave no answer, else 1 for accepted and 2 for rejected. */
  private final byte[][] decisions;

  /** Why replicate 0 could not be drawn; that of any other would depend on the threads. */
  private volatile @Nullable String firstRefusal;

  private Replication(List<Statistic> statistics, Sample observed, Execution execution) {
    this.statistics = statistics;

    this.observed = observed;
    this.execution = execution;

    decisions = new byte[statistics.size()][execution.replicates()];
    stages = new Stages(statistics, observed, execution);
    asymptotic = stages.resources.twins();
  }

  /**
   * A resampler that overrides {@link Resampler#calibrate} may do anything with the replicates, so
   * it gets them all.
   */
  static boolean mayStop(Calibrator calibrator) {
    return calibrator == RandomSigns.WILD
        || (calibrator instanceof Resampler resampler
            && ONLY_DRAWS.get(Renamed.inner(resampler).getClass()));
  }

  /** Calibrates the statistics, with one set of replicates for those that share a null. */
  public static List<Calibration> calibrate(
      Resampler resampler, List<Statistic> statistics, Sample observed, Execution execution) {
    Map<Resampler, List<Statistic>> groups = new LinkedHashMap<>();
    for (Statistic statistic : statistics) {
      groups
          .computeIfAbsent(resampler.forStatistic(statistic), key -> new ArrayList<>())
          .add(statistic);
    }
    IdentityHashMap<Statistic, Calibration> found = new IdentityHashMap<>();

    for (Map.Entry<Resampler, List<Statistic>> entry : groups.entrySet()) {
      new Replication(entry.getValue(), observed, execution).run(entry.getKey(), found);
    }
    return statistics.stream().map(s -> Objects.requireNonNull(found.get(s))).toList();
  }

  private void run(Resampler resampler, IdentityHashMap<Statistic, Calibration> found) {
    Remarks shared = new Remarks();
    try {
      Resampler.Generator generator = resampler.prepare(observed, shared);
      Workbench data = Workbench.of(observed);
      stages.run(
          () ->
              worker(
                  generator.newWorker(),
                  generator instanceof KeepsCorrelations blocks
                      ? data.forCentredReplicates(blocks::kept)
                      : data.forReplicates()));
    } catch (NotApplicableException e) {
      statistics.forEach(statistic -> found.put(statistic, Calibration.absent(e.reason())));
      return;
    }
    for (int j = 0; j < statistics.size(); j++) {
      found.put(statistics.get(j), pValue(j, resampler, shared).calibration());
    }
  }

  private PValue pValue(int j, Resampler resampler, Remarks shared) {
    Statistic statistic = statistics.get(j);
    Remarks remarks = new Remarks();
    try {
      resampler.remark(statistic, observed, remarks);
    } catch (NotApplicableException e) {
      return PValue.absent(e.reason());
    }
    boolean underTheNull = !PValue.ofOtherNull(remarks);
    remarks.addAll(shared);
    int count = stages.counts[j];
    long failed = Arrays.stream(stages.values[j], 0, count).filter(Double::isNaN).count();
    remarks.note("replicates", count);
    remarks.note("failedReplicates", failed);
    // At warp speed the lone replicate of a run says nothing about the rate of failure.
    if (count > 1 && failed > FAILURES_TOLERATED * count) {
      remarks.warn(
          "failed-replicates",
          failed
              + " of "
              + count
              + " replicates failed and were left out, which may bias the p-value; try a smaller"
              + " model");
    }

    Draws draws = stages.draws(j, resampler, underTheNull ? actualSize(decisions[j]) : null);
    String refusal = firstRefusal;
    return (refusal != null && failed == count
            ? new PValue(null, refusal, null, draws, 0, new Remarks())
            : PValue.simulated(draws))
        .with(remarks);
  }

  static double extremity(Statistic statistic, double value) {
    return statistic.twoSided() ? Math.abs(value) : value;
  }

  private IntConsumer worker(Resampler.Worker source, Workbench bench) {
    double[] series = new double[observed.length() * bench.width()];
    CriticalValues critical = new CriticalValues(execution.alpha());
    Remarks unread = new Remarks();
    @Nullable Statistic[] twins =
        statistics.stream().map(asymptotic::get).toArray(Statistic[]::new);
    double[][] values = stages.values;
    return i -> {
      try {
        source.draw(execution.random(i), series);
      } catch (NotApplicableException e) {
        if (i == 0) {
          firstRefusal = e.reason();
        }
        return;
      }
      bench.load(series);
      for (int j = 0; j < values.length; j++) {
        if (stages.hasEnded(j)) {
          continue;
        }
        Statistic statistic = statistics.get(j);
        Statistic twin = twins[j];

        try {
          double value = Workbench.finite(statistic.value(bench));
          values[j][i] = extremity(statistic, value);
          if (twin != null) {
            double tested = twin.equals(statistic) ? value : twin.value(bench);
            Law law = BothTails.ifTwoSided(twin, twin.law(bench, unread));
            decisions[j][i] = (byte) (critical.rejects(law, extremity(twin, tested)) ? 2 : 1);
          }
        } catch (NotApplicableException e) {
          decisions[j][i] = 0;
        }
      }
    };
  }

  private static @Nullable ActualSize actualSize(byte[] decisions) {
    int[] counts = new int[3];
    for (byte decision : decisions) {
      counts[decision]++;
    }
    int answered = counts[1] + counts[2];
    return answered == 0 ? null : new ActualSize(counts[2], answered);
  }
}
