package org.tslin.internal.verdict;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Remedy;

/**
 * What the {@link Planner} decided.
 *
 * @param remedy what the series needs before any verdict on it can be relied on
 * @param onward the step that the verdict calls for as it stands
 */
public record Course(@Nullable Remedy remedy, @Nullable NextStep onward) implements Serializable {
  public boolean waits() {
    return remedy != null;
  }

  /** A transform comes before any model. */
  public Optional<NextStep> next() {
    return Optional.ofNullable(remedy == null ? onward : remedy.step());
  }
}
