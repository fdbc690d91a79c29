package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tslin.Departure;
import org.tslin.Hypothesis;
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

  String summary() {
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

  List<String> advice() {
    List<String> advice = new ArrayList<>();
    if (correlated && !found.isEmpty() && !found.contains(Departure.AUTOCORRELATION)) {
      return List.of(
          "The residuals are autocorrelated, which may be all that was found: enlarge the model and"
              + " test again.");
    }
    found.forEach(departure -> advice.add(advice(departure)));
    boolean variance =
        found.contains(Departure.CHANGING_VARIANCE) || found.contains(Departure.ASYMMETRY);
    if (variance
        && !adequacy
        && (found.contains(Departure.NONLINEAR_MEAN)
            || found.contains(Departure.AUTOCORRELATION))) {
      advice.add(
          "Faults in the mean and in the variance can mimic each other. To tell them apart, test"
              + " again under a GARCH null, or calibrate with bootstrap(innovations=wild), which"
              + " leaves the variance free.");
    }
    return advice;
  }

  private String advice(Departure departure) {
    return switch (departure) {
      case AUTOCORRELATION ->
          "Leftover autocorrelation can distort the other tests: add AR or MA terms first, as in "
              + (adequacy ? "arma(1,1)+garch(1,1)." : "ar(criterion=aic) or arma.");
      case NONLINEAR_MEAN ->
          "For a nonlinear mean, try a threshold or smooth-transition autoregression; the"
              + " statistics threshold and star help to choose the delay.";
      case CHANGING_VARIANCE ->
          adequacy
              ? "For the variance that remains, add ARCH or GARCH terms."
              : "For changing variance, test a GARCH null such as arma(1,0)+garch(1,1).";
      case ASYMMETRY ->
          "For asymmetry (rises and falls move the variance differently), try a GJR-GARCH or EGARCH"
              + " model, or a transform of the series.";
      case NON_GAUSSIANITY ->
          "A series can be linear without being Gaussian: a linearity test under bootstrap tells"
              + " the two apart.";
      case UNSPECIFIED ->
          "This test does not tell the kind of dependence; the default battery does.";
    };
  }
}
