package org.tslin.internal.variances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tslin.Departure;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.OneStep;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/**
 * h_t = omega + sum alpha_i e_{t-i}^2 + sum beta_j h_{t-j} (Bollerslev 1986), with omega above 0,
 * no negative alpha or beta, and their sum below 1.
 */
public record Garch(int a, int b) implements VariancePart {
  public Garch {
    Recursions.requireOrders("garch", a, b);
  }

  @Override
  public String spec(String option) {
    return Names.spec("garch", a + "," + b, option);
  }

  @Override
  public List<String> names() {
    return Recursions.names(a, 0, b);
  }

  @Override
  public Box box() {
    return new Box(1 + a + b)
        .limit(0, 1, Shares.SMALLEST_OMEGA, Double.POSITIVE_INFINITY)
        .limit(1, 1 + a + b, 0, Shares.LARGEST);
  }

  @Override
  public double[] theta(double[] point) {
    return Shares.spend(point.clone(), 1, point.length);
  }

  @Override
  public double[][] jacobian(double[] point) {
    return Shares.jacobian(point);
  }

  @Override
  public List<double[]> starts(double variance) {
    List<double[]> starts = new ArrayList<>();
    for (List<Double> sums : Shares.STARTS) {
      double[] theta = new double[1 + a + b];
      Arrays.fill(theta, 1, 1 + a, sums.get(0) / a);
      Arrays.fill(theta, 1 + a, theta.length, sums.get(1) / Math.max(1, b));
      theta[0] = variance * (1 - Kernels.sum(theta, 1, theta.length));
      starts.add(Shares.of(theta, 1, theta.length));
    }
    return starts;
  }

  @Override
  public Bounds bounds(double[] point) {
    Bounds bounds = new Bounds(point.length);
    Box box = box();
    for (int k = 0; k < point.length; k++) {
      if (point[k] == box.lower[k]) {
        bounds.fix(k, names().get(k), 0);
      }
    }
    Recursions.warnIfIdle(Kernels.sum(point, 1, 1 + a) == 0, b, bounds);
    if (Arrays.stream(point, 1, point.length).anyMatch(share -> share == Shares.LARGEST)) {
      bounds.warn(
          "integrated-variance",
          "the sum of alpha and beta ended on its bound, 1; the variance may be integrated or have"
              + " a break");
      double[] weights = new double[point.length];
      Arrays.fill(weights, 1, weights.length, 1);
      bounds.holdSum(weights);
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
    return Recursions.persistence(alpha(theta), beta(theta));
  }

  @Override
  public void simulate(double[] theta, double start, double[] z) {
    new ArmaGarchRecursion(
            0, new double[0], new double[0], theta[0], alpha(theta), beta(theta), start)
        .errors(z);
  }

  private double[] alpha(double[] theta) {
    return Arrays.copyOfRange(theta, 1, 1 + a);
  }

  private double[] beta(double[] theta) {
    return Arrays.copyOfRange(theta, 1 + a, theta.length);
  }

  @Override
  public VarianceFilter newFilter() {
    return new GarchFilter(a, 0);
  }

  @Override
  public Optional<VariancePart> enlarged(Departure departure) {
    return departure == Departure.ASYMMETRY
        ? Optional.of(new Gjr(a, b))
        : departure == Departure.CHANGING_VARIANCE
            ? Recursions.longer(a, b, Garch::new)
            : Optional.empty();
  }

  @Override
  public List<VariancePart> nested() {
    return Recursions.nested(a, b, Garch::new);
  }

  @Override
  public OneStep equation(double[] theta, int firstRow, int rows) {
    return (t, e, h) -> {
      double next = theta[0];
      for (int i = 1; i <= a; i++) {
        next += theta[i] * e[t - i] * e[t - i];
      }
      for (int j = 1; j <= b; j++) {
        next += theta[a + j] * h[t - j];
      }
      return next;
    };
  }

  @Override
  public boolean affineInSquares() {
    return true;
  }
}
