package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tslin.internal.results.Ranking;
import org.tslin.internal.results.StepFacts;
import org.tslin.internal.series.NextStep;

/**
 * Models side by side, and the choice among them. Immutable.
 *
 * @since 1.2
 */
public final class ModelChoice implements Serializable {
  private final Ranking facts;

  ModelChoice(Ranking facts) {
    this.facts = facts;
  }

  /** Returns whether the models come from a search, and were not given. */
  public boolean searched() {
    return facts.searched();
  }

  /** Returns N: every likelihood is that of the last N rows. */
  public int commonRows() {
    return facts.commonRows();
  }

  /** Returns the models, in the order in which they were given or reached. */
  public List<ComparedModel> models() {
    return facts.models().stream().map(ComparedModel::new).toList();
  }

  /** Returns the spec of the chosen model, unless none is adequate. */
  public Optional<String> chosen() {
    return Optional.ofNullable(facts.chosen());
  }

  /** Returns why that model was chosen, or why none was. */
  public String reason() {
    return facts.reason();
  }

  /** Returns whether the series first needs logs, a difference or a trend. */
  public boolean needsTransform() {
    return facts.needsTransform();
  }

  /** Returns the test that gives the chosen model's verdict in full. */
  public Optional<Step> inFull() {
    return chosen()
        .map(
            spec ->
                new Step(
                    new StepFacts(
                        "test",
                        NextStep.ofModel(spec),
                        true,
                        facts.missing() == null ? Map.of() : Map.of("missing", facts.missing()))));
  }
}
