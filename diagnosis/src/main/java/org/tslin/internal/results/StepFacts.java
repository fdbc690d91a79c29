package org.tslin.internal.results;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Series;
import org.tslin.internal.verdict.Course;

/**
 * A step under a command.
 *
 * @param runnable false where the rows to keep do not lie in the table one after another
 * @param missing the policy for gaps, where it must be stated
 */
public record StepFacts(String command, NextStep step, boolean runnable, @Nullable String missing)
    implements Serializable {
  /** A comparison has no one model, so a step that names one is a test. */
  public static Optional<StepFacts> of(String command, Course course, Series series) {
    return course
        .next()
        .map(
            step ->
                new StepFacts(
                    command.equals("compare") && !step.model().isEmpty() ? "test" : command,
                    series.onTable(step).orElse(step),
                    series.onTable(step).isPresent(),
                    null));
  }

  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>(runnable ? step.options() : Map.of());
    if (missing != null) {
      options.put("missing", missing);
    }
    return Collections.unmodifiableMap(options);
  }
}
