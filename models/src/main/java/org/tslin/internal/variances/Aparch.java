package org.tslin.internal.variances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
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
 * s_t = omega + sum alpha_i (|e_{t-i}| - gamma_i e_{t-i})^delta + sum beta_j s_{t-j}, with s =
 * h^(delta / 2) (Ding, Granger and Engle 1993). The betas are shares of 1.
 */
public record Aparch(int a, int b) implements VariancePart {
  private static final double LARGEST_GAMMA = 0.9999;

  public Aparch {
    Recursions.requireOrders("aparch", a, b);
  }

  @Override
  public String spec(String option) {
    return Names.spec("aparch", a + "," + b, option);
  }

  @Override
  public List<String> names() {
    return Recursions.names(a, a, b, "delta");
  }

  /** The position of delta. */
  private int last() {
    return 1 + 2 * a + b;
  }

  @Override
  public Box box() {
    return new Box(last() + 1)
        .limit(0, 1, Shares.SMALLEST_OMEGA, Double.POSITIVE_INFINITY)
        .limit(1, 1 + a, 0, 2)
        .limit(1 + a, 1 + 2 * a, -LARGEST_GAMMA, LARGEST_GAMMA)
        .limit(1 + 2 * a, last(), 0, Shares.LARGEST)
        .limit(last(), last() + 1, 0.5, 4);
  }

  @Override
  public double[] theta(double[] point) {
    return Shares.spend(point.clone(), 1 + 2 * a, last());
  }

  @Override
  public List<VariancePart> nested() {
    List<VariancePart> nested = Recursions.nested(a, b, Aparch::new);
    nested.add(new Gjr(a, b));
    return nested;
  }

  /** A GJR is the case delta = 2, in which a rise counts alpha (1 - gamma)^2. */
  @Override
  public double[] embedded(ModelPart nested, double[] inner) {
    double[] point = VariancePart.super.embedded(nested, nested.theta(inner));
    if (!(nested instanceof Aparch)) {
      point[last()] = 2;
      for (int i = 1; i <= a; i++) {
        double rise = Math.sqrt(point[i]);
        double fall = Math.sqrt(Math.max(0, point[i] + point[a + i]));
        point[i] = (rise + fall) * (rise + fall) / 4;
        point[a + i] = point[i] == 0 ? 0 : (fall - rise) / (fall + rise);
      }
    }
    return Shares.of(point, 1 + 2 * a, last());
  }

  @Override
  public List<double[]> starts(double variance) {
    Garch garch = new Garch(a, b);
    List<double[]> starts = new ArrayList<>();
    for (double[] start : garch.starts(Math.pow(variance, 0.75)).subList(0, 2)) {
      starts.add(embedded(garch, start));
      starts.get(starts.size() - 1)[last()] = 1.5;
    }
    return starts;
  }

  @Override
  public Bounds bounds(double[] point) {
    Bounds bounds = VariancePart.super.bounds(point);
    for (int i = 1; i <= a; i++) {
      bounds.fixed[a + i] |= point[i] == 0;
    }
    Recursions.warnIfIdle(Kernels.sum(point, 1, 1 + a) == 0, b, bounds);
    if (persistence(theta(point)) >= 1) {
      bounds.warn(
          "not-stationary",
          "the fitted variance is not stationary: under normal errors its terms sum to 1 or more");
    }
    return bounds;
  }

  @Override
  public Reported inUnits(double[] theta, double unit) {
    Reported reported = new Reported(theta.clone());
    reported.units[0] = Math.pow(unit, theta[last()]);
    reported.values[0] *= reported.units[0];
    reported.steps[last()][0] = -theta[0] * Math.log(unit);
    return reported;
  }

  @Override
  public int memory() {
    return Math.max(a, b);
  }

  /** Takes the mean news under the normal law. */
  @Override
  public double persistence(double[] theta) {
    double delta = theta[last()];
    double moment = Math.pow(2, delta / 2) * Gamma.gamma((delta + 1) / 2) / Math.sqrt(Math.PI);
    return Recursions.persistence(
        IntStream.rangeClosed(1, a)
            .mapToDouble(
                i ->
                    theta[i]
                        * moment
                        * (Math.pow(1 + theta[a + i], delta) + Math.pow(1 - theta[a + i], delta))
                        / 2)
            .toArray(),
        Arrays.copyOfRange(theta, 1 + 2 * a, last()));
  }

  @Override
  public void simulate(double[] theta, double start, double[] z) {
    double delta = theta[last()];
    double[] future = new double[memory() + 1];
    for (int i = memory() - 1; i >= 0; i--) {
      future[i] =
          future[i + 1]
              + Math.pow(start, delta / 2)
                  * ((i < a ? theta[1 + i] : 0) + (i < b ? theta[1 + 2 * a + i] : 0));
    }
    for (int t = 0; t < z.length; t++) {
      double s = theta[0] + future[0];
      for (int i = 0; i < future.length - 1; i++) {
        future[i] =
            future[i + 1]
                + s
                    * ((i < a
                            ? theta[1 + i]
                                * Math.pow(Math.abs(z[t]) - theta[1 + a + i] * z[t], delta)
                            : 0)
                        + (i < b ? theta[1 + 2 * a + i] : 0));
      }
      z[t] *= Math.pow(s, 1 / delta);
    }
  }

  @Override
  public VarianceFilter newFilter() {
    return new AparchFilter(a);
  }

  @Override
  public Optional<VariancePart> enlarged(Departure departure) {
    return departure == Departure.CHANGING_VARIANCE
        ? Recursions.longer(a, b, Aparch::new)
        : Optional.empty();
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[0] > 0
        && theta[last()] > 0
        && IntStream.range(1, last())
            .allMatch(k -> (k > a && k <= 2 * a) ? Math.abs(theta[k]) <= 1 : theta[k] >= 0);
  }

  @Override
  public boolean smooth() {
    return false;
  }

  @Override
  public OneStep equation(double[] theta, int firstRow, int rows) {
    double delta = theta[last()];
    return (t, e, h) -> {
      double next = theta[0];
      for (int i = 1; i <= a; i++) {
        next += theta[i] * Math.pow(Math.abs(e[t - i]) - theta[a + i] * e[t - i], delta);
      }
      for (int j = 1; j <= b; j++) {
        next += theta[2 * a + j] * Math.pow(h[t - j], delta / 2);
      }
      return Math.pow(next, 2 / delta);
    };
  }
}
