package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.Structure;

/** What to try next. Only the fit knows which larger model to name. */
record Advice(FittedModel fit, Structure structure, int loudLag) {
  List<String> after(List<Departure> found) {
    if (loudLag > 0 && !found.isEmpty() && !found.contains(Departure.AUTOCORRELATION)) {
      return List.of(
          "The residuals are autocorrelated, which may be all that was found: enlarge the model"
              + asIn(Departure.AUTOCORRELATION)
              + " and test again.");
    }
    List<String> advice = new ArrayList<>();
    found.forEach(departure -> advice.add(on(departure)));
    boolean variance =
        found.contains(Departure.CHANGING_VARIANCE) || found.contains(Departure.ASYMMETRY);
    boolean mean =
        found.contains(Departure.NONLINEAR_MEAN) || found.contains(Departure.AUTOCORRELATION);
    if (variance && mean && structure.constantVariance()) {
      advice.add(
          "Faults in the mean and in the variance can mimic each other. To tell them apart, test"
              + " again under a null whose variance changes"
              + asIn(Departure.CHANGING_VARIANCE)
              + ", or calibrate with a bootstrap that leaves the variance free.");
    }
    return advice;
  }

  /** Returns " (as in SPEC)", or nothing if the fit names no larger model. */
  String asIn(Departure departure) {
    return fit.enlarged(departure, departure == Departure.AUTOCORRELATION ? loudLag : 0)
        .map(spec -> " (as in " + spec + ")")
        .orElse("");
  }

  private String on(Departure departure) {
    String example = asIn(departure);
    return switch (departure) {
      case AUTOCORRELATION ->
          "Leftover autocorrelation can distort the other tests: first add lags to the mean"
              + example
              + ".";
      case NONLINEAR_MEAN ->
          (structure.linearMean()
                  ? "For a nonlinear mean, try a threshold or smooth-transition autoregression"
                  : "For the nonlinearity that remains, try a further regime or another delay")
              + example
              + "; the statistics threshold and star help to choose the delay.";
      case CHANGING_VARIANCE ->
          (structure.constantVariance()
                  ? "For changing variance, test a null that models it"
                  : "For the variance that remains, add terms to its model")
              + example
              + ".";
      case ASYMMETRY ->
          "For asymmetry, try a model in which rises and falls move the variance differently"
              + example
              + ", or a transform of the series.";
      case NON_GAUSSIANITY ->
          structure.isLinear()
              ? "A series can be linear without being Gaussian: a linearity test under bootstrap"
                  + " tells the two apart."
              : "A model can be adequate without Gaussian innovations: the bootstrap allows any.";
      case UNSPECIFIED ->
          "This test does not tell the kind of dependence; the default battery does.";
    };
  }
}
