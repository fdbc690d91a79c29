package org.tslin.internal.forecasts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NotApplicableException;
import org.tslin.Regime;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.whole.WholeFit;
import org.tslin.models.Mean;
import org.tslin.models.Predictor;

/**
 * Generalised impulse responses (Koop, Pesaran and Potter 1996): the mean difference of two futures
 * that share their later shocks, over the data's own histories in each regime.
 */
public final class Impulses {
  private static final double[] SHOCKS = {-3, -1, 1, 3};
  private static final int PATHS = 1000;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /**
   * The response to a shock of so many standard deviations, and the linear model's to one as large;
   * both from its own row on.
   */
  public record Response(String regime, double shock, List<Double> values, List<Double> linear)
      implements Serializable {}

  /** The values from a residual's row on, after that row's standardised shock. */
  private interface Future {
    double[] after(int row, double shock, UniformRandomProvider random);
  }

  private Impulses() {}

  public static List<Response> of(Workbench sample, int horizon, long seed) {
    if (horizon == 0) {
      return List.of();
    }
    int rows = sample.residualCount() - horizon;
    if (sample.width() > 1 || sample.structure().isGiven() || rows < horizon) {
      throw InputException.of(
          Message.option("impulse"),
          " takes a model of one series, with twice as many residuals as steps");
    }
    Future future = future(sample, horizon);
    Future plain = future(Workbench.fitted(Mean.automatic(), sample.frame()), horizon);
    // A linear model has one response, whatever the history and the later shocks.
    double[] linear = plain.after(0, 1, Streams.of(seed, 0));
    Kernels.add(linear, -1, plain.after(0, 0, Streams.of(seed, 0)), linear.length);
    List<Regime> regimes =
        sample.fit().regimes().isEmpty()
            ? List.of(
                Regime.of(
                    "all",
                    "",
                    DoubleStream.generate(() -> 1).limit(sample.residualCount()).toArray()))
            : sample.fit().regimes();
    double[] usual = sample.residuals();
    Kernels.centre(usual, usual, usual.length);
    Arrays.sort(usual);
    List<Response> all = new ArrayList<>();
    for (Regime regime : regimes) {
      double[] weights = Arrays.copyOf(regime.probabilities(), rows);
      if (Kernels.sum(weights, 0, rows) < 1) {
        continue;
      }
      DiscreteSampler histories =
          GuideTableDiscreteSampler.of(Streams.of(Streams.child(seed, "histories"), 0), weights);
      double[][] sums = new double[SHOCKS.length][horizon + 1];
      for (int path = 0; path < PATHS; path++) {
        Parallel.checkInterrupt();
        int row = histories.sample();
        // The shocks that the baselines get are spread evenly over the residuals.
        double[] baseline =
            future.after(
                row, usual[(int) ((path + 0.5) * usual.length / PATHS)], Streams.of(seed, path));
        for (int k = 0; k < SHOCKS.length; k++) {
          Kernels.add(
              sums[k],
              1.0 / PATHS,
              future.after(row, SHOCKS[k], Streams.of(seed, path)),
              horizon + 1);
          Kernels.add(sums[k], -1.0 / PATHS, baseline, horizon + 1);
        }
      }
      for (int k = 0; k < SHOCKS.length; k++) {
        double size = sums[k][0] / linear[0];
        all.add(
            new Response(
                regime.name(),
                SHOCKS[k],
                new DoubleList(sums[k]),
                new DoubleList(Arrays.stream(linear).map(value -> size * value).toArray())));
      }
    }
    return all;
  }

  private static Future future(Workbench sample, int horizon) {
    return sample.fit() instanceof WholeFit whole
        ? drawn(whole, horizon)
        : replayed(sample, horizon);
  }

  /** The data's own residuals lead the model through the data's history. */
  private static Future replayed(Workbench sample, int horizon) {
    FittedModel fit = sample.fit();
    double[] z = sample.residuals();
    int lost = sample.length() - z.length;
    return (row, shock, random) -> {
      double[] values = new double[lost + row + horizon + 1];
      double[] innovations = new double[fit.burnIn() + values.length];
      int at = fit.burnIn() + lost + row;
      System.arraycopy(z, 0, innovations, at - row, row);
      innovations[at] = shock;
      for (int t = at + 1; t < innovations.length; t++) {
        innovations[t] = z[random.nextInt(z.length)];
      }
      try {
        fit.simulate(innovations, values);
      } catch (NotApplicableException e) {
        throw new InputException("there is no impulse response: " + e.reason());
      }
      return Arrays.copyOfRange(values, lost + row, values.length);
    };
  }

  /** A shock is the value at that normal quantile of the row's law. */
  private static Future drawn(WholeFit fit, int horizon) {
    List<Predictor.Predictive> laws = fit.laws();
    return (row, shock, random) -> {
      Predictor.Predictive law = laws.get(row);
      double[] values = new double[horizon + 1];
      double value = quantile(law, NORMAL.cumulativeProbability(Math.max(-6, Math.min(6, shock))));
      values[0] = fit.model().counts() ? Math.rint(value) : value;
      for (int t = 1; t <= horizon; t++) {
        law = law.after(values[t - 1]).next(fit.regressors(row + t));
        values[t] = law.draw(random);
      }
      return values;
    };
  }

  /** Bisects, since the law of a count has steps. */
  private static double quantile(Predictor.Predictive law, double share) {
    double high = 1e-9;
    while (law.cdf(-high) >= share || law.cdf(high) < share) {
      high *= 4;
    }
    double low = -high;
    for (int step = 0; step < 40; step++) {
      double middle = (low + high) / 2;
      if (law.cdf(middle) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
