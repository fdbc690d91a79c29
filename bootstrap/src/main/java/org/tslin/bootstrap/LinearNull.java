package org.tslin.bootstrap;

import java.util.function.Function;
import org.tslin.Hypothesis;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.Structure;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.sample.Workbench;

/** What the resamplers share that draw linear series like the data, whatever the null model. */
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

  /**
   * Resamples the differenced disturbances in place of a series whose model has differences or a
   * regression, and puts those back around each replicate.
   */
  static Resampler.Generator ofDisturbances(
      Sample observed, Function<double[], Resampler.Generator> resample) {
    double[] data = observed.series();
    LinearForm form = Workbench.of(observed).adjustment();
    if (form == null) {
      return resample.apply(data);
    }
    Resampler.Generator inner = resample.apply(form.disturbances(data));
    int lost = form.differences.length;
    return () -> {
      Resampler.Worker worker = inner.newWorker();
      double[] drawn = new double[data.length - lost];
      return (random, series) -> {
        worker.draw(random, drawn);
        System.arraycopy(drawn, 0, series, lost, drawn.length);
        LinearForm.integrate(series, data, form.differences, form.level);
      };
    };
  }
}
