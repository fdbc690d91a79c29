package org.tslin.statistics;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tslin.Departure;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.internal.dependence.Characteristic;
import org.tslin.internal.dependence.DistanceCovariance;
import org.tslin.internal.dependence.Hellinger;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * Measures of dependence at the lags 1..m, which need a resampler. Below, z are the N standardised
 * residuals and w(j) = (1 - j / (m + 1))^2 (N - j). By default m is the analysis' lags. Immutable.
 *
 * @since 1.3
 */
public final class Dependence implements Statistic {
  /** What a generalised spectrum asks the past to predict. */
  public enum Moment {
    /** z_t (Hong and Lee 2005). */
    MEAN,
    /** z_t^2. */
    VARIANCE,
    /** exp(i u z_t), and so the whole distribution (Hong 1999). */
    ALL
  }

  private enum Measure {
    DISTANCE_CORRELATION,
    GENERALIZED_SPECTRAL,
    ENTROPY,
    REVERSIBILITY
  }

  private final Measure measure;
  private final Moment moment;
  private final int lags;

  private Dependence(Measure measure, Moment moment, int lags) {
    this.measure = measure;
    this.moment = moment;
    this.lags = lags;
  }

  /**
   * Returns the sum of w(j) times the squared distance correlation of z_t and z_{t-j} (Fokianos and
   * Pitsillou 2017).
   */
  public static Dependence distanceCorrelation() {
    return new Dependence(Measure.DISTANCE_CORRELATION, Moment.ALL, 0);
  }

  /**
   * Returns the sum of w(j) times the mean of |cov(f(z_t), exp(i v z_{t-j}))|^2 over a standard
   * normal v.
   */
  public static Dependence generalizedSpectral(Moment of) {
    return new Dependence(Measure.GENERALIZED_SPECTRAL, of, 0);
  }

  /**
   * Returns the largest Hellinger distance of z_t and z_{t-j} from independence (Granger, Maasoumi
   * and Racine 2004).
   */
  public static Dependence entropy() {
    return new Dependence(Measure.ENTROPY, Moment.ALL, 0);
  }

  /**
   * Returns the sum of (n - j) times the squared mean of x_t^2 x_{t-j} - x_t x_{t-j}^2, for the
   * standardised series x (Ramsey and Rothman 1996).
   */
  public static Dependence reversibility() {
    return new Dependence(Measure.REVERSIBILITY, Moment.ALL, 0);
  }

  /** Returns a copy with this m. */
  public Dependence withLags(int count) {
    return new Dependence(measure, moment, Lags.checked("lags", count));
  }

  @Override
  public String name() {
    return Names.spec(
        Names.label(measure),
        measure == Measure.GENERALIZED_SPECTRAL ? Names.option("of", moment, Moment.MEAN) : "",
        Names.option("lags", lags, 0));
  }

  @Override
  public boolean takesLags() {
    return lags == 0;
  }

  @Override
  public OptionalInt lags() {
    return Lags.known(lags);
  }

  @Override
  public Statistic prepare(Setting setting) {
    return withLags(Lags.fixed(lags, 1, setting));
  }

  @Override
  public Departure departure() {
    return switch (moment) {
      case MEAN -> Departure.NONLINEAR_MEAN;
      case VARIANCE -> Departure.CHANGING_VARIANCE;
      case ALL -> Departure.UNSPECIFIED;
    };
  }

  @Override
  public boolean thirdMomentsOnly() {
    return measure == Measure.REVERSIBILITY;
  }

  @Override
  public double value(Sample sample) {
    DoubleStream terms = Arrays.stream(terms(Workbench.of(sample)));
    return measure == Measure.ENTROPY ? terms.max().orElseThrow() : terms.sum();
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    double[] terms = terms(Workbench.of(sample));
    return OptionalInt.of(
        IntStream.range(1, terms.length)
            .reduce((a, b) -> terms[b] > terms[a] ? b : a)
            .orElseThrow());
  }

  /** BIC leaves weak autocorrelation that its replicates lack, and these sums see it. */
  @Override
  public void remark(Sample sample, Remarks remarks) {
    if (measure == Measure.REVERSIBILITY
        || moment == Moment.VARIANCE
        || sample.fit().selected().isEmpty()) {
      return;
    }
    double gain = 0;
    for (double r : sample.correlations(1, 1, Lags.on(lags, Workbench.of(sample)))) {
      gain += sample.residualCount() * r * r - 2;
      if (gain > 0) {
        remarks.warn(
            "short-sieve",
            "AIC would add lags to this model, and this test also sees the autocorrelation that is"
                + " left; confirm with the model ar(criterion=aic)");
        return;
      }
    }
  }

  /** Returns what each lag adds, at its index. */
  private double[] terms(Workbench bench) {
    int m = Lags.on(lags, bench);
    if (measure == Measure.REVERSIBILITY) {
      return skews(bench.x(), bench.xLength(), m);
    }
    int n = bench.residualCount();
    if (m >= n - 1) {
      throw new NotApplicableException(
          "lag " + m + " needs more than " + n + " residuals; use fewer lags");
    }
    double[] z = Arrays.copyOf(bench.correlations().centred(1), n);
    Kernels.scale(z, 1 / bench.correlations().spread(1), n);
    if (measure == Measure.ENTROPY) {
      return Hellinger.of(z, n, m);
    }
    double[] terms =
        measure == Measure.DISTANCE_CORRELATION
            ? bench
                .workspace(
                    DistanceCovariance.class, DistanceCovariance.class, DistanceCovariance::new)
                .of(z, n, m)
            : integrals(bench, z, m);
    Arrays.setAll(terms, j -> Math.pow(1 - j / (m + 1.0), 2) * (n - j) * terms[j]);
    return terms;
  }

  private double[] integrals(Workbench bench, double[] z, int m) {
    Characteristic waves =
        bench.memo(
            Characteristic.class,
            Characteristic.class,
            () ->
                bench
                    .workspace(Characteristic.class, Characteristic.class, Characteristic::new)
                    .load(z, z.length));
    double[] f = moment == Moment.VARIANCE ? Arrays.stream(z).map(x -> x * x).toArray() : z;
    return IntStream.rangeClosed(0, m)
        .mapToDouble(j -> j == 0 ? 0 : moment == Moment.ALL ? waves.ofAll(j) : waves.of(f, j))
        .toArray();
  }

  private static double[] skews(double[] x, int n, int m) {
    double[] squares = new double[n];
    Kernels.multiply(x, x, squares, n);
    double[] terms = new double[m + 1];
    for (int j = 1; j <= Math.min(m, n - 1); j++) {
      terms[j] =
          Math.pow(Kernels.dot(squares, j, x, 0, n - j) - Kernels.dot(x, j, squares, 0, n - j), 2)
              / (n - j);
    }
    return terms;
  }
}
