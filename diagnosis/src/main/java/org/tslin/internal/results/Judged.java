package org.tslin.internal.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.series.Series;
import org.tslin.internal.verdict.Ruling;

/** A ruling, with its step on the rows of the table. */
public record Judged(Ruling ruling, @Nullable StepFacts step) implements Serializable {
  public static Judged of(Ruling ruling, Series series) {
    return new Judged(ruling, StepFacts.of("test", ruling.course(), series).orElse(null));
  }
}
