package org.tslin.internal.series;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to do next.
 *
 * @param transform what the series needs before any verdict on it can be relied on
 * @param onward the step that the verdict calls for as it stands
 */
public record Advice(@Nullable TransformAdvice transform, @Nullable NextStep onward)
    implements Serializable {
  public static final Advice NONE = new Advice(null, null);

  public boolean waits() {
    return transform != null;
  }

  /** A transform comes before any model. */
  public Optional<NextStep> next() {
    return Optional.ofNullable(transform == null ? onward : transform.step());
  }
}
