package org.tslin.internal.fitting;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tslin.Departure;
import org.tslin.TimeSeries;

/** The next model to try when a departure is found. */
final class Enlargement {
  private static final Set<Integer> USUAL_PERIODS = Set.of(7, 12, 24);

  private Enlargement() {}

  static Optional<Recipe> of(Recipe asked, Fit fit, Departure departure, int lag) {
    Recipe fixed = fit.fixed();
    if (departure == Departure.AUTOCORRELATION) {
      Optional<Recipe> longer =
          fixed.family(fit.residualCount()).enlarged(fit, lag).map(fixed::with);
      return longer.isEmpty() ? longer : seasonal(asked, fit, lag).or(() -> longer);
    }
    if (departure == Departure.NONLINEAR_MEAN) {
      return fixed.terms().season() == null && fixed.held().isEmpty()
          ? fixed.defaults().nonlinear(fit, lag).map(fixed::with)
          : Optional.empty();
    }
    VariancePart variance = fixed.variance();
    if (departure == Departure.NON_GAUSSIANITY) {
      return variance == null
          ? Optional.empty()
          : (fixed.law() == NormalLaw.INSTANCE
                  ? Optional.of(fixed.defaults().fatTailed())
                  : fixed.law().enlarged())
              .map(fixed::with);
    }
    return Objects.requireNonNullElseGet(variance, fixed.defaults()::constantVariance)
        .enlarged(departure)
        .map(
            fit.armaParameters() == 0
                    && fixed.terms().isEmpty()
                    && !fit.adjusts()
                    && fit.takesTerms()
                ? fixed.withoutMean()::with
                : fixed.joinable()::with);
  }

  /** Correlation at the period calls for a season, or for one more seasonal AR term. */
  private static Optional<Recipe> seasonal(Recipe asked, Fit fit, int lag) {
    LinearTerms terms = fit.fixed().terms();
    TimeSeries frame = terms.frame();
    boolean known = terms.statedPeriod() > 0 || (frame != null && frame.period().isPresent());
    int period =
        known ? terms.period() : USUAL_PERIODS.contains(lag) && lag > fit.arOrder() ? lag : 1;
    if (period < 2 || lag == 0 || lag % period != 0 || 4 * period > fit.residualCount()) {
      return Optional.empty();
    }
    if (!asked.terms().seasonal()) {
      LinearTerms open = (known ? terms : terms.withPeriod(period)).with(Season.CHOSEN);
      return Optional.of(
          new Recipe(null, open, asked.variance(), asked.law(), asked.held(), asked.defaults()));
    }
    Season season = Objects.requireNonNullElse(terms.season(), Season.NONE);
    Season larger =
        season.d() > 0 && season.q() == 0
            ? new Season(season.p(), season.d(), 1, true)
            : new Season(
                Math.min(10, Math.max(season.p() + 1, lag / period)), season.d(), season.q(), true);
    return Optional.of(fit.fixed().with(terms.with(larger)));
  }
}
