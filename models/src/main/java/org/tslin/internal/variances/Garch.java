package org.tslin.internal.variances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VarianceFilter;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.text.Names;

/**
 * h_t = omega + sum alpha_i e_{t-i}^2 + sum beta_j h_{t-j} (Bollerslev 1986), with omega above 0,
 * no negative alpha or beta, and their sum below 1.
 */
public record Garch(int a, int b) implements VariancePart {
  public Garch {
    Orders.checked(b);
    if (Orders.checked(a) == 0) {
      throw new InputException(
          "garch(a,b) needs at least one ARCH term, a; for a constant variance use arma");
    }
  }

  @Override
  public String spec(String option) {
    return Names.spec("garch", a + "," + b, option);
  }

  @Override
  public List<String> names() {
    return Stream.of(List.of("omega"), Orders.names("alpha", a), Orders.names("beta", b))
        .flatMap(List::stream)
        .toList();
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
    if (Kernels.sum(point, 1, 1 + a) == 0) {
      Arrays.fill(bounds.fixed, 1, point.length, true);
      if (b > 0) {
        bounds.warn(
            "not-identified",
            "without an ARCH effect beta is not identified; a constant variance may do");
      }
    }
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
    Reported reported = new Reported(theta.clone());
    reported.units[0] = unit * unit;
    reported.values[0] *= unit * unit;
    return reported;
  }

  @Override
  public int memory() {
    return Math.max(a, b);
  }

  @Override
  public double persistence(double[] theta) {
    double[] sums = Arrays.copyOf(alpha(theta), memory());
    Kernels.add(sums, 1, beta(theta), b);
    return Levinson.persistence(sums);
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
    return new GarchFilter(a, b);
  }

  @Override
  public Optional<VariancePart> enlarged(Departure departure) {
    return departure == Departure.CHANGING_VARIANCE
        ? Optional.of(b == 0 ? new Garch(a, 1) : new Garch(a + 1, b))
        : Optional.empty();
  }

  @Override
  public List<VariancePart> nested() {
    List<VariancePart> nested = new ArrayList<>();
    if (a > 1) {
      nested.add(new Garch(a - 1, b));
    }
    if (b > 0) {
      nested.add(new Garch(a, b - 1));
    }
    return nested;
  }
}
