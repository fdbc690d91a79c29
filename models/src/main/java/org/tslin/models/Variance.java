package org.tslin.models;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.variances.Aparch;
import org.tslin.internal.variances.Egarch;
import org.tslin.internal.variances.EquationVariance;
import org.tslin.internal.variances.Garch;
import org.tslin.internal.variances.Gjr;

/**
 * Conditional variances h_t. Each is a model with a constant mean, and takes any other mean through
 * {@link NullModel#plus}.
 *
 * @since 1.1
 */
public final class Variance {
  private Variance() {}

  /** Returns {@code garch(a,b)}, with a ARCH and b GARCH terms. */
  public static NullModel garch(int a, int b) {
    return Recipes.EMPTY.with(new Garch(a, b));
  }

  /** Returns {@code gjr(a,b)}, in which a fall counts alpha + gamma and a rise alpha. */
  public static NullModel gjr(int a, int b) {
    return Recipes.EMPTY.with(new Gjr(a, b));
  }

  /** Returns {@code egarch(a,b)}, a recursion for ln h in the size and the sign of z. */
  public static NullModel egarch(int a, int b) {
    return Recipes.EMPTY.with(new Egarch(a, b));
  }

  /** Returns {@code aparch(a,b)}, an asymmetric recursion for a fitted power of the volatility. */
  public static NullModel aparch(int a, int b) {
    return Recipes.EMPTY.with(new Aparch(a, b));
  }

  /**
   * Returns a variance of your own. The library fits it, differentiates it and simulates it.
   *
   * @param lags how far the equation looks back; before the sample e is 0 and h the mean of e^2
   */
  public static NullModel of(String name, int lags, Equation equation, Parameter... parameters) {
    List<EquationVariance.Range> ranges =
        Arrays.stream(parameters).map(parameter -> parameter.range).toList();
    if (Orders.checked(lags) == 0
        || ranges.isEmpty()
        || ranges.stream().map(EquationVariance.Range::name).distinct().count() < ranges.size()) {
      throw new InputException(
          "the variance " + name + " needs a lag, and parameters with different names");
    }
    return Recipes.EMPTY.with(new EquationVariance(name, lags, equation::at, ranges));
  }

  /** One step of a variance. Several threads call it at once. */
  @FunctionalInterface
  public interface Equation extends Serializable {
    /** Returns h[t] from the errors e and the variances h before t, and changes no array. */
    double at(int t, double[] e, double[] h, double[] theta);
  }

  /** A parameter of an equation, with its range and start for a series of variance 1. */
  public static final class Parameter {
    private final EquationVariance.Range range;

    private Parameter(EquationVariance.Range range) {
      this.range = range;
    }

    /** Returns a parameter without units. */
    public static Parameter of(String name, double lower, double start, double upper) {
      if (!(lower <= start && start <= upper && lower < upper && Double.isFinite(start))) {
        throw new InputException(
            "the start of " + name + " must lie between its lower and upper bounds");
      }
      return new Parameter(new EquationVariance.Range(name, lower, start, upper, 0));
    }

    /** Returns a copy that grows with this power of the data's unit: 2 for a variance. */
    public Parameter withUnitPower(int power) {
      return new Parameter(
          new EquationVariance.Range(
              range.name(), range.lower(), range.start(), range.upper(), power));
    }
  }
}
