package org.tslin.internal.checks;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tslin.Departure;
import org.tslin.Warning;
import org.tslin.internal.text.Names;

/**
 * Something in how the values were recorded that no model here describes.
 *
 * @param widespread whether it alone can make a linear model fail
 */
public record Artefact(Kind kind, String description, boolean widespread) implements Serializable {
  /** The label of each is the code of its warning. */
  public enum Kind {
    COUNTS("Test a model for counts, such as ingarch(1,1,dist=negative-binomial)."),
    ZEROS("Test a stretch without the zeros, or sums over longer periods."),
    REPEATED_VALUES("Test a stretch in which the values move, or a lower frequency."),
    TIED_VALUES("Test the values before they were rounded, or sums over longer periods."),
    INTERPOLATED(
        "Leave the interpolated values missing, and keep their places with the policy fill."),
    BAND_LIMITED("Add a floor of white noise, and fit a long autoregression.");

    public final String advice;

    Kind(String advice) {
      this.advice = advice;
    }
  }

  public Warning warning() {
    return Warning.of(Names.label(kind), "the series has " + description);
  }

  /** Ends a sentence that says why a rejection is not firm. */
  public String excuse() {
    return "the series has " + description + ", and that alone can make a linear model fail.";
  }

  /**
   * Returns what may be the whole cause of a rejection. Autocorrelation and a law that is not
   * normal are real whatever their cause but a filter, and counts do not explain a nonlinear mean.
   *
   * @param significant the departures whose tests reject
   * @param found those that are also confirmed
   */
  public static Optional<Artefact> explaining(
      List<Artefact> all, List<Departure> significant, List<Departure> found) {
    return all.stream()
        .filter(Artefact::widespread)
        .filter(
            one ->
                (one.kind == Kind.BAND_LIMITED && !significant.isEmpty())
                    || !Set.of(Departure.AUTOCORRELATION, Departure.NON_GAUSSIANITY)
                        .containsAll(significant))
        .filter(one -> one.kind != Kind.COUNTS || !found.contains(Departure.NONLINEAR_MEAN))
        .findFirst();
  }
}
