package org.tslin;

/**
 * What kind of model a fit is. The verdict is worded from it, and tests warn by it. Immutable.
 *
 * @since 1.1
 */
public final class Structure {
  private static final Structure LINEAR = new Structure(true, true, false, false);

  private final boolean linearMean;
  private final boolean constantVariance;
  private final boolean chosenOrders;
  private final boolean sieve;

  private Structure(
      boolean linearMean, boolean constantVariance, boolean chosenOrders, boolean sieve) {
    this.linearMean = linearMean;
    this.constantVariance = constantVariance;
    this.chosenOrders = chosenOrders;
    this.sieve = sieve;
  }

  /** Returns a linear mean of fixed orders, with a constant variance. */
  public static Structure linear() {
    return LINEAR;
  }

  /** Returns a copy whose mean is not a linear function of the past. */
  public Structure withNonlinearMean() {
    return new Structure(false, constantVariance, chosenOrders, sieve);
  }

  /** Returns a copy whose variance depends on the past. */
  public Structure withChangingVariance() {
    return new Structure(linearMean, false, chosenOrders, sieve);
  }

  /** Returns a copy whose orders were chosen from the data. */
  public Structure withChosenOrders() {
    return new Structure(linearMean, constantVariance, true, sieve);
  }

  /** Returns a copy whose mean is an autoregression of chosen order. */
  public Structure withSieve() {
    return new Structure(linearMean, constantVariance, true, true);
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
