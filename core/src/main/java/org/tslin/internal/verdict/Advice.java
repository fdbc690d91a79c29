package org.tslin.internal.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.internal.checks.Suspicion;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Workbench;

/** What to try next. Only the fit knows which larger model to name. */
record Advice(Workbench observed, int loudLag) {
  static final String FOR_COUNTS =
      "Fit a model for counts, such as an INAR or a Poisson autoregression; tslin has none built"
          + " in.";

  /** Returns the step that allows for what a check found. */
  Optional<NextStep> after(Suspicion found) {
    if (found.values().isEmpty()) {
      return Optional.of(stretch(found.from(), found.to()));
    }
    if (!found.terms().isEmpty()) {
      return observed.fit() instanceof BufferedFit fit && fit.takesTerms()
          ? Optional.of(
              NextStep.ofModel(fit.takingTerms(observed.model().name()) + "+" + found.terms()))
          : Optional.empty();
    }
    int n = observed.length();
    int row = found.rows().size() == 1 ? found.rows().get(0) : 0;
    return row == 0
        ? Optional.empty()
        : Optional.of(2 * row > n ? stretch(0, row) : stretch(row, n));
  }

  private NextStep stretch(int from, int to) {
    return new NextStep(
        observed.fit() instanceof BufferedFit fit ? fit.onRows(from, to) : "", "", from, to);
  }

  /** Autocorrelation comes first, since it can make any other test reject. */
  Optional<NextStep> after(List<Finding> found) {
    Optional<String> longer =
        loudLag > 0 && !found.isEmpty()
            ? observed.fit().enlarged(Departure.AUTOCORRELATION, loudLag)
            : Optional.empty();
    return Stream.concat(
            longer.stream(),
            found.stream()
                .sorted(
                    Comparator.comparing(
                        finding -> finding.departure() != Departure.AUTOCORRELATION))
                .flatMap(
                    finding ->
                        observed.fit().enlarged(finding.departure(), finding.lag()).stream()))
        .findFirst()
        .map(NextStep::ofModel);
  }

  /** Returns " (as in SPEC)", or nothing if the fit names no longer model. */
  String longerModel() {
    return observed
        .fit()
        .enlarged(Departure.AUTOCORRELATION, loudLag)
        .map(spec -> " (as in " + spec + ")")
        .orElse("");
  }

  /** For a finding for which the fit names no larger model. */
  static String inWords(Departure departure) {
    return switch (departure) {
      case AUTOCORRELATION -> "Add lags to the model's mean.";
      case NONLINEAR_MEAN -> "Try a mean with a further regime, or another delay.";
      case CHANGING_VARIANCE -> "Try a model with a richer variance.";
      case ASYMMETRY -> "Try a model in which rises and falls move the variance differently.";
      case NON_GAUSSIANITY -> "Test with the default battery, which allows any law of the errors.";
      case UNSPECIFIED -> "The default battery tells the kinds of dependence apart where it can.";
    };
  }
}
