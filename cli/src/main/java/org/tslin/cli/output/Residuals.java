package org.tslin.cli.output;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Sample;
import org.tslin.TimeSeries;

/** The rows of a series that have a residual: x = fitted + residual, residual = volatility z. */
public final class Residuals implements Serializable {
  private final TimeSeries series;
  private final double[] filled;
  private final double[] standardised;
  private final double @Nullable [] volatility;

  public Residuals(TimeSeries series, Sample sample) {
    this.series = series;
    filled = sample.series();
    standardised = sample.fit().residuals();
    volatility = sample.fit().volatility().orElse(null);
  }

  List<String> names() {
    return series.columnNames();
  }

  /** A gap has a fitted value but no residual. A fit that gives no volatility has only z. */
  List<Fields> rows(String name) {
    double[] values = series.column(name);
    // Several series lie one after another.
    int column = names().indexOf(name);
    int count = standardised.length / names().size();
    int first = values.length - count;
    List<Fields> rows = new ArrayList<>();
    for (int t = first; t < values.length; t++) {
      double z = standardised[column * count + t - first];
      double scale = volatility == null ? Double.NaN : volatility[column * count + t - first];
      boolean gap = Double.isNaN(values[t]);
      rows.add(
          (series.dates().isEmpty()
                  ? new Fields().put("row", t + 1)
                  : new Fields().put("date", series.dates().get(t)))
              .put("fitted", filled[column * values.length + t] - scale * z)
              .put("residual", gap ? Double.NaN : scale * z)
              .put("volatility", scale)
              .put("standardised", gap ? Double.NaN : z));
    }
    return rows;
  }
}
