package org.tslin.diagnosis;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.forecasts.ForecastFacts;

/**
 * The forecast of one row ahead, on the scale that the series had before any transform. It takes
 * the estimates as true, unless {@link SeriesResult#allowsForEstimates}. A figure that does not
 * exist, as the mean after logs under t errors, is not finite. Immutable.
 *
 * @since 1.2
 */
public final class Forecast implements Serializable {
  private final ForecastFacts facts;

  Forecast(ForecastFacts facts) {
    this.facts = facts;
  }

  /** Returns the name of the series. */
  public String series() {
    return facts.series();
  }

  /**
   * Returns how many rows after the last it lies, from 1. Missing values at the end are rows too.
   */
  public int step() {
    return facts.step();
  }

  /**
   * Returns how many rows after the last value it lies: its step, plus any missing values at the
   * end.
   *
   * @since 1.3
   */
  public int lead() {
    return facts.lead();
  }

  /** Returns its date, if the series follows a calendar. */
  public @Nullable Temporal date() {
    return facts.date();
  }

  /** Returns the expected value. */
  public double mean() {
    return facts.mean();
  }

  /** Returns the median, which after logs lies below the mean. */
  public double median() {
    return facts.median();
  }

  /** Returns the 2.5% quantile. */
  public double lower() {
    return facts.lower();
  }

  /** Returns the 97.5% quantile. */
  public double upper() {
    return facts.upper();
  }

  /** Returns the standard deviation of the value. */
  public double standardError() {
    return facts.standardError();
  }

  /**
   * Returns the root of the expected variance of that row's own error, on the scale of the model.
   */
  public double volatility() {
    return facts.volatility();
  }

  /**
   * Returns the median of that row's volatility, which exists even where {@link #volatility} does
   * not.
   *
   * @since 1.3
   */
  public double medianVolatility() {
    return facts.medianVolatility();
  }

  /**
   * Returns the two ends of each interval that was asked for, by its level in percent.
   *
   * @since 1.3
   */
  public Map<Double, List<Double>> intervals() {
    return Collections.unmodifiableMap(facts.intervals());
  }

  /**
   * Returns each quantile that was asked for, by its probability.
   *
   * @since 1.3
   */
  public Map<Double, Double> quantiles() {
    return Collections.unmodifiableMap(facts.quantiles());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Forecast that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
