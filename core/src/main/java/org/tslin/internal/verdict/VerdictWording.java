package org.tslin.internal.verdict;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Structure;
import org.tslin.Verdict;

/** Puts a verdict into words, saying no more than its adjusted p-values support. */
public final class VerdictWording {
  private final boolean adequacy;
  private final boolean correlated;
  private final Set<Hypothesis> tested;
  private final List<Departure> found;

  VerdictWording(
      boolean adequacy, boolean correlated, Set<Hypothesis> tested, List<Departure> found) {
    this.correlated = correlated;
    this.adequacy = adequacy;
    this.tested = tested;
    this.found = found;
  }

  public static List<Departure> findings(List<Verdict.Member> members, double alpha) {
    return members.stream()
        .filter(m -> m.adjustedP() <= alpha)
        .sorted(Comparator.comparingDouble(Verdict.Member::adjustedP))
        .map(Verdict.Member::departure)
        .distinct()
        .toList();
  }

  /** Says what the battery left out by design. */
  List<String> notes(Structure structure) {
    return structure.standsForAllLinear() && !tested.contains(Hypothesis.UNCORRELATED)
        ? List.of(
            "Leftover autocorrelation was not tested: a linear model that chose its own order"
                + " stands for every linear model. Fix the order to test it.")
        : List.of();
  }

  /** The statistics in {@code disputed} have a law that disagrees with their replicates. */
  String summary(List<String> disputed) {
    String summary = summary();
    return disputed.isEmpty() || tested.isEmpty() || !found.isEmpty()
        ? summary
        : "In doubt: the law and the replicates of "
            + String.join(", ", disputed)
            + " disagree about the null. By the replicates, "
            + Character.toLowerCase(summary.charAt(0))
            + summary.substring(1);
  }

  private String summary() {
    if (tested.isEmpty()) {
      return "No verdict: no test gave a p-value.";
    }
    if (found.isEmpty()) {
      if (tested.equals(EnumSet.of(Hypothesis.UNCORRELATED))) {
        return "No evidence of leftover autocorrelation.";
      }
      if (tested.equals(EnumSet.of(Hypothesis.GAUSSIAN))) {
        return "No evidence against Gaussianity.";
      }
      if (tested.equals(EnumSet.of(Hypothesis.UNCORRELATED, Hypothesis.GAUSSIAN))) {
        return "No evidence of leftover autocorrelation, or against Gaussianity.";
      }
      return adequacy
          ? "No evidence against the adequacy of the model."
          : "No evidence against linearity.";
    }
    String evidence =
        ". Found: " + found.stream().map(Departure::label).collect(Collectors.joining(", ")) + ".";
    if (found.equals(List.of(Departure.NON_GAUSSIANITY))) {
      return adequacy
          ? "The standardised residuals are not Gaussian."
          : "The series is not Gaussian.";
    }
    if (adequacy) {
      return "The model is not adequate" + evidence;
    }
    if (EnumSet.of(Departure.AUTOCORRELATION, Departure.NON_GAUSSIANITY).containsAll(found)) {
      return "The linear model is too small, which is not evidence of nonlinearity" + evidence;
    }
    if (correlated
        || found.contains(Departure.AUTOCORRELATION)
        || !tested.contains(Hypothesis.LINEAR)) {
      return "This linear model is rejected" + evidence;
    }
    return "Linearity is rejected" + evidence;
  }
}
