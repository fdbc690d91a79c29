package org.tslin.bootstrap;

import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Variates;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.text.Names;
import org.tslin.statistics.AndersonDarling;

/**
 * Where a bootstrap's innovations come from. The first three are the nulls of Berg, McMurry and
 * Politis (2012).
 */
public enum Innovations {
  /** Drawn with replacement from the residuals: a linear null. */
  EMPIRICAL,
  /** The same with random signs: a linear, symmetric null. */
  SYMMETRIC,
  /** Standard normal: a Gaussian null. */
  GAUSSIAN,
  /** Each residual in its place with a random sign: the model's mean with a free variance. */
  WILD,
  /**
   * The same with Mammen's (1993) two weights, which keep the skewness too.
   *
   * @since 1.3
   */
  MAMMEN;

  private static final double ROOT_5 = Math.sqrt(5);

  /** Returns whether each residual keeps its place. */
  boolean inPlace() {
    return this == WILD || this == MAMMEN;
  }

  /** Centres and rescales residuals, in place. */
  static double[] pool(double[] z) {
    Kernels.centre(z, z, z.length);
    Kernels.scale(z, Math.sqrt(z.length / Kernels.dot(z, z, z.length)), z.length);
    return z;
  }

  /** Fills {@code out}, whose end lines up with the end of the pool. */
  void draw(UniformRandomProvider random, double[] pool, double[] out) {
    if (this == GAUSSIAN) {
      Variates.normal(random, out);
      return;
    }
    int drawn = inPlace() ? out.length - pool.length : out.length;
    Variates.resample(random, pool, out, drawn);
    System.arraycopy(pool, 0, out, drawn, out.length - drawn);
    if (this == MAMMEN) {
      for (int t = drawn; t < out.length; t++) {
        out[t] *=
            random.nextDouble() < (ROOT_5 + 1) / (2 * ROOT_5) ? (1 - ROOT_5) / 2 : (1 + ROOT_5) / 2;
      }
      return;
    }
    long signs = 0;
    for (int t = 0; t < out.length && this != EMPIRICAL; t++) {
      signs = t % Long.SIZE == 0 ? random.nextLong() : signs << 1;
      out[t] *= (int) (signs >> 63) | 1;
    }
  }

  void remark(Statistic statistic, Sample observed, Remarks remarks) {
    if (this == GAUSSIAN) {
      LinearNull.remarkGaussian(statistic, remarks);
    }
    if ((this == SYMMETRIC || this == WILD)
        && statistic.hypothesis() == Hypothesis.LINEAR
        && Symptoms.skewed(observed)) {
      remarks.warnOfOtherNull(
          "symmetric-replicates",
          "random signs impose symmetry, but the residuals are skewed, which alone can make this"
              + " test reject");
    }
    remarks.note("innovations", Names.label(this));
    if (statistic instanceof AndersonDarling && statistic.hypothesis() != Hypothesis.GAUSSIAN) {
      remarks.warnOfOtherNull(
          "not-the-fitted-law",
          "these replicates do not follow the fitted distribution; use bootstrap with"
              + " innovations=model");
    }
    if (this == EMPIRICAL && statistic.hypothesis() == Hypothesis.GAUSSIAN) {
      remarks.warnOfOtherNull(
          "replicates-keep-skewness",
          "empirical innovations keep the data's skewness, so a test of Gaussianity has no power;"
              + " use innovations=gaussian");
    }
    if (this == MAMMEN && statistic.hypothesis() == Hypothesis.GAUSSIAN) {
      remarks.warnOfOtherNull(
          "replicates-keep-skewness",
          "Mammen's weights keep the data's skewness, so they do not test Gaussianity; use"
              + " innovations=gaussian");
    }
    if (this == MAMMEN && statistic.departure() == Departure.UNSPECIFIED) {
      remarks.warnOfOtherNull(
          "replicates-keep-variance",
          "Mammen's weights keep the data's changing variance and double its kurtosis, so they"
              + " serve tests of the mean alone");
    }
    if (inPlace() && statistic.departure() == Departure.CHANGING_VARIANCE) {
      remarks.warnOfOtherNull(
          "replicates-keep-variance",
          "wild innovations keep the data's changing variance, so a test for it has no power");
    }
  }
}
