package org.tslin.models;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** The likelihoods of the variance models as their definitions read, for an AR(0) or AR(1) mean. */
final class NaiveVolatility {
  private NaiveVolatility() {}

  static double[] terms(String spec, double[] x, Map<String, Double> theta) {
    int p = theta.containsKey("ar1") ? 1 : 0;
    double mean = theta.get("mean");
    double[] e =
        IntStream.range(p, x.length)
            .mapToDouble(t -> x[t] - mean - (p == 0 ? 0 : theta.get("ar1") * (x[t - 1] - mean)))
            .toArray();
    boolean logs = spec.contains("egarch");
    double delta = theta.getOrDefault("delta", 2.0);
    DoubleUnaryOperator state = h -> logs ? Math.log(h) : Math.pow(h, delta / 2);
    double start = Arrays.stream(e).map(error -> error * error).average().orElseThrow();
    double[] h = new double[e.length];
    for (int t = 0; t < e.length; t++) {
      double s = theta.get("omega");
      for (int i = 1; theta.containsKey("alpha" + i); i++) {
        double alpha = theta.get("alpha" + i);
        double gamma = theta.getOrDefault("gamma" + i, 0.0);
        DoubleUnaryOperator news =
            u ->
                spec.contains("aparch")
                    ? alpha * Math.pow(Math.abs(u) - gamma * u, delta)
                    : (alpha + (u < 0 ? gamma : 0)) * u * u;
        if (!logs) {
          s +=
              t < i
                  ? Arrays.stream(e).map(news).average().orElseThrow()
                  : news.applyAsDouble(e[t - i]);
        } else if (t >= i) {
          double z = e[t - i] / Math.sqrt(h[t - i]);
          s += alpha * (Math.abs(z) - Math.sqrt(2 / Math.PI)) + gamma * z;
        }
      }
      for (int j = 1; theta.containsKey("beta" + j); j++) {
        s += theta.get("beta" + j) * state.applyAsDouble(t < j ? start : h[t - j]);
      }
      h[t] = logs ? Math.exp(s) : Math.pow(s, 2 / delta);
    }
    return IntStream.range(0, e.length)
        .mapToDouble(t -> Math.log(density(spec, theta, e[t] / Math.sqrt(h[t])) / Math.sqrt(h[t])))
        .toArray();
  }

  static double density(String spec, Map<String, Double> theta, double z) {
    if (!theta.containsKey("nu")) {
      return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
    double nu = theta.get("nu");
    if (spec.contains("ged")) {
      double lambda = Math.sqrt(Math.pow(2, -2 / nu) * Gamma.gamma(1 / nu) / Gamma.gamma(3 / nu));
      return nu
          * Math.exp(-Math.pow(Math.abs(z / lambda), nu) / 2)
          / (lambda * Math.pow(2, 1 + 1 / nu) * Gamma.gamma(1 / nu));
    }
    double xi = theta.getOrDefault("skew", 1.0);
    double m = Gamma.gamma((nu - 1) / 2) * Math.sqrt((nu - 2) / Math.PI) / Gamma.gamma(nu / 2);
    double sd = Math.sqrt((1 - m * m) * (xi * xi + 1 / (xi * xi)) + 2 * m * m - 1);
    double y = z * sd + m * (xi - 1 / xi);
    double u = y / Math.pow(xi, Math.signum(y));
    return 2
        * sd
        / (xi + 1 / xi)
        * Gamma.gamma((nu + 1) / 2)
        / Gamma.gamma(nu / 2)
        / Math.sqrt(Math.PI * (nu - 2))
        * Math.pow(1 + u * u / (nu - 2), -(nu + 1) / 2);
  }
}
