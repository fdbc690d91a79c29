package org.tslin.internal.whole;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Structure;
import org.tslin.Warning;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.text.Names;
import org.tslin.models.Predictor;

/**
 * Counts whose mean is m_t = omega + sum alpha_i x_{t-i} + sum beta_j m_{t-j} (Ferland, Latour and
 * Oraichi 2006). A regression multiplies the mean by exp(b' w_t), and divides the counts in its
 * lags.
 */
public final class Ingarch extends BuiltInWhole {
  /** The law of a count given its mean m. The second has the variance m + dispersion m^2. */
  public enum Counts {
    POISSON,
    NEGATIVE_BINOMIAL
  }

  private static final double PERSISTENT = 0.9999;

  private final int a;
  private final int b;
  private final Counts law;

  public Ingarch(int a, int b, Counts law) {
    this.a = Orders.checked(a);
    this.b = Orders.checked(b);
    this.law = law;
    if (a == 0 && b > 0) {
      throw new InputException("ingarch needs a lag of the counts where it has one of the mean");
    }
  }

  @Override
  public String name() {
    return Names.spec(
        "ingarch", String.valueOf(a), String.valueOf(b), Names.option("dist", law, Counts.POISSON));
  }

  @Override
  public boolean counts() {
    return true;
  }

  @Override
  public Structure structure() {
    return Structure.linear().withChangingVariance();
  }

  @Override
  public int minimumLength() {
    return 20 + 5 * (a + b);
  }

  @Override
  public Predictor estimate(
      double[] series, double[][] regressors, List<String> columns, @Nullable Predictor original) {
    double mean = Arrays.stream(series).average().orElseThrow();
    if (Arrays.stream(series).anyMatch(x -> x < 0)
        || Arrays.stream(series).allMatch(x -> x == mean)) {
      throw new InputException(name() + " describes counts that vary, from 0 up");
    }
    regression(series, regressors, columns);
    List<String> names =
        Stream.of(
                List.of("omega"),
                Orders.names("alpha", a),
                Orders.names("beta", b),
                law == Counts.POISSON ? List.<String>of() : List.of("dispersion"),
                columns)
            .flatMap(List::stream)
            .toList();
    int k = names.size();
    int own = k - columns.size();
    // A point has omega over the mean, and each slope times its regressor's largest size.
    double[] units =
        IntStream.range(0, k)
            .mapToDouble(
                j ->
                    j == 0
                        ? mean
                        : j < own
                            ? 1
                            : 1
                                / Arrays.stream(regressors)
                                    .mapToDouble(row -> Math.abs(row[j - own]))
                                    .max()
                                    .orElseThrow())
            .toArray();
    UnaryOperator<double[]> values =
        point -> IntStream.range(0, k).mapToDouble(j -> point[j] * units[j]).toArray();
    RowLikelihood likelihood =
        new RowLikelihood(
            new Box(k)
                .limit(0, 1, 1e-4, 1e3)
                .limit(1, 1 + a + b, 0, PERSISTENT)
                .limit(1 + a + b, own, 1e-4, 100)
                .limit(own, k, -12, 12),
            series.length,
            point ->
                first(new NamedEstimates(names, values.apply(point), List.of(), false))
                    .map(start -> WholeFit.logDensities(start, series, regressors, 0))
                    .orElse(null));
    Minimiser best =
        likelihood.best(
            original instanceof Fitted fitted
                ? List.of(
                    IntStream.range(0, k)
                        .mapToDouble(j -> fitted.estimates.values()[j] / units[j])
                        .toArray())
                : b == 0
                    ? List.of(start(k, own, 0))
                    : List.of(start(k, own, 0.1), start(k, own, 0.6)));
    List<Warning> warnings =
        Kernels.sum(best.point, 1, 1 + a + b) > 0.99
            ? List.of(
                Warning.of(
                    "not-stationary",
                    "the counts' mean hardly returns to a level; add a trend, or a shift"))
            : List.of();
    return first(new NamedEstimates(names, values.apply(best.point), warnings, false))
        .orElseThrow();
  }

  private double[] start(int k, int own, double beta) {
    double[] start = new double[k];
    Arrays.fill(start, 1, 1 + a, 0.25 / Math.max(1, a));
    Arrays.fill(start, 1 + a, 1 + a + b, beta / Math.max(1, b));
    Arrays.fill(start, 1 + a + b, own, 0.3);
    start[0] = 1 - Kernels.sum(start, 1, 1 + a + b);
    return start;
  }

  /** Before the first row, every count and mean is the stationary mean. */
  private Optional<Fitted> first(NamedEstimates estimates) {
    double[] own = estimates.values();
    double persistence = Kernels.sum(own, 1, 1 + a + b);
    if (persistence > PERSISTENT
        || own[0] <= 0
        || Arrays.stream(own, 1, 1 + a + b + (law == Counts.POISSON ? 0 : 1))
            .anyMatch(value -> value < 0)) {
      return Optional.empty();
    }
    double[] level =
        DoubleStream.generate(() -> own[0] / (1 - persistence)).limit(Math.max(a, b)).toArray();
    return Optional.of(new Fitted(estimates, level, level));
  }

  private final class Fitted implements Estimated {
    private final NamedEstimates estimates;
    private final double[] counts;
    private final double[] means;

    Fitted(NamedEstimates estimates, double[] counts, double[] means) {
      this.estimates = estimates;
      this.counts = counts;
      this.means = means;
    }

    @Override
    public NamedEstimates estimates() {
      return estimates;
    }

    @Override
    public Optional<Predictor> with(String parameter, double value) {
      return first(estimates.with(parameter, value)).map(Predictor.class::cast);
    }

    @Override
    public Predictive next(double[] regressors) {
      double[] own = estimates.values();
      double sum = own[0];
      for (int i = 0; i < a + b; i++) {
        sum += own[1 + i] * (i < a ? counts[i] : means[i - a]);
      }
      double level = sum;
      double factor = regressors.length == 0 ? 1 : Math.exp(regressed(own, regressors));
      return new CountLaw(level * factor, law == Counts.POISSON ? 0 : own[1 + a + b]) {
        @Override
        public Predictor after(double x) {
          return new Fitted(estimates, pushed(counts, x / factor), pushed(means, level));
        }
      };
    }
  }
}
