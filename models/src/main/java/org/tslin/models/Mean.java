package org.tslin.models;

import java.io.Serializable;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.fitting.Season;
import org.tslin.internal.means.ArModel;
import org.tslin.internal.means.ArimaModel;
import org.tslin.internal.means.CalendarEffects;
import org.tslin.internal.means.DefaultModel;
import org.tslin.internal.means.Effects;
import org.tslin.internal.means.EquationMean;
import org.tslin.internal.means.RegressorLags;
import org.tslin.internal.means.Spline;
import org.tslin.internal.means.UnknownWaves;
import org.tslin.internal.regimes.Estar;
import org.tslin.internal.regimes.RegimeModel;
import org.tslin.internal.switching.InMean;
import org.tslin.internal.switching.Markov;
import org.tslin.internal.switching.Thresholds;
import org.tslin.internal.vectors.VarModel;
import org.tslin.internal.whole.Ingarch;
import org.tslin.internal.wider.Arfima;
import org.tslin.internal.wider.ArmaOrders;
import org.tslin.internal.wider.Bilinear;
import org.tslin.internal.wider.Leads;
import org.tslin.internal.wider.VaryingAr;

/**
 * Terms of the conditional mean, which add up through {@link NullModel#plus}:
 *
 * <pre>x = regression + u,  phi(B) Phi(B^s) (1 - B)^d (1 - B^s)^D u = theta(B) Theta(B^s) e</pre>
 *
 * The period s, the dates and further regressors come from the {@link TimeSeries}.
 *
 * @since 1.1
 */
public final class Mean {
  private Mean() {}

  /** Returns {@code auto}: {@link #seasonal()} for a series with a season, else the AR sieve. */
  public static NullModel automatic() {
    return new DefaultModel(
        Recipes.EMPTY.with(ArModel.sieve()),
        Recipes.EMPTY.with(LinearTerms.NONE.with(Season.CHOSEN)));
  }

  /**
   * Returns {@code arima(p,d,q)}, by exact likelihood. It has a mean only if it is not differenced.
   */
  public static NullModel arima(int p, int d, int q) {
    return arima(p, d, q, Arma.Method.ML);
  }

  /** The same with this likelihood. With a variance model it is always the conditional one. */
  public static NullModel arima(int p, int d, int q, Arma.Method method) {
    return Recipes.EMPTY.with(ArimaModel.of(p, d, q, Choices.of(method)));
  }

  /** Returns {@code seasonal(P,D,Q)}. */
  public static NullModel seasonal(int p, int d, int q) {
    return Recipes.EMPTY.with(LinearTerms.NONE.with(new Season(p, d, q, true)));
  }

  /**
   * Returns {@code seasonal}, whose orders, seasonal means and trend are chosen by BIC; and so are
   * p, d and q, unless another term gives them.
   */
  public static NullModel seasonal() {
    return Recipes.EMPTY.with(LinearTerms.NONE.with(Season.CHOSEN));
  }

  /** Returns {@code seasonal-means}, a level for each season. */
  public static NullModel seasonalMeans() {
    return effect(Effects.Plain.SEASONAL_MEANS);
  }

  /** Returns {@code trend}: a line, or a drift after differencing. */
  public static NullModel trend() {
    return effect(Effects.Plain.TREND);
  }

  /**
   * Returns a lasting step from a date, such as 1983-02 or 1984Q1, or from a row counted from 1.
   */
  public static NullModel shift(String at) {
    return effect(Effects.Event.of(Effects.Usual.SHIFT, at));
  }

  /** Returns a single outlier at a date or a row. */
  public static NullModel pulse(String at) {
    return effect(Effects.Event.of(Effects.Usual.PULSE, at));
  }

  /**
   * Returns {@code setar(p,delay=d)}: two AR(p) regimes with intercepts, split where x_{t-delay}
   * passes a threshold. It takes a variance and a regression, but no seasonal lags.
   */
  public static NullModel setar(int p, int delay) {
    return Recipes.EMPTY.with(new RegimeModel(false, p, delay));
  }

  /** Returns {@code setar(p)}, whose delay is chosen from 1 to p. */
  public static NullModel setar(int p) {
    return Recipes.EMPTY.with(new RegimeModel(false, p, null));
  }

  /** Returns {@code setar}, whose p is chosen too, from 1 to 5 by BIC. */
  public static NullModel setar() {
    return Recipes.EMPTY.with(new RegimeModel(false, null, null));
  }

  /**
   * Returns {@code lstar(p,delay=d)}: two AR(p) regimes with intercepts, joined by a logistic
   * function of x_{t-delay}. It takes a variance and a regression, but no seasonal lags.
   */
  public static NullModel lstar(int p, int delay) {
    return Recipes.EMPTY.with(new RegimeModel(true, p, delay));
  }

  /** Returns {@code lstar(p)}, whose delay is chosen from 1 to p. */
  public static NullModel lstar(int p) {
    return Recipes.EMPTY.with(new RegimeModel(true, p, null));
  }

  /** Returns {@code lstar}, whose p is chosen too, from 1 to 5 by BIC. */
  public static NullModel lstar() {
    return Recipes.EMPTY.with(new RegimeModel(true, null, null));
  }

  /**
   * Returns s leads of the values and r of the errors. They multiply an ARMA that is added with
   * {@code plus}, and their default law is the skewed t.
   *
   * @since 1.3
   */
  public static NullModel leads(int s, int r) {
    return Recipes.EMPTY.with(new Leads(new ArmaOrders(0, 0), s, r));
  }

  /**
   * Returns an ARMA with a fractional difference d between -0.5 and 1.5.
   *
   * @since 1.3
   */
  public static NullModel arfima(int p, int q) {
    return Recipes.EMPTY.with(new Arfima(new ArmaOrders(Orders.checked(p), Orders.checked(q))));
  }

  /**
   * Returns a change of the AR coefficients and the mean at a date, or at a row counted from 1. The
   * order is 1 unless an {@link Ar} is added.
   *
   * @since 1.3
   */
  public static NullModel arShift(String at) {
    return Recipes.EMPTY.with(VaryingAr.shift(at));
  }

  /**
   * Returns AR coefficients for each season. A period of 0 is that of the series.
   *
   * @since 1.3
   */
  public static NullModel arSeason(int period) {
    return Recipes.EMPTY.with(VaryingAr.season(period));
  }

  /**
   * Returns a natural cubic trend with so many degrees of freedom.
   *
   * @since 1.3
   */
  public static NullModel spline(int freedom) {
    return effect(new Spline(freedom, 0, 0));
  }

  /**
   * As {@link #fourier(int, double)}, with a period that is estimated.
   *
   * @since 1.3
   */
  public static NullModel waves(int pairs) {
    return effect(new UnknownWaves(pairs));
  }

  /**
   * Returns a range of lags of one of the series' regressors.
   *
   * @since 1.3
   */
  public static NullModel lags(String regressor, int from, int to) {
    return effect(new RegressorLags(regressor, from, to));
  }

  /**
   * Returns two or three AR(p) regimes with normal errors.
   *
   * @param by {@code value}, {@code change} or the name of a regressor
   * @param ownVariances whether each regime has its own variance
   * @since 1.3
   */
  public static NullModel setar(int regimes, int p, int delay, String by, boolean ownVariances) {
    return new Thresholds(Collections.nCopies(Math.max(0, regimes), p), delay, by, ownVariances);
  }

  /**
   * Returns an inner and an outer AR(p). The outer has the weight 1 - exp(-gamma (x_{t-delay} -
   * centre)^2).
   *
   * @param symmetric whether both return to the centre, and so have no intercepts
   * @since 1.3
   */
  public static NullModel estar(int p, int delay, boolean symmetric) {
    return Recipes.EMPTY.with(new Estar(p, delay, symmetric));
  }

  /**
   * Returns k hidden regimes of an AR(p) with normal errors (Hamilton 1989).
   *
   * @param switching {@code mean}, {@code ar} or {@code variance}, or several joined by {@code &}
   * @since 1.3
   */
  public static NullModel markov(int k, int p, String switching) {
    return new Markov(k, p, Markov.parts(switching));
  }

  /**
   * Returns the product of the value, or the error, at lag i with the error at lag j. An ARMA may
   * be added to it.
   *
   * @since 1.3
   */
  public static NullModel bilinear(int i, int j, boolean ofErrors) {
    return Recipes.EMPTY.with(
        new Bilinear(
            new ArmaOrders(0, 0), i, j, ofErrors ? Bilinear.Factor.ERROR : Bilinear.Factor.VALUE));
  }

  /**
   * Returns the conditional standard deviation, or variance, as a term of the mean. An {@link Ar}
   * and a GARCH(1,1) or GJR(1,1) may be added to it.
   *
   * @since 1.3
   */
  public static NullModel inMean(boolean ofVariance) {
    return new InMean.Pending(ofVariance ? InMean.Risk.VARIANCE : InMean.Risk.SD, Recipes.EMPTY);
  }

  /**
   * Returns Poisson or negative binomial counts, whose mean follows a past counts and b past means.
   *
   * @since 1.3
   */
  public static NullModel ingarch(int a, int b, boolean negativeBinomial) {
    return new Ingarch(
        a, b, negativeBinomial ? Ingarch.Counts.NEGATIVE_BINOMIAL : Ingarch.Counts.POISSON);
  }

  private static NullModel effect(Effect effect) {
    return Recipes.EMPTY.with(LinearTerms.NONE.with(effect));
  }

  /**
   * Returns {@code var(p)}, a vector autoregression of all the columns of a series, by least
   * squares.
   */
  public static NullModel var(int p) {
    if (p < 0) {
      throw new InputException("the order of var must be 0 or more, not " + p);
    }
    return VarModel.of(p);
  }

  /** Returns {@code var}, whose order is chosen by BIC. */
  public static NullModel var() {
    return VarModel.of(VarModel.CHOSEN);
  }

  /**
   * Returns a shock at a date or a row, of which this share remains after each row.
   *
   * @since 1.2
   */
  public static NullModel decay(String at, double rate) {
    return effect(Effects.Event.of(new Effects.Decay(rate), at));
  }

  /**
   * Returns a change of slope at a date or a row.
   *
   * @since 1.2
   */
  public static NullModel bend(String at) {
    return effect(Effects.Event.of(Effects.Usual.BEND, at));
  }

  /**
   * Returns the weekdays less 2.5 times the weekend days of a month or quarter; or, for {@code
   * each}, the count of each day less that of Sundays.
   *
   * @since 1.2
   */
  public static NullModel tradingDays(boolean each) {
    return effect(new CalendarEffects.TradingDays(each));
  }

  /**
   * Returns 0.75 in a leap February, and -0.25 in any other.
   *
   * @since 1.2
   */
  public static NullModel leapYear() {
    return effect(new CalendarEffects.LeapYear());
  }

  /**
   * Returns the share of so many days before Easter Sunday that fall in a row.
   *
   * @since 1.2
   */
  public static NullModel easter(int days) {
    return effect(new CalendarEffects.Easter(days));
  }

  /**
   * Returns pairs of sines and cosines. The period need not be whole; 0 takes that of the series.
   *
   * @since 1.2
   */
  public static NullModel fourier(int pairs, double period) {
    return effect(new Effects.Fourier(pairs, period));
  }

  /**
   * Returns a level for each {@code weekday}, {@code hour}, {@code hour-of-week}, {@code week} or
   * {@code month} of the dates.
   *
   * @since 1.2
   */
  public static NullModel seasonalMeans(String by) {
    return effect(new CalendarEffects.Means(Choices.season(by)));
  }

  /**
   * Returns {@code fix}, which holds parameters of the mean, the variance or the law at these
   * values in the data's units.
   *
   * @since 1.2
   */
  public static NullModel fix(Map<String, Double> values) {
    if (values.isEmpty() || !values.values().stream().allMatch(Double::isFinite)) {
      throw new InputException("fix needs finite values, as in fix(ar2=0,mean=0)");
    }
    Map<String, Double> held = new TreeMap<>();
    values.forEach((name, value) -> held.put(name.toLowerCase(Locale.ROOT), value));
    return Recipes.EMPTY.holding(held);
  }

  /**
   * Returns a mean of your own. The library fits it, differentiates it and simulates it.
   *
   * @param lags how far the equation looks back; the first so many values are given, and their
   *     errors are 0
   * @since 1.2
   */
  public static NullModel of(
      String name, int lags, Equation equation, Variance.Parameter... parameters) {
    if (parameters.length == 0) {
      throw new InputException("the mean " + name + " needs a parameter");
    }
    return Recipes.EMPTY.with(
        new EquationMean(
            name,
            Orders.checked(lags),
            equation::at,
            Variance.Parameter.ranges("the mean " + name, parameters)));
  }

  /**
   * One step of a mean. Several threads call it at once.
   *
   * @since 1.2
   */
  @FunctionalInterface
  public interface Equation extends Serializable {
    /**
     * Returns the mean of x[t] from the values x and errors e before t, all in the data's units,
     * and changes no array.
     */
    double at(int t, double[] x, double[] e, double[] theta);
  }
}
