package org.tslin.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tslin.Calibration;
import org.tslin.Execution;
import org.tslin.FittedModel;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Ties;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Workbench;

/** All blocks of one length from one series, and the statistics that share their fits. */
final class Blocks {
  private static final int FEWEST = 20;

  private final Sample observed;
  private final double[] series;
  private final boolean refitted;
  private final int length;
  private final int count;
  private final NullModel model;
  private final List<Tally> tallies = new ArrayList<>();

  /** {@code centre} is t_n if centred and 0 if not. */
  private record Tally(
      SubsamplingRule rule,
      boolean twoSided,
      double threshold,
      double centre,
      LongAdder valid,
      LongAdder above) {}

  Blocks(Sample observed, double @Nullable [] source, int length) {
    this.observed = observed;
    this.length = length;
    refitted = source == null;
    series = source == null ? observed.series() : source;
    count = series.length - length + 1;
    model = observed.fit().selected().orElse(observed.model());
    if (count < FEWEST) {
      throw new NotApplicableException(
          "blocks of "
              + length
              + " values leave fewer than "
              + FEWEST
              + " blocks; use a longer series, a smaller block or order, or bootstrap");
    }
    if (refitted && length < model.minimumLength()) {
      throw new NotApplicableException(
          model.name()
              + " needs blocks of at least "
              + model.minimumLength()
              + " values; raise block");
    }
  }

  boolean sameAs(Blocks other) {
    return length == other.length
        && refitted == other.refitted
        && Arrays.equals(series, other.series);
  }

  /** Adds a statistic, and returns what gives its result after {@link #run}. */
  Supplier<Calibration> add(SubsamplingRule rule, boolean twoSided, boolean centered) {
    double scaled = Workbench.finite(scaled(rule, twoSided, observed));
    Tally tally =
        new Tally(
            rule,
            twoSided,
            Ties.floor(scaled),
            centered ? scaled / rule.rate(observed) : 0,
            new LongAdder(),
            new LongAdder());
    tallies.add(tally);
    return () -> result(tally);
  }

  /** The rule may be that of a one-sided statistic inside a two-sided one. */
  private static double scaled(SubsamplingRule rule, boolean twoSided, Sample sample) {
    double value = rule.scaled(sample);
    return twoSided ? Math.abs(value) : value;
  }

  void run(Execution execution) {
    Workbench data = Workbench.of(observed);
    FittedModel original =
        observed.fit().selected().isPresent()
            ? model.forSeries(data.frame()).fit(observed.series())
            : observed.fit();
    // Such a model needs each block's own regressors and place in the season.
    boolean ownRows =
        refitted
            && (original instanceof BufferedFit fit
                ? fit.dependsOnRows()
                : !model.forSeries(data.frame().slice(0, length)).equals(model));
    execution.forEach(
        count,
        () -> {
          Workbench shared = data.forBlocks(model, original, refitted);
          double[] block = new double[length];
          return start -> {
            Workbench bench =
                ownRows
                    ? data.forBlocks(
                        model.forSeries(data.frame().slice(start, start + length)), original, true)
                    : shared;
            System.arraycopy(series, start, block, 0, length);
            bench.load(block);
            tallies.forEach(tally -> count(tally, bench));
          };
        });
  }

  private static void count(Tally tally, Workbench block) {
    double value;
    try {
      value =
          Workbench.finite(
              scaled(tally.rule, tally.twoSided, block) - tally.centre * tally.rule.rate(block));
    } catch (NotApplicableException e) {
      return;
    }
    tally.valid.increment();
    tally.above.add(value >= tally.threshold ? 1 : 0);
  }

  private Calibration result(Tally tally) {
    long valid = tally.valid.sum();
    if (valid < FEWEST) {
      return Calibration.absent(
          "the statistic does not exist on blocks of "
              + length
              + " values; raise block, or use bootstrap");
    }
    Remarks remarks = new Remarks();
    remarks.note("block", length);
    remarks.note("blocks", valid);
    remarks.note("failedBlocks", count - valid);
    if (20 * (count - valid) > count) {
      remarks.warn(
          "failed-blocks",
          (count - valid)
              + " of "
              + count
              + " blocks failed and were left out, which may bias the p-value; raise block");
    }
    if (3 * length > series.length) {
      remarks.warn(
          "long-blocks",
          "blocks of over a third of the series overlap too much to hold the level; use bootstrap");
    }
    if (refitted && !Workbench.of(observed).structure().constantVariance() && length < 200) {
      remarks.warn(
          "short-blocks",
          "a block of "
              + length
              + " values says little about a variance model, so the level is uncertain; use"
              + " bootstrap");
    }
    tally.rule.remark(remarks);
    return Calibration.ofShare(tally.above.intValue(), (int) valid).withRemarks(remarks);
  }
}
