package org.tslin;

/**
 * What kind of model a fit is. The verdict is worded from it, and tests warn by it. Immutable.
 *
 * @since 1.1
 */
public final class Structure {
  private static final Structure LINEAR = new Structure(true, true, false, false, 1, 0, -1);

  private final boolean linearMean;
  private final boolean constantVariance;
  private final boolean chosenOrders;
  private final boolean sieve;
  private final int period;
  private final int seasonalParameters;

  /** The parameters of a variance that was fitted elsewhere, or -1 if the model is fitted here. */
  private final int given;

  private Structure(
      boolean linearMean,
      boolean constantVariance,
      boolean chosenOrders,
      boolean sieve,
      int period,
      int seasonalParameters,
      int given) {
    this.given = given;
    this.linearMean = linearMean;
    this.constantVariance = constantVariance;
    this.chosenOrders = chosenOrders;
    this.sieve = sieve;
    this.period = period;
    this.seasonalParameters = seasonalParameters;
  }

  /** Returns a linear mean of fixed orders, with a constant variance. */
  public static Structure linear() {
    return LINEAR;
  }

  /** Returns a copy whose mean is not a linear function of the past. */
  public Structure withNonlinearMean() {
    return new Structure(
        false, constantVariance, chosenOrders, sieve, period, seasonalParameters, given);
  }

  /** Returns a copy whose variance depends on the past. */
  public Structure withChangingVariance() {
    return new Structure(linearMean, false, chosenOrders, sieve, period, seasonalParameters, given);
  }

  /** Returns a copy whose orders were chosen from the data. */
  public Structure withChosenOrders() {
    return new Structure(
        linearMean, constantVariance, true, sieve, period, seasonalParameters, given);
  }

  /** Returns a copy whose mean is an autoregression of chosen order. */
  public Structure withSieve() {
    return new Structure(
        linearMean, constantVariance, true, true, period, seasonalParameters, given);
  }

  /** Returns a copy with a season, and this many of its ARMA parameters at the seasonal lags. */
  public Structure withSeason(int period, int seasonalParameters) {
    return new Structure(
        linearMean, constantVariance, chosenOrders, sieve, period, seasonalParameters, given);
  }

  /**
   * Returns a copy for the residuals of a model fitted elsewhere, whose variance had so many terms.
   */
  public Structure asGiven(int varianceParameters) {
    return new Structure(
        linearMean,
        varianceParameters == 0,
        false,
        false,
        period,
        seasonalParameters,
        varianceParameters);
  }

  /** Returns whether the series is the residuals of a model that cannot be refitted. */
  public boolean isGiven() {
    return given >= 0;
  }

  /** Returns how many terms that model's variance had. */
  public int givenVarianceParameters() {
    return Math.max(0, given);
  }

  /** Returns the period of the model's season, or 1 if it has none. */
  public int period() {
    return period;
  }

  /**
   * Returns the degrees of freedom that the fit takes from the autocorrelations at seasonal lags.
   */
  public int seasonalParameters() {
    return seasonalParameters;
  }

  /** Returns whether the mean is a linear function of the past. */
  public boolean linearMean() {
    return linearMean;
  }

  /** Returns whether the variance is constant. */
  public boolean constantVariance() {
    return constantVariance;
  }

  /** Returns whether both hold, so that a test of the model is a test of linearity. */
  public boolean isLinear() {
    return linearMean && constantVariance;
  }

  /**
   * Returns whether the model is linear and chose its orders. It then stands for every linear
   * model, and the autocorrelation that it leaves is no evidence against linearity.
   */
  public boolean standsForAllLinear() {
    return chosenOrders && isLinear();
  }

  /** Returns whether the model is linear, and an autoregression of chosen order. */
  public boolean isSieve() {
    return sieve && isLinear();
  }
}
