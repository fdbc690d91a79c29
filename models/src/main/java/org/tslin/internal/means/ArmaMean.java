package org.tslin.internal.means;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.fitting.MeanPart;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Season;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;

/**
 * x_t = intercept + sum ar_i x_{t-i} + e_t + sum ma_j e_{t-j}, stationary and invertible. Theta is
 * the intercept, ar and ma; a point has their partial autocorrelations.
 */
public record ArmaMean(int p, int q, boolean exact) implements MeanPart {
  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>(List.of("mean"));
    names.addAll(Orders.names("ar", p));
    names.addAll(Orders.names("ma", q));
    return names;
  }

  @Override
  public Box box() {
    return new Box(1 + p + q)
        .limit(1, 1 + p + q, -Polynomials.LARGEST_PARTIAL, Polynomials.LARGEST_PARTIAL);
  }

  @Override
  public double[] theta(double[] point) {
    if (p + q == 0) {
      return point;
    }
    double[] theta = point.clone();
    Polynomials.coefficients(point, 1, p, 1, theta);
    Polynomials.coefficients(point, 1 + p, q, -1, theta);
    return theta;
  }

  double[] point(double[] theta) {
    double[] point = theta.clone();
    Polynomials.partials(theta, 1, p, 1, point);
    Polynomials.partials(theta, 1 + p, q, -1, point);
    return box().clamp(point);
  }

  @Override
  public Bounds bounds(double[] point) {
    Bounds bounds = new Bounds(point.length);
    if (Polynomials.onBound(point, 1, p, bounds)) {
      bounds.warn(
          "unit-root",
          "the AR part ended on its bound, a root on the unit circle; difference the series");
    }
    if (Polynomials.onBound(point, 1 + p, q, bounds)) {
      bounds.warn(
          "overdifferenced",
          "the MA part ended on its bound, a root on the unit circle; the series may be"
              + " overdifferenced or the model too large");
    }
    return bounds;
  }

  double[] ar(double[] theta) {
    return Arrays.copyOfRange(theta, 1, 1 + p);
  }

  double[] ma(double[] theta) {
    return Arrays.copyOfRange(theta, 1 + p, 1 + p + q);
  }

  /** The coefficients of the filter that undoes the moving average. */
  double[] inverseMa(double[] theta) {
    return Polynomials.block(theta, 1 + p, q, -1);
  }

  /** Returns 1 - sum ar, the intercept over the mean. */
  double gap(double[] theta) {
    return 1 - Kernels.sum(theta, 1, 1 + p);
  }

  @Override
  public MeanFilter on(Workspace work) {
    return new ArmaFilter(this, work, work.series.values, work.series.length);
  }

  @Override
  public int errorLags() {
    return q;
  }

  @Override
  public int arOrder() {
    return p;
  }

  @Override
  public int armaParameters() {
    return p + q;
  }

  @Override
  public List<MeanPart> nested() {
    return new ArimaOrders(p, 0, q, Season.NONE, 1)
        .nested(exact).stream()
            .<MeanPart>map(smaller -> new ArmaMean(smaller.p(), smaller.q(), exact))
            .toList();
  }

  @Override
  public List<double[]> scattered() {
    return Polynomials.scattered(1 + p + q, 1, p, q);
  }

  @Override
  public int lagsAmong(Set<String> names) {
    return (int) names().stream().skip(1).filter(names::contains).count();
  }
}
