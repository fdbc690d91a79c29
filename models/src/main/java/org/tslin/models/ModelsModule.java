package org.tslin.models;

import org.tslin.NullModel;
import org.tslin.Spec;
import org.tslin.TslinModule;

/** Registers the null models. */
public final class ModelsModule extends TslinModule {
  /** Creates the module. */
  public ModelsModule() {}

  @Override
  protected void configure() {
    add(
        NullModel.class,
        "mean",
        "",
        "independent values about a constant",
        spec -> WhiteNoise.mean());
    add(
        NullModel.class,
        "given",
        "df=0",
        "the series is the residuals of a model with df ARMA parameters",
        spec -> WhiteNoise.given(spec.integer("df", 0)));
    add(
        NullModel.class,
        "ar",
        "[p], criterion=bic|aic|hq, min=0, max, method=least-squares|yule-walker",
        "autoregression; without p the order is chosen",
        ModelsModule::ar);
    add(
        NullModel.class,
        "arma",
        "[p,q], criterion=bic|aic|hq, max=3, method=css|ml",
        "ARMA; without p and q the orders are chosen",
        ModelsModule::arma);
    add(
        NullModel.class,
        "garch",
        "[a=1,b=1]",
        "variance with a ARCH and b GARCH terms; add it to a mean, as in ar(1)+garch(1,1)",
        ModelsModule::garch);
  }

  private static Ar ar(Spec spec) {
    Ar model = spec.argumentCount() > 0 ? Ar.of(spec.integer(0)) : Ar.selected();
    model =
        spec.has("criterion")
            ? model.withCriterion(spec.choice("criterion", Criterion.BIC))
            : model;
    model = spec.has("min") ? model.withMinimum(spec.integer("min", 0)) : model;
    model = spec.has("max") ? model.withMaximum(spec.integer("max", 0)) : model;
    return model.withMethod(spec.choice("method", Ar.Method.LEAST_SQUARES));
  }

  private static Arma arma(Spec spec) {
    Arma model =
        spec.argumentCount() > 0 ? Arma.of(spec.integer(0), spec.integer(1)) : Arma.selected();
    model =
        spec.has("criterion")
            ? model.withCriterion(spec.choice("criterion", Criterion.BIC))
            : model;
    model = spec.has("max") ? model.withMaximum(spec.integer("max", 0)) : model;
    return model.withMethod(spec.choice("method", Arma.Method.CSS));
  }

  private static NullModel garch(Spec spec) {
    return spec.argumentCount() == 0
        ? Variance.garch(spec.integer("a", 1), spec.integer("b", 1))
        : Variance.garch(spec.integer(0), spec.integer(1));
  }
}
