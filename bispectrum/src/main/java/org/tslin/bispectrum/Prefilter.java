package org.tslin.bispectrum;

import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.internal.sample.Workbench;

/** What turns a sample into the series y whose bispectrum is estimated. */
enum Prefilter {
  /** The residuals of a Yule-Walker autoregression chosen by AIC. */
  PREWHITENED,
  /** The centred series. */
  RAW,
  /** The standardised residuals of a variance model. */
  RESIDUALS,
  /** A block of a series that is already white. */
  WHITE_BLOCK;

  static Prefilter of(boolean prewhiten, Sample observed) {
    return !Workbench.of(observed).structure().constantVariance()
        ? RESIDUALS
        : prewhiten ? PREWHITENED : RAW;
  }

  Prefilter onBlocks() {
    return this == RAW ? RAW : WHITE_BLOCK;
  }

  /** The least spectrum allowed, as a share of white noise's. */
  double floor() {
    return this == RAW ? 0.01 : 0.1;
  }

  /** Returns y, which the statistics of one sample share. */
  Whitened on(Sample sample) {
    Workbench bench = Workbench.of(sample);
    return bench.memo(
        this,
        Whitened.class,
        () -> {
          Whitened y = bench.workspace(this, Whitened.class, Whitened::new);
          return this == RESIDUALS
              ? y.load(bench.z(), bench.residualCount(), false)
              : y.load(bench.x(), bench.xLength(), this == PREWHITENED);
        });
  }

  void remark(Sample sample, Remarks remarks) {
    if (this == PREWHITENED) {
      remarks.note("prewhiteningOrder", on(sample).order);
    }
    remarks.note("residuals", on(sample).length);
    if (sample.length() < 100) {
      remarks.warn(
          "short-series", "the level of the bispectral tests is not known below 100 values");
    }
  }
}
