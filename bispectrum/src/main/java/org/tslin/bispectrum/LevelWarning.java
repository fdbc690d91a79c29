package org.tslin.bispectrum;

import org.tslin.Remarks;
import org.tslin.internal.text.Names;

/** What is wrong with a test's level under some calibrator, and what to do instead. */
enum LevelWarning {
  POOR_LAW("this p-value does not hold its level", "use bootstrap"),
  NOT_PREWHITENED(
      "without prewhitening this p-value does not hold its level on autocorrelated series",
      "prewhiten or use bootstrap"),
  BAND_LIMITED(
      "on a filtered series, which has almost no power in some band, this test rejects Gaussian"
          + " noise",
      "take the transform noise-floor(0.05) and use bootstrap"),
  POOR_BLOCKS("subsampling does not hold this test's level", "use bootstrap"),
  APPROXIMATE_LEVEL("the level is only approximate", "bootstrap holds it better"),
  POWERLESS(
      "this test has almost no power, and its level is only approximate",
      "use bispectral-linearity under bootstrap");

  private final String fault;
  private final String advice;

  LevelWarning(String fault, String advice) {
    this.fault = fault;
    this.advice = advice;
  }

  /** Words the warning around a clause of measured sizes, which may be empty. */
  void give(Remarks remarks, String measured) {
    remarks.warn(Names.label(this), fault + measured + "; " + advice);
  }
}
