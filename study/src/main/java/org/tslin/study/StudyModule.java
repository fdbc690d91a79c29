package org.tslin.study;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.Spec;
import org.tslin.TslinModule;
import org.tslin.internal.calendar.CalendarDays;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.processes.AddedTerm;
import org.tslin.internal.processes.Catalogue;
import org.tslin.internal.processes.LawNoise;
import org.tslin.internal.processes.ModelTerms;
import org.tslin.internal.processes.Parametric;
import org.tslin.internal.processes.SumProcess;
import org.tslin.internal.processes.VarProcess;
import org.tslin.internal.processes.VolatilityProcess;
import org.tslin.internal.variances.Aparch;
import org.tslin.internal.variances.Egarch;
import org.tslin.internal.variances.Gjr;

/** Registers the processes and noises. */
public final class StudyModule extends TslinModule {
  private static final int LONGEST_LAG = 60;

  /** Creates the module. */
  public StudyModule() {}

  @Override
  protected void configure() {
    add(Noise.class, "normal", "", "standard normal", spec -> Noise.normal());
    add(Noise.class, "t", "df", "Student's t, standardised", spec -> Noise.t(only(spec, "df")));
    add(
        Noise.class,
        "gamma",
        "shape",
        "gamma, standardised",
        spec -> Noise.gamma(only(spec, "shape")));
    add(
        Noise.class,
        "skew-normal",
        "slant",
        "Azzalini's skew-normal, standardised",
        spec -> Noise.skewNormal(only(spec, "slant")));
    add(
        Noise.class,
        "skew-t",
        "nu, skew",
        "Fernandez and Steel's skewed t, standardised",
        spec ->
            LawNoise.skewT(
                only(spec, "nu"), spec.has("skew") ? spec.number("skew", 1) : spec.number(1)));
    add(
        Noise.class,
        "ged",
        "nu",
        "the generalised error distribution, standardised",
        spec -> LawNoise.ged(only(spec, "nu")));
    add(
        DataProcess.class,
        "arma-garch",
        "mean=0, ar1.., ma1.., omega=1, alpha1.., beta1..",
        "any ARMA or ARMA-GARCH, as arma-garch(ar1=0.5,omega=0.1,alpha1=0.4)",
        StudyModule::armaGarch);
    add(
        DataProcess.class,
        "arima",
        "ar1.., ma1.., sar1.., sma1.., d=0, seasonal-d=0, period, sigma2=1, mean=0",
        "any seasonal ARIMA, as arima(ar1=0.5,sar1=0.6,period=12)",
        StudyModule::arima);
    add(
        DataProcess.class,
        "airline",
        "period=12",
        "d=1 seasonal-d=1 ma1=-0.4 sma1=-0.6",
        spec -> Parametric.airline(spec.integer("period", 12)));
    addVolatility(
        "gjr", Gjr::new, Map.of("omega", 0.05, "alpha1", 0.03, "gamma1", 0.14, "beta1", 0.85));
    addVolatility(
        "egarch", Egarch::new, Map.of("omega", 0.0, "alpha1", 0.2, "gamma1", -0.1, "beta1", 0.9));
    addVolatility(
        "aparch",
        Aparch::new,
        Map.of("omega", 0.05, "alpha1", 0.1, "gamma1", 0.4, "beta1", 0.85, "delta", 1.5));
    addRegimes();
    add(
        DataProcess.class,
        "var",
        "k=2, ar1=0.5, cross=0.2, correlation=0.3, spillover=0, lag=1",
        "a VAR(1) of k series; the errors of x1 can spill over into the variance of x2",
        spec ->
            new VarProcess(
                spec.integer("k", 2),
                spec.number("ar1", 0.5),
                spec.number("cross", 0.2),
                spec.number("correlation", 0.3),
                spec.number("spillover", 0),
                spec.integer("lag", 1)));
    addTerms();
    add(
        DataProcess.class,
        "B1",
        "phi",
        "x = 0.2 + (0.4 + phi e1) x1 + e",
        spec -> Processes.bilinear(only(spec, "phi")));
    add(
        DataProcess.class,
        "B2",
        "phi",
        "x = (0.2 + phi v) x1 + e",
        spec -> Processes.randomCoefficient(only(spec, "phi")));
    for (Catalogue.Entry entry : Catalogue.ENTRIES) {
      add(
          DataProcess.class,
          entry.process().name(),
          "",
          entry.description(),
          spec -> entry.process());
    }
  }

  private void addVolatility(
      String family,
      BiFunction<Integer, Integer, VariancePart> ofOrders,
      Map<String, Double> usual) {
    add(
        DataProcess.class,
        family,
        new TreeMap<>(usual)
                .entrySet().stream().map(Object::toString).collect(Collectors.joining(", "))
            + ", further lags, mean=0, ar1.., ma1..",
        "an ARMA with this variance model",
        spec ->
            new VolatilityProcess(
                family,
                ofOrders,
                usual,
                given(
                    spec,
                    Stream.concat(
                        Stream.of("mean"),
                        usual.keySet().stream().filter(key -> !key.endsWith("1")).sorted()),
                    "ar",
                    "ma",
                    "alpha",
                    "gamma",
                    "beta")));
  }

  private void addRegimes() {
    String options =
        "low.intercept, low.ar1.., high.intercept, high.ar1.., threshold=0, delay=1, sigma2=1";
    add(
        DataProcess.class,
        "setar",
        options,
        "two AR regimes; if bare, x = 0.5 + 0.6 x1 + e up to x1 = 0, and -0.5 - 0.4 x1 + e above",
        spec -> Parametric.setar(regimes(spec)));
    add(
        DataProcess.class,
        "lstar",
        options + ", slope=3",
        "the regimes of setar, joined by a logistic function",
        spec -> Parametric.lstar(regimes(spec)));
  }

  private static Map<String, Double> regimes(Spec spec) {
    return given(
        spec,
        Stream.of("low.intercept", "high.intercept", "threshold", "delay", "sigma2", "slope"),
        "low.ar",
        "high.ar");
  }

  private void addTerm(
      String name, String options, String description, Function<Spec, AddedTerm> term) {
    add(
        DataProcess.class,
        name,
        options,
        "term: " + description,
        spec -> SumProcess.alone(term.apply(spec)));
  }

  private void addModelTerms() {
    addTerm("pulse", "at=0.5, size=6", "one outlier", ModelTerms::pulse);
    addTerm("decay", "at=0.5, size=6, rate=0.7", "a shock that fades", ModelTerms::decay);
    addTerm("bend", "at=0.5, slope=0.05", "a change of slope", ModelTerms::bend);
    addTerm("fourier", "[K=1], period=12, size=2", "a smooth season", ModelTerms::fourier);
    addTerm(
        "trading-days",
        "size=1",
        "the weekdays of each month",
        spec -> ModelTerms.monthly("trading-days", spec, CalendarDays::tradingDays));
    addTerm(
        "leap-year",
        "size=1",
        "the length of February",
        spec -> ModelTerms.monthly("leap-year", spec, CalendarDays::leapYear));
    addTerm(
        "easter",
        "size=1",
        "the six days before Easter Sunday",
        spec -> ModelTerms.monthly("easter", spec, days -> days.easter(6)));
    addTerm(
        "seasonal-means",
        "by=month|week|weekday|hour|hour-of-week, size=2",
        "a level for each season of the dates",
        ModelTerms::seasonalMeans);
    addTerm(
        "variance-shift",
        "at=0.5, ratio=0.5",
        "a step in the innovations' scale",
        ModelTerms::varianceShift);
    addTerm(
        "variance-trend",
        "ratio=0.3",
        "a scale that ends at this ratio",
        ModelTerms::varianceTrend);
    addTerm(
        "variance-season",
        "period=12, by, ratio=3",
        "a scale that follows the season",
        ModelTerms::varianceSeason);
    addTerm(
        "box-cox",
        "L, level=0, scale=1",
        "undoes a Box-Cox transform of level + scale x",
        ModelTerms::boxCox);
  }

  private void addTerms() {
    addModelTerms();
    add(
        DataProcess.class,
        "pattern",
        "period=12, size=2",
        "term: a fixed seasonal pattern",
        spec -> ProcessTerms.pattern(spec.integer("period", 12), spec.number("size", 2)));
    add(
        DataProcess.class,
        "trend",
        "slope",
        "term: a line that rises by the slope each row",
        spec -> ProcessTerms.trend(only(spec, "slope")));
    add(
        DataProcess.class,
        "regressor",
        "beta=1, ar1=0.5",
        "term: beta z, where the regressor z is an independent AR(1)",
        spec -> ProcessTerms.regressor(spec.number("beta", 1), spec.number("ar1", 0.5)));
    add(
        DataProcess.class,
        "shift",
        "at=0.5, size=4",
        "term: a step in the level after a share of the rows",
        spec -> ProcessTerms.shift(spec.number("at", 0.5), spec.number("size", 4)));
    add(
        DataProcess.class,
        "outliers",
        "count=1, size=4",
        "term: outliers at random rows, with random signs",
        spec -> ProcessTerms.outliers(spec.integer("count", 1), spec.number("size", 4)));
    add(
        DataProcess.class,
        "variance-break",
        "at=0.5, ratio=0.5",
        "term: multiplies the innovations after a share of the rows",
        spec -> ProcessTerms.varianceBreak(spec.number("at", 0.5), spec.number("ratio", 0.5)));
  }

  /** A lone argument may come with its key or without. */
  private static double only(Spec spec, String key) {
    return spec.has(key) ? spec.number(key, 0) : spec.number(0);
  }

  private static DataProcess armaGarch(Spec spec) {
    return Processes.armaGarch(
        given(spec, Stream.of("mean", "sigma2", "omega"), "ar", "ma", "alpha", "beta"));
  }

  private static DataProcess arima(Spec spec) {
    return Parametric.arima(
        given(
            spec,
            Stream.of("mean", "sigma2", "d", "seasonal-d", "period"),
            "ar",
            "ma",
            "sar",
            "sma"));
  }

  /** The options that the spec gives, of these keys and of each prefix with any lag. */
  private static Map<String, Double> given(Spec spec, Stream<String> keys, String... prefixes) {
    Stream<String> lagged =
        Stream.of(prefixes)
            .flatMap(prefix -> IntStream.rangeClosed(1, LONGEST_LAG).mapToObj(lag -> prefix + lag));
    return Stream.concat(keys, lagged)
        .filter(spec::has)
        .collect(Collectors.toMap(key -> key, key -> spec.number(key, 0)));
  }
}
