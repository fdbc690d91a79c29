package org.tslin.statistics;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * Sums of squared generalised correlations r_rs(k) = corr(z_t^r, z_{t-k}^s) over lags 1..m. Below,
 * N is the number of residuals, r~(k) = r(k) sqrt((N + 2) / (N - k)), w_k = (m - k + 1) / m, and d
 * = p + q for plain autocorrelations and 0 otherwise. By default m is the analysis' lags.
 * Immutable.
 */
public final class Portmanteau implements Statistic {
  /** What is correlated. */
  public enum Transform {
    /** Powers of z, the default. */
    POWER,
    /** |z| in place of z^2; a statistic with no square takes |z| throughout. */
    ABS,
    /** The ranks of z in place of z, and the ranks of |z| in place of z^2. */
    RANK
  }

  private final String label;
  private final PortmanteauForm form;
  private final Correlogram terms;
  private final boolean standardized;
  private final @Nullable Option options;

  /** The options, the latest first. A study prepares millions of statistics that it never names. */
  private record Option(String key, Object value, @Nullable Option earlier)
      implements Serializable {}

  private Portmanteau(
      String label,
      PortmanteauForm form,
      Correlogram terms,
      boolean standardized,
      @Nullable Option options) {
    this.label = label;
    this.form = form;
    this.terms = terms;
    this.standardized = standardized;
    this.options = options;
  }

  private static Portmanteau of(
      String label, PortmanteauForm form, int later, int earlier, boolean standardized) {
    return new Portmanteau(
        label,
        form,
        new Correlogram(later, earlier, Transform.POWER, 0, 1),
        standardized,
        form == PortmanteauForm.SUM || later == 1 ? null : new Option("power", later, null));
  }

  /** Returns N sum r_11^2, against chi-square(m - d) (Box and Pierce 1970). */
  public static Portmanteau boxPierce() {
    return of("box-pierce", PortmanteauForm.SUM, 1, 1, false);
  }

  /** Returns N sum r~_11^2, against chi-square(m - d) (Ljung and Box 1978). */
  public static Portmanteau ljungBox() {
    return of("ljung-box", PortmanteauForm.SUM, 1, 1, true);
  }

  /**
   * Returns N sum r~_rs^2 for powers 1 to 6, against chi-square(m - d) (Psaradakis and Vavra 2019).
   * The first power is the later value's.
   */
  public static Portmanteau q(int later, int earlier) {
    return of("q" + later + earlier, PortmanteauForm.SUM, later, earlier, true);
  }

  /** Returns {@code q22} under its older name (McLeod and Li 1983). */
  public static Portmanteau mcLeodLi() {
    return of("mcleod-li", PortmanteauForm.SUM, 2, 2, true);
  }

  /**
   * Returns N sum r_22^2, against chi-square(m) (Li and Mak 1994). After a GARCH fit, calibrate it
   * by {@code corrected}.
   */
  public static Portmanteau liMak() {
    return of("li-mak", PortmanteauForm.SUM, 2, 2, false);
  }

  /**
   * Returns N (N + 2) sum pacf_k^2 / (N - k) of z^power, against chi-square(m - d) (Monti 1994).
   */
  public static Portmanteau monti(int power) {
    return of("monti", PortmanteauForm.MONTI, power, power, false);
  }

  /**
   * Returns N (1 - det(R~)^(1/m)) for the Toeplitz matrix R~ of z^power, against a scaled
   * chi-square (Pena and Rodriguez 2002).
   */
  public static Portmanteau penaRodriguez(int power) {
    return of("pena-rodriguez", PortmanteauForm.PENA_RODRIGUEZ, power, power, true);
  }

  /** Returns N sum w_k r~^2 of z^power, against a scaled chi-square (Fisher and Gallagher 2012). */
  public static Portmanteau fisherGallagher(int power) {
    return of("fisher-gallagher", PortmanteauForm.FISHER_GALLAGHER, power, power, true);
  }

  /**
   * Returns -3N / (2m + 1) ln det(R) of z^power, against chi-square(1.5 m (m + 1) / (2m + 1) - d)
   * (Mahdi and McLeod 2012).
   */
  public static Portmanteau mahdiMcLeod(int power) {
    return of("mahdi-mcleod", PortmanteauForm.MAHDI_MCLEOD, power, power, false);
  }

  /** Returns a copy with its own m, whatever the analysis' lags. */
  public Portmanteau withLags(int lags) {
    return with(
        "lags",
        lags,
        new Correlogram(
            terms.later(),
            terms.earlier(),
            terms.transform(),
            Lags.checked("lags", lags),
            terms.period()),
        standardized);
  }

  /**
   * Returns a copy on the seasonal lags period, 2 period, ..., m period. Then d is floor((p + q) /
   * period).
   */
  public Portmanteau withPeriod(int period) {
    return with(
        "period",
        period,
        new Correlogram(
            terms.later(),
            terms.earlier(),
            terms.transform(),
            terms.lags(),
            Lags.checked("period", period)),
        standardized);
  }

  /** Returns a copy on absolute values or ranks, which need no high moments. */
  public Portmanteau withTransform(Transform transform) {
    return with(
        "transform",
        transform,
        new Correlogram(terms.later(), terms.earlier(), transform, terms.lags(), terms.period()),
        standardized);
  }

  /**
   * Returns a copy that uses r~ if true and r if false.
   *
   * @throws InputException for {@code monti} and {@code mahdi-mcleod}, which have one form
   */
  public Portmanteau withStandardized(boolean standardized) {
    if (form == PortmanteauForm.MONTI || form == PortmanteauForm.MAHDI_MCLEOD) {
      throw new InputException(label + " has one form; drop 'standardized'");
    }
    return with("standardized", standardized, terms, standardized);
  }

  private Portmanteau with(String key, Object value, Correlogram changed, boolean scaled) {
    return new Portmanteau(label, form, changed, scaled, new Option(key, value, options));
  }

  @Override
  public String name() {
    Set<String> keys = new HashSet<>();
    Deque<String> spelled = new ArrayDeque<>();
    for (Option option = options; option != null; option = option.earlier) {
      if (keys.add(option.key)) {
        spelled.addFirst(Names.option(option.key, option.value, ""));
      }
    }
    return Names.spec(label, spelled.toArray(String[]::new));
  }

  @Override
  public boolean takesLags() {
    return terms.lags() == 0;
  }

  @Override
  public OptionalInt lags() {
    return Lags.known(terms.lags());
  }

  @Override
  public Hypothesis hypothesis() {
    return terms.autocorrelation() ? Hypothesis.UNCORRELATED : Hypothesis.LINEAR;
  }

  @Override
  public Departure departure() {
    return terms.departure();
  }

  @Override
  public boolean takesVectors() {
    Portmanteau plain = mahdiMcLeod(Math.min(2, Math.max(1, terms.later())));
    return equals(terms.lags() > 0 ? plain.withLags(terms.lags()) : plain);
  }

  private VectorPortmanteau ofVectors() {
    return VectorPortmanteau.mahdiMcLeod(terms.later(), terms.lags());
  }

  @Override
  public Statistic prepare(Setting setting) {
    if (Workbench.of(setting.observed()).width() > 1) {
      return ofVectors().prepare(setting);
    }
    boolean seasonal = takesLags() && terms.autocorrelation() && terms.period() == 1;
    return withLags(
        Lags.fixed(
            seasonal ? Lags.ofAutocorrelation(setting) : terms.lags(), terms.period(), setting));
  }

  @Override
  public double value(Sample sample) {
    if (Workbench.of(sample).width() > 1) {
      return ofVectors().value(sample);
    }
    double value = form.of(terms.on(sample, standardized), sample.residualCount(), terms.period());
    return sample.residualCount()
        * (Double.isNaN(value)
            ? form.of(terms.on(sample, false), sample.residualCount(), terms.period())
            : value);
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    remarks.note("residuals", sample.residualCount());
    if (departure() == Departure.NONLINEAR_MEAN) {
      Symptoms.remarkOnSieve(sample, remarks);
    }
    if (terms.transform() == Transform.POWER && Math.max(terms.later(), terms.earlier()) > 1) {
      Symptoms.remarkOnSwamping(sample, remarks);
    }
    if (terms.transform() == Transform.RANK) {
      Symptoms.remarkOnTies(sample, remarks);
    }
    if (form.needsDefinite()
        && Double.isNaN(
            form.of(terms.on(sample, standardized), sample.residualCount(), terms.period()))) {
      remarks.warn(
          "not-positive-definite",
          "the standardised correlations are not positive definite, so the plain ones were used");
    }
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    int m = Lags.on(terms.lags(), sample);
    Law law = form.law(m, terms.fitted(sample), remarks);
    new PortmanteauCaveats(this, form, terms).remark(sample, m, remarks);
    return law;
  }

  @Override
  public Law correctedLaw(Sample sample, Remarks remarks) {
    if (!terms.correctable()) {
      return Statistic.super.correctedLaw(sample, remarks);
    }
    return form.correctedLaw(
        new Omega(Workbench.of(sample), Lags.on(terms.lags(), sample), terms.period())
            .of(List.of(new Omega.Block(terms.later(), terms.earlier()))));
  }

  @Override
  public Law robustLaw(Sample sample, Remarks remarks) {
    if (terms.transform() != Transform.POWER || terms.later() != 1) {
      return Statistic.super.robustLaw(sample, remarks);
    }
    return form.correctedLaw(
        RobustCovariance.of(
            Workbench.of(sample),
            terms.earlier(),
            Lags.on(terms.lags(), sample),
            terms.period(),
            remarks));
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    double[] r = terms.on(sample, true);
    return IntStream.range(1, r.length)
        .boxed()
        .max(Comparator.comparingDouble(k -> Math.abs(r[k])))
        .stream()
        .mapToInt(k -> k * terms.period())
        .findFirst();
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, terms.lags() * (terms.period() + 2));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Portmanteau that
        && form == that.form
        && standardized == that.standardized
        && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return (terms.hashCode() * 31 + form.hashCode()) * 2 + (standardized ? 1 : 0);
  }
}
