package org.tslin.statistics;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * Tests that add nonlinear terms to an AR(p) regression of the standardised series, with an
 * intercept. By default p is the fitted AR order, at least 1, and it stays fixed over replicates.
 * Collinear terms are dropped and not counted. Immutable.
 */
public final class RegressionTest implements Statistic {
  private enum Kind {
    KEENAN,
    TSAY,
    STAR,
    TERASVIRTA,
    WHITE,
    THRESHOLD
  }

  private record Settings(Kind kind, int order, int delay, long seed) implements Serializable {}

  private final Settings settings;

  private RegressionTest(Kind kind, int order, int delay, long seed) {
    settings = new Settings(kind, order, Lags.checked("delay", delay), seed);
  }

  /** Returns the F test for adding the squared fitted values (Keenan 1985). */
  public static RegressionTest keenan() {
    return new RegressionTest(Kind.KEENAN, 0, 1, 0);
  }

  /** Returns the F test for adding all x_{t-i} x_{t-j}, i &lt;= j &lt;= p (Tsay 1986). */
  public static RegressionTest tsay() {
    return new RegressionTest(Kind.TSAY, 0, 1, 0);
  }

  /**
   * Returns the F test for adding x_{t-i} x_{t-delay}^k, k = 1..3 (Luukkonen, Saikkonen and
   * Terasvirta 1988). The order is at least the delay.
   */
  public static RegressionTest star(int delay) {
    return new RegressionTest(Kind.STAR, 0, delay, 0);
  }

  /**
   * Returns n ln(RSS0 / RSS1) for adding all products of two and three lags, against chi-square
   * (Terasvirta, Lin and Granger 1993).
   */
  public static RegressionTest terasvirta() {
    return new RegressionTest(Kind.TERASVIRTA, 0, 1, 0);
  }

  /**
   * Returns n ln(RSS0 / RSS1) for adding the second and third principal components of ten logistic
   * units, against chi-square(2) (Lee, White and Granger 1993). Their weights are uniform on (-2,
   * 2), drawn from the analysis' seed.
   */
  public static RegressionTest white() {
    return new RegressionTest(Kind.WHITE, 0, 1, 0);
  }

  /**
   * Returns the largest F over thresholds between the 15% and 85% quantiles of x_{t-delay} (Chan
   * 1990; Hansen 1996). It must be resampled.
   */
  public static RegressionTest threshold(int delay) {
    return new RegressionTest(Kind.THRESHOLD, 0, delay, 0);
  }

  /** Returns a copy with this p. */
  public RegressionTest withOrder(int order) {
    if (Lags.checked("order", order) < settings.delay) {
      throw new InputException(
          "the order " + order + " is below the delay " + settings.delay + "; raise it");
    }
    return new RegressionTest(settings.kind, order, settings.delay, settings.seed);
  }

  @Override
  public String name() {
    return Names.spec(
        Names.label(settings.kind),
        Names.option("order", settings.order, 0),
        Names.option("delay", settings.delay, 1));
  }

  @Override
  public Departure departure() {
    return Departure.NONLINEAR_MEAN;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new RegressionTest(
        settings.kind, order(setting.observed()), settings.delay, setting.seed());
  }

  private int order(Sample sample) {
    return settings.order > 0 ? settings.order : Math.max(settings.delay, sample.fit().arOrder());
  }

  @Override
  public double value(Sample sample) {
    Workbench bench = Workbench.of(sample);
    if (settings.kind == Kind.THRESHOLD) {
      return bench
          .workspace(ThresholdSearch.class, ThresholdSearch.class, ThresholdSearch::new)
          .largestF(LagBasis.of(bench, order(sample), false), bench.x(), settings.delay);
    }
    AddedTerms.Gain gain = gain(bench);
    return likelihoodRatio()
        ? sample.length() * Math.log1p(gain.explained() / gain.left())
        : gain.f();
  }

  private boolean likelihoodRatio() {
    return settings.kind == Kind.TERASVIRTA || settings.kind == Kind.WHITE;
  }

  private long terms(long p) {
    return switch (settings.kind) {
      case KEENAN -> 1;
      case TSAY -> p * (p + 1) / 2;
      case STAR -> 3 * p;
      case TERASVIRTA -> p * (p + 1) * (p + 5) / 6;
      case WHITE -> HiddenUnits.COMPONENTS;
      case THRESHOLD -> p + 1;
    };
  }

  private AddedTerms.Gain gain(Workbench bench) {
    return bench.memo(
        settings,
        AddedTerms.Gain.class,
        () -> {
          LagBasis basis = LagBasis.of(bench, order(bench), false);
          return bench
              .workspace(AddedTerms.class, AddedTerms.class, AddedTerms::new)
              .regress(basis, terms(basis.order), source(bench, basis));
        });
  }

  private AddedTerms.Source source(Workbench bench, LagBasis basis) {
    double[] x = bench.x();
    int p = basis.order;
    return switch (settings.kind) {
      case KEENAN -> {
        // Centring the fitted values leaves the span unchanged and keeps their square from
        // collinearity.
        double mean = Kernels.sum(x, p, p + basis.rows) / basis.rows;
        yield (columns, first, row, size) -> {
          for (int t = 0; t < size; t++) {
            columns[first][t] = x[p + row + t] - basis.residuals[row + t] - mean;
          }
          Kernels.multiply(columns[first], columns[first], columns[first], size);
        };
      }
      case STAR ->
          (columns, first, row, size) -> {
            for (int j = 0; j < 3 * p; j++) {
              double[] lower = columns[1 + j];
              for (int t = 0; t < size; t++) {
                columns[first + j][t] = lower[t] * x[p - settings.delay + row + t];
              }
            }
          };
      case WHITE ->
          bench
              .workspace(HiddenUnits.class, HiddenUnits.class, HiddenUnits::new)
              .load(x, p, basis.rows, settings.seed);
      default -> this::products;
    };
  }

  private void products(double[][] columns, int first, int row, int size) {
    int next = first;
    for (int i = 1; i < first; i++) {
      for (int j = i; j < first; j++) {
        double[] pair = columns[next++];
        Kernels.multiply(columns[i], columns[j], pair, size);
        for (int k = j; k < first && settings.kind == Kind.TERASVIRTA; k++) {
          Kernels.multiply(pair, columns[k], columns[next++], size);
        }
      }
    }
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    remarks.note("order", order(sample));
    Symptoms.remarkOnSieve(sample, remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    if (settings.kind == Kind.THRESHOLD) {
      throw new NotApplicableException(
          "the law of the largest F depends on the process, so it has no table; use bootstrap");
    }
    AddedTerms.Gain gain = gain(Workbench.of(sample));
    if (sample.fit().heteroscedastic()) {
      remarks.warn(
          "this law assumes a constant variance and rejects too often under GARCH; use bootstrap");
    }
    if (sample.fit().armaParameters() > Math.min(order(sample), sample.fit().arOrder())) {
      remarks.warn(
          "this law assumes that an AR("
              + order(sample)
              + ") leaves white noise, but the fitted model has more terms, and the test may then"
              + " always reject; use bootstrap");
    }
    if (likelihoodRatio()) {
      if (10 * gain.terms() > gain.freedom()) {
        remarks.warn(
            "with "
                + gain.terms()
                + " added terms the chi-square law rejects too often; lower the order or use"
                + " bootstrap");
      }
      return Law.chiSquare(gain.terms());
    }
    remarks.note("denominatorDf", gain.freedom());
    return Law.f(gain.terms(), gain.freedom());
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(
        this, 1, (int) Math.min(1 << 20, 3 * (terms(settings.order) + settings.order + 1)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegressionTest that && settings.equals(that.settings);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }
}
