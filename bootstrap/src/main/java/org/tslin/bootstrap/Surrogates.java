package org.tslin.bootstrap;

import org.tslin.Hypothesis;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.text.Names;

/**
 * Surrogate data: series with the data's periodogram and random phases, of any length. Immutable.
 */
public final class Surrogates implements Resampler {
  /** How the surrogates are made, and so which null they impose. */
  public enum Kind {
    /** Random phases (Theiler et al. 1992): a Gaussian linear process. The default. */
    FOURIER,
    /**
     * The data, reordered like a Fourier surrogate of its normal scores: a monotone function of a
     * Gaussian linear process.
     */
    AAFT,
    /**
     * The same null, matching spectrum and values by turns, at most 100 times (Schreiber and
     * Schmitz 1996).
     */
    IAAFT
  }

  private final Kind kind;

  private Surrogates(Kind kind) {
    this.kind = kind;
  }

  /** Returns {@code surrogate(kind=...)}. */
  public static Surrogates of(Kind kind) {
    return new Surrogates(kind);
  }

  @Override
  public String name() {
    return Names.spec("surrogate", Names.option("kind", kind, Kind.FOURIER));
  }

  @Override
  public Generator prepare(Sample observed, Remarks remarks) {
    remarks.note(
        "null",
        kind == Kind.FOURIER
            ? "Gaussian linear"
            : "monotone function of a Gaussian linear process");
    return LinearNull.ofDisturbances(observed, values -> () -> new SurrogateWorker(kind, values));
  }

  @Override
  public void remark(Statistic statistic, Sample observed, Remarks remarks) {
    LinearNull.remark(statistic, observed, remarks);
    if (kind == Kind.FOURIER) {
      LinearNull.remarkGaussian(statistic, remarks);
    } else if (statistic.hypothesis() == Hypothesis.GAUSSIAN) {
      remarks.warnOfOtherNull(
          "replicates-keep-values",
          "these replicates keep the data's values, so they do not test Gaussianity itself; use"
              + " kind=fourier or bootstrap");
    } else if (statistic.hypothesis() == Hypothesis.LINEAR) {
      remarks.warnOfOtherNull(
          "transformed-gaussian-replicates",
          "the null is a monotone function of a Gaussian series, so a linear series with skewed"
              + " innovations may be rejected too; bootstrap allows any innovations");
    }
  }
}
