package org.tslin.internal.forecasts;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row ahead of one series. A figure that does not exist is not finite. */
public record ForecastFacts(
    String series,
    int step,
    int lead,
    @Nullable Temporal date,
    double mean,
    double median,
    double lower,
    double upper,
    double standardError,
    double volatility,
    double medianVolatility,
    Map<Double, List<Double>> intervals,
    Map<Double, Double> quantiles)
    implements Serializable {}
