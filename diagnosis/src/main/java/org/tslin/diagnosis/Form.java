package org.tslin.diagnosis;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.dictionary.FormFacts;
import org.tslin.internal.dictionary.Source;
import org.tslin.internal.text.Names;

/**
 * The form of a finding that the data favour, among those of the battery {@code standard-3}. Its
 * values are those after any differences and fixed terms. Immutable.
 *
 * @since 1.2
 */
public final class Form implements Serializable {
  private final FormFacts facts;

  Form(FormFacts facts) {
    this.facts = facts;
  }

  /** Returns it in words, such as "the variance is higher after large falls". */
  public String description() {
    return facts.description();
  }

  /**
   * Returns line, kink, step, square, bump, wave, swell, fall or rise, or the name of a user's
   * direction.
   */
  public String shape() {
    return facts.shape();
  }

  /** Returns value, residual, change or sum; null for a user's direction. */
  public @Nullable String variable() {
    return label(facts.variable());
  }

  /** Returns the variable's lag, which for a threshold is the delay. */
  public int lag() {
    return facts.lag();
  }

  /** Returns value or residual, if it is the slope on that which changes. */
  public @Nullable String slopeOf() {
    return label(facts.slopeOf());
  }

  /** Returns the lag of that slope, or 0. */
  public int slopeLag() {
    return facts.slopeLag();
  }

  /** Returns where a kink or step lies, to half a standard deviation. */
  public @Nullable Double threshold() {
    return facts.knot();
  }

  /** Returns the rate of an exponential average, or 0. */
  public double memory() {
    return facts.memory();
  }

  /** Returns the share of the finding's evidence that lies at this lag. */
  public double support() {
    return facts.support();
  }

  /**
   * Returns the share that it explains of the variance of the residuals, or of their sizes. Having
   * been chosen, it is a little high.
   */
  public double explained() {
    return facts.explained();
  }

  private static @Nullable String label(@Nullable Source source) {
    return source == null ? null : Names.label(source);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
