package org.tslin;

import org.tslin.internal.sample.Workbench;

/**
 * A series with its fit, as a statistic sees it: the data, a replicate or a block. Statistics that
 * see the same sample share its powers and correlations. Arrays returned are the caller's. A sample
 * belongs to one thread and must not be kept. Do not implement this interface.
 */
public interface Sample {
  /** Fits the model to a copy of the series. */
  static Sample of(NullModel model, double[] series) {
    return Workbench.fitted(model, series);
  }

  /**
   * Fits the model to a series with dates, a period, regressors or gaps.
   *
   * @since 1.1
   */
  static Sample of(NullModel model, TimeSeries series) {
    return Workbench.fitted(model, series);
  }

  /** Returns n, the length of the series. */
  int length();

  /** Returns the series. */
  double[] series();

  /** Returns the null model. */
  NullModel model();

  /** Returns the null model fitted to this series. */
  FittedModel fit();

  /** Returns N, the number of residuals. */
  int residualCount();

  /** Returns the standardised residuals z_t. */
  double[] residuals();

  /**
   * Returns the generalised correlations r(k) = corr(z_t^later, z_{t-k}^earlier) for k = 1..lags,
   * with divisor N (Psaradakis and Vavra 2019). Powers run from 1 to 6.
   */
  double[] correlations(int later, int earlier, int lags);

  /** Returns the statistic's value on this sample, computing it at most once. */
  double valueOf(Statistic statistic);

  /**
   * Returns the memo's value on this sample, computing it at most once. The value is shared, so do
   * not change it.
   *
   * @since 1.1
   */
  default <T> T memo(Memo<T> memo) {
    return memo.on(this);
  }
}
