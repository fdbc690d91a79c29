package org.tslin.models;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Range;
import org.tslin.internal.means.CalendarEffects;
import org.tslin.internal.means.Effects;
import org.tslin.internal.text.Names;
import org.tslin.internal.variances.Aparch;
import org.tslin.internal.variances.Egarch;
import org.tslin.internal.variances.EquationVariance;
import org.tslin.internal.variances.Garch;
import org.tslin.internal.variances.Gjr;
import org.tslin.internal.variances.ProfileTerm;
import org.tslin.internal.variances.Profiled;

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
    List<Range> ranges = Parameter.ranges("the variance " + name, parameters);
    if (Orders.checked(lags) == 0 || ranges.isEmpty()) {
      throw new InputException("the variance " + name + " needs a lag and a parameter");
    }
    return Recipes.EMPTY.with(new EquationVariance(name, lags, equation::at, ranges));
  }

  /** One step of a variance. Several threads call it at once. */
  @FunctionalInterface
  public interface Equation extends Serializable {
    /** Returns h[t] from the errors e and the variances h before t, and changes no array. */
    double at(int t, double[] e, double[] h, double[] theta);
  }

  /**
   * A parameter of a mean, a variance or a law, with its range and start for a series of variance
   * 1.
   */
  public static final class Parameter {
    private final Range range;

    private Parameter(Range range) {
      this.range = range;
    }

    static List<Range> ranges(String owner, Parameter... parameters) {
      List<Range> ranges = Arrays.stream(parameters).map(parameter -> parameter.range).toList();
      if (Range.names(ranges).stream().distinct().count() < ranges.size()) {
        throw new InputException(owner + " needs parameters with different names");
      }
      return ranges;
    }

    /** Returns a parameter without units. */
    public static Parameter of(String name, double lower, double start, double upper) {
      if (!(lower <= start && start <= upper && lower < upper && Double.isFinite(start))) {
        throw new InputException(
            "the start of " + name + " must lie between its lower and upper bounds");
      }
      return new Parameter(new Range(name, lower, start, upper, 0));
    }

    /** Returns a copy that grows with this power of the data's unit: 2 for a variance. */
    public Parameter withUnitPower(int power) {
      return new Parameter(
          new Range(range.name(), range.lower(), range.start(), range.upper(), power));
    }
  }

  /**
   * Returns {@code variance-shift}, a step in the log variance at a date or a row.
   *
   * @since 1.2
   */
  public static NullModel shift(String at) {
    return profile(Effects.Event.of(Effects.Usual.SHIFT, at), null, 0);
  }

  /**
   * Returns {@code variance-trend}, a line in the log variance.
   *
   * @since 1.2
   */
  public static NullModel trend() {
    return profile(Effects.Plain.TREND, null, 0);
  }

  /**
   * Returns {@code variance-season}: a level of the log variance for each season or, if there are
   * harmonics, so many pairs of sines and cosines. A period of 0 is that of the series.
   *
   * @since 1.2
   */
  public static NullModel season(int period, int harmonics) {
    if (period < 0 || period == 1 || period > Orders.HIGHEST) {
      throw new InputException("a seasonal period must lie between 2 and 2000, not " + period);
    }
    return profile(
        harmonics == 0 ? Effects.Plain.SEASONAL_MEANS : new Effects.Fourier(harmonics, period),
        Names.spec(
            "variance-season",
            Names.option("harmonics", harmonics, 0),
            Names.option("period", period, 0)),
        period);
  }

  /**
   * Returns a level of the log variance for each season of the dates, as in {@link
   * Mean#seasonalMeans(String)}.
   *
   * @since 1.2
   */
  public static NullModel season(String by) {
    CalendarSeason season = Choices.season(by);
    return profile(
        new CalendarEffects.Means(season), "variance-season(by=" + Names.label(season) + ")", 0);
  }

  private static NullModel profile(Effect effect, @Nullable String name, int period) {
    return Recipes.EMPTY.with(Profiled.of(new ProfileTerm(effect, name, period)));
  }
}
