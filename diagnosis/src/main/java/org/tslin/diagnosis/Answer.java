package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.TimeSeries;
import org.tslin.internal.results.AnswerFacts;
import org.tslin.internal.results.StepFacts;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Transform;

/**
 * What {@link Diagnosis#diagnose} found. A series that is too short has a summary and nothing else.
 * Immutable.
 *
 * @since 1.2
 */
public final class Answer implements Serializable {
  private final AnswerFacts facts;

  Answer(AnswerFacts facts) {
    this.facts = facts;
  }

  /** Returns whether the series is linear, in words. */
  public String summary() {
    return facts.summary();
  }

  /** Returns the battery's p-value under the linear model. */
  public @Nullable Double p() {
    return verdict().map(Assessment::p).orElse(null);
  }

  /** Returns whether linearity is rejected both with the allowances and without them. */
  public boolean firm() {
    return facts.firm();
  }

  /** Returns what is found under the linear model, the strongest first. */
  public List<Departure> findings() {
    return verdict().map(Assessment::found).orElse(List.of());
  }

  /** Returns the verdict under the linear model, with the forms of its findings. */
  public Optional<Assessment> verdict() {
    return Optional.ofNullable(facts.verdict()).map(Assessment::new);
  }

  /** Returns the series before the scale that was chosen. */
  public TimeSeries given() {
    return facts.given();
  }

  /** Returns the spec of the best linear model. */
  public @Nullable String linearModel() {
    return facts.linearModel();
  }

  /** Returns what was done about the scale, the differences and the season, in words. */
  public List<String> steps() {
    return facts.steps();
  }

  /** Returns the other terms that were chosen. */
  public List<AllowedFor> allowances() {
    return facts.terms().stream().map(one -> new AllowedFor(one, facts.given())).toList();
  }

  /** Returns the spec with which the search ended. */
  public @Nullable String model() {
    return facts.model();
  }

  /**
   * Returns the transforms of the series that it describes. Regimes may need a difference more than
   * the linear model.
   */
  public List<String> modelTransforms() {
    return facts.modelTransforms().stream().map(Transform::label).toList();
  }

  /** Returns whether that model passes. */
  public boolean adequate() {
    return facts.adequate();
  }

  /** Returns by how much its BIC lies below that of the linear model. */
  public @Nullable Double gain() {
    return facts.gain();
  }

  /** Returns the models that were fitted, the linear one first. */
  public List<ComparedModel> tried() {
    return facts.tried().stream().map(ComparedModel::new).toList();
  }

  /**
   * Returns the families that were tried after a rejection, or for counts, the best first.
   *
   * @since 1.3
   */
  public List<RankedFamily> families() {
    return facts.families().stream().map(RankedFamily::new).toList();
  }

  /**
   * Returns the fit of {@link #model}.
   *
   * @since 1.3
   */
  public Optional<Estimates> fit() {
    return Optional.ofNullable(facts.best()).map(best -> new Estimates(best.fit()));
  }

  /**
   * Returns the scores of each stage of the search, the best first.
   *
   * @since 1.3
   */
  public List<RankedModel> ranking() {
    return facts.ranking().stream().map(RankedModel::new).toList();
  }

  /**
   * Returns the models that could still have been the answer when the search reached the bound on
   * its work.
   *
   * @since 1.3
   */
  public List<String> untried() {
    return facts.untried();
  }

  /** Returns sentences on the model, on a close rival and on how far to trust the p-values. */
  public List<String> remarks() {
    return facts.remarks();
  }

  /** Returns the test that repeats the p-value. */
  public Optional<Step> command() {
    return Optional.ofNullable(facts.command()).map(Step::new);
  }

  /** Returns the test of the model, unless that is the linear one. */
  public Optional<Step> modelCommand() {
    return Optional.ofNullable(facts.modelCommand()).map(Step::new);
  }

  /**
   * Returns the comparison of forecasts that tells whether a firm rejection matters.
   *
   * @since 1.3
   */
  public Optional<Step> evaluation() {
    return firm()
        ? Optional.of(
            new Step(
                new StepFacts(
                    "evaluate",
                    NextStep.inWords("Compare the forecasts of the models out of sample."),
                    true,
                    Map.of("horizon", "1"))))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return summary();
  }
}
