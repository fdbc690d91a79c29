package org.tslin.internal.variances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/** What the variances with a ARCH terms, b lagged variances and perhaps asymmetric terms share. */
final class Recursions {
  private Recursions() {}

  static void requireOrders(String name, int a, int b) {
    Orders.checked(b);
    if (Orders.checked(a) == 0) {
      throw new InputException(
          name + "(a,b) needs at least one ARCH term, a; for a constant variance use arma");
    }
  }

  static List<String> names(int a, int asymmetric, int b, String... more) {
    return Stream.of(
            List.of("omega"),
            Orders.names("alpha", a),
            Orders.names("gamma", asymmetric),
            Orders.names("beta", b),
            List.of(more))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the variances of one order less. */
  static List<VariancePart> nested(
      int a, int b, BiFunction<Integer, Integer, VariancePart> family) {
    List<VariancePart> nested = new ArrayList<>();
    if (a > 1) {
      nested.add(family.apply(a - 1, b));
    }
    if (b > 0) {
      nested.add(family.apply(a, b - 1));
    }
    return nested;
  }

  /** Returns the next orders for a variance that still changes. */
  static Optional<VariancePart> longer(
      int a, int b, BiFunction<Integer, Integer, VariancePart> family) {
    // Beyond the order (2,1) a further lag nearly always ends at zero.
    return b == 0
        ? Optional.of(family.apply(a, 1))
        : a < 2 ? Optional.of(family.apply(a + 1, b)) : Optional.empty();
  }

  /** Returns the rate of decay when each lag carries its mean news and its beta. */
  static double persistence(double[] news, double[] beta) {
    double[] sums = Arrays.copyOf(news, Math.max(news.length, beta.length));
    Kernels.add(sums, 1, beta, beta.length);
    return Levinson.persistence(sums);
  }

  static void warnIfIdle(boolean idle, int b, Bounds bounds) {
    if (idle) {
      Arrays.fill(bounds.fixed, 1, bounds.fixed.length, true);
      if (b > 0) {
        bounds.warn(
            "not-identified",
            "without an ARCH effect beta is not identified; a constant variance may do");
      }
    }
  }

  static Reported ofVariance(double[] theta, double unit) {
    Reported reported = new Reported(theta.clone());
    reported.units[0] = unit * unit;
    reported.values[0] *= unit * unit;
    return reported;
  }
}
