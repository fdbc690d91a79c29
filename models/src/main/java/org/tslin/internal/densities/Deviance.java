package org.tslin.internal.densities;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Kernels;

/**
 * Minus twice the log-likelihood of errors with known relative variances, at the best scale and
 * under the best of a few laws. A density is unbounded on tied values, so a value that was rounded
 * has the probability of its interval, over that interval's width.
 */
public final class Deviance {
  public static final Deviance CONTINUOUS = new Deviance(null);

  /**
   * For a series of mostly one value. Every law here is wrong for it, but the normal one still
   * ranks its means fairly.
   */
  public static final Deviance NORMAL = new Deviance(null, false);

  private static final int[] FREEDOMS = {4, 8};

  /** Under it no t law pays for its parameter. */
  private static final double KURTOSIS = 3.4;

  /** Over an interval of fewer standard deviations a density is as good as level. */
  private static final double NARROW = 0.25;

  /** For each error, the width of the interval that its value was rounded from. */
  private final double @Nullable [] widths;

  private final boolean flexible;

  /**
   * The least deviance.
   *
   * @param value with ln N for each parameter of the law's shape
   */
  public record Least(double value, String law) {}

  public Deviance(double @Nullable [] widths) {
    this(widths, true);
  }

  private Deviance(double @Nullable [] widths, boolean flexible) {
    this.flexible = flexible;
    this.widths = widths;
  }

  /** Returns the least distance between two values if many are tied, and otherwise 0. */
  public static double resolution(double[] x) {
    double[] sorted = Arrays.stream(x).filter(Double::isFinite).sorted().toArray();
    double noise = 1e-11 * Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
    double[] steps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(step -> step > noise)
            .toArray();
    return 4 * steps.length > 3 * sorted.length ? 0 : Arrays.stream(steps).min().orElse(0);
  }

  public static double normal(double[] e, double[] h) {
    int n = e.length;
    double sum = 0;
    for (int t = 0; t < n; t++) {
      sum += e[t] * e[t] / h[t];
    }
    return n * (Math.log(2 * Math.PI * Math.max(sum / n, 1e-300)) + 1)
        + Kernels.sumOfLogs(h, 0, n, 8);
  }

  public Least of(double[] e, double[] h) {
    int n = e.length;
    double[] squares = new double[n];
    for (int t = 0; t < n; t++) {
      squares[t] = e[t] * e[t] / h[t];
    }
    // No scale may be finer than the rounding, whose variance is w^2 / 12.
    double floor = 1e-300;
    for (int t = 0; widths != null && t < n; t++) {
      floor += widths[t] * widths[t] / (12 * n * h[t]);
    }
    double variance = Math.max(Kernels.sum(squares, 0, n) / n, floor);
    double logs = Kernels.sumOfLogs(h, 0, n, 8);
    Least least =
        new Least(
            coarse(variance, floor)
                ? rounded(e, h, 0, Math.max(floor, variance - floor))
                : n * (Math.log(2 * Math.PI * variance) + 1) + logs,
            "normal");
    if (!flexible) {
      return least;
    }
    if (Kernels.dot(squares, squares, n) > KURTOSIS * n * variance * variance) {
      double[] work = new double[n];
      // The peak of a t law belongs on the tied values, wherever their mean is.
      double centre = widths == null ? 0 : new Median().evaluate(e);
      double[] u = centre == 0 ? e : Arrays.stream(e).map(error -> error - centre).toArray();
      for (int t = 0; centre != 0 && t < n; t++) {
        squares[t] = u[t] * u[t] / h[t];
      }
      for (int nu : FREEDOMS) {
        double scale = Math.max(floor, scale(squares, nu, variance, work));
        double value =
            Math.log(n)
                + (coarse(scale, floor)
                    ? rounded(u, h, nu, scale)
                    : student(squares, nu, scale, work) + logs);
        least = value < least.value ? new Least(value, "t(" + nu + ")") : least;
      }
    }
    if (!coarse(variance, floor)) {
      double skewed = TwoPieceT.deviance(e, h, variance, floor) + logs + 2 * Math.log(n);
      least = skewed < least.value ? new Least(skewed, "skew-t") : least;
    }
    return least;
  }

  private boolean coarse(double scale, double floor) {
    return widths != null && 12 * floor > NARROW * NARROW * scale;
  }

  /** Newton's method in the log of the squared scale, on (nu + 1) mean(s / (nu scale + s)) = 1. */
  private static double scale(double[] squares, double nu, double variance, double[] work) {
    int n = squares.length;
    double scale = variance * (nu - 2) / nu;
    for (int step = 0; step < 8; step++) {
      for (int t = 0; t < n; t++) {
        work[t] = squares[t] / (nu * scale + squares[t]);
      }
      double sum = Kernels.sum(work, 0, n);
      double move = (sum - n / (nu + 1)) / Math.max(1e-9, sum - Kernels.dot(work, work, n));
      scale *= Math.exp(Math.max(-1.5, Math.min(1.5, move)));
      if (Math.abs(move) < 0.1) {
        break;
      }
    }
    return scale;
  }

  private static double student(double[] squares, double nu, double scale, double[] work) {
    int n = squares.length;
    for (int t = 0; t < n; t++) {
      work[t] = 1 + squares[t] / (nu * scale);
    }
    return n
            * (Math.log(nu * Math.PI * scale)
                + 2 * (Gamma.logGamma(nu / 2) - Gamma.logGamma((nu + 1) / 2)))
        + (nu + 1) * Kernels.sumOfLogs(work, 0, n, 8);
  }

  /**
   * Simpson's rule for the mean density over each interval, on pieces under one scale wide. Nu is 0
   * for the normal law.
   */
  private double rounded(double[] e, double[] h, int nu, double scale) {
    double[] own = Objects.requireNonNull(widths);
    double peak =
        nu == 0
            ? 1 / Math.sqrt(2 * Math.PI)
            : Math.exp(Gamma.logGamma((nu + 1) / 2.0) - Gamma.logGamma(nu / 2.0))
                / Math.sqrt(nu * Math.PI);
    double sum = 0;
    for (int t = 0; t < e.length; t++) {
      double sd = Math.sqrt(scale * h[t]);
      double width = own[t] / sd;
      double from = e[t] / sd - width / 2;
      int points = 2 * (int) Math.min(50, Math.ceil(width));
      double mean = 0;
      for (int i = 0; i <= points; i++) {
        mean +=
            (i == 0 || i == points ? 1 : 2 + 2 * (i % 2)) * kernel(from + i * width / points, nu);
      }
      double density = Math.min(1 / own[t], peak * mean / (3 * points * sd));
      sum += density > 1e-200 ? -2 * Math.log(density) : e[t] * e[t] / (sd * sd);
    }
    return sum;
  }

  private static double kernel(double z, int nu) {
    if (nu == 0) {
      return Math.exp(-z * z / 2);
    }
    double u = nu / (nu + z * z);
    return (nu == 4 ? u * u : u * u * u * u) * Math.sqrt(u);
  }
}
