package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.results.StepFacts;

/**
 * What to do next: a command, and the options that change. Immutable.
 *
 * @since 1.2
 */
public final class Step implements Serializable {
  private final StepFacts facts;

  Step(StepFacts facts) {
    this.facts = facts;
  }

  /**
   * Returns {@code transform}, {@code model}, {@code statistics} or {@code rows}; or {@code words}
   * where no option does it.
   */
  public String kind() {
    return facts.step().kind();
  }

  /** Returns the command to run, such as {@code test}. */
  public String command() {
    return facts.command();
  }

  /**
   * Returns the new values of {@code transform}, {@code model}, {@code stat}, {@code rows} and
   * {@code missing}, each in place of the old one.
   */
  public Map<String, String> options() {
    return facts.options();
  }

  /** Returns the step in words. */
  public String sentence() {
    return facts.step().sentence();
  }

  @Override
  public String toString() {
    return sentence();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
