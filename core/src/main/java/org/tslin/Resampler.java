package org.tslin;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.internal.engine.Replication;

/**
 * A calibrator that simulates series under a null. It only draws: the library refits each series,
 * computes every statistic, uses all cores and gives p = (1 + #{T* &gt;= T}) / (B + 1) and the
 * joint min-p.
 */
public interface Resampler extends Calibrator {
  /**
   * Does the work that all replicates share, and notes which null they follow.
   *
   * @throws NotApplicableException if it cannot resample this series
   */
  Generator prepare(Sample observed, Remarks remarks);

  /** Returns the variant that imposes this hypothesis. Equal variants share their replicates. */
  default Resampler forHypothesis(Hypothesis hypothesis) {
    return this;
  }

  /**
   * Returns the variant for a prepared statistic; by default, that for its hypothesis.
   *
   * @since 1.1
   */
  default Resampler forStatistic(Statistic statistic) {
    return forHypothesis(statistic.hypothesis());
  }

  /**
   * Returns the variant that keeps the model's mean and leaves the variance free, if there is one.
   * The verdict asks it before it names autocorrelation where volatility clusters.
   *
   * @since 1.1
   */
  default Optional<Resampler> withFreeVariance() {
    return Optional.empty();
  }

  /**
   * Warns if the null imposed does not suit the statistic's hypothesis or departure, by {@link
   * Remarks#warnOfOtherNull} or {@link Remarks#warn(String)}. Either withholds the actual size.
   */
  default void remark(Statistic statistic, Sample observed, Remarks remarks) {}

  /**
   * Runs the replicates. An override that returns p-values of its own gives up min-p, and the
   * verdict joins them by Simes' rule.
   */
  @Override
  default List<Calibration> calibrate(
      List<Statistic> statistics, Sample observed, Execution execution) {
    return Replication.calibrate(this, statistics, observed, execution);
  }

  /** A resampler bound to one series. Threads share it. */
  @FunctionalInterface
  interface Generator {
    /** Returns a worker, which may own buffers. */
    Worker newWorker();
  }

  /** Draws replicates on one thread. */
  @FunctionalInterface
  interface Worker {
    /**
     * Fills {@code series} with a replicate that depends on {@code random} alone, not on earlier
     * draws.
     *
     * @throws NotApplicableException to count this replicate as failed
     */
    void draw(UniformRandomProvider random, double[] series);
  }
}
