package org.tslin.models;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Spec;
import org.tslin.Statistic;
import org.tslin.TslinModule;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.families.ArShiftFamily;
import org.tslin.internal.families.LeadsFamily;
import org.tslin.internal.families.LongMemoryFamily;
import org.tslin.internal.families.NonlinearFamilies;
import org.tslin.internal.families.UsualFamilies;
import org.tslin.internal.families.WiderRegressions;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.means.ArimaModel;
import org.tslin.internal.means.Effects;
import org.tslin.internal.regimes.RegimeModel;
import org.tslin.internal.switching.InMean;
import org.tslin.internal.switching.LikelihoodRatio;
import org.tslin.internal.switching.Thresholds;
import org.tslin.internal.terms.Events;
import org.tslin.internal.terms.Regressions;
import org.tslin.internal.terms.VarianceSeason;
import org.tslin.internal.terms.VarianceSteps;
import org.tslin.internal.terms.VarianceTrend;
import org.tslin.internal.text.WholeNumbers;
import org.tslin.internal.whole.Ingarch;
import org.tslin.internal.wider.Arfima;
import org.tslin.internal.wider.Bilinear;

/** Registers the null models. */
public final class ModelsModule extends TslinModule {
  /** Creates the module. */
  public ModelsModule() {}

  @Override
  protected void configure() {
    add(
        NullModel.class,
        "auto",
        "",
        "seasonal for a series with a season, else ar",
        spec -> Mean.automatic());
    add(
        NullModel.class,
        "mean",
        "",
        "independent values about a constant",
        spec -> WhiteNoise.mean());
    add(
        NullModel.class,
        "given",
        "df=0, arch=0, garch=0",
        "the series is the residuals of a model with so many ARMA, ARCH and GARCH terms",
        spec ->
            WhiteNoise.given(
                spec.integer("df", 0), spec.integer("arch", 0), spec.integer("garch", 0)));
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
        "arima",
        "[p,d,q], method=ml|css",
        "ARIMA; without the orders they are chosen",
        ModelsModule::arima);
    add(
        NullModel.class,
        "setar",
        "[p], delay, regimes=2|3, by=value|change|NAME, variance=common|each, orders=P&P",
        "AR regimes split at thresholds; a plain one chooses p and the delay if they are left out",
        ModelsModule::thresholds);
    term(
        "estar",
        "[p=1], delay=1, symmetric=false",
        "an inner and an outer AR regime, joined by an exponential function",
        spec ->
            Mean.estar(
                spec.argumentCount() > 0 ? spec.integer(0) : 1,
                spec.argumentCount() > 1 ? spec.integer(1) : spec.integer("delay", 1),
                spec.flag("symmetric", false)));
    term(
        "markov",
        "[k=2,p=1], switch=mean&ar&variance",
        "k hidden regimes that follow a Markov chain; by default the mean switches",
        spec ->
            Mean.markov(
                spec.argumentCount() > 0 ? spec.integer(0) : 2,
                spec.argumentCount() > 1 ? spec.integer(1) : 1,
                spec.has("switch") ? spec.text("switch") : "mean"));
    term(
        "bilinear",
        "[i=1,j=1], of=value|error",
        "a value or an error at lag i times the error at lag j; it adds to an ARMA",
        spec ->
            Mean.bilinear(
                spec.argumentCount() > 0 ? spec.integer(0) : 1,
                spec.argumentCount() > 0 ? spec.integer(1) : 1,
                spec.choice("of", Bilinear.Factor.VALUE) == Bilinear.Factor.ERROR));
    term(
        "in-mean",
        "of=sd|variance",
        "the volatility as a regressor, as in ar(1)+garch(1,1)+in-mean",
        spec -> Mean.inMean(spec.choice("of", InMean.Risk.SD) == InMean.Risk.VARIANCE));
    term(
        "ingarch",
        "[a=1,b=1], dist=poisson|negative-binomial",
        "counts whose mean follows a past counts and b past means",
        spec ->
            Mean.ingarch(
                spec.argumentCount() > 0 ? spec.integer(0) : 1,
                spec.argumentCount() > 0 ? spec.integer(1) : 1,
                spec.choice("dist", Ingarch.Counts.POISSON) == Ingarch.Counts.NEGATIVE_BINOMIAL));
    add(
        Statistic.class,
        "likelihood-ratio",
        "against=SPEC",
        "twice the gain in log-likelihood of another model; resampled only",
        spec -> new LikelihoodRatio(spec.model("against"), Departure.UNSPECIFIED));
    add(
        NullModel.class,
        "lstar",
        "[p], delay",
        "two AR regimes joined by a logistic function; p and the delay are chosen if left out",
        spec -> regimes(true, spec));
    add(
        NullModel.class,
        "var",
        "[p]",
        "a vector autoregression of all the columns chosen; p is chosen by BIC if left out",
        spec -> spec.argumentCount() > 0 ? Mean.var(spec.integer(0)) : Mean.var());
    add(
        NullModel.class,
        "seasonal",
        "[P,D,Q], period",
        "multiplies ar, arma or arima; without the orders they and seasonal means are chosen",
        spec ->
            withPeriod(
                spec.argumentCount() == 0
                    ? Mean.seasonal()
                    : Mean.seasonal(spec.integer(0), spec.integer(1), spec.integer(2)),
                spec));
    add(
        NullModel.class,
        "seasonal-means",
        "period, by=weekday|hour|hour-of-week|week|month",
        "a level for each season",
        spec ->
            spec.has("by")
                ? Mean.seasonalMeans(spec.text("by"))
                : withPeriod(Mean.seasonalMeans(), spec));
    add(
        NullModel.class,
        "trend",
        "",
        "a line, or a drift after differencing",
        spec -> Mean.trend());
    add(
        NullModel.class,
        "shift",
        "at=DATE|ROW",
        "a lasting step in the level",
        spec -> Mean.shift(spec.text("at")));
    add(
        NullModel.class,
        "pulse",
        "at=DATE|ROW",
        "a single outlier",
        spec -> Mean.pulse(spec.text("at")));
    addTerms();
    addSearchParts();
    variance(
        "garch",
        "variance with a ARCH and b GARCH terms; add it to a mean, as in ar(1)+garch(1,1)",
        Variance::garch);
    variance("gjr", "GARCH in which falls and rises count differently", Variance::gjr);
    variance("egarch", "exponential GARCH, with leverage", Variance::egarch);
    variance("aparch", "asymmetric power ARCH", Variance::aparch);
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

  private void variance(
      String name, String description, BiFunction<Integer, Integer, NullModel> family) {
    add(
        NullModel.class,
        name,
        "[a=1,b=1], dist=normal|t|skew-t|ged",
        description,
        spec ->
            (spec.argumentCount() == 0
                    ? family.apply(spec.integer("a", 1), spec.integer("b", 1))
                    : family.apply(spec.integer(0), spec.integer(1)))
                .plus(ErrorLaw.of(spec)));
  }

  private static NullModel arima(Spec spec) {
    Arma.Method method = spec.choice("method", Arma.Method.ML);
    return spec.argumentCount() == 0
        ? Recipes.EMPTY.with(ArimaModel.chosen(Choices.of(method)))
        : Mean.arima(spec.integer(0), spec.integer(1), spec.integer(2), method);
  }

  private enum Variances {
    COMMON,
    EACH
  }

  private static NullModel thresholds(Spec spec) {
    int regimes = spec.integer("regimes", 0);
    String by = spec.has("by") ? spec.text("by") : Thresholds.VALUE;
    boolean each = spec.choice("variance", Variances.COMMON) == Variances.EACH;
    if ((regimes == 0 || regimes == 2)
        && by.equals(Thresholds.VALUE)
        && !each
        && !spec.has("orders")) {
      return regimes(false, spec);
    }
    int order = spec.argumentCount() > 0 ? spec.integer(0) : 1;
    List<Integer> orders =
        spec.has("orders")
            ? Pattern.compile("&")
                .splitAsStream(spec.text("orders"))
                .map(text -> WholeNumbers.parse("an order of setar", text.strip()))
                .toList()
            : Collections.nCopies(regimes == 0 ? 2 : Math.max(0, regimes), order);
    if (regimes != 0 && regimes != orders.size()) {
      throw new InputException("setar takes 2 or 3 regimes, with an order for each");
    }
    return new Thresholds(orders, spec.integer("delay", 1), by, each);
  }

  private static NullModel regimes(boolean smooth, Spec spec) {
    return Recipes.EMPTY.with(
        new RegimeModel(
            smooth,
            spec.argumentCount() > 0 ? spec.integer(0) : null,
            spec.has("delay") ? spec.integer("delay", 1) : null));
  }

  private static NullModel withPeriod(NullModel term, Spec spec) {
    return spec.has("period")
        ? term.plus(Recipes.EMPTY.with(LinearTerms.NONE.withPeriod(spec.integer("period", 0))))
        : term;
  }

  private static NullModel lags(Spec spec) {
    String range = spec.text(1);
    int dots = range.indexOf("..");
    return Mean.lags(
        spec.text(0),
        WholeNumbers.parse("the first lag of lags", dots < 0 ? range : range.substring(0, dots)),
        WholeNumbers.parse("the last lag of lags", dots < 0 ? range : range.substring(dots + 2)));
  }

  private void addTerms() {
    term(
        "decay",
        "at=DATE|ROW, rate=0.7",
        "a shock that fades",
        spec -> Mean.decay(spec.text("at"), spec.number("rate", Effects.Decay.USUAL_RATE)));
    term("bend", "at=DATE|ROW", "a change of slope", spec -> Mean.bend(spec.text("at")));
    term(
        "trading-days",
        "each=false",
        "the weekdays of a month or quarter",
        spec -> Mean.tradingDays(spec.flag("each", false)));
    term("leap-year", "", "the length of February", spec -> Mean.leapYear());
    term(
        "easter",
        "days=6",
        "the days before Easter Sunday",
        spec -> Mean.easter(spec.integer("days", 6)));
    term(
        "fourier",
        "K, period=NUMBER|auto",
        "a smooth season from K pairs of sines and cosines",
        spec ->
            spec.has("period") && spec.text("period").equalsIgnoreCase("auto")
                ? Mean.waves(spec.integer(0))
                : Mean.fourier(spec.integer(0), spec.number("period", 0)));
    term(
        "spline",
        "K",
        "a natural cubic trend with K degrees of freedom",
        spec -> Mean.spline(spec.integer(0)));
    term("lags", "NAME, A..B", "lags A to B of a regressor", ModelsModule::lags);
    term(
        "leads",
        "[s=1], ma=0",
        "a noncausal AR or noninvertible MA; it multiplies an ARMA, as in ar(1)+leads(1)",
        spec ->
            Mean.leads(
                spec.argumentCount() > 0 ? spec.integer(0) : spec.has("ma") ? 0 : 1,
                spec.integer("ma", 0)));
    term(
        "arfima",
        "[p,q]",
        "an ARMA with long memory; without p and q the orders are chosen",
        spec ->
            spec.argumentCount() > 0
                ? Mean.arfima(spec.integer(0), spec.integer(1))
                : Recipes.EMPTY.with(new Arfima(null)));
    term(
        "ar-shift",
        "at=DATE|ROW",
        "a change of the AR coefficients and the mean",
        spec -> Mean.arShift(spec.text("at")));
    term(
        "ar-season",
        "period",
        "AR coefficients for each season",
        spec -> Mean.arSeason(spec.integer("period", 0)));
    term(
        "fix",
        "NAME=VALUE",
        "holds parameters, as in fix(ar2=0,mean=0)",
        spec -> Mean.fix(spec.numbers()));
    term(
        "variance-shift",
        "at=DATE|ROW",
        "a lasting step in the variance",
        spec -> Variance.shift(spec.text("at")));
    term("variance-trend", "", "a line in the log of the variance", spec -> Variance.trend());
    term(
        "variance-season",
        "period, harmonics, by",
        "a variance for each season",
        spec ->
            spec.has("by")
                ? Variance.season(spec.text("by"))
                : Variance.season(spec.integer("period", 0), spec.integer("harmonics", 0)));
    term(
        "errors",
        "dist=normal|t|skew-t|ged",
        "the distribution of the errors, where no variance model names it",
        ErrorLaw::of);
  }

  private void term(
      String name, String options, String description, Function<Spec, NullModel> factory) {
    add(NullModel.class, name, options, description, factory);
  }

  private void addSearchParts() {
    searchTerm(Events.PULSE, "an outlier in any row");
    searchTerm(Events.SHIFT, "a lasting step from any row");
    searchTerm(Events.DECAY, "a shock that fades by 0.7 a row");
    searchTerm(Regressions.DRIFT, "a drift, after one difference");
    searchTerm(Regressions.TRADING_DAYS, "the working days of each month");
    searchTerm(Regressions.EASTER, "the days before Easter, in a monthly series with a season");
    searchTerm(new VarianceSteps(), "steps in the variance");
    searchTerm(new VarianceTrend(), "a steady change of the variance");
    searchTerm(new VarianceSeason(), "a variance that follows the season");
    family(UsualFamilies.ARIMA, "more lags, where autocorrelation is left");
    family(new LeadsFamily(), "a noncausal AR or a noninvertible MA");
    family(new LongMemoryFamily(), "long memory");
    family(new ArShiftFamily(), "a break in the AR coefficients");
    family(WiderRegressions.AR_SEASON, "AR coefficients for each season");
    family(WiderRegressions.SPLINE, "a smooth trend");
    family(WiderRegressions.WAVES, "waves of an estimated period");
    family(WiderRegressions.LAGS, "lags of the regressors");
    family(UsualFamilies.GARCH, "garch, gjr, egarch and aparch, where the variance changes");
    family(NonlinearFamilies.SETAR, "setar and lstar");
    family(NonlinearFamilies.ESTAR, "an exponential smooth transition");
    family(NonlinearFamilies.MARKOV, "hidden regimes");
    family(NonlinearFamilies.BILINEAR, "a product of a past error with a past value or error");
    family(NonlinearFamilies.IN_MEAN, "a mean that follows the volatility");
    family(NonlinearFamilies.INGARCH, "Poisson or negative binomial counts");
  }

  private void searchTerm(SearchTerm term, String description) {
    add(SearchTerm.class, term.name(), "", description, spec -> term);
  }

  private void family(ModelFamily family, String description) {
    add(ModelFamily.class, family.name(), "", description, spec -> family);
  }
}
