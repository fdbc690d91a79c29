package org.tslin;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.tslin.internal.scores.CrossTest;
import org.tslin.internal.scores.KernelTest;
import org.tslin.internal.scores.LeverageTest;
import org.tslin.internal.scores.PeakTest;
import org.tslin.internal.scores.SlopeTest;
import org.tslin.statistics.AndersonDarling;
import org.tslin.statistics.Bds;
import org.tslin.statistics.Dependence;
import org.tslin.statistics.EngleArch;
import org.tslin.statistics.JarqueBera;
import org.tslin.statistics.MixedPortmanteau;
import org.tslin.statistics.Portmanteau;
import org.tslin.statistics.RegressionTest;
import org.tslin.statistics.Reset;
import org.tslin.statistics.ScoreTest;
import org.tslin.statistics.SignBias;
import org.tslin.statistics.VectorPortmanteau;

/** Registers the portmanteau, mixed and regression statistics and the asymptotic calibrators. */
public final class CoreModule extends TslinModule {
  private static final String SUMS = "lags=m, period=1, transform=power|abs|rank";

  private enum SumForm {
    LJUNG_BOX,
    BOX_PIERCE
  }

  private enum MixedForm {
    CORRECTED,
    PUBLISHED
  }

  /** Creates the module. */
  public CoreModule() {}

  @Override
  protected void configure() {
    add(
        Calibrator.class,
        "asymptotic",
        "",
        "the large-sample distribution that the statistic's authors give",
        spec -> Asymptotic.published());
    add(
        Calibrator.class,
        "corrected",
        "",
        "the large-sample distribution that allows for estimated parameters and skewness",
        spec -> Asymptotic.corrected());
    add(
        Calibrator.class,
        "robust",
        "",
        "the large-sample distribution for tests of the mean when the variance changes",
        spec -> Asymptotic.robust());
    Check.standard()
        .forEach(check -> add(Check.class, check.kind(), "", "a standard check", spec -> check));
    portmanteau("box-pierce", SUMS, "squared autocorrelations", spec -> Portmanteau.boxPierce());
    portmanteau(
        "ljung-box",
        SUMS,
        "squared autocorrelations, standardised for small samples",
        spec -> Portmanteau.ljungBox());
    for (int pair = 0; pair < 36; pair++) {
      int later = 1 + pair / 6;
      int earlier = 1 + pair % 6;
      portmanteau(
          "q" + later + earlier,
          SUMS + ", form=ljung-box|box-pierce",
          "qRS: correlations of z_t^R with z_{t-k}^S",
          spec -> inForm(Portmanteau.q(later, earlier), spec));
    }
    portmanteau(
        "mcleod-li",
        SUMS + ", form=ljung-box|box-pierce",
        "autocorrelations of the squares; the same as q22",
        spec -> inForm(Portmanteau.mcLeodLi(), spec));
    portmanteau(
        "li-mak",
        SUMS,
        "autocorrelations of the squares, for GARCH fits under corrected",
        spec -> Portmanteau.liMak());
    portmanteau(
        "monti",
        "power=1, " + SUMS,
        "squared partial autocorrelations",
        spec -> Portmanteau.monti(spec.integer("power", 1)));
    portmanteau(
        "pena-rodriguez",
        "power=1, standardized=true, " + SUMS,
        "determinant of the autocorrelation matrix",
        spec -> Portmanteau.penaRodriguez(spec.integer("power", 1)));
    portmanteau(
        "fisher-gallagher",
        "power=1, " + SUMS,
        "squared autocorrelations, weighted towards low lags",
        spec -> Portmanteau.fisherGallagher(spec.integer("power", 1)));
    portmanteau(
        "mahdi-mcleod",
        "power=1, " + SUMS,
        "log determinant of the autocorrelation matrix",
        spec -> Portmanteau.mahdiMcLeod(spec.integer("power", 1)));
    vector(
        "hosking",
        "cross-correlations of several series, weighted as by Ljung and Box",
        VectorPortmanteau::hosking);
    vector(
        "li-mcleod",
        "cross-correlations of several series, with a corrected mean",
        VectorPortmanteau::liMcLeod);
    add(
        Statistic.class,
        "cross",
        "r, s, abs=false, from, to, lags",
        "the strongest correlation of a series' z^r with an earlier z^s of any; r and s are 1 or 2",
        spec ->
            new CrossTest(
                spec.integer(0),
                spec.integer(1),
                spec.flag("abs", false),
                spec.has("from") ? spec.text("from") : "",
                spec.has("to") ? spec.text("to") : "",
                spec.integer("lags", 0),
                List.of()));
    mixed(
        "c12",
        "r11, r22 and r12 jointly: mean, variance and a nonlinear mean",
        MixedPortmanteau.c12());
    mixed("c21", "r11, r22 and r21 jointly: mean, variance and leverage", MixedPortmanteau.c21());
    mixed("wong-ling", "r11 and r22 jointly: mean and variance", MixedPortmanteau.wongLing());
    regression(
        "keenan", "", "F test for the squared fitted values", spec -> RegressionTest.keenan());
    regression("tsay", "", "F test for all products of two lags", spec -> RegressionTest.tsay());
    regression(
        "star",
        ", delay=1",
        "F test against a smooth transition",
        spec -> RegressionTest.star(spec.integer("delay", 1)));
    regression(
        "terasvirta",
        "",
        "all products of two and three lags",
        spec -> RegressionTest.terasvirta());
    regression(
        "white",
        "",
        "neural-network test, with weights drawn from the seed",
        spec -> RegressionTest.white());
    regression(
        "threshold",
        ", delay=1",
        "largest F over thresholds; resampled only",
        spec -> RegressionTest.threshold(spec.integer("delay", 1)));
    add(
        Statistic.class,
        "engle-arch",
        "lags=m",
        "regression of the squares on their lags",
        spec ->
            spec.has("lags") ? EngleArch.of().withLags(spec.integer("lags", 0)) : EngleArch.of());
    add(
        Statistic.class,
        "bds",
        "dimension=2, epsilon=1",
        "correlation integral, against any dependence",
        spec -> Bds.of(spec.integer("dimension", 2), spec.number("epsilon", 1)));
    dependence(
        "distance-correlation",
        "",
        "any dependence, by distances",
        spec -> Dependence.distanceCorrelation());
    dependence(
        "generalized-spectral",
        ", of=mean|variance|all",
        "what any function of one lag predicts",
        spec -> Dependence.generalizedSpectral(spec.choice("of", Dependence.Moment.MEAN)));
    dependence("entropy", "", "any dependence, by kernel densities", spec -> Dependence.entropy());
    dependence(
        "reversibility",
        "",
        "a series that rises and falls differently",
        spec -> Dependence.reversibility());
    add(
        Statistic.class,
        "jarque-bera",
        "",
        "skewness and kurtosis of the residuals",
        spec -> JarqueBera.of());
    add(
        Statistic.class,
        "reset",
        "of=NAME",
        "curvature in a regressor; by default in all",
        spec -> spec.has("of") ? Reset.of(spec.text("of")) : Reset.of());
    add(
        Statistic.class,
        "anderson-darling",
        "",
        "distance of the residuals from the model's error distribution; resampled only",
        spec -> AndersonDarling.of());
    add(
        Statistic.class,
        "sign-bias",
        "",
        "the squares against the sign and size of the last error",
        spec -> SignBias.of());
    add(
        Statistic.class,
        "peak",
        "",
        "the largest autocorrelation up to lag 36",
        spec -> new PeakTest(0));
    add(
        Statistic.class,
        "leverage",
        "",
        "the size of the residuals against their signed past; resampled only",
        spec -> new LeverageTest(0));
    add(
        Statistic.class,
        "kernel",
        "",
        "any smooth function of the last two values; resampled only",
        spec -> new KernelTest(0));
    add(
        Statistic.class,
        "changing-slope",
        "",
        "a slope that moves with an earlier value; resampled only",
        spec -> new SlopeTest(0));
    add(
        Statistic.class,
        "score",
        "term=even|quadratic|odd|product|linear|clustering|size|sign, lags=m",
        "one kind of departure, as in the default verdict; resampled only",
        spec -> {
          ScoreTest test = ScoreTest.of(spec.choice("term", ScoreTest.Term.EVEN));
          return spec.has("lags") ? test.withLags(spec.integer("lags", 0)) : test;
        });
  }

  private static Portmanteau inForm(Portmanteau test, Spec spec) {
    return spec.choice("form", SumForm.LJUNG_BOX) == SumForm.BOX_PIERCE
        ? test.withStandardized(false)
        : test;
  }

  private void portmanteau(
      String name, String options, String description, Function<Spec, Portmanteau> base) {
    add(
        Statistic.class,
        name,
        options,
        description,
        spec -> {
          Portmanteau test = base.apply(spec);
          test = spec.has("lags") ? test.withLags(spec.integer("lags", 0)) : test;
          test = spec.has("period") ? test.withPeriod(spec.integer("period", 1)) : test;
          test =
              spec.has("transform")
                  ? test.withTransform(spec.choice("transform", Portmanteau.Transform.POWER))
                  : test;
          return spec.has("standardized")
              ? test.withStandardized(spec.flag("standardized", true))
              : test;
        });
  }

  private void dependence(
      String name, String options, String description, Function<Spec, Dependence> base) {
    add(
        Statistic.class,
        name,
        "lags=m" + options,
        description + "; resampled only",
        spec ->
            spec.argumentCount() > 0
                ? base.apply(spec).withLags(spec.integer(0))
                : spec.has("lags")
                    ? base.apply(spec).withLags(spec.integer("lags", 0))
                    : base.apply(spec));
  }

  private void vector(String name, String description, IntFunction<VectorPortmanteau> ofPower) {
    add(
        Statistic.class,
        name,
        "power=1, lags",
        description,
        spec -> {
          VectorPortmanteau test = ofPower.apply(spec.integer("power", 1));
          return spec.has("lags") ? test.withLags(spec.integer("lags", 0)) : test;
        });
  }

  private void mixed(String name, String description, MixedPortmanteau base) {
    add(
        Statistic.class,
        name,
        "lags=m, standardized=true, form=corrected|published",
        description,
        spec -> {
          MixedPortmanteau test =
              spec.choice("form", MixedForm.CORRECTED) == MixedForm.PUBLISHED
                  ? base.published()
                  : base;
          test = spec.has("lags") ? test.withLags(spec.integer("lags", 0)) : test;
          return spec.has("standardized")
              ? test.withStandardized(spec.flag("standardized", true))
              : test;
        });
  }

  private void regression(
      String name, String options, String description, Function<Spec, RegressionTest> base) {
    add(
        Statistic.class,
        name,
        "order=p" + options,
        description,
        spec ->
            spec.has("order")
                ? base.apply(spec).withOrder(spec.integer("order", 0))
                : base.apply(spec));
  }
}
