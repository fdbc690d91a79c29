package org.tslin.bootstrap;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.Calibration;
import org.tslin.Execution;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.sample.KeepsCorrelations;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;
import org.tslin.statistics.Portmanteau;

/**
 * Simulates the fitted model from blocks of its residuals. Blocks keep the dependence within them,
 * so it serves the portmanteau tests alone: their correlations are centred, and the null is that
 * those are 0 whatever else depends. Any other statistic gets a warning. Immutable.
 *
 * @since 1.3
 */
public final class BlockBootstrap implements Resampler {
  /** How the blocks are drawn. */
  public enum Kind {
    /** Of one length, from within the residuals (Kunsch 1989). */
    MOVING,
    /** Of one length, going on from the last residual to the first (Politis and Romano 1992). */
    CIRCULAR,
    /** The same with geometric lengths (Politis and Romano 1994). */
    STATIONARY
  }

  private final Kind kind;
  private final int length;

  private BlockBootstrap(Kind kind, int length) {
    this.kind = kind;
    this.length = length;
  }

  /** Returns {@code block(kind=...)}, with the length of Politis and White for the residuals. */
  public static BlockBootstrap of(Kind kind) {
    return new BlockBootstrap(kind, 0);
  }

  /** Returns a copy with this length, or mean length. */
  public BlockBootstrap withLength(int rows) {
    if (rows < 1) {
      throw new InputException("the length of a block must be 1 or more, not " + rows);
    }
    return new BlockBootstrap(kind, rows);
  }

  @Override
  public String name() {
    return Names.spec(
        "block", Names.option("length", length, 0), Names.option("kind", kind, Kind.STATIONARY));
  }

  // Spelled out for japicmp, which misses this default in a new class and reports a break.
  @Override
  public List<Calibration> calibrate(
      List<Statistic> statistics, Sample observed, Execution execution) {
    return Resampler.super.calibrate(statistics, observed, execution);
  }

  private double length(double[] pool) {
    if (length > pool.length / 2) {
      throw new NotApplicableException(
          "a block of "
              + length
              + " rows is more than half of the "
              + pool.length
              + " residuals; give a shorter one");
    }
    double best = length > 0 ? length : Math.max(1, BlockLength.of(pool, kind == Kind.STATIONARY));
    return kind == Kind.STATIONARY ? best : Math.ceil(best);
  }

  @Override
  public Generator prepare(Sample observed, Remarks remarks) {
    FittedModel fit = observed.fit();
    fit.remarkOnSimulation(remarks);
    double[] pool = Innovations.pool(observed.residuals());
    double rows = length(pool);
    remarks.note("blockLength", rows);
    return new KeepsCorrelations() {
      @Override
      public double kept(int lag) {
        return kind == Kind.STATIONARY ? Math.pow(1 - 1 / rows, lag) : Math.max(0, 1 - lag / rows);
      }

      @Override
      public Worker newWorker() {
        double[] drawn = new double[fit.burnIn() + observed.length()];
        return (random, series) -> {
          draw(random, pool, rows, drawn);
          fit.simulate(drawn, series);
        };
      }
    };
  }

  private void draw(UniformRandomProvider random, double[] pool, double rows, double[] out) {
    int starts = kind == Kind.MOVING ? pool.length - (int) rows + 1 : pool.length;
    for (int t = 0, at = 0; t < out.length; t++) {
      boolean fresh =
          kind == Kind.STATIONARY ? t == 0 || rows * random.nextDouble() < 1 : t % (int) rows == 0;
      at = fresh ? random.nextInt(starts) : (at + 1) % pool.length;
      out[t] = pool[at];
    }
  }

  @Override
  public void remark(Statistic statistic, Sample observed, Remarks remarks) {
    if (!(statistic instanceof Portmanteau)) {
      remarks.warnOfOtherNull(
          "replicates-keep-dependence",
          "blocks keep the dependence that this test looks for, so it loses its level and its"
              + " power; they serve the portmanteau tests alone, so use bootstrap");
    } else if (length(Innovations.pool(observed.residuals())) < 2 * statistic.lags().orElse(1)
        && Symptoms.clustered(Workbench.of(observed))) {
      remarks.warn(
          "short-blocks",
          "the volatility clusters, and blocks shorter than twice the lags lose that; give a longer"
              + " block, as in block(length="
              + 4 * statistic.lags().orElse(1)
              + ")");
    }
  }
}
