package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import org.tslin.TimeSeries;
import org.tslin.internal.search.ChosenTerm;

/**
 * An event, a calendar effect or a variance profile that a linear model allows for. Immutable.
 *
 * @since 1.2
 */
public final class AllowedFor implements Serializable {
  private final ChosenTerm facts;
  private final List<String> dates;

  AllowedFor(ChosenTerm facts, TimeSeries series) {
    this.facts = facts;
    dates =
        facts.row() < 0 || series.dates().isEmpty()
            ? List.of()
            : List.of(series.dates().get(facts.row()).toString());
  }

  /** Returns the name of its term, such as {@code pulse} or {@code variance-shift}. */
  public String kind() {
    return facts.name();
  }

  /** Returns its term, as a model takes it. */
  public String term() {
    return facts.model().name();
  }

  /** Returns it in words. */
  public String description() {
    return facts.description();
  }

  /** Returns its row, counted from 1, if it has one. */
  public List<Integer> rows() {
    return facts.row() < 0 ? List.of() : List.of(facts.row() + 1);
  }

  /** Returns the date of that row, if the series has dates. */
  public List<String> dates() {
    return dates;
  }
}
