package org.tslin.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Recipe;
import org.tslin.models.SearchTerm;

/** A term that the search may add, with its columns. No one changes them. */
record Regressor(ChosenTerm term, List<double[]> columns) {
  /** Returns, for each term of the mean that is not scanned for, the forms that it offers. */
  static List<List<Regressor>> offered(BaseModel base, TimeSeries series) {
    return base.sought().stream()
        .filter(source -> source.kind() != SearchTerm.Kind.VARIANCE)
        .map(
            source ->
                source.candidates(series, base.period(), base.order()).stream()
                    .map(
                        term ->
                            of(
                                ChosenTerm.of(source, term, term.description()),
                                series,
                                base.period()))
                    .toList())
        .filter(forms -> !forms.isEmpty())
        .toList();
  }

  static Regressor of(ChosenTerm term, TimeSeries frame, int period) {
    if (!(term.model() instanceof Recipe recipe)
        || recipe.terms().effects().isEmpty()
        || recipe.mean() != null
        || recipe.variance() != null) {
      throw new InputException(
          "the search term "
              + term.name()
              + " gave "
              + term.model().name()
              + ", which is no term of a regression");
    }
    return new Regressor(
        term,
        recipe.terms().effects().stream()
            .flatMap(effect -> effect.columns(frame, frame.period().orElse(period), true).stream())
            .map(
                column ->
                    IntStream.range(0, frame.length()).mapToDouble(column.values()::at).toArray())
            .toList());
  }
}
