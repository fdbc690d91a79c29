package org.tslin.cli;

import java.util.Optional;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.cli.output.Setting;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.input.Series;
import org.tslin.internal.text.NamedModel;

/** Binds a model to one series, and lets a seasonal one keep the series' gaps in their places. */
record Binding(Series series, NullModel model, boolean byDefault) implements Engine.Task<Subject> {
  /** The spec that {@code test} and {@code fit} take when none is typed. */
  static final String DEFAULT = "auto";

  @Override
  public Subject run(Progress progress) {
    Series gapped = series.gapped;
    if (gapped != null) {
      Subject filled =
          bind(gapped.withNote("a seasonal model fills gaps unless --missing is given"));
      if (filled.series().error == null && season(filled.model()).isPresent()) {
        return filled;
      }
    }
    return bind(series.withGapped(null));
  }

  private Subject bind(Series one) {
    if (one.error != null) {
      return new Subject(one, model, Setting.of(one));
    }
    NullModel bound;
    try {
      bound = model.forSeries(one.data);
    } catch (InputException e) {
      return new Subject(one.withError(e.getMessage()), model, Setting.of(one));
    }
    // The default goes by the name of the model that it chose.
    NullModel named = byDefault ? unwrapped(bound) : bound;
    int period = season(bound).map(LinearTerms::period).orElse(0);
    if (period == 0) {
      return new Subject(one, named, Setting.of(one));
    }
    return new Subject(
        one.shifted
            ? one.withNote(
                "the rows close up over missing values or dates, which shifts the seasons;"
                    + " --missing fill keeps their places, if at most 10% of the dates are absent")
            : one,
        named,
        Setting.of(one).withSeason(period, byDefault ? choice(one, period) : null));
  }

  private static String choice(Series one, int period) {
    String source =
        one.data.hasStatedPeriod()
            ? one.transforms.contains("diff(" + period + ")")
                ? "as in diff(" + period + ")"
                : "from --period"
            : Spacing.of(one.data.dates())
                .map(spacing -> "from its " + spacing.label() + " dates")
                .orElse("found in its values");
    return "The series has a season of period "
        + period
        + " ("
        + source
        + "), so the null model is seasonal; --model ar keeps the plain AR sieve.";
  }

  private static Optional<LinearTerms> season(NullModel bound) {
    return unwrapped(bound) instanceof Recipe recipe && recipe.terms().seasonal()
        ? Optional.of(recipe.terms())
        : Optional.empty();
  }

  private static NullModel unwrapped(NullModel model) {
    return model instanceof NamedModel named ? unwrapped(named.inner()) : model;
  }
}
