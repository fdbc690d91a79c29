package org.tslin;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.internal.checks.SpacingCheck;
import org.tslin.internal.checks.TermCheck;

/**
 * A simpler explanation than dependence, such as an outlier. Where its screen fires, the analysis
 * allows for it and tests again. A rejection is firm if no check undoes it, so a screen that fires
 * wrongly costs power and never level.
 *
 * @since 1.1
 */
public interface Check extends Serializable {
  /**
   * Returns the checks for uneven spacing, outliers, level shifts and variance breaks. An analysis
   * looks for the last three together.
   */
  static List<Check> standard() {
    return Stream.concat(Stream.of(new SpacingCheck()), TermCheck.STANDARD.stream()).toList();
  }

  /** Returns its name, such as {@code outliers}. */
  String kind();

  /**
   * Looks for the explanation. Several threads call this at once.
   *
   * @param series the data as they were given, for their dates
   */
  Optional<Allowance> screen(Sample observed, TimeSeries series);
}
