package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.densities.Deviance;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.variances.Profiled;
import org.tslin.models.SearchTerm;
import org.tslin.models.Term;

/** Chooses a variance profile by its score: one slow term, times one that repeats. */
final class ProfileSearch {
  private final List<Function<double[], List<FixedVariance>>> slow = new ArrayList<>();
  private final List<Function<double[], List<FixedVariance>>> repeating = new ArrayList<>();
  private final Deviance deviance;
  private final Set<String> seasonal = new HashSet<>();

  /** Takes the rows of the series that are scored. */
  ProfileSearch(BaseModel base, TimeSeries series, int[] rows, Deviance deviance) {
    this.deviance = deviance;
    for (SearchTerm term : base.sought()) {
      if (term instanceof ProfileFinder finder) {
        (finder.repeats() ? repeating : slow).add(finder.on(series, base.period(), rows));
        if (finder.repeats()) {
          seasonal.add(finder.name());
        }
      } else if (term.kind() == SearchTerm.Kind.VARIANCE) {
        term.candidates(series, base.period(), base.order())
            .forEach(one -> slow.add(regression(term, one, series, rows)));
      }
    }
  }

  private static Function<double[], List<FixedVariance>> regression(
      SearchTerm source, Term term, TimeSeries series, int[] rows) {
    if (!(term.model() instanceof Recipe recipe && recipe.variance() instanceof Profiled profile)) {
      throw new InputException(
          "the search term "
              + source.name()
              + " gave "
              + term.model().name()
              + ", which is no profile of the variance");
    }
    List<double[]> columns =
        profile.terms().stream()
            .flatMap(one -> one.columns(series).stream())
            .map(column -> Arrays.stream(rows).mapToDouble(column.values()::at).toArray())
            .toList();
    columns.forEach(column -> Kernels.centre(column, column, column.length));
    return squares ->
        List.of(
            new FixedVariance(
                FixedVariance.logLinear(squares, columns, term.charge()),
                List.of(ChosenTerm.of(source, term, term.description()))));
  }

  boolean repeats(ChosenTerm term) {
    return seasonal.contains(term.name());
  }

  FixedVariance best(double[] e) {
    FixedVariance season = least(e, repeating);
    FixedVariance own = least(season.standardised(e), slow);
    return own.terms().isEmpty() ? season : own.times(least(own.standardised(e), repeating));
  }

  private FixedVariance least(double[] e, List<Function<double[], List<FixedVariance>>> finders) {
    int n = e.length;
    double[] squares = new double[n];
    Kernels.multiply(e, e, squares, n);
    Kernels.scale(squares, n / Math.max(1e-300, Kernels.sum(squares, 0, n)), n);
    FixedVariance best = FixedVariance.constant(n);
    List<FixedVariance> rivals =
        finders.stream().flatMap(finder -> finder.apply(squares).stream()).toList();
    double least = rivals.isEmpty() ? 0 : best.score(e, deviance);
    for (FixedVariance rival : rivals) {
      double score = rival.score(e, deviance);
      if (score < least) {
        least = score;
        best = rival;
      }
    }
    return best;
  }
}
