package org.tslin.internal.densities;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.tslin.internal.fitting.LawPart;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.sample.FittedLaw;

/**
 * The skewed t of Fernandez and Steel (1998), with mean 0 and variance 1: a standardised t whose
 * right half is stretched by {@code skew} and whose left half is shrunk by it.
 */
public record SkewT() implements ShapedLaw {
  private static final StudentT T = new StudentT();

  @Override
  public String option() {
    return "dist=skew-t";
  }

  @Override
  public List<String> names() {
    return List.of("nu", "skew");
  }

  @Override
  public Box box() {
    return StudentT.withNu(new Box(2)).limit(1, 2, 0.1, 10);
  }

  @Override
  public double[] start() {
    return new double[] {T.start()[0], 1};
  }

  /** Under a strong skew it rests on the few errors on the narrow side of the mode. */
  @Override
  public boolean hasSteadyInformation() {
    return false;
  }

  @Override
  public double[] neutral() {
    return start();
  }

  @Override
  public double[] theta(double[] point) {
    return T.theta(point);
  }

  @Override
  public double[][] jacobian(double[] point) {
    return T.jacobian(point);
  }

  @Override
  public List<LawPart> nested() {
    return List.of(T);
  }

  @Override
  public double logDensity(double[] theta, double[] z, int n, double[] spare) {
    Shape shape = new Shape(theta[0], theta[1]);
    return n * Math.log(2 * shape.sd() / (shape.skew + 1 / shape.skew))
        + T.logDensity(theta, shape.symmetric(z, n, spare), n, spare);
  }

  @Override
  public void scores(double[] theta, double[] z, int n, double[][] g) {
    double nu = theta[0];
    double skew = theta[1];
    Shape shape = new Shape(nu, skew);
    double size = shape.size();
    double sd = shape.sd();
    double sizeByNu =
        size
            * (0.5 / (nu - 2)
                - 1 / (nu - 1)
                + (Gamma.digamma((nu + 1) / 2) - Gamma.digamma(nu / 2)) / 2);
    double gap = skew - 1 / skew;
    double gapBySkew = 1 + 1 / (skew * skew);
    double sdByNu = -size * sizeByNu * gap * gap / sd;
    double sdBySkew = (1 - size * size) * gap * gapBySkew / sd;
    double constant = sdBySkew / sd - gap / (skew * skew + 1);
    double[] u = shape.symmetric(z, n, g[1]);
    T.scores(theta, u, n, g);
    for (int t = 0; t < n; t++) {
      double slope = g[0][t] * (u[t] < 0 ? skew : 1 / skew);
      g[2][t] += sdByNu / sd - slope * (z[t] * sdByNu + sizeByNu * gap);
      g[3][t] =
          constant - slope * (z[t] * sdBySkew + size * gapBySkew) + g[0][t] * Math.abs(u[t]) / skew;
      g[0][t] = slope * sd;
    }
  }

  @Override
  public FittedLaw at(double[] theta) {
    return new Shape(theta[0], theta[1]);
  }

  private record Shape(double nu, double skew) implements FittedLaw {
    @Override
    public double tailIndex() {
      return nu;
    }

    /** E|u| for a standardised t. */
    double size() {
      return 2 * Math.sqrt(nu - 2) / (nu - 1) / Math.exp(Beta.logBeta(0.5, nu / 2));
    }

    double mean() {
      return size() * (skew - 1 / skew);
    }

    double sd() {
      return Math.sqrt(1 + (1 - size() * size()) * Math.pow(skew - 1 / skew, 2));
    }

    /** Writes the standardised t values that the z come from. */
    double[] symmetric(double[] z, int n, double[] u) {
      double mean = mean();
      double sd = sd();
      for (int t = 0; t < n; t++) {
        double y = mean + sd * z[t];
        u[t] = y < 0 ? y * skew : y / skew;
      }
      return u;
    }

    @Override
    public DoubleUnaryOperator cdf() {
      double mean = mean();
      double sd = sd();
      double left = 1 / (1 + skew * skew);
      return z -> {
        double y = mean + sd * z;
        double u = y < 0 ? y * skew : y / skew;
        double tails = Beta.regularizedBeta((nu - 2) / (nu - 2 + u * u), nu / 2, 0.5);
        return y < 0 ? left * tails : 1 - (1 - left) * tails;
      };
    }

    @Override
    public void fill(UniformRandomProvider random, double[] innovations) {
      ContinuousSampler t = TSampler.of(random, nu);
      double scale = Math.sqrt((nu - 2) / nu);
      double mean = mean();
      double sd = sd();
      for (int i = 0; i < innovations.length; i++) {
        double stretch = random.nextDouble() * (1 + skew * skew) < 1 ? -1 / skew : skew;
        innovations[i] = (stretch * scale * Math.abs(t.sample()) - mean) / sd;
      }
    }
  }
}
