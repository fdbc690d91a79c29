package org.tslin.internal.switching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.densities.StudentT;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.text.Names;
import org.tslin.internal.variances.Garch;
import org.tslin.internal.variances.Gjr;
import org.tslin.internal.whole.BuiltInWhole;
import org.tslin.internal.whole.NamedEstimates;
import org.tslin.internal.whole.RegressedWhole;
import org.tslin.internal.whole.RowLikelihood;
import org.tslin.internal.whole.WholeFit;
import org.tslin.internal.wider.ArmaOrders;
import org.tslin.models.Predictor;

/**
 * An autoregression whose mean moves with its GARCH or GJR volatility (Engle, Lilien and Robins
 * 1987): x_t = intercept + sum ar_i x_{t-i} + premium g(h_t) + sqrt(h_t) z_t, with any regression
 * added to the intercept.
 */
public final class InMean extends BuiltInWhole {
  /** What g is. */
  public enum Risk {
    SD,
    VARIANCE
  }

  private final String name;
  private final Risk risk;
  private final int p;
  private final boolean asymmetric;
  private final boolean heavy;

  /** The term as it is typed, with the terms that have joined it. */
  public record Pending(Risk risk, Recipe rest) implements NullModel {
    private String own() {
      return Names.spec("in-mean", Names.option("of", risk, Risk.SD));
    }

    @Override
    public String name() {
      return rest.equals(Recipes.EMPTY) ? own() : rest.name() + "+" + own();
    }

    @Override
    public NullModel plus(NullModel term) {
      if (term instanceof Pending || !(rest.plus(term) instanceof Recipe joined)) {
        throw new InputException("in-mean does not go with " + term.name());
      }
      return new Pending(risk, joined);
    }

    @Override
    public NullModel forSeries(TimeSeries series) {
      ArmaOrders orders =
          rest.mean() == null ? new ArmaOrders(0, 0) : ArmaOrders.of(rest.mean(), "in-mean");
      VariancePart variance = rest.variance() == null ? new Garch(1, 1) : rest.variance();
      boolean heavy = rest.law() instanceof StudentT;
      if (orders.q() > 0
          || !Set.of(new Garch(1, 1), new Gjr(1, 1)).contains(variance)
          || !(heavy || rest.law() == NormalLaw.INSTANCE)
          || !rest.held().isEmpty()
          || rest.terms().season() != null) {
        throw new InputException(
            "in-mean goes with ar(p), a regression, and garch(1,1) or gjr(1,1) under normal or t"
                + " errors, as in ar(1)+garch(1,1)+in-mean");
      }
      return new RegressedWhole(
              new InMean(
                  orders.before() + variance.spec(rest.law().option()) + "+" + own(),
                  risk,
                  orders.p(),
                  variance instanceof Gjr,
                  heavy),
              rest.terms())
          .forSeries(series);
    }

    @Override
    public FittedModel fit(double[] series) {
      return forSeries(TimeSeries.of("x", series)).fit(series);
    }
  }

  private InMean(String name, Risk risk, int p, boolean asymmetric, boolean heavy) {
    this.name = name;
    this.risk = risk;
    this.p = p;
    this.asymmetric = asymmetric;
    this.heavy = heavy;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int givenRows() {
    return p;
  }

  @Override
  public int minimumLength() {
    return 50 + 3 * p;
  }

  @Override
  public Predictor estimate(
      double[] series, double[][] regressors, List<String> columns, @Nullable Predictor original) {
    List<String> names =
        Stream.of(
                List.of("intercept"),
                Orders.names("ar", p),
                List.of("premium", "omega", "alpha1", "beta1"),
                asymmetric ? List.of("gamma1") : List.<String>of(),
                heavy ? List.of("nu") : List.<String>of(),
                columns)
            .flatMap(List::stream)
            .toList();
    int k = names.size();
    int own = k - columns.size();
    double[] slopes = regression(series, regressors, columns);
    Standardised x =
        new Standardised()
            .load(
                IntStream.range(0, series.length)
                    .mapToDouble(t -> series[t] - regressed(slopes, regressors[t]))
                    .toArray());
    Autoregression linear = new Autoregression();
    linear.load(x.values, x.length, p);
    linear.factor(p);
    double variance = x.unit * x.unit * linear.rss(p) / (x.length - p);
    double[] units =
        IntStream.range(0, k)
            .mapToDouble(
                j ->
                    j >= own
                        ? x.unit
                            / Arrays.stream(regressors)
                                .mapToDouble(row -> Math.abs(row[j - own]))
                                .max()
                                .orElseThrow()
                        : j == 0
                            ? x.unit
                            : j == p + 1 && risk == Risk.VARIANCE
                                ? 1 / Math.sqrt(variance)
                                : j == p + 2 ? variance : 1)
            .toArray();
    double[] start = new double[k];
    System.arraycopy(linear.coefficients(), 0, start, 1, p);

    System.arraycopy(new double[] {0.1 * variance, 0.1, 0.8}, 0, start, p + 2, 3);
    System.arraycopy(slopes, 0, start, own, slopes.length);
    Box box = new Box(k).limit(p + 2, p + 3, 1e-6, 10).limit(p + 3, p + 5, 0, 1);
    if (heavy) {
      start[own - 1] = 8;
      box.limit(own - 1, own, 2.1, 100);
    }
    // About its level the intercept is not collinear with the lags.
    double[] centred = Arrays.stream(series).map(value -> value - x.level).toArray();
    double[] from =
        original instanceof Fitted fitted ? raised(fitted.estimates.values(), -x.level) : start;
    Function<double[], NamedEstimates> named =
        point ->
            new NamedEstimates(
                names,
                IntStream.range(0, k).mapToDouble(j -> point[j] * units[j]).toArray(),
                List.of(),
                false);
    Minimiser best =
        new RowLikelihood(
                box,
                x.length - p,
                point ->
                    first(named.apply(point), variance)
                        .map(at -> WholeFit.logDensities(at, centred, regressors, p))
                        .orElse(null))
            .best(List.of(IntStream.range(0, k).mapToDouble(j -> from[j] / units[j]).toArray()));
    boolean flat = best.point[p + 3] + (asymmetric ? best.point[p + 5] / 2 : 0) < 0.005;
    return first(
            new NamedEstimates(
                names,
                raised(named.apply(best.point).values(), x.level),
                flat
                    ? List.of(
                        Warning.of(
                            "degenerate-fit",
                            "the variance hardly moves, so its premium cannot be told from the"
                                + " intercept"))
                    : List.of(),
                flat),
            variance)
        .orElseThrow();
  }

  /** Returns the parameters of the series plus a constant. */
  private double[] raised(double[] parameters, double by) {
    double[] moved = parameters.clone();
    moved[0] += by * (1 - Kernels.sum(moved, 1, p + 1));
    return moved;
  }

  private Optional<Predictor> first(NamedEstimates estimates, double variance) {
    double[] own = estimates.values();
    double gamma = asymmetric ? own[p + 5] : 0;
    boolean exists =
        own[p + 2] > 0
            && Math.min(own[p + 3], own[p + 4]) >= 0
            && own[p + 3] + gamma >= 0
            && own[p + 3] + gamma / 2 + own[p + 4] < 1
            && (!heavy || freedom(own) > 2);
    return exists
        ? Optional.of(
            new Fitted(
                estimates,
                heavy ? TDistribution.of(freedom(own)) : NormalDistribution.of(0, 1),
                new double[p],
                variance,
                0))
        : Optional.empty();
  }

  private double freedom(double[] own) {
    return own[p + (asymmetric ? 6 : 5)];
  }

  private final class Fitted implements Estimated {
    private final NamedEstimates estimates;
    private final ContinuousDistribution law;
    private final double[] past;
    private final double h;
    private final int seen;

    Fitted(
        NamedEstimates estimates, ContinuousDistribution law, double[] past, double h, int seen) {
      this.estimates = estimates;
      this.law = law;
      this.past = past;
      this.h = h;
      this.seen = seen;
    }

    @Override
    public NamedEstimates estimates() {
      return estimates;
    }

    @Override
    public Optional<Predictor> with(String parameter, double value) {
      return first(estimates.with(parameter, value), h);
    }

    @Override
    public Predictive next(double[] regressors) {
      double[] own = estimates.values();
      double sum =
          own[0] + own[p + 1] * (risk == Risk.SD ? Math.sqrt(h) : h) + regressed(own, regressors);
      for (int i = 0; i < p; i++) {
        sum += own[1 + i] * past[i];
      }
      double mean = sum;
      double scale = Math.sqrt(heavy ? h * (1 - 2 / freedom(own)) : h);
      return new Predictive() {
        @Override
        public double cdf(double x) {
          return law.cumulativeProbability((x - mean) / scale);
        }

        @Override
        public double logDensity(double x) {
          return law.logDensity((x - mean) / scale) - Math.log(scale);
        }

        @Override
        public double mean() {
          return mean;
        }

        @Override
        public double draw(UniformRandomProvider random) {
          return mean + scale * law.createSampler(random).sample();
        }

        @Override
        public Predictor after(double x) {
          double e = x - mean;
          return new Fitted(
              estimates,
              law,
              pushed(past, x),
              seen < p
                  ? h
                  : own[p + 2]
                      + (own[p + 3] + (asymmetric && e < 0 ? own[p + 5] : 0)) * e * e
                      + own[p + 4] * h,
              seen + 1);
        }
      };
    }
  }
}
