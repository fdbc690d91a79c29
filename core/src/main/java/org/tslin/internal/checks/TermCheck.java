package org.tslin.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.tslin.Allowance;
import org.tslin.Check;
import org.tslin.NotApplicableException;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.sample.Workbench;

/**
 * The standard checks for outliers, level shifts and variance breaks. An analysis runs those that
 * it has as one joint search.
 *
 * @param sought the names of the checks that it stands for
 * @param rescales whether the search also tries the square root and the log
 */
public record TermCheck(String kind, List<String> sought, boolean rescales, SearchParts parts)
    implements Check {
  public static final String OUTLIERS = "outliers";
  public static final String LEVEL_SHIFT = "level-shift";
  public static final String VARIANCE_BREAK = "variance-break";

  public static final List<Check> STANDARD =
      Stream.of(OUTLIERS, LEVEL_SHIFT, VARIANCE_BREAK)
          .<Check>map(kind -> new TermCheck(kind, List.of(kind), false, SearchParts.USUAL))
          .toList();

  private static final class Provided {
    static final Optional<TermFinder> FINDER =
        ServiceLoader.load(TermFinder.class, TermFinder.class.getClassLoader()).findFirst();
  }

  /** Returns the checks with the standard ones as one, in the place of the first. */
  public static List<Check> joined(List<Check> checks, boolean transformed, SearchParts parts) {
    List<String> own = checks.stream().filter(STANDARD::contains).map(Check::kind).toList();
    if (own.isEmpty()) {
      return checks;
    }
    Check joint =
        new TermCheck(own.get(0), own, own.size() == STANDARD.size() && !transformed, parts);
    return checks.stream()
        .map(check -> STANDARD.contains(check) ? joint : check)
        .distinct()
        .toList();
  }

  /** All three together also look for every other registered term. */
  public boolean isWhole() {
    return sought.size() == STANDARD.size();
  }

  @Override
  public Optional<Allowance> screen(Sample sample, TimeSeries series) {
    Workbench observed = Workbench.of(sample);
    return startUp(observed).or(() -> find(observed).map(Screening::allowance));
  }

  /** Returns the first rows that must go, which comes before any search. */
  public Optional<Allowance> startUp(Workbench observed) {
    return sought.contains(OUTLIERS)
        ? StartUp.screen(observed.series(), observed.frame(), observed.structure().isGiven())
        : Optional.empty();
  }

  /** Returns what the search finds, with its several causes. */
  public Optional<Screening> find(Workbench observed) {
    return Provided.FINDER
        .orElseThrow(() -> new NotApplicableException("it needs the library tslin-models"))
        .find(observed, this);
  }
}
