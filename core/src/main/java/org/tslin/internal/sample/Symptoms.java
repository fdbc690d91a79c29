package org.tslin.internal.sample;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Warning;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.QuietLag;

/** Features of a sample under which some tests are known to miss their level. */
public final class Symptoms {
  private static final int LONGEST_LAG = 36;

  /** A robust t that white noise passes at any of 36 lags about once in 400 series. */
  private static final double LOUD = 4;

  private Symptoms() {}

  /** Whether corr(z, z^2) passes 0.4, as it does for gamma noise of shape 8 or less. */
  public static boolean skewed(Sample sample) {
    if (Workbench.of(sample).width() > 1) {
      return inAnySeries(Workbench.of(sample), Symptoms::skewed);
    }
    Correlations powers = Workbench.of(sample).correlations();
    int n = sample.residualCount();
    try {
      return Math.abs(Kernels.dot(powers.centred(1), powers.centred(2), n))
          > 0.4 * n * powers.spread(1) * powers.spread(2);
    } catch (NotApplicableException e) {
      // Residuals of one size are symmetric.
      return false;
    }
  }

  /**
   * A long sieve may stand in for a moving average, whose mean given a few lags is nonlinear when
   * the innovations are skewed.
   */
  public static void remarkOnSieve(Sample sample, Remarks remarks) {
    if (sample.fit().arOrder() >= 3
        && Workbench.of(sample).structure().isSieve()
        && skewed(sample)) {
      remarks.warn(
          "skewed-sieve",
          "the residuals are skewed and the autoregression is long; a linear moving average can"
              + " then look like a nonlinear mean, so confirm with the model arma and the"
              + " bootstrap");
    }
  }

  /**
   * A fit breaks ties by the values before them, which puts dependence into ranks and distances.
   */
  public static void remarkOnTies(Sample sample, Remarks remarks) {
    if (sample.fit().armaParameters() > 0 && commonestShare(sample.series()) > 0.1) {
      remarks.warn(
          "tied-values",
          "many values are tied, and after a fit this test then rejects far too often, even when"
              + " resampled; use the default verdict");
    }
  }

  /**
   * Warns of residuals whose mean or spread is further from 0 and 1 than any estimator leaves it.
   */
  public static Optional<Warning> notStandardised(double[] z) {
    double mean = Kernels.sum(z, 0, z.length) / z.length;
    double sd = Math.sqrt(Math.max(0, Kernels.dot(z, z, z.length) / z.length - mean * mean));
    double slack = Math.max(0.5, 4 / Math.sqrt(z.length));
    return Math.abs(mean) <= slack && Math.max(sd, 1 / sd) <= 1 + slack
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "residuals-not-standardised",
                String.format(
                    Locale.ROOT,
                    "the residuals have mean %.3g and standard deviation %.3g, where tests assume 0"
                        + " and 1; the model must subtract its mean and divide by its volatility",
                    mean,
                    sd)));
  }

  /** Returns the share of the commonest value, after sorting the array in place. */
  public static double commonestShare(double[] values) {
    Arrays.sort(values);
    int longest = 0;
    for (int i = 0, from = 0; i < values.length; i++) {
      from = values[i] == values[from] ? from : i;
      longest = Math.max(longest, i - from + 1);
    }
    return (double) longest / values.length;
  }

  /**
   * Returns the lag at which the residuals are most plainly correlated, or 0 if there is none. It
   * looks far enough to see a season.
   */
  public static int loudLag(double[] z) {
    int n = z.length;
    int lags = Math.min(LONGEST_LAG, n / 4);
    double[] sums = new double[lags + LaggedProducts.BLOCK];
    LaggedProducts.direct(z, z, n, 1, lags, sums);
    int loudest = 0;
    double largest = LOUD * LOUD;
    for (int k = 1; k <= lags; k++) {
      int lag = k;
      double square = sums[k] * sums[k];
      // The usual variance, n, screens the lags; the robust one then has to agree.
      if (square > largest * n) {
        double score =
            square
                / Math.max(
                    n,
                    IntStream.range(lag, n)
                        .mapToDouble(t -> z[t] * z[t] * z[t - lag] * z[t - lag])
                        .sum());
        loudest = score > largest ? k : loudest;
        largest = Math.max(largest, score);
      }
    }
    return loudest;
  }

  /**
   * Whether the squared autocorrelations add up to a quarter more than chance gives. The variance
   * of a product of two residuals at a lag grows with that sum, so any test may then reject.
   */
  public static boolean stronglyCorrelated(double[] z) {
    int lags = Math.min(LONGEST_LAG, z.length / 4);
    double[] r = QuietLag.correlations(z, z.length, lags);
    return Kernels.dot(r, 1, r, 1, lags) - (double) lags / z.length > 0.25;
  }

  /** Whether the sizes of the residuals are plainly correlated over the first lags. */
  public static boolean clustered(Workbench bench) {
    if (bench.width() > 1) {
      return inAnySeries(bench, Symptoms::clustered);
    }
    int n = bench.residualCount();
    int lags = Math.min(n - 1, (int) Math.log(n));
    try {
      double[] r = bench.correlations().of(Correlations.ABSOLUTE, Correlations.ABSOLUTE, lags);
      return Math.sqrt(n) * Math.max(r[1], Kernels.sum(r, 1, lags + 1) / Math.sqrt(lags)) > 2;
    } catch (NotApplicableException e) {
      // Residuals of one size do not cluster.
      return false;
    }
  }

  /** Whether the fit's autoregression multiplies a shock by a thousand or more over the series. */
  public static boolean explosive(Workbench bench) {
    LinearForm form = bench.fit() instanceof BufferedFit fit ? fit.linearForm() : null;
    return form != null
        && Levinson.partialsOf(form.ar, Math.pow(1e3, 1.0 / bench.length())) == null;
  }

  /** Whether the values are small whole numbers, none of them negative. */
  public static boolean counts(double[] values) {
    return Arrays.stream(values).allMatch(x -> Double.isNaN(x) || (x >= 0 && x == Math.rint(x)))
        && Arrays.stream(values).filter(Double::isFinite).average().orElse(0) < 20;
  }

  /**
   * Where one residual holds most of the variance of the squares, their correlations are all near
   * 0.
   */
  public static void remarkOnSwamping(Sample sample, Remarks remarks) {
    Workbench bench = Workbench.of(sample);
    int row = bench.memo(Symptoms.class, Integer.class, () -> swampingRow(bench));
    if (row >= 0) {
      remarks.warn(
          "swamped-squares",
          "one huge residual"
              + (bench.simulated ? "" : ", at " + bench.frame().where(row) + ",")
              + " swamps the squares, so this test has little power; use the rank forms"
              + " q22(transform=rank) and q21(transform=rank)");
    }
  }

  /** Returns the row of a residual that holds most of the squares' variance, or -1. */
  private static int swampingRow(Workbench bench) {
    int n = bench.residualCount();
    double[] z = bench.z();
    int largest = -1;
    double size = 5;
    for (int t = 0; t < n; t++) {
      if (Math.abs(z[t]) > size) {
        largest = t;
        size = Math.abs(z[t]);
      }
    }
    double total = 0;
    for (int t = 0; t < n && largest >= 0; t++) {
      total += (z[t] * z[t] - 1) * (z[t] * z[t] - 1);
    }
    return largest >= 0 && 2 * Math.pow(size * size - 1, 2) > total
        ? largest + bench.length() - n
        : -1;
  }

  private static boolean inAnySeries(Workbench bench, Predicate<Workbench> symptom) {
    int n = bench.residualCount();
    return IntStream.range(0, bench.width())
        .anyMatch(
            i ->
                symptom.test(
                    bench.withResiduals(Arrays.copyOfRange(bench.z(), i * n, (i + 1) * n))));
  }

  /**
   * Whether the autocorrelation turns negative by lag n/12; a random walk's does near n/4. A cycle
   * of changing amplitude, as the sunspots', takes many lags and so escapes Dickey and Fuller.
   */
  public static boolean swings(double[] x) {
    double[] e = new double[x.length];
    Kernels.centre(x, e, e.length);
    return IntStream.rangeClosed(1, e.length / 12)
        .anyMatch(lag -> Kernels.dot(e, lag, e, 0, e.length - lag) < 0);
  }
}
