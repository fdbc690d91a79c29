package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.tslin.InputException;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Kernels;

/**
 * A value for each row that has a residual, which are the last rows: x = fitted + residual, and
 * residual = volatility z. A gap has only a fitted value, and a fit that gives no volatility only
 * z; the rest are NaN. Immutable.
 *
 * @since 1.2
 */
public final class Residuals implements Serializable {
  private final TimeSeries series;
  private final double[] filled;
  private final double[] z;
  private final double[] volatility;

  Residuals(TimeSeries series, Sample sample) {
    this.series = series;
    filled = sample.series();
    z = sample.fit().residuals();
    volatility =
        sample
            .fit()
            .volatility()
            .orElseGet(() -> Arrays.stream(z).map(value -> Double.NaN).toArray());
  }

  /** Returns the conditional means of a column. */
  public double[] fitted(String column) {
    double[] fitted = last(filled, column);
    double[] scale = volatility(column);
    double[] own = last(z, column);
    Arrays.setAll(fitted, t -> fitted[t] - scale[t] * own[t]);
    return fitted;
  }

  /** Returns its residuals, in the data's units. */
  public double[] errors(String column) {
    double[] errors = standardised(column);
    Kernels.multiply(errors, volatility(column), errors, errors.length);
    return errors;
  }

  /** Returns its conditional standard deviations. */
  public double[] volatility(String column) {
    return last(volatility, column);
  }

  /** Returns its standardised residuals. */
  public double[] standardised(String column) {
    double[] values = series.column(column);
    double[] own = last(z, column);
    Arrays.setAll(
        own, t -> Double.isNaN(values[values.length - own.length + t]) ? Double.NaN : own[t]);
    return own;
  }

  /** Several series lie one after another. */
  private double[] last(double[] stacked, String column) {
    List<String> names = series.columnNames();
    if (!names.contains(column)) {
      throw InputException.unknown("column", column, names);
    }
    int end = (names.indexOf(column) + 1) * (stacked.length / names.size());
    return Arrays.copyOfRange(stacked, end - z.length / names.size(), end);
  }
}
