package org.tslin.internal.verdict;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.tslin.Departure;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.CrossTest;

/** A series whose past tells of another's mean or variance, or of its own. */
public record LeadFacts(
    String leader, String follower, Departure departure, int lag, double adjustedP)
    implements Serializable {
  /** Returns the leads that reach the level, the strongest first. */
  static List<LeadFacts> of(Judgement judgement, Workbench observed, double alpha) {
    List<String> names = observed.frame().columnNames();
    return judgement.entries.stream()
        .filter(entry -> entry.adjustedP() <= alpha && entry.test().statistic instanceof CrossTest)
        .sorted(
            Comparator.comparingDouble(Judgement.Entry::adjustedP)
                .thenComparingDouble(entry -> -entry.test().standardised()))
        .map(
            entry -> {
              CrossTest.Lead lead = ((CrossTest) entry.test().statistic).strongest(observed);
              return new LeadFacts(
                  names.get(lead.leader()),
                  names.get(lead.follower()),
                  entry.departure(),
                  lead.lag(),
                  entry.adjustedP());
            })
        .toList();
  }

  /** Returns "mean" or "variance". */
  public String moment() {
    return departure == Departure.AUTOCORRELATION || departure == Departure.NONLINEAR_MEAN
        ? "mean"
        : "variance";
  }

  /** Names the strongest few, after a space; nothing if there are none. */
  static String sentence(List<LeadFacts> leads) {
    List<String> clauses = leads.stream().map(LeadFacts::clause).distinct().toList();
    return clauses.isEmpty()
        ? ""
        : (clauses.size() > 3 ? " The strongest leads: " : " Here ")
            + String.join("; ", clauses.subList(0, Math.min(3, clauses.size())))
            + ".";
  }

  private String clause() {
    return leader
        + " leads "
        + (leader.equals(follower) ? "itself" : follower)
        + " in the "
        + moment()
        + " at lag "
        + lag;
  }
}
