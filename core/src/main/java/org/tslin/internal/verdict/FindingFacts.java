package org.tslin.internal.verdict;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.dictionary.FormFacts;

/**
 * What a verdict can say of one departure.
 *
 * @param test the test with the least adjusted p-value, or an empty string
 * @param place where it shows, in words
 * @param lag the lag at which it shows most, or 0
 * @param reach the furthest lag that was tested, or 0
 * @param form what the data favour, if the finding is significant and its test can tell
 * @param alone the strongest row of the table that rejects on its own, with no warning against that
 */
public record FindingFacts(
    Departure departure,
    Status status,
    @Nullable Double adjustedP,
    String test,
    String place,
    int lag,
    int reach,
    @Nullable FormFacts form,
    @Nullable LoneRow alone)
    implements Serializable {
  /** A row of the table, with its own p-value. */
  public record LoneRow(String test, double p) implements Serializable {}

  FindingFacts with(Status other) {
    return new FindingFacts(departure, other, adjustedP, test, place, lag, reach, form, alone);
  }

  /** How the evidence stands. */
  public enum Status {
    FOUND,
    /** Its test rejects, but a departure of the other kind may have made it do so. */
    NOT_CONFIRMED,
    /** A row of the table rejects on its own, and the verdict's adjusted tests do not. */
    UNCLEAR,
    NOT_FOUND,
    NOT_TESTED;

    public boolean significant() {
      return this == FOUND || this == NOT_CONFIRMED;
    }
  }
}
