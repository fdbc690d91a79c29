package org.tslin.internal.variances;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.Departure;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.ModelPart;
import org.tslin.internal.fitting.OneStep;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/**
 * h_t = omega + sum (alpha_i + gamma_i [e_{t-i} &lt; 0]) e_{t-i}^2 + sum beta_j h_{t-j} (Glosten,
 * Jagannathan and Runkle 1993). Half of each alpha, half of each alpha + gamma, and each beta are
 * shares of 1.
 */
public record Gjr(int a, int b) implements VariancePart {
  public Gjr {
    Recursions.requireOrders("gjr", a, b);
  }

  @Override
  public String spec(String option) {
    return Names.spec("gjr", a + "," + b, option);
  }

  @Override
  public List<String> names() {
    return Recursions.names(a, a, b);
  }

  @Override
  public Box box() {
    return new Garch(2 * a, b).box();
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = Shares.spend(point.clone(), 1, point.length);
    for (int i = 1; i <= a; i++) {
      theta[a + i] = 2 * (theta[a + i] - theta[i]);
      theta[i] *= 2;
    }
    return theta;
  }

  @Override
  public double[] embedded(ModelPart nested, double[] inner) {
    double[] point = VariancePart.super.embedded(nested, nested.theta(inner));
    for (int i = 1; i <= a; i++) {
      point[a + i] = (point[i] + point[a + i]) / 2;
      point[i] /= 2;
    }
    return Shares.of(point, 1, point.length);
  }

  @Override
  public List<VariancePart> nested() {
    List<VariancePart> nested = Recursions.nested(a, b, Gjr::new);
    nested.add(new Garch(a, b));
    return nested;
  }

  @Override
  public List<double[]> starts(double variance) {
    return new Garch(2 * a, b).starts(variance);
  }

  @Override
  public Bounds bounds(double[] point) {
    Bounds bounds = new Bounds(point.length);
    Box box = box();
    for (int k = 0; k < point.length; k++) {
      if (point[k] == box.lower[k] && (k <= a || k > 2 * a)) {
        bounds.fix(k, names().get(k), 0);
      }
    }
    for (int i = 1; i <= a; i++) {
      if (point[a + i] == 0) {
        double[] weights = new double[point.length];
        weights[i] = 1;
        weights[a + i] = 1;
        bounds.holdSum(weights);
        bounds.warn(
            "on-bound",
            "alpha"
                + i
                + " + gamma"
                + i
                + " ended on its bound, 0: a fall adds nothing to the variance");
      }
    }
    Recursions.warnIfIdle(Kernels.sum(point, 1, 1 + 2 * a) == 0, b, bounds);
    if (Arrays.stream(point, 1, point.length).anyMatch(share -> share == Shares.LARGEST)) {
      bounds.warn(
          "integrated-variance",
          "the sum of alpha, gamma / 2 and beta ended on its bound, 1; the variance may be"
              + " integrated or have a break");
      bounds.holdSum(
          IntStream.range(0, point.length)
              .mapToDouble(k -> k == 0 ? 0 : k > a && k <= 2 * a ? 0.5 : 1)
              .toArray());
    }
    return bounds;
  }

  @Override
  public Reported inUnits(double[] theta, double unit) {
    return Recursions.ofVariance(theta, unit);
  }

  @Override
  public int memory() {
    return Math.max(a, b);
  }

  @Override
  public double persistence(double[] theta) {
    return Recursions.persistence(
        IntStream.rangeClosed(1, a).mapToDouble(i -> theta[i] + theta[a + i] / 2).toArray(),
        Arrays.copyOfRange(theta, 1 + 2 * a, theta.length));
  }

  @Override
  public void simulate(double[] theta, double start, double[] z) {
    double[] future = new double[memory() + 1];
    // Each step adds its terms to the coming ones, so that the square root is off the recursion.
    for (int i = memory() - 1; i >= 0; i--) {
      future[i] =
          future[i + 1]
              + start
                  * ((i < a ? theta[1 + i] + theta[1 + a + i] / 2 : 0)
                      + (i < b ? theta[1 + 2 * a + i] : 0));
    }
    for (int t = 0; t < z.length; t++) {
      double h = theta[0] + future[0];
      double square = z[t] * z[t];
      double fall = Math.min(z[t], 0) * z[t];
      for (int i = 0; i < future.length - 1; i++) {
        future[i] =
            future[i + 1]
                + h
                    * ((i < a ? theta[1 + i] * square + theta[1 + a + i] * fall : 0)
                        + (i < b ? theta[1 + 2 * a + i] : 0));
      }
      z[t] *= Math.sqrt(h);
    }
  }

  @Override
  public VarianceFilter newFilter() {
    return new GarchFilter(a, a);
  }

  @Override
  public Optional<VariancePart> enlarged(Departure departure) {
    return departure == Departure.ASYMMETRY
        ? Optional.of(new Egarch(a, b))
        : departure == Departure.CHANGING_VARIANCE
            ? Recursions.longer(a, b, Gjr::new)
            : Optional.empty();
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[0] > 0
        && IntStream.range(1, theta.length)
            .allMatch(k -> theta[k] + (k > a && k <= 2 * a ? theta[k - a] : 0) >= 0);
  }

  @Override
  public OneStep equation(double[] theta, int firstRow, int rows) {
    return (t, e, h) -> {
      double next = theta[0];
      for (int i = 1; i <= a; i++) {
        next += (theta[i] + (e[t - i] < 0 ? theta[a + i] : 0)) * e[t - i] * e[t - i];
      }
      for (int j = 1; j <= b; j++) {
        next += theta[2 * a + j] * h[t - j];
      }
      return next;
    };
  }

  @Override
  public boolean affineInSquares() {
    return true;
  }
}
