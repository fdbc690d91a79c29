package org.tslin.bootstrap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Execution;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.text.Names;

/**
 * Subsampling (Politis and Romano 1994): the p-value is the share of the n - b + 1 blocks with
 * tau_b t_b &gt;= tau_n t_n, or with tau_b (t_b - t_n) &gt;= tau_n t_n when centred. Each block is
 * refitted at the full sample's order. Each statistic states its rate tau and its default b in a
 * {@link SubsamplingRule}. Immutable.
 */
public final class Subsampling implements Calibrator {
  private final boolean centered;
  private final int block;

  private Subsampling(boolean centered, int block) {
    this.centered = centered;
    this.block = block;
  }

  /** Returns {@code subsampling}. */
  public static Subsampling uncentered() {
    return new Subsampling(false, 0);
  }

  /**
   * Returns {@code subsampling(centered=true)}, which has more power and rejects a true null more
   * often.
   */
  public static Subsampling centered() {
    return new Subsampling(true, 0);
  }

  /** Returns a copy with this block length. */
  public Subsampling withBlock(int length) {
    if (length < 10) {
      throw new InputException("a block must hold at least 10 values, not " + length);
    }
    return new Subsampling(centered, length);
  }

  @Override
  public String name() {
    return Names.spec(
        "subsampling", Names.option("block", block, 0), Names.option("centered", centered, false));
  }

  @Override
  public List<Calibration> calibrate(
      List<Statistic> statistics, Sample observed, Execution execution) {
    List<Blocks> cuts = new ArrayList<>();
    List<Supplier<Calibration>> results = new ArrayList<>();
    for (Statistic statistic : statistics) {
      try {
        SubsamplingRule rule = statistic.subsamplingRule(centered);
        Blocks wanted =
            new Blocks(
                observed,
                rule.source(observed).orElse(null),
                block > 0 ? block : rule.block(observed));
        Blocks shared = cuts.stream().filter(wanted::sameAs).findFirst().orElse(wanted);
        results.add(shared.add(rule, statistic.twoSided(), centered));
        if (!cuts.contains(shared)) {
          cuts.add(shared);
        }
      } catch (NotApplicableException e) {
        results.add(() -> Calibration.absent(e.reason()));
      }
    }
    cuts.forEach(blocks -> blocks.run(execution));
    return results.stream().map(Supplier::get).toList();
  }
}
