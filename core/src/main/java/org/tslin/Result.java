package org.tslin;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.DoubleList;

/**
 * One row: a statistic at one number of lags under one calibration. What does not exist is null.
 *
 * @param statistic the statistic's name
 * @param lags its number of lags
 * @param calibration the calibrator's name
 * @param value the statistic
 * @param law the law that gave the p-value, for an asymptotic calibration
 * @param p the p-value
 * @param adjustedP the p-value adjusted over the rows of the same calibration
 * @param adjustment how it was adjusted
 * @param actualSize for an {@code asymptotic} row, the share of the first resampler's replicates
 *     that it rejects
 * @param reason why there is no p-value
 * @param conventions the choices that change the number
 * @param warnings reasons to doubt the p-value
 * @param replicates the simulated values that did not fail; absolute values for a two-sided
 *     statistic
 */
public record Result(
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
    Map<String, String> conventions,
    List<String> warnings,
    List<Double> replicates)
    implements Serializable {
  /** Copies the collections. */
  public Result {
    conventions = Released.spelt(conventions);
    warnings = Released.copyOf(warnings);
    replicates = replicates instanceof DoubleList ? replicates : List.copyOf(replicates);
  }

  /**
   * Returns {@link #warnings()} with their codes.
   *
   * @since 1.1
   */
  public List<Warning> codedWarnings() {
    return Released.coded(warnings);
  }

  /** Returns the degrees of freedom of the law. */
  public @Nullable Double df() {
    return law == null || law.df().isEmpty() ? null : Double.valueOf(law.df().getAsDouble());
  }

  /** Returns the Monte Carlo standard error of a simulated p-value, sqrt(p (1 - p) / B). */
  public @Nullable Double standardError() {
    return p == null || replicates.isEmpty()
        ? null
        : Double.valueOf(Math.sqrt(p * (1 - p) / replicates.size()));
  }

  @Override
  public String toString() {
    return statistic
        + (lags == null ? "" : ", lags " + lags)
        + ", "
        + calibration
        + ": "
        + (p == null ? reason : "value " + value + ", p " + p)
        + (warnings.isEmpty() ? "" : " " + warnings);
  }

  /** Equal values also agree in what their later methods give. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Result that && facts().equals(that.facts());
  }

  @Override
  public int hashCode() {
    return facts().hashCode();
  }

  private List<@Nullable Object> facts() {
    return Arrays.asList(
        statistic,
        lags,
        calibration,
        value,
        law,
        p,
        adjustedP,
        adjustment,
        actualSize,
        reason,
        conventions,
        codedWarnings(),
        replicates);
  }
}
