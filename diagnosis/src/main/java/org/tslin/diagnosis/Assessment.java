package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.CheckResult;
import org.tslin.Departure;
import org.tslin.Verdict;
import org.tslin.internal.results.Judged;

/**
 * The verdict on one series under one model, with all that it rests on. Immutable.
 *
 * @since 1.2
 */
public final class Assessment implements Serializable {
  private final Judged facts;

  Assessment(Judged facts) {
    this.facts = facts;
  }

  /** Returns what was found, in words. */
  public String summary() {
    return facts.verdict().summary();
  }

  /** Returns the overall p-value, or null if no test gave one. */
  public @Nullable Double p() {
    return facts.verdict().p();
  }

  /** Returns the level. */
  public double alpha() {
    return facts.verdict().alpha();
  }

  /** Returns whether the p-value reaches the level. */
  public boolean rejected() {
    return facts.verdict().rejected();
  }

  /**
   * Returns whether the series first needs logs, a difference or a trend. Until then the verdict is
   * not to be relied on.
   */
  public boolean needsTransform() {
    return facts.verdict().advice().waits();
  }

  /** Returns whether the model is rejected, no check undoes that, and no transform is needed. */
  public boolean firm() {
    return facts.verdict().firm();
  }

  /** Returns the departures that are named as found, the strongest first. */
  public List<Departure> found() {
    return facts.verdict().named();
  }

  /** Returns the evidence on each departure that was looked for. */
  public List<Finding> findings() {
    return facts.verdict().findings().stream().map(Finding::new).toList();
  }

  /** Returns which of several series leads which, the strongest first. */
  public List<Lead> leads() {
    return facts.verdict().leads().stream().map(Lead::new).toList();
  }

  /** Returns the checks whose screens fired. */
  public List<CheckResult> checks() {
    return facts.verdict().checks();
  }

  /** Returns the check that explains a rejection or masks one. */
  public Optional<CheckResult> overturning() {
    return Optional.ofNullable(facts.verdict().decisive())
        .filter(check -> (check.p().orElseThrow() <= alpha()) != rejected())
        .or(facts.verdict()::overturning);
  }

  /** Returns what was not tested, not confirmed or cannot be seen. */
  public List<String> notes() {
    return facts.verdict().notes();
  }

  /** Returns what to do next. */
  public Optional<Step> next() {
    return Optional.ofNullable(facts.step()).map(Step::new);
  }

  /** Returns {@code min-p} or {@code simes}. */
  public String method() {
    return facts.verdict().method();
  }

  /** Returns the name of the battery, or null if the verdict covers the rows that ran. */
  public @Nullable String battery() {
    return facts.verdict().battery();
  }

  /** Returns the tests behind it. */
  public List<Verdict.Member> members() {
    return facts.verdict().members();
  }

  @Override
  public String toString() {
    return summary();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assessment that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
