package org.tslin.bootstrap;

import org.tslin.Calibrator;
import org.tslin.Spec;
import org.tslin.TslinModule;
import org.tslin.models.Criterion;

/** Registers the resampling calibrators. */
public final class BootstrapModule extends TslinModule {
  private static final String INNOVATIONS = "innovations=empirical|symmetric|gaussian|wild|mammen";

  /** Creates the module. */
  public BootstrapModule() {}

  @Override
  protected void configure() {
    add(
        Calibrator.class,
        "bootstrap",
        INNOVATIONS + "|model",
        "simulates the fitted model and refits it",
        spec ->
            spec.has("innovations") && spec.text("innovations").equalsIgnoreCase("model")
                ? Bootstrap.fitted().withModelInnovations()
                : withInnovations(Bootstrap.fitted(), spec));
    add(
        Calibrator.class,
        "sieve",
        INNOVATIONS + ", criterion=bic|aic|hq",
        "simulates an AR sieve, whatever the null model",
        spec -> withInnovations(Bootstrap.sieve(spec.choice("criterion", Criterion.BIC)), spec));
    add(
        Calibrator.class,
        "fast-double",
        INNOVATIONS,
        "corrects the bootstrap by one more replicate from each refit",
        spec -> FastDoubleBootstrap.of(withInnovations(Bootstrap.fitted(), spec)));
    add(
        Calibrator.class,
        "block",
        "length, kind=stationary|moving|circular",
        "blocks of residuals, for portmanteau tests when the errors depend",
        spec -> {
          BlockBootstrap blocks =
              BlockBootstrap.of(spec.choice("kind", BlockBootstrap.Kind.STATIONARY));
          return spec.argumentCount() > 0
              ? blocks.withLength(spec.integer(0))
              : spec.has("length") ? blocks.withLength(spec.integer("length", 0)) : blocks;
        });
    add(
        Calibrator.class,
        "subsampling",
        "block, centered=false",
        "compares the series with its blocks",
        spec -> {
          Subsampling subsampling =
              spec.flag("centered", false) ? Subsampling.centered() : Subsampling.uncentered();
          return spec.has("block") ? subsampling.withBlock(spec.integer("block", 0)) : subsampling;
        });
    add(
        Calibrator.class,
        "surrogate",
        "kind=fourier|aaft|iaaft",
        "keeps the periodogram and draws the phases",
        spec -> Surrogates.of(spec.choice("kind", Surrogates.Kind.FOURIER)));
    add(
        Calibrator.class,
        "lpb",
        INNOVATIONS + ", band",
        "linear process bootstrap, from the tapered autocovariances",
        spec -> {
          LinearProcessBootstrap lpb =
              spec.has("band")
                  ? LinearProcessBootstrap.of().withBand(spec.integer("band", 0))
                  : LinearProcessBootstrap.of();
          return spec.has("innovations")
              ? lpb.withInnovations(spec.choice("innovations", Innovations.EMPIRICAL))
              : lpb;
        });
    add(
        Calibrator.class,
        "tft",
        "bandwidth",
        "resamples the standardised Fourier coefficients",
        spec ->
            spec.has("bandwidth")
                ? TftBootstrap.of().withBandwidth(spec.integer("bandwidth", 0))
                : TftBootstrap.of());
  }

  private static Bootstrap withInnovations(Bootstrap bootstrap, Spec spec) {

    return spec.has("innovations")
        ? bootstrap.withInnovations(spec.choice("innovations", Innovations.EMPIRICAL))
        : bootstrap;
  }
}
