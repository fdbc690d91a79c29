package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Law;
import org.tslin.Warning;
import org.tslin.internal.engine.Row;
import org.tslin.internal.results.PluginNotes;

/**
 * One statistic at one number of lags under one calibration. What does not exist is null.
 * Immutable.
 *
 * @since 1.2
 */
public final class TestRow implements Serializable {
  private final Row facts;

  private final @Nullable Double q;

  TestRow(Row facts, @Nullable Double q) {
    this.facts = facts;
    this.q = q;
  }

  /**
   * Returns the false-discovery-rate value of its p among the same rows of a batch's series.
   *
   * @since 1.3
   */
  public @Nullable Double q() {
    return q;
  }

  /** Returns the statistic's name. */
  public String statistic() {
    return facts.statistic();
  }

  /** Returns its number of lags. */
  public @Nullable Integer lags() {
    return facts.lags();
  }

  /** Returns the calibrator's name. */
  public String calibration() {
    return facts.calibration();
  }

  /** Returns the statistic. */
  public @Nullable Double value() {
    return facts.value();
  }

  /** Returns the law that gave the p-value, for an asymptotic calibration. */
  public @Nullable Law law() {
    return facts.law();
  }

  /** Returns the degrees of freedom of that law. */
  public @Nullable Double df() {
    return facts.law() == null || facts.law().df().isEmpty()
        ? null
        : Double.valueOf(facts.law().df().getAsDouble());
  }

  /** Returns the p-value. */
  public @Nullable Double p() {
    return facts.p();
  }

  /** Returns the Monte Carlo standard error of a simulated p-value. */
  public @Nullable Double standardError() {
    return facts.p() == null || facts.draws() == 0
        ? null
        : Double.valueOf(Math.sqrt(facts.p() * (1 - facts.p()) / facts.draws()));
  }

  /** Returns the p-value adjusted over the rows of the same calibration. */
  public @Nullable Double adjustedP() {
    return facts.adjustedP();
  }

  /** Returns how it was adjusted. */
  public Adjustment adjustment() {
    return facts.adjustment();
  }

  /** Returns the share of the first resampler's replicates that an asymptotic row rejects. */
  public @Nullable Double actualSize() {
    return facts.actualSize();
  }

  /** Returns why there is no p-value. */
  public @Nullable String reason() {
    return facts.reason();
  }

  /** Returns the choices that change the number, each a {@link Number} or a {@link String}. */
  public Map<String, Object> conventions() {
    return PluginNotes.typed(facts.conventions());
  }

  /** Returns the reasons to doubt the p-value. */
  public List<Warning> warnings() {
    return facts.warnings();
  }

  /** Returns the simulated values that did not fail; a batch keeps none. */
  public List<Double> replicates() {
    return facts.replicates();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestRow that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
