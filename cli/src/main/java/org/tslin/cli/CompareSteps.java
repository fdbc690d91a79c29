package org.tslin.cli;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.ComparisonResult;
import org.tslin.internal.advice.Remedy;
import org.tslin.internal.input.Series;
import org.tslin.internal.verdict.Members;
import org.tslin.internal.verdict.NextStep;

/** The commands that follow a comparison, made from its own arguments. */
record CompareSteps(List<String> arguments, boolean batch) implements Serializable {
  /**
   * Returns the command that gives this model's verdict in full.
   *
   * @param missing how gaps were treated, where {@code test} would leave that to the model
   */
  String test(Series series, String model, @Nullable String missing) {
    Map<String, String> changes = new LinkedHashMap<>(Map.of("--model", model));
    if (missing != null) {
      changes.put("--missing", missing);
    }
    return command("test", series, changes);
  }

  /** Returns the command for the stretch that ended a search, or for a remedy. */
  Optional<String> next(
      Series series, ComparisonResult result, boolean searched, @Nullable Remedy remedy) {
    Optional<NextStep> stretch =
        result.models().stream()
            .filter(entry -> searched && !entry.adequate())
            .flatMap(entry -> entry.verdict().map(found -> Members.details(found).next()).stream())
            .filter(step -> step.to() > 0)
            .findFirst();
    if (remedy == null) {
      return stretch
          .flatMap(step -> series.tableRows(step.from(), step.to()))
          .map(rows -> command("compare", series, Map.of("--rows", rows)));
    }
    Map<String, String> changes = new LinkedHashMap<>();
    if (!remedy.transforms().isEmpty()) {
      changes.put("--transform", String.join(",", remedy.transforms()));
    }
    if (remedy.model() != null) {
      changes.put("--model", remedy.model());
    }
    return Optional.of(command(remedy.model() == null ? "compare" : "test", series, changes));
  }

  private String command(String name, Series series, Map<String, String> changes) {
    List<String> words = new ArrayList<>(arguments);
    words.set(0, name);
    Map<String, String> all = new LinkedHashMap<>();
    if (batch) {
      words.removeIf(word -> word.split("=", 2)[0].equals("--all-columns"));
      all.put("--column", series.name);
    }
    all.putAll(changes);
    return NextCommand.with(words, all);
  }
}
