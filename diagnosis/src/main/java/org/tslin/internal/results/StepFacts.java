package org.tslin.internal.results;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.tslin.internal.series.Advice;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Series;

/**
 * A step under a command.
 *
 * @param runnable false where the rows to keep do not lie in the table one after another
 * @param more further options that must be stated, such as the policy for gaps
 */
public record StepFacts(String command, NextStep step, boolean runnable, Map<String, String> more)
    implements Serializable {
  /** A comparison has no one model, so a step that names one is a test. */
  public static Optional<StepFacts> of(String command, Advice advice, Series series) {
    return advice
        .next()
        .map(
            step ->
                new StepFacts(
                    command.equals("compare") && !step.model().isEmpty() ? "test" : command,
                    series.onTable(step).orElse(step),
                    series.onTable(step).isPresent(),
                    Map.of()));
  }

  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>(runnable ? step.options() : Map.of());
    options.putAll(more);
    return Collections.unmodifiableMap(options);
  }
}
