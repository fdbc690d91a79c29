package org.tslin.internal.means;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tslin.Structure;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.MeanPart;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;

/**
 * x = regression + u, with phi(B) Phi(B^s) (1 - B)^d (1 - B^s)^D u = theta(B) Theta(B^s) e. Theta
 * holds ar, ma, sar and sma, and then what is added to the least-squares regression.
 */
record ArimaMean(ArimaOrders orders, RegressionDesign design, boolean exact) implements MeanPart {
  static final int AR = 0;
  static final int MA = 1;
  static final int SEASONAL_AR = 2;
  static final int SEASONAL_MA = 3;
  private static final List<String> PREFIXES = List.of("ar", "ma", "sar", "sma");

  int order(int factor) {
    return switch (factor) {
      case AR -> orders.p();
      case MA -> orders.q();
      case SEASONAL_AR -> orders.season().p();
      default -> orders.season().q();
    };
  }

  /** Returns where a factor's coefficients begin in theta. */
  int start(int factor) {
    return factor == AR ? 0 : start(factor - 1) + order(factor - 1);
  }

  int stride(int factor) {
    return factor < SEASONAL_AR ? 1 : orders.period();
  }

  private static double sign(int factor) {
    return factor == MA || factor == SEASONAL_MA ? -1 : 1;
  }

  /** Returns the c of a factor written as 1 - sum c_i B^(i stride). */
  double[] factor(int factor, double[] theta) {
    return Polynomials.block(theta, start(factor), order(factor), sign(factor));
  }

  double[] ar(double[] theta) {
    return Polynomials.product(factor(AR, theta), factor(SEASONAL_AR, theta), orders.period());
  }

  double[] ma(double[] theta) {
    double[] ma =
        Polynomials.product(factor(MA, theta), factor(SEASONAL_MA, theta), orders.period());
    Kernels.scale(ma, -1, ma.length);
    return ma;
  }

  int size() {
    return orders.coefficients() + design.basis.length;
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (int factor = AR; factor <= SEASONAL_MA; factor++) {
      names.addAll(Orders.names(PREFIXES.get(factor), order(factor)));
    }
    names.addAll(design.names());
    return names;
  }

  @Override
  public Box box() {
    return new Box(size())
        .limit(0, orders.coefficients(), -Polynomials.LARGEST_PARTIAL, Polynomials.LARGEST_PARTIAL);
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = point.clone();
    for (int factor = AR; factor <= SEASONAL_MA; factor++) {
      Polynomials.coefficients(point, start(factor), order(factor), sign(factor), theta);
    }
    return theta;
  }

  double[] point(double[] theta) {
    double[] point = theta.clone();
    for (int factor = AR; factor <= SEASONAL_MA; factor++) {
      Polynomials.partials(theta, start(factor), order(factor), sign(factor), point);
    }
    return box().clamp(point);
  }

  @Override
  public Bounds bounds(double[] point) {
    Bounds bounds = new Bounds(point.length);
    for (int factor = AR; factor <= SEASONAL_MA; factor++) {
      if (Polynomials.onBound(point, start(factor), order(factor), bounds)) {
        boolean seasonal = factor >= SEASONAL_AR;
        String root =
            "the "
                + (seasonal ? "seasonal " : "")
                + (sign(factor) > 0 ? "AR" : "MA")
                + " part ended on its bound, a root on the unit circle";
        if (sign(factor) > 0) {
          bounds.warn(
              "unit-root",
              root + "; raise " + (seasonal ? "D in seasonal(P,D,Q)" : "d in arima(p,d,q)"));
        } else if (point[start(factor)] == Polynomials.LARGEST_PARTIAL
            && (seasonal ? orders.season().d() : orders.d()) > 0) {
          bounds.warn(
              "overdifferenced",
              root
                  + " that undoes a difference, so the series is overdifferenced; "
                  + (seasonal
                      ? "lower D and Q by one, and add seasonal-means if D is then 0"
                      : "lower d and q by one, and add trend if the series has one"));
        } else {
          bounds.warn(
              "overdifferenced",
              root + "; the series may be overdifferenced or the model too large");
        }
      }
    }
    return bounds;
  }

  @Override
  public List<MeanPart> nested() {
    return orders.nested(exact).stream()
        .<MeanPart>map(smaller -> new ArimaMean(smaller, design, exact))
        .toList();
  }

  @Override
  public List<double[]> scattered() {
    return Polynomials.scattered(size(), 0, orders.p(), orders.q());
  }

  @Override
  public ArimaFilter on(Workspace work) {
    return new ArimaFilter(this, work);
  }

  @Override
  public int errorLags() {
    return 0;
  }

  @Override
  public int arOrder() {
    return orders.p();
  }

  @Override
  public int armaParameters() {
    return orders.coefficients();
  }

  @Override
  public Structure structure() {
    return orders.period() > 1
        ? Structure.linear().withSeason(orders.period(), orders.season().p() + orders.season().q())
        : Structure.linear();
  }

  @Override
  public int lagsAmong(Set<String> names) {
    return (int) names().stream().limit(orders.coefficients()).filter(names::contains).count();
  }

  @Override
  public List<double[]> regressors() {
    return List.of(design.values);
  }
}
