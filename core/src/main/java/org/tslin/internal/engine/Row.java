package org.tslin.internal.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Law;
import org.tslin.Result;
import org.tslin.Warning;

/**
 * One statistic at one number of lags under one calibration; the components are those of {@link
 * Result}.
 *
 * @param draws how many replicates did not fail, even once they are dropped
 */
public record Row(
    String statistic,
    @Nullable Integer lags,
    String calibration,
    @Nullable Double value,
    @Nullable Law law,
    @Nullable Double p,
    @Nullable Double adjustedP,
    Adjustment adjustment,
    @Nullable Double actualSize,
    @Nullable String reason,
    Map<String, Object> conventions,
    List<Warning> warnings,
    List<Double> replicates,
    int draws)
    implements Serializable {
  /** Returns it as a row that counts in no adjustment. */
  public Row unadjusted() {
    return with(null, replicates);
  }

  /** Returns it without its replicates, so that a large batch stays small. */
  public Row brief() {
    return with(adjustedP, List.of());
  }

  private Row with(@Nullable Double adjusted, List<Double> kept) {
    return new Row(
        statistic,
        lags,
        calibration,
        value,
        law,
        p,
        adjusted,
        adjustment,
        actualSize,
        reason,
        conventions,
        warnings,
        kept,
        draws);
  }
}
