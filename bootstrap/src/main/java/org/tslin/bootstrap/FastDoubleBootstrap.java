package org.tslin.bootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.Calibration;
import org.tslin.Execution;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.numerics.Ties;
import org.tslin.internal.sample.Workbench;

/**
 * The fast double bootstrap (Davidson and MacKinnon 2007). Each replicate is refitted and draws one
 * more. If r replicates reach the data's value, the p-value is the share of them above the (r +
 * 1)-th largest of the second level. Immutable.
 *
 * @since 1.3
 */
public final class FastDoubleBootstrap implements Resampler {
  private static final int FEWEST = 199;

  private final Resampler inner;

  private FastDoubleBootstrap(Resampler inner) {
    this.inner = inner;
  }

  /** Returns {@code fast-double}, with both levels from this bootstrap. */
  public static FastDoubleBootstrap of(Bootstrap bootstrap) {
    return new FastDoubleBootstrap(bootstrap);
  }

  @Override
  public String name() {
    return inner.equals(Bootstrap.fitted()) ? "fast-double" : "fast-double of " + inner.name();
  }

  @Override
  public Generator prepare(Sample observed, Remarks remarks) {
    return inner.prepare(observed, remarks);
  }

  @Override
  public Optional<Resampler> withFreeVariance() {
    return inner.withFreeVariance();
  }

  @Override
  public List<Calibration> calibrate(
      List<Statistic> statistics, Sample observed, Execution execution) {
    List<Resampler> sources = statistics.stream().map(inner::forStatistic).toList();
    Calibration[] found = new Calibration[statistics.size()];
    for (Resampler source : sources.stream().distinct().toList()) {
      int[] own =
          IntStream.range(0, found.length).filter(j -> sources.get(j).equals(source)).toArray();
      Remarks shared = new Remarks();
      double[][][] levels =
          draw(
              source,
              source.prepare(observed, shared),
              Arrays.stream(own).mapToObj(statistics::get).toList(),
              Workbench.of(observed),
              execution);
      for (int k = 0; k < own.length; k++) {
        Statistic statistic = statistics.get(own[k]);
        Remarks remarks = new Remarks();
        source.remark(statistic, observed, remarks);
        remarks.addAll(shared);
        found[own[k]] =
            pValue(extremity(statistic, observed), levels[0][k], levels[1][k], remarks)
                .withRemarks(remarks);
      }
    }
    return List.of(found);
  }

  private static double extremity(Statistic statistic, Sample sample) {
    double value = sample.valueOf(statistic);
    return statistic.twoSided() ? Math.abs(value) : value;
  }

  /** Returns the values at [level][statistic][replicate], with NaN for a failure. */
  private static double[][][] draw(
      Resampler source,
      Generator first,
      List<Statistic> statistics,
      Workbench data,
      Execution execution) {
    double[][][] levels = new double[2][statistics.size()][execution.replicates()];
    Arrays.stream(levels)
        .flatMap(Arrays::stream)
        .forEach(values -> Arrays.fill(values, Double.NaN));
    execution.forEach(
        execution.replicates(),
        () -> {
          Worker worker = first.newWorker();
          List<Workbench> benches = List.of(data.forReplicates(), data.forReplicates());
          double[][] series = new double[2][data.length()];
          return i -> {
            UniformRandomProvider random = execution.random(i);
            try {
              for (int level = 0; level < 2; level++) {
                (level == 0 ? worker : source.prepare(benches.get(0), new Remarks()).newWorker())
                    .draw(random, series[level]);
                benches.get(level).load(series[level]);
                for (int k = 0; k < statistics.size(); k++) {
                  levels[level][k][i] = extremity(statistics.get(k), benches.get(level));
                }
              }
            } catch (NotApplicableException e) {
              // Its values stay NaN, and are counted as failed.
            }
          };
        });
    return levels;
  }

  private static Calibration pValue(
      double observed, double[] first, double[] second, Remarks remarks) {
    int[] whole = IntStream.range(0, first.length).filter(i -> !Double.isNaN(second[i])).toArray();
    int count = whole.length;
    remarks.note("replicates", first.length);
    remarks.note("failedReplicates", first.length - count);
    if (count == 0) {
      return Calibration.absent("every replicate failed; try a smaller model or a longer series");
    }
    if (20 * (first.length - count) > first.length) {
      remarks.warn(
          "failed-replicates",
          (first.length - count)
              + " of "
              + first.length
              + " replicates failed and were left out, which may bias the p-value; try a smaller"
              + " model");
    }
    if (first.length < FEWEST) {
      remarks.warn(
          "few-replicates",
          "the second level's quantile is rough with fewer than " + FEWEST + " replicates");
    }
    int reached = (int) Arrays.stream(whole).filter(i -> first[i] >= Ties.floor(observed)).count();
    double[] sorted = Arrays.stream(whole).mapToDouble(i -> second[i]).sorted().toArray();
    double quantile = reached == count ? Double.NEGATIVE_INFINITY : sorted[count - 1 - reached];
    remarks.note("singleP", (1.0 + reached) / (count + 1));
    // As in the single bootstrap, the data count as one more case.
    return Calibration.of(
        (1.0 + Arrays.stream(whole).filter(i -> first[i] > quantile).count()) / (count + 1));
  }
}
