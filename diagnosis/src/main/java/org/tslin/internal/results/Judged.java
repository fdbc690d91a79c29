package org.tslin.internal.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.series.Series;
import org.tslin.internal.verdict.VerdictFacts;

/** A verdict, with its step on the rows of the table. */
public record Judged(VerdictFacts verdict, @Nullable StepFacts step) implements Serializable {
  public static Judged of(VerdictFacts verdict, Series series) {
    return new Judged(verdict, StepFacts.of("test", verdict.advice(), series).orElse(null));
  }
}
