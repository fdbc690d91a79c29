package org.tslin.internal.results;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Residuals;
import org.tslin.internal.forecasts.Forecaster;
import org.tslin.internal.forecasts.Impulses;
import org.tslin.internal.sample.Covariance;

/** What only {@code fit} keeps, since it is large or must be asked for. */
public record FitDetails(
    Residuals residuals,
    Map<String, Map<String, Double>> covariance,
    Forecaster.Result forecast,
    List<Impulses.Response> impulses,
    List<TimeSeries> simulations)
    implements Serializable {
  public static Map<String, Map<String, Double>> byName(Covariance covariance) {
    Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
    for (int i = 0; i < covariance.names.size(); i++) {
      Map<String, Double> row = new LinkedHashMap<>();
      for (int j = 0; j < covariance.names.size(); j++) {
        row.put(covariance.names.get(j), covariance.matrix[i][j]);
      }
      rows.put(covariance.names.get(i), Collections.unmodifiableMap(row));
    }
    return Collections.unmodifiableMap(rows);
  }
}
