package org.tslin.examples.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Spec;
import org.tslin.models.ModelFamily;
import org.tslin.models.Predictor;
import org.tslin.models.SearchState;
import org.tslin.models.WholeModel;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/**
 * The Poisson INAR(1): each of the last row's units survives with probability alpha, and a Poisson
 * number of mean lambda joins them. As a family of the search, it offers itself for any series of
 * counts.
 */
public final class Inar extends WholeModel implements ModelFamily {
  /** Each probability sums over the survivors, so large counts would be slow. */
  private static final int LARGEST = 500;

  @Override
  public String name() {
    return "inar";
  }

  @Override
  public boolean counts() {
    return true;
  }

  @Override
  public NullModel model(Spec spec) {
    return this;
  }

  @Override
  public Role role() {
    return Role.ALWAYS;
  }

  @Override
  public List<NullModel> candidates(SearchState state) {
    return fits(state.series().values()) ? List.of(this) : List.of();
  }

  private static boolean fits(double[] x) {
    return Arrays.stream(x)
        .allMatch(value -> value >= 0 && value <= LARGEST && value == Math.rint(value));
  }

  /** Yule-Walker: alpha is the first autocorrelation, and the mean is lambda / (1 - alpha). */
  @Override
  public Predictor estimate(double[] x, double[][] regressors) {
    if (!fits(x)) {
      throw new InputException("inar needs counts from 0 to " + LARGEST);
    }
    double mean = Arrays.stream(x).average().orElseThrow();
    double products =
        IntStream.range(1, x.length).mapToDouble(t -> (x[t] - mean) * (x[t - 1] - mean)).sum();
    double squares = Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum();
    double alpha = Math.max(0.001, Math.min(0.99, products / squares));
    return new After(alpha, mean * (1 - alpha), -1);
  }

  /** Returns the process that this model describes, for studies. It takes no noise. */
  static DataProcess process(double alpha, double lambda) {
    if (!(alpha >= 0 && alpha < 1 && lambda > 0)) {
      throw new InputException("thinned needs an alpha from 0 to below 1, and a lambda above 0");
    }
    return new Thinned("thinned(alpha=" + alpha + ",lambda=" + lambda + ")", alpha, lambda);
  }

  private record Thinned(String name, double alpha, double lambda) implements DataProcess {
    @Override
    public double[] sample(int length, Noise noise, UniformRandomProvider random) {
      double[] x = new double[length];
      for (int t = 0; t < length; t++) {
        x[t] = new After(alpha, lambda, t == 0 ? -1 : (int) x[t - 1]).draw(random);
      }
      return x;
    }
  }

  /**
   * The law of the count that follows {@code last}; -1 before the first row, whose law is the
   * stationary Poisson.
   */
  private record After(double alpha, double lambda, int last)
      implements Predictor, Predictor.Predictive {
    @Override
    public Map<String, Double> parameters() {
      return new TreeMap<>(Map.of("alpha", alpha, "lambda", lambda));
    }

    @Override
    public Predictive next(double[] regressors) {
      return this;
    }

    private double arrivals() {
      return last < 0 ? lambda / (1 - alpha) : lambda;
    }

    /**
     * Returns the probabilities of 0 to x: the Poisson law, convolved with each unit's survival.
     */
    private double[] upTo(double x) {
      double[] p = new double[(int) x + 1];
      p[0] = Math.exp(-arrivals());
      for (int k = 1; k < p.length; k++) {
        p[k] = p[k - 1] * arrivals() / k;
      }
      for (int unit = 0; unit < last; unit++) {
        for (int k = p.length - 1; k >= 0; k--) {
          p[k] = (1 - alpha) * p[k] + (k > 0 ? alpha * p[k - 1] : 0);
        }
      }
      return p;
    }

    @Override
    public double cdf(double x) {
      return Arrays.stream(upTo(x)).sum();
    }

    @Override
    public double logDensity(double x) {
      return Math.log(upTo(x)[(int) x]);
    }

    @Override
    public double draw(UniformRandomProvider random) {
      int count = 0;
      for (int unit = 0; unit < last; unit++) {
        count += random.nextDouble() < alpha ? 1 : 0;
      }
      // The arrivals of a Poisson process, until their time is up.
      for (double time = -Math.log(1 - random.nextDouble());
          time < arrivals();
          time -= Math.log(1 - random.nextDouble())) {
        count++;
      }
      return count;
    }

    @Override
    public Predictor after(double x) {
      return new After(alpha, lambda, (int) x);
    }
  }
}
