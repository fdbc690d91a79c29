package org.tslin.bispectrum;

import org.tslin.Spec;
import org.tslin.Statistic;
import org.tslin.TslinModule;

/** Registers the bispectral statistics. */
public final class BispectrumModule extends TslinModule {
  private static final String OPTIONS =
      "window=conical|pyramidal|optimal|parzen, bandwidth=M|auto, prewhiten=true,"
          + " grid=auto|standard|dense";

  /** Creates the module. */
  public BispectrumModule() {}

  @Override
  protected void configure() {
    add(
        Statistic.class,
        "bispectral-gaussianity",
        OPTIONS,
        "sum of the normalised lag-window bispectrum",
        spec -> configured(BispectralTest.gaussianity(), spec));
    add(
        Statistic.class,
        "bispectral-linearity",
        OPTIONS + ", studentized=true",
        "its interquartile range; needs bootstrap",
        spec ->
            configured(BispectralTest.linearity(), spec)
                .withStudentized(spec.flag("studentized", true)));
    add(
        Statistic.class,
        "bispectral-peak",
        "segment, max-frequency",
        "the highest bicoherence, which finds frequencies that couple; needs bootstrap",
        spec -> {
          BispectralPeak peak =
              spec.has("segment")
                  ? BispectralPeak.of().withSegment(spec.integer("segment", 0))
                  : BispectralPeak.of();
          return spec.has("max-frequency")
              ? peak.withMaxFrequency(spec.number("max-frequency", 0))
              : peak;
        });
    add(
        Statistic.class,
        "hinich-gaussianity",
        "",
        "sum of the averaged third-order periodogram",
        spec -> HinichTest.gaussianity());
    add(
        Statistic.class,
        "hinich-linearity",
        "",
        "its interquartile range; needs bootstrap",
        spec -> HinichTest.linearity());
    add(
        Statistic.class,
        "subba-rao-gaussianity",
        "",
        "F test that the bispectrum is zero",
        spec -> SubbaRaoTest.gaussianity());
    add(
        Statistic.class,
        "subba-rao-linearity",
        "",
        "F test that its modulus is constant; little power",
        spec -> SubbaRaoTest.linearity());
  }

  private static BispectralTest configured(BispectralTest test, Spec spec) {
    BispectrumEstimator estimator =
        BispectrumEstimator.of()
            .withWindow(spec.choice("window", LagWindow.CONICAL))
            .withPrewhitening(spec.flag("prewhiten", true));
    return test.withEstimator(
            !spec.has("bandwidth")
                ? estimator
                : spec.text("bandwidth").equalsIgnoreCase("auto")
                    ? estimator.withAutomaticBandwidth()
                    : estimator.withBandwidth(spec.number("bandwidth", 0)))
        .withGrid(spec.choice("grid", BispectralTest.Grid.AUTO));
  }
}
