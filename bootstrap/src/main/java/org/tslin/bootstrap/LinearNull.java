package org.tslin.bootstrap;

import org.tslin.Hypothesis;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.Structure;
import org.tslin.internal.sample.Workbench;

/** Warnings for the resamplers that draw linear series like the data, whatever the null model. */
final class LinearNull {
  private LinearNull() {}

  static void remark(Statistic statistic, Sample observed, Remarks remarks) {
    Structure structure = Workbench.of(observed).structure();
    if (!structure.isLinear()) {
      remarks.warnOfOtherNull(
          "linear-replicates",
          "these replicates are linear, so they do not test the fitted "
              + (structure.linearMean() ? "variance model" : "nonlinear mean")
              + "; use bootstrap");
    } else if (statistic.hypothesis() == Hypothesis.UNCORRELATED
        || statistic.hypothesis() == Hypothesis.ADEQUATE) {
      remarks.warnOfOtherNull(
          "replicates-keep-autocorrelation",
          "these replicates keep the data's autocorrelations, so they cannot show that the model"
              + " leaves some; use bootstrap");
    }
  }

  static void remarkGaussian(Statistic statistic, Remarks remarks) {
    if (statistic.hypothesis() == Hypothesis.LINEAR) {
      remarks.warnOfOtherNull(
          "gaussian-replicates",
          "these replicates are Gaussian, so a linear series that is not may be rejected too;"
              + " bootstrap with empirical innovations allows any");
    }
  }
}
